// Runs one job of node.py, on the same interpreter.mjs as the browser.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";

import { startInterpreter } from "./interpreter.mjs";

const job = JSON.parse(readFileSync(process.argv[2], "utf8"));
const importFromPyodide = (name) => import(pathToFileURL(join(job.pyodide, name)));

// Node's own report would quote the failing line, and Pyodide's is a megabyte long.
process.on("uncaughtException", (error) => {
  console.error(error.message);
  process.exit(1);
});

const python = await startInterpreter({
  loader: await importFromPyodide("pyodide.mjs"),
  core: await importFromPyodide("pyodide.asm.mjs"),
  archives: job.archives.map((path) => new Uint8Array(readFileSync(path))),
  // A fixed seed keeps the compiler's output the same from run to run. Without the sources,
  // column numbers for tracebacks would only add bytes.
  env: { PYTHONHASHSEED: "0", PYTHONNODEBUGRANGES: "1" },
  indexURL: job.pyodide,
  stdLibURL: job.library,
});
writeFileSync(job.answer, python.importFunction(job.function)(job.argument));
