// Gives each [data-filter] a field that narrows its [data-item]s down. An item also matches by
// the [data-heading]s above it, which its data-parent leads to.
(function () {
  "use strict";

  const { element, text } = Lastannahmen;

  // "Stürze", "stuerze" and "sturze" all come out the same, and so do "1,5" and "1.5".
  function fold(words) {
    const plain = words.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "");
    return plain
      .replace(/ß/g, "ss")
      .replace(/([aou])e/g, "$1")
      .replace(/,/g, ".");
  }

  function headingsAbove(node) {
    const parent = node.dataset.parent && document.getElementById(node.dataset.parent);
    return parent ? [parent, ...headingsAbove(parent)] : [];
  }

  // A table row's menu of calculators is no part of what it says.
  function wordsOf(node) {
    const parts = [...node.childNodes].filter((part) => !part.matches?.(".la-table__actions"));
    return parts.map((part) => part.textContent).join(" ");
  }

  function entryFor(item) {
    const headings = headingsAbove(item);
    return { item, headings, words: fold([item, ...headings].map(wordsOf).join(" ")) };
  }

  function setUp(list) {
    const label = text("site.filter");
    const input = element("input", { type: "search", placeholder: label, autocomplete: "off" });
    const count = element("span", { className: "la-source" });
    input.setAttribute("aria-label", label);
    count.setAttribute("role", "status");
    list.prepend(element("div", { className: "la-filter" }, input, count));
    let entries;

    function apply() {
      entries ??= [...list.querySelectorAll("[data-item]")].map(entryFor);
      const wanted = fold(input.value).split(/\s+/).filter(Boolean);
      const found = entries.filter(({ words }) => wanted.every((word) => words.includes(word)));
      const shown = new Set(found.flatMap(({ item, headings }) => [item, ...headings]));
      for (const node of list.querySelectorAll("[data-item], [data-heading]")) {
        node.hidden = !shown.has(node);
      }
      const numbers = { shown: found.length, total: entries.length };
      const outcome = text(found.length ? "site.filter_count" : "site.filter_none", numbers);
      count.textContent = wanted.length ? outcome : "";
    }

    input.addEventListener("input", apply);
    addEventListener("hashchange", () => {
      const target = list.querySelector(":target");
      if (!target?.hidden) return;
      input.value = "";
      apply();
      target.scrollIntoView();
    });
  }

  document.querySelectorAll("[data-filter]").forEach(setUp);
})();
