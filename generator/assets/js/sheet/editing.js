// What a reader does to the items and to the site on the sheet's page.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  const { sheet } = site;
  const root = document.querySelector("[data-sheet]");

  const indexOf = (items, id) => items.findIndex((item) => item.id === id);

  function set(id, entries, step) {
    return sheet.history.change(
      ({ items }) => Object.assign(items[indexOf(items, id)] ?? {}, structuredClone(entries)),
      step,
    );
  }

  async function move(id, step) {
    await sheet.history.change(({ items }) => {
      const from = indexOf(items, id);
      if (from >= 0 && items[from + step]) items.splice(from + step, 0, ...items.splice(from, 1));
    });
    const { current, numberOf } = sheet.store;
    const place = { number: numberOf(id), count: sheet.numbered(current).length };
    const spoken = site.text(place.number ? "sheet.moved" : "sheet.heading_moved", place);
    root.querySelector("[data-sheet-spoken]").textContent = spoken;
    document.activeElement.scrollIntoView({ block: "nearest" });
  }

  async function remove(id) {
    const before = sheet.store.current.items;
    const count = sheet.links.dependents([id], before).size;
    const message = site.text(count ? "sheet.removed_source" : "sheet.removed", { count });
    const edit = (target) => (target.items = target.items.filter((item) => item.id !== id));
    await sheet.history.change(edit, { message });
    const { items } = sheet.store.current;
    const neighbour = items[indexOf(before, id)] ?? items.at(-1);
    if (neighbour) sheet.items.focus(neighbour.id, '[data-item-command="remove"]');
    else root.querySelector('[data-page-command="open"]').focus();
  }

  /** The copy takes its values from the same sources. What took from the original still does. */
  async function duplicate(id) {
    const copy = { ...sheet.store.itemOf(id), id: sheet.store.newId() };
    await sheet.inserting.insert(copy, id);
    sheet.items.focus(copy.id, "input");
  }

  /** Makes today's results the ones to compare with: those of one item, or of all. */
  async function accept(only) {
    await sheet.whenReady();
    const chosen = sheet.store.current.items.filter(({ id }) => !only || id === only);
    const found = new Map(chosen.map((item) => [item.id, sheet.items.replyFor(item).results]));
    if (only) sheet.items.focus(only, "input");
    function edit({ items }) {
      for (const item of items) if (found.get(item.id)) item.results = found.get(item.id);
    }
    await sheet.history.change(edit, { message: site.text("sheet.accepted") });
  }

  async function copyItem(id) {
    await sheet.whenReady();
    sheet.copy([sheet.items.replyFor({ id }).copy]);
  }

  // The same use has another code in another edition, so the items that follow are translated.
  async function carried(key, edition) {
    const { items, site: place } = sheet.store.current;
    const following = items.filter((item) => item.inputs?.edition?.site === key);
    if (!place[key] || following.length === 0) return {};
    const request = { service: "sheet_editor", task: "carry", lang: site.lang, following };
    const change = { entered_for: place[key], site: { ...place, [key]: edition } };
    return (await sheet.whileBusy(site.python.call({ ...request, ...change }))).inputs;
  }

  let settingSite = Promise.resolve();

  /** One after the other, since a translation starts from the edition before. */
  function setSite(key, value) {
    async function apply(inputs) {
      function edit(target) {
        target.site[key] = value;
        for (const item of target.items)
          if (Object.hasOwn(inputs, item.id)) item.inputs = inputs[item.id];
      }
      await sheet.history.change(edit, { group: `site ${key}` });
    }
    if (!key.endsWith("edition")) return apply({});
    settingSite = settingSite.then(() => carried(key, value).then(apply, sheet.refresh));
    return settingSite;
  }

  function onKey(event) {
    const { key, target } = event;
    const id = target.closest("[data-id]")?.dataset.id;
    const step = { ArrowUp: -1, ArrowDown: 1 }[key];
    const turn = { z: event.shiftKey ? "redo" : "undo", y: "redo" }[key?.toLowerCase()];
    if (id && step && event.altKey && !target.matches("textarea, select, .la-calc *"))
      move(id, step);
    else if (turn && (event.ctrlKey || event.metaKey) && !target.matches("input, textarea"))
      sheet.history[turn]();
    else return;
    event.preventDefault();
  }

  const commands = {
    up: (id) => move(id, -1),
    down: (id) => move(id, 1),
    remove,
    duplicate,
    accept,
    copy_item: copyItem,
    edit: (id) => sheet.editor.toggle(id),
    insert: (id) => sheet.inserting.offerAfter(id),
  };
  sheet.editing = { commands, set, setSite, accept, onKey };
})();
