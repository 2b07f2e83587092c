"""The words of the calculators, in German and English."""

import os

from norm_tables.phrases import Phrases


def phrases(name: str) -> Phrases:
    return Phrases(os.path.dirname(__file__), f"{name}.toml")
