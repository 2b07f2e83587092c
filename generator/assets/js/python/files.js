// Finds the files of the Python runtime, and the reason when one of its scripts does not load.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  const address = (name) => new URL(`assets/python/${name}`, site.root).href;
  const parts = [];
  let partCount = 0;

  const failure = (cause, url, detail) => Object.assign(new Error(detail), { cause, url });

  async function get(url, cache) {
    const response = await fetch(url, { cache }).catch((error) => {
      throw failure("unreachable", url, error);
    });
    if (response.ok) return response;
    const cause = [401, 403, 451].includes(response.status) ? "refused" : "missing";
    throw failure(cause, url, `HTTP ${response.status}`);
  }

  // The manifest alone has no hash in its name. A stale one would pair old code with new pages.
  async function locateOnServer(fresh) {
    const url = address("manifest.txt");
    const response = await get(url, fresh ? "reload" : "no-cache");
    const files = await response.json().catch((error) => {
      throw failure("damaged", url, error);
    });
    for (const file of Object.values(files)) file.url = address(file.url);
    if (fresh) await refreshScripts(files);
    return files;
  }

  // An import cannot be told to pass over a damaged copy in the browser's cache.
  function refreshScripts(files) {
    const scripts = Object.values(files).filter((file) => file.url.endsWith(".js"));
    return Promise.allSettled(scripts.map(async (file) => (await get(file.url, "reload")).blob()));
  }

  function loadPart(index, fresh) {
    const url = address(`file/part-${index}.js`);
    return new Promise((resolve, reject) => {
      const script = document.createElement("script");
      script.src = fresh ? `${url}?${Date.now()}` : url;
      script.onload = script.onerror = (event) => {
        script.remove();
        if (parts[index]) resolve();
        else reject(failure(event.type === "load" ? "damaged" : "missing", url, event.type));
      };
      document.head.append(script);
    });
  }

  async function locateInFolder(fresh, onProgress) {
    parts.length = 0;
    await loadPart(0, fresh);
    let loaded = 1;
    const others = Array.from({ length: partCount - 1 }, async (_, index) => {
      await loadPart(index + 1, fresh);
      onProgress(++loaded / partCount);
    });
    await Promise.all(others);
    try {
      return JSON.parse(parts.splice(0).join(""));
    } catch (error) {
      throw failure("damaged", address("file"), error);
    }
  }

  site.pythonFiles = {
    /** Resolves to {role: {url, size}}; rejects with an error that has a `cause` and a `url`. */
    locate: (fresh, onProgress) =>
      location.protocol === "file:" ? locateInFolder(fresh, onProgress) : locateOnServer(fresh),

    /** Called by the scripts in assets/python/file/. */
    receive(index, count, text) {
      parts[index] = text;
      partCount = count;
    },

    /** Browsers do not say why a worker or a module failed to load, so look at the file. */
    async diagnose(file) {
      try {
        const response = await get(file.url, "no-cache");
        const content = await response.blob().catch(() => null);
        if (content?.size !== file.size) return "damaged";
        return /(java|ecma)script/i.test(response.headers.get("Content-Type")) ? "blocked" : "type";
      } catch (error) {
        return error.cause;
      }
    },
  };
})();
