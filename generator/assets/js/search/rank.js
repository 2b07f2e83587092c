// Chooses among the hits, puts them in order, and folds the same row of other editions into one.
(() => {
  "use strict";

  const search = (globalThis.Lastannahmen.search ??= {});

  const KIND_WEIGHT = {
    row: 1,
    note: 1,
    calculator: 1,
    clause: 0.9,
    table: 0.85,
    term: 0.85,
    page: 0.85,
  };
  const OTHER_QUANTITY = 0.45;
  const NOT_A_STANDARD = 0.85;
  const AS_WELL = 0.9;
  const BELOW_STANDARD = 0.98;
  // These rows name uses too, but whoever types a use alone wants the load on its floor.
  const TOPIC_WEIGHT = { general: 0.7, railings: 0.85 };
  const OTHER_TOPIC = 0.6;
  const USUAL = 1.07;
  const UNUSUAL = 0.9;
  const WITHOUT_NUMBER = { material: 0.8, use: 0.62 };
  // In "Estrich Wohnzimmer" the room only says where the material lies.
  const MATERIAL_IN_A_PLACE = 1.15;
  const OTHER_THICKNESS = 0.85;
  // Of two uses that a query names equally, the heavier is the safer answer: "Keller Archiv".
  const PER_LOAD = 0.01;
  // Shares of the best score: below NOISE a hit is dropped, from STRONG on it is as good as any.
  const NOISE = 0.47;
  const STRONG = 0.75;
  // By this much another kind of hit must beat the best row to go before it.
  const CLEARLY_BETTER = 1.1;
  const MOST_SIMILAR = 12;

  const isRow = (hit) => hit.entry.kind === "row";
  const isUse = (hit) => isRow(hit) && !search.match.isMaterial(hit.entry);
  const byScore = (a, b) => b.score - a.score || a.position - b.position;
  const bestOf = (hits) =>
    hits.reduce((best, hit) => (hit.score > best.score ? hit : best), hits[0]);
  const covers = (hit, other) => other.kept.every((term) => hit.kept.includes(term));

  function rowStanding({ entry, kept, lost }, { quantity, measures }) {
    const isMaterial = search.match.isMaterial(entry);
    const wantsUse = quantity === "imposed" || quantity === "capacity";
    const isPartial = lost.length > 0;
    return (
      (isMaterial && wantsUse ? OTHER_QUANTITY : 1) *
      (isMaterial && isPartial ? MATERIAL_IN_A_PLACE : 1) *
      (isPartial || kept.length > 1 ? 1 + PER_LOAD * (entry.load ?? 0) : 1) *
      (search.layers.isForOtherThickness(entry, measures) ? OTHER_THICKNESS : 1) *
      (kept.some((term) => term.traits.has("leading")) ? 1 : (TOPIC_WEIGHT[entry.topic] ?? 1)) *
      (entry.numeric === false ? WITHOUT_NUMBER[isMaterial ? "material" : "use"] : 1)
    );
  }

  function standing(hit, query) {
    const { entry } = hit;
    const isOtherTopic =
      query.topics.length &&
      entry.topic &&
      !query.topics.includes(entry.topic) &&
      !hit.kept.some((term) => term.topic);
    return (
      KIND_WEIGHT[entry.kind] *
      (isRow(hit) ? rowStanding(hit, query) : 1) *
      (isOtherTopic ? OTHER_TOPIC : 1) *
      (entry.usual ? USUAL : 1) *
      (entry.unusual ? UNUSUAL : 1) *
      (entry.secondary && !entry.typical ? NOT_A_STANDARD : 1)
    );
  }

  /** A typical weight goes below the standard's figures that the same words name as well. */
  function yieldToStandard(rows) {
    const standard = rows.filter(
      ({ entry }) => entry.numeric && !entry.unusual && !entry.secondary && !entry.outdated,
    );
    for (const hit of rows.filter(({ entry }) => entry.typical)) {
      const rivals = standard.filter((row) => covers(row, hit) && row.fit >= hit.fit * AS_WELL);
      if (rivals.length) hit.score = Math.min(hit.score, bestOf(rivals).score) * BELOW_STANDARD;
    }
  }

  /** What holds today comes first, unless an edition is `chosen`. Typical weights serve in any. */
  function editionRank({ editions, outdated = 0, typical }, chosen) {
    return chosen && (typical || editions?.includes(chosen)) ? -1 : outdated;
  }

  /** Editions keep their order, unless the leading one has only far-fetched hits to offer. */
  function byEdition(hits, edition) {
    const best = bestOf(hits)?.score;
    const rank = (hit) => editionRank(hit.entry, edition);
    // Every use has its row in every edition, but some materials are only in one.
    const isStrong = (hit) => hit.score >= best * (isUse(hit) ? NOISE : STRONG);
    const leading = Math.min(...hits.filter(isStrong).map(rank));
    for (const hit of hits) hit.tier = isStrong(hit) && rank(hit) === leading ? -2 : rank(hit);
    return hits.sort((a, b) => a.tier - b.tier || byScore(a, b));
  }

  /** A hit goes into the `folded` of the first one that is the same thing in another edition. */
  function fold(hits, edition) {
    const shown = [];
    const hosts = new Map();
    for (const hit of hits) {
      const rank = editionRank(hit.entry, edition);
      const host = (hit.entry.same ?? [])
        .map((id) => hosts.get(id))
        .filter((other) => other && editionRank(other.entry, edition) < rank)
        .sort((a, b) => shown.indexOf(a) - shown.indexOf(b))[0];
      if (host) (host.folded ??= []).push(hit.entry);
      else shown.push(hit);
      hosts.set(hit.entry.id, host ?? hit);
    }
    return shown;
  }

  /**
   * The note that a thing is not held, if the query is about that thing. It is not where a row has
   * those words and more ("tin roof"), or where it names a material first ("Fliesen im Technikraum").
   */
  function leadingNote(notes, rows, { quantity }) {
    const row = bestOf(rows);
    const isOutdone = (note) => {
      if (note.entry.room && quantity === "weight" && row) return true;
      const reach = (hit) => hit.matches.find((m) => m.isFirm && m.term === note.kept[0])?.reach;
      const least = note.kept[0].correction ? 0 : reach(note);
      if (rows.some((other) => reach(other) > least)) return true;
      if (!row || !search.match.isMaterial(row.entry)) return false;
      const isApart = !row.kept.some((term) => note.kept.includes(term));
      return isApart && row.score >= row.fit * STRONG && (note.entry.room || note.kept[0].isAside);
    };
    return bestOf(notes.filter((note) => !isOutdone(note)));
  }

  /** The rows that the query names, without those that answer only a part of what another does. */
  function namedRows(rows, note) {
    const isBesideNote = (row) =>
      !note ||
      (note.entry.beside &&
        !search.match.isMaterial(row.entry) &&
        !row.kept.some((term) => note.kept.includes(term)));
    const fitting = rows.filter(isBesideNote);
    const best = bestOf(fitting);
    const isLesser = (row) =>
      row.lost.length > best.lost.length &&
      covers(best, row) &&
      !(isUse(row) && row.entry.outdated < best.entry.outdated);
    return fitting.filter((row) => row.score >= best.score * NOISE && !isLesser(row));
  }

  /** Each kind together, the kind with the best hit first. */
  function byKind(hits, arrange) {
    const kinds = [...new Set([...hits].sort(byScore).map((hit) => hit.entry.kind))];
    return kinds.flatMap((kind) => arrange(hits.filter((hit) => hit.entry.kind === kind)));
  }

  /**
   * The hits in their parts: those that `lead`, the `rows` that the query names, `others` such as
   * calculators and rules, rows that hold only `elsewhere`, in other editions, and, where it names no row, the rows that are only `similar`.
   */
  function order(hits, query, edition) {
    for (const hit of hits) hit.score = hit.fit * standing(hit, query);
    yieldToStandard(hits.filter((hit) => isRow(hit) && hit.isFirm));
    const arrange = (some) => fold(byEdition(some, edition), edition);
    const firm = (kind) => hits.filter((hit) => hit.isFirm && hit.entry.kind === kind);
    const note = leadingNote(firm("note"), firm("row"), query);
    const named = arrange(namedRows(firm("row"), note));
    const isElsewhere = (hit) =>
      editionRank(hit.entry, edition) > Math.max(0, editionRank(named[0].entry, edition));
    const rows = named.filter((hit) => !isElsewhere(hit));
    const fitting = hits.filter(
      (hit) => !isRow(hit) && hit.entry.kind !== "note" && (hit.isFirm || hit.isComplete),
    );
    const best = bestOf([...rows, ...fitting, ...(note ? [note] : [])])?.score;
    const others = byKind(
      fitting.filter((hit) => hit.score >= best * NOISE),
      arrange,
    );
    const toBeat =
      Math.max(...rows.map((row) => (row.entry.numeric ? row.fit : row.score))) * CLEARLY_BETTER;
    const isBetter = (hit) =>
      hit.isFirm && hit.entry.kind !== "table" && rows.length > 0 && hit.score > toBeat;
    const byNumber = others.filter((hit) => hit.byNumber);
    const lifted = byNumber.length ? byNumber : others.slice(0, 1).filter(isBetter);
    const similar = hits.filter((hit) => isRow(hit) && (hit.kept.length || hit.isComplete));
    return {
      lead: note ? [note] : lifted,
      rows,
      elsewhere: named.filter(isElsewhere),
      others: others.filter((hit) => note || !lifted.includes(hit)),
      similar: rows.length ? [] : arrange(similar).slice(0, MOST_SIMILAR),
    };
  }

  search.rank = { order };
})();
