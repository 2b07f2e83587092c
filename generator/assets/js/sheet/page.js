// The sheet's page: its fields and buttons, and keeping it in step with the stored sheet.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  const { sheet, element } = site;
  const root = document.querySelector("[data-sheet]");
  const fields = (part) => [...root.querySelector(`[data-sheet-part="${part}"]`).elements];
  const chooser = root.querySelector('input[type="file"]');
  const MOST_NUMBERS_NAMED = 30;
  // While a form is open, its answers come before the rest of the sheet.
  const TYPING_PAUSE_MILLISECONDS = 200;
  const recorded = new WeakSet();
  let pause;
  let isComputing = false;
  let tasks = 0;
  let store, items, opening;

  const isUpToDate = () => items.outdated().length === 0 && sheet.paper.isUpToDate();

  // While changes are being stored the list lags behind the sheet; `refresh` comes back afterwards.
  async function compute() {
    if (isComputing) return;
    isComputing = true;
    try {
      while (!store.busy && !pause && !isUpToDate()) {
        await (items.outdated().length ? items.renderSome() : sheet.paper.render());
        root.dispatchEvent(new Event("la-rendered"));
      }
      if (!store.busy && !pause) recordFirstResults();
    } catch (error) {
      if (sheet.pythonStatus.state !== "failed") reportError(error);
    }
    isComputing = false;
    showState();
  }

  // A file written by hand may lack results. Those of today are then the ones to compare with.
  function recordFirstResults() {
    const lacking = store.current.items.filter((item) => !item.results);
    const replies = lacking.map((item) => [item.id, items.replyFor(item)]);
    const fresh = replies.filter(([, reply]) => !recorded.has(reply));
    for (const [, reply] of fresh) recorded.add(reply);
    const found = new Map(fresh.map(([id, reply]) => [id, reply.results]));
    if (![...found.values()].some(Boolean)) return;
    store.update((target) =>
      target.items.forEach((item) => (item.results ??= found.get(item.id) ?? undefined)),
    );
  }

  function refresh() {
    if (store.busy) return;
    for (const part of ["project", "site"])
      for (const field of fields(part)) fillField(field, store.current[part][field.name]);
    items.fill(root.querySelector("[data-sheet-working]"), store.current.working);
    items.arrange(store.current);
    sheet.editor.follow();
    sheet.projects.show();
    showWhetherFiled();
    root.querySelector("[data-sheet-empty]").hidden = store.current.items.length > 0;
    const notice = Object.assign(root.querySelector("[data-sheet-storage]"), {
      hidden: !store.trouble,
    });
    if (notice.dataset.sheetStorage !== (store.trouble ?? "")) {
      notice.dataset.sheetStorage = store.trouble ?? "";
      if (store.trouble)
        notice.replaceChildren(
          site.text(`sheet.${store.trouble}`),
          " ",
          button("sheet.save", "save"),
        );
    }
    clearTimeout(pause);
    pause = sheet.editor.isOpen() && setTimeout(resume, TYPING_PAUSE_MILLISECONDS);
    compute();
    showState();
  }

  function resume() {
    pause = null;
    compute();
  }

  // A file may state what the list does not offer. An edition, once stated, can only be changed.
  function fillField(field, value = "") {
    if (field.options && ![...field.options].some((option) => option.value === value))
      field.add(new Option(value, value));
    if (field.dataset.presumed) field.options[0].disabled = Boolean(value);
    items.fill(field, value);
  }

  function showWhetherFiled() {
    const mark = root.querySelector("[data-sheet-filed]");
    const isFiled = store.current.filed === store.fingerprint(store.current);
    mark.hidden = opening.isEmpty();
    mark.dataset.sheetFiled = isFiled;
    mark.textContent = site.text(isFiled ? "sheet.filed" : "sheet.unfiled");
  }

  function button(key, command) {
    const created = element("button", { type: "button", className: "la-button" }, site.text(key));
    created.dataset.pageCommand = command;
    return created;
  }

  function named(state) {
    const marked = store.current.items.filter(
      (item) => items.replyFor(item)?.summary?.state === state,
    );
    if (marked.length === 0) return [];
    const links = marked
      .slice(0, MOST_NUMBERS_NAMED)
      .flatMap(({ id }, index) => [
        index ? ", " : " ",
        items.linkTo(id, store.numberOf(id)),
      ]);
    const more = marked.length > MOST_NUMBERS_NAMED ? " …" : "";
    const words = element("p", {}, site.text(`sheet.${state}`), ...links, more);
    const accept = state === "changed" ? [button("sheet.accept_all", "accept")] : [];
    return [element("div", { className: "la-notice la-screen-only" }, words, ...accept)];
  }

  function isPossible(command) {
    if (command in sheet.paper.commands) return store.current.items.length > 0;
    if (command in sheet.history.can) return sheet.history.can[command]();
    if (command === "create") return sheet.projects.areAvailable() && !opening.isEmpty();
    if (command === "delete") return sheet.projects.canDelete();
    return command === "open" || !opening.isEmpty();
  }

  function showState() {
    const isReady = !store.busy && !tasks && isUpToDate();
    const hasFailed = !isReady && sheet.pythonStatus.state === "failed";
    const isSlow = tasks || sheet.pythonStatus.state === "loading" || items.outdated().length > 1;
    root.dataset.state = isReady ? "ready" : hasFailed ? "failed" : "loading";
    for (const control of root.querySelectorAll(".la-chips > [data-page-command]"))
      control.disabled = !isPossible(control.dataset.pageCommand);
    const status = root.querySelector("[data-sheet-status]");
    const fresh = element("div");
    if (hasFailed)
      fresh.append(
        element(
          "p",
          { className: "la-notice" },
          sheet.pythonStatus.message,
          " ",
          button("calculator.retry", "retry"),
        ),
      );
    else if (isReady) fresh.append(...named("changed"), ...named("failed"));
    else if (isSlow)
      fresh.append(element("p", { className: "la-source" }, site.text("sheet.computing")));
    else return;
    if (fresh.innerHTML !== status.innerHTML) status.replaceChildren(...fresh.childNodes);
    if (!isReady) return;
    sheet.overview.show();
    // The form is far from the top, and its reader should see what an edit has reached.
    const notices = [...named("changed"), ...named("failed")].map((box) => box.firstChild);
    root.querySelector("[data-editor-effects]")?.replaceChildren(...notices);
    root.dispatchEvent(new Event("la-ready"));
  }

  function whenReady() {
    if (root.dataset.state === "ready") return Promise.resolve();
    return new Promise((resolve) => root.addEventListener("la-ready", resolve, { once: true }));
  }

  /** Resolves to Python's answer for one item, which in a long sheet comes before the page is ready. */
  async function whenRendered(id) {
    while (store.itemOf(id) && (store.busy || !items.replyFor({ id }))) {
      await new Promise((resolve) => {
        for (const type of ["la-rendered", "la-ready"])
          root.addEventListener(type, resolve, { once: true });
      });
    }
    return items.replyFor({ id });
  }

  async function whileBusy(promise) {
    tasks += 1;
    showState();
    try {
      return await promise;
    } finally {
      tasks -= 1;
      // What follows from the value comes first, or the page would seem ready in between.
      setTimeout(showState);
    }
  }

  const commands = {
    save: () => store.save((item) => items.replyFor(item)?.results),
    open: () => chooser.click(),
    clear: () => opening.clear(),
    create: () => whileBusy(sheet.projects.create()),
    delete: () => whileBusy(sheet.projects.remove()),
    undo: () => sheet.history.undo(),
    redo: () => sheet.history.redo(),
    accept: () => sheet.editing.accept(),
    retry: () => site.python.retry(),
  };

  async function run(command) {
    if (command in sheet.paper.commands || command === "save") await sheet.editor.settled();
    if (command in commands) return commands[command]();
    await whenReady();
    sheet.paper.commands[command]();
  }

  function onClick({ target }) {
    const { pageCommand, itemCommand } = target.closest("button")?.dataset ?? {};
    if (pageCommand) run(pageCommand);
    if (itemCommand) sheet.editing.commands[itemCommand](target.closest("[data-id]").dataset.id);
    showState();
  }

  function onInput({ target }) {
    const { name, value } = target;
    const id = target.closest(".la-item__editor")?.closest("[data-id]").dataset.id;
    const part = target.closest("[data-sheet-part]")?.dataset.sheetPart;
    const { change } = sheet.history;
    if (id) {
      const entry = name === "working" ? value || undefined : value;
      sheet.editing.set(id, { [name]: entry }, { group: target });
    } else if (part === "site") sheet.editing.setSite(name, value);
    else if (part) change(({ project }) => (project[name] = value), { group: target });
    else if (target.matches("[data-sheet-working]")) change((whole) => (whole.working = value));
    showState();
  }

  async function startPage() {
    ({ store, items, opening } = sheet);
    site.python.onStatus((status) => {
      const before = sheet.pythonStatus;
      sheet.pythonStatus = status;
      if (before && before.state !== status.state) refresh();
    });
    store.onChange(refresh);
    root.addEventListener("click", onClick);
    root.addEventListener("input", onInput);
    document.addEventListener("keydown", sheet.editing.onKey);
    for (const form of root.querySelectorAll("[data-sheet-part]"))
      form.addEventListener("submit", (event) => event.preventDefault());
    chooser.addEventListener("change", () => {
      if (chooser.files[0]) opening.open(chooser.files[0]);
      chooser.value = "";
    });
    // Whatever was typed or chosen before these scripts had loaded.
    const typed = ["project", "site"].flatMap(fields).map((field) => [field, field.value]);
    await whileBusy(sheet.projects.start());
    for (const [field, value] of typed)
      if (value) onInput({ target: Object.assign(field, { value }) });
    chooser.dispatchEvent(new Event("change"));
    window.addEventListener("hashchange", opening.openExample);
    opening.openExample();
    const linked = items.elementOf(location.hash.replace("#item-", ""));
    if (linked) whenReady().then(() => linked.scrollIntoView());
  }

  Object.assign(sheet, { startPage, refresh, showState, whileBusy, whenReady, whenRendered });
})();
