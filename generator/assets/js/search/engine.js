// The search itself, on the index that the generator writes. It touches no page, so Node runs it too.
(() => {
  "use strict";

  const search = (globalThis.Lastannahmen.search ??= {});

  const MOST_HITS = 200;
  const LONGEST_QUERY = 300;

  class Engine {
    constructor({ entries, editions, vocabulary, lang, phrases, forklifts }) {
      const { split } = search.words;
      const steering = search.steeringPhrases(vocabulary);
      const wordsWith = (role) =>
        new Set(steering.filter(([, meaning]) => meaning.role === role).map(([w]) => w.join(" ")));
      this.editions = editions;
      this.fillers = wordsWith("filler");
      this.general = new Set([...wordsWith("general"), ...wordsWith("hint")]);
      this.splitPhrases = new Map();
      this.records = entries.map((entry, position) => ({
        entry,
        position,
        phrases: this.phrasesOf(entry),
      }));
      const byId = new Map(entries.map((entry) => [entry.id, entry]));
      const say = (key, values) => phrases[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);
      this.context = { lang, say, forklifts, entry: (id) => byId.get(id) };
      this.index = new globalThis.MiniSearch({
        fields: ["words"],
        tokenize: (text) => text.split(" "),
        processTerm: (word) => word,
      });
      const names = new Set(steering.flatMap(([words]) => words));
      const spellings = new Set([...names].filter((word) => !this.fillers.has(word)));
      this.uses = new Set();
      this.records.forEach(({ entry, phrases: own }, id) => {
        const isUse = entry.room || (entry.kind === "row" && !search.match.isMaterial(entry));
        for (const { field, words } of own) {
          if (entry.kind !== "page" && field !== "text") words.forEach((word) => names.add(word));
          if (isUse && words.length === 1) this.uses.add(words[0]);
        }
        const words = [...new Set(own.flatMap((phrase) => phrase.words))];
        words.forEach((word) => spellings.add(word));
        this.index.add({ id, words: words.join(" ") });
      });
      const distinct = new Set(vocabulary.distinct.flatMap(split));
      const lexicon = new search.Lexicon(spellings, names, distinct);
      this.reader = new search.QueryReader(lexicon, steering, vocabulary);
    }

    phrasesOf(entry) {
      return Object.entries(entry.terms).flatMap(([field, texts]) =>
        texts.map((text) => ({ field, text, ...this.splitPhrase(text) })),
      );
    }

    /** The `words` that carry meaning, and those that are `telling`. Each phrase is split once. */
    splitPhrase(text) {
      if (!this.splitPhrases.has(text)) {
        const all = search.words.split(text);
        const meant = all.filter((word) => !this.fillers.has(word));
        // "Characteristic value" is all fillers, and still the name of a term.
        const words = meant.length || all.length < 2 ? meant : all;
        this.splitPhrases.set(text, { words, telling: words.filter((w) => !this.general.has(w)) });
      }
      return this.splitPhrases.get(text);
    }

    read(typed) {
      const { lang } = this.context;
      const measures = search.cases.withVehicleWeights(search.measures.read(typed, lang));
      const query = this.reader.read(measures.text);
      for (const term of query.terms)
        term.isUse = [...term.forms].some(
          ([form, quality]) => quality > 0.9 && this.uses.has(form),
        );
      const asksLoad =
        ["imposed", "capacity"].includes(query.quantity) || query.terms.some((term) => term.isLoad);
      // Whoever gives a thickness asks what something weighs.
      const quantity = query.quantity ?? (measures.thickness && !asksLoad ? "weight" : undefined);
      return { ...query, quantity, measures, lang, asksLoad };
    }

    /**
     * Answers with the `hits` in order, the words that the first of them has `ignored`, whether a
     * typo was `mended`, and whether the thing asked for is `absent`.
     *
     * `edition` ranks first; `kinds` and `accept(entry)` limit what may be a hit.
     */
    answer(text, { edition, kinds, accept = () => true } = {}) {
      const typed = text.slice(0, LONGEST_QUERY);
      const query = this.read(typed);
      const isWanted = (entry) => (!kinds || kinds.includes(entry.kind)) && accept(entry);
      // A note is looked for in any case, since it keeps the figures of other things away.
      const found = this.matching(query, (entry) => entry.kind === "note" || isWanted(entry));
      const chosen = [query.edition ?? edition].find((id) => id !== this.editions[0].id);
      const ranked = search.rank.order(found, query, chosen);
      const [lead, rows, others] = [ranked.lead, ranked.rows, ranked.others].map((hits) =>
        hits.slice(0, MOST_HITS).map((hit) => this.present(hit, query, typed)),
      );
      const similar = ranked.similar.map((hit) => withoutFigures(this.present(hit, query, typed)));
      const answers = search.guidance(query, ranked, rows[0], this.context).filter(isWanted);
      const isNew = (hit) => isWanted(hit) && !answers.some(({ id }) => id === hit.id);
      const isNamed =
        answers.length > 0 ||
        [...ranked.lead, ...ranked.rows, ...ranked.others].some((hit) => hit.isFirm);
      const top = ranked.lead[0] ?? ranked.rows[0] ?? ranked.others[0];
      return {
        hits: [...answers, ...[...lead, ...rows, ...others, ...similar].filter(isNew)],
        ignored:
          answers.length || top?.entry.kind === "note"
            ? []
            : asTyped(top?.lost.filter((term) => term.role === "word") ?? [], typed),
        mended: (top?.kept ?? []).some((term) => term.correction),
        absent: !isNamed,
      };
    }

    matching(query, isWanted) {
      const queries = query.terms.flatMap((term) => (term.required ? [...term.forms.keys()] : []));
      return this.index
        .search({ combineWith: "OR", queries })
        .map(({ id }) => this.records[id])
        .filter(({ entry }) => isWanted(entry))
        .map(search.match.matcher(query));
    }

    /** The entry, with its words that matched, and the synonyms that stood in for the source's. */
    present({ entry, position, matches, kept, score, folded }, query, typed) {
      const own = this.records[position].phrases
        .filter(({ field }) => !search.match.SYNONYM_FIELDS.includes(field))
        .flatMap(({ words }) => words);
      const found = matches.map(({ term }) => own.filter((word) => term.forms.has(word)));
      const bySynonym = matches.filter((match, at) => match.phrase && !found[at].length);
      const weighed = (row) => ({
        ...row,
        ...search.layers.weigh(row, query.measures, this.context),
      });
      return {
        ...weighed(entry),
        ...(entry.kind === "note" && {
          title: entry.title.replace("{name}", () => asTyped(kept, typed).join(" ")),
        }),
        score,
        folded: folded?.map(weighed),
        words: [...new Set(found.flat())],
        synonyms: [...new Set(bySynonym.map((match) => match.phrase.text))],
      };
    }
  }

  /** A row that is not the thing asked for must not put a figure beside the question. */
  function withoutFigures(hit) {
    const hidden = { values: undefined, sums: undefined, derivation: undefined, folded: undefined };
    return { ...hit, ...hidden, synonyms: [], similar: true };
  }

  /** Terms in the reader's own spelling. Of a compound, only the part that is meant. */
  function asTyped(terms, typed) {
    const pieces = typed.match(/[\p{L}\d]+(?:[.,/]\d+)*/gu) ?? [];
    const spelled = ({ word, compound }) => {
      const piece = pieces.find((each) => search.words.fold(each) === (compound ?? word));
      if (!piece || !compound) return piece ?? word;
      const at = compound.indexOf(word.slice(0, -1));
      return piece.length === compound.length ? piece.slice(at, at + word.length) : word;
    };
    return [...new Set(terms.map(spelled))];
  }

  search.Engine = Engine;
})();
