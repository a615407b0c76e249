"""A parse, as a thin object over a path through the transducer.

A path is kept as three bytes a symbol: its label (low byte first), and how many
letters of the word had been read when it was written.
"""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Sequence
from itertools import accumulate
from typing import TYPE_CHECKING, Any

from trmorph_fst.kernel.packing import *
from trmorph_fst.kernel.protocols import ParseFields
from trmorph_fst.storage.table import DERIVATION, LETTER, mark_symbol

try:
    import cython
except ImportError:
    from trmorph_fst.kernel import uncompiled as cython

COMPILED = not __file__.endswith((".py", ".pyc"))

_IS_COMPILED = COMPILED
MAX_SYMBOL_BYTES = 120
DIGIT_ZERO = 0x30


class Symbols:
    """What the kernel knows of each label."""

    if TYPE_CHECKING:
        # Set by whoever loads the table, before any parse is made.
        fields: ParseFields[Parse]

    def __init__(
        self,
        names: list[str],
        kinds: Sequence[int],
        keys: Sequence[int],
        loose: Sequence[int],
        folding: Sequence[int],
        surcharges: Sequence[int],
        name_key: int,
        rare: int,
        renamed: set[str],
    ) -> None:
        self.names = names
        self.count = len(names)
        self.kinds = kinds
        # A hash of the symbol's tags, or of its folded letter: the same under any grammar.
        self.keys = keys
        # The label that may stand for this one: the ASCII letter, or the tag without letters.
        self.loose = loose
        self.codes = array("I", [ord(name) if len(name) == 1 else 0 for name in names])
        # What a mark adds to the cost of a parse.
        self.surcharges = surcharges
        self.name_key = name_key
        # The label of the mark of a rare entry; 0 in a grammar that has none.
        self.rare = rare
        # The label of each character, in lower case; 0 for one outside the alphabet.
        self.folding = folding
        # The entries whose lemma may be another word: mı, mu.
        self.renamed = renamed
        self._spell_out(names)

    def _spell_out(self, names: list[str]) -> None:
        """Each symbol as it is printed: in UTF-8 for output, and in UTF-16 for Python strings."""
        self.printed = ["" if name.startswith("<") else name for name in names]
        encoded = [name.encode() for name in self.printed]
        if max(map(len, encoded)) > MAX_SYMBOL_BYTES or max("".join(names)) > "\ud7ff":
            raise ValueError("a symbol cannot be printed")
        self.spelled = b"".join(encoded) + bytes(16)
        self.byte_offsets = array("I", accumulate(map(len, encoded), initial=0)).tobytes()
        self.wide = "".join(self.printed).encode("utf-16-le") + bytes(32)
        self.wide_offsets = array("I", accumulate(map(len, self.printed), initial=0)).tobytes()

    def write(self, path: bytes, start: int, stop: int, out: bytearray, at: int) -> int:
        """Write a stretch of a path into `out` as UTF-8, and return where it ends.

        Compiled, this and `text` are the C functions in parse.pxd, which may use 16 bytes more.
        """
        if _IS_COMPILED:
            return copy_symbols(path, start, stop, self.spelled, self.byte_offsets, out, at)  # type: ignore[name-defined,no-any-return]
        for byte in self.text(path, start, stop).encode():
            out[at] = byte
            at += 1
        return at

    def text(self, path: bytes | bytearray, start: int, stop: int) -> str:
        if _IS_COMPILED:
            return join_symbols(path, start, stop, self.wide, self.wide_offsets)  # type: ignore[name-defined,no-any-return]
        return "".join([self.printed[label_at(path, at)] for at in range(start, stop, 3)])

    def parse(self, word: str, path: bytes) -> Parse:
        parse = Parse.__new__(Parse)
        parse._word = word
        parse._path = path
        parse._symbols = self
        parse._entry = None
        parse._headwords = None
        parse._prefix = 0
        parse._guessed = False
        return parse

    def open_parse(
        self, word: str, path: bytes, entry: str | None, prefix: int, guessed: bool
    ) -> Parse:
        """A parse whose root is not the lexicon's own."""
        parse = self.parse(word, path)
        parse._entry = entry
        parse._prefix = prefix
        parse._guessed = guessed
        return parse

    def letter_key(self, code: int) -> int:
        """The key of any character. All digits have the same."""
        label = self.folding[code] if code < len(self.folding) else 0
        return (
            self.keys[label]
            if label
            else DIGIT_ZERO
            if DIGIT_ZERO <= code <= DIGIT_ZERO + 9
            else code
        )

    def root_end(self, path: Sequence[int], stop: int) -> int:
        index = 0
        while index < stop and self.kinds[label_at(path, index)] == LETTER:
            index += 3
        return index


