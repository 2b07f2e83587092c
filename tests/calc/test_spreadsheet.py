import pytest

import calc
from calc.spreadsheet.columns import UnknownColumns
from calc.spreadsheet.importing import import_rows
from calc.web.services.spreadsheet import answer

TAKE_DOWN = calc.calculator("take-down")
GERMAN = (
    "Geschoss;Fläche [m²];Eigenlast g_k [kN/m²];Kategorie;Trennwandzuschlag\r\n"
    "Dach;10;6,5;H;\r\n"
    "Büro 1. OG;12,5;8;b1;0,8\r\n"
)
ENGLISH = 'NAME,AREA,SELF_WEIGHT,CATEGORY,ALLOWANCE\nDach,10,6.5,H,-\n"Büro 1. OG","12,5",8,B1,0.8'


def check(content):
    imported = import_rows(TAKE_DOWN, content)
    result = TAKE_DOWN.run(imported.inputs)
    assert (result.values["G_k"], result.values["Q_k"]) == pytest.approx((165, 35))
    assert result.grids[0].rows[1][0] == "Büro 1. OG"
    return [notice.en for notice in imported.notices]


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-le", "utf-16-be"]
)
def test_any_usual_encoding(encoding):
    assert check(GERMAN.encode(encoding)) == []


@pytest.mark.parametrize(
    "text",
    [
        ENGLISH,
        GERMAN.replace("OG", "OG\x01"),
        GERMAN.replace(";", "\t"),
        GERMAN.replace("\r\n", "\r"),
        GERMAN.replace("\r\n", ";;\n;;;;\n\n"),
        GERMAN.replace(";", " ; "),
        f"sep=;\nProjekt Musterhaus, Stütze S1;;;\n\n{GERMAN}",
        GERMAN.replace("Fläche [m²]", "EINZUGSFLAECHE in m2"),
        GERMAN.replace("Dach;", ";m²;kN/m²;;[kN/m2]\nDach;"),
    ],
)
def test_tables_as_people_save_them(text):
    assert check(text) == []


def test_what_is_not_used_is_named():
    text = GERMAN.replace("zuschlag", "zuschlag;Notiz;Höhe [m];Nr.;relief")
    text = text.replace("0,8", "0,8;alt;3,2;2").replace("H;", "H;;;;;ja") + "Summe;22,5;;;"
    assert check(text) == [
        "Column 6 (“Notiz”) is unknown and was not used.",
        "Column 7 (“Höhe [m]”) holds no load and was passed over.",
        "Column 8 (“Nr.”) holds no load and was passed over.",
        "Line 4 is a total and was passed over.",
        "Storey 1: “Use footnote c” has no effect in this category.",
    ]


@pytest.mark.parametrize(
    ("table", "forces"),
    [
        ("A;gk;Ausbaulast [kN/m²];Kat.\n40;5,0;1,5;B1\n40;5,0;1,5;B1", (520, 120, 0)),
        ("Fläche;gk;qk;Kategorie\n30;7,0;9,0;E1.2", (210, 270, 0)),
        ("A;Eigenlast;Schnee;Kategorie\n40;5,0;0,68;H\n40;6,5;;B1", (460, 60, 27.2)),
        (
            "Ebene;A;gk;Kat.;TWZ\n2;10;7;B1;1,2\n2;10;8;B1;\n1;10;7;B1;1,2\n1;10;8;B1;",
            (300, 104, 0),
        ),
        ("Geschoss;A;gk;Kat.\nEG;10;5;B1\nGesamt;10;5;B1", (100, 40, 0)),
    ],
)
def test_no_load_of_a_table_is_lost(table, forces):
    values = TAKE_DOWN.run(import_rows(TAKE_DOWN, table).inputs).values
    assert (values["G_k"], values["Q_k"], values["S_k"]) == pytest.approx(forces)


UNKNOWN = "A;gk;Estrich;Putz;Achse;Kat.\n10;5;1,2;0,3;B2;B1"


