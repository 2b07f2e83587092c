// Scores an entry against a query, and judges whether the query names it or only resembles it.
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
  const SYNONYM_FIELDS = ["keyword", "group_keyword", "subject"];
  const MENTIONING_FIELDS = ["context", "text"];
  // What a word is worth as a small part of a long phrase; the rest comes with covering the phrase.
  const PART_OF_PHRASE = 0.62;
  const PART_OF_SYNONYM = 0.7;
  // A long text or a long list of synonyms has many of a question's words by chance.
  const BY_CHANCE = 0.4;
  // Qualities of a word's match: the word itself, perhaps mistyped; its beginning; a compound's end.
  const SAME_WORD = 0.84;
  const BEGUN = 0.74;
  const SAME_THING = 0.64;
  // A shorter word ends many a compound that means something else: Garten, Kindergarten.
  const SPECIFIC_WORD = 9;
  const NUMBER = /^[\d.]+$/;
  const CLASS_CODE = /^(?:fl|hc|gl)\d/;

  const isMaterial = (entry) => entry.topic === "materials";

  const isWetInVain = ({ term, isFirm }) => term.traits.has("wet") && !isFirm;

  /** Whether a word names an entry by this phrase of it, and does not merely occur there. */
  function names(entry, { field }, term, quality, { isWhole, covered }) {
    if (entry.kind === "note") return covered === 1 && quality > SAME_WORD && !term.isModifier;
    if (quality < SAME_THING || MENTIONING_FIELDS.includes(field)) return false;
    if (SYNONYM_FIELDS.includes(field))
      return isWhole && (quality > BEGUN || term.word.length >= SPECIFIC_WORD);
    const isTelling =
      entry.kind === "clause"
        ? term.word.length >= SPECIFIC_WORD - 1
        : entry.kind === "term" && term.role === "word";
    return (
      entry.kind === "row" || (field !== "details" && (isWhole || covered >= 1 / 3 || isTelling))
    );
  }

  /** For each term, the phrase of the entry that matches it best. `forms` are those of all terms. */
  function bestMatches({ entry, phrases }, terms, forms) {
    const best = terms.map((term) => ({ term, score: 0, isFirm: false }));
    const isMatched = (word) => forms.has(word);
    const isCovered = (word) => forms.get(word) >= SAME_THING;
    const isSaid = (word) => forms.get(word) > BEGUN;
    for (const phrase of phrases) {
      const reach = phrase.words.filter(isCovered).length;
      const covered = reach / phrase.words.length;
      const coverage = {
        covered,
        isWhole:
          phrase.telling.length < 2
            ? phrase.telling.every(isCovered)
            : phrase.telling.every(isSaid),
      };
      const weight = FIELD_WEIGHT[phrase.field] * (PART_OF_PHRASE + (1 - PART_OF_PHRASE) * covered);
      for (const word of phrase.words.filter(isMatched)) {
        terms.forEach((term, at) => {
          const quality = term.forms.get(word);
          if (!quality) return;
          const isFirm = names(entry, phrase, term, quality, coverage);
          const isStray = !isFirm && SYNONYM_FIELDS.includes(phrase.field);
          const score = weight * quality * (isStray ? PART_OF_SYNONYM : 1);
          const isClear =
            isFirm && (covered > 1 / 3 || word === phrase.words[0] || phrase.field === "details");
          if ((isFirm - best[at].isFirm || score - best[at].score || reach - best[at].reach) > 0)
            best[at] = { term, score, isFirm, isStray, isClear, phrase, reach };
        });
      }
    }
    return best;
  }

  /** Whether a row is still the thing asked for without this term, when it has those `kept`. */
  function mayLose({ term, isStray }, kept, entry, query) {
    if (CLASS_CODE.test(term.word)) return false;
    if (term.traits.has("essential") && !isMaterial(entry))
      return isStray || kept.some((other) => other.traits.has("leading"));
    // Steel purlins are not those of timber.
    const isBeside = (other) => Math.abs(other.at - term.at) === 1;
    if (isMaterial(entry) && term.traits.has("substance") && kept.every(isBeside)) return false;
    const isBroad = (other) => other.traits.has("broad") && (isMaterial(entry) || !query.asksLoad);
    const isPlace = isMaterial(entry) && term.isUse;
    const partner = term.compound && kept.findLast((other) => other.compound === term.compound);
    if (partner) {
      // A Biergarten is no Bier. Eichenparkett is Parkett, but Schaumbeton is not just Beton.
      const isSpecific = partner.word.length >= SPECIFIC_WORD || partner.traits.has("specific");
      if (partner.at < term.at) return isSpecific && isMaterial(entry) && term.traits.has("form");
      return isPlace || (!isBroad(partner) && (isSpecific || !isMaterial(entry)));
    }
    const neighbour = kept.find(isBeside);
    if (kept.length > 1) return true;
    // A steel staircase is not steel, and what stands on a roof is not the roof.
    const isWhole =
      term.traits.has("essential") || (neighbour?.at < term.at && term.traits.has("part"));
    if (isWhole && !term.isAside && isBroad(kept[0])) return false;
    if (!neighbour) return isMaterial(entry) || !isBroad(kept[0]);
    if (isPlace) return true;
    // Unknown shorthand beside a building is some part of it, which may have another load.
    if (neighbour.traits.has("place") && !term.forms.size && term.word.length < 5) return false;
    // English writes its compounds apart, with the thing itself last: "screed pump".
    const isHead = query.lang === "en" && term.at > neighbour.at && !term.isUse;
    return !isBroad(neighbour) && !(isHead && (isMaterial(entry) || !query.asksLoad));
  }

  /** A weight is no imposed load, snow is neither, and a Stahlhalle is no kind of steel. */
  function isOtherQuantity(entry, matches, kept, query) {
    if (query.otherTopics.includes(entry.topic)) return true;
    // Without a site or a kind of load, no one row of such a topic is the answer.
    if (query.topics.includes(entry.topic)) return kept.length < 2 && !query.measures.zone;
    if (query.topics.length) return kept.length < 2 || !kept.some((term) => term.topic);
    const [first] = matches;
    const isOnePhrase = matches.every(({ phrase }) => phrase && phrase === first.phrase);
    // The entry may have those very words: "forklift weight".
    if (isOnePhrase) return false;
    if (!isMaterial(entry)) return query.quantity === "weight";
    const isRoom = ({ term, isFirm }) =>
      term.isRoom &&
      !isFirm &&
      (term.compound || query.lang === "en") &&
      kept.every((other) => other.at === term.at - 1);
    return !entry.stored && (query.quantity === "imposed" || matches.some(isRoom));
  }

  /** Some rows hold only for a band of thicknesses, densities, areas or weights. */
  function isOutOfLimits({ limits = {}, layer }, typed) {
    const measures = layer?.massive
      ? { ...typed, thickness: typed.thickness ?? typed.nominal }
      : typed;
    return Object.entries(limits).some(
      ([name, [above, upTo]]) => measures[name] <= above || measures[name] > (upTo ?? Infinity),
    );
  }

  function isSameThing(entry, { matches, needed, kept, missing }, query) {
    if (entry.kind === "note") return true;
    if (entry.kind === "table") return !missing.length || kept.some((term) => term.topic);
    // The end of a compound is not the whole, unless it is a subject of its own: Glas|trennwand.
    const isTorn = ({ term }) =>
      kept.every(
        (other) =>
          other.compound && other.compound === term.compound && !other.traits.has("leading"),
      );
    if (entry.kind !== "row") return !missing.some(isTorn);
    // One word of a long name, or a word that only describes, is too little for a partial match.
    const isSubject = ({ term, isClear }) =>
      isClear && term.role === "word" && !(isMaterial(entry) && term.traits.has("part"));
    const isWhole = needed.every(({ term, isFirm }) => isFirm || NUMBER.test(term.word));
    return (
      !query.isOnlyHints &&
      (isWhole || needed.some(isSubject)) &&
      missing.every((match) => mayLose(match, kept, entry, query)) &&
      !(entry.dry && matches.some(isWetInVain)) &&
      !isOtherQuantity(entry, matches, kept, query) &&
      !isOutOfLimits(entry, query.measures)
    );
  }

  function worth({ term, score, isFirm, isStray }, entry) {
    const isChance = !isFirm && (isStray || entry.kind !== "row");
    return score * term.weight * (isChance ? BY_CHANCE : 1);
  }

  /**
   * Gives the function that matches a record against this query. A hit `isFirm` if the query names
   * it; `kept` are the terms that do so, and `lost` those that it has nothing for.
   */
  function matcher(query) {
    const forms = new Map();
    for (const [form, quality] of query.terms.flatMap((term) => [...term.forms]))
      forms.set(form, Math.max(quality, forms.get(form) ?? 0));
    return (record) => {
      const { entry, position } = record;
      const matches = bestMatches(record, query.terms, forms);
      const needed = matches.filter(({ term }) => term.required);
      const kept = needed.filter((match) => match.isFirm).map(({ term }) => term);
      const missing = needed.filter((match) => !match.score || match.isStray);
      const lost = missing.map(({ term }) => term);
      return {
        entry,
        position,
        kept,
        lost,
        matches: needed,
        unheeded: isMaterial(entry) ? matches.filter(isWetInVain).map(({ term }) => term) : [],
        isFirm: kept.length > 0 && isSameThing(entry, { matches, needed, kept, missing }, query),
        isComplete: needed.every((match) => match.score),
        byNumber: needed.every((match) => match.phrase?.field === "number"),
        fit: matches.reduce((sum, match) => sum + worth(match, entry), 0),
      };
    };
  }

  search.match = { matcher, isMaterial, SYNONYM_FIELDS };
})();
