// Connects each calculator to its fields, its buttons and the address.
(function () {
  "use strict";

  const site = window.Lastannahmen;

  function hasRowsOf(calculator, list) {
    return Object.keys(calculator.inputs).some((name) => name.startsWith(`${list.dataset.list}.`));
  }

  function onEdit(calculator, control) {
    if (!control.name || calculator.inputs[control.name] === site.controlValue(control)) return;
    // Before Python's first answer, the example rows exist only in the form.
    const list = control.closest("[data-list]");
    if (list && !hasRowsOf(calculator, list)) {
      for (const other of list.querySelectorAll("[name]"))
        calculator.inputs[other.name] = site.controlValue(other);
    }
    calculator.edit(control.name, site.controlValue(control));
    if (!calculator.answered) site.address.write(calculator);
  }

  function onAction(calculator, button) {
    const { action: kind, number, preset } = button.dataset;
    const list = button.closest("[data-list]");
    if (kind === "remove" || kind === "preset") calculator.offerUndo(`did_${kind}`);
    // Row numbers are about to change, so nothing may be typed under the old ones.
    if (!calculator.answered)
      calculator.form.querySelector("[data-list]")?.setAttribute("inert", "");
    calculator.act({ kind, number, preset, list: list?.dataset.list });
  }

  const commands = {
    compare(calculator, button) {
      calculator.comparing = !calculator.comparing;
      button.setAttribute("aria-pressed", String(calculator.comparing));
      calculator.refresh();
    },
    copy_link: (calculator) => site.copy(linkTo(calculator)),
    reset(calculator) {
      calculator.offerUndo("did_reset");
      calculator.replace(calculator.startingInputs);
    },
  };

  function linkTo(calculator) {
    return site.address.linkTo(
      calculator.id,
      calculator.answered ? calculator.active : calculator.inputs,
    );
  }

  // Shows a link's inputs at once, as far as the form has fields for them.
  function takeAddress(calculator) {
    const inputs = site.address.read(calculator);
    if (Object.keys(inputs).length === 0) return false;
    Object.assign(calculator, { inputs, edits: {}, replaced: true });
    calculator.answer.replaceChildren();
    for (const control of calculator.form.querySelectorAll("[name]")) {
      const value = inputs[control.name];
      if (value === undefined) continue;
      if (control.type === "checkbox") control.checked = value === "true";
      else control.value = value;
    }
    for (const list of calculator.form.querySelectorAll("[data-list]")) {
      list.hidden = hasRowsOf(calculator, list);
    }
    return true;
  }

  function connect(calculator) {
    const { root, form } = calculator;
    form.addEventListener("submit", (event) => event.preventDefault());
    form.addEventListener("input", (event) => onEdit(calculator, event.target));
    form.addEventListener("change", (event) => onEdit(calculator, event.target));
    root.addEventListener("click", (event) => {
      const button = event.target.closest("[data-action], [data-command]");
      if (button?.dataset.action) onAction(calculator, button);
      else commands[button?.dataset.command]?.(calculator, button);
    });
    root.addEventListener("la-answered", () => {
      if (calculator.touched) site.address.write(calculator);
      root.querySelector("[data-own-page-link]")?.setAttribute("href", linkTo(calculator));
    });

    // Beside a table, Python starts only for a reader who turns to the calculator.
    const start = () => calculator.started || calculator.refresh();
    form.addEventListener("focusin", start);
    form.addEventListener("pointerdown", start);
    const linked = takeAddress(calculator);
    if (linked) root.closest("details")?.setAttribute("open", "");
    if (linked || "ownPage" in root.dataset) start();
    if (linked) return;
    // A reader may have typed before the scripts had loaded.
    for (const control of form.querySelectorAll("input[name], select")) {
      if (wasChanged(control)) onEdit(calculator, control);
    }
  }

  function wasChanged(control) {
    if (control.tagName === "SELECT") return !control.selectedOptions[0]?.defaultSelected;
    return control.value !== control.defaultValue || control.checked !== control.defaultChecked;
  }

  site.connectCalculator = connect;
  site.ready(() => {
    site.calculators.forEach(connect);
    window.addEventListener("hashchange", () => {
      if (!site.address.holdsInputs(location.hash)) return;
      site.calculators.forEach((calculator) => takeAddress(calculator) && calculator.refresh());
    });
  });
})();
