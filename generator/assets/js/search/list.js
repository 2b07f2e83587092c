// The list under a search field, after the ARIA combobox pattern: the focus stays in the field.
(() => {
  "use strict";

  const site = window.Lastannahmen;
  const search = (site.search ??= {});
  const { element } = site;

  const FIRST_SHOWN = { row: 6 };
  const FIRST_SHOWN_OTHERWISE = 3;
  const MORE_SHOWN = 20;
  const SHORTEST_WORD = 3;
  // A row that is only named alike must be chosen on purpose.
  const NAMED_HIT = '[role=group]:not(:has([data-heading="similar"])) [role=option]';
  let lists = 0;

  function withAttributes(node, attributes) {
    for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
    return node;
  }

  function notice({ hits, absent, ignored, mended }, query, { accept }) {
    if (!hits.length && query.length < SHORTEST_WORD) return site.text("search.go_on");
    if (absent || !hits.length)
      return site.text(accept ? "search.not_offered" : "search.absent", { query });
    if (ignored.length) return site.text("search.ignored", { words: ignored.join(", ") });
    return mended ? site.text("search.mended") : "";
  }

  /** Neighbours of one kind, under the name of their heading. */
  function runsOf(hits) {
    const runs = [];
    for (const hit of hits) {
      const kind = ["similar", "elsewhere"].find((mark) => hit[mark]) ?? hit.kind;
      if (runs.at(-1)?.[0] !== kind) runs.push([kind, []]);
      runs.at(-1)[1].push(hit);
    }
    return runs;
  }

  class HitList {
    /** `optionFor(hit)` makes a hit's empty element; choosing a hit clicks on it. */
    constructor(optionFor) {
      this.optionFor = optionFor;
      this.id = `la-hits-${(lists += 1)}`;
      this.options = 0;
      this.turn = 0;
      this.notice = element("p", { className: "la-search__notice", hidden: true });
      this.list = element("div", { id: this.id, className: "la-search__list", tabIndex: -1 });
      withAttributes(this.list, { role: "listbox", "aria-label": site.text("search.results") });
      this.panel = element("div", { className: "la-search", hidden: true }, this.notice, this.list);
      // Outside the panel, because a live region must be there before its text changes.
      this.status = withAttributes(element("div", { className: "la-visually-hidden" }), {
        role: "status",
      });
      this.panel.addEventListener("mousedown", (event) => {
        if (!event.target.closest("select")) event.preventDefault();
      });
    }

    get isOpen() {
      return !this.panel.hidden;
    }

    attach(input) {
      this.input = withAttributes(input, {
        role: "combobox",
        autocomplete: "off",
        "aria-autocomplete": "list",
        "aria-controls": this.id,
        "aria-expanded": this.isOpen && !this.list.hidden,
      });
    }

    /** Answers what the field holds, unless the reader has moved on before the index is there. */
    async update(options) {
      const query = this.input.value.trim();
      if (!query) return this.close();
      const turn = (this.turn += 1);
      if (!search.engine) {
        this.show([], site.text("search.loading"));
        const hasLoaded = await search.load().catch(() => false);
        if (turn !== this.turn) return undefined;
        if (!hasLoaded) return this.show([], site.text("search.failed"));
      }
      const answer = search.engine.answer(query, options);
      return this.show(answer.hits, notice(answer, query, options));
    }

    show(hits, message) {
      const count = site.text(hits.length === 1 ? "search.count_one" : "search.count", {
        count: hits.length,
      });
      this.activate(null);
      this.list.replaceChildren(...runsOf(hits).map((run) => this.group(...run)));
      this.list.hidden = !hits.length;
      Object.assign(this.notice, { textContent: message, hidden: !message });
      this.status.textContent = hits.length ? `${message} ${count}`.trim() : message;
      this.panel.hidden = false;
      this.list.scrollTop = 0;
      this.attach(this.input);
    }

    close() {
      this.turn += 1;
      this.activate(null);
      this.panel.hidden = true;
      this.list.replaceChildren();
      this.status.textContent = "";
      if (this.input) this.attach(this.input);
    }

    group(kind, hits) {
      const label = site.text(`search.kind_${kind}`);
      const heading = withAttributes(element("div", { className: "la-search__kind" }, label), {
        "aria-hidden": true,
        "data-heading": kind,
      });
      const options = this.page(hits, FIRST_SHOWN[kind] ?? FIRST_SHOWN_OTHERWISE);
      return withAttributes(element("div", {}, heading, ...options), {
        role: "group",
        "aria-label": label,
      });
    }

    /** The first hits as options, and one more option that unfolds the rest. */
    page(hits, count) {
      const shown = hits.length === count + 1 ? hits.length : count;
      const options = hits
        .slice(0, shown)
        .map((hit) => this.option(this.optionFor(hit), "la-hit", search.hit.draw(hit)));
      const rest = hits.slice(shown);
      if (!rest.length) return options;
      const more = this.option(element("div"), "la-search__more", [
        site.text("search.more", { count: rest.length }),
      ]);
      more.addEventListener("click", () => {
        const next = this.page(rest, MORE_SHOWN);
        more.replaceWith(...next);
        this.activate(next[0]);
      });
      return [...options, more];
    }

    option(node, className, children) {
      Object.assign(node, { id: `${this.id}-${(this.options += 1)}`, className }).append(
        ...children,
      );
      return withAttributes(node, { role: "option", "aria-selected": false });
    }

    activate(option) {
      this.active?.setAttribute("aria-selected", "false");
      this.active = option;
      if (!option) {
        this.input?.removeAttribute("aria-activedescendant");
        return;
      }
      option.setAttribute("aria-selected", "true");
      option.scrollIntoView({ block: "nearest" });
      this.input.setAttribute("aria-activedescendant", option.id);
    }

    move(step) {
      const options = [...this.list.querySelectorAll("[role=option]")];
      const from = this.active ? options.indexOf(this.active) : Math.min(0, -step);
      this.activate(options.at((from + step) % options.length));
    }

    /** Arrows and Enter. Enter takes the first hit if none is chosen, and waits for the index. */
    async press(event, options) {
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (event.isComposing || !(step || event.key === "Enter")) return;
      event.preventDefault();
      if (!this.isOpen || !search.engine) await this.update(options);
      if (step) this.move(step);
      else (this.active ?? this.list.querySelector(NAMED_HIT))?.click();
    }
  }

  search.HitList = HitList;
})();
