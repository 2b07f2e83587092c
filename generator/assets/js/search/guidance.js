// What goes before all that the words found: a case, a conversion, or the way to go on.
(() => {
  "use strict";

  const search = (globalThis.Lastannahmen.search ??= {});

  const UNIT = String.raw`k[ngp]|mp|mpa|n/mm2|kilo\w*|kpa|psf|t|tonnen?|tonnes|newton`;
  const ASKS_UNIT = new RegExp(
    String.raw`(?:\b|\d)(?:${UNIT})\b.*\b(?:in|to|zu|nach|sind|ist)\b.*\b(?:${UNIT})\b|umrechn|convert`,
  );
  const FIRST_UNIT = new RegExp(String.raw`\b(?=(?:${UNIT})\b)`);

  const isThing = (term) => term.role === "word" && !term.traits.has("unit");
  const isBuildUp = (hit) => hit.isFirm && hit.entry.id.startsWith("calculator:build-up");
  const isPart = (term) => term.traits.has("part");

  /** "1,5 kN/m² in kg", and "kN in kg" for one of them. */
  function conversion({ measures, terms, topics, lang }, { rows }, context) {
    const { text } = measures;
    const asksUnit = ASKS_UNIT.test(text);
    if (asksUnit ? topics.length && !measures.amount : terms.some(isThing)) return [];
    if (!measures.amount && (!asksUnit || rows.some((row) => row.kept.some(isThing)))) return [];
    const { amount } = measures.amount
      ? measures
      : search.measures.read(text.replace(FIRST_UNIT, "1 "), lang);
    return amount ? [search.cases.conversion(amount, text, context)] : [];
  }

  /** The id of what to try where no figure answers the question as it stands. */
  function wayOn(
    { terms, quantity, topics, measures },
    { lead, rows, others, similar },
    calculator,
  ) {
    const [first] = [...lead, ...rows, ...others].filter((hit) => hit.isFirm);
    const required = terms.filter((term) => term.required && term.role !== "hint");
    if (topics.length) {
      const isProse = ["page", "term"].includes(first?.entry.kind) && first.kept.length < 2;
      const isWhole = first?.lost.length === 0 && !isProse;
      return isWhole ? undefined : `calculator:${calculator}`;
    }
    // A part of a building weighs what its layers do, and no one of them is the answer.
    const isOnlyParts = required.length > 0 && required.every(isPart);
    const isFloor =
      similar[0]?.entry.topic === "floors" && similar[0].matches.every((match) => match.isClear);
    const asksLayers = rows.length
      ? isOnlyParts && (quantity === "weight" || search.match.isMaterial(rows[0].entry))
      : quantity === "weight" && required.length > 0 && (terms.some(isPart) || isFloor);
    if (asksLayers) return [...lead, ...others].find(isBuildUp)?.entry.id ?? "calculator:build-up";
    if (quantity === "imposed" && first?.entry.stored) return "calculator:stored-goods";
    if (quantity === "capacity" && first?.entry.layer) return "page:faq.html#floor-capacity";
    if (first?.entry.asks && !measures.density) return first.entry.asks;
    const isUnknownUse = quantity === "imposed" && required.length && !rows.length;
    return isUnknownUse &&
      !first?.kept.some((term) => term.traits.has("leading")) &&
      (!first || first.lost.length)
      ? "note:use"
      : undefined;
  }

  /** `ranked` are the hits as rank.js orders them, and `row` is the first row as it is shown. */
  function guidance(query, ranked, row, context) {
    if (ranked.lead.some((hit) => hit.entry.kind === "note")) return [];
    const found = [...ranked.lead, ...ranked.others].filter((hit) => hit.isFirm);
    const isAbout = (id) =>
      row?.opens[id] !== undefined ||
      (!row && ranked.similar[0]?.entry.opens[id] !== undefined) ||
      found.some((hit) => hit.entry.id === `calculator:${id}` && (!row || hit.lost.length === 0));
    // Of a topic's calculators, the one that the words name best.
    const named = found.find(
      ({ entry, kept }) => entry.kind === "calculator" && kept.some((term) => term.topic),
    );
    const calculator = named?.entry.id.replace("calculator:", "") ?? query.calculator;
    const cases = search.cases.cases({ ...context, ...query, row, isAbout, calculator });
    if (cases.length) return cases;
    const converted = conversion(query, ranked, context);
    return converted.length
      ? converted
      : [context.entry(wayOn(query, ranked, calculator))].filter(Boolean);
  }

  search.guidance = guidance;
})();
