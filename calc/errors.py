"""The one exception that callers need to catch."""

from __future__ import annotations

from norm_tables.text import Text, join

_LONGEST_ECHO = 40


class InputError(ValueError):
    """An input is refused. `field` is its name; `message` names it and says what is allowed."""

    def __init__(self, field: str, label: Text, reason: Text) -> None:
        super().__init__(field, label, reason)
        self.field = field
        self.label = label
        self.reason = reason

    @property
    def message(self) -> Text:
        return join("", [self.label, f" ({echo(self.field)}): ", self.reason])

    def __str__(self) -> str:
        return self.message.en


def echo(typed: object) -> str:
    """What a reader typed, cut to fit on one line of a message."""
    shown = "".join(c if c.isprintable() else " " for c in str(typed)[: _LONGEST_ECHO + 1]).strip()
    return shown if len(shown) <= _LONGEST_ECHO else f"{shown[:_LONGEST_ECHO]}…"
