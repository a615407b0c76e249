"""What the characters around a word say of it: that it is code, or only the end of a word."""

import re

from trmorph_fst.base.characters import APOSTROPHES

# What stands in a text for something that is no prose, such as a span of code.
OPAQUE = "\ufffc"

_ADDRESS = re.compile(r"[#@]|.*(?:[@/]|\w\w\.[^\W\d]{2})")
# The suffix of a quotation or a bracket is no word: "Sefiller"i, (1923)'te. Nor is that of a sign.
_BEFORE_SUFFIX = re.compile(
    rf"(?:(?<=[\w.!?…])[\"”»)\]]{{1,2}}[{APOSTROPHES}]?|[{OPAQUE}%°$€₺+.²³][{APOSTROPHES}]"
    rf"|{OPAQUE}-?)\Z"
)
# Beside these a word may be a name in code, a path or markup, which a change would break.
_CODE_BEFORE = re.compile(r"(?:[/\\_=$%&<{`]|[\w-][.:]|--)\Z")
_CODE_AFTER = re.compile(r"[/\\_=(\[>}`@]|[.:]\w")


def is_address(token: str) -> bool:
    """Whether a token is an address on the web, a hashtag or a user's name."""
    return not token.isalpha() and bool(_ADDRESS.match(token))


def is_part_of_word(text: str, start: int, end: int) -> bool:
    return text.startswith(OPAQUE, end) or bool(
        _BEFORE_SUFFIX.search(text, max(start - 3, 0), start)
    )


def stands_in_code(text: str, start: int, end: int) -> bool:
    return bool(_CODE_BEFORE.search(text, max(start - 2, 0), start) or _CODE_AFTER.match(text, end))
