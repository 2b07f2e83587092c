// Opens a file or an example on the sheet's page. Python checks it before anything is changed.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  const { sheet } = site;
  const root = document.querySelector("[data-sheet]");
  const refusal = root.querySelector("[data-sheet-refusal]");
  const dialog = root.querySelector("dialog");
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
    dialog.returnValue = "";
    dialog.showModal();
    return new Promise((resolve) =>
      dialog.addEventListener("close", () => resolve(dialog.returnValue), { once: true }),
    );
  }

  /** Takes out the items on show and puts others in. What another tab adds meanwhile stays. */
  async function exchange(leaving, project, items, message) {
    const { store } = sheet;
    const before = store.current.project;
    function swap(out, newProject, added, isUndo) {
      const ids = new Set([...out, ...added].map(({ id }) => id));
      return store.update((target) => {
        const kept = target.items.filter(({ id }) => !ids.has(id));
        target.items = structuredClone(isUndo ? [...added, ...kept] : [...kept, ...added]);
        if (newProject) target.project = { ...newProject };
      });
    }
    const undo = {
      label: site.text("calculator.undo"),
      run: () => swap(items, project && before, leaving, true),
    };
    if (await swap(leaving, project, items, false)) site.toast(message, undo);
  }

  function isEmpty() {
    const { project, items } = sheet.store.current;
    return items.length === 0 && !Object.values(project).some(Boolean);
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
    const items = reply.sheet.items.map(store.withId);
    const message = site.text("sheet.opened", { count: items.length });
    const choice = isEmpty() ? "replace" : await ask(items.length, store.current.items.length);
    if (choice === "replace")
      await exchange(store.current.items, reply.sheet.project, items, message);
    if (choice === "append") await exchange([], null, items, message);
  }

  function openExample() {
    if (!location.hash.startsWith(EXAMPLE)) return;
    const json = new URLSearchParams(location.hash.slice(1)).get("open");
    history.replaceState(null, "", location.pathname + location.search);
    open(new Blob([json]));
  }

  sheet.opening = { open, openExample, exchange, isEmpty };
})();
