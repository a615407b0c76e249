"""Restoring the Turkish letters of a text that was typed without them.

Each word has its spellings, from the lexicon or else from a model of letters. The likeliest path
through a sentence's spellings is found by the counts of words and of pairs.
"""

import re
import unicodedata
from collections.abc import Collection
from operator import itemgetter
from typing import NamedTuple

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.analysis.best import has_parse
from trmorph_fst.base.cache import WordCache
from trmorph_fst.base.letters import APOSTROPHE, clean, fold, lower, upper
from trmorph_fst.spec.tags import PROPER
from trmorph_fst.spelling.languages import foreign_places, foreignness
from trmorph_fst.spelling.model import END, START, UNLISTED
from trmorph_fst.spelling.readings import WORDS_KEPT
from trmorph_fst.spelling.speller import Speller
from trmorph_fst.spelling.surroundings import is_address, is_part_of_word, stands_in_code
from trmorph_fst.storage.model import NAT
from trmorph_fst.storage.table import MAX_WORD_LENGTH
from trmorph_fst.tagging.splitter import Splitter

_SPELLINGS_KEPT = 5
_BEAM = 12 * NAT
_GUESSES_KEPT = 8
_LONGEST_ACRONYM = 5
# The lexicon's answer is doubted when it is rarer than this.
_DOUBTFUL_COST = 13 * NAT
# What a spelling pays for being no word of the lexicon, if it was counted and if it was not.
_COUNTED_GUESS_COST = 3 * NAT
# How much of what a known word costs beyond its letters is added to the guesses.
_EXCESS_SHARE = 0.75
_FOREIGN_NAME_COST, _FOREIGN_WORD_COST = 5 * NAT, 7 * NAT
_CLASH_COST = 8 * NAT
_NAME_IN_LOWER_CASE_COST = 2 * NAT
_WORD_AS_NAME_COST = 1 * NAT
# A figure with an ending that parses, against the others: 3'ü, 3'u.
_PARSED_CREDIT = 10 * NAT
# Whoever typed a Turkish letter has its key, and probably the others.
_TYPED_LETTER_COST = 7 * NAT
_OTHER_LETTER_COST = 3 * NAT

# Careless prose has these: geldi.Sonra, kuzey/güney, şirket(ilk. A short end may be an extension.
_JOINED_WORDS = re.compile(r"[\"“(]?([\w'’]++)[./:(\[]([\w'’]{3,}+)[\"”)\]]?[.,;:!?]?")
_HYPHEN = re.compile("([-‐‑])")


class Spelling(NamedTuple):
    cost: int
    text: str
    folded: str
    restored: frozenset[str]  # the letters that it brings in, in lower case
    is_known: bool


