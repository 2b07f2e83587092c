// Keeps one calculator's inputs, has Python answer them, and shows the answer.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  const { morph } = site;
  const SPEAK_AFTER_MILLISECONDS = 700;
  // An answer that takes longer than this has its results sent ahead of form, drawings and working.
  const SLOW_MILLISECONDS = 10;
  const RESULTS = ".la-calc__edition, .la-values, .la-advice, .la-grid-frame";
  const TYPED_TEXT = /(<input type="text"[^>]*?) value="[^"]*"/g;

  class Calculator {
    constructor(root) {
      this.root = root;
      this.id = root.dataset.calculator;
      this.form = root.querySelector(".la-calc__form");
      this.answer = root.querySelector(".la-calc__answer");
      this.startingInputs = JSON.parse(root.dataset.inputs ?? "{}");
      // All that was typed, and the part of it that bears on the present case.
      this.inputs = { ...this.startingInputs };
      this.active = {};
      this.comparing = false;
      this.touched = false;
      this.started = false;
      // What has happened since the request under way was sent.
      this.edits = {};
      this.actions = [];
      this.replaced = false;
      this.outdated = false;
      this.enteredFor = null;
      this.waiting = false;
    }

    edit(name, value) {
      // Codes differ between editions, so Python needs to know which one they were chosen in.
      if (name === "edition") this.enteredFor ??= this.inputs.edition ?? this.shownEdition();
      this.inputs[name] = this.edits[name] = value;
      this.change();
    }

    act(action) {
      this.actions.push(action);
      this.change();
    }

    replace(inputs) {
      Object.assign(this, { inputs: { ...inputs }, edits: {}, actions: [], enteredFor: null });
      this.replaced = true;
      this.change();
    }

    offerUndo(message) {
      const before = { ...this.inputs };
      const undo = { label: site.text("calculator.undo"), run: () => this.replace(before) };
      site.toast(site.text(`calculator.${message}`), undo);
    }

    shownEdition() {
      return this.form.querySelector('[name="edition"] [selected]')?.value;
    }

    change() {
      this.touched = true;
      // While Python is still starting, the result on show would be for other inputs.
      if (!this.answered) this.answer.replaceChildren();
      this.refresh();
    }

    async refresh() {
      this.started = this.outdated = true;
      this.root.dataset.state = "loading";
      this.root.toggleAttribute("data-started", true);
      if (this.waiting) return;
      this.waiting = true;
      try {
        const began = performance.now();
        let reply;
        while (this.outdated) reply = await this.ask();
        this.show(reply);
        this.isSlow = performance.now() - began > SLOW_MILLISECONDS;
      } catch (error) {
        this.fail(error);
      } finally {
        this.waiting = false;
      }
    }

    request() {
      return {
        service: "calculator",
        calculator: this.id,
        lang: site.lang,
        root: site.root,
        id: this.root.id,
        unfolded: "ownPage" in this.root.dataset,
        inputs: this.inputs,
        compare: this.comparing,
      };
    }

    async ask() {
      const action = this.actions[0];
      const enteredFor = this.enteredFor;
      const sentEdition = this.inputs.edition;
      if (this.replaced || action) this.formShape = null;
      const isSmallChange = this.answered && this.formShape && !this.comparing;
      Object.assign(this, { edits: {}, replaced: false, outdated: this.actions.length > 1 });
      const request = { ...this.request(), entered_for: enteredFor, action };
      if (isSmallChange && this.isSlow && this.root.dataset.name) {
        await this.askAhead(request);
        // The results for a key pressed meanwhile come before this one's working.
        if (this.outdated) return null;
      }
      const reply = await this.call(request);
      if (this.replaced) return reply;
      if (action) this.actions.shift();
      if (enteredFor) this.enteredFor = "edition" in this.edits ? sentEdition : null;
      // This drops a name that Python does not know, so the reader's next edit gets an answer.
      this.inputs = { ...reply.inputs, ...this.edits };
      return reply;
    }

    // The sheet's page has its forms answered by a service of its own.
    call(request) {
      return site.python.call(request);
    }

    // A fault is left for the whole answer to report.
    async askAhead(request) {
      const reply = await site.python.call({ ...request, ahead: true }).catch(() => null);
      if (!reply?.results || this.replaced) return;
      const fresh = [...morph.parse(this.answer, reply.results).children];
      const shown = this.shownResults();
      if (shown.length === 0) return;
      const kinds = (parts) => parts.map((part) => part.className).join();
      if (kinds(fresh) === kinds(shown)) fresh.forEach((part, n) => morph.figures(shown[n], part));
      else {
        // A warning has come or gone, and must do so together with its value.
        shown[0].before(...fresh);
        shown.forEach((part) => part.remove());
      }
      this.root.dispatchEvent(new CustomEvent("la-results", { bubbles: true }));
    }

    shownResults() {
      return [...this.answer.children].filter((part) => part.matches(RESULTS));
    }

    show(reply) {
      this.answered = true;
      this.active = reply.active;
      this.showForm(reply);
      morph.figures(this.answer, morph.parse(this.answer, reply.answer));
      this.root.dataset.state = reply.state;
      if (reply.focus) this.focusOn(reply.focus);
      if (this.touched) this.speak(reply.spoken);
      this.root.dispatchEvent(new CustomEvent("la-answered", { bubbles: true, detail: this }));
    }

    // Most answers change nothing in the form but the text that the reader has just typed there.
    showForm({ form, inputs }) {
      const shape = form.replace(TYPED_TEXT, "$1");
      const controls = [...this.form.querySelectorAll("[name]")];
      const isCurrent = controls.every(
        (control) => site.controlValue(control) === inputs[control.name],
      );
      if (shape !== this.formShape || !isCurrent)
        morph.children(this.form, morph.parse(this.form, form));
      this.formShape = shape;
    }

    fail(error) {
      if (this.answered) this.answer.replaceChildren();
      this.answered = false;
      this.root.dataset.state = "failed";
      this.root.dispatchEvent(new CustomEvent("la-failed", { bubbles: true, detail: error }));
    }

    focusOn(id) {
      const target = document.getElementById(id);
      const usable = target?.matches("button:enabled");
      (usable ? target : target?.closest("fieldset").querySelector("input, select"))?.focus();
    }

    // Waits for a pause in the typing, so that a screen reader is not flooded.
    speak(words) {
      clearTimeout(this.speechTimer);
      this.speechTimer = setTimeout(() => {
        this.root.querySelector("[data-calc-status]").textContent = words;
      }, SPEAK_AFTER_MILLISECONDS);
    }
  }

  site.controlValue = (control) =>
    control.type === "checkbox" ? String(control.checked) : control.value;
  site.Calculator = Calculator;
  site.calculators = new Map(
    [...document.querySelectorAll("[data-calculator]")].map((root) => [root, new Calculator(root)]),
  );
  site.calculatorOf = (element) => site.calculators.get(element.closest("[data-calculator]"));
})();
