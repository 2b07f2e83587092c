"""Small helpers for writing HTML and SVG safely."""

from __future__ import annotations

import re
from functools import lru_cache

# One letter, perhaps after Δ or Σ and with a prime, then an index: q_k, Δq_k, q′_k, Q_k,dyn.
SYMBOL = re.compile(r"(?<!\w)([ΔΣ]?[^\W\d_]′?)_([^\W_]+(?:,[^\W_]+)*)")


def escape(text: str) -> str:
    markup_free = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return markup_free.replace('"', "&quot;").replace("'", "&#39;")


@lru_cache(maxsize=2048)
def inline(text: str) -> str:
    """Escape the product's own words and typeset the symbols in them.

    >>> inline("q_k < 5")
    '<var>q</var><sub>k</sub> &lt; 5'
    """
    return SYMBOL.sub(r"<var>\1</var><sub>\2</sub>", escape(text))


def symbol_html(symbol: str) -> str:
    """A symbol that stands alone, where a letter without an index is one too.

    >>> symbol_html("h")
    '<var>h</var>'
    """
    return f"<var>{escape(symbol)}</var>" if len(symbol) == 1 else inline(symbol)


def tag(name: str, content: str | None = "", /, **attributes: str | float | None) -> str:
    """An element around `content`, which is HTML already; None makes a void element.

    >>> tag("p", "x", class_="a", data_on=True, hidden=False)
    '<p class="a" data-on="">x</p>'
    """
    start = _start_tag(name, **attributes) if attributes else f"<{name}>"
    return start if content is None else f"{start}{content}</{name}>"


# Nearly all of them are the same from one keystroke to the next.
@lru_cache(maxsize=4096, typed=True)
def _start_tag(name: str, /, **attributes: str | float | None) -> str:
    written = ""
    for key, value in attributes.items():
        if value is not None and value is not False:
            text = "" if value is True else escape(str(value))
            written += f' {key.rstrip("_").replace("_", "-")}="{text}"'
    return f"<{name}{written}>"
