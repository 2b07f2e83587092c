import pytest

import calc


def run(**inputs):
    return calc.run("horizontal-load", {"structure": "stand", "load": 800, **inputs})


@pytest.mark.parametrize("edition", ["de-2010", "din1055-2006"])
@pytest.mark.parametrize(("structure", "H"), [("stand", 40), ("scaffold", 8), ("built-in", 8)])
def test_shares_of_the_vertical_load(edition, structure, H):
    assert run(edition=edition, structure=structure).values == {"H": H}


def test_overturning_moment():
    assert run(structure="built-in", height="2,5").values == {"H": 8, "M": 20}


@pytest.mark.parametrize(
    ("edition", "place"), [("de-2010", "Each level"), ("din1055-2006", "formwork")]
)
def test_the_editions_load_a_scaffold_at_different_places(edition, place):
    result = run(edition=edition, structure="scaffold")
    assert place in result.to_text("en")
    assert place.lower() in result.draw("en")[0]


@pytest.mark.parametrize(
    ("field", "value"), [("edition", "en-2002"), ("load", 0), ("structure", "tent")]
)
def test_refusals(field, value):
    with pytest.raises(calc.InputError) as refusal:
        run(**{field: value})
    assert refusal.value.field == field
