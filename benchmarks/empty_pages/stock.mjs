// Pyodide as its documentation shows it. It only divides, or with "?calculate" it loads the sources
// of the site's packages and answers the same request as the calculator's page.
/* global document, location */
import { loadPyodide } from "./pyodide/pyodide.mjs";

const REQUEST = {
  service: "calculator",
  calculator: "reduction",
  lang: "de",
  root: "./",
  unfolded: true,
  inputs: { category: "B1", area: "50" },
};

async function divide() {
  const alpha = (await loadPyodide()).runPython("35 / 50");
  return `<output name="alpha_A" data-value="${alpha}">${alpha}</output>`;
}

async function calculate() {
  const packages = fetch("packages.zip").then((response) => response.arrayBuffer());
  const pyodide = await loadPyodide();
  pyodide.unpackArchive(await packages, "zip");
  return JSON.parse(pyodide.pyimport("calc.web.entry").handle(JSON.stringify(REQUEST))).answer;
}

document.body.innerHTML = await (location.search === "?calculate" ? calculate() : divide());
document.body.dataset.state = "ready";
