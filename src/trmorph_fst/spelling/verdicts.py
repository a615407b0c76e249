"""Judging a word that is not right: a slip, a name or a foreign word, and how surely."""

import re
import unicodedata
from itertools import pairwise, starmap
from typing import NamedTuple

from trmorph_fst.base.cache import WordCache
from trmorph_fst.base.letters import APOSTROPHE, fold, lower, straighten, upper
from trmorph_fst.spec.tags import PROPER
from trmorph_fst.spelling import mistakes
from trmorph_fst.spelling.corrections import NO_CEILING, QUICK
from trmorph_fst.spelling.model import UNLISTED
from trmorph_fst.spelling.readings import WORDS_KEPT
from trmorph_fst.spelling.speller import Speller
from trmorph_fst.storage.model import NAT

# A correction is sure when it is this far ahead of the next, and of leaving the word alone.
_SURE_LEAD = 4 * NAT
# One that changes more than letters and spaces needs more, and must be a common word.
_SURE_LEAD_OF_GUESS = 7 * NAT
_COMMON_WORD_COST = 13 * NAT
# It must also be one likely slip away, in a word that is not short.
_SURE_SLIP_COST, _SURE_LENGTH = 9 * NAT, 5
# Two words that were run together must be this much likelier together than apart.
_USUAL_PAIR = 1 * NAT
# A correction that is this much less likely than an unknown word is not worth the search.
_FARTHEST = 4 * NAT
# A usual misspelling, or a figure with a wrong ending, is no unknown word.
_KNOWN_MISTAKE_COST = 30 * NAT
# How far a correction must be ahead of an unknown name, and what each sign of a name adds to that.
_NAME_LEAD = 0
_NAME_SIGN = 2 * NAT
_COMMON_NOUN_COST = 2 * NAT
_LONGEST_ACRONYM, _LONG_NAME = 5, 8
# A word looks foreign when its letters are this much likelier in other languages.
_FOREIGN_LEAD = 3 * NAT
_GIBBERISH_LETTER_COST = 7 * NAT // 2
_UNMET_PAIR_COST = NAT // 2
_SHORT_WORD, _LONGEST_ENDING = 3, 6
_CANDIDATES_KEPT = 20

_NO_LETTER = re.compile(r"[\W_]")


class Place(NamedTuple):
    """Where a word stands."""

    before: str  # the neighbours, folded
    after: str
    is_initial: bool
    is_beside_capital: bool


class Verdict(NamedTuple):
    kind: str
    reason: str
    suggestions: list[str]
    is_sure: bool


class _Choices(NamedTuple):
    corrections: list[tuple[int, str]]
    as_unknown: int


