// Knows every word of the index, and which of them a typed word may stand for.
(() => {
  "use strict";

  const search = (globalThis.Lastannahmen.search ??= {});

  // A compound's last part says what the thing is (Normalbeton is Beton), so it counts most.
  const QUALITY = { same: 1, inflected: 0.96, code: 0.85, begun: 0.75, head: 0.72, modifier: 0.55 };
  const SHORTEST_PART = 3;
  const JOINT = /^(?:s|e?n|e|er|es)?$/;

  class Lexicon {
    /**
     * `index` is the MiniSearch index; `spellings` are its words and those of the vocabulary.
     * `names` are those of them that stand elsewhere than in running text.
     */
    constructor(index, spellings, names, distinct) {
      this.names = names;
      this.index = index;
      this.distinct = distinct;
      this.spellings = spellings;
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
      for (const other of this.spellings) {
        if (!other.includes(stem) || forms.has(other)) continue;
        const quality = isCode
          ? codeQuality(word, other)
          : this.partQuality({ word, stem, isKnown }, other);
        if (quality) forms.set(other, quality);
      }
      return forms;
    }

    partQuality({ word, stem, isKnown }, other) {
      const before = other.lastIndexOf(stem);
      if (before >= SHORTEST_PART && this.stem(other.slice(before)) === stem) {
        // A short ending may be chance (Bereich, Eiche), unless what comes before it is a word too.
        const isLong = stem.length > (isKnown ? 3 : 4);
        if (isLong || (other.endsWith(word) && this.knows(other.slice(0, before))))
          return QUALITY.head;
      }
      if (!isKnown) return other.startsWith(word) ? QUALITY.begun : 0;
      const at = stem.length > 4 ? other.indexOf(stem) : other.indexOf(word);
      const isPlaced = at === 0 || (at >= SHORTEST_PART && stem.length > 4);
      const goesOn = other.length - at - stem.length >= SHORTEST_PART;
      const isOtherWord = ["e", "en", "er"].some(
        (end) => this.distinct.has(word + end) && other.startsWith(word + end),
      );
      return isPlaced && goesOn && !isOtherWord ? QUALITY.modifier : 0;
    }

    /** Whether a long word is known only as the start of a compound: Gipskarton|platte. */
    opensCompound(word) {
      if (word.length < 7) return false;
      const found = this.index.search(word, { prefix: true }).flatMap((result) => result.terms);
      return found.some(
        (other) =>
          other.length > word.length + SHORTEST_PART && this.knows(other.slice(word.length)),
      );
    }

    /** The known words that one slip of the finger turns into this one. */
    corrections(word, extra) {
      if (word.length < 4 || search.words.hasDigit(word)) return [];
      const swapped = search.words.swaps(word).filter((other) => this.spellings.has(other));
      const found = this.index.search(word, { fuzzy: 1 }).flatMap((result) => result.terms);
      const near = [
        ...found,
        ...extra.search(word, { fuzzy: 1 }).flatMap((result) => result.terms),
      ];
      // Another letter in a short word, or at the start, mostly makes another word: Zinn, cardboard.
      const isSlip = (other) =>
        other[0] === word[0]
          ? Math.max(word.length, other.length) > 4
          : word.length > 5 && other.length !== word.length;
      return [...new Set([...swapped, ...near.filter(isSlip)])];
    }

    /** A word that is there as it stands or with an ending; sharing a stem is not enough. */
    isPart(part) {
      return (
        part.length >= SHORTEST_PART &&
        [...this.whole(part).keys()].some((form) => part.startsWith(form))
      );
    }

    /** Cuts an unknown compound into as few known words as possible: Stahlbeton|decke. */
    parts(word, mostParts = 3) {
      const isPart = (part) => this.isPart(part);
      let longer = null;
      for (let at = word.length - SHORTEST_PART; at >= SHORTEST_PART; at -= 1) {
        const [start, rest] = [word.slice(0, at), word.slice(at)];
        const first = [start, `${start}e`, start.replace(/s$/, "")].find(isPart);
        if (!first && isPart(rest) && this.opensCompound(start)) return [start, rest];
        if (!first) continue;
        if (isPart(rest)) return [first, rest];
        const tail =
          mostParts > 2 && !longer && !JOINT.test(rest) && this.parts(rest, mostParts - 1);
        if (tail) longer = [first, ...tail];
      }
      return longer;
    }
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
