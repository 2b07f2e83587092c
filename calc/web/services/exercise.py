"""Marks the `answer` to an exercise; without one, renders the exercise for its `seed`."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from calc.errors import echo
from calc.exercises import exercise
from calc.exercises.marking import mark, say
from calc.exercises.seeds import FIRST_SEED, LAST_SEED, read_seed
from calc.exercises.widget import parts_html
from calc.web.markup import escape
from calc.web.view import View


def answer(request: Mapping[str, Any]) -> dict[str, Any]:
    """`unlike` names the seed on show, whose numbers must not come again."""
    own, view = exercise(request["exercise"]), View(request["lang"], request.get("root"))
    seed = read_seed(request["seed"])
    if seed and "unlike" in request:
        seed = own.seed_unlike(int(request["unlike"]), seed)
    variant = own.variant(seed or FIRST_SEED)
    if "answer" in request:
        verdict, message = mark(variant.solution, request["answer"])
        # That message quotes the reader, whose text is never typeset.
        words = message.get(view.lang) if verdict == "unreadable" else message
        return {"verdict": verdict, "feedback": view.words(words)}
    reply = {"seed": variant.seed, "parts": dict(parts_html(variant, view))}
    if seed is None:
        notice = say("no_such_seed", typed=echo(request["seed"]), first=FIRST_SEED, last=LAST_SEED)
        reply |= {"verdict": "notice", "feedback": escape(notice.get(view.lang))}
    return reply
