// The search itself, on the index that the generator writes. It touches no page, so Node runs it too.
(() => {
  "use strict";

  const search = (globalThis.Lastannahmen.search ??= {});

  const SYNONYM_FIELDS = ["keyword", "group_keyword", "subject"];
  const APT = 0.68;
  const MOST_HITS = 200;
  const MOST_WORDS_TO_RELAX = 5;

  class Engine {
    constructor({ entries, editions, vocabulary }) {
      const { split } = search.words;
      const steering = search.steeringPhrases(vocabulary);
      this.editions = editions;
      this.fillers = new Set(
        [...vocabulary.fillers, ...vocabulary.prepositions].map((text) => split(text).join(" ")),
      );
      this.splitPhrases = new Map();
      this.records = entries.map((entry, position) => {
        const phrases = this.phrasesOf(entry);
        return { entry, position, phrases, ownWords: ownWords(phrases) };
      });
      this.index = new globalThis.MiniSearch({
        fields: ["words"],
        tokenize: (text) => text.split(" "),
        processTerm: (word) => word,
      });
      const spellings = new Set(steering.flatMap(([words]) => words));
      const names = new Set(spellings);
      this.records.forEach(({ entry, phrases }, id) => {
        for (const { field, words } of phrases) {
          if (entry.kind !== "page" && field !== "text") words.forEach((word) => names.add(word));
        }
        const words = [...new Set(phrases.flatMap((phrase) => phrase.words))];
        words.forEach((word) => spellings.add(word));
        this.index.add({ id, words: words.join(" ") });
      });
      const lexicon = new search.Lexicon(
        this.index,
        spellings,
        names,
        new Set(vocabulary.distinct.flatMap(split)),
      );
      this.reader = new search.QueryReader(lexicon, steering, vocabulary.absent);
    }

    phrasesOf(entry) {
      return Object.entries(entry.terms).flatMap(([field, texts]) =>
        texts.map((text) => ({ field, text, words: this.splitPhrase(text) })),
      );
    }

    /** The words that carry meaning. Many rows share a phrase, so each is split once. */
    splitPhrase(text) {
      if (!this.splitPhrases.has(text)) {
        const all = search.words.split(text);
        const words = all.filter((word) => !this.fillers.has(word));
        // "Characteristic value" is all fillers, and still the name of a term.
        this.splitPhrases.set(text, words.length || all.length < 2 ? words : all);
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
      // The limit is for each kind, or a word in every row would crowd out its glossary term.
      const seen = {};
      const hits = search.rank.order(found, order).filter(({ entry }) => {
        seen[entry.kind] = (seen[entry.kind] ?? 0) + 1;
        return seen[entry.kind] <= MOST_HITS;
      });
      return {
        hits: hits.map((hit) => present(hit, this.records[hit.position].ownWords)),
        ignored,
        mended: query.terms.some((term) => term.isMended),
        absent: found.some((hit) => hit.entry.kind === "row") ? undefined : query.absent,
      };
    }

    matching(query, isWanted) {
      const required = query.terms.filter((term) => term.required);
      if (!required.length || required.some((term) => !term.forms.size)) return [];
      const queries = required.map((term) => ({
        combineWith: "OR",
        queries: [...term.forms.keys()],
      }));
      return this.index
        .search({ combineWith: "AND", queries })
        .map(({ id }) => this.records[id])
        .filter(({ entry }) => isWanted(entry))
        .map(search.rank.scorer(query));
    }

    /** Tries again without the unknown words or, if all are known, without one word. */
    partial(query, isWanted) {
      const required = query.terms.filter((term) => term.required);
      const unknown = required.filter((term) => !term.forms.size);
      if (required.length < 2 || required.length > MOST_WORDS_TO_RELAX || unknown.length > 2)
        return null;
      const attempt = (choices) =>
        choices
          .map((dropped) => ({ dropped, found: this.without(dropped, query, isWanted) }))
          .filter(({ found }) => found.length);
      const wholly = required.filter((term) => !term.forms.size || term.compound);
      // A compound may lose all but its last part at once: Drei|fach|turnhalle.
      const modifiers = required.filter((term) => term.isModifier);
      const choices = unknown.length
        ? [unknown]
        : [...required.map((term) => [term]), ...(modifiers.length > 1 ? [modifiers] : [])];
      let attempts = attempt(choices);
      if (!attempts.length && unknown.length && wholly.length > unknown.length)
        attempts = attempt([wholly]);
      if (!attempts.length) return null;
      const byId = new Map(
        attempts.flatMap(({ found }) => found.map((hit) => [hit.entry.id, hit])),
      );
      const spelled = (dropped) =>
        dropped.map((term) => (dropped === wholly && term.compound) || term.word);
      const ignored = attempts.map(({ dropped }) => [...new Set(spelled(dropped))].join(" "));
      return { found: [...byId.values()], ignored };
    }

    /**
     * A material may lose only a place ("Fliesen Bad") or an aside ("Fliesen mit Kleber"): any other
     * word could make it another material ("balsa wood"). A use may lose all but a material, and
     * nothing may lose a code or the last part of a compound: a Biergarten is no Bier.
     */
    without(dropped, query, isWanted) {
      if (dropped.some((term) => term.isHead || search.words.hasDigit(term.word))) return [];
      const rest = { ...query, terms: query.terms.filter((term) => !dropped.includes(term)) };
      const found = this.matching(rest, isWanted).filter(isApt);
      if (!found.length || dropped.every((term) => term.isAside)) return found;
      const isRow = (entry) => entry.kind === "row";
      const named = this.matching({ terms: dropped }, isRow).filter(isApt);
      const isPlace = named.some((hit) => !search.rank.isMaterial(hit.entry));
      if (isPlace) return found;
      const [best] = found
        .filter((hit) => hit.entry.kind === "row")
        .sort((a, b) => b.score - a.score);
      const isAboutMaterial = named.length > 0 || (best && search.rank.isMaterial(best.entry));
      return isAboutMaterial ? [] : found.filter((hit) => !search.rank.isMaterial(hit.entry));
    }
  }

  /** Whether the words name the entry, and do not merely occur somewhere in it. */
  const isApt = (hit) => hit.matches.every((match) => match.score > APT);

  function ownWords(phrases) {
    const own = phrases.filter(({ field }) => !SYNONYM_FIELDS.includes(field));
    return [...new Set(own.flatMap(({ words }) => words))];
  }

  /** The entry, with its words that matched, and the synonyms that stood in for the source's. */
  function present({ entry, required, matches, score }, own) {
    const found = required.map((term) => own.filter((word) => term.forms.has(word)));
    const bySynonym = matches.filter((_, at) => !found[at].length);
    return {
      ...entry,
      score,
      words: [...new Set(found.flat())],
      synonyms: [...new Set(bySynonym.map((match) => match.phrase.text))],
    };
  }

  search.Engine = Engine;
})();
