// The search itself, on the index that the generator writes. It touches no page, so Node runs it too.
(() => {
  "use strict";

  const search = (globalThis.Lastannahmen.search ??= {});

  const MOST_HITS = 200;

  class Engine {
    constructor({ entries, editions, vocabulary }) {
      const { split } = search.words;
      const steering = search.steeringPhrases(vocabulary);
      this.editions = editions;
      this.fillers = new Set([...vocabulary.fillers.map((text) => split(text).join(" ")), "a"]);
      this.splitPhrases = new Map();
      this.records = entries.map((entry) => ({ entry, phrases: this.phrasesOf(entry) }));
      this.index = new globalThis.MiniSearch({
        fields: ["words"],
        tokenize: (text) => text.split(" "),
        processTerm: (word) => word,
      });
      const spellings = new Set(steering.flatMap(([words]) => words));
      this.records.forEach(({ phrases }, id) => {
        const words = [...new Set(phrases.flatMap((phrase) => phrase.words))];
        words.forEach((word) => spellings.add(word));
        this.index.add({ id, words: words.join(" ") });
      });
      const lexicon = new search.Lexicon(this.index, spellings, new Set(vocabulary.distinct.flatMap(split)));
      this.reader = new search.QueryReader(lexicon, steering, vocabulary.absent);
    }

    phrasesOf(entry) {
      return Object.entries(entry.terms).flatMap(([field, texts]) =>
        texts.map((text) => ({ field, text, ...this.splitPhrase(text) })),
      );
    }

    /** `size` counts the words that carry meaning. Many rows share a phrase, so each is split once. */
    splitPhrase(text) {
      if (!this.splitPhrases.has(text)) {
        const all = search.words.split(text);
        const words = all.filter((word) => word === "a" || !this.fillers.has(word));
        this.splitPhrases.set(text, { words, size: words.length });
      }
      return this.splitPhrases.get(text);
    }

    /**
     * Answers with the `hits` in order, the words `ignored` to get any, whether a typo was
     * `mended`, and the `absent` thing that the query names, if any.
     *
     * `edition` ranks first; `kinds` and `accept(entry)` limit what may be a hit.
     */
    answer(text, { edition, kinds, accept = () => true } = {}) {
      const query = this.reader.read(text);
      const isWanted = (entry) => (!kinds || kinds.includes(entry.kind)) && accept(entry);
      let found = this.matching(query, isWanted);
      let ignored = [];
      if (query.absent) {
        // There is no tin, but there is a "tin roof".
        found = found.filter((hit) => hit.entry.kind !== "row" || hit.isOnePhrase);
      } else if (!found.some((hit) => hit.entry.kind === "row" || isApt(hit))) {
        const partial = this.partial(query, isWanted);
        if (partial) ({ found, ignored } = partial);
      }
      const first = query.edition ?? edition;
      const order = [...new Set([first, ...this.editions.map(({ id }) => id)].filter(Boolean))];
      return {
        hits: search.rank.order(found, order).slice(0, MOST_HITS).map(present),
        ignored,
        mended: query.terms.some((term) => term.isMended),
        absent: found.some((hit) => hit.entry.kind === "row") ? undefined : query.absent,
      };
    }

    matching(query, isWanted) {
      const required = query.terms.filter((term) => term.required);
      if (!required.length || required.some((term) => !term.forms.size)) return [];
      const queries = required.map((term) => ({ combineWith: "OR", queries: [...term.forms.keys()] }));
      return this.index
        .search({ combineWith: "AND", queries })
        .filter(({ id }) => isWanted(this.records[id].entry))
        .map(({ id }) => ({ ...search.rank.score(this.records[id], query), position: id }));
    }

    /**
     * Tries again without one word. A material may lose only a word that names a place ("Fliesen
     * Bad"): any other could make it another material ("steel wool").
     */
    partial(query, isWanted) {
      const required = query.terms.filter((term) => term.required);
      if (required.length < 2 || required.length > 5) return null;
      const attempts = required.map((dropped) => {
        const rows = this.matching({ terms: [dropped] }, (entry) => entry.kind === "row").filter(isApt);
        const isPlace = rows.some((hit) => !search.rank.isMaterial(hit.entry));
        const isMaterial = rows.length > 0 && !isPlace;
        const mayLose = (entry) => (search.rank.isMaterial(entry) ? isPlace : !isMaterial);
        const rest = { ...query, terms: query.terms.filter((term) => term !== dropped) };
        const isCode = /^[a-z].*\d|\d\.\d/.test(dropped.word);
        const found = isCode ? [] : this.matching(rest, (entry) => isWanted(entry) && mayLose(entry));
        return { found: found.filter(isApt), ignored: dropped.word };
      });
      const useful = attempts.filter(({ found }) => found.length);
      if (!useful.length) return null;
      const byId = new Map(useful.flatMap(({ found }) => found.map((hit) => [hit.entry.id, hit])));
      return { found: [...byId.values()], ignored: useful.map(({ ignored }) => ignored) };
    }
  }

  /** Whether the words name the entry, and do not merely occur somewhere in it. */
  const isApt = (hit) => hit.matches.every((match) => match.score > 0.7);

  /** The entry, with the words that matched and the synonyms that they stand in. */
  function present({ entry, matches, score }) {
    const isSynonym = ({ phrase }) => ["keyword", "group", "subject"].includes(phrase.field);
    return {
      ...entry,
      score,
      words: matches.map((match) => match.word),
      synonyms: [...new Set(matches.filter(isSynonym).map((match) => match.phrase.text))],
    };
  }

  search.Engine = Engine;
})();
