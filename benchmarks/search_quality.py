"""How often a query is answered among its first three hits, and how often the first one misleads.

    python -m benchmarks.search_quality [QUERIES.toml]
    python -m benchmarks.search_quality --entries

docs/manual/search.md describes the file.
"""

import argparse
from pathlib import Path

from generator.pages import all_pages
from generator.search.index import build_index
from generator.search.quality import TOP, Outcome, score

TUNING_SET = Path(__file__).parents[1] / "tests" / "generator" / "search" / "queries.toml"


def share(outcomes: list[Outcome]) -> str:
    right = sum(outcome.is_right for outcome in outcomes)
    return f"{right} of {len(outcomes)} ({right / len(outcomes):.1%})" if outcomes else "no queries"


def list_entries() -> None:
    """All that a query can be labelled with, but not the words that find it."""
    for entry in build_index("de", all_pages())["entries"]:
        if not entry.get("outdated"):
            name = " › ".join([*entry.get("groups", ()), entry["title"]])
            about = entry["details"] if entry["kind"] == "note" else ""
            figures = "; ".join(value["text"] for value in entry.get("values", ()))
            print(entry["id"], name, figures or about, sep="\t")


def report(outcomes: list[Outcome], *, quiet: bool) -> None:
    for outcome in outcomes:
        if not quiet and (outcome.is_misleading or not outcome.is_right):
            print(f"{'misleading' if outcome.is_misleading else 'missed'}: {outcome}")
    computed = [o for o in outcomes if o.query.shows or o.query.link]
    held = [o for o in outcomes if o.query.rows and o not in computed]
    print(f"Right hit among the first {TOP}: {share(held)}")
    print(f"The same, with the right result or case: {share(computed)}")
    print(f"No figure for what is not held: {share([o for o in outcomes if not o.query.rows])}")
    print(f"All: {share(outcomes)}")
    print(f"Misleading first hits: {sum(outcome.is_misleading for outcome in outcomes)}")


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("queries", type=Path, nargs="?", default=TUNING_SET)
    parser.add_argument("--quiet", action="store_true", help="do not list the misses")
    parser.add_argument("--entries", action="store_true", help="list the ids to label with")
    arguments = parser.parse_args()
    if arguments.entries:
        list_entries()
        return
    try:
        outcomes = score(arguments.queries, all_pages())
    except (OSError, ValueError) as error:
        parser.error(str(error))
    report(outcomes, quiet=arguments.quiet)


if __name__ == "__main__":
    main()
