"""How long the search takes for a query, today and with ten times the rows.

    python -m benchmarks.search_speed

The queries are those of the tuning set, and every beginning of each, as they arise in typing.
Each runs three times under Node and counts with its median. The exit status is 1 if the slowest
misses its budget.
"""

import re
import statistics
import sys
from typing import Any

from benchmarks.search_quality import TUNING_SET
from generator.pages import all_pages
from generator.search.index import build_index
from generator.search.quality import read_queries
from generator.search.runner import run_queries

BUDGET_MS = {1: 16, 10: 50}
RUNS = 3


def enlarged(index: dict[str, Any], times: int) -> dict[str, Any]:
    """Each copy of a row matches all that the row does, and brings new words in its name."""
    rows = [entry for entry in index["entries"] if entry["kind"] == "row"]
    copies = [_copy(row, "bcdfghjklm"[number]) for number in range(times - 1) for row in rows]
    return {**index, "entries": [*index["entries"], *copies]}


def _copy(row: dict[str, Any], letter: str) -> dict[str, Any]:
    names = row["terms"]["name"]
    coined = [re.sub(r"[^\W\d]{4,}", rf"{letter}a{letter}\g<0>", name) for name in names]
    return {**row, "id": f"{row['id']}-{letter}", "terms": {**row["terms"], "name": names + coined}}


def main() -> int:
    index = build_index("de", all_pages())
    whole = [query.text for query in read_queries(TUNING_SET)]
    texts = sorted({text[:end].strip() for text in whole for end in range(1, len(text) + 1)})
    is_met = True
    for times, budget in BUDGET_MS.items():
        large = enlarged(index, times)
        report = run_queries(large, [{"text": text} for text in texts] * RUNS, most_hits=0)
        runs = [answer["milliseconds"] for answer in report["answers"]]
        took = [statistics.median(runs[at :: len(texts)]) for at in range(len(texts))]
        slowest, text = max(zip(took, texts, strict=True))
        print(
            f"{len(large['entries'])} entries, {len(texts)} queries: "
            f"median {statistics.median(took):.1f} ms, "
            f"99th percentile {statistics.quantiles(took, n=100)[-1]:.1f} ms, "
            f"slowest {slowest:.1f} ms ({text!r}; budget {budget} ms); "
            f"indexing once {report['startMilliseconds']:.0f} ms"
        )
        is_met &= slowest < budget
    return 0 if is_met else 1


if __name__ == "__main__":
    sys.exit(main())
