// Runs before the first paint, so that a dark page does not flash white.
(function () {
  "use strict";

  const html = document.documentElement;
  html.classList.replace("no-js", "js");
  try {
    const chosen = localStorage.getItem("lastannahmen.scheme");
    if (chosen === "light" || chosen === "dark") html.dataset.scheme = chosen;
  } catch {
    // Without storage the system's setting holds.
  }
})();
