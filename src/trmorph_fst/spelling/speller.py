"""Checking and correcting the spelling of one word."""

import re
from collections.abc import Iterable, Iterator
from functools import cached_property

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.analysis.best import within_limit
from trmorph_fst.base.letters import APOSTROPHE, clean, fold, lower, straighten
from trmorph_fst.kernel.parse import Parse, entry_of, has_mark, labels_of, prefix_length
from trmorph_fst.spec.entries import Entry
from trmorph_fst.spec.orthography import Orthography
from trmorph_fst.spec.slips import CliticRows
from trmorph_fst.spec.tags import NONSTANDARD, RARE
from trmorph_fst.spelling.capitals import has_right_capitals
from trmorph_fst.spelling.corrections import (
    MAX_SLIPS,
    NO_CEILING,
    THOROUGH,
    Candidate,
    Corrections,
    Effort,
)
from trmorph_fst.spelling.model import SpellingModel, shipped_model
from trmorph_fst.spelling.slips import Slips
from trmorph_fst.storage.model import NAT
from trmorph_fst.storage.table import MAX_WORD_LENGTH, mark_symbol

# What it costs, besides its letters, to take a word as meant though the lexicon lacks it.
_UNKNOWN_WORD_COST = 3 * NAT
_UNKNOWN_NAME_COST = 0
_FOREIGN_WORD_COST = 5 * NAT
# Two words that cost this much more than one unknown word are nonsense.
_FARTHEST_SPLIT = 3 * NAT
_MAX_HYPHENATED_PARTS = 4
_MAX_CODES = 5
_LONGEST_ENDING = 6

_HYPHEN = re.compile("([-‐‑])")
_REPEATED = re.compile(r"([^\W\d_])\1+")
_DRAWN_OUT = re.compile(r"([^\W\d_])\1{2,}")


