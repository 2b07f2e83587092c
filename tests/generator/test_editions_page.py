from generator.views.editions import differing_rules, renamed_codes, uses_by_role


def changes(role, code, edition):
    line = next(line for line in uses_by_role()[role] if line.row.code == code)
    return {
        e.row.code: {f.kind: f.change for f in e.figures if f.change}
        for e in line.by_edition[edition]
    }


def test_old_codes_map_to_new_ones():
    mapped = {old.code: {row.code for row in new} for old, new in renamed_codes("din1055-2006")}
    assert mapped["E3"] == {"C6", "E2.1"}
    assert mapped["G3"] == {"FL3", "E2.4"}
    assert mapped["K2"] == {"HC2"}
    assert [mapped[code] for code in ("F3", "F4", "F5")] == [{"F2"}, {"F3"}, {"F4"}]
    assert "B1" not in mapped


def test_changes_are_marked():
    assert changes("car-parks", "F2", "din1055-2006") == {"F2": {}, "F3": {"q_k": "higher"}}
    assert changes("floor-loads", "B1", "en-2002") == {"B": {"q_k": "lower", "Q_k": "lower"}}
    assert changes("floor-loads", "E1.2", "en-2002") == {"E1": {"q_k": "lower"}}
    assert changes("helicopters", "HC1", "en-2002")["HC1"] == {"Q_k": "higher"}


def test_an_axle_load_is_compared_with_an_axle_load():
    assert changes("forklift-axles", "FL3", "din1055-2006") == {"G3": {}}
    assert changes("car-parks", "F2", "en-2002") == {"F": {}}


def test_a_use_without_counterpart_still_has_its_line():
    assert changes("car-parks", "G", "en-2002") == {"G": {}}


def test_only_rules_that_differ_are_listed():
    keys = {clause.key for rule in differing_rules() for clause in rule.values() if clause}
    assert {"reduction.area", "forklift.dynamic"} <= keys
    assert "reduction.spans" not in keys
