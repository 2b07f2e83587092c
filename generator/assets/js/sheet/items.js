// The list on the sheet's page: one element for each item, filled with what Python renders for it.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  const { sheet } = site;
  const root = document.querySelector("[data-sheet]");
  const list = root.querySelector(".la-items");
  // The first call fills the window, and should not wait for more.
  const ITEMS_IN_VIEW = 3;
  const ITEMS_A_CALL = 25;
  const FURNISHED_AT_ONCE = 20;
  // By id: {element, item, number, stamp, wanted, shown, reply}. `stamp` is all of an item that
  // bears on those which depend on it. `wanted` counts its changes; `shown` is the count rendered.
  const cards = new Map();
  let inOrder = [];
  let batchSize = ITEMS_IN_VIEW;

  // In a long list, building all controls at once would delay the first screen.
  function create({ id, kind }) {
    const className = kind === "heading" ? "la-section" : "la-item";
    const element = site.element("li", { id: `item-${id}`, className });
    element.dataset.id = id;
    cards.set(id, { element, kind, wanted: 0 });
    return cards.get(id);
  }

  /** Gives a card its controls, or brings them up to date. */
  function furnish(card) {
    const { element, item, number, isFirst, isLast } = card;
    if (!element.firstChild) {
      const name = card.kind === "heading" ? "heading" : "item";
      const { content } = root.querySelector(`:scope > template[data-card="${name}"]`);
      element.append(document.importNode(content, true));
    }
    const state = `${number} ${isFirst} ${isLast} ${card.whole}`;
    if (card.furnished === state) return element;
    card.furnished = state;
    const editor = element.firstElementChild;
    for (const field of editor.querySelectorAll("[name]")) fill(field, item[field.name]);
    editor.querySelector('[data-item-command="up"]').ariaDisabled = isFirst;
    editor.querySelector('[data-item-command="down"]').ariaDisabled = isLast;
    // Counters would start anew in an item that is out of view and not laid out.
    editor.dataset.number = number || "";
    const name = number ? site.text("sheet.item", { number }) : site.text("sheet.heading");
    for (const control of editor.querySelectorAll("[title]"))
      control.setAttribute("aria-label", `${name}: ${control.title}`);
    return element;
  }

  function outdate(card) {
    card.wanted += 1;
    card.element.ariaBusy = true;
  }

  /** Takes note of an item as it is now. Returns whether that bears on its dependents. */
  function track(card, item, { site: place, working }) {
    const facts = sheet.links.factsFor(item, place);
    const stamp = JSON.stringify([item.calculator, item.row, item.inputs, facts]);
    const whole = JSON.stringify([item, facts, working]);
    if (whole !== card.whole) outdate(card);
    const isChanged = card.stamp !== `${card.number} ${stamp}`;
    Object.assign(card, { item, whole, stamp: `${card.number} ${stamp}` });
    return isChanged;
  }

  /** Brings the elements into the items' order. Moving one would take the focus from it. */
  function arrange(current) {
    const { items } = current;
    const focused = document.activeElement;
    const kinds = new Map(items.map(({ id, kind }) => [id, kind]));
    const changed = [];
    for (const [id, card] of cards) {
      if (kinds.get(id) === card.kind) continue;
      sheet.inserting.leave(card.element);
      card.element.remove();
      cards.delete(id);
      changed.push(id);
    }
    let place = list.firstElementChild;
    let count = 0;
    const hasNoPython = sheet.pythonStatus.state === "failed";
    inOrder = items.map((item, index) => {
      const card = cards.get(item.id) ?? create(item);
      if (card.element === place) place = place.nextElementSibling;
      else list.insertBefore(card.element, place);
      card.number = item.kind === "heading" ? 0 : ++count;
      Object.assign(card, { isFirst: index === 0, isLast: index === items.length - 1 });
      if (track(card, item, current)) changed.push(item.id);
      if (index < FURNISHED_AT_ONCE || card.furnished || hasNoPython) furnish(card);
      return card;
    });
    for (const id of sheet.links.dependents(changed, items)) outdate(cards.get(id));
    if (changed.length) batchSize = ITEMS_IN_VIEW;
    if (focused !== document.activeElement && list.contains(focused)) focused.focus();
  }

  // Writing the same value again would move the caret.
  function fill(field, value = "") {
    if (field.value !== value) field.value = value;
  }

  function addressOf({ item, reply }) {
    if (reply.path) return `${site.root}${site.lang}/${reply.path}`;
    if (!reply.inputs || sheet.links.sourcesOf(item).length) return null;
    return sheet.reopening(site.address.linkTo(item.calculator, reply.inputs), item.id);
  }

  const linkTo = (id, ...content) =>
    site.element("a", { href: `#item-${encodeURIComponent(id)}` }, ...content);

  function showSources({ element, item }) {
    const sources = sheet.links.sourcesOf(item).flatMap((id) => cards.get(id) ?? []);
    const parts = sources
      .sort((one, other) => one.number - other.number)
      .map(({ item: { id }, number }) => linkTo(id, site.text("sheet.item", { number })));
    if (sheet.links.linksOf(item).some((link) => link.site))
      parts.unshift(site.element("a", { href: "#site" }, site.text("sheet.site")));
    const line = element.querySelector("[data-item-sources]");
    line.hidden = parts.length === 0;
    line.replaceChildren(site.text("sheet.takes"), ...parts.flatMap((part) => [" ", part]));
  }

  function show(card, reply) {
    const element = furnish(card);
    const body = element.querySelector("[data-item-body]");
    const wereOpen = [...body.querySelectorAll("details")].map((fold) => fold.open);
    card.reply = reply;
    body.innerHTML = reply.html;
    if (card.shown === card.wanted) element.ariaBusy = null;
    if (card.kind === "heading") return;
    body.querySelectorAll("details").forEach((fold, index) => (fold.open = wereOpen[index]));
    body
      .querySelector(".la-item__changes")
      ?.append(element.querySelector("template").content.cloneNode(true));
    element.dataset.state = reply.summary.state;
    element.querySelector('[name="name"]').placeholder = reply.summary.title;
    element.querySelector('[data-item-command="edit"]').hidden = !reply.inputs;
    showSources(card);
    const href = addressOf(card);
    const link = Object.assign(element.querySelector("[data-item-link]"), { hidden: !href });
    if (href)
      Object.assign(link, {
        href,
        textContent: site.text(reply.path ? "sheet.to_row" : "sheet.reopen"),
      });
  }

  function faultOf({ name, calculator, row }) {
    const title = calculator ?? row ?? "";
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
    const part = sheet.links.part(items.map(({ id }) => id));
    // Each call carries all sources along, so a long chain of links is better taken in long steps.
    batchSize = Math.max(ITEMS_A_CALL, (part.items.length - items.length) >> 2);
    const request = { service: "sheet", task: "items", lang: site.lang, root: site.root };
    const asking = site.python.call({ ...request, ...part, count: items.length });
    const reply = await asking.catch((error) => {
      if (sheet.pythonStatus.state === "failed") throw error;
      console.error(error);
    });
    if (reply?.items) return reply.items;
    if (items.length === 1) return [faultOf(items[0])];
    return (await Promise.all(items.map((item) => rendered([item])))).flat();
  }

  const outdated = () => inOrder.filter((card) => card.shown !== card.wanted);

  /** The index of the first card that is not above the window. */
  function firstInView(some) {
    let [low, high] = [0, some.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (some[middle].element.getBoundingClientRect().bottom < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Has Python render some of the items that are new, edited or depend on such, those in view first. */
  async function renderSome() {
    const waiting = outdated();
    const start = batchSize === ITEMS_IN_VIEW ? firstInView(waiting) : 0;
    const batch = [...waiting.slice(start), ...waiting.slice(0, start)].slice(0, batchSize);
    const sent = batch.map((card) => card.wanted);
    const replies = await rendered(batch.map((card) => card.item));
    batch.forEach((card, index) => {
      card.shown = sent[index];
      show(card, replies[index]);
    });
  }

  /** Python's answer for an item, unless the item or one of its sources has changed since. */
  function replyFor({ id }) {
    const card = cards.get(id);
    return card && card.shown === card.wanted ? card.reply : null;
  }

  /** The units of the results that the items other than this one have, as last rendered. */
  function offeredTo(id) {
    return new Set(inOrder.flatMap(({ item, reply }) => (item.id !== id && reply?.offers) || []));
  }

  const elementOf = (id) => cards.get(id) && furnish(cards.get(id));

  sheet.items = {
    arrange,
    fill,
    outdated,
    renderSome,
    replyFor,
    offeredTo,
    linkTo,
    elementOf,
    focus: (id, selector) => elementOf(id)?.querySelector(selector).focus(),
  };
})();