@pytest.mark.parametrize("cell", ["2", "1,5", "ca. 2", "150 kg/m²", "s=.7", "2kN"])
@pytest.mark.parametrize("heading", ["PV", "", "Nr. [kN]"])
def test_an_unknown_column_with_numbers_stops_the_import(heading, cell):
    with pytest.raises(UnknownColumns, match="Column 3"):
        import_rows(TAKE_DOWN, f"A;gk;{heading};Kat.\n10;5;;B1\n10;5;{cell};B1")


@pytest.mark.parametrize(
    ("columns", "G_k"),
    [
        ({"estrich": "finishes", "4": "ignore"}, 62),
        ({"Estrich": "Ausbau", "Putz": "finishes"}, 65),
        ({"3": "self_weight", "4": "self_weight"}, 65),
    ],
)
def test_an_unknown_column_is_assigned_or_dismissed(columns, G_k):
    inputs = import_rows(TAKE_DOWN, UNKNOWN, columns=columns).inputs
    assert TAKE_DOWN.run(inputs).values["G_k"] == pytest.approx(G_k)


@pytest.mark.parametrize(
    ("columns", "words"),
    [
        ({"3": "finishes"}, "filled with numbers: Column 4 "),
        ({"Dämmung": "finishes"}, "no column “Dämmung”"),
        ({"3": "wind"}, "cannot be assigned to “wind”"),
        ({"3": "area", "4": "ignore"}, "both mean"),
    ],
)
def test_a_faulty_choice_is_refused(columns, words):
    with pytest.raises(calc.InputError, match=words):
        import_rows(TAKE_DOWN, UNKNOWN, columns=columns)


def test_the_page_is_asked_about_each_unknown_column():
    request = {"calculator": "take-down", "lang": "en", "inputs": {}, "text": UNKNOWN}
    reply = answer(request)
    assert "inputs" not in reply
    assert [number for number, _ in reply["questions"]] == ["3", "4"]
    assert answer({**request, "columns": {"3": "snow", "4": "ignore"}})["inputs"]["storeys.1.snow"]


def test_empty_rows_are_not_parsed(monkeypatch):
    assert check(GERMAN + ";;;;\r\n" * 500_000) == []
    monkeypatch.setattr("csv.reader", None)
    with pytest.raises(calc.InputError, match="more than 200 rows"):
        import_rows(TAKE_DOWN, "\n" * 4_000_000 + GERMAN)


def test_codes_are_read_in_the_chosen_edition():
    inputs = import_rows(TAKE_DOWN, "A;gk;Kat.\n10;5;E1", {"edition": "en-2002"}).inputs
    assert TAKE_DOWN.run(inputs).values["Q_k"] == 75


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (
            f"Titel\n\n{GERMAN}".replace("12,5", "1.250"),
            "Line 5: Tributary area: “1.250” is ambiguous",
        ),
        (GERMAN.replace("b1", "Büro"), "Line 3: Category: “Büro” does not exist"),
        (GERMAN + "Summe;22,5;;;\nEG;1;1;B1;", "Line 4: Category: A value is needed"),
        (ENGLISH.replace('"12,5"', "12,5"), "Line 3: The line has more cells"),
        (GERMAN.replace("kN/m²", "kg/m²"), "Line 1: .* states another unit"),
        (GERMAN.replace("Geschoss", "A"), "Line 1: .* both mean"),
        ("Fläche;Kategorie\n10;B1", "column “Self-weight” is missing"),
        ("Dach;10;6,5;H", "no line with column headings"),
        ("\n" * 5_000_000, "no line with column headings"),
        ("", "no line with column headings"),
        (GERMAN.splitlines()[0], "no row below"),
        (GERMAN + "x;1;1;B1\n" * 199, "more than 200 rows"),
        (GERMAN + '"' + "x" * 200_000, "Line 4: The line cannot be read"),
        (GERMAN.encode() + b"\xe4", "not readable text"),
        (b"PK\x03\x04....", "workbook"),
        (b"\x81\x8d\xff", "not readable text"),
        (b" " * 5_000_001, "larger than 5 MB"),
    ],
    ids=lambda value: str(value)[-25:],
)
def test_a_refusal_names_line_and_cause(content, words):
    with pytest.raises(calc.InputError, match=words):
        import_rows(TAKE_DOWN, content)
