// Opens the worker that holds Python. Either kind has `post(message)` and `leave()`.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  const LAST_USED = `lastannahmen python ${site.root}`;

  // With extendedLifetime the worker outlives its last page for a while, and so a navigation.
  const connect = ({ url, name }) =>
    new SharedWorker(url, { type: "module", name, extendedLifetime: true });

  function single(files, onmessage, onerror) {
    const worker = new Worker(files.worker.url, { type: "module", name: "python" });
    Object.assign(worker, { onmessage, onerror });
    return { post: (message) => worker.postMessage(message), leave: () => worker.terminate() };
  }

  /** Null where there is none: in a folder, in some browsers, and with storage forbidden. */
  function shared(files, onmessage, onerror) {
    if (location.protocol === "file:") return null;
    // The addresses hold a hash of all code and data, so another release never meets this worker.
    const name = Object.values(files).map((file) => file.url);
    const identity = { url: files.worker.url, name: name.join(" ") };
    try {
      sessionStorage.setItem(LAST_USED, JSON.stringify(identity));
      const { port } = Object.assign(connect(identity), { onerror });
      port.onmessage = onmessage;
      const post = (message) => port.postMessage(message);
      return { isShared: true, post, leave: () => post({ type: "leave" }) };
    } catch {
      return null;
    }
  }

  // A tab that has used Python keeps it alive on the pages between two calculators.
  function keepAlive() {
    try {
      const identity = JSON.parse(sessionStorage.getItem(LAST_USED));
      if (identity) connect(identity).onerror = () => sessionStorage.removeItem(LAST_USED);
    } catch {
      // Python will only start afresh.
    }
  }

  window.addEventListener("load", keepAlive);
  site.pythonWorkers = { single, shared };
})();
