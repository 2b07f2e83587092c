// Has Python mark an exercise's answer or draw new numbers. In the address, `seed` holds the
// variant of all exercises on the page, and `seed-ID` that of one.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  const { element, text } = site;
  // Short enough to write on a blackboard.
  const randomSeed = () => 2 + Math.floor(Math.random() * 9998);

  function editAddress(edit) {
    const url = new URL(location.href);
    edit(url.searchParams);
    history.replaceState(history.state, "", url);
  }

  class Exercise {
    constructor(root) {
      this.root = root;
      this.id = root.dataset.exercise;
      this.input = root.querySelector("input");
      this.feedback = root.querySelector(".la-exercise__feedback");
      this.solution = root.querySelector("details");
      this.turn = 0;
    }

    // Resolves to nothing if Python fails, or if the reader has asked for something else since.
    async ask(request, waiting, again) {
      const turn = ++this.turn;
      // A whole page of exercises may load at once, and must not all say so aloud.
      const quiet = !this.root.contains(document.activeElement);
      this.tell("waiting", element("span", { ariaHidden: String(quiet) }, text(waiting)));
      try {
        const context = {
          service: "exercise",
          exercise: this.id,
          lang: site.lang,
          root: site.root,
        };
        const reply = await site.python.call({ ...context, ...request });
        return turn === this.turn ? reply : null;
      } catch (error) {
        if (turn === this.turn) this.fail(error, again);
        return null;
      }
    }

    fail(error, again) {
      let status;
      site.python.onStatus((latest) => (status = latest))();
      if (status.state !== "failed") console.error(error);
      const retry = element(
        "button",
        { type: "button", className: "la-button" },
        text("calculator.retry"),
      );
      retry.addEventListener("click", () => {
        site.python.retry();
        this.input.focus();
        this.resume?.();
      });
      this.tell(
        "failed",
        status.state === "failed" ? status.message : text("exercise.fault"),
        " ",
        retry,
      );
      this.resume = again;
    }

    tell(verdict, ...content) {
      this.resume = null;
      this.feedback.dataset.verdict = verdict ?? "";
      this.feedback.replaceChildren(...content);
      this.input.setAttribute("aria-invalid", verdict === "unreadable");
    }

    report({ verdict, feedback }) {
      this.tell(verdict, ...(feedback ? [element("span", { innerHTML: feedback })] : []));
    }

    async check() {
      if (this.root.dataset.state !== "ready") return;
      const request = { seed: this.root.dataset.seed, answer: this.input.value };
      const reply = await this.ask(request, "exercise.checking", () => this.check());
      if (reply) this.report(reply);
    }

    // The numbers on show are hidden meanwhile, so that nobody works on the wrong ones.
    async load(request, then) {
      this.root.dataset.state = "loading";
      this.input.value = "";
      const reply = await this.ask(request, "exercise.loading", () => this.load(request, then));
      if (!reply) return;
      for (const [name, html] of Object.entries(reply.parts)) {
        this.root.querySelector(`[data-part="${name}"]`).innerHTML = html;
      }
      Object.assign(this.root.dataset, { seed: reply.seed, state: "ready" });
      this.report(reply);
      then?.();
    }

    renew() {
      this.solution.open = false;
      this.load({ seed: randomSeed(), unlike: this.root.dataset.seed }, () => {
        editAddress((query) => query.set(`seed-${this.id}`, this.root.dataset.seed));
        const task = this.root.querySelector('[data-part="task"] p').textContent;
        this.tell("", element("span", { className: "la-visually-hidden" }, task));
      });
    }

    copyLink() {
      if (this.root.dataset.state !== "ready") return;
      const parts = { search: `seed=${this.root.dataset.seed}`, hash: this.root.id };
      site.copy(Object.assign(new URL(location.href), parts).href);
    }

    // A verdict on other digits would mislead, and so would one that is still on its way.
    edited() {
      if (this.root.dataset.state !== "ready") return;
      this.turn += 1;
      this.tell("");
      site.python.start();
    }
  }

  function connect(form, submit, commands) {
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      submit();
    });
    for (const button of form.querySelectorAll("[data-do]")) {
      button.addEventListener("click", () => commands[button.dataset.do](button));
    }
  }

  function setUp(root) {
    const exercise = new Exercise(root);
    connect(root.querySelector("form"), () => exercise.check(), {
      new_numbers: () => exercise.renew(),
      copy_link: () => exercise.copyLink(),
    });
    exercise.input.addEventListener("input", () => exercise.edited());
    const query = new URLSearchParams(location.search);
    const seed = query.get(`seed-${exercise.id}`) ?? query.get("seed") ?? root.dataset.seed;
    if (seed !== root.dataset.seed) exercise.load({ seed });
    // Python may come up after all, or by another exercise's retry.
    site.python.onStatus(({ state }) => state === "ready" && exercise.resume?.());
    return exercise;
  }

  // The teachers' page: one variant for all exercises.
  function setUpSet(form, exercises) {
    const input = form.querySelector("input");
    const last = Number(input.dataset.last);
    input.value = new URLSearchParams(location.search).get("seed") ?? input.value;

    function show() {
      const seed = /^\s*\d+\s*$/.test(input.value) ? Number(input.value) : 0;
      const isValid = seed >= 1 && seed <= last;
      input.setAttribute("aria-invalid", !isValid);
      form.querySelector("[role=status]").textContent = isValid
        ? ""
        : text("exercise.not_a_seed", { last });
      if (!isValid) return;
      editAddress((query) => {
        for (const { id } of exercises) query.delete(`seed-${id}`);
        query.set("seed", seed);
      });
      const announce = () => site.toast(text("exercise.set_shown", { seed }));
      for (const each of exercises)
        each.load({ seed }, each === exercises.at(-1) ? announce : null);
    }

    connect(form, show, {
      new_numbers() {
        input.value = randomSeed();
        show();
      },
      copy_link: () => site.copy(Object.assign(new URL(location.href), { hash: "" }).href),
      solutions(button) {
        const open = button.getAttribute("aria-pressed") !== "true";
        button.setAttribute("aria-pressed", open);
        for (const { solution } of exercises) solution.open = open;
      },
    });
  }

  site.ready(() => {
    const exercises = [...document.querySelectorAll("[data-exercise]")].map(setUp);
    for (const form of document.querySelectorAll("[data-exercise-set]")) setUpSet(form, exercises);
  });
})();
