// Keeps the sheets in IndexedDB. Unlike localStorage it has transactions, so two tabs take turns.
(function () {
  "use strict";

  const NAME = "lastannahmen";
  const STORE = "sheet";
  // Each project's sheet has a key of its own. The entry CHOSEN names the one last worked on.
  const FIRST = "current";
  const CHOSEN = "chosen";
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

  /** Runs `work` in a transaction. It resolves to what the last `read` of a request returned. */
  async function within(mode, work) {
    const database = await (connection ??= connect()).catch((error) => {
      connection = null;
      throw error;
    });
    return new Promise((resolve, reject) => {
      const transaction = database.transaction(STORE, mode);
      const records = transaction.objectStore(STORE);
      let result;
      function read(request, then) {
        request.onsuccess = () => {
          try {
            result = then(request.result);
          } catch (error) {
            reject(error);
            transaction.abort();
          }
        };
      }
      work(records, read);
      transaction.onabort = () => reject(transaction.error);
      transaction.oncomplete = () => {
        if (mode === "readwrite") channel?.postMessage(null);
        resolve(result);
      };
    });
  }

  /**
   * Resolves to a project's sheet; without a key, to the chosen project's. `revise` turns that into
   * what to store, in the same transaction.
   */
  function transact(revise, key) {
    return within(revise ? "readwrite" : "readonly", (records, read) =>
      read(records.get(CHOSEN), (chosen = FIRST) =>
        read(records.get(key ?? chosen), (stored) => {
          if (!revise) return stored;
          const revised = revise(stored);
          records.put(revised, key ?? chosen);
          records.put(key ?? chosen, CHOSEN);
          records.transaction.commit();
          return revised;
        }),
      ),
    );
  }

  const projects = {
    chosen: () =>
      within("readonly", (records, read) => read(records.get(CHOSEN), (key = FIRST) => key)),
    choose: (key) => within("readwrite", (records) => records.put(key, CHOSEN)),
    remove: (key) => within("readwrite", (records) => records.delete(key)),

    /** Resolves to [{key, title}]. */
    list() {
      const found = [];
      return within("readonly", (records, read) =>
        read(records.openCursor(), (cursor) => {
          if (cursor && cursor.key !== CHOSEN)
            found.push({ key: cursor.key, title: cursor.value.project?.title });
          cursor?.continue();
          return found;
        }),
      );
    },
  };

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
  (Lastannahmen.sheet ??= {}).storage = { transact, projects, watch, isShared };
})();
