// Puts a row or a calculation on the sheet, and copies or prints a single calculation.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  const { sheet } = site;
  let reopened;

  function confirm(key, id) {
    const { store } = sheet;
    const { title } = store.current.project;
    const what = site.text(`sheet.${key}`, { number: store.numberOf(id) });
    const done = title ? `${title}: ${what}` : what;
    if (store.trouble) {
      const message = `${done} ${site.text(`sheet.${store.trouble}`)}`;
      site.toast(message, { label: site.text("sheet.save"), run: () => store.save() });
    } else {
      site.toast(done, {
        label: site.text("sheet.show"),
        href: `${site.root}${site.lang}/sheet.html#item-${id}`,
      });
    }
  }

  async function add(entries) {
    const item = { ...entries, id: sheet.store.newId() };
    if (await sheet.store.update(({ items }) => items.push(item))) confirm("added", item.id);
  }

  // The reader may click before Python has answered the last keystroke, or has started at all.
  function settled(calculator) {
    const { root } = calculator;
    if (calculator.answered && !calculator.waiting) return Promise.resolve();
    return new Promise((resolve) => {
      for (const type of ["la-answered", "la-failed"])
        root.addEventListener(type, resolve, { once: true });
      if (!calculator.waiting) calculator.refresh();
    });
  }

  /** Resolves to the calculation as an item and as tables, or tells the reader why there is none. */
  async function take(calculator) {
    await settled(calculator);
    const request = { service: "sheet", task: "take", lang: site.lang, calculator: calculator.id };
    const isReady = calculator.root.dataset.state === "ready";
    const asking = isReady && site.python.call({ ...request, inputs: calculator.active });
    const reply = await Promise.resolve(asking).catch(() => ({
      refusal: site.text("calculator.fault"),
    }));
    if (reply.item) return reply;
    site.toast(reply.refusal ?? site.text("sheet.no_result"));
    return null;
  }

  const isSame = (one, other) => one?.replace(",", ".") === other?.replace(",", ".");

  const commands = {
    async add(calculator) {
      const taken = await take(calculator);
      if (taken) add(taken.item);
    },
    async update(calculator) {
      const taken = await take(calculator);
      if (!taken) return;
      const { inputs, results } = taken.item;
      const isDone = await sheet.store.update(({ items, site: place }) => {
        const item = items.find(({ id }) => id === reopened.id);
        // What is still the site's goes on following it.
        for (const [name, link] of Object.entries(reopened.inputs))
          if (place[link.site] && isSame(inputs[name], place[link.site])) inputs[name] = link;
        // If another tab has removed the item meanwhile, it comes back.
        if (item) Object.assign(item, { inputs, results });
        else items.push({ ...reopened, inputs, results });
      });
      if (isDone) confirm("updated", reopened.id);
    },
    async copy(calculator) {
      const taken = await take(calculator);
      if (taken) sheet.copy([taken.copy]);
    },
    async print(calculator) {
      await settled(calculator);
      if (calculator.root.dataset.state === "invalid") site.toast(site.text("sheet.no_result"));
      else window.print();
    },
  };

  async function offerUpdate(calculator, id) {
    const { store } = sheet;
    await store.turnTo();
    reopened = store.current.items.find(
      (item) => item.id === id && item.calculator === calculator.id,
    );
    // A calculator's page would put numbers in the place of links to other items.
    if (!reopened || Object.values(reopened.inputs).some((input) => input.from)) return;
    const adder = calculator.root.querySelector('[data-sheet-command="add"]');
    const updater = site.element("button", {
      type: "button",
      className: "la-button la-button--primary",
    });
    updater.dataset.sheetCommand = "update";
    function label() {
      const number = store.numberOf(id);
      if (number) updater.textContent = site.text("sheet.update", { number });
    }
    label();
    store.onChange(label);
    adder.classList.remove("la-button--primary");
    adder.textContent = site.text("sheet.add_new");
    adder.before(updater);
  }

  Object.assign(sheet, { add, commands, offerUpdate });
})();
