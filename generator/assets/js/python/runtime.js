// The page's one Python runtime. It starts on first use and runs in a worker, if possible in one
// that all pages share. Whatever goes wrong with that one, the page goes on with its own.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  const SILENCE_WHILE_DOWNLOADING_MS = 8000;
  const SILENCE_WHILE_STARTING_MS = 30000;
  const SILENCE_OF_A_SHARED_WORKER_MS = 5000;

  const listeners = new Set();
  const calls = new Map();
  let status = { state: "idle", progress: 0, message: "" };
  let attempt = null; // {files, worker, watchdog, patience}; null before the start and after a failure
  let lastCallId = 0;

  function publish(next) {
    status = next;
    for (const listener of [...listeners]) {
      try {
        listener(next);
      } catch (error) {
        reportError(error);
      }
    }
  }

  function showProgress(fraction) {
    const progress = Math.max(fraction, status.state === "loading" ? status.progress : 0);
    const percent = Math.floor(progress * 100);
    const downloaded = progress === 1;
    const patience = downloaded ? SILENCE_WHILE_STARTING_MS : SILENCE_WHILE_DOWNLOADING_MS;
    clearTimeout(attempt.watchdog);
    // A stalled start is reported but left running: on a poor line it may still finish.
    attempt.watchdog = setTimeout(() => showFailure("stalled"), patience);
    const message = site.text(downloaded ? "python.starting" : "python.loading", { percent });
    publish({ state: "loading", progress, message });
  }

  function showFailure(cause, url, detail) {
    const named = url && !url.startsWith("data:");
    const file = named ? url.slice(url.lastIndexOf("assets/python/")) : "assets/python/";
    const message = site.text(`python.${cause}`, { file });
    const waiting = [...calls.values()];
    calls.clear();
    publish({ state: "failed", progress: 0, message, cause, detail });
    for (const call of waiting) call.reject(new Error(message));
  }

  function abandon() {
    clearTimeout(attempt?.watchdog);
    clearTimeout(attempt?.patience);
    attempt?.worker?.leave();
    attempt = null;
  }

  async function fail(failed, { cause, url, detail }) {
    if (failed !== attempt) return;
    abandon();
    if (failed.worker?.isShared) return launch({ files: failed.files, alone: true });
    const before = status;
    if (cause === "script") {
      const file = Object.values(failed.files).find((entry) => entry.url === url);
      const patience = new Promise((done) => setTimeout(done, SILENCE_WHILE_DOWNLOADING_MS));
      cause = (await Promise.race([site.pythonFiles.diagnose(file), patience])) ?? "stalled";
    }
    if (status === before) showFailure(cause, url, detail);
  }

  // A shared worker may be busy with another tab, or may have been ended without a word.
  function awaitWord(own) {
    if (own.worker.isShared) own.patience ??= setTimeout(() => fail(own, {}), SILENCE_OF_A_SHARED_WORKER_MS);
  }

  function send(id) {
    attempt.worker.post({ type: "call", id, request: calls.get(id).request });
    awaitWord(attempt);
  }

  function settle({ id, answer, error }) {
    const call = calls.get(id);
    calls.delete(id);
    if (error === undefined) call.resolve(answer);
    else call.reject(new Error(error));
  }

  function hear(from, message) {
    if (from !== attempt) return;
    clearTimeout(from.patience);
    from.patience = null;
    if (message.type === "answer") {
      settle(message);
      if (calls.size) awaitWord(from);
    } else if (message.type === "progress") showProgress(message.progress);
    else if (message.type === "failed") fail(from, message);
    else if (message.type === "ready") {
      clearTimeout(attempt.watchdog);
      for (const id of calls.keys()) send(id);
      publish({ state: "ready", progress: 1, message: site.text("python.ready") });
    }
  }

  function startWorker(own, { fresh, alone }) {
    const { worker, ...files } = own.files;
    const onMessage = (event) => hear(own, event.data);
    const onError = (event) => {
      event.preventDefault();
      const cause = status.state === "ready" ? "crashed" : "script";
      fail(own, { cause, url: worker.url, detail: event.message });
    };
    const { shared, single } = site.pythonWorkers;
    own.worker = (!alone && shared(own.files, onMessage, onError)) || single(own.files, onMessage, onError);
    // The names carry a hash, so a cached file needs no question to the server.
    own.worker.post({ type: "join", files, cache: fresh ? "reload" : "force-cache" });
    awaitWord(own);
  }

  async function launch({ files, fresh = false, alone = fresh } = {}) {
    const own = (attempt = { files });
    showProgress(0);
    if (!window.WebAssembly || !window.Worker || !window.DecompressionStream) {
      return fail(own, { cause: "unsupported" });
    }
    try {
      own.files ??= await site.pythonFiles.locate(fresh, (fraction) => {
        if (own === attempt) showProgress(fraction);
      });
      if (own === attempt) startWorker(own, { fresh, alone });
    } catch (error) {
      fail(own, { cause: error.cause ?? "blocked", url: error.url, detail: error.message });
    }
  }

  // A page that comes back from the browser's history joins again, with the files it had.
  window.addEventListener("pagehide", () => {
    if (!attempt?.worker?.isShared) return;
    const { files } = attempt;
    abandon();
    status = { state: "loading", progress: 0, message: "" };
    window.addEventListener("pageshow", () => launch({ files }), { once: true });
  });

  site.python = {
    start() {
      if (status.state === "idle") launch();
    },

    /** Starts afresh after a failure, passing over the browser's cache. */
    retry() {
      if (status.state !== "failed") return site.python.start();
      attempt?.worker?.post({ type: "end" });
      abandon();
      launch({ fresh: true });
    },

    /** Resolves to the answer of calc.web.entry.handle. Calls are answered in order. */
    call(request) {
      site.python.start();
      if (status.state === "failed") return Promise.reject(new Error(status.message));
      return new Promise((resolve, reject) => {
        calls.set(++lastCallId, { request: JSON.stringify(request), resolve, reject });
        if (status.state === "ready") send(lastCallId);
      }).then(JSON.parse);
    },

    /** Calls the listener now and at each change. Returns a function that ends this. */
    onStatus(listener) {
      listeners.add(listener);
      listener(status);
      return () => listeners.delete(listener);
    },
  };
})();
