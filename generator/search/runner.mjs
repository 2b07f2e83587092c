// Reads a job from runner.py on standard input, and prints the engine's answers.
import { readFileSync } from "node:fs";
import process from "node:process";
import { json } from "node:stream/consumers";
import { runInThisContext } from "node:vm";

const { library, scripts, index, queries, mostHits } = await json(process.stdin);

globalThis.Lastannahmen = {};
runInThisContext(library);
for (const filename of scripts) runInThisContext(readFileSync(filename, "utf8"), { filename });

function timed(work) {
  const start = globalThis.performance.now();
  return [work(), globalThis.performance.now() - start];
}

const [engine, startMilliseconds] = timed(() => new globalThis.Lastannahmen.search.Engine(index));
const answers = queries.map(({ text, ...options }) => {
  const [answer, milliseconds] = timed(() => engine.answer(text, options));
  const hits = answer.hits.slice(0, mostHits).map((hit) => ({ ...hit, terms: undefined }));
  return { ...answer, hits, milliseconds };
});
process.stdout.write(JSON.stringify({ startMilliseconds, answers }));
