// A link to a folded section, such as a calculator on a topic's page, unfolds it.
(function () {
  "use strict";

  function unfold(hash) {
    const fold = document.getElementById(hash.slice(1))?.closest("details");
    if (fold) fold.open = true;
  }

  unfold(location.hash);
  addEventListener("hashchange", () => unfold(location.hash));
  document.addEventListener("click", ({ target }) => {
    const link = target.closest('a[href^="#"]');
    if (link) unfold(link.hash);
  });
})();
