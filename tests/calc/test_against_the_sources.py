"""The calculators as a script calls them, against figures and formulas typed from the sources.

Nothing here reads `norm_tables`. `None` stands for a refusal, `ABSENT` for a result that the
edition does not define.
"""

import math
from itertools import product

import pytest

import calc

DE, EN, DIN = "de-2010", "en-2002", "din1055-2006"
ABSENT = "absent"


def figures(text):
    words = text.split()
    return dict(zip(words[::2], map(float, words[1::2]), strict=True))


_GERMAN = "A1 1 A2 1.5 A3 2 B1 2 B2 3 B3 5 C1 3 C2 4 C3 5 C4 5 C5 5 D1 2 D2 5 D3 5 T1 3 T2 5 T3 7.5"
FLOORS = {
    DE: figures(f"{_GERMAN} Z 4 C6 7.5 E1.1 5 E1.2 6 E2.1 7.5 E2.2 12.5 E2.3 15 E2.4 17.5 E2.5 20"),
    DIN: figures(f"{_GERMAN} Z 4 E1 5 E2 6 E3 7.5 G1 12.5 G2 15 G3 17.5 G4 20 G5 20 G6 20"),
    EN: figures(
        "A-floors 2 A-stairs 2 A-balconies 2.5 B 3 C1 3 C2 4 C3 5 C4 5 C5 5 D1 4 D2 5 E1 7.5"
    ),
}


def check(calculator, inputs, expected):
    if expected is None:
        with pytest.raises(calc.InputError):
            calc.run(calculator, inputs)
        return
    values = calc.run(calculator, inputs).values
    found = {name: values.get(name, ABSENT) for name in expected}
    assert found == pytest.approx(expected), inputs


def alpha_area(edition, code, area):
    if edition == EN:
        return 1 if code[0] == "E" else max(min(0.5 + 10 / area, 1), 0.6 if code[0] in "CD" else 0)
    if code[0] in "ABZ":
        return min(0.5 + 10 / area, 1)
    return min(0.7 + 10 / area, 1) if code[0] in "CD" or code in ("E1.1", "E1") else 1


def alpha_storeys(edition, code, n):
    if n <= 2 or code[0] not in "ABCDZ":
        return 1
    return (2 + (n - 2) * 0.7) / n if edition == EN else 0.7 + 0.6 / n


@pytest.mark.parametrize("edition", FLOORS)
def test_reduction(edition):
    for (code, q_k), area in product(FLOORS[edition].items(), (20, 34, 101)):
        inputs = {"edition": edition, "category": code, "area": area}
        by_area = alpha_area(edition, code, area)
        check("reduction", inputs, {"q_k": q_k, "alpha": by_area, "q_red": by_area * q_k})
        for storeys, accompanying in ((2, False), (3, False), (12, False), (12, True)):
            by_storeys = 1 if accompanying else alpha_storeys(edition, code, storeys)
            alpha = by_storeys if edition == EN else min(by_area, by_storeys)
            column = {"member": "column", "storeys": storeys, "accompanying": accompanying}
            expected = {"alpha_n": by_storeys, "alpha": alpha, "q_red": alpha * (q_k + 0.8)}
            check("reduction", {**inputs, **column, "allowance": 0.8}, expected)


@pytest.mark.parametrize("edition", FLOORS)
def test_partition(edition):
    steps = {1: 0.5, 2: 0.8, 3: 1.2} if edition == EN else {3: 0.8, 5: 1.2}
    along = {DE: 0, DIN: 3, EN: 0}[edition]
    floors = {None: 9, "across-joists": 0 if edition == EN else 9, "along-joists": along}
    codes = ("B", "C3") if edition == EN else ("B1", "C2", "C3")
    for code, floor, load in product(codes, floors, (1, 1.01, 2, 2.01, 3, 3.01, 5, 5.01)):
        allowance = next((extra for limit, extra in steps.items() if load <= limit), None)
        expected = None
        if allowance and load <= floors[floor]:
            expected = {"allowance": 0 if edition != EN and code == "C3" else allowance}
        inputs = {"edition": edition, "category": code, "wall_load": load, "floor": floor}
        check("partition", inputs, expected)


@pytest.mark.parametrize("edition", FLOORS)
def test_forklift(edition):
    axles, floors = (26, 40, 63, 90, 140, 170), (12.5, 15, 17.5, 20, 20, 20)
    for n, tyres, cover in product(range(6), (None, "solid"), (None, 1.5, 4, 6)):
        phi = (2 if tyres else 1.4) if edition == EN else max(1.4 - 0.1 * (cover or 0), 1)
        truck = f"{'G' if edition == DIN else 'FL'}{n + 1}"
        expected = {
            "Q_k": axles[n],
            "phi": phi,
            "Q_dyn": phi * axles[n],
            "H": ABSENT if edition == DIN else 0.3 * axles[n],
            "q_k": ABSENT if edition == EN else floors[n],
        }
        inputs = {"edition": edition, "truck": truck, "tyres": tyres, "cover": cover}
        check("forklift", inputs, expected)


