"""Making tidy lines of a document's text."""

import html
import re

from trmorph_fst.base import letters, mojibake

# Only with the semicolon: in running text, "&copy=1" is part of an address.
_ENTITY = re.compile(r"&(?:#[0-9]{1,7}|#[xX][0-9a-fA-F]{1,6}|[A-Za-z][A-Za-z0-9]{1,30});")
# Controls, and what Unicode keeps out of text: XML and the language detector refuse them.
_NON_CHARACTERS = "".join(chr(plane << 16 | low) for plane in range(17) for low in (0xFFFE, 0xFFFF))
_UNFIT = re.compile(
    "\x1b\\[[0-9;]{0,30}m|"  # a terminal's colour code
    f"[\x00-\x08\x0e-\x1b\x7f-\x84\x86-\x9f\ud800-\udfff\ufdd0-\ufdef{_NON_CHARACTERS}]"
)


def tidy_lines(text: str, has_entities: bool) -> list[str]:
    """Lines with single spaces and composed letters, and no empty ones."""
    if has_entities and "&" in text:
        text = _ENTITY.sub(lambda entity: html.unescape(entity[0]), text)
    lines = (" ".join(line.split()) for line in letters.composed(mojibake.mend(text)).splitlines())
    return list(filter(None, map(_printable, lines)))


def _printable(line: str) -> str:
    # The test is far quicker than the search.
    return line if line.isprintable() else " ".join(_UNFIT.sub("", line).split())
