// A table row's buttons that copy it and put it on the sheet, and its menu of calculators.
(function () {
  "use strict";

  function action(icon, label, run) {
    const className = `la-action la-action--${icon}`;
    const button = Lastannahmen.element("button", { type: "button", className, title: label });
    button.setAttribute("aria-label", label);
    button.addEventListener("click", run);
    return button;
  }

  async function copy(text) {
    if (await Lastannahmen.copy(text))
      Lastannahmen.toast(Lastannahmen.text("site.copied_value", { text }));
  }

  for (const row of document.querySelectorAll("[data-quotation]")) {
    row.querySelector("[data-row-actions]").append(
      action("copy", Lastannahmen.text("site.copy_value"), () => copy(row.dataset.quotation)),
      action("add", Lastannahmen.text("sheet.add_row"), () =>
        Lastannahmen.sheet.addRow(row.dataset.row),
      ),
    );
  }

  const openMenus = () => document.querySelectorAll(".la-actions__more[open]");

  for (const type of ["click", "focusin"]) {
    document.addEventListener(type, ({ target }) => {
      for (const menu of openMenus()) menu.open = menu.contains(target);
    });
  }

  document.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape") return;
    for (const menu of openMenus()) {
      menu.open = false;
      menu.querySelector("summary").focus();
    }
  });
})();
