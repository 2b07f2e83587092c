// Loads the index when it is first needed, and offers the search to other scripts.
(() => {
  "use strict";

  const site = window.Lastannahmen;
  const search = (site.search ??= {});
  let starting;

  function unpack(base64) {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
    return new Response(stream).json();
  }

  function start(index) {
    const engine = new search.Engine(index);
    // The first answer compiles patterns and number formats, which no keystroke should wait for.
    engine.answer("Estrich 6 cm");
    search.engine = engine;
    return engine;
  }

  /** Resolves to the engine. After a failure, the next call tries again. */
  function load() {
    const scripts = ["minisearch", site.lang].map((name) => `assets/search/${name}.js`);
    starting ??= Promise.all(scripts.map((path) => site.loadScript(path)))
      .then(() => unpack(search.packedIndex))
      .then(start)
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
