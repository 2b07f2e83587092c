// The sheet's page: its fields and buttons, and keeping it in step with the stored sheet.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  const { sheet, element } = site;
  const root = document.querySelector("[data-sheet]");
  const form = root.querySelector(".la-sheet__project");
  const chooser = root.querySelector('input[type="file"]');
  const MOST_NUMBERS_NAMED = 30;
  const recorded = new Set();
  let heading = {};
  let isComputing = false;
  let tasks = 0;
  let store, items, opening;

  function headingRequest() {
    const summaries = store.current.items.map((item) => items.replyFor(item).summary);
    const { project } = store.current;
    return {
      service: "sheet",
      task: "heading",
      lang: site.lang,
      version: site.version,
      project,
      summaries,
    };
  }

  function isUpToDate() {
    if (items.outdated().length) return false;
    return store.current.items.length === 0 || heading.key === JSON.stringify(headingRequest());
  }

  async function renderHeading() {
    const request = headingRequest();
    heading = { ...(await site.python.call(request)), key: JSON.stringify(request) };
    root.querySelector("[data-sheet-heading]").innerHTML = heading.html;
    document.documentElement.style.setProperty("--la-running-foot", heading.foot);
  }

  // While changes are being stored the list lags behind the sheet; `refresh` comes back afterwards.
  async function compute() {
    if (isComputing) return;
    isComputing = true;
    try {
      while (!store.busy && !isUpToDate())
        await (items.outdated().length ? items.renderSome() : renderHeading());
      if (!store.busy) recordFirstResults();
    } catch (error) {
      if (sheet.pythonStatus.state !== "failed") reportError(error);
    }
    isComputing = false;
    showState();
  }

  // A file written by hand may lack results. Those of today are then the ones to compare with.
  function recordFirstResults() {
    const lacking = store.current.items.filter((item) => !item.results && !recorded.has(item.id));
    const found = new Map(lacking.map((item) => [item.id, items.replyFor(item).results]));
    for (const id of found.keys()) recorded.add(id);
    if (![...found.values()].some(Boolean)) return;
    store.update((target) =>
      target.items.forEach((item) => (item.results ??= found.get(item.id) ?? undefined)),
    );
  }

  function refresh() {
    if (store.busy) return;
    for (const field of form.elements) items.fill(field, store.current.project[field.name]);
    items.arrange(store.current.items);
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
    compute();
    showState();
  }

  function button(key, command) {
    const created = element("button", { type: "button", className: "la-button" }, site.text(key));
    created.dataset.pageCommand = command;
    return created;
  }

  function named(state) {
    const marked = store.current.items.filter(
      (item) => items.replyFor(item)?.summary.state === state,
    );
    if (marked.length === 0) return [];
    const links = marked
      .slice(0, MOST_NUMBERS_NAMED)
      .flatMap(({ id }, index) => [
        index ? ", " : " ",
        element("a", { href: `#item-${id}` }, store.numberOf(id)),
      ]);
    const more = marked.length > MOST_NUMBERS_NAMED ? " …" : "";
    return [
      element(
        "p",
        { className: "la-notice la-screen-only" },
        site.text(`sheet.${state}`),
        ...links,
        more,
      ),
    ];
  }

  function showState() {
    const isReady = !store.busy && !tasks && isUpToDate();
    const hasFailed = !isReady && sheet.pythonStatus.state === "failed";
    const isSlow = tasks || sheet.pythonStatus.state === "loading" || items.outdated().length > 1;
    root.dataset.state = isReady ? "ready" : hasFailed ? "failed" : "loading";
    for (const control of root.querySelectorAll(".la-chips > [data-page-command]")) {
      const command = control.dataset.pageCommand;
      if (command === "print" || command === "copy")
        control.disabled = store.current.items.length === 0;
      else if (command !== "open") control.disabled = opening.isEmpty();
    }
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
    if (isReady) root.dispatchEvent(new Event("la-ready"));
  }

  function whenReady() {
    if (root.dataset.state === "ready") return Promise.resolve();
    return new Promise((resolve) => root.addEventListener("la-ready", resolve, { once: true }));
  }

  async function whileBusy(promise) {
    tasks += 1;
    showState();
    const value = await promise;
    tasks -= 1;
    // What follows from the value comes first, or the page would seem ready in between.
    setTimeout(showState);
    return value;
  }

  const commands = {
    print: () => whenReady().then(() => window.print()),
    copy: () =>
      whenReady().then(() =>
        sheet.copy([heading.copy, ...store.current.items.map((item) => items.replyFor(item).copy)]),
      ),
    save: () => store.save((item) => items.replyFor(item)?.results),
    open: () => chooser.click(),
    clear: () => opening.exchange(store.current.items, {}, [], site.text("sheet.cleared")),
    retry: () => site.python.retry(),
  };

  function onClick({ target }) {
    const { pageCommand, itemCommand } = target.closest("button")?.dataset ?? {};
    if (pageCommand) commands[pageCommand]();
    if (itemCommand) sheet.editing.commands[itemCommand](target.closest(".la-item").dataset.id);
    showState();
  }

  function onInput({ target }) {
    const { name, value } = target;
    const id = target.closest(".la-item")?.dataset.id;
    if (id) sheet.editing.set(id, { [name]: value });
    else if (form.contains(target)) store.update(({ project }) => (project[name] = value));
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
    root.addEventListener("keydown", sheet.editing.onKey);
    form.addEventListener("submit", (event) => event.preventDefault());
    chooser.addEventListener("change", () => {
      if (chooser.files[0]) opening.open(chooser.files[0]);
      chooser.value = "";
    });
    // Whatever was typed or chosen before these scripts had loaded.
    for (const field of form.elements) if (field.value) onInput({ target: field });
    await whileBusy(store.update());
    chooser.dispatchEvent(new Event("change"));
    window.addEventListener("hashchange", opening.openExample);
    opening.openExample();
    const linked = items.elementOf(location.hash.replace("#item-", ""));
    if (linked) whenReady().then(() => linked.scrollIntoView());
  }

  Object.assign(sheet, { startPage, whileBusy, whenReady });
})();
