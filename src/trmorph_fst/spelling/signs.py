"""Why a word calls for a look at its sentence. Most words have no sign, and are passed quickly."""

import re

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.base.cache import WordCache
from trmorph_fst.base.letters import APOSTROPHE, clean, fold
from trmorph_fst.spelling.clitics import Clitics
from trmorph_fst.spelling.languages import foreignness
from trmorph_fst.spelling.readings import WORDS_KEPT
from trmorph_fst.spelling.speller import Speller
from trmorph_fst.storage.model import NAT
from trmorph_fst.storage.table import MAX_WORD_LENGTH

WRONG = 1
CLITIC = 2  # de
ENDS_LIKE_CLITIC = 4  # bende
FIRST_PART = 8  # hiç, of hiçbir
OFTEN_STRIPPED = 16  # sekilde
SUFFIX = 32  # deki

# What a word's being Turkish costs more, when it must have lost its Turkish letters for that.
_STRIPPED_COST = 3 * NAT


class Signs:
    def __init__(self, analyzer: Analyzer, speller: Speller, clitics: Clitics) -> None:
        self._analyzer, self._speller, self._clitics = analyzer, speller, clitics
        self._model, self._orthography = speller.model, speller.orthography
        # Most words are clean and folded as they stand.
        self._is_plain = re.compile(
            f"[a-z{re.escape(''.join(self._orthography.letters))}]+"
        ).fullmatch
        self.of = WordCache(self._find, WORDS_KEPT).__getitem__
        self.foreignness = WordCache(self._find_foreignness, WORDS_KEPT).__getitem__

    def is_right(self, word: str) -> bool:
        return not self.of(word) & WRONG

    def _find(self, token: str) -> int:
        word = folded = token
        if not self._is_plain(token):
            word = clean(token)
            if not (word.isalpha() or _has_letters_of_its_own(word)):
                return 0
            folded = fold(word)
            if self._is_unknown_name(word):
                return WRONG
        clitics, signs = self._clitics, 0 if self._speller.is_right(word) else WRONG
        if clitics.may_be_joined(folded):
            if folded in clitics.forms:
                signs |= CLITIC
            elif signs or not (clitics.is_plainly_one_word(folded) or self._is_users(word)):
                signs |= ENDS_LIKE_CLITIC
        if folded in self._orthography.first_parts:
            signs |= FIRST_PART
        if word in self._orthography.suffixes:
            signs |= SUFFIX
        if self._model.is_often_stripped(folded) and not self._is_users(word):
            signs |= OFTEN_STRIPPED
        return signs

    def _is_unknown_name(self, word: str) -> bool:
        """Zorbakent'te is judged as Zorbakent is. Guessing how the name is said would be slow."""
        if word.isalpha():
            return False
        name, *ending = APOSTROPHE.split(word)
        is_plain = len(ending) == 1 and name.isalpha() and name.istitle() and name[1:].islower()
        return is_plain and not (self._speller.is_listed(word) or self._speller.is_listed(name))

    def _is_users(self, word: str) -> bool:
        return bool(self._analyzer.user and self._analyzer.units.listed.of_user(word))

    def _find_foreignness(self, word: str) -> int:
        cost = self._model.cost(fold(word))
        is_ascii_word = word.isascii() and word[:1].islower() and len(word) <= MAX_WORD_LENGTH
        if is_ascii_word and not self.is_right(word):
            restored = self._speller.search(word).with_letters_restored()
            cost = min([cost, *(one.cost + _STRIPPED_COST for one in restored)])
        return foreignness(self._model, word, cost)


def _has_letters_of_its_own(word: str) -> bool:
    """Whether a token has letters, other than the ending of a sign: $'lık."""
    return any(map(str.isalpha, word)) and any(map(str.isalnum, APOSTROPHE.split(word)[0]))