@cython.no_gc
@cython.freelist(32)
@cython.cclass
class Parse:
    """One analysis of a word. Immutable and hashable; `str` gives its notation."""

    __slots__ = (
        "_chain_key",
        "_class_key",
        "_cost",
        "_ending_key",
        "_entry",
        "_group_key",
        "_guessed",
        "_headwords",
        "_identity",
        "_path",
        "_prefix",
        "_root_key",
        "_score",
        "_symbols",
        "_word",
    )

    if TYPE_CHECKING:
        _word: str
        _path: bytes
        _symbols: Symbols
        _guessed: bool
        # The root, where it is not the letters of the path, and how much of the word precedes
        # the part that the transducer read.
        _entry: str | None
        _prefix: int
        # The root and the lemma, where a user's entry gives either.
        _headwords: tuple[str, str] | None
        # Set once, by the scorer.
        _identity: int
        _root_key: int
        _chain_key: int
        _group_key: int
        _class_key: int
        _ending_key: int
        _cost: int
        _score: int

    def __init__(self) -> None:
        raise TypeError("parses come from analyze(), and cannot be made by hand")

    def __str__(self) -> str:
        return self._notation()

    def _notation(self) -> str:
        if self._entry is None:
            return self._symbols.text(self._path, 0, len(self._path))
        return self._entry + self._suffixes()

    def _suffixes(self) -> str:
        size = len(self._path)
        return self._symbols.text(self._path, self._symbols.root_end(self._path, size), size)

    def _entry_text(self) -> str:
        if self._entry is not None:
            return self._entry
        path = self._path
        return self._symbols.text(path, 0, self._symbols.root_end(path, len(self._path)))

    def _has_key(self, key: int) -> bool:
        path = self._path
        for index in range(0, len(self._path), 3):
            if self._symbols.keys[label_at(path, index)] == key:
                return True
        return False

    def _is_derived(self) -> bool:
        path = self._path
        for index in range(0, len(self._path), 3):
            if self._symbols.kinds[label_at(path, index)] == DERIVATION:
                return True
        return False

    def _dictionary_form(self) -> str:
        """The lemma, if the parse has no derived stem that the lexicon lists."""
        if self._headwords is not None:
            return self._headwords[1]
        entry = self._entry_text()
        if entry in self._symbols.renamed:
            return self._symbols.fields.lemma(self)
        return entry

    def __repr__(self) -> str:
        return f"<Parse {self._word}: {self}{' (guessed)' if self._guessed else ''}>"

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Parse):
            return NotImplemented
        return (self._word, self._guessed, str(self)) == (other.word, other.guessed, str(other))

    def __hash__(self) -> int:
        return hash((self._word, self._notation()))

    def __reduce__(self) -> Any:
        return self._symbols.fields.reduce(self)

    @property
    def word(self) -> str:
        """The word, with its letters composed."""
        return self._word

    @property
    def guessed(self) -> bool:
        """Whether the root is a guess, not an entry of the lexicon."""
        return self._guessed

    @property
    def lemma(self) -> str:
        """The dictionary entry, as Universal Dependencies gives it.

        A derived word that the lexicon lists is the lemma, even if the parse shows its derivation.
        """
        if self._headwords is None and self._is_derived():
            return self._symbols.fields.lemma(self)
        return self._dictionary_form()

    @property
    def root(self) -> str:
        """What is left with no suffix at all."""
        if self._headwords is not None:
            return self._headwords[0]
        return self._symbols.fields.root(self)

    @property
    def stem(self) -> str:
        """The word without its inflection, with its derivation."""
        return self._symbols.fields.stem(self)

    @property
    def tags(self) -> tuple[str, ...]:
        """Every tag, in order."""
        return self._symbols.fields.chain(self).tags

    @property
    def pos(self) -> str:
        """The class of the whole word: that of its last derivation, or else of its root."""
        return self._symbols.fields.chain(self).pos

    @property
    def segments(self) -> tuple[str, ...]:
        """The written pieces, which join to the word."""
        return self._symbols.fields.segments(self)

    @property
    def upos(self) -> str:
        """The part of speech of Universal Dependencies."""
        return self._symbols.fields.universal(self)[0]

    @property
    def feats(self) -> dict[str, str]:
        """The features of Universal Dependencies."""
        return dict(self._symbols.fields.universal(self)[1])

    @property
    def oflazer(self) -> str:
        """The parse in Oflazer's notation: kitap+Noun+A3sg+P1pl+Nom."""
        return self._symbols.fields.oflazer(self)

    @property
    def gloss(self) -> str:
        """A label for each segment, by the Leipzig Glossing Rules: kitap-1PL.POSS."""
        return self._symbols.fields.gloss(self)

    @property
    def negative(self) -> bool:
        """Whether the word is negative."""
        return self._symbols.fields.negative(self)


