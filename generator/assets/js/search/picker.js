// Lets a form choose a row by searching for it:
//
//   <div data-row-picker data-edition="de-2010" data-tables="en-a-1 en-a-2">
//     <input type="text" data-picker-input> <input type="hidden" name="row">
//   </div>
//
// Forms are redrawn at any time, so events are delegated and the one list lives outside them.
(() => {
  "use strict";

  const site = window.Lastannahmen;
  const search = (site.search ??= {});
  const { element } = site;

  const MARGIN = 8;
  const NARROWEST = 460;
  let list;
  // The field's text for the row that is chosen; set only while the reader types over it.
  let chosenText = null;

  const pickerOf = (input) => input.closest("[data-row-picker]");
  const fieldOf = (input) => pickerOf(input).querySelector("input[type=hidden]");

  function options(input) {
    const { edition, tables = "" } = pickerOf(input).dataset;
    const ids = tables.split(/\s+/).filter(Boolean);
    // Railway track is weighed by its length, which no form has a use for.
    const isTrack = (row) => row.topic === "materials" && row.units.includes("kN/m");
    const accept = (row) =>
      row.numeric && !isTrack(row) && (!ids.length || ids.includes(row.table));
    // A room without a row may be chosen as a use: the calculator then says what to do.
    const isUse = fieldOf(input).name === "use";
    const acceptAny = (entry) => (entry.kind === "note" ? isUse && entry.room : accept(entry));
    return { edition, kinds: ["row", "note"], accept: acceptAny };
  }

  function choose(hit) {
    const { input } = list;
    const field = fieldOf(input);
    chosenText = null;
    list.close();
    const room = hit.kind === "note" && new URLSearchParams(hit.path.split("?")[1]).get("use");
    input.value = room || search.hit.name(hit);
    field.value = room || hit.id;
    field.dispatchEvent(new Event("change", { bubbles: true }));
  }

  function optionFor(hit) {
    const option = element("div");
    option.dataset.pickerResult = hit.id;
    option.addEventListener("click", () => choose(hit));
    return option;
  }

  function restore() {
    if (chosenText !== null) list.input.value = chosenText;
    chosenText = null;
    list.close();
  }

  /** Under the field, or above it where there is much more room. */
  function place() {
    if (!list.input) return;
    const field = list.input.getBoundingClientRect();
    const { clientWidth, clientHeight } = document.documentElement;
    const width = Math.min(Math.max(field.width, NARROWEST), clientWidth - 2 * MARGIN);
    const below = clientHeight - field.bottom;
    const isAbove = field.top > 2 * below;
    Object.assign(list.panel.style, {
      width: `${width}px`,
      left: `${Math.max(MARGIN, Math.min(field.left, clientWidth - width - MARGIN))}px`,
      top: isAbove ? "auto" : `${field.bottom + MARGIN / 2}px`,
      bottom: isAbove ? `${clientHeight - field.top + MARGIN / 2}px` : "auto",
      maxHeight: `${(isAbove ? field.top : below) - 2 * MARGIN}px`,
    });
  }

  function createList() {
    list = new search.HitList(optionFor);
    list.panel.classList.add("la-search--picker");
    document.body.append(list.panel, list.status);
    window.addEventListener("resize", place);
    window.addEventListener("scroll", () => list.isOpen && place(), {
      capture: true,
      passive: true,
    });
  }

  const handlers = {
    focusin(input) {
      input.select();
      // A failure is reported by the list, as soon as there is a query to answer.
      search.load().catch(() => null);
    },
    beforeinput(input) {
      chosenText ??= input.value;
    },
    input(input) {
      chosenText ??= input.defaultValue;
      place();
      list.update(options(input));
    },
    keydown(input, event) {
      if (event.key === "Escape") restore();
      // Enter must not swap the chosen row for whichever its name finds first.
      else if (event.key === "Enter" && !list.isOpen) event.preventDefault();
      else list.press(event, options(input));
      place();
    },
    focusout: restore,
  };

  for (const [type, handle] of Object.entries(handlers)) {
    document.addEventListener(type, (event) => {
      if (!event.target.matches?.("[data-row-picker] [data-picker-input]")) return;
      if (!list) createList();
      list.attach(event.target);
      handle(event.target, event);
    });
  }
})();