@pytest.mark.parametrize("edition", FLOORS)
def test_helicopter(edition):
    classes = [(2, 0.2), (6, 0.3)] if edition == EN else [(3, 0.2), (6, 0.3), (12, 0.3)]
    for mass in (0.5, 2, 2.01, 3, 3.01, 6, 6.01, 12, 12.01):
        expected = None
        for number, (limit, side) in reversed(list(enumerate(classes, start=1))):
            if mass <= limit:
                code = f"{'K' if edition == DIN else 'HC'}{number}"
                expected = {"class": code, "Q_k": 10 * limit, "Q_dyn": 14 * limit, "side": side}
                expected |= {"phi": 1.4, "H": 10 * limit if edition == DE else ABSENT}
        check("helicopter", {"edition": edition, "mass": mass}, expected)


def test_barrier_impact():
    places = {None: 1, "ramp": 0.5, "ramp-end": 2}
    for gross, place, yields in product((None, 1200, 2500, 2501, 16000), places, (None, 50)):
        is_light = (gross or 0) <= 2500
        force = places[place] * 0.5 * (1500 if is_light else gross) * 4.5**2 / (100 + (yields or 0))
        height = 0.61 if place else 0.375 if is_light else ABSENT
        inputs = {"gross_mass": gross, "location": place, "barrier_deformation": yields}
        check("barrier-impact", inputs, {"F": force, "height": height, "line_load": force / 1.5})


def test_forklift_fatigue():
    for cycles, kind, cover in product(
        (0, 100, 101, 250, 400, 900), (None, "reinforcement"), (0, 2)
    ):
        low = 1.15 if kind else 1
        factor = low + (1.5 - low) * min(max((cycles - 100) / 300, 0), 1)
        inputs = {"truck": "FL4", "cycles": cycles, "check": kind, "cover": cover}
        expected = {"lambda": factor, "Q_e": (1.1 if cover else 1.2) * factor * 90}
        check("forklift-fatigue", inputs, expected)


@pytest.mark.parametrize(
    ("edition", "use", "by_area"),
    [
        (DE, "parking", {20: ("F1", 3.5), 20.01: ("F2", 2.5), 500: ("F2", 2.5)}),
        (DE, "ramp", {20: ("F3", 5), 20.01: ("F4", 3.5)}),
        (DIN, "parking", {20: ("F1", 3.5), 20.01: ("F2", 2.5), 50: ("F2", 2.5), 50.01: ("F3", 2)}),
        (DIN, "ramp", {20: ("F4", 5), 20.01: ("F5", 3.5)}),
        (EN, "parking", {None: ("F", 2.5), 10: ("F", 2.5)}),
        (EN, "ramp", {10: ("F", 2.5)}),
    ],
)
def test_car_park(edition, use, by_area):
    for area, (code, q_k) in by_area.items():
        inputs = {"edition": edition, "use": use, "area": area}
        check("car-park", inputs, {"category": code, "q_k": q_k, "axle": 20})


@pytest.mark.parametrize(
    ("edition", "q_k", "codes"),
    [
        (DE, 0.5, "A A1 A2 A3 B1 H F1 F4 T1"),
        (DE, 1, "B2 B3 C1 C2 C3 C4 D D1 D3 E1.1 E1.2 E2.1 E2.5 FL1 FL6 HC HC3 T2 Z"),
        (DE, 2, "C5 C6 T3"),
        (DIN, 0.5, "A A1 A3 H F F5 T1"),
        (DIN, 1, "B1 B2 B3 C1 C4 D D2 E1 E2 G G6 K K1 T2 Z"),
        (DIN, 2, "C5 E3 T3"),
        (EN, 0.5, "A A-floors A-stairs A-balconies B C1"),
        (EN, 1, "C2 C3 C4 D D1 D2"),
        (EN, 2, "E E1 E2"),
        (EN, 3, "C5"),
    ],
)
def test_railing(edition, q_k, codes):
    expected = {"q_k": q_k, "q_opposite": ABSENT if edition == EN else max(q_k / 2, 0.5)}
    for code in codes.split():
        check("railing", {"edition": edition, "category": code}, expected)


