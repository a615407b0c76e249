"""A shortcut for the commonest sentence: plain words, a last word that must be the predicate,
perhaps mI, and a stop.

It gives what the full search would, several times as fast. A test holds the two equal.
"""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from trmorph_fst.base.cache import WordCache
from trmorph_fst.base.characters import STOPS
from trmorph_fst.kernel.parse import Parse, entry_of
from trmorph_fst.kernel.token import Token
from trmorph_fst.negation.edits import Edit, Turn, spelled_like
from trmorph_fst.negation.opposites import Opposites
from trmorph_fst.predicates.readings import Choice, ClauseGrammar, Reading, Role
from trmorph_fst.predicates.words import BRACKETS, COLON, QUESTION_MARK, form_of
from trmorph_fst.spec import tags

_WORDS_KEPT = 50_000
# A word calls for the full search beside a predicate of one of these kinds.
_POSITIVE, _NEGATIVE, _NOMINAL = 1, 2, 4
_ANY = _POSITIVE | _NEGATIVE | _NOMINAL


class _Last(NamedTuple):
    """A word that is the predicate whenever it comes last."""

    opposite: str  # as the grammar spells it
    written: str
    kind: int
    role: Role
    may_ask: bool  # whether mI may follow it
    # How a word starts that may make a pair with it: gelir gelmez; geldim geldim.
    start: str
    # Words that, just before it, may make it part of a phrase: teşekkür ederim, bir yazar.
    partners: frozenset[str]


class PlainSentences:
    def __init__(
        self,
        grammar: ClauseGrammar,
        opposites: Opposites,
        warning_words: Iterable[str],
        polar_stems: dict[bool, tuple[str, ...]],
    ) -> None:
        """`polar_stems` start the words that may change with a predicate, by its being negative."""
        self._grammar = grammar
        self._sets = sets = grammar.sets
        self._opposites = opposites
        self._polar_stems = {key: tuple(set(stems)) for key, stems in polar_stems.items()}
        self._notable = {*warning_words, *sets.subordinators, *sets.neither}
        self._notable.update(phrase.split("_")[-1] for phrase in sets.set_phrases)
        self._asides = {*grammar.trailers, *sets.addresses, *sets.conjecture}
        self._partners: dict[str, set[str]] = {}
        for phrase in (*sets.hedges, *sets.afterthoughts, *sets.formulas):
            first, *rest = words = phrase.split("_")
            if not rest or any(map(rest[0].startswith, sets.question_particles)):
                self._asides.add(first)
            for before, word in zip(words, rest, strict=False):
                self._partners.setdefault(word, set()).add(before)
        self._calls = WordCache(self._find_call, _WORDS_KEPT)
        self._last = lru_cache(_WORDS_KEPT)(self._find_last)

    def turn(self, tokens: tuple[Token, ...]) -> Turn | None:
        """None if the sentence is not of this kind."""
        stop = tokens[-1].text
        if len(tokens) < 2 or stop not in STOPS:
            return None
        is_asked = stop == QUESTION_MARK
        has_particle = is_asked and len(tokens) > 2 and tokens[-2].parse.pos == tags.QUESTION
        particle = tokens[-2] if has_particle else None
        *before, token = tokens[: -2 if particle else -1]
        is_plain = token.text.islower() or (not before and token.text.istitle())
        last = self._last(token.parse, *token.parses) if is_plain else None
        if last is None or (is_asked and last.kind == _NOMINAL):
            return None
        calls, kind = self._calls, last.kind
        for one in before:
            if calls[one.text] & kind or (particle and one.parse.pos == tags.QUESTION):
                return None
        if before and not self._may_precede(before[-1], last):
            return None
        edits = [Edit(token.start, token.end, last.written)]
        if particle:
            if not (last.may_ask and particle.text.islower()):
                return None
            form = self._opposites.particle_after(last.opposite, particle.parse)
            if form and form != form_of(particle.text):
                edits.append(Edit(particle.start, particle.end, form))
        return Turn(edits, None, kind == _NEGATIVE)

    def _may_precede(self, token: Token, last: _Last) -> bool:
        form = form_of(token.text)
        if not form or form in last.partners or form.startswith(last.start):
            return False
        return last.role is not Role.EXISTENTIAL or tags.PAST_PARTICIPLE not in token.parse.tags

    def _find_call(self, text: str) -> int:
        form, stems = form_of(text), self._polar_stems
        if not form:
            return _ANY if COLON in text or text in BRACKETS else 0
        if form in self._notable or form.startswith(stems[False]):
            return _ANY
        return (
            _NEGATIVE if form.startswith(stems[True]) else _NOMINAL * (form in self._sets.negator)
        )

    def _find_last(self, parse: Parse, *parses: Parse) -> _Last | None:
        reading, form = self._grammar.reading(parse), form_of(parse.word)
        if reading.role not in (Role.VERB, Role.EXISTENTIAL, Role.COPULAR) or parse.guessed:
            return None
        kind = _NEGATIVE if reading.is_negative else _POSITIVE
        kind = _NOMINAL if reading.role is Role.COPULAR else kind
        others = [self._grammar.reading(one) for one in parses if one is not parse]
        if form in self._asides or self._find_call(form) & kind or not _is_sure(reading, others):
            return None
        has_rival = any(one.is_verb for one in others)
        if has_rival and entry_of(parse) in self._sets.objectless_verbs:
            return None
        choice = Choice(parse, reading)
        if kind == _NOMINAL:
            is_question = any(form_of(one.lemma) in self._sets.question_words for one in parses)
            opposite = written = None if is_question else self._opposites.copular(choice)
        else:
            opposite = self._opposites.word(choice)
            written = opposite and spelled_like(parse.word, opposite)
        if not (opposite and written):
            return None
        partners = self._partners.get(form, set())
        if any(one.case == tags.NOMINATIVE for one in others):
            partners = partners.union(self._sets.indefinite_article)
        may_ask = reading.is_tensed or reading.role is Role.EXISTENTIAL
        may_pair = tags.AORIST in reading.tags or not reading.is_tensed
        start = form[:2] if may_pair else form
        return _Last(opposite, written, kind, reading.role, may_ask, start, frozenset(partners))


def _is_sure(reading: Reading, others: list[Reading]) -> bool:
    """Whether no context makes the full search prefer another reading."""
    if reading.is_conditional:
        return False
    allowed = (Role.COPULAR, Role.PLAIN, reading.role)
    if reading.role is Role.COPULAR and reading.is_personal:
        return all(one.role is Role.COPULAR for one in others)
    if reading.is_verb and not reading.is_tensed:
        return (
            not others and reading.tags[-2] == tags.IMPERATIVE and not reading.has((tags.PASSIVE,))
        )
    return all(one.role in allowed for one in others)