class Deasciifier:
    def __init__(self, analyzer: Analyzer, splitter: Splitter, speller: Speller) -> None:
        self._analyzer, self._splitter, self._speller = analyzer, splitter, speller
        self._model = speller.model
        plain = speller.slips.ascii
        pairs = [(plain[full], full) for full in speller.orthography.letters if full in plain]
        # What each typed letter may become. Capitals go the other way for i: I is typed for İ.
        self._fuller = dict(pairs) | {
            small.upper(): upper(small if full.upper().isascii() else full) for small, full in pairs
        }
        self._turkish = frozenset(self._fuller.values())
        self._foreignness = WordCache(self._find_foreignness, WORDS_KEPT)
        self.spellings = WordCache(self._find_spellings, WORDS_KEPT)

    def deasciify(self, text: str) -> str:
        pieces, done = [], 0
        for split in self._splitter.split(text):
            words = list(map(clean, split.words))
            for at, new in enumerate(self.restored(words, self._foreign_places(words))):
                token, start = split.words[at], split.starts[at]
                end = start + len(token)
                if new == words[at] or is_part_of_word(text, start, end):
                    continue
                if not stands_in_code(text, start, end) or self._joins_words(text, start, end):
                    pieces += [text[done:start], _in_place(token, words[at], new)]
                    done = end
        return "".join([*pieces, text[done:]])

    def _joins_words(self, text: str, start: int, end: int) -> bool:
        """Whether what looks like code around a word is two Turkish words with no space."""
        before = text[max(start - MAX_WORD_LENGTH, 0) : end].split()[-1]
        run = before + text[end - 1 : end + MAX_WORD_LENGTH].split()[0][1:]
        found = _JOINED_WORDS.fullmatch(clean(run))
        return found is not None and all(self.spellings[one][0].is_known for one in found.groups())

    def _foreign_places(self, words: list[str]) -> set[int]:
        if all(self.spellings[word][0].is_known for word in words):
            return set()
        return foreign_places(list(map(self._foreignness.__getitem__, words)))

    def _find_foreignness(self, word: str) -> int:
        best = self.spellings[word][0]
        cost = best.cost if best.is_known else self._model.cost(best.folded)
        return foreignness(self._model, word, cost)

    def typed_letters(self, words: list[str]) -> set[str]:
        """The Turkish letters that some words have, in lower case."""
        return {lower(letter) for letter in self._turkish.intersection("".join(words))}

    def restored(self, words: list[str], left: Collection[int], doubt: int = 0) -> list[str]:
        """The likeliest spelling of each clean word of a sentence, but for those at `left`.

        `doubt` is the least that it costs to change a word.
        """
        typed = self.typed_letters(words)
        least = max(doubt, _OTHER_LETTER_COST if typed else 0)
        affinity, clitics = self._model.affinity, self._speller.orthography.clitics
        # Each path is its cost, its last word folded, and its words as a linked list, last first.
        paths: list[tuple[int, str, _Trail]] = [(0, START, None)]
        for at, word in enumerate(words):
            options = [_as_typed(word)] if at in left else self.spellings[word]
            longer = []
            is_clitic = len(options) > 1 and options[0].folded in clitics
            fit = self._clitic_fit if is_clitic else affinity
            for own, text, folded, letters, _ in options:
                if letters:
                    own += least if typed.isdisjoint(letters) else _TYPED_LETTER_COST
                total, best = min(
                    ((path[0] - fit(path[1], folded), path) for path in paths), key=itemgetter(0)
                )
                longer.append((total + own, folded, (text, best[2])))
            paths = list(longer)
        trail = min(paths, key=lambda path: path[0] - affinity(path[1], END))[2]
        chosen = []
        while trail:
            text, trail = trail
            chosen.append(text)
        return chosen[::-1]

    def _clitic_fit(self, before: str, word: str) -> int:
        """The affinity of two words, when the second may have to follow harmony: mı, mi."""
        clitic = self._speller.orthography.clitics.get(word)
        clashes = clitic and self._speller.clitic_after(before, [word, *clitic.forms]) != word
        return self._model.affinity(before, word) - (_CLASH_COST if clashes else 0)

    def _find_spellings(self, word: str) -> list[Spelling]:
        """Likeliest first, and never none."""
        if len(word) > MAX_WORD_LENGTH or is_address(word) or not any(map(str.isalpha, word)):
            return [_as_typed(word)]
        costs = self._known_costs(word)
        known = set(costs)
        if not known and _HYPHEN.search(word):
            parts = (self.spellings[part][0].text for part in _HYPHEN.split(word) if part)
            return [self._spelling(word, "".join(parts), 0, True)]
        least, likeliest = min(
            ((cost, text) for text, cost in costs.items()), default=(UNLISTED, "")
        )
        is_doubted = least > _DOUBTFUL_COST or not word.islower()
        # A long word is rare by any count, and a guess must not win by being judged by its letters.
        excess = max(least - self._model.letters.letters_cost(fold(likeliest)), 0) if known else 0
        for text in {word, *(self._guesses(word) if is_doubted else ())}.difference(known):
            costs[text] = self._guess_cost(word, text) + int(_EXCESS_SHARE * excess)
        ranked = sorted((cost, text) for text, cost in costs.items())[:_SPELLINGS_KEPT]
        return [
            self._spelling(word, text, cost, text in known)
            for cost, text in ranked
            if cost <= ranked[0][0] + _BEAM
        ]

    def _spelling(self, word: str, text: str, cost: int, is_known: bool) -> Spelling:
        letters = frozenset(lower(new) for old, new in zip(word, text, strict=True) if new != old)
        return Spelling(cost, text, fold(text), letters, is_known)

    def _known_costs(self, word: str) -> dict[str, int]:
        costs: dict[str, int] = {}
        for cost, _, parse in self._speller.search(word).with_letters_restored():
            if len(parse.word) != len(word):
                continue
            text = "".join(
                full if (full := self._fuller.get(typed)) and lower(full) == meant else typed
                for typed, meant in zip(word, lower(parse.word), strict=True)
            )
            if PROPER in parse.tags:
                cost += _NAME_IN_LOWER_CASE_COST if word[0].islower() else 0
            elif word[0].isupper():
                cost += _WORD_AS_NAME_COST
            costs[text] = min(cost, costs.get(text, cost))
        return costs

    def _guesses(self, word: str) -> list[str]:
        """The spellings whose letters are likeliest."""
        letter_cost = self._model.letters.letter_cost
        beam = [(0, "", "")]
        # An acronym, or a name with another language's letters, has lost none before its ending.
        head = APOSTROPHE.split(word)[0]
        is_acronym = head[:2].isupper() and len(head) <= _LONGEST_ACRONYM
        is_foreign = head.isalpha() and not all(self._speller.slips.keys(head))
        for at, typed in enumerate(word):
            fuller = (
                None if (is_acronym or is_foreign) and at < len(head) else self._fuller.get(typed)
            )
            letters = [(one, fold(one)[0]) for one in (typed, fuller) if one]
            beam = [
                (cost + letter_cost(folded + small, at), text + letter, folded + small)
                for cost, text, folded in beam
                for letter, small in letters
            ]
            if len(beam) > _GUESSES_KEPT:
                beam = sorted(beam)[:_GUESSES_KEPT]
        return [text for _, text, _ in beam]

    def _guess_cost(self, word: str, text: str) -> int:
        model, folded = self._model, fold(text)
        cost = min(model.letters.letters_cost(folded), model.cost(folded)) + _COUNTED_GUESS_COST
        head = APOSTROPHE.split(text)[0]
        if head.isascii():
            # A foreign word keeps its letters, but its ending is Turkish: Jackson'ın.
            ending = range(len(head) + 1, len(folded))
            foreign = sum(model.letters.letter_cost(folded, at) for at in ending)
            foreign += _FOREIGN_NAME_COST if word[0].isupper() else _FOREIGN_WORD_COST
            cost = min(cost, foreign + model.cost_abroad(head))
        if not word[0].isalpha() and has_parse(self._analyzer, text):
            return cost - _PARSED_CREDIT
        return cost


_Trail = tuple[str, "_Trail"] | None


def _as_typed(word: str) -> Spelling:
    return Spelling(0, word, fold(word), frozenset(), True)


def _in_place(token: str, word: str, new: str) -> str:
    """A token with the changes that turn its clean form `word` into `new`, at the same length."""
    if token == word:
        return new
    places = [at for at, one in enumerate(token) if unicodedata.category(one) not in ("Mn", "Cf")]
    if len(places) != len(word):
        return token
    letters = list(token)
    for at, old, letter in zip(places, word, new, strict=True):
        letters[at] = token[at] if letter == old else letter
    return "".join(letters)
