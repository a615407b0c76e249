"""Words that fit one polarity only: "Kimse gelmedi" becomes "Biri geldi"."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from trmorph_fst.base.cache import WordCache
from trmorph_fst.base.capitals import with_typed_capitals
from trmorph_fst.negation.edits import Edit
from trmorph_fst.negation.scope import Scope, is_adverb_of, scope_of
from trmorph_fst.predicates.finder import Main
from trmorph_fst.predicates.words import Word, Wording
from trmorph_fst.runtime.table import Table
from trmorph_fst.spec.counterparts import DROP, KEEP, NONE, Counterpart, Need, read_counterparts

_FORMS_KEPT = 50_000


class _Item(NamedTuple):
    """A row's words where they stand: `words[start:end]`."""

    start: int
    end: int
    row: Counterpart


class Counterparts:
    def __init__(self, table: Table) -> None:
        self._rows = read_counterparts(table.rows("counterparts.tsv"))
        self._starting: dict[str, list[Counterpart]] = {}
        for row in self._rows:
            self._starting.setdefault(row.words[0], []).append(row)
        self._stems = tuple(row.words[0] for row in self._rows if _is_stem(row))
        # For a negative predicate and a positive: the longest word of each phrase that changes.
        self.stems = {
            is_negative: tuple(
                max(row.words, key=len)
                for row in self._rows
                if row.new != KEEP and (row.need is Need.POSITIVE) != is_negative
            )
            for is_negative in (True, False)
        }
        self._any_stem = {
            polarity: re.compile("|".join(map(re.escape, set(stems))))
            for polarity, stems in self.stems.items()
        }
        self._rows_for = WordCache(self._find_rows, _FORMS_KEPT)

    def edits(self, main: Main, wording: Wording) -> list[Edit] | None:
        """What must change with the predicate. None if some word can neither stay nor change."""
        if not self._any_stem[main.is_negative].search(" ".join(wording.forms)):
            return []
        words, head = wording.words, main.predicate.first
        edits = []
        for item in self._items(wording):
            start, end, row = item
            if row.new == KEEP or (row.need is Need.POSITIVE) == main.is_negative:
                continue
            if row.need is Need.DOUBT and _is_doubted(main):
                continue
            if row.need is Need.YET and not is_adverb_of(words[start], main):
                continue
            scope = scope_of(words[start:end], main)
            if scope is Scope.OUTSIDE:
                continue
            # Nothing would be left of "Henüz değil".
            if scope is Scope.SHARED or row.new == NONE or start <= head.at < end:
                return None
            # Nor can half of "asla ve hiçbir yerde" go.
            is_joined = any(
                word.form in wording.grammar.sets.joiners for word in words[end : end + 1]
            )
            if row.new == DROP and is_joined and end < head.at:
                return None
            edits.append(_edit(item, words))
        return edits

    def _find_rows(self, form: str) -> Sequence[Counterpart]:
        if not form.startswith(self._stems):
            return self._starting.get(form, ())
        return [
            row
            for row in self._rows
            if row.words[0] == form or (_is_stem(row) and form.startswith(row.words[0]))
        ]

    def _items(self, wording: Wording) -> Iterator[_Item]:
        forms, done = wording.forms, 0
        for start, form in enumerate(forms):
            for row in self._rows_for[form] if start >= done else ():
                end = start + len(row.words)
                is_cut = any(word.pause for word in wording.words[start + 1 : end])
                if _matches(row, forms[start:end]) and not is_cut:
                    yield _Item(start, end, row)
                    done = end
                    break


def _is_stem(row: Counterpart) -> bool:
    return row.is_open and len(row.words) == 1


def _matches(row: Counterpart, forms: list[str]) -> bool:
    if len(forms) < len(row.words) or tuple(forms[:-1]) != row.words[:-1]:
        return False
    return forms[-1].startswith(row.words[-1]) if row.is_open else forms[-1] == row.words[-1]


def _is_doubted(main: Main) -> bool:
    choice = main.predicate.choice
    return bool(main.predicate.particle or (choice and choice.reading.is_conditional))


def _edit(item: _Item, words: list[Word]) -> Edit:
    """Words that go leave an empty edit, which `with_gaps_closed` completes."""
    start, end, row = item
    first, last = words[start].token, words[end - 1].token
    if row.new == DROP:
        return Edit(first.start, last.end, "")
    new = row.new + words[end - 1].form[len(row.words[-1]) :]
    return Edit(first.start, last.end, with_typed_capitals(new, first.text))
