import pytest

import calc

CONCRETE = "en-a-1-normalbeton+a"
SCREED = "de-na-a-18-13"


def doubts(calculator, typed):
    chosen = calc.calculator(calculator)
    notes = chosen.solve(chosen.read(typed, form=True)).notes
    return [str(note) for note in notes if note.kind == "warning" and "Did you mean" in str(note)]


def layer(**typed):
    return doubts("build-up", {"layers": [typed]})


def own(name, unit_weight, thickness):
    return layer(source="unit-weight", name=name, unit_weight=unit_weight, thickness=thickness)


@pytest.mark.parametrize(
    ("material", "thickness", "meant"),
    [
        (CONCRETE, "0,2", "0.2 m, which is 20 cm"),
        (CONCRETE, "1,1", "1.1 m"),
        (CONCRETE, 200, "200 mm"),
        (SCREED, 0.05, "0.05 m"),
        (SCREED, 50, "50 mm"),
    ],
)
def test_a_thickness_in_another_unit_is_doubted_by_its_material(material, thickness, meant):
    (doubt,) = layer(material=material, thickness=thickness)
    assert doubt.startswith("Layer 1, Thickness") and meant in doubt


@pytest.mark.parametrize("thickness", [0.05, 0.075, 0.2, 0.4, 1.2])
@pytest.mark.parametrize("material", ["en-a-4-stahl", "en-a-4-zink", "en-a-5-glasscheiben"])
def test_sheet_metal_and_glass_may_be_thin(material, thickness):
    assert not layer(material=material, thickness=thickness)


@pytest.mark.parametrize(
    "typed",
    [("PE-Folie", 9.5, 0.02), ("", 9.5, 0.02), ("", 78.5, 0.07), ("Glass pane", 25, 0.3)],
)
def test_thin_layers_of_the_readers_own_are_quiet(typed):
    assert not own(*typed)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        (("", 25, 0.2), "0.2 m"),
        (("Stahlbetondecke", 25, 0.5), "0.5 m"),
        (("Stahlbeton", 2.5, 20), "2.5 g/cm³"),
        (("Mineralwolle", 30, 20), "30 kg/m³"),
        (("OSB", 6.5, 22), "22 mm"),
    ],
)
def test_a_layer_of_the_readers_own_is_judged_by_its_name(typed, meant):
    (doubt,) = own(*typed)
    assert meant in doubt


@pytest.mark.parametrize(
    ("calculator", "typed", "meant"),
    [
        ("forklift", {"own_weight": 35, "lifting_load": "2,5"}, "2.5 t, which is 25 kN"),
        ("forklift", {"gross_weight": 6}, "6 t"),
        ("forklift", {"cover": 30}, "30 cm"),
        ("car-park", {"gross_weight": 3.5}, "3.5 t"),
        ("barrier-impact", {"vehicle_deformation": 10}, "10 cm"),
        ("barrier-impact", {"speed": 10}, "10 km/h"),
        ("conversion", {"thickness": 0.2}, "0.2 m"),
    ],
)
def test_other_fields_name_the_probable_unit(calculator, typed, meant):
    (doubt,) = doubts(calculator, typed)
    assert meant in doubt


@pytest.mark.parametrize("name", calc.calculator_ids())
def test_no_example_or_preset_is_doubted(name):
    calculator = calc.calculator(name)
    for edition in calculator.editions:
        start = {"edition": edition} if len(calculator.editions) > 1 else {}
        for preset in [lambda _: {}, *(calculator.presets or {}).values()]:
            reading = calculator.read({**start, **preset(edition)}, form=True)
            assert not [entry.name for entry in reading.walk() if entry.doubt]
