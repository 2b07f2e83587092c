// A list of layers or storeys: shows each row's load, and moves through it as in a spreadsheet.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  const { element } = site;
  const FIELDS = "input:not([type=hidden]), select";
  const STEPS = { ArrowUp: -1, ArrowDown: 1, ArrowLeft: -1, ArrowRight: 1 };
  // Finds the control that gets the focus once Python has drawn the rows again.
  let awaited = null;
  // A material's field that has been typed in leaves the arrows and Enter to its list of hits.
  let searching = null;

  function showLoads(root) {
    const cells = root.querySelectorAll("[data-shows]");
    if (cells.length === 0) return;
    const outputs = new Map([...root.querySelectorAll("output")].map((o) => [o.name, o]));
    for (const cell of cells) {
      const [number = "", unit = ""] =
        outputs.get(cell.dataset.shows)?.textContent.split("\u00a0") ?? [];
      if ((cell.firstChild?.textContent ?? "") === number) continue;
      // New elements would have the browser work out the whole form's style again.
      const hasUnit = number && unit && cell.lastChild?.textContent === ` ${unit}`;
      if (hasUnit) cell.firstChild.firstChild.data = number;
      else cell.replaceChildren(element("span", {}, number), element("small", {}, ` ${unit}`));
    }
  }

  const fieldsOf = (row) => [...row.querySelectorAll(FIELDS)];
  const left = (control) => control.getBoundingClientRect().left;

  function neighbour(row, step) {
    const other = step < 0 ? row.previousElementSibling : row.nextElementSibling;
    return other?.matches(".la-list__row") ? other : null;
  }

  function go(control) {
    control?.focus();
    if (control?.type === "text") control.select();
    return Boolean(control);
  }

  function toRow(control, row) {
    if (!row) return false;
    const distance = (other) => Math.abs(left(other) - left(control));
    const controls = [...row.querySelectorAll(control.matches(FIELDS) ? FIELDS : "button:enabled")];
    return go(controls.sort((a, b) => distance(a) - distance(b))[0]);
  }

  // As long as there is text on that side, the arrow moves the caret.
  function sideways(control, row, step) {
    if (control.type === "text") {
      const { selectionStart: start, selectionEnd: end, value } = control;
      const atEdge = step < 0 ? start === 0 : end === value.length;
      if (!atEdge || (start !== end && end - start < value.length)) return false;
    }
    const controls = [...row.querySelectorAll(`${FIELDS}, button:enabled`)];
    go(controls[controls.indexOf(control) + step]);
    return true;
  }

  // Tab passes over the rows' buttons; the right arrow leads to them.
  function tab(control, row, step) {
    const other = neighbour(row, step);
    const isAtEnd = fieldsOf(row).at(step < 0 ? 0 : -1) === control;
    return isAtEnd && other !== null && go(fieldsOf(other).at(step < 0 ? -1 : 0));
  }

  function addRow(list) {
    const button = list.querySelector('[data-action="add"]:enabled');
    if (!button || awaited) return;
    awaited = () => [...list.querySelectorAll(".la-list__row")].at(-1).querySelector("[type=text]");
    button.click();
  }

  function moveRow(control, row, step) {
    const other = neighbour(row, step);
    if (!other || awaited) return;
    const id = control.id.replace(row.id, other.id);
    awaited = () => document.getElementById(id);
    // A material's field is not redrawn while it has the focus.
    control.blur();
    row.querySelector(`[data-action="${step < 0 ? "up" : "down"}"]`).click();
  }

  /** Whether the key was the grid's. */
  function press({ key, shiftKey, altKey, target: control }, row) {
    const isVertical = key === "ArrowUp" || key === "ArrowDown";
    if (altKey) {
      if (isVertical && shiftKey) moveRow(control, row, STEPS[key]);
      return isVertical && shiftKey;
    }
    if (key === "Tab") return tab(control, row, shiftKey ? -1 : 1);
    if (control === searching) return false;
    if (key === "Enter" && control.matches(FIELDS)) {
      if (!toRow(control, neighbour(row, shiftKey ? -1 : 1)) && !shiftKey) addRow(row.parentNode);
      return true;
    }
    if (shiftKey || !(key in STEPS)) return false;
    if (!isVertical) return sideways(control, row, STEPS[key]);
    toRow(control, neighbour(row, STEPS[key]));
    return true;
  }

  function onKey(event) {
    if (event.key === "Escape") searching = null;
    const row = event.target.closest?.(".la-list__row");
    if (!row || event.isComposing || event.ctrlKey || event.metaKey) return;
    if (!(event.key in STEPS || event.key === "Enter" || event.key === "Tab")) return;
    const isGrid = row.parentNode.querySelector(".la-list__head").offsetHeight > 0;
    if (!isGrid || !press(event, row)) return;
    event.preventDefault();
    event.stopPropagation();
  }

  function onAnswer(event) {
    showLoads(event.target);
    go(awaited?.());
    awaited = null;
  }

  document.addEventListener("keydown", onKey, true);
  document.addEventListener("input", ({ target }) => {
    searching = target.matches("[data-picker-input]") ? target : null;
  });
  for (const type of ["change", "focusout"]) {
    document.addEventListener(type, () => (searching = null));
  }
  for (const type of ["la-answered", "la-failed"]) document.addEventListener(type, onAnswer, true);
  document.addEventListener("la-results", ({ target }) => showLoads(target));
  site.ready(() => document.querySelectorAll("[data-calculator]").forEach(showLoads));
})();
