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
  let persisting;

  class Refusal extends Error {}

  // Format 2 only adds to format 1, whose stored items have ids already.
  function revised(stored, changes) {
    const { format, working } = sheet.rules;
    const result = { project: {}, site: {}, working, items: [], ...structuredClone(stored), format };
    for (const change of changes) change(result);
    return result;
  }

  function remember(stored) {
    const isKnown = !stored || [1, sheet.rules.format].includes(stored.format);
    if (!isKnown) throw new DOMException("", "VersionError");
    return (lastRead = stored);
  }

  function asFile({ project, site: place, working, items }) {
    const { format, kind } = sheet.rules;
    return { format, kind, version: site.version, project, site: place, working, items };
  }

  const fileText = (content) => `${JSON.stringify(asFile(content), null, 1)}\n`;

  /** A hash (FNV-1a) of all that the reader has entered. Results can be computed again. */
  function fingerprint({ project, site: place, working, items }) {
    const entered = items.map((item) => ({ ...item, results: undefined }));
    const text = JSON.stringify([project, place, working, entered]);
    let hash = 0x811c9dc5;
    for (let index = 0; index < text.length; index++)
      hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
    return hash;
  }

  // Otherwise a browser may clear the storage when space is short or the site is long unvisited.
  function askToPersist() {
    persisting ??= Promise.resolve(navigator.storage?.persist?.()).catch(() => false);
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
      remember(await sheet.storage.transact(changes.length ? revise : null, store.key));
      if (change) askToPersist();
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
    // The sheet's page must not pass for ready, and be printed, without this change.
    if (change) sheet.showState?.();
    const done = queue.then(() => carryOut(change));
    queue = done.catch(reportError);
    return done;
  }

  /**
   * Keeps this page to one project, whichever another tab turns to; without a key, to the chosen
   * one. Changes that could not be stored hold the page where it is.
   */
  function turnTo(key) {
    queue = queue.then(async () => {
      if (unstored.length) return;
      store.key = key ?? (await sheet.storage.projects.chosen().catch(() => undefined));
      lastRead = undefined;
    });
    return update();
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
      sheet.showCount(store.current);
      for (const listener of listeners) listener();
    }
  }

  /** Hands the reader a file that is named after the project. */
  function download(file, extension) {
    const title = (store.current.project.title ?? "")
      .replace(/[^\p{L}\p{N}]+/gu, "-")
      .slice(0, 60)
      .replace(/^-|-$/g, "");
    const name = [site.text("sheet.file_name"), title].filter(Boolean).join("-");
    site.element("a", { href: URL.createObjectURL(file), download: `${name}.${extension}` }).click();
  }

  /** `resultsOf` gives an item's results of today, where they are known. */
  async function save(resultsOf = () => null) {
    await update();
    const { items } = store.current;
    const today = items.map((item) => ({ ...item, results: resultsOf(item) ?? item.results }));
    const file = new Blob([fileText({ ...store.current, items: today })], { type: "application/json" });
    download(file, "json");
    const filed = fingerprint(store.current);
    await update((target) => (target.filed = filed));
    isInFile = true;
  }

  // randomUUID is missing on plain HTTP.
  function newId() {
    return [...crypto.getRandomValues(new Uint32Array(2))].map((n) => n.toString(36)).join("");
  }

  const store = (sheet.store = {
    current: { project: {}, site: {}, items: [] },
    key: undefined,
    // null, or the key of the text that says why the browser may not keep the sheet.
    trouble: null,
    busy: 0,
    update,
    turnTo,
    save,
    download,
    asFile,
    newId,
    fingerprint,
    itemOf: (id) => store.current.items.find((item) => item.id === id),
    numberOf: (id) => sheet.numbered(store.current).findIndex((item) => item.id === id) + 1,
    onChange: (listener) => listeners.add(listener),
  });

  sheet.storage.watch(() => sheet.rules && update());
  window.addEventListener("beforeunload", (event) => {
    if (changesUnderWay || (unstored.length && !isInFile)) event.preventDefault();
  });
})();
