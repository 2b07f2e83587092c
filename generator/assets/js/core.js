// What every other script builds on: the page's language and root, texts, clipboard and messages.
(function () {
  "use strict";

  const TOAST_MILLISECONDS = 6000;
  const source = new URL(document.currentScript.src);
  const root = new URL("../../", source).href;
  const scripts = new Map();
  let loaded = false;
  let toastTimer;

  // Deferred scripts have all run by the time this event fires.
  document.addEventListener("DOMContentLoaded", () => (loaded = true));

  function ready(callback) {
    if (loaded) callback();
    else document.addEventListener("DOMContentLoaded", () => callback());
  }

  function text(key, values = {}) {
    const phrase = window.Lastannahmen.texts[key];
    if (phrase === undefined) throw new Error(`There is no text "${key}"`);
    return phrase.replace(/\{(\w+)\}/g, (placeholder, name) => values[name] ?? placeholder);
  }

  // This script's own query names the release, which keeps an older file in a cache out of play.
  function url(path) {
    return Object.assign(new URL(path, root), { search: source.search }).href;
  }

  function element(tag, properties = {}, ...children) {
    const created = Object.assign(document.createElement(tag), properties);
    created.append(...children);
    return created;
  }

  // Loads each script once; one that failed is tried again on the next call.
  function loadScript(path) {
    if (!scripts.has(path)) {
      const loading = new Promise((resolve, reject) => {
        const script = element("script", { src: url(path) });
        script.addEventListener("load", () => resolve());
        script.addEventListener("error", () => {
          scripts.delete(path);
          script.remove();
          reject(new Error(`Could not load ${path}`));
        });
        document.head.append(script);
      });
      scripts.set(path, loading);
    }
    return scripts.get(path);
  }

  // The older way to copy, and the only one on an office's plain-HTTP server.
  function copyByCommand(flavours) {
    function fill(event) {
      for (const [type, content] of flavours) event.clipboardData.setData(type, content);
      event.preventDefault();
    }
    document.addEventListener("copy", fill);
    const done = document.execCommand("copy");
    document.removeEventListener("copy", fill);
    return done;
  }

  // The second choice: it parses HTML under this page's policy, which reports each style attribute.
  async function copyByClipboard(flavours) {
    try {
      const blobs = flavours.map(([type, content]) => [type, new Blob([content], { type })]);
      await navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
      return true;
    } catch {
      return false;
    }
  }

  // Tells the reader how it went, and resolves to whether it worked.
  async function copy(plain, html) {
    const flavours = [["text/plain", plain], ...(html ? [["text/html", html]] : [])];
    const done = copyByCommand(flavours) || (await copyByClipboard(flavours));
    toast(text(done ? "site.copied" : "site.copy_failed"));
    return done;
  }

  const toasts = element("div", { className: "la-toasts" });
  toasts.setAttribute("role", "status");
  document.body.append(toasts);

  function toastButton(label, run) {
    const button = element("button", { type: "button" }, label);
    button.addEventListener("click", () => {
      toasts.replaceChildren();
      run?.();
    });
    return button;
  }

  // `action` is {label, run} or {label, href}. A message with an action stays until it is closed.
  function toast(message, action) {
    const box = element("div", { className: "la-toast" }, element("span", {}, message));
    clearTimeout(toastTimer);
    if (action) {
      const { label, href, run } = action;
      box.append(href ? element("a", { href }, label) : toastButton(label, run));
      box.append(toastButton(text("site.close")));
    } else {
      toastTimer = setTimeout(() => box.remove(), TOAST_MILLISECONDS);
    }
    toasts.replaceChildren(box);
  }

  window.Lastannahmen = {
    lang: document.documentElement.lang,
    root,
    version: document.querySelector('meta[name="lastannahmen-version"]').content,
    texts: {},
    text,
    ready,
    url,
    element,
    loadScript,
    copy,
    toast,
  };
})();
