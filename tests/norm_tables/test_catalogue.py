"""Finding things, and laying an annex over its base."""

import pytest

from norm_tables import DataError


@pytest.fixture
def layered(data):
    data.editions(
        annex='roles = { floors = "new" }\nreplaced = { old = "new" }',
        base='roles = { floors = "old", trucks = "kept" }',
    )
    data.table(name="old")
    data.table(name="kept")
    data.table(name="new", edition="annex")
    return data


def test_an_annex_keeps_the_tables_that_it_does_not_replace(layered):
    catalogue = layered.catalogue()
    assert [table.id for table in catalogue.tables("annex")] == ["new", "kept"]
    assert [table.id for table in catalogue.tables("base")] == ["kept", "old"]


def test_a_role_falls_back_to_the_base(layered):
    catalogue = layered.catalogue()
    assert catalogue.table_for("annex", "floors").id == "new"
    assert catalogue.table_for("annex", "trucks").id == "kept"
    assert catalogue.table_for("base", "floors").id == "old"


def test_a_clause_falls_back_to_the_base_but_never_the_other_way(data):
    data.clause("base", "area")
    data.clause("annex", "storeys")
    catalogue = data.catalogue()
    assert catalogue.clause("annex", "rules.area").id == "en-rules-area"
    assert catalogue.find_clause("base", "rules.storeys") is None


def test_an_annex_can_set_a_clause_aside(data):
    data.clause("base", "area")
    data.clause("annex", "area", "applies = false")
    catalogue = data.catalogue()
    assert [catalogue.clause(e, "rules.area").applies for e in ("annex", "base")] == [False, True]


def test_tables_come_in_reading_order(data):
    for name in ("en-a-1", "en-6-10", "en-6-2"):
        data.table(name=name)
    assert [table.id for table in data.catalogue().tables()] == ["en-6-2", "en-6-10", "en-a-1"]


def test_a_row_is_found_where_one_table_id_starts_with_another(data):
    data.table(name="t")
    data.table(name="t-2")
    assert data.catalogue().row("t-2-r").table == "t-2"


@pytest.mark.parametrize("look_up", ["table", "row", "edition", "document", "remark"])
def test_an_unknown_id_is_a_key_error(layered, look_up):
    with pytest.raises(KeyError):
        getattr(layered.catalogue(), look_up)("missing")


def test_a_file_is_parsed_only_when_asked_for_and_only_once(data):
    data.table(name="good")
    data.write("base/tables/bad", "not TOML")
    catalogue = data.catalogue()
    assert catalogue.table("good") is catalogue.table("good")
    with pytest.raises(DataError, match=r"bad\.toml"):
        catalogue.table("bad")
