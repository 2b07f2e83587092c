// What a reader does to one item on the sheet's page.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  const { sheet } = site;
  const root = document.querySelector("[data-sheet]");
  // The latest is undone first.
  const removals = [];

  const indexOf = (items, id) => items.findIndex((item) => item.id === id);
  const itemOf = (id) => sheet.store.current.items.find((item) => item.id === id);

  function set(id, entries) {
    return sheet.store.update(({ items }) =>
      Object.assign(items[indexOf(items, id)] ?? {}, entries),
    );
  }

  async function move(id, step) {
    await sheet.store.update(({ items }) => {
      const from = indexOf(items, id);
      if (from >= 0 && items[from + step]) items.splice(from + step, 0, ...items.splice(from, 1));
    });
    const place = { number: sheet.store.numberOf(id), count: sheet.store.current.items.length };
    root.querySelector("[data-sheet-spoken]").textContent = site.text("sheet.moved", place);
    document.activeElement.scrollIntoView({ block: "nearest" });
  }

  async function remove(id) {
    let removal;
    await sheet.store.update(({ items }) => {
      const index = indexOf(items, id);
      if (index >= 0) removal = { index, item: items.splice(index, 1)[0] };
    });
    if (!removal) return;
    removals.push(removal);
    const { items } = sheet.store.current;
    const neighbour = sheet.items.elementOf((items[removal.index] ?? items.at(-1))?.id);
    (
      neighbour?.querySelector('[data-item-command="remove"]') ??
      root.querySelector('[data-page-command="open"]')
    ).focus();
    offerUndo();
  }

  function offerUndo() {
    site.toast(site.text("sheet.removed"), { label: site.text("calculator.undo"), run: restore });
  }

  async function restore() {
    const { index, item } = removals.pop();
    const isBack = await sheet.store.update(({ items }) => {
      if (indexOf(items, item.id) < 0) items.splice(index, 0, structuredClone(item));
    });
    if (!isBack) return removals.push({ index, item });
    sheet.items.elementOf(item.id)?.querySelector('[data-item-command="remove"]').focus();
    if (removals.length) offerUndo();
    else document.querySelector(".la-toast")?.remove();
  }

  async function accept(id) {
    await sheet.whenReady();
    const item = itemOf(id);
    const { results } = sheet.items.replyFor(item);
    sheet.items.elementOf(id).querySelector("input").focus();
    await set(id, { results });
    site.toast(site.text("sheet.accepted"), {
      label: site.text("calculator.undo"),
      run: () => set(id, { results: item.results }),
    });
  }

  async function copyItem(id) {
    await sheet.whenReady();
    sheet.copy([sheet.items.replyFor(itemOf(id)).copy]);
  }

  function onKey(event) {
    const { key, target } = event;
    const id = target.closest(".la-item")?.dataset.id;
    const step = { ArrowUp: -1, ArrowDown: 1 }[key];
    if (id && step && event.altKey && !target.matches("textarea")) move(id, step);
    else if (
      key === "z" &&
      (event.ctrlKey || event.metaKey) &&
      removals.length &&
      !target.matches("input, textarea")
    )
      restore();
    else return;
    event.preventDefault();
  }

  const commands = {
    up: (id) => move(id, -1),
    down: (id) => move(id, 1),
    remove,
    accept,
    copy_item: copyItem,
  };
  sheet.editing = { commands, set, onKey };
})();
