"""The search term of a word in small letters, whether the lexicon knows it or not."""

from __future__ import annotations

from collections.abc import Callable

from trmorph_fst.base.characters import CAPITALS, SMALL, VOWELS
from trmorph_fst.base.letters import fold
from trmorph_fst.kernel.readings import NOUN_WORD, VERB_WORD, Reading, Readings
from trmorph_fst.storage.table import MAX_WORD_LENGTH

# An unknown word is cut no further than this: shorter stems are too often other words.
SHORTEST_STEM = 4
STEMS_KEPT = 50_000


class WordTerms:
    def __init__(
        self,
        readings: Readings,
        endings: dict[str, list[tuple[str, str]]],
        plain_letters: dict[int, str],
        of_user: Callable[[str, bool], Reading | None] | None,
    ) -> None:
        """`endings` has, by their last letter, each ending and the letters that it may follow.

        `plain_letters` translates to ASCII. `of_user` is `Readings.of` for the user's own words.
        """
        self.readings = readings
        self.endings = endings
        self.plain_letters = plain_letters
        self.of_user = of_user
        self.stems: dict[str, str] = {}

    def term(self, word: str) -> Reading:
        """A word counts as it stands, or else as loosely typed, or else as unknown."""
        reading = self._read(word, False)
        if reading is not None:
            return self._settled(word, reading, True)
        plain = word if word.isascii() else word.translate(self.plain_letters)
        reading = self._read(word, True)
        if reading is None and len(word) > 1 and plain != word:
            reading = self._read(plain, True)
        if reading is not None:
            return self._settled(word, reading, False)
        if len(plain) != len(word) or len(word) > MAX_WORD_LENGTH:
            word = plain
        return self._of_unknown(word, plain)

    def _read(self, word: str, loose: bool) -> Reading | None:
        reading = None if self.of_user is None else self.of_user(word, loose)
        return reading or self.readings.of(word, loose)

    def _settled(self, word: str, reading: Reading, is_strict: bool) -> Reading:
        """A form has the term of its stem, so that the two meet whatever that is."""
        stem, kind = reading
        if is_strict and stem == word:
            self._remember(stem, stem)
            return reading
        # A verb's stem is seldom a word by itself, and may look like another: dolan, dol-an.
        if kind == VERB_WORD:
            return _folded(stem), kind
        term = self.stems.get(stem)
        if term is None:
            term = self._of_stem(stem, word, reading if is_strict else None)
            self._remember(stem, term)
        # The kind is the form's own: benler is a noun, though ben is likelier a pronoun.
        return term, kind

    def _remember(self, stem: str, term: str) -> None:
        if len(self.stems) >= STEMS_KEPT:
            self.stems.clear()
        self.stems[stem] = term

    def _of_stem(self, stem: str, word: str, reading: Reading | None) -> str:
        """The term of a stem by itself. `reading` is that of `word`, if it is as it stands."""
        small = _folded(stem)
        own = reading if small == word and reading is not None else self._read(small, False)
        if own is None or len(own[0]) > len(small):
            return small
        if len(own[0]) < len(small):
            # The stem of üzerinde is no word by itself, and only looks like üz-er.
            return self._settled(small, own, True)[0] if self.readings.is_stem(small) else small
        # In a name with no Turkish letter, I is most often the capital of i: Intel, COVID.
        stem = own[0]
        return stem.lower() if stem.isascii() and stem.isalpha() else _folded(stem)

    def _of_unknown(self, word: str, plain: str) -> Reading:
        """Cut ending after ending. A known noun may come to light: saatlar, misspelt."""
        size = len(plain)
        while SHORTEST_STEM < size <= MAX_WORD_LENGTH:
            shorter = self._without_ending(plain, size)
            if shorter == size:
                break
            size = shorter
            reading = self._read(plain[:size], True)
            if reading is not None and reading[1] == NOUN_WORD:
                return self.term(word[:size])[0], NOUN_WORD
        if size == len(plain) or word[size - 1] == plain[size - 1] or plain[size] not in VOWELS:
            return plain[:size], NOUN_WORD
        return self.readings.harden(word[:size]).translate(self.plain_letters), NOUN_WORD

    def _without_ending(self, plain: str, size: int) -> int:
        for ending, follows in self.endings.get(plain[size - 1], ()):
            rest = size - len(ending)
            if rest < SHORTEST_STEM or not plain.startswith(ending, rest):
                continue
            if len(follows) == 0 or plain[rest - 1] in follows:
                return rest
        return size


def _folded(stem: str) -> str:
    """An entry in small letters, without circumflexes or apostrophes: Kur'an, kâğıt."""
    capitals = 0
    for letter in stem:
        if "a" <= letter <= "z" or letter in SMALL:
            continue
        if letter not in CAPITALS or letter == "I":
            return fold(stem).replace("'", "")
        capitals += 1
    return stem.replace("İ", "i").lower() if capitals else stem
