"""The load sheet: its file format, its recomputation and its report."""

FORMAT = 1
KIND = "lastannahmen-sheet"
PROJECT_FIELDS = ("title", "number", "part", "author", "date")

MOST_ITEMS = 1000
MOST_BYTES = 5_000_000
MOST_DEPTH = 8
LONGEST_NAME = 200
LONGEST_NOTE = 5000
