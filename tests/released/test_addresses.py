"""Every page, anchor and download of a release is still there.

addresses.txt has a line for each file of 480a775: its path, then its anchors. The English pages
have the same as the German ones.
"""

import re
from pathlib import Path

import pytest

LINES = Path(__file__).with_name("addresses.txt").read_text("utf-8").splitlines()


@pytest.mark.parametrize("lang", ["de", "en"])
def test_released_addresses_still_lead_somewhere(site, lang):
    lost = []
    for path, *anchors in map(str.split, LINES):
        file = site / re.sub("^de/", f"{lang}/", path)
        if not file.is_file():
            lost.append(path)
        elif anchors:
            today = set(re.findall(r' id="([^"]+)"', file.read_text("utf-8")))
            lost += [f"{path}#{anchor}" for anchor in anchors if anchor not in today]
    assert lost == []
