// The address holds the inputs. On a page with several calculators, each name is prefixed.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  // Servers refuse long queries, but never see a fragment.
  const LONGEST_QUERY = 2000;
  const FRAGMENT = "#inputs?";
  // Rewriting the address costs a browser more than the calculation does.
  const PAUSE_MILLISECONDS = 250;
  const unwritten = new Set();
  let timer;

  function prefixOf({ root }) {
    return "ownPage" in root.dataset ? "" : `${root.dataset.name}:`;
  }

  function parameters() {
    const long = location.hash.startsWith(FRAGMENT);
    return new URLSearchParams(long ? location.hash.slice(FRAGMENT.length) : location.search);
  }

  function withInputs(address, inputs) {
    const url = new URL(address);
    const query = new URLSearchParams(inputs)
      .toString()
      .replaceAll("%2C", ",")
      .replaceAll("%3A", ":");
    if (url.hash.startsWith(FRAGMENT)) url.hash = "";
    url.search = query.length > LONGEST_QUERY ? "" : query;
    if (query.length > LONGEST_QUERY) url.hash = FRAGMENT + query;
    return url.href;
  }

  function read(calculator) {
    const prefix = prefixOf(calculator);
    const own = [...parameters()].filter(([name]) => name.startsWith(prefix));
    return Object.fromEntries(own.map(([name, value]) => [name.slice(prefix.length), value]));
  }

  function flush() {
    let all = [...parameters()];
    for (const calculator of unwritten) {
      const prefix = prefixOf(calculator);
      const inputs = calculator.answered ? calculator.active : calculator.inputs;
      all = all.filter(([name]) => !name.startsWith(prefix));
      all.push(...Object.entries(inputs).map(([name, value]) => [prefix + name, value]));
    }
    if (unwritten.size) history.replaceState(history.state, "", withInputs(location.href, all));
    unwritten.clear();
  }

  // The first change is written at once; a burst of them once more when it has ended.
  function write(calculator) {
    // A form on the sheet's page has no name: its inputs are kept in the sheet.
    if (!calculator.root.dataset.name) return;
    unwritten.add(calculator);
    if (!timer) flush();
    clearTimeout(timer);
    timer = setTimeout(() => {
      timer = null;
      flush();
    }, PAUSE_MILLISECONDS);
  }

  function linkTo(id, inputs) {
    return withInputs(`${site.root}${site.lang}/calculators/${id}.html`, inputs);
  }

  // The language switch reads the address when it is clicked.
  document.addEventListener("click", flush, true);

  site.address = { read, write, linkTo, holdsInputs: (hash) => hash.startsWith(FRAGMENT) };
})();
