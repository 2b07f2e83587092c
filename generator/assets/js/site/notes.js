// Shows a footnote or remark beside its mark, so that the reader keeps their place in the table.
(function () {
  "use strict";

  const MARGIN = 8;
  const bubble = Lastannahmen.element("div", { className: "la-bubble", tabIndex: -1 });
  bubble.setAttribute("role", "note");
  let opener = null;

  function close() {
    bubble.remove();
    opener = null;
  }

  function open(mark, note) {
    opener = mark;
    bubble.replaceChildren(...note.cloneNode(true).childNodes);
    document.body.append(bubble);
    const at = mark.getBoundingClientRect();
    const { offsetWidth: width, offsetHeight: height } = bubble;
    const right = document.documentElement.clientWidth - width - MARGIN;
    const top = at.bottom + height + MARGIN < innerHeight ? at.bottom : at.top - height;
    bubble.style.left = `${Math.max(MARGIN, Math.min(at.left - width / 2, right))}px`;
    bubble.style.top = `${scrollY + Math.max(MARGIN, top)}px`;
    bubble.focus({ preventScroll: true });
  }

  document.addEventListener("click", (event) => {
    if (bubble.contains(event.target)) return;
    const mark = event.target.closest('.la-mark[href^="#"]');
    const again = mark === opener;
    close();
    if (!mark) return;
    event.preventDefault();
    if (!again) open(mark, document.getElementById(mark.hash.slice(1)));
  });

  // Leaving the note goes back to its mark. Tab first stops at a link, if the note has one.
  bubble.addEventListener("keydown", (event) => {
    const linkAhead = event.target === bubble && !event.shiftKey && bubble.querySelector("a");
    if (event.key !== "Escape" && (event.key !== "Tab" || linkAhead)) return;
    event.preventDefault();
    opener.focus();
    close();
  });
})();
