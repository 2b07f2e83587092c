// WebAssembly is optimised only once it has run for a while, and that work would compete with the
// first keystrokes. So Python repeats a page's first calculation until the reader begins.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  const LONGEST_MILLISECONDS = 500;

  async function rehearse(calculator) {
    const end = performance.now() + LONGEST_MILLISECONDS;
    while (!calculator.touched && performance.now() < end)
      await site.python.call({ ...calculator.request(), ahead: true });
  }

  function onFirstAnswer({ target, detail: calculator }) {
    // The runtime reports its own failure, and nobody waits for these answers.
    if (target.dataset.name) rehearse(calculator).catch(() => null);
  }

  document.addEventListener("la-answered", onFirstAnswer, { once: true });
})();
