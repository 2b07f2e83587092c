"""Text from the bytes of a file, in the encodings that spreadsheets and Windows editors save."""

from __future__ import annotations

import codecs
import re

# UTF-32's marks begin like UTF-16's, so they come first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_SAMPLE = 400


def decode(content: bytes) -> str:
    """Raises UnicodeDecodeError for a file that is not text.

    >>> decode("Fläche".encode("cp1252")), decode("Fläche".encode("utf-16-be"))
    ('Fläche', 'Fläche')
    """
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return content.decode(encoding)
    sample = content[:_SAMPLE]
    # Without a mark, UTF-16 shows in the zero half of each Latin letter.
    for encoding, halves in (("utf-16-be", sample[::2]), ("utf-16-le", sample[1::2])):
        if halves.count(0) > len(halves) / 2:
            return content.decode(encoding)
    try:
        return content.decode("utf-8")
    except UnicodeDecodeError:
        # Sound UTF-8 letters beside the faulty bytes mean a damaged file, not another encoding.
        if re.search("[À-ÿ]", content.decode("utf-8", errors="ignore")):
            raise
        return content.decode("cp1252")
