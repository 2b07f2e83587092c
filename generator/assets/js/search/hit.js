// Draws one hit. All text goes in as text nodes, never as markup.
(() => {
  "use strict";

  const site = window.Lastannahmen;
  const search = (site.search ??= {});
  const { element } = site;

  const SHORT_DETAILS = { row: 150, clause: 340, note: Infinity };
  const SHORT_TEXT = 150;
  const PIECE = /([\p{L}\d]+(?:[._,][\p{L}\d]+)*)/u;
  const SENTENCE_END = /(?<=;|[\p{L}\d)²³]{2}[.:])(?<!\b(?:bzw|usw|einschl|Gl|eq|ca|Nr)\.)\s+/u;

  const part = (name, ...children) =>
    element("span", { className: `la-hit__${name}` }, ...children);
  const mentions = (text, words) => search.words.split(text).some((word) => words.includes(word));

  /** Sets the index of a symbol such as q_k low, and marks the words that matched. */
  function typeset(text, words = []) {
    return text.split(PIECE).map((piece) => {
      const [, letter, index] = piece.match(/^(\p{L})_(.+)$/u) ?? [];
      if (index) return element("span", {}, element("var", {}, letter), element("sub", {}, index));
      return words.length && mentions(piece, words) ? element("mark", {}, piece) : piece;
    });
  }

  /** Of a long text: the part that matched, after the opening, which tells a row from its like. */
  function excerpt({ details, kind, words }) {
    const length = SHORT_DETAILS[kind] ?? SHORT_TEXT;
    if (details.length <= length) return details;
    const sentences = details.split(SENTENCE_END);
    const matching = sentences.findIndex((sentence) => mentions(sentence, words));
    if (kind === "row" && matching < 0) return details;
    const start = Math.max(matching, 0);
    let end = start + 1;
    while (end < sentences.length && sentences.slice(start, end + 1).join(" ").length <= length)
      end += 1;
    const opening = start > 0 && kind in SHORT_DETAILS ? [sentences[0]] : [];
    const gap = start > opening.length ? ["…"] : [];
    return [
      ...opening,
      ...gap,
      ...sentences.slice(start, end),
      ...(end < sentences.length ? ["…"] : []),
    ].join(" ");
  }

  const name = (hit) => [...(hit.groups ?? []), hit.title].join(" › ");

  function heading(hit) {
    const code = hit.code?.split("-")[0];
    const groups = (hit.groups ?? []).map((group) =>
      part("group", ...typeset(group, hit.words), " › "),
    );
    const title = part("title", ...typeset(hit.title, hit.words));
    return part(
      "name",
      ...(code && code !== hit.title ? [part("code", code), " "] : []),
      ...groups,
      title,
    );
  }

  function values(hit) {
    const value = ({ label, text }) => [
      part("value", part("label", ...typeset(label)), " ", element("b", {}, text)),
      " ",
    ];
    return part("values", ...hit.values.flatMap(value));
  }

  /** The heading is always the source's term; this says so where another word led to it. */
  function synonym({ kind, synonyms }) {
    if (kind !== "row" || !synonyms.length) return null;
    return part("synonym", site.text("search.synonym", { words: synonyms.join(", ") }));
  }

  /** The same thing in the editions that do not lead. */
  function folded(others) {
    const line = ({ badge, code, values: figures = [] }) => {
      const texts = figures.map(({ label, text }) => `${label} ${text}`);
      const name = [badge.text, code?.split("-")[0]].filter(Boolean).join(", ");
      return texts.length ? `${name}: ${texts.join("; ")}` : name;
    };
    const withFigures = others.filter((other) => other.numeric !== false);
    const lines = [...new Set(withFigures.map(line))].join(" · ");
    return lines && part("folded", ...typeset(site.text("search.folded", { others: lines })));
  }

  function source({ badge, source: citation }) {
    const label = element("span", { className: `la-badge la-badge--${badge.kind}` }, badge.text);
    return part("source", label, " ", ...typeset(citation));
  }

  /** The children of a hit's element. */
  function draw(hit) {
    const parts = [
      hit.context && part("context", ...typeset(hit.context)),
      heading(hit),
      hit.values && values(hit),
      hit.derivation && part("derivation", hit.derivation),
      ...(hit.sums ?? []).map((sum) => part("derivation", sum)),
      hit.details && part("details", ...typeset(excerpt(hit), hit.words)),
      synonym(hit),
      ...(hit.remarks ?? []).map(({ text }) => part("remark", ...typeset(text))),
      hit.badge && source(hit),
      hit.folded && folded(hit.folded),
    ];
    return parts.filter(Boolean).flatMap((each) => [each, " "]);
  }

  search.hit = { draw, name };
})();