class Speller:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer
        self._marks = {analyzer.table.labels.get(mark_symbol(mark)) for mark in (NONSTANDARD, RARE)}
        self.orthography = Orthography(analyzer.table.rows("orthography.tsv"))

    @cached_property
    def model(self) -> SpellingModel:
        return shipped_model()

    @cached_property
    def slips(self) -> Slips:
        return Slips(self._analyzer.table)

    def is_correct(self, word: str) -> bool:
        return self.is_right(clean(word))

    def is_right(self, word: str) -> bool:
        """The same, of a word that is clean."""
        parses = self._parses(word)
        if parses and parses[0].guessed:
            return bool(self.orthography.is_symbol(word)) or not self._is_mistyped_name(word)
        is_rare = False
        for parse in parses:
            is_marked = not self._marks.isdisjoint(labels_of(parse))
            if not (is_marked and has_mark(parse, NONSTANDARD)) and _is_written_right(word, parse):
                if not (is_marked and has_mark(parse, RARE)):
                    return True
                is_rare = True
        if is_rare:
            # A usual misspelling may chance to be a rare word too: yada is yâd with -A.
            return not self.is_known_mistake(word)
        if self.orthography.is_symbol(straighten(word)):
            return True
        parts = _hyphenated_parts(word)[::2]
        return len(parts) > 1 and all(map(self.is_correct, parts))

    def suggest(self, word: str, limit: int = 5) -> list[str]:
        """Best first. A word that is right comes first itself, before its neighbours."""
        if limit < 0:
            raise ValueError("limit cannot be negative")
        word = clean(word)
        texts = [candidate.text for candidate in self.candidates(word)]
        if self.is_correct(word):
            texts = [word, *(text for text in texts if fold(text) != fold(word))]
        return texts[:limit]

    def cost_as_unknown(self, word: str) -> int:
        """The cost of a word that is meant as it stands: a name, or one that the lexicon lacks."""
        letters = self.model.letters.letters_cost(fold(word))
        own = letters + (_UNKNOWN_NAME_COST if word[0].isupper() else _UNKNOWN_WORD_COST)
        return min(own, self.cost_as_foreign(word))

    def cost_as_foreign(self, word: str) -> int:
        """The cost of a word of another language in Turkish text, with any ending that it has."""
        head, _, ending = straighten(word).lower().partition("'")
        cost = self.model.cost_abroad(head)
        return cost + (0 if word[0].isupper() else _FOREIGN_WORD_COST) + NAT * len(ending)

    def is_known_mistake(self, word: str) -> bool:
        """Whether the lexicon or the grammar knows a wrong word as a usual misspelling."""
        if len(word) > MAX_WORD_LENGTH:
            return False
        units = self._analyzer.units
        if any(has_mark(parse, NONSTANDARD) for parse in within_limit(units.listed.parses, word)):
            return True
        return fold(word).startswith(self._phrase_starts) and any(
            entry_of(parse) in self.slips.phrases for parse in within_limit(units.tolerated, word)
        )

    @cached_property
    def _phrase_starts(self) -> tuple[str, ...]:
        return tuple({fold(first + second[0]) for first, second, *_ in self.slips.phrases.values()})

    def is_ending(self, word: str) -> bool:
        """Whether a word could follow the apostrophe of a name."""
        if len(word) > _LONGEST_ENDING or not word.islower():
            return False
        return any(self.is_listed(f"{name}'{word}") for name in self.orthography.sample_names)

    def is_listed(self, word: str) -> bool:
        """Whether a word is a form of an entry, the user's or the lexicon's."""
        listed = self._analyzer.units.listed
        return len(word) <= MAX_WORD_LENGTH and bool(within_limit(listed.parses, word))

    def with_suffix(self, word: str) -> list[str]:
        """The word with each of the sample suffixes that it takes. These show its harmony."""
        return list(
            filter(self.is_listed, (word + one for one in self.orthography.sample_suffixes))
        )

    def is_clitic(self, word: str) -> bool:
        """Whether a word is a clitic before all else, which müdür is not."""
        return any(map(self.slips.clitic_rows, self._parses(word)[:1]))

    def clitic_after(self, host: str, forms: Iterable[str]) -> str:
        """Of some forms of a clitic, the first that suits the word before it best."""

        def cost(form: str) -> int:
            rows = self._clitic_rows[form]
            return self.slips.joining(host, rows) if rows else NO_CEILING

        return min(dict.fromkeys(forms), key=cost)

    @cached_property
    def _clitic_rows(self) -> dict[str, CliticRows]:
        return {
            form: max(map(self.slips.clitic_rows, self._parses(form)), key=len, default=[])
            for form in self.orthography.clitics
        }

    def _parses(self, word: str) -> list[Parse]:
        return within_limit(self._analyzer.lookup.analyze, word)

    def _is_mistyped_name(self, word: str) -> bool:
        """A name is not wrong for being unknown, only for being a slip from a much likelier one."""
        if self._codes and self.search(word).ranked():
            return True
        corrections = self.search(word, self.cost_as_unknown(word))
        corrections.add_words(1)
        # The ending proves nothing: it follows how a foreign name is said, which is not known.
        same_name = APOSTROPHE.split(fold(word))[0] + "'"
        return any(not fold(best.text).startswith(same_name) for best in corrections.ranked()[:1])

    def search(
        self, word: str, ceiling: int = NO_CEILING, effort: Effort = THOROUGH
    ) -> Corrections:
        """A search that has tried the user's entries that the machines cannot spell."""
        corrections = Corrections(self._analyzer, self.slips, self.model, word, ceiling, effort)
        for entry, end, slips in self._code_starts(word):
            corrections.add_endings(self._analyzer.open_roots.pronounced(entry), end, slips)
        return corrections

    def candidates(
        self, word: str, ceiling: int = NO_CEILING, effort: Effort = THOROUGH
    ) -> list[Candidate]:
        """What a clean word may stand for, best first, at no more than some cost."""
        if len(word) > MAX_WORD_LENGTH or not any(map(str.isalpha, word)):
            return []
        corrections = self.search(_DRAWN_OUT.sub(r"\1\1", word), ceiling, effort)
        found = []
        # A word with a figure in it is no slip for one of letters alone.
        if not word.isalpha():
            corrections.add_figures()
            found = corrections.ranked() or self._with_one_part_corrected(word, effort)
        if not found:
            _add_all(corrections, lower(word))
            found = corrections.ranked()
        # What would be reported again is no correction: yada.
        found = [one for one in found if not self._is_rare_mistake(one)]
        if word.isalpha() and any(" " in one.text for one in found):
            most = self.cost_as_unknown(word) + _FARTHEST_SPLIT
            found = [one for one in found if " " not in one.text or one.cost <= most]
        if apostrophe := APOSTROPHE.search(word):
            return [one._replace(text=one.text.replace("'", apostrophe[0])) for one in found]
        return found

    def _is_rare_mistake(self, candidate: Candidate) -> bool:
        return has_mark(candidate.parse, RARE) and not self.is_correct(candidate.text.split()[0])

    def _with_one_part_corrected(self, word: str, effort: Effort) -> list[Candidate]:
        """Hint-Avrupa for Hint-Avrpa: the machine knows the parts, but not the whole."""
        parts = _hyphenated_parts(word)
        if len(parts) == 1:
            return []
        wrong = [at for at in range(0, len(parts), 2) if not self.is_correct(parts[at])]
        if len(wrong) != 1:
            return []
        before, after = "".join(parts[: wrong[0]]), "".join(parts[wrong[0] + 1 :])
        found = self.candidates(parts[wrong[0]], effort=effort)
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


def _is_written_right(word: str, parse: Parse) -> bool:
    if not prefix_length(parse):
        return has_right_capitals(word, parse)
    # The machine did not read the start: a shape, a user's entry, or parts before a hyphen.
    head = word[: prefix_length(parse)]
    if _HYPHEN.fullmatch(head[-1]) and len(word) > len(head):
        return False
    return head == entry_of(parse) or has_right_capitals(word, parse)


def _add_all(corrections: Corrections, small: str) -> None:
    """The cheap searches go first, to lower the ceiling for the dear ones."""
    if _DRAWN_OUT.search(small):
        for text in dict.fromkeys(one.sub(r"\1", small) for one in (_REPEATED, _DRAWN_OUT)):
            corrections.add_text(text, 0, MAX_SLIPS)
            corrections.add_rewrites(text)
    corrections.add_words(1)
    if corrections.lacks_only_letters():
        return
    corrections.add_splits(1)
    corrections.add_rewrites(small)
    if not corrections.has_enough():
        corrections.add_vowels()
        corrections.add_words(MAX_SLIPS)
        corrections.add_splits(MAX_SLIPS)


def _shortened(text: str) -> list[str]:
    return [text, *(text[:at] + text[at + 1 :] for at in range(len(text)))]


def _hyphenated_parts(word: str) -> list[str]:
    """The parts with the hyphens between them; the word alone unless it is a few whole parts."""
    parts = _HYPHEN.split(word)
    return parts if all(parts) and len(parts) < 2 * _MAX_HYPHENATED_PARTS else [word]
