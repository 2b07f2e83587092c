"""What every piece of HTML needs to know about the page it goes on."""

from __future__ import annotations

from typing import NamedTuple

from calc.texts import phrases
from calc.web.markup import escape, inline, tag
from norm_tables import Text

say = phrases("widget")


class View(NamedTuple):
    """`root` leads to the site's root; with None nothing is linked. `id` keeps ids apart."""

    lang: str
    root: str | None = None
    id: str = ""

    def words(self, text: Text | str) -> str:
        """Typeset the product's words. A plain string is the reader's and is only escaped."""
        return inline(text.get(self.lang)) if isinstance(text, Text) else escape(text)

    def link(self, path: str, content: str) -> str:
        if self.root is None:
            return content
        return tag("a", content, href=f"{self.root}{self.lang}/{path}")
