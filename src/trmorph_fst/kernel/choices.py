"""A word's competing parses, each reduced to the keys that the tagger's features are made of."""

from __future__ import annotations

from collections.abc import Sequence

from trmorph_fst.kernel.packing import *
from trmorph_fst.kernel.parse import Parse
from trmorph_fst.spec.context import role_bit
from trmorph_fst.storage.model import MARGIN, MAX_CHOICES
from trmorph_fst.storage.table import DERIVATION, LETTER, ROOT_TAG

try:
    import cython
except ImportError:
    from trmorph_fst.kernel import uncompiled as cython

# The sets of grammar/context.tsv.
VERB = role_bit("verb")
NAME = role_bit("name")
CASE = role_bit("case")
OWNER = role_bit("owner")
POSSESSOR = role_bit("possessor")
PERSON = role_bit("person")
TENSE = role_bit("tense")
VOICE = role_bit("voice")

UNASKED = -1


@cython.no_gc
@cython.cclass
class Reading:
    """A parse, as the features see it. A key is 0 where the parse has no such thing."""

    def __init__(self, parse: Parse) -> None:
        self.parse = parse
        # The root with its class, the tags after it, and the two together.
        self.root = parse._root_key
        self.chain = parse._chain_key
        self.whole = join(self.root, self.chain)
        # The last inflectional group, the tag that opens it, and that tag with the last of all.
        self.group = parse._group_key
        self.kind = parse._class_key
        self.ending = parse._ending_key
        self.origin = join(self.kind, parse._guessed)
        # Of the last group.
        self.case = self.possessor = self.person = self.tense = 0
        # The part that the word can play in a clause: its class with its case, or its tense.
        self.shape = 0
        # The root without its class, unless that is a verb's or a name's.
        self.lexeme = 0
        self.root_length = 0
        self.derivation = self.voice = 0
        # The sets of grammar/context.tsv that any of its symbols is in.
        self.roles = 0
        self.is_verbal = self.is_owner = False
        # Whether it derives what another reading has as one entry: fark-lı beside farklı.
        self.is_split = False
        # Set by the features: how common the lexeme is, and the score that needs no neighbour.
        self.band = self.alone = 0
        # Set by the classifier: the word class, if no neighbour could change it.
        self.outcome = UNASKED


@cython.no_gc
@cython.cclass
class Choices:
    """A word and its weighed parses, likeliest first, of which the first few compete."""

    def __init__(self, parses: list[Parse], form: int, capitals: int) -> None:
        if not parses:
            raise ValueError("a word needs a parse")
        # A tuple of parses is nothing to the garbage collector, which would walk a list.
        self.parses = tuple(parses)
        self.form = form
        self.capitals = capitals
        likeliest = parses[0]
        self.count = 0
        for parse in parses:
            if self.count < MAX_CHOICES and parse._score >= likeliest._score - MARGIN:
                self.count += 1
        # The rest is set by `Reader.read`, and then by the features.
        self.readings: tuple[Reading, ...] = ()
        self.is_settled = False
        # The readings that the neighbours could still make the best.
        self.rivals: tuple[Reading, ...] = ()
        # The shapes that the word may have, as one key.
        self.ambiguity = 0
        self.has_rival_lexemes = False
        # The possessor of its likeliest reading that has one.
        self.possessor = 0
        self.casing = 0

    def take(self, readings: list[Reading]) -> None:
        self.likeliest = readings[0]
        ambiguity = possessor = 0
        for index in range(len(readings)):
            reading = readings[index]
            is_new = True
            for place in range(len(readings)):
                other = readings[place]
                is_new = is_new and not (place < index and other.shape == reading.shape)
                if _is_split(reading, other):
                    reading.is_split = True
                    reading.lexeme = other.lexeme
            if is_new:
                ambiguity ^= reading.shape
            possessor = possessor or reading.possessor
        for reading in readings:
            if reading.lexeme != self.likeliest.lexeme:
                self.has_rival_lexemes = True
        self.ambiguity = ambiguity
        self.possessor = possessor
        self.readings = tuple(readings)


def _is_split(reading: Reading, entry: Reading) -> bool:
    return (
        reading.derivation != 0
        and entry.root_length > reading.root_length
        and not entry.roles & NAME
        and (entry.case == reading.case and entry.possessor == reading.possessor)
        and (entry.tense == reading.tense and entry.person == reading.person)
        and (entry.voice == 0) >= (reading.voice == 0)
    )


class Reader:
    def __init__(self, roles: Sequence[int], classes: Sequence[int]) -> None:
        """By label: the sets that a symbol is in, and a key of the class that it makes."""
        self.roles = roles
        self.classes = classes

    def read(self, word: Choices) -> None:
        """Give a word its readings, if it has none yet."""
        if len(word.readings) == 0:
            readings = []
            for index in range(word.count):
                readings.append(self._reading(word.parses[index]))
            word.take(readings)

    def _reading(self, parse: Parse) -> Reading:
        symbols = parse._symbols
        if symbols.count != len(self.roles) or symbols.count != len(self.classes):
            raise ValueError("the parse is of another grammar")
        reading = Reading(parse)
        path = parse._path
        word_class = 0
        is_name = False
        for index in range(0, len(parse._path), 3):
            label = label_at(path, index)
            kind = symbols.kinds[label]
            key = symbols.keys[label]
            roles = self.roles[label]
            reading.roles |= roles
            if kind == LETTER:
                reading.lexeme = join(reading.lexeme, key)
                reading.root_length += 1
            elif kind == ROOT_TAG or kind == DERIVATION:
                word_class = self.classes[label]
                reading.case = reading.possessor = reading.person = reading.tense = 0
                is_name = reading.is_owner = False
                if kind == DERIVATION and reading.derivation == 0:
                    reading.derivation = key
            if roles & (VERB | VOICE):
                reading.is_verbal = True
            if roles & VOICE:
                reading.voice = key
            elif roles & CASE:
                reading.case = key
                reading.is_owner = roles & OWNER != 0
            elif roles & POSSESSOR:
                reading.possessor = key
            elif roles & PERSON:
                reading.person = key
            elif roles & TENSE and reading.tense == 0:
                reading.tense = key
            elif roles & NAME:
                is_name = True
        if parse._entry is not None:
            reading.lexeme = 0
            reading.root_length = len(parse._entry)
            for character in parse._entry:
                reading.lexeme = join(reading.lexeme, symbols.letter_key(ord(character)))
        reading.lexeme = join(reading.lexeme, reading.roles & (VERB | NAME))
        if reading.case or reading.tense:
            reading.shape = join(word_class, 2 * is_name + reading.is_verbal)
            reading.shape = join(join(reading.shape, reading.possessor), reading.case)
            reading.shape = join(reading.shape, reading.tense)
        else:
            reading.shape = reading.ending
        return reading
