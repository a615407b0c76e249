"""grammar/orthography.tsv."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from trmorph_fst.spec.rows import Row, nearest

_LISTS = ("letters", "suffix", "names", "harmony")
_KINDS = (*_LISTS, "clitic", "symbol", "one-word")
_NOTHING = "(?!)"


class Clitic(NamedTuple):
    kind: str
    forms: tuple[str, ...]


class Rewrite(NamedTuple):
    pattern: re.Pattern[str]
    replacement: str


def read_rewrite(row: Row, pattern: str, replacement: str) -> Rewrite:
    rewrite = Rewrite(row.letter_pattern(pattern), replacement)
    try:
        rewrite.pattern.sub(replacement, "")
    except (re.error, IndexError) as error:
        raise row.error(f"bad replacement {replacement!r}: {error}") from None
    return rewrite


def _any_of(rewrites: list[Rewrite]) -> re.Pattern[str]:
    """Each pattern was read as a group, so that they can be joined."""
    return re.compile("|".join(rewrite.pattern.pattern for rewrite in rewrites) or _NOTHING)


class Orthography:
    def __init__(self, rows: Iterable[Row]) -> None:
        self.clitics: dict[str, Clitic] = {}
        # The first words of the pairs that are one word.
        self.first_parts: set[str] = set()
        self._lists: dict[str, list[str]] = {kind: [] for kind in _LISTS}
        self._rewrites: dict[str, list[Rewrite]] = {"symbol": [], "one-word": []}
        for row in rows:
            self._read(row)
        self.letters, self.sample_names = self._lists["letters"], self._lists["names"]
        self.sample_suffixes = self._lists["harmony"]
        self.suffixes = frozenset(self._lists["suffix"])
        self._is_one_word = _any_of(self._rewrites["one-word"]).fullmatch
        self.is_symbol = _any_of(self._rewrites["symbol"]).fullmatch

    def _read(self, row: Row) -> None:
        kind = row.cells[0]
        if kind in _LISTS:
            self._lists[kind] += row.columns("kind, words")[1].split()
        elif kind == "clitic":
            _, name, forms = row.columns("kind, name, forms")
            self.clitics |= dict.fromkeys(forms.split(), Clitic(name, tuple(forms.split())))
        elif kind == "symbol":
            pattern = row.columns("kind, pattern")[1]
            self._rewrites[kind].append(read_rewrite(row, f"(?:{pattern})", ""))
        elif kind == "one-word":
            _, pattern, replacement = row.columns("kind, pattern, replacement")
            first, space, _ = pattern.partition(" ")
            if not (space and first.isalpha()):
                raise row.error("the pattern must start with a plain word and a space")
            self.first_parts.add(first)
            self._rewrites[kind].append(read_rewrite(row, f"(?:{pattern})", replacement))
        else:
            raise row.error(f"unknown kind {kind}{nearest(kind, _KINDS)}")

    def as_one_word(self, pair: str) -> str | None:
        """The word that two words in lower case should be, if they should."""
        for pattern, replacement in self._rewrites["one-word"] if self._is_one_word(pair) else ():
            if found := pattern.fullmatch(pair):
                return found.expand(replacement)
        return None
