// Which item takes a value from which. Python computes; the page only needs to know what to send.
(function () {
  "use strict";

  const { sheet } = window.Lastannahmen;

  const linksOf = (item) => Object.values(item.inputs ?? {}).filter((v) => typeof v === "object");
  const sourcesOf = (item) => [...new Set(linksOf(item).flatMap((link) => link.from ?? []))];

  // A set's iterator also visits what is added on the way.
  function reach(ids, next) {
    const found = new Set(ids);
    for (const id of found) for (const other of next(id)) found.add(other);
    return found;
  }

  /** The ids of the items that take a value from any of these, however indirectly. */
  function dependents(ids, items) {
    const takers = new Map();
    for (const item of items)
      for (const source of sourcesOf(item)) {
        if (!takers.has(source)) takers.set(source, []);
        takers.get(source).push(item.id);
      }
    const next = (id) => takers.get(id) ?? [];
    return reach(ids.flatMap(next), next);
  }

  /** What Python needs in order to compute some items: they come first, then all their sources. */
  function part(ids) {
    const { items, site, working } = sheet.store.current;
    const byId = new Map(items.map((item) => [item.id, item]));
    const numbers = new Map(sheet.numbered({ items }).map(({ id }, index) => [id, index + 1]));
    const needed = [...reach(ids, (id) => sourcesOf(byId.get(id) ?? {}))].filter((id) =>
      byId.has(id),
    );
    return {
      items: needed.map((id) => byId.get(id)),
      numbers: needed.map((id) => numbers.get(id) ?? 0),
      site,
      working,
    };
  }

  /** The facts of the site that bear on an item, whether it takes them or departs from them. */
  function factsFor(item, site) {
    const keys = [sheet.rules.siteKeys[item.calculator], linksOf(item).map((link) => link.site)];
    return keys.flat().map((key) => site[key]);
  }

  /**
   * Another sheet's items, fit to join those on this site: under new ids, with their links. Where
   * the two sites differ, an item keeps the value that it had.
   */
  function transplanted({ items, site: theirs }, ours) {
    const ids = new Map();
    const renamed = (id) => ids.get(id) ?? ids.set(id, sheet.store.newId()).get(id);
    function moved(input) {
      if (input.from) return { ...input, from: renamed(input.from) };
      const [own, other] = [theirs[input.site], ours[input.site]];
      return own && own !== other ? own : input;
    }
    return items.map((item) => {
      const inputs = Object.entries(item.inputs ?? {}).map(([name, input]) => [name, moved(input)]);
      return { ...item, id: renamed(item.id), inputs: item.inputs && Object.fromEntries(inputs) };
    });
  }

  sheet.links = { linksOf, sourcesOf, dependents, part, factsFor, transplanted };
})();
