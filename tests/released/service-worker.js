// Keeps one whole release and answers from it. The build puts RELEASE and FILES ({path: SHA-256})
// above this line, so that every release is a new worker.
/* global RELEASE, FILES */
(function () {
  "use strict";

  const DOWNLOADS_AT_ONCE = 4;
  // Installation often begins as Python gets ready, and the first calculation goes first.
  const HEAD_START_MS = 1000;
  const root = self.registration.scope;
  // Sites in other folders of this origin share the cache storage. offline.js knows this name too.
  const ownPrefix = `lastannahmen ${root} `;
  const cacheName = ownPrefix + RELEASE;

  // Resolves to a response that is ready to store, or to null if it is not this release's file.
  async function verified(response, path) {
    if (!response?.ok) return null;
    const body = await response.arrayBuffer();
    const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", body));
    const checksum = Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
    if (checksum !== FILES[path]) return null;
    const headers = new Headers(response.headers);
    headers.delete("Content-Encoding");
    headers.set("Content-Length", body.byteLength);
    return new Response(body, { headers });
  }

  // What the browser already holds is tried first, so that Python is not downloaded again.
  async function obtain(path) {
    const url = root + path;
    const response =
      (await verified(await caches.match(url, { ignoreVary: true }), path)) ??
      (await verified(await fetch(url, { cache: "force-cache" }), path)) ??
      (await verified(await fetch(url, { cache: "reload" }), path));
    if (!response) throw new Error(`${path} is missing or not of release ${RELEASE}`);
    return response;
  }

  // One bad file fails the installation, and the previous release stays in service.
  async function install() {
    await new Promise((resolve) => setTimeout(resolve, HEAD_START_MS));
    const cache = await caches.open(cacheName);
    const pages = new BroadcastChannel(ownPrefix);
    const waiting = Object.keys(FILES);
    const total = waiting.length;
    async function work() {
      while (waiting.length) {
        const path = waiting.pop();
        await cache.put(root + path, await obtain(path));
        pages.postMessage(1 - waiting.length / total);
      }
    }
    await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, work));
    await self.skipWaiting();
  }

  async function activate() {
    await self.clients.claim();
    const own = (await caches.keys()).filter((name) => name.startsWith(ownPrefix));
    await Promise.all(own.filter((name) => name !== cacheName).map((name) => caches.delete(name)));
  }

  async function answer(request, path, release) {
    // A page of another release is about to reload; until then it gets nothing of this one.
    if (release && release !== RELEASE && request.mode !== "navigate") return Response.error();
    return (await caches.match(root + path, { cacheName, ignoreVary: true })) ?? fetch(request);
  }

  self.addEventListener("install", (event) => event.waitUntil(install()));
  self.addEventListener("activate", (event) => event.waitUntil(activate()));
  self.addEventListener("fetch", (event) => {
    const url = new URL(event.request.url);
    const file = url.origin + url.pathname.replace(/\/$/, "/index.html");
    const path = file.slice(root.length);
    if (event.request.method === "GET" && file.startsWith(root) && Object.hasOwn(FILES, path)) {
      event.respondWith(answer(event.request, path, url.searchParams.get("v")));
    }
  });
})();
