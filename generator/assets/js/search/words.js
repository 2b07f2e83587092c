// Turns text into comparable words. The index and the query both pass through here.
(() => {
  "use strict";

  const SPELLED = {
    ß: "ss",
    α: " alpha",
    γ: " gamma",
    φ: " phi",
    ψ: " psi",
    μ: " mu",
    λ: " lambda",
    ρ: " rho",
  };
  const UNIT = "(?:mm|cm|m[23]?|kn|kg|t)\\b";
  // "FL 3", "GL 24h" and "C 5" are codes, but "a 5 cm screed" holds none.
  const SPACED_CODE = new RegExp(
    `\\b(fl|hc|gl|lc|slw|uic|psi|[a-gt])[ -](?=\\d)(?![\\d.]+ ?${UNIT})`,
    "g",
  );
  const NUMBER_WITH_UNIT = new RegExp(`\\b([\\d.]+)(?=${UNIT})`, "g");
  // Numbers of tables and clauses stay whole, and so does a concrete's class: C30/37 is not C30.
  const WORD = /c\d\d\/\d\d+|(?:na\.)?(?:[ab]\.)?[a-z]*\d[a-z\d]*(?:[.-]\d[a-z\d]*)*|[a-z]+/g;
  // "Nicht begehbar" is one word, so that "begehbar" does not find it.
  const NEGATED =
    /\b(?:nicht|not|non)[ -](?=[a-z]{3,}(?:bar|lich|end|t|ed|ble|ing)(?:e[mnrs]?)?\b)/g;
  const ENDING = /(?<=...)(?:e|er|(?<=[elr])n|(?<=....|[^aeiou])s)$/;

  /** Lower case without accents, so that ü, ue and u are one, as are ß and ss. */
  function fold(text) {
    return text
      .normalize("NFKD")
      .toLowerCase()
      .replace(/[\u0300-\u036f\u00ad_]/g, "")
      .replace(/[ßαγφψμλρ]/g, (letter) => SPELLED[letter])
      .replace(/([aou])e/g, "$1");
  }

  function split(text) {
    const plain = fold(text)
      .replace(/\b(?:z\. ?b|e\.g)\./g, " ")
      .replace(/(?<=\d),(?=\d)/g, ".")
      .replace(/\bna[ .]?a[ .]?(?=\d)/g, "na.a.")
      .replace(/(?<=\d) de\b/g, "de")
      .replace(/\balpha (?=[an]\b)/g, "alpha")
      .replace(/\bgamma (?=[gq]\b)/g, "gamma")
      .replace(/(?<![\w.-])([eisuxz]|it)-(?=[a-z]{3})/g, "$1")
      .replace(/\bkat\b\.?/g, "kategorie")
      .replace(NEGATED, "un")
      .replace(SPACED_CODE, "$1")
      .replace(NUMBER_WITH_UNIT, "$1 ")
      .replace(/ph/g, "f");
    // A density of 1.80 is 1.8, whereas Table 6.10 is not Table 6.1.
    return (plain.match(WORD) ?? []).map((word) => (/^[0-2]\.\d+$/.test(word) ? `${+word}` : word));
  }

  const hasDigit = (word) => /\d/.test(word);

  /** Strips the endings of German and English plurals and cases, but stops at a `distinct` word. */
  function stem(word, distinct) {
    if (hasDigit(word)) return word;
    let rest = word.replace(/(?<=....)ies$/, (ending) => (word.endsWith("kies") ? ending : "y"));
    while (!distinct.has(rest) && ENDING.test(rest)) rest = rest.replace(ENDING, "");
    return rest;
  }

  /** Each spelling that two swapped neighbours make of a word. */
  function swaps(word) {
    return Array.from(
      word.slice(1),
      (next, at) => word.slice(0, at) + next + word[at] + word.slice(at + 2),
    );
  }

  (globalThis.Lastannahmen.search ??= {}).words = { split, stem, swaps, hasDigit };
})();
