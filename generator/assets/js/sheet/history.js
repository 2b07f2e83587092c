// Undo and redo. A step takes back only what it changed, so another tab's work stays.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  const { sheet } = site;
  const MOST_STEPS = 50;
  // A step is {before, after, group, message}: two states of the sheet, and what led from one on.
  let done = [];
  let undone = [];

  const isSame = (one, other) => JSON.stringify(one) === JSON.stringify(other);
  const byId = (items) => new Map(items.map((item) => [item.id, item]));

  function shiftEntries(target, from, to) {
    for (const key of Object.keys({ ...from, ...to })) {
      if (to[key] === undefined) delete target[key];
      else if (!isSame(from[key], to[key])) target[key] = structuredClone(to[key]);
    }
  }

  function shiftItems(items, from, to) {
    const [were, wanted] = [byId(from), byId(to)];
    let result = items.filter(({ id }) => wanted.has(id) || !were.has(id));
    const present = byId(result);
    const lasting = (list) =>
      list.map(({ id }) => id).filter((id) => were.has(id) && wanted.has(id) && present.has(id));
    const order = lasting(to);
    for (const id of order) shiftEntries(present.get(id), were.get(id), wanted.get(id));
    if (!isSame(lasting(from), order))
      result = result.map((item) => (were.has(item.id) ? present.get(order.shift()) : item));
    to.forEach((item, index) => {
      if (!were.has(item.id) && !present.has(item.id))
        result.splice(index, 0, structuredClone(item));
    });
    return result;
  }

  /** Does to the sheet what turned `from` into `to`. */
  function shift(from, to) {
    return sheet.store.update((target) => {
      shiftEntries(target.project, from.project, to.project);
      shiftEntries(target.site, from.site, to.site);
      if (from.working !== to.working) target.working = to.working;
      target.items = shiftItems(target.items, from.items, to.items);
    });
  }

  /**
   * Changes the sheet so that it can be undone. Changes of one `group` in a row are one step, as
   * the letters of a name are. A `message` is shown with a button to undo.
   */
  async function change(edit, { group, message } = {}) {
    const step = { group, message };
    let isRecording = true;
    const isDone = await sheet.store.update((target) => {
      if (isRecording) step.before = structuredClone(target);
      edit(target);
      if (isRecording) step.after = structuredClone(target);
    });
    isRecording = false;
    if (!isDone || isSame(step.before, step.after)) return isDone;
    const last = done.at(-1);
    if (group && last?.group === group && isSame(last.after, step.before)) last.after = step.after;
    else done = [...done, step].slice(-MOST_STEPS);
    undone = [];
    if (message) offer(step);
    sheet.showState();
    return true;
  }

  function offer(step) {
    site.toast(step.message, { label: site.text("calculator.undo"), run: () => undo(step) });
  }

  async function undo(step = done.at(-1)) {
    if (!done.includes(step)) return;
    done = done.filter((other) => other !== step);
    ((await shift(step.after, step.before)) ? undone : done).push(step);
    if (done.includes(step)) return;
    const remaining = byId(step.after.items);
    const restored = step.before.items.filter(({ id }) => !remaining.has(id));
    if (restored.length === 1) sheet.items.focus(restored[0].id, '[data-item-command="remove"]');
    if (done.at(-1)?.message) offer(done.at(-1));
    else document.querySelector(".la-toast")?.remove();
    sheet.showState();
  }

  async function redo() {
    const step = undone.pop();
    if (step) ((await shift(step.before, step.after)) ? done : undone).push(step);
    sheet.showState();
  }

  function forget() {
    [done, undone] = [[], []];
    document.querySelector(".la-toast")?.remove();
  }

  const can = { undo: () => done.length > 0, redo: () => undone.length > 0 };
  sheet.history = { change, undo, redo, forget, can };
})();
