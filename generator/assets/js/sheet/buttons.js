// The sheet's count in the header, and its buttons on other pages. The rest loads on first use.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  const sheet = (site.sheet ??= {});
  const PARTS = ["assets/sheet/rules.js", "assets/js/sheet/store.js"];
  const ADDING = "assets/js/sheet/adding.js";
  const PAGE_PARTS = [
    ...["links", "history", "items", "editing", "inserting", "editor", "link-choice"],
    ...["projects", "opening", "overview", "paper", "page"],
  ];
  const REOPENED = "sheet-item";

  /** Resolves to whether the scripts are there, and tells the reader if not. */
  async function load(...paths) {
    try {
      await Promise.all([...PARTS, ...paths].map(site.loadScript));
      return true;
    } catch {
      site.toast(site.text("sheet.not_loaded"));
      return false;
    }
  }

  const numbered = (stored) => stored?.items?.filter((item) => item.kind !== "heading") ?? [];

  function showCount(stored) {
    const count = numbered(stored).length;
    const badge = document.querySelector("[data-sheet-count]");
    if (badge) Object.assign(badge, { textContent: count, hidden: !count });
  }

  // Once the store is loaded it keeps the count, since it also knows what could not be stored.
  async function recount() {
    const stored = await sheet.storage.transact().catch(() => null);
    if (!sheet.store) showCount(stored);
  }

  /** Marks a calculator's address with an item, in the part that does not hold the inputs. */
  function reopening(address, id) {
    const url = new URL(address);
    url[url.hash ? "search" : "hash"] = `${REOPENED}=${id}`;
    return url.href;
  }

  // The calculator rewrites its address, so the history remembers the item.
  function reopenedItem() {
    const parameters = new URLSearchParams(`${location.search}&${location.hash.slice(1)}`);
    const id = parameters.get(REOPENED);
    if (id) history.replaceState({ ...history.state, sheetItem: id }, "");
    return history.state?.sheetItem;
  }

  // The fragment never reaches a server, and works where pages share no storage.
  function openExample(json) {
    location.href = `${site.root}${site.lang}/sheet.html#open=${encodeURIComponent(json)}`;
  }

  document.addEventListener("click", async ({ target }) => {
    const button = target.closest("[data-sheet-command], [data-open-sheet]");
    const { sheetCommand, openSheet } = button?.dataset ?? {};
    if (openSheet) openExample(openSheet);
    if (sheetCommand && (await load(ADDING)))
      sheet.commands[sheetCommand](site.calculatorOf(button));
  });

  // Closed folds would be left off the paper.
  window.addEventListener("beforeprint", () => {
    const closed = document.querySelectorAll(".la-calc__fold:not([open])");
    for (const fold of closed) fold.open = true;
    window.addEventListener("afterprint", () => closed.forEach((fold) => (fold.open = false)), {
      once: true,
    });
  });

  async function addRow(id) {
    if (await load(ADDING, "assets/sheet/rows.js"))
      sheet.add({ kind: "row", name: "", note: "", row: id, results: sheet.rows[id] });
  }

  function copy(parts) {
    site.copy(...["text", "html"].map((key) => parts.map((part) => part[key]).join("")));
  }

  Object.assign(sheet, { addRow, copy, numbered, showCount, reopening });

  site.ready(async () => {
    const foot = site.text("sheet.product", { version: site.version });
    document.documentElement.style.setProperty("--la-running-foot", JSON.stringify(foot));
    sheet.storage.watch(recount);
    recount();
    if (document.querySelector("[data-sheet]")) {
      const parts = PAGE_PARTS.map((name) => `assets/js/sheet/${name}.js`);
      if (await load(...parts)) sheet.startPage();
    }
    const own = document.querySelector("[data-own-page]");
    const id = own && reopenedItem();
    if (id && (await load(ADDING))) sheet.offerUpdate(site.calculatorOf(own), id);
  });
})();
