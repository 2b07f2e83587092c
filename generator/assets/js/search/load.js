// Loads the index when it is first needed, and offers the search to other scripts.
(() => {
  "use strict";

  const site = window.Lastannahmen;
  const search = (site.search ??= {});
  let starting;

  /** Resolves to the engine. After a failure, the next call tries again. */
  function load() {
    const scripts = ["minisearch", site.lang].map((name) => `assets/search/${name}.js`);
    starting ??= Promise.all(scripts.map((path) => site.loadScript(path)))
      .then(() => (search.engine = new search.Engine(search.index)))
      .catch((error) => {
        starting = undefined;
        throw error;
      });
    return starting;
  }

  /** Resolves to the hits, best first. The options are those of `Engine.answer`. */
  async function find(query, options) {
    return (await load()).answer(query, options).hits;
  }

  Object.assign(search, { load, find });
})();
