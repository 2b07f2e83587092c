import pytest

import calc
from calc.inputs.use_words import by_words
from calc.rules.unlisted_rooms import ROOMS, find_room
from calc.rules.uses import use_rows
from norm_tables import LANGUAGES

EDITIONS = calc.calculator("imposed-load").editions


@pytest.mark.parametrize(
    ("use", "edition", "named"),
    [
        ("Technikraum", "de-2010", ["B3", "5,0", "E1.1", "E1.2", "6,0"]),
        ("technikräume", "din1055-2006", ["B3", "E1 ", "E2 "]),
        ("HWR", "de-2010", ["A2", "A3", "B2"]),
        ("plant room", "en-2002", ["E1", "7,5"]),
    ],
)
def test_the_finder_says_that_there_is_no_row_and_who_decides(use, edition, named):
    with pytest.raises(calc.InputError) as refusal:
        calc.run("imposed-load", {"use": use, "edition": edition})
    for words in ("keine eigene Zeile", "Bauherrn", *named):
        assert words in refusal.value.reason.de


@pytest.mark.parametrize("room", ROOMS, ids=lambda room: room.key)
def test_a_room_has_nearest_categories_and_takes_no_word_from_a_row(room):
    assert len(room.nearest_among(use_rows("de-2010"))) == len(room.nearest)
    assert all(room.nearest_among(use_rows(edition)) for edition in EDITIONS)
    words = [word for lang in LANGUAGES for word in room.words(lang)]
    assert [word for word in words if find_room(word) != room] == []
    assert [word for word in words if by_words(word, use_rows("de-2010")).row] == []
