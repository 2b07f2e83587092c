// Several projects side by side: the one that this tab shows, a new one, and deleting one.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  const { sheet } = site;
  const chooser = document.querySelector("[data-sheet-projects]");
  const stored = sheet.storage.projects;
  let others = [];

  /** Projects need the browser's storage, and unstored changes must not be left behind. */
  const areAvailable = () => [null, "apart"].includes(sheet.store.trouble);

  function show() {
    const { key, current } = sheet.store;
    const all = [...others.filter((other) => other.key !== key), { key, ...current.project }]
      .map((project) => [project.title?.trim() || site.text("sheet.untitled"), project.key ?? ""])
      .sort((one, other) => String(one).localeCompare(String(other), site.lang));
    const shown = [...chooser.options].map((option) => [option.textContent, option.value]);
    if (JSON.stringify(all) !== JSON.stringify(shown))
      chooser.replaceChildren(...all.map(([title, value]) => new Option(title, value)));
    Object.assign(chooser, { value: key ?? "", disabled: !areAvailable() });
  }

  async function relist() {
    others = await stored.list().catch(() => []);
    show();
    sheet.showState();
  }

  // What is added on other pages goes to the project that was last looked at.
  const claim = () => sheet.store.key && stored.choose(sheet.store.key).catch(() => null);

  /** The history entry remembers the project, so that each tab keeps its own over a reload. */
  async function turnTo(key) {
    await sheet.editor.settled();
    sheet.editor.close();
    await sheet.store.turnTo(key);
    sheet.history.forget();
    history.replaceState({ ...history.state, project: sheet.store.key }, "");
    await Promise.all([claim(), relist()]);
  }

  const create = () => turnTo(`project-${sheet.store.newId()}`);

  async function remove() {
    const { key, current } = sheet.store;
    await stored.remove(key);
    await turnTo((await stored.list())[0]?.key ?? key);
    async function restore() {
      await create();
      await sheet.store.update((target) => Object.assign(target, structuredClone(current)));
    }
    site.toast(site.text("sheet.deleted"), { label: site.text("calculator.undo"), run: restore });
  }

  function start() {
    chooser.addEventListener("change", () => sheet.whileBusy(turnTo(chooser.value)));
    window.addEventListener("focus", claim);
    sheet.storage.watch(relist);
    return turnTo(history.state?.project);
  }

  const canDelete = () => areAvailable() && (chooser.length > 1 || !sheet.opening.isEmpty());
  sheet.projects = { start, show, create, remove, areAvailable, canDelete };
})();
