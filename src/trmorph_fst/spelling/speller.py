"""Checking and correcting the spelling of one word."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cached_property

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.base.letters import APOSTROPHE, clean, fold, lower, upper
from trmorph_fst.errors import LimitError
from trmorph_fst.kernel.parse import Parse, entry_of, has_mark, prefix_length
from trmorph_fst.spec.entries import Entry
from trmorph_fst.spec.tags import NONSTANDARD
from trmorph_fst.spelling.capitals import has_right_capitals
from trmorph_fst.spelling.corrections import MAX_SLIPS, Candidate, Corrections
from trmorph_fst.spelling.slips import Slips
from trmorph_fst.storage.model import NAT
from trmorph_fst.storage.table import MAX_WORD_LENGTH

# What it costs to take a word as meant though the lexicon lacks it: a start, and so much a letter.
_UNKNOWN_WORD_COST = 12 * NAT
_UNKNOWN_NAME_COST = 9 * NAT
_UNKNOWN_LETTER_COST = 5 * NAT // 4
# A correction is sure when it is this far ahead of the next, and of leaving the word alone.
_SURE_LEAD = 4 * NAT
_SHORT_WORD = 3
_MAX_HYPHENATED_PARTS = 4
_MAX_CODES = 5

_HYPHEN = re.compile("([-‐‑])")
_DRAWN_OUT = re.compile(r"([^\W\d_])\1{2,}")


class Speller:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer

    @cached_property
    def _slips(self) -> Slips:
        return Slips(self._analyzer.table)

    def is_correct(self, word: str) -> bool:
        word = clean(word)
        try:
            parses = self._analyzer.lookup.analyze(word)
        except LimitError:
            return False
        if parses and parses[0].guessed:
            return not self._is_mistyped_name(word)
        if any(self._is_written_right(word, parse) for parse in parses):
            return True
        parts = _hyphenated_parts(word)[::2]
        return len(parts) > 1 and all(map(self.is_correct, parts))

    def suggest(self, word: str, limit: int = 5) -> list[str]:
        """Best first. A word that is right comes first itself, before its neighbours."""
        if limit < 0:
            raise ValueError("limit cannot be negative")
        word = clean(word)
        texts = [candidate.text for candidate in self._candidates(word)]
        if self.is_correct(word):
            texts = [word, *(text for text in texts if fold(text) != fold(word))]
        return texts[:limit]

    def correct(self, word: str, limit: int = 5) -> tuple[list[str], bool]:
        """The suggestions for a wrong word, and whether the first is safe to take unseen."""
        word = clean(word)
        candidates = self._candidates(word)
        texts = [candidate.text for candidate in candidates[:limit]]
        if not candidates or _may_be_meant(word, candidates[0].text):
            return texts, False
        rival = min([_cost_as_unknown(word), *(other.cost for other in candidates[1:2])])
        return texts, candidates[0].cost + _SURE_LEAD <= rival

    def _is_written_right(self, word: str, parse: Parse) -> bool:
        if has_mark(parse, NONSTANDARD):
            return False
        if not prefix_length(parse):
            return has_right_capitals(word, parse)
        # The machine did not read the start: a shape, a user's entry, or parts before a hyphen.
        head = word[: prefix_length(parse)]
        if _HYPHEN.fullmatch(head[-1]) and len(word) > len(head):
            return False
        return head == entry_of(parse) or has_right_capitals(word, parse)

    def _is_mistyped_name(self, word: str) -> bool:
        """A name is not wrong for being unknown, only for being a slip from a much likelier one."""
        corrections = self._start(word)
        if corrections.ranked():
            return True
        corrections.add_words(1)
        # The ending proves nothing: it follows how a foreign name is said, which is not known.
        same_name = APOSTROPHE.split(fold(word))[0] + "'"
        return any(
            best.cost < _cost_as_unknown(word) and not fold(best.text).startswith(same_name)
            for best in corrections.ranked()[:1]
        )

    def _start(self, word: str) -> Corrections:
        """A search that has tried the user's entries that the machines cannot spell."""
        corrections = Corrections(self._analyzer, self._slips, word)
        for entry, end, slips in self._code_starts(word):
            corrections.add_endings(self._analyzer.open_roots.pronounced(entry), end, slips)
        return corrections

    def _candidates(self, word: str) -> list[Candidate]:
        if len(word) > MAX_WORD_LENGTH or not any(map(str.isalpha, word)):
            return []
        corrections = self._start(_DRAWN_OUT.sub(r"\1\1", word))
        corrections.add_figures()
        # A word with a figure in it is no slip for one of letters alone.
        candidates = corrections.ranked() if not word.isalpha() else []
        candidates = candidates or self._with_one_part_corrected(word)
        if not candidates:
            # The cheap search goes first, to lower the ceiling for the dear ones.
            corrections.add_splits(1)
            corrections.add_words(MAX_SLIPS)
            corrections.add_splits(MAX_SLIPS)
            candidates = corrections.ranked()
        if apostrophe := APOSTROPHE.search(word):
            return [one._replace(text=one.text.replace("'", apostrophe[0])) for one in candidates]
        return candidates

    def _with_one_part_corrected(self, word: str) -> list[Candidate]:
        """Hint-Avrupa for Hint-Avrpa: the machine knows the parts, but not the whole."""
        parts = _hyphenated_parts(word)
        wrong = [at for at in range(0, len(parts), 2) if not self.is_correct(parts[at])]
        if len(parts) == 1 or len(wrong) != 1:
            return []
        before, after = "".join(parts[: wrong[0]]), "".join(parts[wrong[0] + 1 :])
        found = self._candidates(parts[wrong[0]])
        return [one._replace(text=before + one.text + after) for one in found]

    def _code_starts(self, word: str) -> Iterator[tuple[Entry, int, int]]:
        """The entries like COVID-19 that the word starts with, up to where, and the slips in it."""
        if not self._codes:
            return
        for end in range(1, len(word) + 1):
            head = fold(word[:end])
            near = (entry for key in _shortened(head) for entry in self._codes.get(key, ()))
            for entry in list(dict.fromkeys(near))[:_MAX_CODES]:
                yield entry, end, int(fold(entry.text) != head)

    @cached_property
    def _codes(self) -> dict[str, list[Entry]]:
        """Two texts a slip apart are the same once one character is dropped from either or both."""
        index: dict[str, list[Entry]] = {}
        user = self._analyzer.user
        for text, entries in user.outside_alphabet.items() if user else ():
            for key in _shortened(text):
                index.setdefault(key, []).extend(entries)
        return index


def _shortened(text: str) -> list[str]:
    return [text, *(text[:at] + text[at + 1 :] for at in range(len(text)))]


def _hyphenated_parts(word: str) -> list[str]:
    """The parts with the hyphens between them; the word alone unless it is a few whole parts."""
    parts = _HYPHEN.split(word)
    return parts if all(parts) and len(parts) < 2 * _MAX_HYPHENATED_PARTS else [word]


def _cost_as_unknown(word: str) -> int:
    start = _UNKNOWN_NAME_COST if word[0].isupper() else _UNKNOWN_WORD_COST
    return start + _UNKNOWN_LETTER_COST * len(word)


def _may_be_meant(word: str, correction: str) -> bool:
    """Whether a word looks like a brand, a foreign word or a symbol: WhatsApp, online, by."""
    head = APOSTROPHE.split(word)[0]
    has_inner_capital = not head.isupper() and any(map(str.isupper, head[1:]))
    differs_in_case = lower(word) == lower(correction)
    is_short = len(word) <= _SHORT_WORD and _bare(word) != _bare(correction)
    return has_inner_capital or differs_in_case or is_short


def _bare(word: str) -> bytes:
    return unicodedata.normalize("NFD", upper(word)).encode("ascii", "ignore")
