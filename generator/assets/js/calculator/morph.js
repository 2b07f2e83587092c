// Merges HTML that Python has rendered whole into the page, keeping focus, caret and open folds.
(function () {
  "use strict";

  const site = window.Lastannahmen;
  // A picker in use keeps its query and its list, but not an error that has been put right.
  const VERDICT = ["aria-invalid", "aria-describedby", "title"];

  function parse(target, html) {
    return Object.assign(target.cloneNode(false), { innerHTML: html });
  }

  function children(shown, fresh) {
    morphdom(shown, fresh, {
      childrenOnly: true,
      onBeforeElUpdated(current, next) {
        if (current.tagName === "DETAILS") next.open = current.open;
        // The field in use has a form of its own; see autofill.js.
        if (current.matches("input[form]")) next.setAttribute("form", current.getAttribute("form"));
        if (current.matches("[data-picker-input]:focus")) {
          copyAttributes(current, next, VERDICT);
          return false;
        }
        return (
          current.matches("input, select") || !current.isEqualNode(next) || holdsControls(current)
        );
      },
    });
  }

  // What a reader typed is a property, which isEqualNode does not see.
  function holdsControls(element) {
    return element.querySelector("input, select") !== null;
  }

  /**
   * Like `children`, for content without controls. A keystroke changes a few figures among
   * thousands of nodes, all of which morphdom would visit, so it gets only what has changed shape.
   */
  function figures(shown, fresh) {
    const changed = [];
    let [current, next] = [shown.firstChild, fresh.firstChild];
    for (; current && next; current = current.nextSibling, next = next.nextSibling) {
      if (current.isEqualNode(next)) continue;
      if (current.nodeName !== next.nodeName || current.id !== next.id) break;
      changed.push([current, next]);
    }
    if (current || next) return children(shown, fresh);
    for (const [node, twin] of changed) {
      if (node.nodeType !== Node.ELEMENT_NODE) node.data = twin.data;
      else {
        if (node.tagName === "DETAILS") twin.open = node.open;
        copyAttributes(node, twin, [...node.getAttributeNames(), ...twin.getAttributeNames()]);
        figures(node, twin);
      }
    }
  }

  function copyAttributes(current, next, names) {
    for (const name of names) {
      const value = next.getAttribute(name);
      if (value === null) current.removeAttribute(name);
      else if (value !== current.getAttribute(name)) current.setAttribute(name, value);
    }
  }

  site.morph = { parse, children, figures };
})();
