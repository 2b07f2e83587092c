// Edits an item in place, in its calculator's own form. Each answer is stored at once.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  const { sheet, element } = site;
  const template = document.querySelector("template[data-editor]").content.firstElementChild;
  let open;

  class Editor extends site.Calculator {
    constructor(root, item) {
      super(root);
      this.original = item;
      this.storedInputs = JSON.stringify(item.inputs);
      this.writing = 0;
    }

    // An input is text, or a link as the file has it.
    async call({ inputs, ...request }) {
      const item = { kind: "calculation", calculator: this.id, inputs };
      const part = sheet.links.part(sheet.links.sourcesOf(item));
      this.context = this.surroundings();
      return site.python.call({ ...request, service: "sheet_editor", task: "form", item, ...part });
    }

    surroundings() {
      const part = sheet.links.part(sheet.links.sourcesOf({ inputs: this.inputs }));
      return JSON.stringify([part.items.map((item) => item.inputs), part.numbers, part.site]);
    }

    show(reply) {
      if (this !== open) return;
      const isFirst = !this.answered;
      this.fields = reply.fields;
      super.show({ ...reply, form: this.withLinks(reply) });
      if (this.isEdited) this.store(reply.item);
      this.isEdited = false;
      if (isFirst) this.root.closest("[data-id]").scrollIntoView({ block: "nearest" });
    }

    change() {
      this.isEdited = true;
      super.change();
    }

    async store({ inputs, results }) {
      const { id } = this.original;
      this.storedInputs = JSON.stringify(inputs);
      this.writing += 1;
      await sheet.editing.set(id, { inputs, results }, { group: this });
      this.writing -= 1;
    }

    /** The form, with a button at each field that the sheet has a value for. */
    withLinks({ form, fields, inputs }) {
      const parsed = element("template", { innerHTML: form });
      const offered = sheet.items.offeredTo(this.original.id);
      for (const control of parsed.content.querySelectorAll("[name]")) {
        const field = fields[control.name];
        const isLinked = typeof inputs[control.name] === "object";
        if (isLinked || offered.has(field?.wants) || sheet.store.current.site[field?.site])
          addButton(control, field, isLinked);
      }
      return parsed.innerHTML;
    }
  }

  function addButton(control, { label, origin }, isLinked) {
    const words = isLinked ? (origin ?? site.text("sheet.link_broken")) : site.text("sheet.link");
    const button = element("button", {
      type: "button",
      className: "la-link",
      id: `${control.id}-link`,
      title: words,
    });
    button.append(element("span", {}, isLinked ? words : ""));
    button.setAttribute("aria-label", `${label}: ${words}`);
    button.setAttribute("aria-haspopup", "dialog");
    button.dataset.link = control.name;
    button.toggleAttribute("data-linked", isLinked);
    (control.closest(".la-field") ?? control.parentElement).append(button);
    if (!isLinked) return;
    // Without a name it is no input of the form, and only shows what the link gives.
    control.removeAttribute("name");
    control.toggleAttribute(control.type === "text" ? "readonly" : "disabled", true);
  }

  function close() {
    if (!open) return;
    const card = open.root.closest("[data-id]");
    card.removeAttribute("data-editing");
    card.querySelector('[data-item-command="edit"]').ariaExpanded = false;
    site.calculators.delete(open.root);
    open.root.remove();
    open = null;
  }

  // The reader may click before Python has answered the last keystroke.
  function settled() {
    if (!open?.waiting) return Promise.resolve();
    const { root } = open;
    return new Promise((resolve) => {
      for (const type of ["la-answered", "la-failed"])
        root.addEventListener(type, () => setTimeout(resolve), { once: true });
    });
  }

  async function finish(isDiscarded) {
    await settled();
    if (!open) return;
    const { id, inputs, results } = open.original;
    close();
    document.querySelector(".la-toast")?.remove();
    if (isDiscarded) await sheet.editing.set(id, { inputs, results });
    sheet.items.focus(id, '[data-item-command="edit"]');
  }

  /** Opens an item's form, or closes it. One is open at a time. */
  async function toggle(id) {
    if (open?.original.id === id) return finish(false);
    await settled();
    const reply = await sheet.whenRendered(id);
    const [item, card] = [sheet.store.itemOf(id), sheet.items.elementOf(id)];
    close();
    if (!reply?.inputs) return;
    const links = Object.entries(item.inputs).filter(([, input]) => typeof input === "object");
    const root = document.importNode(template, true);
    root.dataset.calculator = item.calculator;
    root.dataset.inputs = JSON.stringify({ ...reply.inputs, ...Object.fromEntries(links) });
    root.querySelector("form").ariaLabel = reply.summary.title;
    card.querySelector("[data-item-body]").before(root);
    card.toggleAttribute("data-editing", true);
    card.querySelector('[data-item-command="edit"]').ariaExpanded = true;
    const editor = (open = new Editor(root, item));
    site.calculators.set(root, editor);
    site.connectCalculator(editor);
    root.addEventListener("click", ({ target }) => {
      const { link, editorCommand } = target.closest("button")?.dataset ?? {};
      if (link) sheet.chooseLink(editor, link);
      if (editorCommand) finish(editorCommand === "discard");
    });
    editor.refresh();
  }

  /** Undo or another tab may change the item under the form, or what it takes its values from. */
  function follow() {
    if (!open || open.writing) return;
    const item = sheet.store.itemOf(open.original.id);
    if (JSON.stringify(item?.inputs) !== open.storedInputs) close();
    else if (open.context !== open.surroundings()) open.refresh();
  }

  sheet.editor = { toggle, follow, close, settled, isOpen: () => Boolean(open) };
})();
