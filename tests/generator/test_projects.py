"""The ready-made projects, against arithmetic with figures typed from the tables."""

import json
from math import cos, radians

import pytest

from calc.sheet.evaluation import changes
from calc.sheet.format import read_sheet
from calc.sheet.linking import evaluate_sheet
from generator.pages.sheet import starts
from norm_tables import LANGUAGES

PROJECTS = {project.id: project for project in starts()}


def roof_snow(altitude):
    """Zone 2, up to 30°."""
    return 0.8 * (0.25 + 1.91 * ((altitude + 140) / 760) ** 2)


def floor(slab_cm=20, tiles_cm=1.5):
    return tiles_cm * 0.22 + 6 * 0.22 + 4 * 0.01 + slab_cm * 0.25 + 0.18


def house(slab_cm=20, altitude=350, pitch=35):
    timber = 4.2 * (0.05 * 0.03 / 0.75 + 0.08 * 0.20 / 0.75 + 0.05 * 0.03 / 0.40)
    roof = 0.55 + 2 * 0.02 + timber + 20 * 0.01 * (1 - 8 / 75) + 1.25 * 0.09
    c, snow = cos(radians(pitch)), roof_snow(altitude) * (60 - pitch) / 30
    wind = 0.7 * 0.65
    G = 17 * (roof / c + 2 * floor(slab_cm)) + 1.5 + 2 * 25 * 0.25**2 * 2.6
    Q, S = 2 * 17 * (1.5 + 1.2), 17 * snow
    return {
        "roof": {"g_k": roof},
        "snow": {"s": snow},
        "wind": {"q_p": 0.65, "w_roof_max": wind},
        "rafter": {
            "G_support": 0.75 * roof * 4.25 / c / 2,
            "E_d": 0.75
            * (1.35 * roof * c + 1.5 * max(snow * c * c + 0.6 * wind, wind + 0.5 * snow * c * c)),
        },
        "slab": {"p_d": 1.35 * floor(slab_cm) + 1.5 * (1.5 + 1.2)},
        "wall": {"g_wall": (0.18 + 18 * 0.175 + 0.3) * 2.6},
        "take-down": {"G_k": G, "Q_k": Q, "S_k": S},
        "combination": {"E_d": 1.35 * G + 1.5 * (Q + 0.5 * S), "E_quasi": G + 0.3 * Q},
    }


def office():
    roof = 2 * 0.07 + 18 * 0.004 + 0.07 + 25 * 0.20 + 0.18
    G = 24 * (roof + 3 * floor(tiles_cm=1)) + 4 * 25 * 0.3**2 * 2.8 + 25 * 2 * 2 * 0.6
    Q, S = 3 * 24 * (2.0 + 1.2) * (0.7 + 0.6 / 3), 24 * roof_snow(400)
    return {
        "wind": {"q_p": 0.65},  # zone 1, inland, 10 to 18 m
        "slab": {"p_d": 1.35 * floor(tiles_cm=1) + 1.5 * 3.2},
        "combination": {"E_d": 1.35 * G + 1.5 * (Q + 0.5 * S)},
    }


def hall():
    roof = 0.35 + 0.02 + 1.6 * 0.18 + 0.07 + 0.22 + 0.20
    girder, snow = 6 * roof + 78.5 * 0.02, roof_snow(300)
    G = girder * 10 + 15 * floor() + 78.5 * 0.015 * 8
    Q, S = 15 * 5.0, 60 * snow
    pressure, suction = 60 * 0.2 * 0.65, 60 * -1.2 * 0.65
    return {
        "girder": {
            "G_support": girder * 10,
            "E_d": 1.35 * girder + 1.5 * 6 * (snow + 0.6 * 0.2 * 0.65),
            "E_d_min": girder + 1.5 * 6 * -1.2 * 0.65,
        },
        "forklift": {"Q_dyn": 1.4 * 40},
        "take-down": {"G_k": G, "Q_k": Q, "S_k": S},
        # Category E has ψ_0 = 1, so the snow leads.
        "combination": {
            "E_d": 1.35 * G + 1.5 * (S + Q + 0.6 * pressure),
            "E_d_min": G + 1.5 * suction,
        },
    }


def opened(name, lang="de"):
    return read_sheet(json.dumps(PROJECTS[name].sheet(lang).to_json()).encode())


def assert_gives(sheet, expected):
    found = {placed.item.id: placed.found for placed in evaluate_sheet(sheet)}
    for key, values in expected.items():
        assert {name: found[key].values[name] for name in values} == pytest.approx(values), key


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("arithmetic", [house, office, hall])
def test_a_project_gives_what_arithmetic_gives(arithmetic, lang):
    assert_gives(opened(arithmetic.__name__, lang), arithmetic())


def test_a_thicker_slab_and_another_site_reach_every_figure_of_the_house():
    sheet = opened("house")
    items = [
        item._replace(inputs={**item.inputs, "layers.4.thickness": "24"})
        if item.id == "floor"
        else item
        for item in sheet.items
    ]
    changed = sheet._replace(items=items, site={**sheet.site, "altitude": "600", "pitch": "40"})
    assert_gives(changed, house(slab_cm=24, altitude=600, pitch=40))


def test_above_1000_m_the_snow_reaches_the_combination_with_its_higher_factor():
    sheet = opened("house")
    forces = house(altitude=1100)["take-down"]
    E_d = 1.35 * forces["G_k"] + 1.5 * max(
        forces["Q_k"] + 0.7 * forces["S_k"], forces["S_k"] + 0.7 * forces["Q_k"]
    )
    high = sheet._replace(site={**sheet.site, "altitude": "1100"})
    assert_gives(high, {"take-down": {"E_d": E_d}, "combination": {"E_d": E_d}})


def test_in_the_north_german_plain_all_that_carries_snow_warns_of_the_accidental_case():
    sheet = opened("house")
    north = sheet._replace(site={**sheet.site, "lowland": "true", "altitude": "30"})
    placed = {entry.item.id: entry for entry in evaluate_sheet(north)}
    for key in ("rafter", "take-down"):
        assert "Item 2 also has an accidental load" in placed[key].found.result.to_text("en")
    assert placed["take-down"].number in placed["combination"].warned


@pytest.mark.parametrize("name", PROJECTS)
def test_a_project_is_whole_and_retypes_no_load(name):
    placed = [entry for entry in evaluate_sheet(opened(name)) if entry.found]
    needed = {"build-up", "imposed-load", "snow", "wind", "beam", "take-down", "combination"}
    assert needed <= {entry.item.subject for entry in placed}
    for item, _, found, *_ in placed:
        assert changes(item.results, found.values) == []
        assert "while the site has" not in found.result.to_text("en")
        if item.subject in ("beam", "take-down", "combination", "reduction"):
            loads = (
                e for e in found.reading.walk() if getattr(e.value, "unit", "").startswith("kN")
            )
            typed = [entry.name for entry in loads if entry.value and entry.name not in item.links]
            # The weight of the house's ridge purlin and post is an assumption, and says so.
            assert typed == ["storeys.1.column_weight"] * (
                (name, item.id) == ("house", "take-down")
            )
