// Pyodide as its documentation shows it, with the sources of the same packages.
import { request, show } from "./case.mjs";
import { loadPyodide } from "./pyodide/pyodide.mjs";

const packages = fetch("packages.zip").then((response) => response.arrayBuffer());
const pyodide = await loadPyodide();
pyodide.unpackArchive(await packages, "zip");
show(JSON.parse(pyodide.pyimport("calc.web.entry").handle(JSON.stringify(request))));
