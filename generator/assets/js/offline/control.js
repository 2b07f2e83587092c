// The footer's control of the offline copy. The service worker makes the copy, and only when asked.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  const box = document.querySelector("[data-offline]");
  const workers = allowedWorkers();
  if (!site.release || !workers || !box) return;

  const ownPrefix = `lastannahmen ${site.root} `;
  // The worker puts this into every page that it takes from the copy.
  const notice = document.querySelector("[data-copy-notice]");
  const message = site.element("span");
  const progress = site.element("progress", { max: 1, ariaLabel: site.text("offline.saving") });
  const keepButton = button("keep", keep);
  const removeButton = button("remove", remove);

  function allowedWorkers() {
    try {
      return navigator.serviceWorker;
    } catch {
      return undefined; // A sandboxed frame.
    }
  }

  function button(key, onclick) {
    const properties = { type: "button", className: "la-button", onclick };
    return site.element("button", properties, site.text(`offline.${key}`));
  }

  // The state is "none", "saving", "kept", "stale" or "failed".
  function show(state, copy) {
    const format = new Intl.DateTimeFormat(site.lang === "en" ? "en-GB" : site.lang, {
      dateStyle: "long",
    });
    const date = copy && format.format(copy.date);
    box.dataset.offline = state;
    message.textContent = state === "none" ? "" : site.text(`offline.${state}`, { date });
    for (const control of [progress, keepButton, removeButton]) control.remove();
    box.append(state === "saving" ? progress : copy ? removeButton : keepButton);
  }

  // Also at the head of every printed sheet, since sheets get separated.
  function updateNotice(copy) {
    if (copy?.release === site.release.own) {
      notice.dataset.copyNotice = copy.stale ? "stale" : "kept";
      notice.textContent = copy.notice[site.lang];
    }
    const head = JSON.stringify(notice.textContent);
    document.documentElement.style.setProperty("--la-copy-notice", head);
  }

  // The warning travels with copied values. A link needs none: it leads to the server's page.
  function withWarning(copyToClipboard) {
    return (plain, html) => {
      const isNeeded = notice.dataset.copyNotice === "stale" && !plain.startsWith(site.root);
      if (!isNeeded) return copyToClipboard(plain, html);
      const warning = site.element("p", {}, notice.textContent);
      return copyToClipboard(`${plain}\n${warning.textContent}`, html && html + warning.outerHTML);
    };
  }

  async function refresh(failed) {
    const copy = await (await caches.match(`${site.root}offline-copy.json`))?.json();
    if (notice) updateNotice(copy);
    if (!copy) return show(failed ? "failed" : "none");
    // A visit in another tab may have renewed the copy, and this page is then the outdated one.
    if (copy.release !== site.release.own && !copy.stale) site.release.check();
    show(copy.stale || copy.release !== site.release.own ? "stale" : "kept", copy);
  }

  function hear({ data }) {
    if (data.progress === undefined) return refresh(data.failed);
    progress.value = data.progress;
    if (box.dataset.offline !== "saving") show("saving");
  }

  // Not the registration of a site in a folder above this one.
  async function ownRegistration() {
    const registration = await workers.getRegistration(site.root);
    return registration?.scope === site.root ? registration : undefined;
  }

  async function keep() {
    show("saving");
    try {
      const own = await workers.register(`${site.root}sw.js`, { updateViaCache: "none" });
      (own.installing ?? own.waiting ?? own.active).postMessage("keep");
    } catch {
      show("failed");
    }
  }

  async function remove() {
    await navigator.locks.request(ownPrefix, async () => {
      await (await ownRegistration())?.unregister();
      const own = (await caches.keys()).filter((name) => name.startsWith(ownPrefix));
      await Promise.all(own.map((name) => caches.delete(name)));
    });
    new BroadcastChannel(`${ownPrefix}copy`).postMessage({});
  }

  async function compareWithServer() {
    site.release.check();
    (await ownRegistration())?.active?.postMessage("review");
  }

  async function start() {
    let registration;
    try {
      registration = await ownRegistration();
      new BroadcastChannel(`${ownPrefix}copy`).onmessage = hear;
      await refresh();
    } catch {
      return; // The browser's settings forbid service workers or storage.
    }
    message.setAttribute("role", "status");
    box.prepend(message);
    workers.addEventListener("controllerchange", compareWithServer);
    window.addEventListener("online", compareWithServer);
    // A forced reload goes past the worker, which then knows nothing of this visit.
    if (!workers.controller) registration?.active?.postMessage("review");
    const served = await site.release.served;
    if (!served) return;
    const size = Math.ceil(served.bytes / 1e6);
    keepButton.textContent = site.text("offline.keep_size", { size });
  }

  // Added here, since a page opened from a folder would log an error for the manifest.
  document.head.append(
    site.element("link", {
      rel: "manifest",
      href: `${site.root}manifest.json`,
      crossOrigin: "use-credentials", // Or it is fetched without the sign-in's cookie.
    }),
    site.element("link", {
      rel: "apple-touch-icon",
      href: `${site.root}assets/icons/icon-192.png`,
    }),
  );
  workers.addEventListener("message", ({ data }) => site.release.expect(data.release));
  if (notice) site.copy = withWarning(site.copy);
  site.ready(start);
})();
