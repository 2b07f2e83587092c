// The footer's "keep offline" control. The copy is a large download, so it is made only at the
// reader's wish, when the site is installed, or once Python has been fetched anyway.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  const box = document.querySelector("[data-offline]");
  const workers = allowedWorkers();
  if (!site.release || !workers || !box) return;

  const ownPrefix = `lastannahmen ${site.root} `;
  const declinedKey = `${ownPrefix}declined`;
  const message = site.element("span");
  const progress = site.element("progress", { max: 1, ariaLabel: site.text("offline.saving") });
  const button = site.element("button", { type: "button", className: "la-button" });
  let keepLabel = site.text("offline.keep");

  function allowedWorkers() {
    try {
      return navigator.serviceWorker;
    } catch {
      return undefined; // A sandboxed frame.
    }
  }

  // Reads the reader's last word on the copy, after noting a new one if given.
  function declined(now) {
    try {
      if (now !== undefined) localStorage.setItem(declinedKey, now);
      return localStorage.getItem(declinedKey) === "true";
    } catch {
      return false;
    }
  }

  // The state is "none", "saving", "kept" or "failed".
  function show(state) {
    box.dataset.offline = state;
    message.textContent = state === "none" ? "" : site.text(`offline.${state}`);
    progress.hidden = state !== "saving";
    button.hidden = state === "saving";
    button.textContent = state === "kept" ? site.text("offline.remove") : keepLabel;
  }

  // Not the registration of a site in a folder above this one.
  async function ownRegistration() {
    const registration = await workers.getRegistration(site.root);
    return registration?.scope === site.root ? registration : undefined;
  }

  function follow(registration) {
    const worker = registration?.active ?? registration?.waiting ?? registration?.installing;
    if (!worker) return show("none");
    const states = { activating: "kept", activated: "kept", redundant: "failed" };
    const update = () => {
      // A worker also ends when a newer one takes over.
      if (worker.state === "redundant" && box.dataset.offline === "kept") return;
      show(states[worker.state] ?? "saving");
    };
    worker.onstatechange = update;
    update();
  }

  async function keep() {
    if (["saving", "kept"].includes(box.dataset.offline)) return;
    show("saving");
    try {
      follow(await workers.register(`${site.root}sw.js`, { updateViaCache: "none" }));
    } catch {
      show("failed");
    }
  }

  async function remove() {
    await (await ownRegistration())?.unregister();
    const own = (await caches.keys()).filter((name) => name.startsWith(ownPrefix));
    await Promise.all(own.map((name) => caches.delete(name)));
    show("none");
  }

  function keepUnasked() {
    if (!declined() && !navigator.connection?.saveData) keep();
  }

  async function toggle() {
    const kept = box.dataset.offline === "kept";
    declined(kept);
    await (kept ? remove() : keep());
  }

  async function start() {
    const served = await site.release.served;
    try {
      follow(await ownRegistration());
    } catch {
      return; // The browser's settings forbid service workers.
    }
    if (served) {
      keepLabel = site.text("offline.keep_size", { size: Math.ceil(served.bytes / 1e6) });
      show(box.dataset.offline);
    }
    message.setAttribute("role", "status");
    box.append(message, progress, button);
    button.addEventListener("click", toggle);
    new BroadcastChannel(ownPrefix).onmessage = (event) => (progress.value = event.data);
    window.addEventListener("appinstalled", keep);
    if (matchMedia("(display-mode: standalone)").matches) keepUnasked();
    site.python.onStatus(({ state }) => state === "ready" && keepUnasked());
  }

  // Added here, since a page opened from a folder would log an error for the manifest.
  document.head.append(
    site.element("link", { rel: "manifest", href: `${site.root}manifest.json` }),
    site.element("link", {
      rel: "apple-touch-icon",
      href: `${site.root}assets/icons/icon-192.png`,
    }),
  );
  workers.addEventListener("controllerchange", site.release.check);
  site.ready(start);
})();
