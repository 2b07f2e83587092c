"""The licence notices that travel with every copy of the site."""

from pathlib import Path

from generator.output import write_file
from generator.paths import PROJECT

LICENCES = Path(__file__).with_name("licences")

# Tells a browser the encoding when the server names none, and when there is no server.
BYTE_ORDER_MARK = "\ufeff"


def write_notices(folder: Path) -> None:
    write_file(folder / "LICENSE.txt", (PROJECT / "LICENSE").read_text("utf-8"))
    parts = [(PROJECT / "THIRD-PARTY-NOTICES.md").read_text("utf-8")]
    for licence in sorted(LICENCES.glob("*.txt")):
        parts.append(f"{'=' * 78}\n{licence.name}\n{'=' * 78}\n\n{licence.read_text('utf-8')}")
    write_file(folder / "THIRD-PARTY-NOTICES.txt", BYTE_ORDER_MARK + "\n".join(parts))
