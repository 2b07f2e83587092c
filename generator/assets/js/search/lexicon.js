// Knows every word of the index, and which of them a typed word may stand for.
(() => {
  "use strict";

  const search = (globalThis.Lastannahmen.search ??= {});

  // A compound's last part says what the thing is (Normalbeton is Beton), so it counts most.
  const QUALITY = { same: 1, inflected: 0.96, code: 0.85, begun: 0.75, head: 0.72, modifier: 0.55 };
  const SHORTEST_PART = 3;
  const SHORT_WORD = 6;
  const LONG_WORD = 11;
  // Letters that lie side by side on a keyboard, or sound alike.
  const CONFUSED = "qwertzuiop tyu asdfghjkl yxcvbnm dt ck gk sz zc fv vw iy bp ae";
  const AREA = /^s?(?:flache|raum)/;
  const JOINT = /^(?:e[nrs]?|[ns])/;

  class Lexicon {
    /**
     * `spellings` are the words of the index and of the vocabulary.
     * `names` are the words that stand elsewhere than in running text; only those mend a typo.
     */
    constructor(spellings, names, distinct) {
      this.names = names;
      this.dictionary = new globalThis.MiniSearch({ fields: ["text"] });
      this.dictionary.add({ id: 0, text: [...names].join(" ") });
      this.distinct = distinct;
      // One text is searched many times faster than each of its words.
      this.text = ` ${spellings.join(" ")} `;
      this.families = new Map();
      for (const word of spellings) {
        const stem = this.stem(word);
        this.families.set(stem, [...(this.families.get(stem) ?? []), word]);
      }
    }

    stem(word) {
      return search.words.stem(word, this.distinct);
    }

    knows(word) {
      return this.families.has(this.stem(word));
    }

    isOnlyInProse(word) {
      const family = this.families.get(this.stem(word));
      return family !== undefined && !family.some((form) => this.names.has(form));
    }

    /** The word itself and its inflections, each with the quality of the match. */
    whole(word) {
      const family = this.families.get(this.stem(word)) ?? [];
      return new Map(
        family.map((form) => [form, form === word ? QUALITY.same : QUALITY.inflected]),
      );
    }

    /** The same, and the compounds that hold the word or that it is the beginning of. */
    forms(word) {
      const forms = this.whole(word);
      const stem = this.stem(word);
      const isKnown = forms.size > 0;
      const isCode = search.words.hasDigit(word) || word.length < SHORTEST_PART;
      for (const other of this.containing(isCode ? ` ${stem}` : stem)) {
        if (forms.has(other)) continue;
        const quality = isCode
          ? codeQuality(word, other)
          : this.partQuality({ word, stem, isKnown }, other);
        if (quality) forms.set(other, quality);
      }
      return forms;
    }

    containing(part) {
      const words = [];
      for (let at = this.text.indexOf(part); at >= 0;) {
        const end = this.text.indexOf(" ", at + 1);
        words.push(this.text.slice(this.text.lastIndexOf(" ", at) + 1, end));
        at = this.text.indexOf(part, end);
      }
      return words;
    }

    /** A word is part of another only where the rest is a word too: no Eiche in Bereich. */
    partQuality({ word, stem, isKnown }, other) {
      const before = other.lastIndexOf(stem);
      if (before >= SHORTEST_PART && this.stem(other.slice(before)) === stem) {
        const isWhole = stem.length > 3 || other.endsWith(word);
        if (stem.length > 4 || (isWhole && this.opening(other.slice(0, before))))
          return QUALITY.head;
      }
      const start = [word, stem].find((form) => other.startsWith(form));
      if (!start) return 0;
      const rest = other.slice(start.length);
      const isCompound =
        this.isPart(rest) || (rest.length > 4 && this.isPart(rest.replace(JOINT, "")));
      if (!isKnown && start === word && (!isCompound || word.length > SHORT_WORD)) {
        // A short word begins many a long one by chance: Rasen, Raseneisenerz.
        if (word.length > SHORT_WORD || 2 * word.length >= other.length) return QUALITY.begun;
        return word.length > SHORTEST_PART ? QUALITY.modifier : 0;
      }
      // Lagerflächen are a Lager as much as a Hochregallager is.
      if (stem.length > SHORTEST_PART && AREA.test(rest)) return QUALITY.head;
      const isOtherWord = ["e", "en", "er"].some(
        (end) => this.distinct.has(word + end) && other.startsWith(word + end),
      );
      return isCompound && !isOtherWord ? QUALITY.modifier : 0;
    }

    /** The word that the first part of a compound stands for: Schul, Schule; Arbeits, Arbeit. */
    opening(start) {
      return [
        start,
        start.length > SHORTEST_PART ? `${start}e` : start,
        start.replace(/s$/, ""),
      ].find((part) => this.isPart(part));
    }

    completions(word) {
      return this.dictionary.search(word, { prefix: true }).flatMap(({ terms }) => terms);
    }

    /** Whether a long word is known only as the start of a compound: Gipskarton|platte. */
    opensCompound(word) {
      if (word.length < 7) return false;
      return this.completions(word).some(
        (other) =>
          other.length > word.length + SHORTEST_PART && this.knows(other.slice(word.length)),
      );
    }

    /** The known words that a slip of the finger turns into this one; in a long word, two. */
    corrections(word, slips = 1) {
      if (word.length < (slips > 1 ? LONG_WORD : 4) || search.words.hasDigit(word)) return [];
      const swapped = search.words.swaps(word).filter((other) => this.names.has(other));
      const near = this.dictionary.search(word, { fuzzy: slips }).flatMap(({ terms }) => terms);
      return [...new Set([...swapped, ...near.filter((other) => isSlip(word, other, slips))])];
    }

    /** A word that is there as it stands or with an ending; sharing a stem is not enough. */
    isPart(part) {
      if (part.length < SHORTEST_PART) return false;
      return this.families.get(this.stem(part))?.some((form) => part.startsWith(form)) ?? false;
    }

    /** Cuts an unknown compound into as few known words as possible: Stahlbeton|decke. */
    parts(word, mostParts = 3) {
      let longer = null;
      for (let at = word.length - SHORTEST_PART; at >= SHORTEST_PART; at -= 1) {
        const [start, rest] = [word.slice(0, at), word.slice(at)];
        const first = this.opening(start);
        if (!first && this.isPart(rest) && this.opensCompound(start)) return [start, rest];
        if (!first) continue;
        if (this.isPart(rest)) return [first, rest];
        const tail = mostParts > 2 && !longer && this.parts(rest, mostParts - 1);
        if (tail) longer = [first, ...tail];
      }
      return longer;
    }
  }

  /** Another letter in a short word, or at the start, mostly makes another word: Zinn, cardboard. */
  function isSlip(word, other, slips) {
    if (other[0] !== word[0]) return slips === 1 && word.length > 5 && other.length !== word.length;
    if (other.length !== word.length) return Math.max(word.length, other.length) > 4;
    if (word.length > SHORT_WORD) return true;
    const at = [...word].findIndex((letter, place) => letter !== other[place]);
    const pairs = [word[at] + other[at], other[at] + word[at]];
    return word.length > 4 && pairs.some((pair) => CONFUSED.includes(pair));
  }

  /** E1 stands for E1.1, 6.1 for 6.1DE and FL for FL3; but C1 never for C14, nor 6.1 for 6.10. */
  function codeQuality(word, other) {
    if (!other.startsWith(word) || /^\d+$/.test(word)) return 0;
    const rest = other.slice(word.length);
    const pattern = search.words.hasDigit(word) ? /^(?:\.\d.*|[a-z]{1,2})$/ : /^\d(?:\.\d)?$/;
    return pattern.test(rest) ? QUALITY.code : 0;
  }

  search.Lexicon = Lexicon;
})();
