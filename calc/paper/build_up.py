"""A build-up as one table, which takes the place of its inputs, its grid and its layers' steps."""

from __future__ import annotations

from collections.abc import Iterator

from calc.calculators.build_up import LAYERS
from calc.inputs.reading import Reading
from calc.paper.inputs import Given
from calc.paper.model import Block, Line, Row, Table, cite, say, spaced, unbroken, worded
from calc.paper.working import CompactWorking, behind, citations, key
from calc.rules import materials
from calc.rules.build_up import Layer, weigh_layers
from calc.sheet.evaluation import Calculation
from calc.sheet.handover import Taken
from norm_tables import Text
from norm_tables.text import as_text, join

_COLUMNS = ("layer", "thickness", "weight", "load", "source")
_SIZES = ("thickness", "width", "depth", "spacing")
_LONG_NAME = 60


def build_up_blocks(found: Calculation, given: Given) -> Iterator[Block]:
    lang, result = given.lang, found.result
    layers = weigh_layers(found.reading.inputs[LAYERS])
    typed = next(entry.rows for entry in found.reading.entries if entry.name == LAYERS.name)
    rows = [_row(layer, row, given) for layer, row in zip(layers, typed, strict=True)]
    total = result.quantities["g_k"]
    cells = [worded(say("total"), lang), (), (), worded(as_text(total.plain), lang)]
    head = Row([worded(say(name), lang) for name in _COLUMNS], "head")
    foot = Row([*cells, cite(citations([total]))], "sum")
    drawing = result.draw(lang)[0] if result.draw else ""
    yield Table([head, *rows, foot], numeric=frozenset({1, 2, 3, 4}), drawing=drawing)

    working = CompactWorking(found, lang)
    in_table = {key(part) for part in behind([total], lambda _: False)}
    yield from working.lines([s for s in working.on_lines if key(s.result) not in in_table])


def _row(layer: Layer, typed: Reading, given: Given) -> Row:
    lang = given.lang
    parts = list(behind([layer.load], lambda _: False))
    looked_up = (part for part in parts if part is not layer.load and not isinstance(part, Taken))
    sources = cite(citations(parts), (worded(r, lang) for part in looked_up for r in part.reasons))
    of_size = [given.origin(entry) for entry in typed.entries if entry.field.name in _SIZES]
    of_weight = [given.origin(entry) for entry in typed.entries if entry.field.name not in _SIZES]
    return Row(
        [
            spaced(worded(f"{layer.number}", lang, "strong"), worded(_name(layer), lang)),
            spaced(worded(_thickness(layer), lang), *dict.fromkeys(of_size)),
            _weight(layer, typed, lang),
            worded(as_text(layer.load.plain), lang),
            spaced(sources, *of_weight) or worded(say("own"), lang, "quiet"),
        ]
    )


def _name(layer: Layer) -> Text | str:
    """A long name needs no group in front of it."""
    if isinstance(layer.name, str):
        return layer.name
    own = Text(*(words.rpartition(" › ")[2] for words in layer.name))
    return own if min(map(len, own)) > _LONG_NAME else layer.name


def _thickness(layer: Layer) -> Text:
    members = layer.members
    if members and layer.layout == "members":
        return say("members", **{name: size.plain for name, size in members._asdict().items()})
    if layer.thickness is None:
        return Text.same("–")
    size = as_text(getattr(layer.thickness, "plain", layer.thickness))
    return say("infill", thickness=size) if layer.layout == "infill" else size


def _weight(layer: Layer, typed: Reading, lang: str) -> Line:
    words = unbroken(layer.weight.text)
    if layer.plies:
        words = join("\u00a0×\u00a0", [layer.plies.plain, words])
    if materials.takes_typical_value(typed.inputs):
        return spaced(worded(words, lang), worded(say("typical"), lang, "quiet"))
    if materials.takes_upper_value(typed.inputs):
        return spaced(worded(words, lang), worded(say("upper"), lang, "quiet"))
    return worded(words, lang)
