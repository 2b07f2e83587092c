// Hands pasted cells or a CSV file to Python, and its rows to the calculator.
(function () {
  "use strict";

  const site = window.Lastannahmen;

  // Python finds the encoding, so it gets the bytes as they are.
  function base64Of(blob) {
    return new Promise((resolve, reject) => {
      const reader = new FileReader();
      reader.addEventListener("load", () => resolve(reader.result.split(";base64,")[1] ?? ""));
      reader.addEventListener("error", () => reject(reader.error));
      reader.readAsDataURL(blob);
    });
  }

  function connect(panel) {
    const calculator = site.calculatorOf(panel);
    const cells = panel.querySelector("textarea");
    const chooser = panel.querySelector('input[type="file"]');
    // One more than Python accepts, so that it refuses without the whole of a huge file being read.
    const enough = Number(panel.dataset.mostBytes) + 1;

    function report(messages, refused) {
      const box = panel.querySelector("[role=status]");
      box.className = refused ? "la-calc__refusal" : "";
      box.replaceChildren(...messages.map((message) => site.element("p", {}, message)));
    }

    // One choice for each column that Python does not know; `content` is then sent again.
    function ask({ questions, options, confirm }, content) {
      const choices = questions.map(([name]) =>
        site.element(
          "select",
          { name, required: true },
          ...options.map(([value, label]) => site.element("option", { value }, label)),
        ),
      );
      const form = site.element(
        "form",
        { className: "la-calc__columns" },
        ...questions.map(([, label], index) => site.element("label", {}, label, choices[index])),
        site.element("button", { className: "la-button" }, confirm),
      );
      form.addEventListener("submit", (event) => {
        event.preventDefault();
        take({ ...content, columns: Object.fromEntries(new FormData(form)) });
      });
      panel.append(form);
      choices[0].focus();
    }

    async function take(content) {
      if (!calculator.answered) calculator.refresh();
      const request = { service: "spreadsheet", calculator: calculator.id, lang: site.lang };
      // If Python cannot start, the calculator says so itself.
      const reply = await site.python
        .call({ ...request, inputs: calculator.inputs, ...content })
        .catch(() => null);
      if (!reply) return;
      report(reply.messages, !reply.inputs);
      // After a choice that was refused, the questions stay for another try.
      if (reply.inputs || !content.columns) panel.querySelector("form")?.remove();
      if (reply.questions) ask(reply, content);
      if (!reply.inputs) return;
      calculator.offerUndo("did_import");
      calculator.replace(reply.inputs);
    }

    const takeCells = () => take({ text: cells.value.slice(0, enough) });
    panel.querySelector("button").addEventListener("click", takeCells);
    chooser.addEventListener("change", async () => {
      const [file] = chooser.files;
      const encoded = await base64Of(file.slice(0, enough)).catch(() => null);
      chooser.value = "";
      if (encoded === null) report([site.text("calculator.unreadable_file")], true);
      else take({ file: encoded });
    });
    // A block of cells pasted into any field of the list means the same.
    calculator.form.addEventListener("paste", (event) => {
      const pasted = event.clipboardData.getData("text/plain");
      if (!/\t/.test(pasted.trim())) return;
      event.preventDefault();
      panel.open = true;
      cells.value = pasted;
      takeCells();
    });
  }

  site.ready(() => document.querySelectorAll("[data-import]").forEach(connect));
})();
