import pytest

import calc

SPANS = [{"length": 8, "width": 5}, {"length": 10, "width": 5}, {"length": 5, "width": 5}]


@pytest.mark.parametrize("edition", ["de-2010", "din1055-2006"])
def test_each_span_has_its_factor_and_the_largest_serves_all(edition):
    inputs = {"edition": edition, "category": "B2", "allowance": 1, "spans": SPANS}
    values = calc.run("span-reduction", inputs).values
    assert [values[f"alpha.{n}"] for n in (1, 2, 3)] == pytest.approx([0.75, 0.7, 0.9])
    assert [values[f"line_load.{n}"] for n in (1, 2, 3)] == pytest.approx([15, 14, 18])
    assert (values["alpha_max"], values["q_uniform"]) == pytest.approx((0.9, 3.6))


def test_a_short_span_leaves_the_single_factor_at_one():
    spans = [*SPANS, {"length": 4, "width": 5}]
    assert calc.run("span-reduction", {"category": "B1", "spans": spans}).values["alpha_max"] == 1


def test_the_en_has_no_such_rule():
    with pytest.raises(calc.InputError) as caught:
        calc.run("span-reduction", {"edition": "en-2002", "category": "B", "spans": SPANS})
    assert caught.value.field == "edition"
