// Opens a file or an example on the sheet's page. Python checks it before anything is changed.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  const { sheet } = site;
  const root = document.querySelector("[data-sheet]");
  const refusal = root.querySelector("[data-sheet-refusal]");
  const dialog = root.querySelector("[data-sheet-question]");
  const EXAMPLE = "#open=";

  // Python finds the encoding, so it gets the bytes as they are.
  function base64Of(blob) {
    return new Promise((resolve, reject) => {
      const reader = new FileReader();
      reader.addEventListener("load", () => resolve(reader.result.split(";base64,")[1] ?? ""));
      reader.addEventListener("error", () =>
        reject(new Error(site.text("calculator.unreadable_file"))),
      );
      reader.readAsDataURL(blob);
    });
  }

  // One byte more than Python accepts, so that it refuses without a huge file being read whole.
  async function read(blob) {
    const file = await base64Of(blob.slice(0, sheet.rules.mostBytes + 1));
    return site.python.call({ service: "sheet", task: "read", lang: site.lang, file });
  }

  function ask(count, own) {
    dialog.querySelector("p").textContent = site.text("sheet.question", { count, own });
    dialog.querySelector('[value="new"]').hidden = !sheet.projects.areAvailable();
    dialog.returnValue = "";
    dialog.showModal();
    return new Promise((resolve) =>
      dialog.addEventListener("close", () => resolve(dialog.returnValue), { once: true }),
    );
  }

  /** Takes out the items on show and puts another sheet's in. What another tab adds meanwhile stays. */
  function replace(other, message, isFromFile) {
    const leaving = new Set([...sheet.store.current.items, ...other.items].map(({ id }) => id));
    function edit(target) {
      const { project, site: place, working, items } = structuredClone(other);
      const kept = target.items.filter(({ id }) => !leaving.has(id));
      Object.assign(target, { project, site: place, working, items: [...kept, ...items] });
      if (isFromFile) target.filed = sheet.store.fingerprint(other);
    }
    return sheet.history.change(edit, { message });
  }

  /** The site gains the facts that it lacks, unless an item here is waiting for one of them. */
  function append(other, message) {
    const { items: own, site: ours } = sheet.store.current;
    const awaited = new Set(own.flatMap(sheet.links.linksOf).map((link) => link.site));
    const gained = Object.entries(other.site).filter(([key]) => !ours[key] && !awaited.has(key));
    const facts = Object.fromEntries(gained);
    const items = sheet.links.transplanted(other, { ...ours, ...facts });
    function edit(target) {
      target.items.push(...structuredClone(items));
      Object.assign(target.site, facts);
    }
    return sheet.history.change(edit, { message });
  }

  function clear() {
    const blank = { project: {}, site: {}, working: sheet.rules.working, items: [] };
    return replace(blank, site.text("sheet.cleared"));
  }

  function isEmpty() {
    const { project, site: place, items } = sheet.store.current;
    return items.length === 0 && ![project, place].flatMap(Object.values).some(Boolean);
  }

  // What the reader has entered for a project without items outranks an example's.
  function withOwnEntries(example) {
    const stated = (entries) => Object.fromEntries(Object.entries(entries).filter(([, v]) => v));
    const { project, site: place } = sheet.store.current;
    const own = Object.entries(stated(place)).filter(([key]) => !key.endsWith("edition"));
    const merged = { ...example.site, ...Object.fromEntries(own) };
    const items = example.items.map((item) => ({ ...item, results: undefined }));
    return { ...example, project: { ...example.project, ...stated(project) }, site: merged, items };
  }

  async function open(blob) {
    const { store } = sheet;
    refusal.hidden = true;
    const reply = await sheet.whileBusy(read(blob).catch((error) => ({ refusal: error.message })));
    if (reply.refusal) {
      const reason = [blob.name, reply.refusal].filter(Boolean).join(": ");
      Object.assign(refusal, {
        textContent: site.text("sheet.refused", { reason }),
        hidden: false,
      });
      return;
    }
    const [count, own] = [reply.sheet, store.current].map((one) => sheet.numbered(one).length);
    const message = site.text("sheet.opened", { count });
    const isFromFile = blob instanceof File;
    if (!isFromFile && store.current.items.length === 0)
      return replace(withOwnEntries(reply.sheet), site.text("sheet.opened_example"));
    const choice = isEmpty() ? "replace" : await ask(count, own);
    if (choice === "append") return append(reply.sheet, message);
    if (choice === "new") await sheet.whileBusy(sheet.projects.create());
    if (choice) await replace(reply.sheet, message, isFromFile);
  }

  function openExample() {
    if (!location.hash.startsWith(EXAMPLE)) return;
    const json = new URLSearchParams(location.hash.slice(1)).get("open");
    history.replaceState(history.state, "", location.pathname + location.search);
    open(new Blob([json]));
  }

  sheet.opening = { open, openExample, clear, isEmpty };
})();
