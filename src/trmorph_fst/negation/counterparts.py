"""Words that fit one polarity only: "Kimse gelmedi" becomes "Biri geldi"."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from trmorph_fst.base.cache import WordCache
from trmorph_fst.base.capitals import with_typed_capitals
from trmorph_fst.negation.edits import Edit
from trmorph_fst.predicates.finder import Main
from trmorph_fst.predicates.readings import Reading, Role
from trmorph_fst.predicates.words import Word, Wording
from trmorph_fst.runtime.table import Table
from trmorph_fst.spec import tags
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
        self._rows_for = WordCache(self._find_rows, _FORMS_KEPT)

    def edits(self, main: Main, wording: Wording) -> list[Edit] | None:
        """What must change with the predicate. None if some word can neither stay nor change."""
        words, predicate = wording.words, main.predicate
        to_positive = main.is_negative
        items = [
            item
            for item in self._items(wording)
            if item.row.new != KEEP and (item.row.need is not Need.POSITIVE) == to_positive
        ]
        if not items:
            return []
        at = predicate.words[0].at
        is_doubted = _is_doubted(main)
        changed: list[_Item] = []
        for item in items:
            if is_doubted and item.row.need is Need.DOUBT:
                continue
            belongs = _belongs(item, at, main, wording)
            if belongs is None or (
                belongs and (item.row.new == NONE or item.start <= at < item.end)
            ):
                return None
            if belongs:
                changed.append(item)
        return [_edit(item, words) for item in changed]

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
                if _matches(row, forms[start:end]):
                    if not any(word.pause for word in wording.words[start + 1 : end]):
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
    predicate = main.predicate
    return bool(
        predicate.particle or (predicate.choice and predicate.choice.reading.is_conditional)
    )


def _belongs(item: _Item, at: int, main: Main, wording: Wording) -> bool | None:
    """Whether the words lean on the predicate at this place. None where that is unclear."""
    words, sets = wording.words, wording.grammar.sets
    first, head = words[item.start], words[at]
    if first.is_quoted != head.is_quoted or (first.has_inner_capital and not wording.is_title):
        return False
    if first.form in sets.additive_clitics:
        # "Yağsa bile" is "even if", with either polarity.
        host = words[item.start - 1].reading
        if not item.start or host.is_conditional:
            return False
    if item.row.need is Need.DEGREE:
        is_counted = item.start > 0 and words[item.start - 1].reading.case == tags.NOMINATIVE
        is_counted = is_counted and any(w.reading.is_modifier for w in words[: item.start - 1][-1:])
        is_verb = not main.predicate.negator and not head.as_role(Role.EXISTENTIAL)
        return (
            is_verb and not is_counted and _is_adverbial(words[item.end : at + 1], item.end <= at)
        )
    if item.start > at:
        is_inside = first in main.clause.words
        return is_inside and not any(map(_is_other_host, words[at + 1 :][item.start - at :]))
    is_subject = (
        first.reading.case == tags.NOMINATIVE or words[item.end - 1].reading.case == tags.NOMINATIVE
    )
    is_subject = is_subject and words[item.end - 1].reading.pos == tags.PRONOUN
    between = words[item.end : at]
    for place, word in enumerate(between):
        own = word.reading
        if own.role not in (Role.PLAIN, Role.PARTICLE) and not own.is_conditional:
            if not _ends_clause(word, words[item.end + place + 1]):
                continue
            # A subject may serve both verbs: Kimse gelmedi ve aramadı.
            is_shared = is_subject and main.predicate.choice is not None
            is_shared = is_shared and not main.predicate.choice.reading.is_of_speaker
            has_own = any(_is_named(one) for one in between[place + 1 :])
            return None if is_shared and not has_own and first in main.clause.words else False
        if _is_other_host(word) and not is_subject:
            if item.row.need is Need.POSITIVE or word.token.parse.negative or own.is_conditional:
                return False
    return first in main.clause.words


def _is_adverbial(words: Sequence[Word], is_before: bool) -> bool:
    """Whether daha means "yet": no adjective or adverb follows that it could grade."""
    if not is_before or len(words) > 2:
        return False
    return len(words) == 1 or not words[0].first(
        lambda one: one.pos in (tags.ADJECTIVE, tags.ADVERB)
    )


def _ends_clause(word: Word, following: Word) -> bool:
    own = word.reading
    return (
        bool(following.pause)
        or not (own.is_order or own.is_personal or word.first(_is_participle))
        or following.reading.pos == tags.CONJUNCTION
    )


def _is_participle(reading: Reading) -> bool:
    return reading.is_nonfinite


def _is_named(word: Word) -> bool:
    own = word.reading
    return own.case == tags.NOMINATIVE and (own.is_name or own.is_owned or own.pos == tags.PRONOUN)


def _is_other_host(word: Word) -> bool:
    own = word.reading
    return own.is_nonfinite or own.is_conditional or (own.is_verb and own.is_negative)


def _edit(item: _Item, words: list[Word]) -> Edit:
    """Words that go leave an empty edit, which `with_gaps_closed` completes."""
    start, end, row = item
    first, last = words[start].token, words[end - 1].token
    if row.new == DROP:
        return Edit(first.start, last.end, "")
    new = row.new + words[end - 1].form[len(row.words[-1]) :]
    return Edit(first.start, last.end, with_typed_capitals(new, first.text))
