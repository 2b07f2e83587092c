// A table row's button that copies it, and its menu of calculators.
(function () {
  "use strict";

  const label = Lastannahmen.text("site.copy_value");

  for (const row of document.querySelectorAll("[data-quotation]")) {
    const button = Lastannahmen.element("button", {
      type: "button",
      className: "la-action la-action--copy",
      title: label,
    });
    button.setAttribute("aria-label", label);
    button.addEventListener("click", async () => {
      const text = row.dataset.quotation;
      if (await Lastannahmen.copy(text)) {
        Lastannahmen.toast(Lastannahmen.text("site.copied_value", { text }));
      }
    });
    row.querySelector("[data-row-actions]").append(button);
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
