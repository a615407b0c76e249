"""grammar/polarity.tsv, which the compiler and the runtime both read."""

from collections.abc import Collection, Iterable
from typing import NamedTuple

from trmorph_fst.spec.notation import MORPHEME, split_morphemes, tags_of
from trmorph_fst.spec.rows import Row, nearest
from trmorph_fst.spec.words import WordSets

_KINDS = ("turn", "then", "lossy")


class Change(NamedTuple):
    """Suffixes, and those that take their place."""

    old: list[str]
    new: list[str]


class PolarityRules:
    def __init__(self, rows: Iterable[Row], words: WordSets, symbols: Collection[str]) -> None:
        """`symbols` has every suffix of the grammar."""
        tags = {*words.negative_tags, *words.positive_tags}
        # The suffixes that have a polarity. The last of them in a word is the one that turns.
        self.polar = {
            symbol
            for symbol in symbols
            if MORPHEME.fullmatch(symbol) and not tags.isdisjoint(tags_of(symbol))
        }
        self._changes: dict[str, list[Change]] = {kind: [] for kind in _KINDS}
        for row in rows:
            kind, *sides, each = row.columns("kind, positive, negative, each", 3)
            if kind not in _KINDS:
                raise row.error(f"unknown kind {kind}{nearest(kind, _KINDS)}")
            for item in each.split() or ["$"]:
                change = Change(*(_suffixes(s.replace("$", item), symbols, row) for s in sides))
                if kind != "then" and any(map(self.polar.isdisjoint, change)):
                    raise row.error("each side of a turn needs a suffix that has a polarity")
                self._changes[kind].append(change)

    def changes(self, kind: str, *, to_negative: bool) -> list[Change]:
        """The rows of one kind, best first."""
        return [c if to_negative else Change(c.new, c.old) for c in self._changes[kind]]


def _suffixes(text: str, symbols: Collection[str], row: Row) -> list[str]:
    suffixes = split_morphemes(text)
    if not suffixes:
        raise row.error(f"{text} is not written like +[Pos]-YAbil[Verb+Able]")
    for suffix in suffixes:
        if suffix not in symbols:
            raise row.error(f"no suffix table has {suffix}{nearest(suffix, symbols)}")
    return suffixes
