// Lets the server answer, and falls back on one whole release when it does not.
// It names no release itself: a browser may take minutes to change workers, and renewing the copy
// must not wait for that. The build puts NOTICES above this line.
/* global NOTICES */
(function () {
  "use strict";

  const PATIENCE_MS = 4000;
  const DOWNLOAD_PATIENCE_MS = 120000;
  const DOWNLOADS_AT_ONCE = 4;
  const SECOND_TAKEOVER_MS = 3000;
  // A gateway's ways of saying that it cannot reach the server.
  const UNREACHABLE = [502, 504];
  const POLICY_HEADER = /^(content-security-policy|cross-origin-|x-frame-|x-content-)|-policy$/;
  const TYPES = {
    css: "text/css",
    csv: "text/csv",
    html: "text/html; charset=utf-8",
    js: "text/javascript",
    json: "application/json",
    png: "image/png",
    svg: "image/svg+xml",
    txt: "text/plain; charset=utf-8",
  };

  const root = self.registration.scope;
  // Sites in other folders of this origin share the storage. offline/control.js knows these names too.
  const ownPrefix = `lastannahmen ${root} `;
  const labelUrl = `${root}offline-copy.json`;
  const pages = new BroadcastChannel(`${ownPrefix}copy`);
  // Pages that came from the copy take their other files from it, without waiting again.
  const releaseOfClient = new Map();

  // A copy's label is {release, date, stale, policy, notice}. It is written last: no label, no copy.
  const readLabel = () =>
    caches.match(labelUrl).then(
      (response) => response?.json(),
      () => undefined,
    );

  async function writeLabel(label) {
    const notice = {};
    for (const [lang, sentence] of Object.entries(NOTICES[label.stale ? "stale" : "kept"])) {
      const format = new Intl.DateTimeFormat(lang === "en" ? "en-GB" : lang, { dateStyle: "long" });
      notice[lang] = sentence.replace("{date}", format.format(label.date));
    }
    const cache = await caches.open(ownPrefix + label.release);
    await cache.put(labelUrl, Response.json({ ...label, notice }));
  }

  const ownCaches = async () => (await caches.keys()).filter((name) => name.startsWith(ownPrefix));

  async function deleteAllBut(label) {
    const others = (await ownCaches()).filter((name) => name !== ownPrefix + label?.release);
    await Promise.all(others.map((name) => caches.delete(name)));
  }

  // Making the copy

  function download(path, cache) {
    const signal = AbortSignal.timeout(DOWNLOAD_PATIENCE_MS);
    return fetch(root + path, { cache, signal, redirect: "manual" });
  }

  // Resolves to the body, or to null if it has another checksum.
  async function verified(response, expected) {
    if (!response?.ok) return null;
    const body = await response.arrayBuffer();
    const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", body));
    const checksum = Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
    return checksum === expected ? body : null;
  }

  // What the browser already holds is tried first, so that Python is not downloaded again.
  async function obtain(path, { release, files }) {
    const body =
      (await verified(await caches.match(root + path, { ignoreVary: true }), files[path])) ??
      (await verified(await download(path, "force-cache"), files[path])) ??
      (await verified(await download(path, "reload"), files[path]));
    if (!body) throw new Error(`${path} is missing or not of release ${release}`);
    return body;
  }

  // Resolves to {release, files: {path: SHA-256}}.
  async function listingOf(release) {
    const response = await download("checksums.json", "reload");
    const listing = await response.json().catch(() => null);
    if (listing?.release === release) return listing;
    throw new Error(`checksums.json is missing or not of release ${release}`);
  }

  // One bad file fails it. Only bodies are kept, since headers change without a release.
  async function save({ release, policy }) {
    const listing = await listingOf(release);
    const cache = await caches.open(ownPrefix + release);
    const waiting = Object.keys(listing.files);
    const total = waiting.length;
    let failure;
    async function work() {
      while (waiting.length && !failure) {
        pages.postMessage({ progress: 1 - waiting.length / total });
        const path = waiting.pop();
        await cache.put(root + path, new Response(await obtain(path, listing)));
      }
    }
    const attempt = () => work().catch((error) => (failure ??= error));
    await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, attempt));
    if (failure) throw failure;
    const label = { release, date: Date.now(), stale: false, policy };
    await writeLabel(label);
    await deleteAllBut(label);
  }

  // Resolves to {release, policy}, which is empty if something else answers in the site's place,
  // or to null if nothing answers.
  async function askServer() {
    try {
      const files = ["release.json", "index.html"];
      const [answer, page] = await Promise.all(files.map((path) => download(path, "no-cache")));
      if (UNREACHABLE.includes(answer.status)) return null;
      const text = await answer.text();
      await page.text();
      const policy = [...page.headers].filter(([name]) => POLICY_HEADER.test(name));
      return { release: text.match(/"release": *"(\w+)"/)?.[1], policy };
    } catch {
      return null;
    }
  }

  // Brings the copy in line with the server. Makes one only if `asked`, or if there is one to renew.
  async function review(asked) {
    const server = await askServer();
    await navigator.locks.request(ownPrefix, async () => {
      if (!asked && !(server && (await ownCaches()).length)) return;
      const label = await readLabel();
      if (label && server) {
        const stale = server.release !== label.release;
        const policy = stale ? label.policy : server.policy;
        await writeLabel({ ...label, stale, policy }).catch(console.warn);
      }
      const due = server?.release && server.release !== label?.release;
      if (due) await save(server).catch(console.warn);
      else if (!label && !asked) return;
      const kept = await readLabel();
      await deleteAllBut(kept);
      if (!kept) await self.registration.unregister();
      pages.postMessage({ failed: !kept });
    });
  }

  // Answering

  function withNotice(html, label, path) {
    const own = Object.entries(label.notice).filter(([lang]) => path.startsWith(`${lang}/`));
    const sentences = (own.length ? own : Object.entries(label.notice)).map(
      ([lang, sentence]) => `<span lang="${lang}">${sentence}</span>`,
    );
    const state = label.stale ? "stale" : "kept";
    const notice = `<div data-copy-notice="${state}" role="status">${sentences.join(" ")}</div>`;
    return html.replace(/<body[^>]*>/, (tag) => tag + notice);
  }

  const isFromCopy = (client, label) => releaseOfClient.get(client) === label.release;

  async function fromCopy(event, stored, label, path) {
    if (event.resultingClientId) releaseOfClient.set(event.resultingClientId, label.release);
    if (event.request.mode !== "navigate" && !isFromCopy(event.clientId, label)) {
      // The page may be of another release, and must then not work with this file.
      const client = await self.clients.get(event.clientId);
      if (client?.type === "window") client.postMessage({ release: label.release });
    }
    const extension = path.split(".").pop();
    const body =
      extension === "html" ? withNotice(await stored.text(), label, path) : await stored.blob();
    const type = ["Content-Type", TYPES[extension] ?? "application/octet-stream"];
    return new Response(body, { headers: [...label.policy, type] });
  }

  // Resolves to null if the server cannot be reached, or is too slow.
  function inTime(answering, whole) {
    const answered = answering.then(async (response) => {
      if (whole) await response.clone().arrayBuffer();
      return UNREACHABLE.includes(response.status) ? null : response;
    });
    const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, null));
    return Promise.race([answered.catch(() => null), late]);
  }

  async function answer(event, url, path) {
    const { request } = event;
    const isPage = request.mode === "navigate";
    // A page from the HTTP cache would pass for the server's answer.
    const ask = () => (isPage ? fetch(request, { cache: "no-cache" }) : fetch(request));
    const label = await readLabel();
    const wanted = isPage ? null : url.searchParams.get("v");
    if (!label || (wanted && wanted !== label.release)) return ask();
    const stored = await caches.match(root + path, { cacheName: ownPrefix + label.release });
    if (!stored) return ask();
    const direct = !isPage && isFromCopy(event.clientId, label);
    return (!direct && (await inTime(ask(), isPage))) || fromCopy(event, stored, label, path);
  }

  // Taking over waits for no download, so that nothing can keep an earlier worker in service.
  self.addEventListener("install", () => {
    self.skipWaiting();
    // Chromium drops the attempt if a request wakes the earlier worker just as it stops.
    setTimeout(() => self.skipWaiting(), SECOND_TAKEOVER_MS);
  });
  self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));
  self.addEventListener("message", (event) => event.waitUntil(review(event.data === "keep")));
  self.addEventListener("fetch", (event) => {
    const url = new URL(event.request.url);
    const file = url.origin + url.pathname.replace(/\/$/, "/index.html");
    const path = file.slice(root.length);
    if (event.request.method !== "GET" || !file.startsWith(root) || path === "release.json") return;
    event.respondWith(answer(event, url, path));
    // Here and not in the page, which never loads if the site has moved or asks for a sign-in.
    if (event.request.mode === "navigate") event.waitUntil(review(false));
  });
})();
