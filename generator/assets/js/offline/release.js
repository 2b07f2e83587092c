// Reloads a page that is not of the server's release, so that old tables never meet new code.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  const own = new URL(document.currentScript.src).searchParams.get("v");
  // Only `lastannahmen build` names a release, and only a server can be asked for its own.
  if (!own || !location.protocol.startsWith("http")) return;

  // Once for each page and pair of releases: a proxy that holds on to old pages must cause no loop.
  function firstAttempt(release) {
    const key = `lastannahmen-reload ${location.pathname} ${own} ${release}`;
    try {
      if (sessionStorage.getItem(key)) return false;
      sessionStorage.setItem(key, "done");
      return true;
    } catch {
      return performance.getEntriesByType("navigation")[0]?.type !== "reload";
    }
  }

  // `release` is the one that further files now come from.
  function expect(release) {
    if (release === own) return;
    const reload = () => location.reload();
    if (firstAttempt(release)) reload();
    else
      site.toast(site.text("offline.outdated"), {
        label: site.text("offline.reload"),
        run: reload,
      });
  }

  // Resolves to {release, bytes}, or to null if the server does not say.
  async function check() {
    const served = await fetch(`${site.root}release.json`, { cache: "no-cache", redirect: "manual" })
      .then((response) => response.json())
      .catch(() => null);
    if (!served?.release) return null;
    expect(served.release);
    return served;
  }

  site.release = { own, check, expect, served: check() };

  // A page that stays open fetches more code and data later: the search index, and Python.
  site.ready(() => {
    for (const type of ["load", "error"]) {
      document.addEventListener(type, (event) => event.target.matches?.("script") && check(), true);
    }
    let before = "idle";
    site.python.onStatus(({ state }) => {
      if (state !== before) check();
      before = state;
    });
  });
})();
