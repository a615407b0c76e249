"""The loop over a text that cuts out its words and looks up their terms."""

from __future__ import annotations

from array import array
from collections.abc import Callable

from trmorph_fst.base.characters import APOSTROPHES, CAPITALS, CLOSING_MARKS, SMALL
from trmorph_fst.kernel.memo import Memo
from trmorph_fst.kernel.packing import *
from trmorph_fst.kernel.readings import Reading
from trmorph_fst.kernel.terms import WordTerms

# What a character is to the scanner. Those from OTHER_LETTER on make up words.
GAP = 0
APOSTROPHE = 1
DECIMAL_MARK = 2
OTHER_LETTER = 3
DIGIT = 4
SMALL_LETTER = 5
CAPITAL = 6
# The table of characters ends after the Latin letters.
TABLED = 0x250
# Up to this length, what stands before an apostrophe may be only part of a word: Kur'an.
LONGEST_PREFIX = 3
WORDS_AHEAD = 16
BEFORE_APOSTROPHE = "".join(CLOSING_MARKS) + '".!$€₺+'


def _untabled_kind(character: str) -> int:
    if character in APOSTROPHES:
        return APOSTROPHE
    return OTHER_LETTER if character.isalnum() else GAP


def _tabled_kinds() -> bytes:
    kinds = bytearray([_untabled_kind(chr(code)) for code in range(TABLED)])
    # A plain I may be the capital of either ı or i.
    plain = {".,": DECIMAL_MARK, "0123456789": DIGIT, CAPITALS.replace("I", ""): CAPITAL}
    for characters, kind in [*plain.items(), (SMALL, SMALL_LETTER)]:
        for character in characters:
            kinds[ord(character)] = kind
    return bytes(kinds)


def _tabled_small_letters() -> array[int]:
    codes = array("H", range(TABLED))
    for capital, small in zip(CAPITALS, SMALL, strict=True):
        codes[ord(capital)] = ord(capital if capital == "I" else small)
    return codes


KINDS = _tabled_kinds()
SMALL_LETTERS = _tabled_small_letters()


def places_of(text: str, wanted: bytes) -> list[int]:
    """Where the characters stand that are not 0 in `wanted`. A pattern takes ten times as long."""
    places = []
    known = len(wanted)
    flags = wanted
    for at in range(len(text)):
        code = ord(text[at])
        if code < known and flags[code]:
            places.append(at)
    return places


class Stretch:
    """Some words in a row, whose slots in the memo the CPU can fetch all at once."""

    def __init__(self) -> None:
        self.count = 0
        self.starts = zeros(WORDS_AHEAD)
        self.ends = zeros(WORDS_AHEAD)
        # Where the part that decides the term ends: as a rule, at the apostrophe.
        self.stem_ends = zeros(WORDS_AHEAD)
        self.keys = zeros(WORDS_AHEAD)


class Scanner:
    def __init__(
        self,
        words: WordTerms,
        stop_words: frozenset[str | Reading],
        unusual: Callable[[str], tuple[str, ...]],
        is_default: bool,
    ) -> None:
        """`unusual` gives the terms of a word with more in it than plain Turkish letters.

        It is asked about every word unless `is_default`.
        """
        self.kinds = KINDS
        self.words = words
        self.stop_words = stop_words
        self.unusual = unusual
        self.is_default = is_default
        # A word's one term, or else a tuple of its terms.
        self.known = Memo(SMALL_LETTERS)

    def scan(self, text: str, offsets: list[int] | None) -> list[str]:
        """The terms of a clean text. `offsets` gets the start and the end of each one's word."""
        terms: list[str] = []
        words = Stretch()
        at = 0
        while at < len(text):
            at = self._cut(text, at, words)
            for index in range(words.count):
                start, end, key = words.starts[index], words.stem_ends[index], words.keys[index]
                found = self.known.get(key, text, start, end)
                if found is None:
                    word = text[start:end]
                    found = self._of_word(word) if self.is_default else self.unusual(word)
                    self.known.put(key, word, found)
                for place in range(1 if type(found) is str else len(found)):
                    terms.append(found if type(found) is str else found[place])
                    if offsets is not None:
                        offsets.append(start)
                        offsets.append(words.ends[index])
        return terms

    def _cut(self, text: str, at: int, words: Stretch) -> int:
        """Fill `words` from here on, and return where that stopped."""
        size = len(text)
        words.count = 0
        while at < size and words.count < WORDS_AHEAD:
            if self._kind(text[at]) < OTHER_LETTER:
                at += 1
                continue
            start = at
            head = at = self._head_end(text, start)
            is_cut = self._has_distant_ending(text, at)
            at += is_cut
            while at + 1 < size and self._kind(text[at]) == APOSTROPHE:
                if self._kind(text[at + 1]) < OTHER_LETTER:
                    break
                at = self._letters_end(text, at + 1)
            if self.is_default and at > head:
                is_cut |= head - start > LONGEST_PREFIX or self._kind(text[start]) == DIGIT
            end = head if is_cut else at
            words.starts[words.count] = start
            words.stem_ends[words.count] = end
            words.ends[words.count] = at
            words.keys[words.count] = self.known.expect(text, start, end)
            words.count += 1
        return at

    def _kind(self, character: str) -> int:
        code = ord(character)
        return self.kinds[code] if code < TABLED else _untabled_kind(character)

    def _has_distant_ending(self, text: str, at: int) -> bool:
        """Whether a mark stands between a word and its apostrophe: A.Ş.'nin, "Nutuk"'u."""
        return (
            at + 2 < len(text)
            and text[at] != " "
            and self._kind(text[at + 1]) == APOSTROPHE
            and self._kind(text[at + 2]) == SMALL_LETTER
            and text[at] in BEFORE_APOSTROPHE
        )

    def _letters_end(self, text: str, at: int) -> int:
        size = len(text)
        while at < size and self._kind(text[at]) >= OTHER_LETTER:
            at += 1
        return at

    def _head_end(self, text: str, start: int) -> int:
        """The end of a number with points or commas in it, or else of the letters and digits."""
        size = len(text)
        at = end = start
        while at < size and self._kind(text[at]) == DIGIT:
            at += 1
            if end > start:
                end = at
            is_marked = at + 1 < size and self._kind(text[at]) == DECIMAL_MARK
            if is_marked and self._kind(text[at + 1]) == DIGIT:
                at += 1
                end = at
        return end if end > start else self._letters_end(text, start)

    def _of_word(self, word: str) -> str | tuple[str, ...]:
        letters = capitals = digits = 0
        for character in word:
            kind = self._kind(character)
            letters += kind >= SMALL_LETTER
            capitals += kind == CAPITAL
            digits += kind == DIGIT or kind == DECIMAL_MARK
        if digits == len(word):
            return () if word in self.stop_words else word
        if letters < len(word):
            return self.unusual(word)
        if capitals > 0:
            word = word.replace("İ", "i").lower()
        if word in self.stop_words:
            return ()
        reading = self.words.term(word)
        return () if reading in self.stop_words else reading[0]
