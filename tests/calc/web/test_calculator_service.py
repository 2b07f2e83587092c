import json

import pytest

from calc.web.entry import handle

SPANS = {"spans.1.length": "1", "spans.1.width": "5", "spans.2.length": "2", "spans.2.width": "5"}


def ask(calculator="reduction", **request):
    request = {
        "service": "calculator",
        "calculator": calculator,
        "lang": "de",
        "root": "../../",
        **request,
    }
    return json.loads(handle(json.dumps(request)))


def test_all_refusals_show_at_once_and_no_result():
    reply = ask(inputs={"area": "x", "allowance": "-1"})
    assert reply["state"] == "invalid"
    assert reply["form"].count('aria-invalid="true"') == 2
    assert "<output" not in reply["answer"]
    assert reply["inputs"]["area"] == "x"


@pytest.mark.parametrize("name", ["edition", "category", "area", "<script>"])
def test_what_was_typed_stays_text(name):
    reply = ask(inputs={name: '"><script>'})
    assert reply["state"] == "invalid"
    assert "<script>" not in reply["form"] + reply["answer"]


def test_a_name_is_neither_markup_nor_a_symbol():
    storey = {"name": "<b>W_1", "area": "9", "self_weight": "5", "category": "B1"}
    reply = ask("take-down", inputs={f"storeys.1.{key}": value for key, value in storey.items()})
    assert reply["answer"].count("&lt;b&gt;W_1") == 3


def test_a_hidden_field_keeps_its_value_but_stays_out_of_the_address():
    reply = ask(inputs={"category": "B1", "relief": "true"})
    assert reply["inputs"]["relief"] == "true"
    assert "relief" not in reply["active"]


@pytest.mark.parametrize(
    ("before", "code", "after", "twin"),
    [
        ("de-2010", "B1", "en-2002", "B"),
        ("de-2010", "A3", "din1055-2006", "A3"),
        ("de-2010", "E1.2", "din1055-2006", "E2"),
        ("de-2010", "Z", "en-2002", "A-balconies"),
        ("din1055-2006", "E1", "de-2010", "E1.1"),
        ("din1055-2006", "E2", "en-2002", "E1"),
    ],
)
def test_a_category_follows_a_change_of_edition(before, code, after, twin):
    reply = ask(inputs={"edition": after, "category": code}, entered_for=before)
    assert (reply["state"], reply["inputs"]["category"]) == ("ready", twin)


def test_editions_side_by_side():
    table = ask(inputs={"category": "B1", "area": "40"}, compare=True)["answer"].partition(
        "</table>"
    )[0]
    assert table.count("1,50 kN/m²") == 2
    assert "2,25 kN/m²" in table


@pytest.mark.parametrize(
    ("action", "lengths"),
    [
        ({"kind": "add"}, ["1", "2", "2"]),
        ({"kind": "remove", "number": "1"}, ["2"]),
        ({"kind": "down", "number": "1"}, ["2", "1"]),
        ({"kind": "up", "number": "2"}, ["2", "1"]),
    ],
)
def test_rows_are_added_removed_and_moved(action, lengths):
    inputs = ask("span-reduction", inputs=SPANS, action={"list": "spans", **action})["inputs"]
    assert [value for name, value in inputs.items() if name.endswith(".length")] == lengths


def test_results_sent_ahead_are_the_top_of_the_whole_answer_with_its_warnings():
    inputs = {"category": "B1", "area": "50", "load": "1"}
    ahead = ask(inputs=inputs, ahead=True)["results"]
    assert 'name="alpha_A" data-value="0.7"' in ahead
    assert "la-advice__item--warning" in ahead
    assert "la-step" not in ahead
    assert ask(inputs=inputs)["answer"].startswith(ahead)
    assert ask(inputs=inputs | {"area": "-1"}, ahead=True) == {"results": ""}


def test_results_asked_for_ahead_never_answer_other_inputs():
    ask(inputs={"category": "B1", "area": "50"}, ahead=True)
    answer = ask(inputs={"category": "B1", "area": "40"})["answer"]
    assert 'name="alpha_A" data-value="0.75"' in answer  # 0.5 + 10 / 40
    ask(inputs={"area": "50"}, ahead=True)
    assert 'name="alpha_A"' not in ask("snow", inputs={"area": "50"})["answer"]
