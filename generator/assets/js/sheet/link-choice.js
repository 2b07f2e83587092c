// The dialog in which an input is linked to another item's result or to the site, or set free.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  const { sheet, element } = site;
  const dialog = document.querySelector("[data-link-choice]");
  const list = dialog.querySelector("[data-choices]");

  function choiceButton({ link, label, value, has_action: hasAction }, current) {
    const parts = [element("span", { innerHTML: label }), element("strong", { innerHTML: value })];
    const button = element("button", { value: JSON.stringify(link) }, ...parts);
    button.toggleAttribute("data-has-action", Boolean(hasAction));
    if (button.value === JSON.stringify(current)) button.ariaCurrent = button.autofocus = true;
    return button;
  }

  // The results of single layers or storeys are folded away.
  function group(title, choices, current) {
    const buttons = (ofRows) =>
      choices.filter((c) => Boolean(c.of_row) === ofRows).map((c) => choiceButton(c, current));
    const summary = element("summary", {}, site.text("sheet.more_results"));
    const more = element("details", { className: "la-sheet__more" }, summary, ...buttons(true));
    more.open = Boolean(more.querySelector("[aria-current]"));
    const parts = [...buttons(false), ...(more.children.length > 1 ? [more] : [])];
    return element("fieldset", {}, element("legend", {}, title), ...parts);
  }

  function groups(reply, current) {
    const found = reply.items.map(({ number, title, choices }) =>
      group(`${site.text("sheet.item", { number })}: ${title}`, choices, current),
    );
    if (reply.site.length) found.unshift(group(site.text("sheet.site"), reply.site, current));
    return found.length ? found : [element("p", {}, site.text("sheet.no_choice"))];
  }

  sheet.chooseLink = async function (editor, name) {
    const { label, shown, wants } = editor.fields[name];
    const current = editor.inputs[name];
    const reply = await site.python.call({
      service: "sheet_editor",
      task: "offers",
      lang: site.lang,
      item: editor.original,
      name,
      wants,
      ...sheet.links.part(sheet.store.current.items.map(({ id }) => id)),
    });
    dialog.querySelector("strong").textContent = wants?.includes("N") ? `${label} [${wants}]` : label;
    dialog.querySelector('[value="free"]').hidden = typeof current !== "object";
    list.replaceChildren(...groups(reply, current));
    dialog.returnValue = "";
    dialog.onclose = () => {
      const choice = dialog.returnValue;
      if (!choice) return;
      editor.edit(name, choice === "free" ? shown : JSON.parse(choice));
      // In a combination, a result brings its kind of action along.
      const kind = name.replace(/\.value$/, ".kind");
      const chosen = [...list.querySelectorAll("[data-has-action]")].map((button) => button.value);
      if (kind !== name && chosen.includes(choice)) editor.edit(kind, "");
    };
    dialog.showModal();
  };
})();
