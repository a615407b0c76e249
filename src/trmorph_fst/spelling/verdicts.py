"""Judging a word that is not right: a slip, a name or a foreign word, and how surely."""

import re
from functools import partial
from typing import NamedTuple

from trmorph_fst.base.cache import WordCache
from trmorph_fst.base.letters import APOSTROPHE, fold, lower
from trmorph_fst.spec.tags import PROPER
from trmorph_fst.spelling import mistakes
from trmorph_fst.spelling.context import Place
from trmorph_fst.spelling.corrections import NO_CEILING, QUICK
from trmorph_fst.spelling.mistakes import Verdict
from trmorph_fst.spelling.model import UNLISTED
from trmorph_fst.spelling.readings import WORDS_KEPT
from trmorph_fst.spelling.safety import bare, is_safe, may_be_meant
from trmorph_fst.spelling.speller import Speller
from trmorph_fst.storage.model import NAT

# A correction is sure when it is this far ahead of the next, and of leaving the word alone.
_SURE_LEAD = 4 * NAT
# A correction that is this much less likely than an unknown word is not worth the search.
_FARTHEST = 8 * NAT
# A usual misspelling, or a figure with a wrong ending, is no unknown word.
_KNOWN_MISTAKE_COST = 30 * NAT
# What each sign of a name is worth against a correction: a capital in mid-sentence, a capital next
# to it, a correction that would have no capital there, and then the word's being known abroad.
_NAME_SIGN = 2 * NAT
_LONGEST_ACRONYM = 5
# A name that is short or rare may begin another by chance.
_SHORT_NAME, _KNOWN_NAME_COST = 3, 13 * NAT
# A word looks foreign when its letters are this much likelier in other languages.
_FOREIGN_LEAD = 3 * NAT
_GIBBERISH_LETTER_COST = 7 * NAT // 2
_UNMET_PAIR_COST = NAT // 2
# Of the corrections, so many are ranked again by their neighbours.
_CANDIDATES_RANKED = 8

# A name in a program, or a version: mod_perl, suEXEC, apache2, 16MiB, 2.4.9'a.
_CODE = re.compile(r"[^'’]*?(?:_|[a-z][A-Z]|[a-z]\d+\b|\d[A-Z]|\d\.\d+\.\d)")


class _NameLead(NamedTuple):
    lead: int  # how far a word's best near correction is ahead of its being an unknown name
    is_common_noun: bool = False


class _Choices(NamedTuple):
    corrections: list[tuple[int, str]]
    as_unknown: int


class Judge:
    def __init__(self, speller: Speller) -> None:
        self._speller, self._model = speller, speller.model
        self._choices = WordCache(self._find_choices, WORDS_KEPT)
        self._as_first = WordCache(partial(self._find_name_lead, True), WORDS_KEPT)
        self._as_name = WordCache(partial(self._find_name_lead, False), WORDS_KEPT)

    def is_name(self, word: str, place: Place) -> bool:
        """Whether a word with a capital is likelier an unknown name than a slip."""
        lead, is_common_noun = (self._as_first if place.is_initial else self._as_name)[word]
        signs = int(place.is_beside_capital)
        if not place.is_initial:
            signs += 1 + is_common_noun
            signs += is_common_noun and self._model.foreign_cost(word.lower()) != UNLISTED
        return lead <= _NAME_SIGN * signs

    def lacks_letters(self, word: str) -> bool:
        """Whether a wrong word is likeliest one that differs by its Turkish letters alone."""
        corrections, as_unknown = self._choices[word]
        return any(
            cost < as_unknown and self.describe(word, text)[0] == mistakes.LETTERS
            for cost, text in corrections[:1]
        )

    def verdict(self, word: str, place: Place) -> Verdict:
        corrections, as_unknown = self._choices[word]
        ranked = sorted(
            (cost - self._fit(text, place), text, cost)
            for cost, text in corrections[:_CANDIDATES_RANKED]
        )
        texts = [text for _, text, _ in ranked]
        texts += [text for _, text in corrections[_CANDIDATES_RANKED:]]
        cost, best, alone = ranked[0] if ranked else (UNLISTED, word, UNLISTED)
        if self._is_foreign(word, min(cost, alone)):
            return Verdict.of(mistakes.FOREIGN, texts)
        if _CODE.match(word) and ("_" in word or not texts or bare(word) != bare(best)):
            return Verdict.of(mistakes.NAME, texts)
        rival = min([as_unknown, *(cost for cost, _, _ in ranked[1:2])])
        is_sure = (
            rival - cost >= _SURE_LEAD
            and not may_be_meant(word, best, place)
            and is_safe(self._speller, word, best, alone, as_unknown + alone - cost)
        )
        return Verdict(*self.describe(word, best), texts, is_sure)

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
        elif typed != meant and bare(typed) == bare(meant):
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
        found = self._speller.candidates(word, ceiling, QUICK)
        return _Choices([(one.cost, one.text) for one in found], as_unknown)

    def _find_name_lead(self, is_initial: bool, word: str) -> _NameLead:
        speller, head = self._speller, APOSTROPHE.split(word)[0]
        if speller.is_known_mistake(word):
            return _NameLead(UNLISTED)
        # BSkyB, X-Men, NATO and Kraków are no slips, unless they are near the user's own entries.
        is_word = head[1:].islower() or (head.isupper() and len(head) > _LONGEST_ACRONYM)
        if not (is_word and head.isalpha() and all(speller.slips.keys(head))):
            return _NameLead(UNLISTED if speller.search(word, NO_CEILING, QUICK).ranked() else 0)
        if self._is_known_name_with_ending(word):
            return _NameLead(UNLISTED)
        as_name = speller.cost_as_unknown(word)
        search = speller.search(word, as_name - (0 if is_initial else _NAME_SIGN), QUICK)
        search.add_words(1)
        if is_initial and not search.ranked():
            search.add_splits(1)
        for cost, _, parse in search.ranked()[:1]:
            return _NameLead(as_name - cost, PROPER not in parse.tags)
        return _NameLead(0)

    def _is_known_name_with_ending(self, word: str) -> bool:
        """Ankaradır and Kemalde lack an apostrophe or a space. Granada is known abroad."""
        if self._model.foreign_cost(word.lower()) != UNLISTED or not word.isalpha():
            return False
        folded, clitics = fold(word), self._speller.orthography.clitics
        return any(
            self._speller.is_listed(f"{word[:cut]}'{word[cut:]}")
            or (folded[cut:] in clitics and self._speller.is_listed(word[:cut]))
            for cut in range(_SHORT_NAME + 1, len(word) - 1)
            if self._model.cost(folded[:cut]) <= _KNOWN_NAME_COST
        )

    def _is_foreign(self, word: str, correction_cost: int) -> bool:
        head = APOSTROPHE.split(word.lower())[0]
        if "-" in head:
            return all(self._model.foreign_cost(part) != UNLISTED for part in head.split("-"))
        if not head.isalpha() or self._speller.is_known_mistake(word):
            return False
        lead = correction_cost - self._speller.cost_as_foreign(word)
        if self._model.foreign_cost(head) != UNLISTED:
            return lead >= 0
        letters = self._model.foreign_letters.letters_cost(head)
        is_unlike_turkish = letters + _FOREIGN_LEAD < self._model.letters.letters_cost(head)
        is_gibberish = letters >= _GIBBERISH_LETTER_COST * (len(head) + 1)
        return lead >= _FOREIGN_LEAD and is_unlike_turkish and not is_gibberish
