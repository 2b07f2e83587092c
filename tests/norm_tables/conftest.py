"""A small, valid data folder that each test changes in one way."""

import pytest

from norm_tables import Catalogue, DataError
from norm_tables.validation import validate

WORDS = '{ de = "Wort", en = "word" }'
EDITION = f"name = {WORDS}\nshort_name = {WORDS}\nstanding = {WORDS}\n"
TABLE = f"""
number = "1"
document = "norm"
clause = "2.3"
topic = "floors"
title = {WORDS}
name_label = {WORDS}
columns = [{{ key = "q", label = {WORDS}, unit = "kN" }}]
"""


class DataFolder:
    def __init__(self, path):
        self.path = path
        self.write("documents", f'[norm]\nkind = "standard"\nname = {WORDS}\ntitle = {WORDS}')
        self.editions()

    def write(self, name, content):
        file = self.path / f"{name}.toml"
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(content, encoding="utf-8")

    def editions(self, annex="", base=""):
        self.write(
            "editions",
            f'[annex]\nprefix = "na"\nstatus = "national"\nbase = "base"\n{EDITION}{annex}\n'
            f'[base]\nprefix = "en"\nstatus = "recommended"\n{EDITION}{base}\n',
        )

    def table(self, *parts, name="t", edition="base"):
        self.write(f"{edition}/tables/{name}", "\n".join([TABLE, *(parts or [self.row()])]))

    def row(self, key="r", cell="1.0", more="", name=WORDS):
        cells = "heading = true" if cell is None else f"cells.q = {cell}"
        return f'[[rows]]\nkey = "{key}"\nname = {name}\n{cells}\n{more}\n'

    def remark(self, name):
        self.write(f"remarks/{name}", f'kind = "doubtful"\ntitle = {WORDS}\ntext = {WORDS}')

    def clause(self, edition, name, more="", subject="rules"):
        head = f'[{name}]\ndocument = "norm"\nclause = "4(1)"\ntopic = "floors"\n'
        self.write(f"{edition}/clauses/{subject}", f"{head}title = {WORDS}\ntext = {WORDS}\n{more}")

    def catalogue(self):
        return Catalogue(str(self.path))

    def faults(self):
        try:
            validate(self.catalogue())
        except DataError as error:
            return error.faults
        return []


@pytest.fixture
def data(tmp_path):
    return DataFolder(tmp_path)