@pytest.mark.parametrize("zone", [1, "1a", 2, "2a", "3"])
def test_snow(zone):
    base, growth, least = [(0.19, 0.91, 0.65), (0.25, 1.91, 0.85), (0.31, 2.91, 1.1)][
        int(str(zone)[0]) - 1
    ]
    for altitude, pitch in product((0, 255, 285, 400, 401, 1500, 1501), (None, 30, 45, 60, 75)):
        s_k = max(base + growth * ((altitude + 140) / 760) ** 2, least)
        s_k *= 1.25 if "a" in str(zone) else 1
        for guard in (None, True, "true"):
            mu = 0.8 if guard else 0.8 * min(max((60 - (pitch or 0)) / 30, 0), 1)
            expected = {"s_k": s_k, "mu_1": mu, "s": mu * s_k, "S_e": (mu * s_k) ** 2 / 3}
            inputs = {"zone": zone, "altitude": altitude, "pitch": pitch, "guard": guard}
            check("snow", inputs, expected if altitude <= 1500 else None)


def test_snow_drifts():
    site, s_k = {"zone": 2, "altitude": 620}, 2.16
    for h in (0.6, 1.5, 4, 9):
        wedge = min(max(2 * h, 5), 15)
        mu_2 = min(max(2 * h / s_k, 0.8), 2)
        check("snow", {**site, "shape": "wall", "height": h}, {"mu_2": mu_2, "l_S": wedge})
        for pitch, b_1 in product((15, 16, 45), (6, 40)):
            sliding = 0 if pitch == 15 else 0.8 * min((60 - pitch) / 30, 1) * b_1 / wedge
            wind = min((b_1 + 20) / (2 * h), 2 * h / s_k - sliding)
            step = {"shape": "step", "height": h, "upper_width": b_1, "lower_width": 20}
            expected = {"mu_S": sliding, "s_max": s_k * min(max(wind + sliding, 0.8), 4)}
            check("snow", {**site, **step, "pitch": pitch}, expected)
    for pitch, ridge in product((10, 30, 50), (0.3, 5)):
        mu_1 = 0.8 * min((60 - pitch) / 30, 1)
        mu_2 = min(0.8 + 0.8 * pitch / 30, 1.6, 2 * ridge / s_k + mu_1)
        valley = {"shape": "multi-span", "pitch": pitch, "ridge_height": ridge}
        check("snow", {**site, **valley}, {"mu_2": mu_2})
        guarded = {"pitch": pitch, "guard": True, "guard_distance": 4}
        check("snow", {**site, **guarded}, {"F_S": 0.8 * s_k * 4 * math.sin(math.radians(pitch))})
    for rise, mu_3 in {1: 0.7, 3.6: 2, 5: 2}.items():
        check("snow", {**site, "shape": "barrel", "width": 20, "rise": rise}, {"mu_3": mu_3})


@pytest.mark.parametrize("edition", FLOORS)
def test_imposed_load_and_take_down(edition):
    for code, q_k in FLOORS[edition].items():
        check("imposed-load", {"edition": edition, "use": code}, {"category": code, "q_k": q_k})
        storeys = [{"area": 25, "self_weight": 6, "category": code}] * 5
        alpha = alpha_storeys(edition, code, 5)
        alpha = alpha if edition == EN else min(alpha, alpha_area(edition, code, 25))
        expected = {"G_k": 750, "Q_k": alpha * 125 * q_k, "N_d": 1012.5 + alpha * 187.5 * q_k}
        check("take-down", {"edition": edition, "storeys": storeys}, expected)


@pytest.mark.parametrize("edition", [DE, DIN])
def test_spans_and_horizontal_loads(edition):
    spans = [{"length": length, "width": 5} for length in (5, 10, 8)]
    for code in ("A3", "C1", "T2"):
        expected = {f"alpha.{n}": alpha_area(edition, code, a) for n, a in ((2, 50), (3, 40))}
        expected["alpha_max"] = alpha_area(edition, code, 25)
        check("span-reduction", {"edition": edition, "category": code, "spans": spans}, expected)
    for structure, force in {"stand": 40, "scaffold": 8, "built-in": 8}.items():
        inputs = {"edition": edition, "structure": structure, "load": 800, "height": 3}
        check("horizontal-load", inputs, {"H": force, "M": 3 * force})


def layer(material, **more):
    return {"layers": [{"material": material, **more}]}


OWN = {"source": "unit-weight"}
JOISTS = {"layout": "members", "width": 10, "depth": 20, "spacing": 50}


