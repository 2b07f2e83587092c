// The calculation that both empty pages ask for.
/* global document */

export const request = {
  service: "calculator",
  calculator: "reduction",
  lang: "de",
  root: "./",
  unfolded: true,
  inputs: { category: "B1", area: "50" },
};

export function show({ answer, state }) {
  document.body.innerHTML = answer;
  document.body.dataset.state = state;
}
