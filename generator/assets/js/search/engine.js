// The search itself, on the index that the generator writes. It touches no page, so Node runs it too.
(() => {
  "use strict";

  const search = (globalThis.Lastannahmen.search ??= {});

  const MOST_HITS = 100;
  const LONGEST_QUERY = 300;

  // A row that is not the thing asked for must not put a figure beside the question.
  const WITHOUT_FIGURES = {
    similar: true,
    values: undefined,
    sums: undefined,
    derivation: undefined,
    folded: undefined,
    synonyms: [],
  };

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
        phrases: this.phrasesOf(entry, position),
      }));
      const byId = new Map(entries.map((entry) => [entry.id, entry]));
      const say = (key, values) => phrases[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);
      this.context = { lang, say, forklifts, entry: (id) => byId.get(id) };
      const names = new Set(steering.flatMap(([words]) => words));
      const steers = [...names].filter((word) => !this.fillers.has(word));
      this.uses = new Set();
      // For each word, the phrases that have it.
      this.postings = new Map(steers.map((word) => [word, []]));
      for (const { entry, phrases: own } of this.records) {
        const isUse = entry.room || (entry.kind === "row" && !search.match.isMaterial(entry));
        for (const phrase of own) {
          const isName = entry.kind !== "page" && phrase.field !== "text";
          if (isUse && phrase.words.length === 1) this.uses.add(phrase.words[0]);
          for (const word of phrase.words) {
            if (isName) names.add(word);
            if (!this.postings.has(word)) this.postings.set(word, []);
            this.postings.get(word).push(phrase);
          }
        }
      }
      const distinct = new Set(vocabulary.distinct.flatMap(split));
      const lexicon = new search.Lexicon([...this.postings.keys()], names, distinct);
      this.reader = new search.QueryReader(lexicon, steering, vocabulary);
    }

    phrasesOf(entry, position) {
      return Object.entries(entry.terms).flatMap(([field, texts]) =>
        texts.map((text) => {
          const { words, telling } = this.splitPhrase(text);
          return { position, field, text, words, telling };
        }),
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
      // Whoever gives a thickness or speaks of layers asks what something weighs.
      const isLayered = measures.thickness || query.terms.some((term) => term.traits.has("layer"));
      const quantity = query.quantity ?? (isLayered && !asksLoad ? "weight" : undefined);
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
      const present = (hits, marks) =>
        hits
          .slice(0, MOST_HITS)
          .map((hit) => ({ ...this.present(hit, query, ranked.rows), ...marks }));
      const rows = present(ranked.rows);
      const answers = search.guidance(query, ranked, rows[0], this.context).filter(isWanted);
      if (answers[0]?.id === "note:conversion" && !rows.length)
        return { hits: answers, ignored: [], mended: false, absent: false };
      const hits = [
        ...present(ranked.lead),
        ...rows,
        ...present(ranked.others),
        ...present(ranked.elsewhere, { elsewhere: true }),
        ...present(ranked.similar, WITHOUT_FIGURES),
      ].filter((hit) => isWanted(hit) && !answers.some(({ id }) => id === hit.id));
      const named = [...ranked.lead, ...ranked.rows, ...ranked.others].filter((hit) => hit.isFirm);
      const isPartial = !answers.length && named.length > 0 && named[0].entry.kind !== "note";
      const lost = isPartial
        ? [...named[0].lost.filter((term) => term.role === "word"), ...named[0].unheeded]
        : [];
      return {
        hits: [...answers, ...hits],
        ignored: asTyped(lost, typed),
        mended: named.length > 0 && named[0].kept.some((term) => term.correction),
        absent: !answers.length && !named.length,
      };
    }

    /** Each entry that has a required word, matched by those of its phrases that have any word. */
    matching(query, isWanted) {
      const found = new Map();
      const gather = ({ forms, required }) => {
        for (const form of forms.keys()) {
          for (const phrase of this.postings.get(form) ?? []) {
            if (required && !found.has(phrase.position)) found.set(phrase.position, new Set());
            found.get(phrase.position)?.add(phrase);
          }
        }
      };
      [...query.terms].sort((a, b) => b.required - a.required).forEach(gather);
      return [...found]
        .map(([position, phrases]) => ({ entry: this.records[position].entry, position, phrases }))
        .filter(({ entry }) => isWanted(entry))
        .map(search.match.matcher(query));
    }

    /** The entry, with its words that matched, and the synonyms that stood in for the source's. */
    present(hit, query, rows) {
      const { entry, position, matches, score, folded } = hit;
      const isMeasured =
        entry.layer &&
        (query.measures.thickness || query.measures.nominal) &&
        search.layers.ownsThickness(hit, rows, query);
      const own = this.records[position].phrases
        .filter(({ field }) => !search.match.SYNONYM_FIELDS.includes(field))
        .flatMap(({ words }) => words);
      const found = matches.map(({ term }) => own.filter((word) => term.forms.has(word)));
      const bySynonym = matches.filter((match, at) => match.phrase && !found[at].length);
      const weighed = (row) => ({
        ...row,
        ...(isMeasured && search.layers.weigh(row, query.measures, this.context)),
      });
      return {
        ...weighed(entry),
        ...(entry.kind === "note" && {
          title: entry.title.replace(
            "{name}",
            () => matches.find((match) => match.isFirm).phrase.text,
          ),
        }),
        score,
        folded: folded?.map(weighed),
        words: [...new Set(found.flat())],
        synonyms: [...new Set(bySynonym.map((match) => match.phrase.text))],
      };
    }
  }

  /** Terms in the reader's own spelling. Of a compound, only the part that is meant. */
  function asTyped(terms, typed) {
    const pieces = typed.match(/[\p{L}\d]+(?:[.,/]\d+)*/gu) ?? [];
    const spelled = ({ word, compound }) => {
      const piece = pieces.find((each) => search.words.split(each)[0] === (compound ?? word));
      if (!piece || !compound) return piece ?? word;
      const at = compound.indexOf(word.slice(0, -1));
      return piece.length === compound.length ? piece.slice(at, at + word.length) : word;
    };
    return [...new Set(terms.map(spelled))];
  }

  search.Engine = Engine;
})();
