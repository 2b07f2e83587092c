// Brings every search box to life: <div data-search><input data-search-input></div>.
(() => {
  "use strict";

  const site = window.Lastannahmen;
  const search = (site.search ??= {});
  const { element } = site;

  const MARGIN = 16;
  const LEAST_ROOM = 420;

  const address = (path) => new URL(`${site.lang}/${path}`, site.root).href;

  function linkFor(hit) {
    const link = element("a", { href: address(hit.path), tabIndex: -1 });
    Object.assign(link.dataset, { searchResult: hit.id, kind: hit.kind });
    return link;
  }

  function footer(editions) {
    editions.setAttribute("aria-label", site.text("search.edition_label"));
    return element(
      "div",
      { className: "la-search__footer" },
      element("label", {}, site.text("search.edition"), editions),
      element("span", { className: "la-search__keys" }, site.text("search.keys")),
      element("a", { href: address("tables/index.html") }, site.text("search.all_tables")),
    );
  }

  /** The list ends within the window, and a box low on the page moves up for it. */
  function makeRoom(box, panel) {
    const room = () =>
      document.documentElement.clientHeight - box.getBoundingClientRect().bottom - MARGIN;
    if (room() < LEAST_ROOM && box.dataset.search === "large")
      box.scrollIntoView({ behavior: "instant" });
    panel.style.setProperty("--la-search-room", `${room()}px`);
  }

  function enliven(box) {
    const input = box.querySelector("[data-search-input]");
    const editions = element("select");
    const list = new search.HitList(linkFor);
    const options = () => ({ edition: editions.value });

    async function update() {
      await list.update(options());
      if (list.isOpen) makeRoom(box, list.panel);
    }

    async function begin() {
      update();
      // A failure is reported by the list, as soon as there is a query to answer.
      const engine = await search.load().catch(() => null);
      if (!engine || editions.length) return;
      editions.append(
        ...engine.editions.map(({ id, name }) => element("option", { value: id }, name)),
      );
      list.panel.append(footer(editions));
    }

    function escape(event) {
      // The first Escape keeps the text, which a search field would otherwise clear.
      if (!list.isOpen) return;
      event.preventDefault();
      input.focus();
      list.close();
    }

    list.attach(input);
    input.setAttribute("aria-keyshortcuts", "/");
    box.append(list.panel, list.status);
    input.addEventListener("focus", () => list.isOpen || begin());
    input.addEventListener("input", begin);
    input.addEventListener("keydown", (event) => list.press(event, options()));
    editions.addEventListener("change", update);
    box.addEventListener("keydown", (event) => event.key === "Escape" && escape(event));
    box.addEventListener("focusout", (event) => box.contains(event.relatedTarget) || list.close());
    // A hit on this very page loads nothing, so the list has to make way itself.
    list.list.addEventListener("click", (event) => {
      const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey;
      if (event.target.closest("a") && !opensElsewhere) setTimeout(() => input.blur());
    });
    if (document.activeElement === input) begin();
  }

  function focusOnSlash(event) {
    const isTyping = event.target.closest?.("input, textarea, select, [contenteditable]");
    if (event.key !== "/" || isTyping || event.ctrlKey || event.metaKey || event.altKey) return;
    const inputs = [...document.querySelectorAll("[data-search-input]")].filter(
      (input) => input.offsetParent,
    );
    const input = inputs.find((each) => each.closest('[data-search="large"]')) ?? inputs[0];
    if (!input) return;
    event.preventDefault();
    input.focus();
    input.select();
  }

  site.ready(() => {
    document.querySelectorAll("[data-search]").forEach(enliven);
    document.addEventListener("keydown", focusOnSlash);
  });
})();
