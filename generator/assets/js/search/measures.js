// Reads the quantities in a query, and masonry as drawings write it: "6 cm", "3,5 t", "KS 12-1,4".
(() => {
  "use strict";

  const search = (globalThis.Lastannahmen.search ??= {});

  const NUMBER = String.raw`(?<![\p{L}\d.,])(\d+(?:[.,]\d+)*)`;
  const PER = String.raw` ?(?:/|pro|je|per) ?`;
  const SQUARE = String.raw`m\^?2|qm|quadratmetern?|sqm|sq ?m|square met(?:re|er)s?`;
  const CUBIC = String.raw`m\^?3|cbm|kubikmetern?|cubic met(?:re|er)s?`;
  const METRE = "m|metern?|metres?|meters|lfm";
  const END = String.raw`(?![\p{L}\d])`;
  const pattern = (source) => new RegExp(source, "gu");

  // What a load may be given in, and how many kN that is. As in the standard, 100 kg weigh 1 kN.
  const LOADS = [
    ["kN", "kn|kilonewton", 1],
    ["MN", "mn", 1000],
    ["daN", "dan", 0.01],
    ["N", "n|newton", 0.001],
    ["kg", "kg|kilo(?:gramm?s?)?", 0.01],
    ["kp", "kp|kilopond", 0.01],
    ["Mp", "mp", 10],
    ["t", "t|to|tonnen?|tonnes|tons?|tonner", 10],
  ];
  const PSF = 0.04788;
  const EXTENTS = [
    ["/m²", SQUARE],
    ["/m³", CUBIC],
    ["/m", METRE],
  ];
  const UNITS = [
    ...LOADS.flatMap(([unit, spelled, factor]) =>
      EXTENTS.map(([per, extent]) => [
        unit + per,
        `(?:${spelled})${PER}(?:${extent})`,
        factor,
        per,
      ]),
    ),
    ["kPa", "kpa", 1, "/m²"],
    ["N/mm²", `n${PER}mm2|mpa`, 1000, "/m²"],
    ["psf", "psf", PSF, "/m²"],
    ...LOADS.map((load) => [...load, ""]),
  ].map(([unit, spelled, factor, per]) => ({ unit, spelled, factor, per }));
  const AMOUNT = pattern(`${NUMBER}[ -]?(?:${UNITS.map((u) => `(${u.spelled})`).join("|")})${END}`);
  const CENTIMETRES = { mm: 0.1, millimeter: 0.1, cm: 1, zentimeter: 1, inch: 2.54, inches: 2.54 };
  const SMALL = Object.keys(CENTIMETRES).join("|");

  // With these words, a board's thickness is that of one of two, or of three.
  const LAYERS = [
    /(?:\b2|zwei|two)[ -]?(?:lag|layer)|doppel(?:t|lagig)|double.layer/,
    /(?:\b3|drei|three)[ -]?(?:lagig|lagen|layers)/,
  ];
  const THICKEST_BOARD = 2.5;

  const MASONRY_UNITS = [
    [String.raw`ks(?:[ -]?(?:l|r|p|xl|pe|re|e|v[bm]|lr)(?!\p{L}))*`, "kalksandstein"],
    ["pp[we]?|pb", "porenbetonstein"],
    ["[lpvk]?hlz[abw]?", "hochlochziegel"],
    ["[vk]?mz", "vollziegel"],
    ["hbl|vbl", "leichtbetonstein"],
    ["hbn|vbn|vn", "betonsteinmauerwerk"],
  ];
  // Only in capitals, since "gk" is a load and "ca" is "circa".
  const SHORTHAND = { GK: "Gipskarton", CA: "Calciumsulfatestrich" };
  const WALL_THICKNESSES = [11.5, 17.5, 24, 30, 36.5, 42.5, 49];
  const MASONRY_WORD = new RegExp(
    String.raw`\S*(?:mauer(?:werk|stein|ziegel)|kalksandstein|(?<!dach)ziegel|backstein|klinker|` +
      String.raw`poroton|ytong|(?:poren|gas)betonstein|brick|blockwork|masonry)\S*`,
    "gu",
  );

  // A panel's plies, a screed's strength, a brick's format, and the 1 of "what does 1 m³ weigh".
  const NO_MEASURE = pattern(
    String.raw`\b[4-9][ -]?ply\b|\bc\d\d[ -]+f\d+|[ -]\d{1,2} ?df\b|(?<![\d.,])1 ?(?:${CUBIC}|${SQUARE})${END}`,
  );

  /** "1.500" is 1500 to a German, "1,500" to an English reader. Any other mark is decimal. */
  function numberOf(typed, lang) {
    const grouped = lang === "de" ? /^[1-9]\d{0,2}(\.\d{3})+(,|$)/ : /^[1-9]\d{0,2}(,\d{3})+(\.|$)/;
    const plain = grouped.test(typed) ? typed.replaceAll(lang === "de" ? "." : ",", "") : typed;
    return Number(plain.replace(",", "."));
  }

  /** The text that is left to read. What has been taken cannot be read as something else. */
  class Rest {
    constructor(text, lang) {
      Object.assign(this, { text, lang });
    }

    /** The groups of each match, with the first as a number. */
    take(source) {
      const found = [];
      this.text = this.text.replace(source.source ? source : pattern(source), (_, ...groups) => {
        found.push([numberOf(groups[0], this.lang), ...groups.slice(1, -2)]);
        return " ";
      });
      return found.filter(([number]) => Number.isFinite(number));
    }

    numbers(source) {
      return this.take(source).map(([number]) => number);
    }
  }

  const sole = (values) => (new Set(values).size === 1 ? values[0] : undefined);

  function amountsIn(rest) {
    return rest.take(AMOUNT).map(([number, ...spellings]) => {
      const { unit, factor, per } = UNITS[spellings.findIndex(Boolean)];
      return { number, unit, per, load: Number((number * factor).toPrecision(12)) };
    });
  }

  /** A section (10/20 cm) and a spacing (e = 62,5 cm) are no thickness; 2 × 12,5 mm is one. */
  function thicknessesIn(rest) {
    const plies = rest
      .take(String.raw`(?<![\d.,])([1-4]) ?[x×*] ?(\d+(?:[.,]\d+)?) ?mm${END}`)
      .map(([count, each]) => (count * numberOf(each, rest.lang)) / 10);
    rest.take(
      String.raw`${NUMBER}(?: ?(?:${SMALL}))?(?: ?[x×*/] ?[\d.,]+)+ ?(?:${SMALL}|m)?${END}`,
    );
    rest.take(String.raw`(?:\b[abe] ?=|abstand|alle|spacing|@) ?${NUMBER} ?(?:${SMALL})?`);
    rest.take(String.raw`${NUMBER} ?(?:${SMALL}) (?:breit|lang|abstand|wide|long|centres|c/c)`);
    const count = LAYERS.findIndex((words) => words.test(rest.text)) + 2;
    const single = rest
      .take(`${NUMBER}[ -]?(${SMALL})${END}`)
      .map(([number, unit]) => number * CENTIMETRES[unit])
      .map((cm) => (cm <= THICKEST_BOARD ? count * cm : cm));
    return [...plies, ...single];
  }

  /** Puts the kind of unit in place of its designation, and leaves out its strength class. */
  function spellOutMasonry(text) {
    const strength = String.raw`(?:[ -]?(?:[2468]|1[026]|2[08]|36)(?![\d.,]| ?(?:[cm]m|er)))?`;
    return MASONRY_UNITS.reduce(
      (spelled, [designation, name]) =>
        spelled.replace(
          pattern(String.raw`(?<![\p{L}\d])(?:${designation})(?!\p{L})${strength}[-/]?`),
          `${name} `,
        ),
      text,
    ).replace(/(?<![\d.,])\d{1,2} ?[-/] ?(?=[0-2][.,]\d)/g, " ");
  }

  /**
   * Gives the `text` for the search by words, and the measures that the query holds, each only if
   * it is the only one of its kind. Lengths are in m, but a `thickness` is in cm. A `nominal`
   * thickness has no unit ("24er"), which means centimetres only for walls and slabs.
   */
  function read(typed, lang) {
    const lowered = typed
      .replace(/\b(?:GK|CA)\b/g, (short) => SHORTHAND[short])
      .normalize("NFKC")
      .toLowerCase()
      .replace(/[–−]/g, "-")
      .replace(NO_MEASURE, " ");
    const text = spellOutMasonry(
      lowered.replace(/\bslz/, "schneelastzone ").replace(/\bwz/, "windzone "),
    );
    const [zoned, zone] = text.match(/(?<=zone) *([1-4]a?|i{1,3}|iv)(?![\p{L}\d]|[.,]\d)/u) ?? [];
    const rest = new Rest(zoned ? text.replace(`zone${zoned}`, "zone") : text, lang);
    const classes = rest.numbers(`${NUMBER} ?(?:kg/dm3|g/cm3)`);
    const amounts = amountsIn(rest);
    const areas = rest.numbers(`${NUMBER} ?(?:${SQUARE})${END}`);
    const thicknesses = thicknessesIn(rest);
    const altitudes = rest.numbers(
      String.raw`${NUMBER} ?(?:(?:${METRE}) ?)?(?:ü(?:ber|\.)? ?(?:nh?n|m\b|d)|nh?n|a\.?s\.?l|above sea|höhenmeter)`,
    );
    const lengths = rest.numbers(`${NUMBER} ?(?:${METRE})${END}`);
    const pitches = rest.numbers(`${NUMBER} ?(?:°|grad|deg)`);
    const storeys = rest.numbers(
      String.raw`(?<![\p{L}\d.,])(\d+)[ -]?(?:(?:voll)?geschoss(?:e|ig)|etagen|stockwerke|stöckig|stor(?:ey|ies)|floors)`,
    );
    const bare = rest.numbers(String.raw`(?<!\p{L}\.|\d/)${NUMBER}(?:er)?(?![\p{L}\d]|[.,-]\d)`);
    const isOfDensity = /rohdichte|density/.test(text);
    const densities = [
      ...classes,
      ...bare.filter((kg) => kg >= 300 && kg <= 2400 && isOfDensity).map((kg) => kg / 1000),
      ...bare.filter((number) => number > 0.25 && number < 3 && /\d[.,]\d/.test(text)),
      ...amounts.filter(({ unit }) => unit === "kg/m³").map(({ number }) => number / 1000),
    ];
    const density = sole(densities);
    const isMasonry = text.search(MASONRY_WORD) >= 0;
    const isStated = /\b[dh] ?= ?\d|\der\b/.test(text);
    const nominal = bare
      .map((number) => (number >= 100 && !isOfDensity ? number / 10 : number))
      .filter((cm) =>
        isMasonry && !isStated ? WALL_THICKNESSES.includes(cm) : cm >= 8 && cm <= 60,
      );
    const length = sole(lengths);
    const amount = amounts.length === 1 ? amounts[0] : undefined;
    return {
      // The table goes by density alone, whatever the units are made of.
      text: density && isMasonry ? text.replace(MASONRY_WORD, "mauerwerk") : text,
      zone: zone && `${["i", "ii", "iii", "iv"].indexOf(zone) + 1 || zone}`,
      amount,
      weight: amount?.per === "" ? amount.load : undefined,
      area: sole(areas),
      thickness: thicknesses.length ? sole(thicknesses) : length < 1 ? length * 100 : undefined,
      nominal: thicknesses.length ? undefined : sole(nominal),
      altitude: sole(altitudes),
      lengths,
      bare,
      pitch: sole(pitches),
      storeys: sole(storeys),
      density,
    };
  }

  const formats = {};

  /** As the calculators write a number: rounded half up, without separators for thousands. */
  function write(number, lang, least = 0, most = Math.max(least, 4)) {
    const key = `${lang} ${least} ${most}`;
    const digits = { minimumFractionDigits: least, maximumFractionDigits: most };
    formats[key] ??= new Intl.NumberFormat(lang, { ...digits, useGrouping: false });
    return formats[key].format(number.toPrecision(12));
  }

  search.measures = { read, write, PSF };
})();
