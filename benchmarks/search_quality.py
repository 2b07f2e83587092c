"""How often an everyday query has a right row among its first three hits.

    python -m benchmarks.search_quality [QUERIES.toml]

The file has one `[[query]]` each, with `text`, `lang` (the site it is typed on) and `rows`, the
ids of the acceptable rows. With no `rows`, the query must find no row at all.
"""

import argparse
from pathlib import Path

from generator.pages import all_pages
from generator.search.quality import TOP, Outcome, score

TUNING_SET = Path(__file__).parents[1] / "tests" / "generator" / "search" / "queries.toml"


def share(outcomes: list[Outcome]) -> str:
    right = sum(outcome.is_right for outcome in outcomes)
    return f"{right} of {len(outcomes)} ({right / len(outcomes):.1%})" if outcomes else "no queries"


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("queries", type=Path, nargs="?", default=TUNING_SET)
    parser.add_argument("--quiet", action="store_true", help="do not list the misses")
    arguments = parser.parse_args()
    try:
        outcomes = score(arguments.queries, all_pages())
    except (OSError, ValueError) as error:
        parser.error(str(error))
    for outcome in outcomes:
        if not outcome.is_right and not arguments.quiet:
            print(f"missed: {outcome}")
    print(f"Right row among the first {TOP} hits: {share([o for o in outcomes if o.wanted])}")
    print(f"No row where none fits: {share([o for o in outcomes if not o.wanted])}")
    print(f"All: {share(outcomes)}")


if __name__ == "__main__":
    main()
