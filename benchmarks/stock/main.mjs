// Pyodide as its documentation shows it, with the same packages and the same request as the site.
/* global document */
import { loadPyodide } from "./pyodide/pyodide.mjs";

const packages = fetch("packages.zip").then((response) => response.arrayBuffer());
const pyodide = await loadPyodide();
pyodide.unpackArchive(await packages, "zip");
const request = {
  service: "calculator",
  calculator: "reduction",
  lang: "de",
  root: "./",
  inputs: { category: "B1", area: "50" },
};
const answer = JSON.parse(pyodide.pyimport("calc.web.entry").handle(JSON.stringify(request)));
document.body.innerHTML = answer.answer;
document.body.dataset.state = answer.state;
