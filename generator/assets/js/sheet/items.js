// The list on the sheet's page: one element for each item, filled with what Python renders for it.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  const root = document.querySelector("[data-sheet]");
  const list = root.querySelector(".la-items");
  const template = root.querySelector(":scope > template").content.firstElementChild;
  const ITEMS_A_CALL = 25;
  // By id: {element, item, wanted, shown, reply}. `wanted` and `shown` are an item's JSON.
  const cards = new Map();

  function create(id) {
    const element = document.importNode(template, true);
    element.id = `item-${id}`;
    element.dataset.id = id;
    cards.set(id, { element });
    return cards.get(id);
  }

  function label(card, number, count) {
    const { element } = card;
    element.querySelector('[data-item-command="up"]').ariaDisabled = number === 1;
    element.querySelector('[data-item-command="down"]').ariaDisabled = number === count;
    if (card.number === number) return;
    card.number = number;
    for (const control of element.querySelectorAll(".la-item__editor [title]")) {
      control.setAttribute(
        "aria-label",
        `${site.text("sheet.item", { number })}: ${control.title}`,
      );
    }
  }

  /** Brings the elements into the items' order. Moving one would take the focus from it. */
  function arrange(items) {
    const focused = document.activeElement;
    const ids = new Set(items.map(({ id }) => id));
    for (const [id, card] of cards) {
      if (ids.has(id)) continue;
      card.element.remove();
      cards.delete(id);
    }
    let place = list.firstElementChild;
    items.forEach((item, index) => {
      const card = cards.get(item.id) ?? create(item.id);
      Object.assign(card, { item, wanted: JSON.stringify({ ...item, id: undefined }) });
      if (card.element === place) place = place.nextElementSibling;
      else list.insertBefore(card.element, place);
      label(card, index + 1, items.length);
      for (const field of card.element.querySelectorAll(".la-item__editor [name]"))
        fill(field, item[field.name]);
    });
    if (focused !== document.activeElement && list.contains(focused)) focused.focus();
  }

  // Writing the same value again would move the caret.
  function fill(field, value = "") {
    if (field.value !== value) field.value = value;
  }

  function addressOf({ item, reply }) {
    if (reply.path) return `${site.root}${site.lang}/${reply.path}`;
    return (
      reply.inputs &&
      site.sheet.reopening(site.address.linkTo(item.calculator, reply.inputs), item.id)
    );
  }

  function show(card, reply) {
    const { element } = card;
    const body = element.querySelector("[data-item-body]");
    const wereOpen = [...body.querySelectorAll("details")].map((fold) => fold.open);
    card.reply = reply;
    body.innerHTML = reply.html;
    body.querySelectorAll("details").forEach((fold, index) => (fold.open = wereOpen[index]));
    body
      .querySelector(".la-item__changes")
      ?.append(element.querySelector("template").content.cloneNode(true));
    element.dataset.state = reply.summary.state;
    element.querySelector('[name="name"]').placeholder = reply.summary.title;
    const href = addressOf(card);
    const link = Object.assign(element.querySelector("[data-item-link]"), { hidden: !href });
    if (href)
      Object.assign(link, {
        href,
        textContent: site.text(reply.path ? "sheet.to_row" : "sheet.reopen"),
      });
  }

  function faultOf({ name, calculator, row }) {
    const title = calculator ?? row;
    const message = site.text("sheet.fault");
    const heading = site.element("h2", { className: "la-item__title" }, name || title);
    const box = site.element("p", { className: "la-item__failure" }, message);
    const html = heading.outerHTML + box.outerHTML;
    return {
      html,
      summary: { name, title, headline: "", state: "failed" },
      copy: { text: `${message}\n`, html },
    };
  }

  // A fault in one item must not cost the others their results.
  async function rendered(items) {
    const request = { service: "sheet", task: "items", lang: site.lang, root: site.root, items };
    const reply = await site.python.call(request).catch((error) => {
      if (site.sheet.pythonStatus.state === "failed") throw error;
      console.error(error);
    });
    if (reply?.items) return reply.items;
    if (items.length === 1) return [faultOf(items[0])];
    return (await Promise.all(items.map((item) => rendered([item])))).flat();
  }

  const outdated = () => [...cards.values()].filter((card) => card.shown !== card.wanted);

  /** Has Python render some of the items that are new or edited. */
  async function renderSome() {
    const batch = outdated().slice(0, ITEMS_A_CALL);
    const sent = batch.map((card) => card.wanted);
    const replies = await rendered(sent.map((json) => JSON.parse(json)));
    batch.forEach((card, index) => {
      card.shown = sent[index];
      show(card, replies[index]);
    });
  }

  /** Python's answer for an item, unless the item has changed since. */
  function replyFor({ id }) {
    const card = cards.get(id);
    return card && card.shown === card.wanted ? card.reply : null;
  }

  site.sheet.items = {
    arrange,
    fill,
    outdated,
    renderSome,
    replyFor,
    elementOf: (id) => cards.get(id)?.element,
  };
})();
