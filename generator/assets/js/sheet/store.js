// The sheet as this page sees it: what is stored, plus the changes that could not be stored.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  const { sheet } = site;
  const listeners = new Set();
  // A change is a function that edits a sheet. It is applied to the latest stored one, never to a
  // copy that this tab holds, and so cannot undo another tab's work.
  let unstored = [];
  let lastRead;
  let queue = Promise.resolve();
  let changesUnderWay = 0;
  let isInFile = true;

  class Refusal extends Error {}

  function revised(stored, changes) {
    const result = structuredClone(stored) ?? {
      format: sheet.rules.format,
      project: {},
      items: [],
    };
    for (const change of changes) change(result);
    return result;
  }

  function remember(stored) {
    if (stored && stored.format !== sheet.rules.format) throw new DOMException("", "VersionError");
    return (lastRead = stored);
  }

  function fileText({ project, items }) {
    const { format, kind } = sheet.rules;
    const unnumbered = items.map((item) => ({ ...item, id: undefined }));
    return `${JSON.stringify({ format, kind, version: site.version, project, items: unnumbered }, null, 1)}\n`;
  }

  // What is kept here must open again from its file.
  function withinLimits(candidate) {
    const { mostItems, mostBytes } = sheet.rules;
    if (candidate.items.length > mostItems)
      throw new Refusal(site.text("sheet.too_many", { most: mostItems }));
    if (new Blob([fileText(candidate)]).size > mostBytes) {
      throw new Refusal(site.text("sheet.too_large", { most: mostBytes / 1e6 }));
    }
    return candidate;
  }

  function troubleOf(error) {
    return { QuotaExceededError: "full", VersionError: "newer" }[error?.name] ?? "blocked";
  }

  async function synchronise(change) {
    const changes = change ? [...unstored, change] : unstored;
    try {
      const revise = (stored) => withinLimits(revised(remember(stored), changes));
      remember(await sheet.storage.transact(changes.length ? revise : null));
      unstored = [];
      store.trouble = sheet.storage.isShared() ? null : "apart";
    } catch (error) {
      if (change) {
        withinLimits(revised(lastRead, changes));
        isInFile = false;
      }
      unstored = changes;
      store.trouble = troubleOf(error);
    }
  }

  /** Applies a change, or without one only reads. Resolves to false if a limit refuses it. */
  function update(change) {
    store.busy += 1;
    if (change) changesUnderWay += 1;
    const done = queue.then(() => carryOut(change));
    queue = done.catch(reportError);
    return done;
  }

  async function carryOut(change) {
    try {
      await synchronise(change);
      return true;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      site.toast(error.message);
      return false;
    } finally {
      store.current = revised(lastRead, unstored);
      store.busy -= 1;
      if (change) changesUnderWay -= 1;
      sheet.showCount(store.current.items.length);
      for (const listener of listeners) listener();
    }
  }

  /** `resultsOf` gives an item's results of today, where they are known. */
  async function save(resultsOf = () => null) {
    await update();
    const { project, items } = store.current;
    const today = items.map((item) => ({ ...item, results: resultsOf(item) ?? item.results }));
    const file = new Blob([fileText({ project, items: today })], { type: "application/json" });
    const title = (project.title ?? "")
      .replace(/[^\p{L}\p{N}]+/gu, "-")
      .slice(0, 60)
      .replace(/^-|-$/g, "");
    const download = `${[site.text("sheet.file_name"), title].filter(Boolean).join("-")}.json`;
    site.element("a", { href: URL.createObjectURL(file), download }).click();
    isInFile = true;
  }

  // randomUUID is missing on plain HTTP.
  function withId(item) {
    const id = [...crypto.getRandomValues(new Uint32Array(2))]
      .map((part) => part.toString(36))
      .join("");
    return { ...item, id };
  }

  const store = (sheet.store = {
    current: { project: {}, items: [] },
    // null, or the key of the text that says why the browser may not keep the sheet.
    trouble: null,
    busy: 0,
    update,
    save,
    withId,
    numberOf: (id) => store.current.items.findIndex((item) => item.id === id) + 1,
    onChange: (listener) => listeners.add(listener),
  });

  sheet.storage.watch(() => sheet.rules && update());
  window.addEventListener("beforeunload", (event) => {
    if (changesUnderWay || (unstored.length && !isInFile)) event.preventDefault();
  });
})();
