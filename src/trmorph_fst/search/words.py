"""The term of one word as it was typed: with capitals, an apostrophe, accents or figures."""

import re
import unicodedata
from functools import partial
from itertools import product
from string import ascii_lowercase

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.analysis.best import within_limit
from trmorph_fst.base import letters
from trmorph_fst.base.cache import WordCache
from trmorph_fst.base.characters import VOWELS
from trmorph_fst.kernel.parse import Parse, entry_of
from trmorph_fst.kernel.readings import (
    NO_STEM,
    NOUN_WORD,
    OTHER_WORD,
    VERB_WORD,
    Reading,
    Readings,
)
from trmorph_fst.kernel.scan import LONGEST_PREFIX
from trmorph_fst.kernel.terms import WordTerms
from trmorph_fst.spec.entries import Entry
from trmorph_fst.spec.notation import tags_of
from trmorph_fst.spec.search import SearchSets, read_search_sets
from trmorph_fst.spec.tags import ABBREVIATION, FOREIGN, NOUN, VERB
from trmorph_fst.storage.model import NAT
from trmorph_fst.storage.table import DERIVATION, ROOT_TAG, symbol_kind

# How much less likely than a shorter reading a noun may be and still win: abiye does, beside abi-ye
# (to the brother), and evin (kernel) does not, beside ev-in (of the house).
_NOUN_MARGIN = 5 * NAT // 2
_NAME_MARGIN = 7 * NAT // 2
# The noun gelir (income) wins over the verb, and çıktı (output) does not.
_VERB_MARGIN = 3 * NAT // 2
# How much likelier a word must be with i to win over the proper reading of I, which is ı.
_DOTTED_MARGIN = 4 * NAT
_MOST_PLAIN_CAPITALS = 7
_TAILS_KEPT = 4096
_KINDS = {NOUN: NOUN_WORD, VERB: VERB_WORD}
_LATIN = (*range(0xC0, 0x250), *range(0x1E00, 0x1F00))
_FIGURE_AND_LETTERS = re.compile(r"([0-9]+)([^\W\d_]{2,})")


def _plain_letters() -> dict[int, str]:
    """Each small Latin letter that has an accent, and the letter without it."""
    bases = {code: unicodedata.normalize("NFD", chr(code))[0] for code in _LATIN}
    plain = {code: base for code, base in bases.items() if base in ascii_lowercase}
    # These have no accent that Unicode could take off.
    return plain | dict(
        zip(map(ord, "ıłøđßæœ"), ["i", "l", "o", "d", "ss", "ae", "oe"], strict=True)
    )


PLAIN_LETTERS = _plain_letters()


class Words:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer
        table = analyzer.table
        sets = read_search_sets(table.rows("search.tsv"))
        self._readings = Readings(
            analyzer.lookup,
            bytes(_stem_kind(symbol, sets) for symbol in table.names),
            (_NOUN_MARGIN, _NAME_MARGIN, _VERB_MARGIN),
            {pair[0]: pair[1] for pair in sets.softened},
            table.lemmas,
            dict(pair.partition("=")[::2] for pair in sets.spellings),
            self._stem,
        )
        self._ends_names = WordCache(self._may_end_name, _TAILS_KEPT)
        of_user = self._of_user if analyzer.user else None
        self.plain = WordTerms(self._readings, _endings(sets), PLAIN_LETTERS, of_user)

    def head(self, word: str) -> str:
        """A word without the ending after its apostrophe. Kur'an and O'Neill have none."""
        head, *tails = letters.APOSTROPHE.split(word, 2)
        if not tails or len(head) > LONGEST_PREFIX or head[0].isdigit():
            return head
        tail = letters.lower(tails[0].replace("I", "i"))
        if self._ends_names[tail]:
            return head
        loosely = partial(self._analyzer.units.listed.parses, tolerant=True)
        parses = within_limit(loosely, f"{head}'{tail}")
        is_ending = parses and not any("'" in entry_of(parse) for parse in parses)
        return head if is_ending else head + tails[0]

    def _may_end_name(self, tail: str) -> bool:
        name = Entry("", ABBREVIATION, (FOREIGN,), "")
        after_name = partial(self._analyzer.open_roots.attach, entry=name, tolerant=True)
        return bool(within_limit(after_name, f"'{tail}"))

    def small(self, word: str) -> str:
        """A word in small letters. Much software, and many keyboards, write I for İ as well."""
        if "I" not in word:
            return letters.fold(word)
        first, *rest = map(letters.fold, word.split("I"))
        proper = "ı".join([first, *rest])
        choices = "ıi" if len(rest) <= _MOST_PLAIN_CAPITALS and "i" not in proper else "ı"
        scores = {}
        for vowels in product(choices, repeat=len(rest)):
            spelling = first + "".join(map(str.__add__, vowels, rest))
            if (score := self._readings.score(spelling)) is not None:
                scores[spelling] = score - _DOTTED_MARGIN * (spelling != proper)
        # A loose reading takes i for either letter.
        return max(scores, key=scores.__getitem__) if scores else "i".join([first, *rest])

    def term(self, word: str) -> Reading:
        """The term of a word in small letters."""
        figure = _FIGURE_AND_LETTERS.fullmatch(word)
        if figure and self._analyzer.lookup.lemma(word) == figure[1]:
            return figure[1], OTHER_WORD
        return self.plain.term(word)

    def is_known(self, word: str) -> bool:
        """Whether a word in small letters has a reading, as it stands or as loosely typed."""
        return bool(self._readings.of(word, True) or self._of_user(word, True))

    def _stem(self, parse: Parse, morphemes: int) -> str:
        runtime = self._analyzer.runtime
        kept = list(runtime.fields.chain(parse).morphemes[:morphemes])
        return runtime.generator.stem(parse, kept, tags_of(kept[-1])[0]) or parse.lemma

    def _of_user(self, word: str, loose: bool) -> Reading | None:
        """The user's entry, unless the lexicon reads the word with a longer stem."""
        own = self._analyzer.scorer.rank(self._analyzer.units.listed.of_user(word, loose))
        if not own:
            return None
        parse = next((p for p in own if letters.fold(entry_of(p)) == word), own[0])
        listed = self._readings.of(word, loose)
        if listed and len(listed[0]) > len(parse.stem):
            return None
        return letters.fold(parse.stem), _KINDS.get(parse.tags[0], OTHER_WORD)


def _stem_kind(symbol: str, sets: SearchSets) -> int:
    kind = symbol_kind(symbol)
    if kind == ROOT_TAG or (kind == DERIVATION and tags_of(symbol)[-1] in sets.kept_derivations):
        return _KINDS.get(tags_of(symbol)[0], OTHER_WORD)
    return NO_STEM


def _endings(sets: SearchSets) -> dict[str, list[tuple[str, str]]]:
    """By their last letter and longest first, each with the letters that it follows, if not all."""
    vowels = "".join(letter for letter in ascii_lowercase if letter in VOWELS)
    consonants = "".join(letter for letter in ascii_lowercase if letter not in VOWELS)
    follows = (
        dict.fromkeys(sets.endings, "")
        | dict.fromkeys(sets.endings_after_vowels, vowels)
        | dict.fromkeys(sets.endings_after_consonants, consonants)
        | dict.fromkeys(sets.endings_after_voiceless, "".join(sets.voiceless))
    )
    endings: dict[str, list[tuple[str, str]]] = {}
    for ending in sorted(follows, key=len, reverse=True):
        endings.setdefault(ending[-1], []).append((ending, follows[ending]))
    return endings
