// What the sheet's page prints, copies and writes for Word.
// The paper is kept ready, since printing from the browser's menu does not wait for Python.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  const { sheet } = site;
  const WORD = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";
  // A longer sheet's paper would hold up every edit, so it is made only by the button.
  const MOST_ITEMS_KEPT_READY = 100;
  const holder = document.querySelector("[data-sheet-paper]");
  let heading = {};
  let paperKey;

  const currentKey = () => JSON.stringify(sheet.store.asFile(sheet.store.current));

  function askFor(task, more) {
    const whole = sheet.store.asFile(sheet.store.current);
    return site.python.call({ service: "paper", task, lang: site.lang, sheet: whole, ...more });
  }

  function headingRequest() {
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
    if (sheet.store.current.items.length === 0) return !holder.firstChild;
    return heading.key === JSON.stringify(headingRequest()) && paperKey === currentKey();
  }

  async function render() {
    const { length } = sheet.store.current.items;
    const sent = headingRequest();
    const key = JSON.stringify(sent);
    if (length && heading.key !== key) {
      heading = { ...(await site.python.call(sent)), key };
      document.querySelector("[data-sheet-heading]").innerHTML = heading.html;
      document.documentElement.style.setProperty("--la-running-foot", heading.foot);
    } else await renderPaper(length > 0 && length <= MOST_ITEMS_KEPT_READY);
  }

  async function renderPaper(isWanted) {
    const key = currentKey();
    holder.innerHTML = isWanted ? (await askFor("html")).html : "";
    paperKey = key;
  }

  // By `data-page-command`. Each runs when the page is ready, and needs an item.
  const commands = {
    async print() {
      if (!holder.firstChild) await sheet.whileBusy(renderPaper(true));
      await sheet.whenReady();
      window.print();
    },
    async word() {
      const notice = document.querySelector('[data-copy-notice="stale"]')?.textContent;
      try {
        const { file } = await sheet.whileBusy(askFor("word", { notice }));
        const bytes = Uint8Array.from(atob(file), (character) => character.charCodeAt(0));
        sheet.store.download(new Blob([bytes], { type: WORD }), "docx");
      } catch {
        site.toast(site.text("sheet.no_word"));
      }
    },
    copy() {
      const items = sheet.store.current.items.map((item) => sheet.items.replyFor(item).copy);
      sheet.copy([heading.copy, ...items]);
    },
  };

  sheet.paper = { isUpToDate, render, commands };
})();
