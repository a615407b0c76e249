"""The user's lists of words, given as a list, a path or an open file."""

import io
import os
import re
import warnings
from collections.abc import Iterable
from typing import BinaryIO, cast

from trmorph_fst.base import letters
from trmorph_fst.base.arguments import as_string
from trmorph_fst.base.textfile import FilePath, TextFile
from trmorph_fst.errors import InputWarning

WordList = Iterable[str] | FilePath | BinaryIO

# What a spreadsheet saves around the one cell of a row.
_AROUND = ' \t\r\n,;"'
_SEVERAL = re.compile(r"[\s;]|,(?!\d)")


def read_words(source: WordList, argument: str) -> frozenset[str]:
    """A word an item or a line, cleaned. Empty ones and # comments are passed over."""
    name, lines = _lines(source, argument)
    words = set()
    several = []
    for number, line in enumerate(lines, 1):
        word = letters.clean(as_string(line)).strip().strip(_AROUND)
        if word and not word.startswith("#"):
            words.add(word)
            several += [(number, word)] if _SEVERAL.search(word) else []
    if several and name:
        number, word = several[0]
        problem = f"{word!r:.60} is not one word, and will match nothing; put a word on each line"
        warnings.warn(f"{name}:{number}: {problem}", InputWarning, stacklevel=3)
    return frozenset(words)


def _lines(source: WordList, argument: str) -> tuple[str | None, Iterable[str]]:
    """The name of the file, if it is one, and the lines."""
    if isinstance(source, bytes) or (isinstance(source, str) and not os.path.isfile(source)):
        raise TypeError(
            f"{argument} takes a list of words or a file, and there is no file {source!r:.200}"
        )
    if isinstance(source, str | os.PathLike | io.BufferedIOBase | io.RawIOBase):
        file = TextFile(cast("FilePath | BinaryIO", source))
        return file.name, file.lines()
    is_file = isinstance(source, io.TextIOBase)
    name = str(getattr(source, "name", argument)) if is_file else None
    return name, cast("Iterable[str]", source)
