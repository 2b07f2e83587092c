// The header's three switches: menu, language and colour scheme.
(function () {
  "use strict";

  const html = document.documentElement;

  function setUpMenu(link) {
    // Without scripts the menu stands below the page, and the link jumps there.
    const button = Lastannahmen.element("button", { type: "button", className: link.className });
    button.append(...link.children);
    button.setAttribute("aria-label", link.getAttribute("aria-label"));
    button.setAttribute("aria-controls", "menu");
    link.replaceWith(button);

    const isOpen = () => html.classList.contains("la-menu-open");
    function show(open) {
      html.classList.toggle("la-menu-open", open);
      button.setAttribute("aria-expanded", open);
    }
    show(false);
    button.addEventListener("click", () => {
      show(!isOpen());
      if (isOpen()) document.querySelector("#menu a")?.focus();
    });
    document.addEventListener("keydown", (event) => {
      if (event.key !== "Escape" || !isOpen()) return;
      show(false);
      button.focus();
    });
    for (const type of ["click", "focusin"]) {
      document.addEventListener(type, ({ target }) => {
        if (!target.closest("#menu") && !button.contains(target)) show(false);
      });
    }
  }

  // Calculators rewrite the address as the reader types, so it is read at the last moment.
  function setUpLanguageSwitch(link) {
    function carryOver() {
      link.search = location.search;
      link.hash = location.hash;
    }
    for (const type of ["click", "pointerdown", "focus"]) link.addEventListener(type, carryOver);
  }

  function setUpScheme(button) {
    const system = matchMedia("(prefers-color-scheme: dark)");
    const isDark = () => (html.dataset.scheme ? html.dataset.scheme === "dark" : system.matches);
    const reflect = () => button.setAttribute("aria-pressed", isDark());
    reflect();
    system.addEventListener("change", reflect);
    button.addEventListener("click", () => {
      html.dataset.scheme = isDark() ? "light" : "dark";
      reflect();
      try {
        localStorage.setItem("lastannahmen.scheme", html.dataset.scheme);
      } catch {
        // Without storage the choice lasts for this page.
      }
    });
  }

  setUpMenu(document.querySelector("[data-menu-toggle]"));
  document.querySelectorAll("[data-language-switch]").forEach(setUpLanguageSwitch);
  setUpScheme(document.querySelector("[data-scheme-toggle]"));
})();
