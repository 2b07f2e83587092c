"""The load sheet: its file format, its recomputation and its report."""

FORMAT = 2
KIND = "lastannahmen-sheet"
PROJECT_FIELDS = ("title", "number", "part", "author", "date")
SITE_FIELDS = (
    *("edition", "snow_edition", "snow_zone", "lowland"),
    *("altitude", "wind_zone", "terrain", "height", "pitch"),
)
# How much of the working is printed. The first is the default.
WORKINGS = ("compact", "full")

MOST_ITEMS = 1000
MOST_BYTES = 5_000_000
MOST_DEPTH = 8
LONGEST_NAME = 200
LONGEST_NOTE = 5000
