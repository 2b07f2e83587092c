// The load of a layer whose thickness the query gives. A test holds it to `calc` for every row.
(() => {
  "use strict";

  const search = (globalThis.Lastannahmen.search ??= {});

  const SIGNIFICANT_DIGITS = 3;
  const KILOGRAMS_PER_KN = 100;
  const MOST_DECIMALS = 6;

  function thicknessFor({ layer }, { thickness, nominal }) {
    const given = thickness ?? (layer?.massive ? nominal : undefined);
    return layer && given > 0 && given <= layer.thickest
      ? Number(given.toPrecision(12))
      : undefined;
  }

  /** A row that is a load for one stated thickness cannot be scaled to another. */
  function isForOtherThickness(entry, measures) {
    const thickness = thicknessFor(entry, measures);
    return Boolean(thickness && entry.layer.stated && entry.layer.stated !== thickness);
  }

  /** Two decimals, and more for a small load. */
  function writeLoad(load, lang) {
    const wanted = SIGNIFICANT_DIGITS - 1 - Math.floor(Math.log10(load));
    return search.measures.write(load, lang, 2, Math.max(2, Math.min(wanted, MOST_DECIMALS)));
  }

  /** What a hit gains by the thickness: its `load`, in `values`, and the `sums` that give it. */
  function weigh(entry, measures, { lang, say }) {
    const thickness = thicknessFor(entry, measures);
    if (!thickness) return {};
    const { write } = search.measures;
    const { weights, per, stated, reason } = entry.layer;
    if (isForOtherThickness(entry, measures)) {
      const text = say("other_thickness", {
        stated: write(stated, lang),
        typed: write(thickness, lang),
      });
      return { remarks: [{ kind: "caution", text }, ...entry.remarks] };
    }
    if (!weights) return stated ? {} : { sums: [say("any_thickness")] };
    const depth = per === "m" ? thickness / 100 : thickness;
    const extent = `${write(depth, lang, per === "m" ? 2 : 0, MOST_DECIMALS)} ${per}`;
    const loads = weights.map((weight) => ({
      ...weight,
      result: `${writeLoad(weight.value * depth, lang)} kN/m²`,
    }));
    const mass = `${loads[0].result} ≙ ${write(loads[0].value * depth * KILOGRAMS_PER_KN, lang, 0, 1)} kg/m²`;
    const sum = ({ label, text, result }) =>
      `${label ? `${label}: ` : ""}${text} · ${extent} = ${result}`;
    return {
      thickness,
      values: [{ label: "g_k", text: loads[0].result }],
      sums: [
        ...loads.map(sum),
        ...(/kg|kilo/.test(measures.text) ? [mass] : []),
        ...(reason ? [reason] : []),
      ],
    };
  }

  /**
   * Whether the thickness belongs to this hit. Of two materials it belongs to the one on its side
   * of a preposition ("Estrich 6 cm auf Dämmung"), and without one to neither.
   */
  function ownsThickness(hit, rows, { terms }) {
    const isOther = (row) => row.entry.layer && !row.kept.some((term) => hit.kept.includes(term));
    const others = rows.filter(isOther);
    const number = terms.find((term) => /^\d/.test(term.word));
    const isBeside = (row) => row.kept[0].isAside === number?.isAside;
    return !others.length || (hit.kept.length > 0 && isBeside(hit) && !others.some(isBeside));
  }

  search.layers = { weigh, ownsThickness, isForOtherThickness };
})();
