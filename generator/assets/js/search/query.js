// Reads the words of a query: drops fillers, mends typos, cuts compounds and notes what kind of
// figure and which edition it asks for. The word lists are in generator/search/vocabulary.toml.
(() => {
  "use strict";

  const search = (globalThis.Lastannahmen.search ??= {});

  const MOST_WORDS = 28;
  const LONGEST_WORD = 45;
  const LONGEST_PHRASE = 3;
  const LONG_WORD = 8;
  const PLURAL_ENDINGS = ["n", "en", "e", "s"];
  const TYPO_QUALITY = 0.9;
  const TOPIC_QUALITY = 0.8;
  const LOAD = /(?:last|lasten|druck|sog|kraft)$/;
  const ABBREVIATED = /(?<!\p{L})\p{L}{3,12}(?=\.)/gu;
  const JOINED_QUALITY = 1.04;
  const ROLES = ["word", "general", "hint", "filler"];
  const QUANTITIES = ["imposed", "capacity", "weight"];
  // A lone letter, or a number that is not that of a table: the "3 t" of "Stapler 3 t".
  const MEASURE = /^(?!6\.\d)(?:[a-z]|\d+(?:\.\d+)?(?:er)?|[\d.]*x[\d.x]+(?:[cm]?m)?)$/;
  // How much a word says about the subject of the query.
  const EMPHASIS = {
    optional: 0.3,
    letter: 0.3,
    repeated: 0.4,
    prose: 0.5,
    aside: 0.65,
    place: 0.75,
    modifier: 0.85,
    leading: 1.7,
  };
  const LATER_WORD = 0.99;

  /** Each phrase of the vocabulary, as its words, with what it means for a query. */
  function steeringPhrases(vocabulary) {
    const named = (key, lists) =>
      Object.entries(lists).map(([name, list]) => [list, { role: "hint", [key]: name }]);
    const lists = [
      [vocabulary.fillers, { role: "filler" }],
      [vocabulary.prepositions, { role: "filler", opensAside: true }],
      [vocabulary.general, { role: "general" }],
      [vocabulary.loads, { role: "general", isLoad: true }],
      [vocabulary.rooms, { role: "general", isRoom: true }],
      ...named("quantity", vocabulary.quantities),
      ...named("edition", vocabulary.editions),
    ];
    return lists.flatMap(([list, meaning]) =>
      list.map((text) => [search.words.split(text), meaning]),
    );
  }

  class QueryReader {
    /** `traits` has lists of words by the name of what they share, such as `broad`. */
    constructor(lexicon, steering, { traits, topics, shorthand }) {
      this.shorthand = new Map(shorthand.map(search.words.split));
      this.lexicon = lexicon;
      this.meanings = new Map(
        steering.map(([words, meaning]) => [this.key(words, meaning.role), meaning]),
      );
      const stems = (list) => list.flatMap(search.words.split).map((word) => lexicon.stem(word));
      this.traits = Object.entries(traits).map(([name, list]) => [
        name,
        { whole: new Set(stems(list)), within: stems(list.filter((word) => word.endsWith("*"))) },
      ]);
      this.topics = new Map(
        Object.entries(topics).map(([name, topic]) => [
          name,
          { ...topic, pattern: new RegExp(topic.pattern) },
        ]),
      );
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
     * Each of the `terms` has its `word`, the `forms` that it stands for, its `traits`, the place
     * it stands `at`, whether it is `required` of a full match, and its `weight` in the score.
     */
    read(text) {
      const words = search.words
        .split(text)
        .slice(0, MOST_WORDS)
        .map((word) => this.shorthand.get(word) ?? word.slice(0, LONGEST_WORD));
      const dotted = (text.match(ABBREVIATED) ?? []).flatMap(search.words.split);
      const terms = this.terms(words, dotted).map((term) => this.withTopic(term));
      const needed = ROLES.find((role) => terms.some((term) => term.role === role));
      const subject = terms.findIndex((term) => term.role === "word" && this.isName(term));
      const aside = terms.findIndex((term, at) => term.opensAside && subject >= 0 && at > subject);
      const topics = [...new Set(terms.flatMap((term) => term.topic ?? []))];
      return {
        quantity: QUANTITIES.find((name) => terms.some((term) => term.quantity === name)),
        isOnlyHints: needed === "hint",
        edition: terms.find((term) => term.edition)?.edition,
        topics,
        calculator: this.topics.get(topics.at(0))?.calculator,
        otherTopics: [...this.topics.keys()].filter((name) => !topics.includes(name)),
        terms: terms
          .map((term, at) =>
            this.weighed({
              ...term,
              at,
              required: term.role === needed,
              isRepeated: terms.slice(0, at).some(({ topic }) => topic && topic === term.topic),
              isAside: aside >= 0 && at > aside,
            }),
          )
          .filter((term) => term.required || (term.role !== "filler" && !term.edition)),
      };
    }

    /** A topic's load also stands for the topic itself: "Windlast Zaun" is "Wind Zaun". */
    withTopic(term) {
      const found = [...this.topics].find(([, { pattern }]) =>
        pattern.test(term.correction ?? term.word),
      );
      if (!found) return term;
      const [topic, { words }] = found;
      const same = LOAD.test(term.word) ? words.map((word) => [word, TOPIC_QUALITY]) : [];
      const forms = new Map([...same, ...term.forms]);
      return { ...term, topic, forms };
    }

    isName(term) {
      return [...term.forms.keys()].some((form) => this.lexicon.names.has(form));
    }

    weighed(term) {
      const word = term.correction ?? term.word;
      const stem = this.lexicon.stem(word);
      const has = ([, { whole, within }]) =>
        whole.has(stem) || within.some((part) => word.includes(part));
      const traits = new Set(this.traits.filter(has).map(([name]) => name));
      const holds = {
        optional: !term.required,
        letter: !term.required && /^[a-z]$/.test(term.word),
        leading: traits.has("leading"),
        prose: !this.isName(term),
        aside: term.isAside,
        repeated: term.isRepeated,
        place: traits.has("place"),
        modifier: term.isModifier,
      };
      const weight = Object.entries(EMPHASIS).reduce(
        (product, [name, factor]) => (holds[name] ? product * factor : product),
        LATER_WORD ** term.at,
      );
      return { ...term, traits, weight };
    }

    terms(words, dotted) {
      const terms = [];
      for (let at = 0; at < words.length;) {
        const length = this.phraseLength(words, at);
        const phrase = words.slice(at, at + length);
        at += length;
        if (length > 1)
          terms.push(...phrase.map((word) => this.wholeTerm(word, this.meaning(phrase))));
        else if (dotted.includes(phrase[0]) && this.abbreviation(phrase[0]))
          terms.push(this.abbreviation(phrase[0]));
        else terms.push(...this.wordTerms(phrase[0], at === words.length, at > 1));
      }
      const meant = terms.filter((term) => term.role !== "filler");
      meant.slice(1).forEach((term, at) => {
        if (terms[terms.indexOf(term) - 1] === meant[at]) this.join(meant[at], term);
        this.join(term, meant[at]);
      });
      return terms;
    }

    /** Both halves of a compound that was typed apart stand for it: "Tief Garage", "Flur im Hotel". */
    join(first, second) {
      const isWord = (term) => term.word.length > 1 && !term.compound;
      if (!isWord(first) || !isWord(second)) return;
      const starts = [
        first.word.replace(/e$/, ""),
        ...["", "s", "n"].map((end) => first.word + end),
      ];
      const joined = starts
        .flatMap((start) => [...this.lexicon.whole(start + second.word).keys()])
        .map((form) => [form, JOINED_QUALITY]);
      for (const term of [first, second]) term.forms = new Map([...term.forms, ...joined]);
    }

    phraseLength(words, at) {
      let length = Math.min(LONGEST_PHRASE, words.length - at);
      while (length > 1 && !this.meaning(words.slice(at, at + length))) length -= 1;
      return length;
    }

    wholeTerm(word, meaning = this.meaning([word])) {
      return { word, role: "word", forms: this.lexicon.whole(word), ...meaning };
    }

    /** A word cut short before a dot, perhaps with a later letter added: "Kalksandst.", "norddt." */
    abbreviation(word) {
      if (this.lexicon.knows(word) || this.meaning([word])) return null;
      const starts = word.length > 4 ? [word, word.slice(0, -1)] : [word];
      const longer = starts
        .map((start) => this.lexicon.completions(start))
        .find((all) => all.length);
      if (!longer) return null;
      const [shortest] = longer.sort((a, b) => a.length - b.length);
      return this.wholeTerm(shortest);
    }

    /** Only the last word may be unfinished. */
    wordTerms(word, isLast, followsOthers) {
      const meaning = this.meaning([word]) ?? (MEASURE.test(word) ? { role: "general" } : null);
      if (meaning) return [this.wholeTerm(word, meaning)];
      const forms = this.lexicon.forms(word);
      // That a page says "Bürodecke" must not keep the word from finding the row for offices.
      const pieces = this.lexicon.isOnlyInProse(word) && this.cut(word);
      if (pieces)
        return pieces.map((term) => ({ ...term, forms: new Map([...term.forms, ...forms]) }));
      if (this.lexicon.knows(word)) return [{ word, role: "word", forms }];
      if (isLast && followsOthers && this.beginsSteeringWord(word))
        return [{ word, role: forms.size ? "general" : "filler", forms }];
      const parts = this.cut(word);
      // Balkon|last is spelled right, though one letter away from Balkenlast.
      if (parts?.length === 2 && this.meaning([parts[1].word])) return parts;
      if (forms.size && (isLast || word.length >= LONG_WORD || search.words.hasDigit(word)))
        return [{ word, role: "word", forms: new Map([...forms, ...this.completed(word)]) }];
      // S235JR is S235, and HEA200 is HEA.
      const grade = word.replace(/(?<=\d{3})[a-z]\w*$|(?<=^[a-z]{3,})\d+$/, "");
      if (grade !== word && this.lexicon.knows(grade)) return [this.wholeTerm(grade)];
      return (
        this.mended(word) ??
        this.mended(word, word.length >= LONG_WORD ? PLURAL_ENDINGS : []) ??
        parts ??
        this.mended(word, [""], 2) ??
        this.cutBeforeHead(word) ?? [{ word, role: "word", forms: new Map() }]
      );
    }

    beginsSteeringWord(word) {
      if (search.words.hasDigit(word)) return false;
      const steers = (other) => this.meaning([other]);
      return word.length < 3 || this.lexicon.completions(word).some(steers);
    }

    /** "Stal" begins Stallmist, but may as well lack a letter of Stahl. */
    completed(word) {
      const longer = this.lexicon.corrections(word).filter((other) => other.length > word.length);
      return longer
        .flatMap((other) => [...this.lexicon.whole(other).keys()])
        .map((form) => [form, TYPO_QUALITY]);
    }

    /** With `endings`, a slip is mended in a word that the index knows only in the plural. */
    mended(word, endings = [""], slips = 1) {
      const corrections = endings
        .flatMap((ending) => this.lexicon.corrections(word + ending, slips))
        // Two other letters in one half of a compound make another thing: Lehmziegel, Lochziegel.
        .filter((other) => slips === 1 || !this.beginsWithOtherWord(word, other));
      const isChance = (other) =>
        word.length < LONG_WORD && this.meaning([other])?.role === "filler";
      if (corrections.every(isChance)) return null;
      const forms = new Map();
      for (const other of corrections) {
        for (const [form, quality] of this.lexicon.forms(other))
          forms.set(form, Math.max(quality * TYPO_QUALITY, forms.get(form) ?? 0));
      }
      const meanings = corrections.map((other) => this.meaning([other]));
      const meaning = meanings.every(Boolean) ? meanings[0] : null;
      return [{ word, role: "word", forms, correction: corrections[0], ...meaning }];
    }

    beginsWithOtherWord(word, other) {
      const [modifier, head] = this.cutBeforeHead(word) ?? [];
      return head !== undefined && other.endsWith(head.word) && modifier.word.length < LONG_WORD;
    }

    /** Gipskarton stands for Gipskartonplatte, but Sicherheit not for Sicherheitsglas. */
    openingTerm(word) {
      const isSame = ([form]) => form.startsWith(word) && this.meaning([form.slice(word.length)]);
      return { word, role: "word", forms: new Map([...this.lexicon.forms(word)].filter(isSame)) };
    }

    /** The parts of a compound match whole words only, so that two chance syllables find nothing. */
    cut(word) {
      const terms = this.lexicon
        .parts(word)
        ?.map((part) => (this.lexicon.knows(part) ? this.wholeTerm(part) : this.openingTerm(part)));
      if (!terms || terms.some((term) => term.role === "filler" && term.word.length < 5))
        return null;
      // What only describes a thing on its own makes another of it in a compound: Leicht|lehm.
      const isThing = terms.at(-1).role === "word";
      return terms.map((term, at) => ({
        ...term,
        role: isThing && term.role !== "hint" ? "word" : term.role,
        compound: word,
        isModifier: isThing && at < terms.length - 1,
      }));
    }

    /** An unknown word before a known one, which the engine may then search without: Nord|balkon. */
    cutBeforeHead(word) {
      for (let at = 3; at <= word.length - 4; at += 1) {
        const head = word.slice(at);
        if (this.lexicon.isPart(head) && !this.meaning([head])) {
          const unknown = {
            word: word.slice(0, at),
            role: "word",
            forms: new Map(),
            isModifier: true,
          };
          return [unknown, this.wholeTerm(head)].map((term) => ({ ...term, compound: word }));
        }
      }
      return null;
    }
  }

  Object.assign(search, { QueryReader, steeringPhrases });
})();
