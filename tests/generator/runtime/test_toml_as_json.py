import pytest

from generator.errors import BuildError
from generator.runtime import PACKAGES
from generator.runtime.toml_as_json import toml_as_json
from norm_tables import Figure, storage


def exactly(value):
    """Equality alone would miss the order of keys, 2 for 2.0 and 0.5 for 0.50."""
    if isinstance(value, dict):
        return [(key, exactly(item)) for key, item in value.items()]
    if isinstance(value, list):
        return [exactly(item) for item in value]
    return type(value), value, value.decimals if isinstance(value, Figure) else None


def read_as_in_the_browser(toml, tmp_path):
    (tmp_path / "copy.toml").write_bytes(toml_as_json("a.toml", toml))
    return storage.read(str(tmp_path / "copy.toml"))


def test_the_browser_reads_every_file_as_the_build_does(tmp_path):
    files = [path for package in PACKAGES for path in package.rglob("*.toml")]
    assert files
    for path in files:
        copy = read_as_in_the_browser(path.read_bytes(), tmp_path)
        assert exactly(copy) == exactly(storage.read(str(path))), path


def test_each_way_to_write_a_number_is_kept(tmp_path):
    copy = read_as_in_the_browser(b"n = [0.50, +1_000.0, 2e6, -3, 0x10]", tmp_path)
    assert exactly(copy["n"]) == [
        (Figure, 0.5, 2),
        (Figure, 1000, 1),
        (Figure, 2_000_000, 0),
        (int, -3, None),
        (int, 16, None),
    ]


@pytest.mark.parametrize("toml", [b"n = nan", b"day = 2010-12-01", b"n ="])
def test_what_json_cannot_hold_fails_with_the_files_name(toml):
    with pytest.raises(BuildError, match=r"a\.toml"):
        toml_as_json("a.toml", toml)