@pytest.mark.parametrize(
    ("calculator", "inputs", "expected"),
    [
        ("roof", {}, {"Q_k": 1, "q_k": ABSENT}),
        ("roof", {"edition": EN}, {"Q_k": 1, "q_k": 0.4}),
        ("roof", {"edition": DIN}, {"Q_k": 1, "q_k": ABSENT, "side": 50}),
        ("roof", {"part": "covering"}, {"Q_k": 1.5, "side": 50}),
        ("roof", {"part": "batten", "span": 2}, {"Q_k": 0.5, "M": 0.25}),
        ("roof", {"edition": EN, "part": "batten"}, None),
        ("roof", {"edition": DIN, "part": "bar", "span": 2}, {"Q_k": 0.5, "M": 0.25}),
        ("roof", {"part": "access", "pitch": 19.9}, {"Q_k": 1}),
        ("roof", {"part": "access", "pitch": 20}, None),
        ("roof", {"part": "service"}, {"Q_k": 1.5}),
        ("roof", {"part": "escape-only"}, {"q_k": 3}),
        ("roof", {"edition": DIN, "part": "escape"}, {"q_k": 3}),
        ("roof", {"part": "ceiling", "area": 4}, {"q_k": 0.25, "Q_k": 0.9, "F": 1.9}),
        ("build-up", layer("de-na-a-18-13", thickness=6), {"g_k": 1.32}),
        ("build-up", layer("de-na-a-20-9"), {"g_k": 0.09}),
        ("build-up", layer("de-na-a-20-3", thickness=10), {"g_k": 0.6}),
        ("build-up", layer("de-na-a-20-3", thickness=10.1), None),
        ("build-up", layer("de-na-a-20-4", thickness=10), None),
        ("build-up", layer("de-na-a-27-7", plies=3), {"g_k": 0.21}),
        ("build-up", layer("de-na-a-24-2", boarded=True), {"g_k": 0.48}),
        ("build-up", layer("de-na-a-21-16", mortared=True), {"g_k": 0.9}),
        ("build-up", layer("de-na-a-14-4", mortar="light", thickness=10), {"g_k": 0.55}),
        ("build-up", layer("din1-2-4-2-12", mortar="light", thickness=10), {"g_k": 1.3}),
        ("build-up", layer("din1-2-4-2-14", mortar="light", thickness=10), {"g_k": 1.6}),
        ("build-up", layer("en-a-1-lc-1-6", reinforced=1, fresh=1, thickness=10), {"g_k": 1.8}),
        ("build-up", layer("en-a-3-c24", **JOISTS), {"g_k": 0.168, "g_joist": 0.084}),
        ("build-up", {**layer("de-na-a-21-9"), "pitch": 60}, {"g_k": 0.75, "g_plan": 1.5}),
        ("conversion", {**OWN, "unit_weight": 5, "thickness": 2.4}, {"g_area": 0.12}),
        (
            "conversion",
            {**OWN, "unit_weight": 18, "thickness": 24, "width": 2.6},
            {"g_line": 11.232},
        ),
        ("conversion", {**OWN, "unit_weight": 25, "shape": "volume", "volume": 4}, {"G_k": 100}),
        ("conversion", {"source": "line-load", "line_load": 10, "length": 2.5}, {"G_k": 25}),
        ("stored-goods", {"material": "en-a-12-salz", "height": 0.4}, {"q_k": 6, "h_0": 0.5}),
        ("stored-goods", {**OWN, "edition": EN, "unit_weight": 6, "height": 1}, {"q_k": 7.5}),
        ("stored-goods", {"material": "en-a-7-sand", "floor_load": 38}, {"h_max": 2}),
        ("bridge-weight", {**OWN, "unit_weight": 20, "thickness": 50}, {"g_sup": 13, "g_inf": 7}),
        (
            "bridge-weight",
            {"part": "surfacing", "material": "en-a-6-gussasphalt", "thickness": 10},
            {"g_sup": 3.5, "g_inf": 1.92},
        ),
        (
            "bridge-weight",
            {**OWN, "part": "surfacing-recoated", "unit_weight": 25, "thickness": 10},
            {"g_sup": 3, "g_inf": 2},
        ),
        ("bridge-weight", {"part": "services", "weight": 5}, {"g_sup": 6, "g_inf": 4}),
        ("bridge-weight", {"part": "fittings", "weight": 5}, {"g_sup": 5, "g_inf": 5}),
        ("courtyard-deck", {"access": "none"}, {"q_k": 5, "Q_k": 4}),
        ("courtyard-deck", {"access": "none", "planted": True}, {"q_k": 4, "Q_k": 2}),
        ("courtyard-deck", {"access": "fire-engines"}, {"bridge_class": "16/16", "case": "4"}),
        ("courtyard-deck", {"access": "traffic", "vehicles": "cars"}, {"q_k": 3, "q_k_annex": 3.5}),
        ("courtyard-deck", {"access": "traffic", "vehicles": "light-lorries"}, {"case": "2"}),
        (
            "courtyard-deck",
            {"access": "traffic", "vehicles": "heavy-lorries"},
            {"bridge_class": "30/30", "dynamic_factor": "yes"},
        ),
    ],
)
def test_single_cases(calculator, inputs, expected):
    check(calculator, inputs, expected)