class Judge:
    def __init__(self, speller: Speller) -> None:
        self._speller, self._model = speller, speller.model
        self._choices = WordCache(self._find_choices, WORDS_KEPT)
        self._as_name = WordCache(self._find_name_lead, WORDS_KEPT)

    def is_name(self, word: str, place: Place) -> bool:
        """Whether a word with a capital is likelier an unknown name than a slip."""
        if word[0].islower() or not word[0].isalpha():
            return False
        signs = (not place.is_initial) + place.is_beside_capital
        return self._as_name[word] <= _NAME_LEAD + _NAME_SIGN * signs

    def lacks_letters(self, word: str) -> bool:
        """Whether a wrong word is likeliest one that differs by its Turkish letters alone."""
        corrections, as_unknown = self._choices[word]
        return any(
            cost < as_unknown and self.describe(word, text)[0] == mistakes.LETTERS
            for cost, text in corrections[:1]
        )

    def verdict(self, word: str, place: Place) -> Verdict:
        corrections, as_unknown = self._choices[word]
        ranked = sorted((cost - self._fit(text, place), text) for cost, text in corrections)
        texts = [text for _, text in ranked]
        cost, best = ranked[0] if ranked else (UNLISTED, word)
        if self._is_foreign(word, min(cost, corrections[0][0]) if ranked else cost):
            return Verdict(mistakes.FOREIGN, mistakes.REASONS[mistakes.FOREIGN], texts, False)
        kind, reason = self.describe(word, best)
        lead = min([as_unknown, *(cost for cost, _ in ranked[1:2])]) - cost
        is_sure = lead >= _SURE_LEAD and self._is_safe(word, best, as_unknown - cost)
        return Verdict(kind, reason, texts, is_sure and not _may_be_meant(word, best, place))

    def _is_safe(self, word: str, correction: str, lead: int) -> bool:
        """Whether a correction that is far ahead is also of a sort that is seldom wrong."""
        model, words = self._model, fold(correction).split()
        if not word[0].isalpha():
            # 1923te and 1923'de, but not 800m or 27o.
            figure, _, ending = straighten(correction).rpartition("'")
            typed = straighten(word).removeprefix(figure).removeprefix("'")
            return figure[-1:].isdigit() and typed.isalpha() and len(typed) == len(ending) > 1
        if self.is_ending(word) or not APOSTROPHE.sub("", word).isalpha():
            return False
        if self._speller.is_known_mistake(word):
            return True
        is_common = all(model.cost(one) < _COMMON_WORD_COST for one in words)
        if words[1:]:
            is_usual = words[-1] in self._speller.orthography.clitics or (
                is_common and min(starmap(model.affinity, pairwise(words))) >= _USUAL_PAIR
            )
            is_plain = len(words[0]) > 2 and _bare(word) == _bare(correction)
            return is_usual and is_plain and (word[0].islower() or is_common)
        if _bare(word) == _bare(correction):
            is_far_ahead = word[0].islower() and lead >= _SURE_LEAD_OF_GUESS
            return (
                is_common
                or is_far_ahead
                or (word[0].islower() and model.cost(words[0]) != UNLISTED)
            )
        slips = next(cost for cost, text in self._choices[word].corrections if text == correction)
        is_near = slips - model.cost(words[0]) <= _SURE_SLIP_COST and len(word) >= _SURE_LENGTH
        return is_common and is_near and lead >= _SURE_LEAD_OF_GUESS

    def is_ending(self, word: str) -> bool:
        """Whether a word may be the suffixes of another: nin, dir, deki."""
        return len(word) <= _LONGEST_ENDING and self._speller.is_ending(word)

    def describe(self, typed: str, meant: str) -> tuple[str, str]:
        """The kind of a mistake and its reason, by how its correction differs."""
        kind = mistakes.SPELLING
        if meant.count(" ") > typed.count(" "):
            last = fold(meant.rpartition(" ")[2])
            if clitic := self._speller.orthography.clitics.get(last):
                return clitic.kind, mistakes.APART_REASON.format(last)
            kind = mistakes.SPACE
        elif typed != meant and lower(typed) == lower(meant):
            kind = mistakes.CAPITAL
        elif typed != meant and _bare(typed) == _bare(meant):
            has_mark = [bool(APOSTROPHE.search(one)) for one in (typed, meant)]
            kind = mistakes.LETTERS if has_mark[0] == has_mark[1] else mistakes.APOSTROPHE
        return kind, mistakes.REASONS[kind]

    def _fit(self, text: str, place: Place) -> int:
        """How well a correction suits its neighbours. A pair that was not met says little."""
        words = fold(text).split()
        pairs = (place.before, words[0]), (words[-1], place.after)
        return sum(max(self._model.affinity(*pair), -_UNMET_PAIR_COST) for pair in pairs)

    def _find_choices(self, word: str) -> _Choices:
        as_unknown = self._speller.cost_as_unknown(word)
        is_known = self._speller.is_known_mistake(word)
        if is_known or not word[0].isalpha():
            as_unknown = max(as_unknown, _KNOWN_MISTAKE_COST)
        is_listed_abroad = self._model.foreign_cost(word.lower()) != UNLISTED
        ceiling = as_unknown + (0 if is_listed_abroad else _FARTHEST)
        found = self._speller.candidates(word, ceiling, QUICK)[:_CANDIDATES_KEPT]
        return _Choices([(one.cost, one.text) for one in found], as_unknown)

    def _find_name_lead(self, word: str) -> int:
        """How far the word's best near correction is ahead of its being a name."""
        if self._speller.is_known_mistake(word):
            return UNLISTED
        head = APOSTROPHE.split(word)[0]
        # BSkyB, X-Men, NATO and Kraków are no slips, unless they are near the user's own entries.
        is_code = not head.isalpha() or (not head[1:].islower() and len(head) <= _LONGEST_ACRONYM)
        is_code |= not (head[1:].islower() or head.isupper()) or not all(
            self._speller.slips.keys(head)
        )
        as_name = self._speller.cost_as_unknown(word)
        search = self._speller.search(word, NO_CEILING if is_code else as_name - _NAME_LEAD, QUICK)
        if is_code:
            return UNLISTED if search.ranked() else 0
        search.add_words(1)
        if not search.ranked() and len(word) >= _LONG_NAME:
            search.add_splits(1)
        for cost, _, parse in search.ranked()[:1]:
            # Gore is a slip from göre, but that would have no capital.
            return as_name - cost - (0 if PROPER in parse.tags else _COMMON_NOUN_COST)
        return 0

    def _is_foreign(self, word: str, correction_cost: int) -> bool:
        head = APOSTROPHE.split(word.lower())[0]
        if not head.isalpha() or self._speller.is_known_mistake(word):
            return False
        if self._speller.cost_as_foreign(word) > correction_cost:
            return False
        letters = self._model.foreign_letters.letters_cost(head)
        return self._model.foreign_cost(head) != UNLISTED or (
            letters + _FOREIGN_LEAD < self._model.letters.letters_cost(head)
            and letters < _GIBBERISH_LETTER_COST * (len(head) + 1)
        )


def _may_be_meant(word: str, correction: str, place: Place) -> bool:
    """Whether a word may be a name, a brand or a symbol: Gore, WhatsApp, paris, by."""
    head = APOSTROPHE.split(word)[0]
    may_be_name = word[0].isupper() and (place.is_beside_capital or not place.is_initial)
    has_inner_capital = any(map(str.isupper, head[1:]))
    differs_in_case = lower(word) == lower(correction) or (
        word[0].islower() and not correction[0].islower()
    )
    is_delicate = len(word) <= _SHORT_WORD or word[0].isupper()
    is_guess = is_delicate and _bare(word) != _bare(correction)
    return may_be_name or has_inner_capital or differs_in_case or is_guess


def _bare(word: str) -> str:
    """The letters and digits of a word, without their case and their marks."""
    return _NO_LETTER.sub("", unicodedata.normalize("NFD", upper(word)))
