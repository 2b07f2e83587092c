// Scores an entry against a query and puts the hits in order.
//
// A text's length says nothing here (a row with forty synonyms is no worse for it), so the score
// is not BM25. It asks in which field each word stands, and how much of a phrase the query covers.
(() => {
  "use strict";

  const search = (globalThis.Lastannahmen.search ??= {});

  const FIELD_WEIGHT = {
    number: 1.3,
    code: 1.3,
    name: 1,
    keyword: 0.98,
    group: 0.92,
    group_keyword: 0.9,
    subject: 0.75,
    details: 0.8,
    context: 0.55,
    text: 0.55,
  };
  const KIND_ORDER = ["row", "calculator", "clause", "table", "term", "page"];
  // What a word is worth as a small part of a long phrase; the rest comes with covering the phrase.
  const PART_OF_PHRASE = 0.62;
  // The start of a synonym is twice removed from the row: Eis, Eisdiele, areas with tables.
  const LOOSE = 0.6;
  const LOOSE_IN_KEYWORD = 0.8;
  const OPTIONAL_WORD = 0.3;
  const WRONG_QUANTITY = 0.45;
  const NOT_A_STANDARD = 0.85;
  // These rows name uses too, but whoever types a use alone wants the load on its floor.
  const TOPIC_WEIGHT = { general: 0.7, railings: 0.85 };
  const USUAL = 1.07;
  const WITHOUT_NUMBER = { material: 0.85, use: 0.62 };
  // Shares of the best score: below NOISE a hit is dropped, from STRONG on it is as good as any.
  const NOISE = 0.47;
  const STRONG = 0.75;

  const isMaterial = (entry) => entry.topic === "materials";

  /** For each term, the phrase of the entry that matches it best. `forms` are those of all terms. */
  function bestMatches(phrases, terms, forms) {
    const best = terms.map(() => ({ score: 0 }));
    const isMatched = (word) => forms.has(word);
    for (const phrase of phrases) {
      if (!phrase.words.some(isMatched)) continue;
      const matched = phrase.words.filter(isMatched);
      const covered = matched.length / phrase.words.length;
      const weight = FIELD_WEIGHT[phrase.field] * (PART_OF_PHRASE + (1 - PART_OF_PHRASE) * covered);
      for (let at = 0; at < terms.length; at += 1) {
        for (const word of matched) {
          const quality = terms[at].forms.get(word) ?? 0;
          const isLoose = phrase.field === "keyword" && quality < LOOSE;
          const score = weight * quality * (isLoose ? LOOSE_IN_KEYWORD : 1);
          if (score > best[at].score) best[at] = { score, phrase, word };
        }
      }
    }
    return best;
  }

  function standing(entry, quantity) {
    const isWrong =
      entry.kind === "row" && quantity && isMaterial(entry) !== (quantity === "weight");
    return (
      (isWrong ? WRONG_QUANTITY : 1) *
      ((entry.kind === "row" && TOPIC_WEIGHT[entry.topic]) || 1) *
      (entry.usual ? USUAL : 1) *
      (entry.secondary ? NOT_A_STANDARD : 1) *
      (entry.numeric === false ? WITHOUT_NUMBER[isMaterial(entry) ? "material" : "use"] : 1)
    );
  }

  /** Gives the function that scores a record against this query. */
  function scorer({ terms, quantity }) {
    const forms = new Set(terms.flatMap((term) => [...term.forms.keys()]));
    const weights = terms.map((term) => (term.required ? 1 : OPTIONAL_WORD));
    const required = terms.filter((term) => term.required);
    return ({ entry, phrases, position }) => {
      const matches = bestMatches(phrases, terms, forms);
      const total = matches.reduce((sum, match, at) => sum + match.score * weights[at], 0);
      const needed = matches.filter((_, at) => terms[at].required);
      const isOnePhrase =
        terms.length > 1 && matches.every(({ phrase }) => phrase && phrase === matches[0].phrase);
      return {
        entry,
        position,
        required,
        matches: needed,
        isOnePhrase,
        // "Weight" asks for a material, unless the entry has those very words: forklift weight.
        score: total * standing(entry, isOnePhrase ? undefined : quantity),
        byNumber: needed.every((match) => match.phrase?.field === "number"),
      };
    };
  }

  /** Rows come first, but for the table or clause whose number was typed. */
  const kindRank = (hit) => (hit.byNumber ? -1 : 1) * KIND_ORDER.indexOf(hit.entry.kind);

  function editionRank({ editions }, order) {
    return editions ? Math.min(...editions.map((edition) => order.indexOf(edition))) : 0;
  }

  /** Editions keep their order, unless the leading one has only far-fetched hits to offer. */
  function orderOfKind(hits, editionOrder) {
    const best = Math.max(...hits.map((hit) => hit.score));
    const rank = (hit) => editionRank(hit.entry, editionOrder);
    const isStrong = (hit) => hit.score >= best * STRONG;
    const leading = Math.min(...hits.filter(isStrong).map(rank));
    for (const hit of hits) hit.tier = isStrong(hit) && rank(hit) === leading ? -1 : rank(hit);
    return hits.sort((a, b) => a.tier - b.tier || b.score - a.score || a.position - b.position);
  }

  function order(hits, editionOrder) {
    const best = hits.reduce((most, hit) => Math.max(most, hit.score), 0);
    const kinds = new Map();
    for (const hit of hits.filter((each) => each.score >= best * NOISE)) {
      if (!kinds.has(kindRank(hit))) kinds.set(kindRank(hit), []);
      kinds.get(kindRank(hit)).push(hit);
    }
    return [...kinds]
      .sort(([a], [b]) => a - b)
      .flatMap(([, ofKind]) => orderOfKind(ofKind, editionOrder));
  }

  search.rank = { scorer, order, isMaterial };
})();
