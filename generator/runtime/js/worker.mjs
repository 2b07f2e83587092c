// The worker that holds Python, for one page or shared by all. A page's first message names the
// files; each later one is a request, and is answered to that page alone.
/* global self, XMLHttpRequest */

const ENTRY = "calc.web.entry.handle";
const PROGRESS_INTERVAL_MS = 100;
const PATIENCE_WITH_A_PIECE_MS = 30000;
const EMPTY_WASM = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]);
const browsersFetch = self.fetch.bind(self);

const isShared = "onconnect" in self;
const pages = new Set();
let news = null; // the latest message to all pages; null before the start
let answer;

if (isShared) self.onconnect = ({ ports: [page] }) => listen(page);
else listen(self);
// Emscripten does not pass on every error of its start.
self.onunhandledrejection = ({ reason }) => fail("crashed", reason);

function listen(page) {
  page.onmessage = ({ data }) => {
    if (data.type === "join") join(page, data);
    else if (data.type === "call") answer(page, data);
    else if (data.type === "leave") pages.delete(page);
    else fail("stalled", "given up by a page");
  };
}

function join(page, options) {
  pages.add(page);
  if (news) return page.postMessage(news);
  announce({ type: "progress", progress: 0 });
  start(options).catch((error) => fail("crashed", error));
}

function announce(message) {
  news = message;
  for (const page of pages) page.postMessage(message);
}

/** A page heeds the first failure only, so the most exact one is sent as early as it is known. */
function fail(cause, error, url) {
  announce({ type: "failed", cause, detail: String(error), url });
  if (isShared) self.close();
}

function orFail(promise, cause, url) {
  return promise.catch((error) => {
    fail(cause, error, url);
    return new Promise(() => {});
  });
}

async function start({ files, cache }) {
  if (!self.WebAssembly || !self.DecompressionStream) return fail("unsupported", "no WebAssembly");
  try {
    new WebAssembly.Module(EMPTY_WASM);
  } catch (error) {
    return fail("blocked", error);
  }

  const count = progressCounter(Object.values(files));
  const open = (file) => openCompressed(file, cache, count);
  const load = async (file) => {
    const module = await orFail(import(file.url), "script", file.url);
    count(file.size);
    return module;
  };
  supplyWasm(open(files.wasm));
  const archives = [files.library, files.application].map(async (file) => {
    return new Uint8Array(await (await open(file)).arrayBuffer());
  });
  const scripts = [files.interpreter, files.loader, files.core];
  const [interpreter, loader, core] = await Promise.all(scripts.map(load));

  const indexURL = "memory://python/";
  const readPiece = (name, gunzip) =>
    readAtOnce(new URL(name, files.application.url).href, cache, gunzip);
  const options = { loader, core, archives, readPiece, indexURL };
  const python = await interpreter.startInterpreter(options);
  self.heapBytes = python.heapBytes; // for the benchmark: browsers do not report this memory
  serve(python.importFunction(ENTRY), interpreter.PythonError);
}

function serve(handle, PythonError) {
  answer = (page, { id, request }) => {
    try {
      page.postMessage({ type: "answer", id, answer: handle(request) });
    } catch (error) {
      if (!(error instanceof PythonError)) return fail("crashed", error);
      page.postMessage({ type: "answer", id, error: error.message });
    }
  };
  announce({ type: "ready" });
}

function progressCounter(files) {
  const total = files.reduce((sum, file) => sum + file.size, 0);
  let received = 0;
  let lastReport = -Infinity;
  return (bytes) => {
    received += bytes;
    if (received < total && performance.now() - lastReport < PROGRESS_INTERVAL_MS) return;
    lastReport = performance.now();
    announce({ type: "progress", progress: Math.min(received / total, 1) });
  };
}

async function download(url, cache) {
  // Pages in a folder pass data URLs, and fetch is slow to parse megabytes of them.
  if (url.startsWith("data:") && Uint8Array.fromBase64) {
    return new Response(Uint8Array.fromBase64(url.slice(url.indexOf(",") + 1)));
  }
  return browsersFetch(url, { cache });
}

const causeOf = (status) => ([401, 403, 451].includes(status) ? "refused" : "missing");

/** Python waits in the middle of a call meanwhile, and cannot go on after a failure. */
function readAtOnce(url, cache, gunzip) {
  const request = new XMLHttpRequest();
  request.open("GET", url, false);
  Object.assign(request, { responseType: "arraybuffer", timeout: PATIENCE_WITH_A_PIECE_MS });
  if (cache === "reload") request.setRequestHeader("Cache-Control", "no-cache");
  let cause = "unreachable";
  try {
    request.send();
    cause = request.status === 200 ? "damaged" : causeOf(request.status);
    if (request.status !== 200) throw new Error(`HTTP ${request.status}`);
    return gunzip(new Uint8Array(request.response));
  } catch (error) {
    fail(cause, error, url);
    throw error;
  }
}

/** A response that unpacks the file as it arrives. Gzip's checksum finds any damage. */
async function openCompressed(file, cache, count) {
  const response = await orFail(download(file.url, cache), "unreachable", file.url);
  if (!response.ok) {
    const error = new Error(`HTTP ${response.status}`);
    await orFail(Promise.reject(error), causeOf(response.status), file.url);
  }
  const counter = new TransformStream({
    transform(chunk, next) {
      count(chunk.byteLength);
      next.enqueue(chunk);
    },
  });
  const unpacked = response.body.pipeThrough(counter).pipeThrough(new DecompressionStream("gzip"));
  const { readable, writable } = new TransformStream();
  orFail(unpacked.pipeTo(writable, { preventAbort: true }), "damaged", file.url);
  return new Response(readable, { headers: { "Content-Type": "application/wasm" } });
}

/**
 * Pyodide's loader fetches its own files, and hangs if that fails. It is answered from memory
 * instead: with nothing for the stock library, and with the module compiled during the download.
 */
function supplyWasm(response) {
  const compiled = orFail(WebAssembly.compileStreaming(response), "unsupported");
  self.fetch = async () => new Response();
  WebAssembly.instantiateStreaming = async (_, imports) => {
    const module = await compiled;
    return { module, instance: await orFail(WebAssembly.instantiate(module, imports), "crashed") };
  };
}