# What the other packages may know of a parse. These are functions, so that they stay out of the
# public class.


def entry_of(parse: Parse) -> str:
    """The root as its entry spells it."""
    return parse._entry_text()


def own_entry_of(parse: Parse) -> str | None:
    """The same, or None where that is just the letters of the path."""
    return parse._entry


def headwords_of(parse: Parse) -> tuple[str, str] | None:
    return parse._headwords


def with_headwords(parse: Parse, headwords: tuple[str, str] | None) -> Parse:
    """Give a parse that has just been made the root and the lemma of a user's entry."""
    parse._headwords = headwords
    return parse


def has_mark(parse: Parse, mark: str) -> bool:
    """Whether the parse's entry has this mark, of those that a parse remembers."""
    names, symbol = parse._symbols.names, mark_symbol(mark)
    for label in labels_of(parse):
        if names[label] == symbol:
            return True
    return False


def suffixes_of(parse: Parse) -> str:
    """The notation after the root."""
    return parse._suffixes()


def prefix_length(parse: Parse) -> int:
    """How much of the word precedes the part that the transducer read: Hint- in Hint-Avrupa."""
    return parse._prefix


def symbols_of(parse: Parse) -> Symbols:
    return parse._symbols


def path_of(parse: Parse) -> bytes:
    return parse._path


def labels_of(parse: Parse) -> list[int]:
    return [label_at(parse._path, at) for at in range(0, len(parse._path), 3)]


def ends_of(parse: Parse) -> bytes:
    """For each label, how many letters had been read when it was written."""
    return parse._path[2::3]


def pack_path(labels: Iterable[int], ends: Iterable[int]) -> bytes:
    pairs = zip(labels, ends, strict=True)
    return b"".join([bytes((label & 0xFF, label >> 8, end)) for label, end in pairs])


def cost_of(parse: Parse) -> int:
    """Of a parse that the scorer has weighed, as are the next two."""
    return parse._cost


def score_of(parse: Parse) -> int:
    return parse._score


def root_key_of(parse: Parse) -> int:
    return parse._root_key
