// Reads a query: drops filler words, mends a typo, cuts compounds and notes what kind of figure
// and which edition it asks for. The word lists are in generator/search/vocabulary.toml.
(() => {
  "use strict";

  const search = (globalThis.Lastannahmen.search ??= {});

  const MOST_WORDS = 16;
  const LONGEST_WORD = 60;
  const LONGEST_PHRASE = 3;
  const LONG_WORD = 8;
  const PLURAL_ENDINGS = ["n", "en", "e", "s"];
  const TYPO_QUALITY = 0.9;
  // A lone letter, or a number that is not that of a table: the "3 t" of "Stapler 3 t".
  const MEASURE = /^(?!6\.\d)(?:[a-z]|\d+(?:\.\d+)?(?:er)?)$/;

  /** Each phrase of the vocabulary, as its words, with what it means for a query. */
  function steeringPhrases(vocabulary) {
    const lists = [
      [vocabulary.fillers, { role: "filler" }],
      [vocabulary.prepositions, { role: "filler", opensAside: true }],
      [vocabulary.general, { role: "general" }],
      ...Object.entries(vocabulary.quantities).map(([quantity, list]) => [
        list,
        { role: "hint", quantity },
      ]),
      ...Object.entries(vocabulary.editions).map(([edition, list]) => [
        list,
        { role: "hint", edition },
      ]),
    ];
    return lists.flatMap(([list, meaning]) =>
      list.map((text) => [search.words.split(text), meaning]),
    );
  }

  class QueryReader {
    constructor(lexicon, steering, absent) {
      this.lexicon = lexicon;
      this.meanings = new Map(
        steering.map(([words, meaning]) => [this.key(words, meaning.role), meaning]),
      );
      this.absent = absent.map((text) => ({ text, phrase: search.words.split(text).join(" ") }));
      this.steeringIndex = new globalThis.MiniSearch({ fields: ["text"] });
      this.steeringIndex.add({ id: 0, text: steering.flatMap(([words]) => words).join(" ") });
    }

    /** Fillers count only as spelled, lest "Wasser" pass for a form of "was". */
    key(words, role) {
      return role === "filler"
        ? `=${words.join(" ")}`
        : words.map((word) => this.lexicon.stem(word)).join(" ");
    }

    meaning(words) {
      return this.meanings.get(this.key(words, "filler")) ?? this.meanings.get(this.key(words));
    }

    /**
     * Each of the `terms` has its `word`, the `forms` that it stands for, whether a hit is
     * `required` to match it, and whether it `isAside`, behind a preposition.
     */
    read(text) {
      const words = search.words
        .split(text)
        .slice(0, MOST_WORDS)
        .map((w) => w.slice(0, LONGEST_WORD));
      const absent = this.absentIn(words);
      const terms = absent ? words.map((word) => this.wholeTerm(word)) : this.terms(words);
      const roles = ["word", "general", "hint", "filler"];
      const needed = roles.find((role) => terms.some((term) => term.role === role));
      const subject = terms.findIndex((term) => term.role === "word");
      const aside = terms.findIndex((term, at) => term.opensAside && at > subject);
      return {
        absent,
        quantity: terms.find((term) => term.quantity)?.quantity,
        edition: terms.find((term) => term.edition)?.edition,
        terms: terms
          .map((term, at) => ({
            ...term,
            required: term.role === needed,
            isAside: aside >= 0 && at > aside,
          }))
          .filter((term) => term.required || (term.role !== "filler" && !term.edition)),
      };
    }

    absentIn(words) {
      const sentence = ` ${words.join(" ")} `;
      const unknown = words.filter((word) => !this.lexicon.knows(word));
      const isPart = (phrase) =>
        unknown.some((word) => {
          if (phrase.length > 6) return word.includes(phrase);
          return word.startsWith(phrase) && this.meaning([word.slice(phrase.length)]);
        });
      return this.absent.find(({ phrase }) => sentence.includes(` ${phrase} `) || isPart(phrase))
        ?.text;
    }

    terms(words) {
      const terms = [];
      for (let at = 0; at < words.length;) {
        const length = this.phraseLength(words, at);
        const phrase = words.slice(at, at + length);
        at += length;
        if (length > 1)
          terms.push(...phrase.map((word) => this.wholeTerm(word, this.meaning(phrase))));
        else terms.push(...this.wordTerms(phrase[0], at === words.length && at > 1));
      }
      return terms;
    }

    phraseLength(words, at) {
      let length = Math.min(LONGEST_PHRASE, words.length - at);
      while (length > 1 && !this.meaning(words.slice(at, at + length))) length -= 1;
      return length;
    }

    wholeTerm(word, meaning = this.meaning([word])) {
      return { word, role: "word", forms: this.lexicon.whole(word), ...meaning };
    }

    wordTerms(word, mayBeUnfinished) {
      const forms = this.lexicon.forms(word);
      const meaning = this.meaning([word]) ?? (MEASURE.test(word) ? { role: "general" } : null);
      // That a page says "Bürodecke" must not keep the word from finding the row for offices.
      const pieces = !meaning && this.lexicon.isOnlyInProse(word) && this.cut(word);
      if (pieces)
        return pieces.map((term) => ({ ...term, forms: new Map([...term.forms, ...forms]) }));
      if (meaning || this.lexicon.knows(word)) return [{ word, role: "word", forms, ...meaning }];
      if (mayBeUnfinished && this.beginsSteeringWord(word))
        return [{ word, role: forms.size ? "general" : "filler", forms }];
      if (forms.size)
        return [{ word, role: "word", forms: new Map([...forms, ...this.completed(word)]) }];
      const parts = this.cut(word);
      // Balkon|last is spelled right, though one letter away from Balkenlast.
      if (parts?.length === 2 && this.meaning([parts[1].word])) return parts;
      return (
        this.mended(word) ??
        this.mended(word, word.length >= LONG_WORD ? PLURAL_ENDINGS : []) ??
        parts ??
        this.cutBeforeHead(word) ?? [{ word, role: "word", forms }]
      );
    }

    beginsSteeringWord(word) {
      if (search.words.hasDigit(word)) return false;
      return word.length < 3 || this.steeringIndex.search(word, { prefix: true }).length > 0;
    }

    /** "Stal" begins Stallmist, but may as well lack a letter of Stahl. */
    completed(word) {
      const longer = this.lexicon
        .corrections(word, this.steeringIndex)
        .filter((other) => other.length > word.length);
      return longer
        .flatMap((other) => [...this.lexicon.whole(other).keys()])
        .map((form) => [form, TYPO_QUALITY]);
    }

    /** With `endings`, a slip is mended in a word that the index knows only in the plural. */
    mended(word, endings = [""]) {
      const corrections = endings.flatMap((ending) =>
        this.lexicon.corrections(word + ending, this.steeringIndex),
      );
      if (!corrections.length) return null;
      const forms = new Map();
      for (const [form, quality] of corrections.flatMap((other) => [
        ...this.lexicon.forms(other),
      ])) {
        forms.set(form, Math.max(quality * TYPO_QUALITY, forms.get(form) ?? 0));
      }
      const meanings = corrections.map((other) => this.meaning([other]));
      return [
        {
          word,
          role: "word",
          forms,
          isMended: true,
          ...(meanings.every(Boolean) ? meanings[0] : null),
        },
      ];
    }

    openingTerm(word) {
      return {
        word,
        role: "word",
        forms: this.lexicon.opensCompound(word) ? this.lexicon.forms(word) : new Map(),
      };
    }

    /** The parts of a compound match whole words only, so that two chance syllables find nothing. */
    cut(word) {
      const terms = this.lexicon
        .parts(word)
        ?.map((part) => (this.lexicon.knows(part) ? this.wholeTerm(part) : this.openingTerm(part)));
      if (!terms || terms.some((term) => term.role === "filler" && term.word.length < 4))
        return null;
      return terms.map((term, at) => ({
        ...term,
        [at === terms.length - 1 ? "isHead" : "isModifier"]: true,
      }));
    }

    /** An unknown word before a known one, which the engine may then search without: Nord|balkon. */
    cutBeforeHead(word) {
      for (let at = 4; at <= word.length - 4; at += 1) {
        const head = word.slice(at);
        if (this.lexicon.isPart(head) && !this.meaning([head])) {
          const unknown = {
            word: word.slice(0, at),
            role: "word",
            forms: new Map(),
            compound: word,
          };
          return [unknown, { ...this.wholeTerm(head), compound: word }];
        }
      }
      return null;
    }
  }

  Object.assign(search, { QueryReader, steeringPhrases });
})();
