// At each key, Chromium's autofill reads every field of the form that is typed in, whatever its
// `autocomplete` says. With many storeys that takes longer than the calculation, so the field in
// use belongs to an empty form for that time.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  // With this method, Enter sends nothing.
  const alone = site.element("form", { id: "la-field-in-use", method: "dialog", hidden: true });
  alone.autocomplete = "off";

  // The "next" key of a keyboard on the screen goes by the form.
  if (matchMedia("(pointer: coarse)").matches) return;
  document.addEventListener("focusin", ({ target }) => {
    if (!target.matches(".la-calc__form input")) return;
    if (!alone.isConnected) document.body.append(alone);
    target.setAttribute("form", alone.id);
    target.addEventListener("focusout", () => target.removeAttribute("form"), { once: true });
  });
})();
