// The panel that adds a calculation, a table row or a heading: at the end, or after an item.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  const { sheet } = site;
  const root = document.querySelector("[data-sheet]");
  const panel = root.querySelector("[data-sheet-insert]");
  const home = panel.parentElement;

  /** `facts` are stated for the site along with the item, unless it has them by now. */
  function insert(item, after, facts = {}) {
    return sheet.history.change((target) => {
      const index = target.items.findIndex(({ id }) => id === after);
      target.items.splice(index < 0 ? target.items.length : index + 1, 0, structuredClone(item));
      for (const [key, value] of Object.entries(facts)) target.site[key] ||= value;
    });
  }

  function offerAfter(id) {
    const card = sheet.items.elementOf(id);
    if (card.contains(panel)) return home.append(panel);
    card.append(panel);
    panel.querySelector("button").focus();
  }

  /** Takes the panel back from an element that is about to go. */
  function leave(element) {
    if (element.contains(panel)) home.append(panel);
  }

  async function add(entries, facts) {
    const after = panel.closest("[data-id]")?.dataset.id;
    const item = { name: "", note: "", ...entries, id: sheet.store.newId() };
    if (!(await insert(item, after, facts))) return null;
    home.append(panel);
    sheet.items.focus(item.id, "input");
    return item.id;
  }

  // A project's first calculation states the current editions for the site.
  function presumedFacts() {
    const { items, site: place } = sheet.store.current;
    if (items.some((item) => item.calculator)) return {};
    const open = [...root.querySelectorAll("[data-presumed]")].filter(({ name }) => !place[name]);
    return Object.fromEntries(open.map((field) => [field.name, field.dataset.presumed]));
  }

  async function addCalculation(calculator) {
    const facts = presumedFacts();
    const asking = site.python.call({
      service: "sheet_editor",
      task: "start",
      lang: site.lang,
      item: { kind: "calculation", calculator, inputs: {} },
      items: [],
      site: { ...sheet.store.current.site, ...facts },
    });
    const reply = await sheet.whileBusy(asking).catch((error) => site.toast(error.message));
    const id = reply && (await add(reply.item, facts));
    if (id) await sheet.editor.toggle(id);
  }

  panel.addEventListener("click", ({ target }) => {
    const { add: what } = target.closest("[data-add]")?.dataset ?? {};
    if (what === "heading") add({ kind: "heading" });
    else if (what) addCalculation(what);
  });

  panel.addEventListener("change", ({ target }) => {
    if (target.type !== "hidden") return;
    panel.querySelector("[data-picker-input]").value = "";
    add({ kind: "row", row: target.value });
  });

  sheet.inserting = { insert, offerAfter, leave };
})();
