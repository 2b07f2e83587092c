// What the sheet's page prints and copies. It is kept ready, since printing does not wait for Python.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  const { sheet } = site;
  let heading = {};

  function request() {
    const { current } = sheet.store;
    return {
      service: "sheet",
      task: "heading",
      lang: site.lang,
      version: site.version,
      project: current.project,
      site: current.site,
      summaries: sheet.numbered(current).map((item) => sheet.items.replyFor(item).summary),
    };
  }

  /** The page asks this, and then calls `render`, only once all its items are rendered. */
  function isUpToDate() {
    return sheet.store.current.items.length === 0 || heading.key === JSON.stringify(request());
  }

  async function render() {
    const sent = request();
    heading = { ...(await site.python.call(sent)), key: JSON.stringify(sent) };
    document.querySelector("[data-sheet-heading]").innerHTML = heading.html;
    document.documentElement.style.setProperty("--la-running-foot", heading.foot);
  }

  // By `data-page-command`. Each runs when the page is ready, and needs an item.
  const commands = {
    print: () => window.print(),
    copy() {
      const items = sheet.store.current.items.map((item) => sheet.items.replyFor(item).copy);
      sheet.copy([heading.copy, ...items]);
    },
  };

  sheet.paper = { isUpToDate, render, commands };
})();
