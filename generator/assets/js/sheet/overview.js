// The list of all items with their main results, at the top of the sheet's page.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  const { sheet, element } = site;
  const fold = document.querySelector("[data-sheet-overview]");
  const MOST_UNFOLDED = 40;
  let wasLong = false;

  function row(item, number) {
    const link = (title) => sheet.items.linkTo(item.id, item.name || title);
    if (item.kind === "heading")
      return element("tr", {}, element("th", { colSpan: 3 }, link(site.text("sheet.heading"))));
    const { summary, headline = "" } = sheet.items.replyFor(item);
    const result = element("td", { innerHTML: headline });
    if (summary.state !== "ok") {
      const words = site.text(`sheet.is_${summary.state}`);
      result.append(" ", element("span", { className: "la-badge la-badge--warn" }, words));
    }
    const cells = [number, link(summary.title)].map((content) => element("td", {}, content));
    return element("tr", {}, ...cells, result);
  }

  /** Call it once all items are rendered. */
  function show() {
    const { items } = sheet.store.current;
    const isLong = items.length > MOST_UNFOLDED;
    if (isLong !== wasLong) fold.open = !(wasLong = isLong);
    fold.hidden = items.length < 2;
    let count = 0;
    const rows = items.map((item) => row(item, item.kind === "heading" ? 0 : ++count));
    const [body, fresh] = [fold.querySelector("tbody"), element("tbody", {}, ...rows)];
    if (!body.isEqualNode(fresh)) body.replaceWith(fresh);
  }

  sheet.overview = { show };
})();
