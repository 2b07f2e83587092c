"""The built site, read as files."""

import sys
from collections import Counter
from html.parser import HTMLParser
from urllib.parse import unquote, urlsplit

import pytest

import norm_tables
from calc import links
from generator.output import MARKER, files_in
from tests.support.processes import run

# Makes every Python process write text files as it does on Windows.
WINDOWS_LINE_ENDS = """
import builtins, io

def open(file, mode="r", buffering=-1, encoding=None, errors=None, newline=None, *more, **named):
    if newline is None and not {"r", "b"} & set(mode):
        newline = "\\r\\n"
    return usual(file, mode, buffering, encoding, errors, newline, *more, **named)

usual = io.open
io.open = builtins.open = open
"""


class Document(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.elements = []
        self.feed(path.read_text("utf-8"))
        self.ids = Counter(self.values("id"))

    def handle_starttag(self, tag, attrs):
        self.elements.append((tag, dict(attrs)))

    def values(self, *names):
        return [found[name] for _, found in self.elements for name in names if name in found]

    def all(self, wanted):
        return [attributes for tag, attributes in self.elements if tag == wanted]


@pytest.fixture(scope="module")
def documents(site):
    return {path.resolve(): Document(path) for path in sorted(site.rglob("*.html"))}


def resolve(page, address):
    path = unquote(urlsplit(address).path)
    return page.parent.joinpath(path).resolve() if path else page


def test_every_link_is_relative_and_leads_to_a_file_and_anchor(site, documents):
    broken = []
    for page, document in documents.items():
        for address in set(document.values("href", "src")):
            target, anchor = resolve(page, address), unquote(urlsplit(address).fragment)
            found = target.is_file() and target.is_relative_to(site.resolve())
            found = found and (not anchor or anchor in documents[target].ids)
            if urlsplit(address).netloc or not found:
                broken.append(f"{page.relative_to(site.resolve())}: {address}")
    assert broken == []


def test_no_page_repeats_an_id(documents):
    repeated = [(p.name, i) for p, d in documents.items() for i, n in d.ids.items() if n > 1]
    assert repeated == []


def test_no_page_has_inline_code(documents):
    for page, document in documents.items():
        assert not document.all("style"), page
        for script in document.all("script"):
            assert "src" in script or script.get("type") == "application/json", page
        names = {name for _, attributes in document.elements for name in attributes}
        assert not [name for name in names if name == "style" or name.startswith("on")], page


@pytest.mark.parametrize("lang", norm_tables.LANGUAGES)
def test_every_page_has_its_language_one_title_and_one_search_box(site, documents, lang):
    own = [d for page, d in documents.items() if page.is_relative_to(site.resolve() / lang)]
    assert len(own) == (len(documents) - 1) / 2
    for document in own:
        assert document.all("html")[0]["lang"] == lang
        assert len(document.all("h1")) == 1
        assert len(document.values("data-search-input")) == 1


@pytest.mark.parametrize("lang", norm_tables.LANGUAGES)
def test_every_row_footnote_clause_and_remark_has_its_anchor(site, documents, lang):
    tables = norm_tables.tables()
    addresses = [
        *(links.row_path(row) for table in tables for row in table.rows),
        *(links.footnote_path(note) for table in tables for note in table.footnotes.values()),
        *map(links.clause_path, norm_tables.clauses()),
        *(links.remark_path(remark.id) for remark in norm_tables.remarks()),
    ]
    for address in addresses:
        target = resolve(site / lang / "index.html", address)
        assert urlsplit(address).fragment in documents[target].ids, address


def test_a_table_page_with_all_that_it_links_stays_under_500_kb(documents):
    for page, document in documents.items():
        if page.parent.name == "tables":
            linked = [*document.values("src"), *(link["href"] for link in document.all("link"))]
            files = {page, *(resolve(page, address) for address in linked)}
            assert sum(file.stat().st_size for file in files) < 500_000, page


def test_mkdocs_in_a_checkout_builds_the_same_bytes_elsewhere_with_no_network(
    site, serve, tmp_path
):
    network = serve(tmp_path)
    detour = dict.fromkeys(["npm_config_registry", "http_proxy", "https_proxy"], network.url)
    (tmp_path / "sitecustomize.py").write_text(WINDOWS_LINE_ENDS)
    elsewhere = {"TZ": "Pacific/Auckland", "PYTHONHASHSEED": "7", "PYTHONPATH": str(tmp_path)}
    again = tmp_path / "again"
    run(sys.executable, "-m", "mkdocs", "build", "--site-dir", again, **detour, **elsewhere)
    assert network.log == []
    names = files_in(site)
    assert files_in(again) == names
    assert [n for n in names if (site / n).read_bytes() != (again / n).read_bytes()] == []
    assert MARKER in names
