// Repeats the main results at the top of the window while a long form keeps them out of sight.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  const glance = site.element("div", { className: "la-glance", hidden: true });
  // A screen reader hears the calculator's status line instead.
  glance.setAttribute("aria-hidden", "true");

  function isOutOfSight(element) {
    const { bottom } = element.getBoundingClientRect();
    return bottom > window.visualViewport.offsetTop + window.visualViewport.height;
  }

  function copyOf(value) {
    const copy = site.element("span", {}, ...value.cloneNode(true).childNodes);
    // A second `output` of the same name would pass for a result.
    for (const output of copy.querySelectorAll("output")) {
      output.replaceWith(site.element("strong", {}, output.textContent));
    }
    return copy;
  }

  function update() {
    const root = document.activeElement.closest(".la-calc__form")?.closest("[data-calculator]");
    const values = root?.querySelector(".la-values--headline");
    glance.hidden = !values || !isOutOfSight(values);
    glance.replaceChildren(
      ...(glance.hidden ? [] : [...values.querySelectorAll("dd")].map(copyOf)),
    );
  }

  if (document.querySelector("[data-calculator]")) {
    document.body.append(glance);
    const news = ["la-results", "la-answered", "la-failed"];
    for (const type of [...news, "focusin", "focusout", "scroll"]) {
      document.addEventListener(type, () => requestAnimationFrame(update));
    }
    // Until Python has answered, an edit takes the example's result away without any such news.
    document.addEventListener("input", ({ target }) => {
      if (!site.calculatorOf(target)?.answered) requestAnimationFrame(update);
    });
  }
})();
