"""All exercises on one page, where a teacher can choose a variant for the whole set."""

from __future__ import annotations

from collections.abc import Iterator

from calc.exercises import CHAPTERS
from calc.exercises.seeds import FIRST_SEED, LAST_SEED
from generator.embeds.exercises import exercises
from generator.page import Nav, Page, Place
from generator.phrasebook import say
from generator.templating import render


def pages(lang: str) -> Iterator[Page]:
    place = Place(lang, "exercises.html")
    blocks: list[str] = [
        render("exercises.html.jinja", place, first_seed=FIRST_SEED, last_seed=LAST_SEED)
    ]
    for chapter in CHAPTERS:
        title = say(f"exercises.chapter_{chapter}").get(lang)
        link = f'<a href="guide/{chapter}.html">{say("exercises.read", title=title).get(lang)}</a>'
        blocks += [f"## {title} {{#{chapter}}}", f'<p class="la-source">{link}</p>']
        blocks.append(exercises(place, chapter))
    yield Page(
        place,
        say("exercises.title").get(lang),
        "\n\n".join(blocks),
        description=say("exercises.lead").get(lang),
        keywords=say("exercises.keywords").get(lang),
        nav=Nav("learn", 60),
        layout="prose",
    )
