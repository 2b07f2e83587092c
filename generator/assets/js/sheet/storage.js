// Keeps the sheet in IndexedDB. Unlike localStorage it has transactions, so two tabs take turns.
(function () {
  "use strict";

  const NAME = "lastannahmen";
  const STORE = "sheet";
  const KEY = "current";
  const VISITOR = "lastannahmen.sheet.visitor";
  const SHARED = "shared";
  const channel = openChannel();
  let connection;

  // Firefox refuses a channel where cookies are blocked.
  function openChannel() {
    try {
      return new BroadcastChannel(`${NAME}.sheet`);
    } catch {
      return null;
    }
  }

  function connect() {
    return new Promise((resolve, reject) => {
      const request = indexedDB.open(NAME);
      request.onupgradeneeded = () => request.result.createObjectStore(STORE);
      request.onerror = () => reject(request.error);
      request.onsuccess = () => {
        const database = request.result;
        // The reader has cleared the site's data.
        database.onclose = database.onversionchange = () => {
          database.close();
          connection = null;
        };
        resolve(database);
      };
    });
  }

  /** Resolves to what is stored. `revise` turns that into what to store, in the same transaction. */
  async function transact(revise) {
    const database = await (connection ??= connect()).catch((error) => {
      connection = null;
      throw error;
    });
    return new Promise((resolve, reject) => {
      const transaction = database.transaction(STORE, revise ? "readwrite" : "readonly");
      const request = transaction.objectStore(STORE).get(KEY);
      let value;
      request.onsuccess = () => {
        try {
          value = revise ? revise(request.result) : request.result;
          if (revise) request.source.put(value, KEY);
          transaction.commit();
        } catch (error) {
          reject(error);
          transaction.abort();
        }
      };
      transaction.onabort = () => reject(transaction.error);
      transaction.oncomplete = () => {
        if (revise) channel?.postMessage(null);
        resolve(value);
      };
    });
  }

  /** Calls the listener whenever another page may have changed the sheet. */
  function watch(listener) {
    channel?.addEventListener("message", () => listener());
    window.addEventListener("pageshow", (event) => event.persisted && listener());
    document.addEventListener("visibilitychange", () => document.hidden || listener());
  }

  // From a folder, Firefox gives each page a storage of its own. Only the trace of another page
  // proves that this browser does not.
  function isShared() {
    if (location.protocol !== "file:") return true;
    try {
      const visitor = localStorage.getItem(VISITOR) ?? location.pathname;
      localStorage.setItem(VISITOR, visitor === location.pathname ? visitor : SHARED);
      return visitor !== location.pathname;
    } catch {
      return false;
    }
  }

  isShared();
  (Lastannahmen.sheet ??= {}).storage = { transact, watch, isShared };
})();
