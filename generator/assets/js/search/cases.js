// Turns the quantities of a query into a conversion, or into a calculator's case, filled in.
(() => {
  "use strict";

  const search = (globalThis.Lastannahmen.search ??= {});

  const GROSS = /gesamt|zgg|\bgross|total|all-up/;
  const OWN = /eigengewicht|leergewicht|eigenlast|own weight|self.?weight|unladen|dead weight/;
  const LIFTING = /hub|trag|nenn|lift(?:ing|s)|capacity/;
  const SNOW_SHAPES = [
    ["gable", /sattel|gable|duo.?pitch/],
    ["single-pitch", /pult|flach|mono.?pitch|flat/],
  ];
  const WIND_ROOFS = [SNOW_SHAPES[0], ["single-pitch", /pult|mono.?pitch/]];
  const WIND_SITES = [
    ["north-sea-island", /nordseeinsel|north sea island/],
    ["coast", /küste|kueste|coast/],
  ];
  // Anything higher is no building's height, but the altitude of its site.
  const HIGHEST_BUILDING = 100;

  const chosen = (choices, text) => choices.find(([, pattern]) => pattern.test(text))?.[0];
  const isGiven = (value) => value !== undefined;

  /** The weight of a forklift may mean three things. Its lifting load gives the heaviest class. */
  function withVehicleWeights(measures) {
    const { weight, text } = measures;
    const [own, gross] = [OWN.test(text), GROSS.test(text)];
    const meant = own ? "own_weight" : gross ? "gross_weight" : "lifting_load";
    return { ...measures, [meant]: weight, isWeightNamed: own || gross || LIFTING.test(text) };
  }

  function forklift({ measures, isAbout, forklifts, say, lang }) {
    if (!measures.weight || !isAbout("forklift")) return [];
    const value = `${search.measures.write(measures.amount.number, lang)} ${measures.amount.unit}`;
    const meant = ["lifting_load", "own_weight", "gross_weight"].find((name) => measures[name]);
    return (measures.isWeightNamed ? [meant] : [meant, "gross_weight"]).map((name) => {
      const truck = forklifts.find((each) => measures.weight <= each[name])?.code;
      const outcome = truck ? say("case_least_class", { truck }) : say("case_no_class");
      return {
        id: "forklift",
        inputs: truck && name !== "gross_weight" ? { truck } : { [name]: measures.weight },
        named: [`${say(`case_${name}`, { value })} → ${outcome}`],
      };
    });
  }

  function helicopter({ measures: { weight }, isAbout }) {
    return weight && isAbout("helicopter")
      ? [{ id: "helicopter", given: { mass: weight / 10 } }]
      : [];
  }

  function snow({ measures, calculator }) {
    if (!calculator?.startsWith("snow")) return [];
    const { zone, pitch, lengths, bare, text } = measures;
    const [unmarked] = zone ? [...lengths, ...bare] : lengths.filter((m) => m > HIGHEST_BUILDING);
    const isSole = lengths.length < 2;
    const altitude =
      measures.altitude ?? (isSole ? unmarked : lengths.find((m) => m > HIGHEST_BUILDING));
    const given = { zone, altitude, pitch };
    if (!Object.values(given).some(isGiven)) return [];
    return [{ id: calculator, given, chosen: { shape: chosen(SNOW_SHAPES, text) } }];
  }

  function wind({ measures, calculator }) {
    if (!["wind", "free-wall"].includes(calculator)) return [];
    const { zone, altitude, pitch, lengths, text } = measures;
    const heights = lengths.filter((length) => length <= HIGHEST_BUILDING);
    const height = heights.length === 1 ? heights[0] : undefined;
    if (!zone && !height) return [];
    const roof = calculator === "wind" ? chosen(WIND_ROOFS, text) : undefined;
    const given = { zone, height, altitude, pitch: roof && pitch };
    return [{ id: calculator, given, chosen: { site: chosen(WIND_SITES, text), roof } }];
  }

  function partition({ measures: { amount }, isAbout }) {
    const isCase = amount?.per === "/m" && isAbout("partition");
    return isCase ? [{ id: "partition", given: { wall_load: amount.load } }] : [];
  }

  /** The first row says which calculators take it, and with which inputs. */
  function fromRow({ measures: { area, storeys, lengths, weight }, row }) {
    const from = (id, given, more = {}) =>
      row?.opens?.[id] && Object.values(given).some(isGiven)
        ? [{ id, inputs: { ...row.opens[id], ...more }, given, named: [row.code || row.title] }]
        : [];
    const height = lengths.length === 1 && !row?.thickness ? lengths[0] : undefined;
    return [
      ...from("reduction", { area, storeys }, storeys ? { member: "column" } : {}),
      ...from("car-park", { area, gross_weight: area && weight }),
      ...from("stored-goods", { height }),
    ];
  }

  /** A case that is `given` numbers and `chosen` options, as a hit on its calculator. */
  function present({ id, inputs, given = {}, chosen: options = {}, named = [] }, context) {
    const { lang, say, entry } = context;
    const calculator = entry(`calculator:${id}`);
    if (!calculator) return [];
    const write = (value) =>
      typeof value === "number" ? search.measures.write(value, lang) : value;
    const written = (values) =>
      Object.entries(values).flatMap(([name, value]) =>
        isGiven(value) ? [[name, write(value)]] : [],
      );
    const words = [
      ...named,
      ...written(given).map(([name, value]) => say(`case_input_${name}`, { value })),
      ...written(options).map(([, value]) => say(`case_option_${value}`)),
    ];
    const [page, preset] = calculator.path.split("?");
    const address = [
      ...(preset ? [preset] : []),
      ...written({ ...inputs, ...given, ...options }).map((pair) =>
        pair.map(encodeURIComponent).join("="),
      ),
    ];
    const title = `${calculator.title}: ${words.join(", ")}`;
    return [
      { ...calculator, title, path: `${page}?${address.join("&")}`, details: say("case_opens") },
    ];
  }

  /** `row` is the first row that was found; `isAbout(id)` tells whether a calculator was. */
  function cases(context) {
    return (context.topics.length ? [snow, wind] : [forklift, helicopter, partition, fromRow])
      .flatMap((read) => read(context))
      .flatMap((found) => present(found, context));
  }

  /** A load in kN as a mass, and a mass or a load in any other unit in kN. */
  function conversion({ number, unit, per, load }, text, { lang, entry }) {
    const { write } = search.measures;
    const asked = ([, , spelled]) =>
      new RegExp(String.raw`\b(?:in|to|zu) (?:${spelled})\b`).test(text);
    const targets = [
      [`kg${per}`, 100, "kg|kilo\\w*"],
      [`t${per}`, 0.1, "t|tonnen?|tonnes|tons"],
      ...(per === "/m²" ? [["psf", 1 / search.measures.PSF, "psf"]] : []),
      [`kN${per}`, 1, "kn|kpa"],
    ];
    const [target, factor] = targets.find(asked) ?? targets.at(/^k(?:N|Pa)/.test(unit) ? 0 : -1);
    const result = `${write(load * factor, lang)} ${target}`;
    return {
      ...entry("note:conversion"),
      title: `${write(number, lang)} ${unit} ≙ ${result}`,
    };
  }

  search.cases = { cases, conversion, withVehicleWeights };
})();
