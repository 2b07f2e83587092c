import pytest

import calc
from calc.spreadsheet.importing import import_rows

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
    text = GERMAN.replace("zuschlag", "zuschlag;Notiz;Nutzlast").replace("0,8", "0,8;alt;5")
    assert check(text) == [
        "Column 6 (“Notiz”) is unknown and was not used.",
        "Storey 2: “Area load” has no effect in this category.",
    ]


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
        (GERMAN + "Summe;22,5;;;", "Line 4: Category: A value is needed"),
        (ENGLISH.replace('"12,5"', "12,5"), "Line 3: The line has more cells"),
        (GERMAN.replace("kN/m²", "kg/m²"), "Line 1: .* states another unit"),
        (GERMAN.replace("Geschoss", "A"), "Line 1: .* both mean"),
        ("Fläche;Kategorie\n10;B1", "column “Self-weight” is missing"),
        ("Dach;10;6,5;H", "no line with column headings"),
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
