// Shows, within each calculator in use, that Python is loading or why it could not start.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  const { element } = site;
  let status = { state: "idle" };

  function retry() {
    if (status.state === "failed") site.python.retry();
    resume();
  }

  function resume() {
    for (const calculator of site.calculators.values()) {
      if (calculator.root.dataset.state === "failed") calculator.refresh();
    }
  }

  function failure(message) {
    const button = element("button", { type: "button", className: "la-button" });
    button.append(site.text("calculator.retry"));
    button.addEventListener("click", retry);
    return element("div", { className: "la-calc__refusal" }, element("p", {}, message), button);
  }

  function showProgress(box) {
    if (!box.querySelector("progress")) {
      const bar = element("progress", { max: 1 });
      box.replaceChildren(element("label", {}, site.text("calculator.loading"), bar));
    }
    box.querySelector("progress").value = status.progress ?? 0;
  }

  function show(box) {
    if (status.state === "loading") showProgress(box);
    else box.replaceChildren(...(status.state === "failed" ? [failure(status.message)] : []));
  }

  site.ready(() => {
    const boxes = document.querySelectorAll(".la-calc__runtime");
    if (boxes.length === 0) return;
    site.python.onStatus((latest) => {
      status = latest;
      boxes.forEach(show);
      // A stalled download may finish after all.
      if (status.state === "ready") resume();
    });
  });

  // Python runs, but could not answer: a fault of ours rather than of the input.
  document.addEventListener("la-failed", (event) => {
    if (status.state === "failed") return;
    console.error(event.detail);
    const box = event.target.querySelector(".la-calc__runtime");
    box.replaceChildren(failure(site.text("calculator.fault")));
  });
  document.addEventListener("la-answered", (event) => {
    event.target.querySelector(".la-calc__runtime").replaceChildren();
  });
})();
