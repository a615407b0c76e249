"""The features by which a word's neighbours decide among its readings.

A feature is a template and two keys, hashed to a place in an array of weights. The templates of
format 1 keep their numbers and their meaning for good; a model of that format has no others.
"""

from __future__ import annotations

from array import array
from collections.abc import Sequence

from trmorph_fst.kernel.choices import Choices, Reader, Reading
from trmorph_fst.kernel.packing import *
from trmorph_fst.spec.context import role_bit
from trmorph_fst.storage.model import (
    FAVOURED,
    LEVEL_BITS,
    LEVEL_MASK,
    NAT,
    PAIR_CHECK_MASK,
    PATH_BEAM,
    WORD_BEAM,
)

VERB = role_bit("verb")
NAME = role_bit("name")
STOP = role_bit("stop")
OWNER = role_bit("owner")
SPEECH = role_bit("speaker") | role_bit("hearer")

# How far the features look for a verb or an owner, and for an argument.
REACH = 7
ARGUMENT_REACH = 4
CHECK_SHIFT = 28
NO_BEAM = 100000000
# Room for the features of one reading, pair or triple.
MOST_FEATURES = 128

# Templates of format 1. A reading alone:
WHOLE = 1
CHAIN = 2
ROOT = 3
GROUP = 4
CHAIN_BESIDE_LIKELIEST = 17
# A reading, and what can be seen of the words around:
ORIGIN_AND_CAPITALS_AROUND = 5
ORIGIN_AND_CAPITALS = 6
ROOT_AND_CAPITALS = 7
GROUP_AFTER_FORM = 8
GROUP_BEFORE_FORM = 9
WHOLE_AFTER_FORM = 10
WHOLE_BEFORE_FORM = 11
KIND_BEFORE_FORM = 12
GROUP_BEFORE_GROUP = 13
ROOT_BEFORE_KIND = 14
THREE_ENDINGS = 15
GROUP_NEAR_END = 16
ENDING_BEFORE_VERB = 18
GROUP_BEFORE_VERB_ENDING = 19
GROUP_AFTER_OWNER = 20
GROUP_AMONG_VERBS = 28
ENDING_AMONG_VERBS = 29
# Two and three readings in a row:
GROUP_GROUP = 21
ROOT_ROOT = 22
ROOT_GROUP = 23
GROUP_ROOT = 24
ENDING_ENDING = 25
KIND_KIND = 26
KIND_KIND_KIND = 31
ENDING_ANY_GROUP = 32
# What only one treebank does. These are added to its key.
OWN_WHOLE = 1
OWN_CHAIN = 2
OWN_ROOT = 3
OWN_ORIGIN = 4
OWN_CHAIN_BESIDE_LIKELIEST = 5

# Templates of format 2. A reading alone:
SHAPE = 33
SHAPE_AMONG_RIVALS = 34
ROOT_AND_SHAPE = 35
ROOT_AND_DERIVATION = 36
SPLIT = 37
ORIGIN_AND_BAND = 38
OWN_SHAPE_AMONG_RIVALS = 6
OWN_SPLIT = 7
OWN_SHAPE = 8
OWN_SPLIT_AND_GAP = 9
# The neighbours:
SHAPE_AFTER_FORM = 40
SHAPE_BEFORE_FORM = 41
SHAPE_AFTER_AMBIGUITY = 42
SHAPE_BEFORE_AMBIGUITY = 43
SHAPE_BETWEEN_SHAPES = 44
SHAPE_BEFORE_TWO_SHAPES = 45
RIVALS_BEFORE_SHAPE = 46
RIVALS_AFTER_SHAPE = 47
WHOLE_BEFORE_SHAPE = 48
KIND_BEFORE_LATER_FORM = 49
ROOT_AFTER_LEXEME = 66
ROOT_BEFORE_LEXEME = 67
# The clause:
TENSE_IN_CLAUSE = 50
TENSE_IN_SENTENCE = 51
WHOLE_IN_CLAUSE = 52
CASE_OF_VERB = 53
CASE_OF_VOICE = 54
POSSESSOR_OF_OWNER = 55
OWNER_OF_POSSESSED = 56
PERSON_IN_SPEECH = 57
VERB_AFTER_CASE = 58
VOICE_AFTER_FORM = 59
PERSON_AFTER_FORM = 60
WHOLE_BEFORE_STOP = 65
CASE_REPEATED = 68
# Capitals:
NAME_AND_CASING = 61
NAME_AMONG_NAMES = 62
# How strongly plain text ties the reading to its neighbours:
TIE = 63
UNTIED = 64
# Readings in a row:
SHAPE_SHAPE = 70
ROOT_SHAPE = 71
SHAPE_ROOT = 72
SHAPE_SHAPE_SHAPE = 73

# What is counted in plain text, by training/associations.py.
LEXEME_BAND = 1
FORM_CASING = 2
LEXEME_THEN_LEXEME = 3
FORM_THEN_SHAPE = 5
SHAPE_THEN_FORM = 6
CASE_THEN_VERB = 7
COUNTED = {
    "lexeme band": LEXEME_BAND,
    "form casing": FORM_CASING,
    "lexeme, lexeme": LEXEME_THEN_LEXEME,
    "form, shape": FORM_THEN_SHAPE,
    "shape, form": SHAPE_THEN_FORM,
    "case, verb": CASE_THEN_VERB,
}


def association_slot(kind: int, first: int, second: int) -> tuple[int, int]:
    """Where a counted pair lies, and the bits above its level that tell it from others there."""
    slot = slot_of(kind, first, second)
    return slot, (slot >> CHECK_SHIFT & PAIR_CHECK_MASK) << LEVEL_BITS


def valency(verb: Reading) -> int:
    """A key for the verb in its voice, which decides the cases that it takes."""
    return join(verb.lexeme, verb.voice)


class Place:
    """What can be seen from one word of a sentence, taking each other word at its likeliest."""

    def __init__(self, words: list[Choices], edge: Choices) -> None:
        """`edge` stands for the words beyond either end of the sentence."""
        self.words = words
        self.length = len(words)
        self.edge = edge

    def word_at(self, at: int) -> Choices:
        return self.words[at] if 0 <= at < self.length else self.edge

    def move(self, at: int) -> None:
        self.at = at
        self.word = self.word_at(at)
        self.before = self.word_at(at - 1)
        self.after = self.word_at(at + 1)
        self.later = self.word_at(at + 2)
        self.speech = 0
        self._look_back()
        self._look_ahead()

    def _look_back(self) -> None:
        self.has_verb_before = self.has_owner = self.has_finite_before = False
        # The person of the nearest genitive in the clause, and whether a possessed noun follows it.
        self.owner = 0
        is_open = in_clause = True
        is_taken = False
        for place in range(self.at - 1, max(self.at - REACH - 1, -1), -1):
            word = self.word_at(place)
            reading = word.likeliest
            self.speech |= reading.roles & SPEECH
            if is_open and place > self.at - REACH and reading.roles & (OWNER | VERB):
                self.has_owner = reading.roles & OWNER != 0
                is_open = False
            if reading.roles & VERB:
                self.has_verb_before = True
            if reading.roles & STOP:
                in_clause = False
            if in_clause and reading.tense:
                self.has_finite_before = True
            if in_clause and self.owner == 0 and reading.is_owner:
                self.owner = join(reading.person, is_taken)
            if reading.possessor:
                is_taken = True

    def _look_ahead(self) -> None:
        self.verb = self.edge.likeliest
        self.verb_at = self.at
        # The mark that ends the clause, and how many words on a possessed noun may stand.
        self.stop = self.possessed = 0
        self.has_finite_after = False
        for place in range(self.at + 1, min(self.at + REACH, self.length)):
            word = self.word_at(place)
            reading = word.likeliest
            self.speech |= reading.roles & SPEECH
            if self.verb_at == self.at and reading.roles & VERB:
                self.verb = reading
                self.verb_at = place
            if self.stop == 0:
                if reading.roles & STOP:
                    self.stop = word.form
                if reading.tense:
                    self.has_finite_after = True
                if self.possessed == 0 and word.possessor:
                    self.possessed = join(word.possessor, min(place - self.at, ARGUMENT_REACH))

    def is_case_taken(self, case: int) -> bool:
        """Whether a word between this one and the next verb has the case."""
        for place in range(self.at + 1, self.verb_at):
            if self.word_at(place).likeliest.case == case:
                return True
        return False


class Features:
    def __init__(
        self, weights: Sequence[int], associations: Sequence[int], reader: Reader, is_extended: bool
    ) -> None:
        """Both arrays have a power of two as their length. Format 1 is not `is_extended`."""
        if not len(weights) or not len(associations):
            raise ValueError("an array of the model is empty")
        self.weights = weights
        self.mask = len(weights) - 1
        self.associations = associations
        self.association_mask = len(associations) - 1
        self.reader = reader
        self.is_extended = is_extended
        self.word_beam = WORD_BEAM if is_extended else NO_BEAM
        self.path_beam = PATH_BEAM if is_extended else NO_BEAM
        # For training: the places of the weights that have been asked for.
        self.is_noting = False
        self.noted: array[int] = array("I", [0])
        self.size = 0

    def make_room(self) -> None:
        """Note the features from here on, and have room for those of one more factor."""
        self.is_noting = True
        if self.size + MOST_FEATURES > len(self.noted):
            self.noted = array("I", bytes(self.noted) + bytes(4 * (self.size + MOST_FEATURES)))

    def _weight(self, template: int, first: int, second: int) -> int:
        index = slot_of(template, first, second) & self.mask
        if self.is_noting:
            self.noted[self.size] = index
            self.size += 1
            return 0
        return self.weights[index]

    def _level(self, kind: int, first: int, second: int) -> int:
        """What plain text says of a pair, from 1 to LEVEL_MASK; 0 if it says nothing."""
        slot = slot_of(kind, first, second)
        check = slot >> CHECK_SHIFT & PAIR_CHECK_MASK
        found = self.associations[slot & self.association_mask]
        if found >> LEVEL_BITS != check:
            found = self.associations[(slot ^ 1) & self.association_mask]
        return found & LEVEL_MASK if found >> LEVEL_BITS == check else 0

    def _tie(self, kind: int, template: int, first: int, second: int, bands: int) -> int:
        """The weight of a pair's level. To be unseen says more of common words than of rare."""
        level = self._level(kind, first, second)
        if level:
            return self._weight(TIE, template, level)
        return self._weight(UNTIED, template, bands)

    def prepare(self, word: Choices) -> None:
        self.reader.read(word)
        if self.is_extended:
            for reading in word.readings:
                reading.band = self._level(LEXEME_BAND, reading.lexeme, 0)
            word.casing = self._level(FORM_CASING, word.form, 0)

    def settle(self, word: Choices) -> None:
        """Sum once what no neighbour changes. Training cannot, as its weights move."""
        self.prepare(word)
        rivals = word.readings
        if word.count > 1:
            best = -NO_BEAM
            for reading in rivals:
                reading.alone = reading.parse._score + self.alone(word, reading, FAVOURED)
                best = max(best, reading.alone)
            kept = []
            for reading in rivals:
                if reading.alone >= best - self.word_beam:
                    kept.append(reading)
            if len(kept) < word.count:
                rivals = tuple(kept)
        word.rivals = rivals
        word.is_settled = True

    def alone(self, word: Choices, reading: Reading, source: int) -> int:
        """What no neighbour changes. `source` is the key of a treebank."""
        likeliest = word.likeliest.chain
        score = self._weight(WHOLE, reading.whole, 0)
        score += self._weight(CHAIN, reading.chain, 0)
        score += self._weight(ROOT, reading.root, 0)
        score += self._weight(GROUP, reading.group, 0)
        score += self._weight(CHAIN_BESIDE_LIKELIEST, reading.chain, likeliest)
        # What only one treebank does is learnt here, and kept out of the weights above.
        score += self._weight(source + OWN_WHOLE, reading.whole, 0)
        score += self._weight(source + OWN_CHAIN, reading.chain, 0)
        score += self._weight(source + OWN_ROOT, reading.root, 0)
        score += self._weight(source + OWN_ORIGIN, reading.origin, word.capitals)
        score += self._weight(source + OWN_CHAIN_BESIDE_LIKELIEST, reading.chain, likeliest)
        if not self.is_extended:
            return score
        score += self._weight(SHAPE, reading.shape, 0)
        score += self._weight(SHAPE_AMONG_RIVALS, reading.shape, word.ambiguity)
        score += self._weight(ROOT_AND_SHAPE, reading.root, reading.shape)
        score += self._weight(ROOT_AND_DERIVATION, reading.root, reading.derivation)
        score += self._weight(SPLIT, reading.derivation, reading.is_split)
        score += self._weight(ORIGIN_AND_BAND, reading.origin, reading.band)
        score += self._weight(source + OWN_SHAPE, reading.shape, 0)
        score += self._weight(source + OWN_SHAPE_AMONG_RIVALS, reading.shape, word.ambiguity)
        score += self._weight(source + OWN_SPLIT, reading.derivation, reading.is_split)
        if reading.is_split:
            # An entry takes all the count of the derivation that it lists, so this gap misleads.
            gap = (word.likeliest.parse._score - reading.parse._score) // NAT
            score += self._weight(source + OWN_SPLIT_AND_GAP, reading.derivation, gap)
        return score

    def around(self, place: Place, reading: Reading) -> int:
        """The forms, capitals and likeliest readings of the words around."""
        word = place.word
        before = place.before
        after = place.after
        following = after.likeliest
        verb = place.verb
        group = reading.group
        capitals = word.capitals + 4 * (place.at == 0)
        score = self._weight(
            ORIGIN_AND_CAPITALS_AROUND,
            reading.origin,
            word.capitals + 4 * before.capitals + 16 * after.capitals,
        )
        score += self._weight(ORIGIN_AND_CAPITALS, reading.origin, capitals)
        score += self._weight(ROOT_AND_CAPITALS, reading.root, capitals)
        score += self._weight(GROUP_AFTER_FORM, group, before.form)
        score += self._weight(GROUP_BEFORE_FORM, group, after.form)
        score += self._weight(WHOLE_AFTER_FORM, reading.whole, before.form)
        score += self._weight(WHOLE_BEFORE_FORM, reading.whole, after.form)
        score += self._weight(KIND_BEFORE_FORM, reading.kind, after.form)
        score += self._weight(GROUP_BEFORE_GROUP, group, following.group)
        score += self._weight(ROOT_BEFORE_KIND, reading.root, following.kind)
        endings = join(reading.ending, following.ending)
        score += self._weight(THREE_ENDINGS, endings, place.later.likeliest.ending)
        score += self._weight(GROUP_NEAR_END, group, min(place.length - place.at, 3))
        score += self._weight(ENDING_BEFORE_VERB, reading.ending, verb.root)
        score += self._weight(GROUP_BEFORE_VERB_ENDING, group, join(verb.ending, following.kind))
        score += self._weight(GROUP_AFTER_OWNER, group, place.has_owner + 2 * (verb is following))
        # A sentence wants a predicate, most often at its end.
        verbs = 2 * place.has_verb_before + (place.verb_at == place.at)
        score += self._weight(GROUP_AMONG_VERBS, group, join(verbs, after.form))
        previous = join(verbs, before.likeliest.ending)
        score += self._weight(ENDING_AMONG_VERBS, reading.ending, previous)
        if self.is_extended:
            score += self._neighbours(place, reading) + self._clause(place, reading)
            score += self._company(place, reading)
        return score

    def _neighbours(self, place: Place, reading: Reading) -> int:
        word = place.word
        before = place.before
        after = place.after
        shape = reading.shape
        previous = before.likeliest.shape
        following = after.likeliest.shape
        rivals = join(shape, word.ambiguity)
        score = self._weight(SHAPE_AFTER_FORM, shape, before.form)
        score += self._weight(SHAPE_BEFORE_FORM, shape, after.form)
        score += self._weight(SHAPE_AFTER_AMBIGUITY, shape, before.ambiguity)
        score += self._weight(SHAPE_BEFORE_AMBIGUITY, shape, after.ambiguity)
        score += self._weight(SHAPE_BETWEEN_SHAPES, shape, join(previous, following))
        later = join(following, place.later.likeliest.shape)
        score += self._weight(SHAPE_BEFORE_TWO_SHAPES, shape, later)
        score += self._weight(RIVALS_BEFORE_SHAPE, rivals, following)
        score += self._weight(RIVALS_AFTER_SHAPE, rivals, previous)
        score += self._weight(WHOLE_BEFORE_SHAPE, reading.whole, following)
        score += self._weight(KIND_BEFORE_LATER_FORM, reading.kind, place.later.form)
        # A capital says little at the start of a sentence, and there a word's habit says more.
        is_first = place.at == 0 or before.likeliest.roles & STOP != 0
        name = (reading.roles & NAME) + reading.parse._guessed
        capitals = join(name, word.capitals + 4 * is_first)
        score += self._weight(NAME_AND_CASING, capitals, word.casing)
        names = 2 * (before.likeliest.roles & NAME) + (after.likeliest.roles & NAME)
        names = join(names, before.capitals + 4 * after.capitals)
        return score + self._weight(NAME_AMONG_NAMES, capitals, names)

    def _clause(self, place: Place, reading: Reading) -> int:
        """Government and agreement."""
        is_last = place.at + 1 == place.length or place.after.likeliest.roles & STOP != 0
        finites = 4 * is_last + 2 * place.has_finite_before + place.has_finite_after
        tense = join(reading.tense, reading.is_verbal)
        person = reading.person if reading.tense else 0
        score = self._weight(TENSE_IN_CLAUSE, tense, finites)
        score += self._weight(TENSE_IN_SENTENCE, join(tense, person), join(finites, place.stop))
        score += self._weight(WHOLE_IN_CLAUSE, reading.whole, finites)
        if is_last:
            score += self._weight(WHOLE_BEFORE_STOP, reading.whole, place.before.likeliest.case)
        score += self._weight(PERSON_IN_SPEECH, join(person, reading.possessor), place.speech)
        if reading.case:
            verb = place.verb
            case = join(reading.case, place.is_case_taken(reading.case))
            distance = min(place.verb_at - place.at, ARGUMENT_REACH)
            if place.before.likeliest.case == reading.case:
                score += self._weight(CASE_REPEATED, reading.case, 0)
            score += self._weight(CASE_OF_VERB, case, valency(verb))
            score += self._weight(CASE_OF_VOICE, case, join(verb.voice, distance))
            kind = CASE_THEN_VERB
            template = join(kind, distance)
            score += self._tie(kind, template, reading.case, valency(verb), verb.band)
        if reading.case or reading.possessor:
            possessed = join(reading.possessor, reading.is_verbal)
            score += self._weight(POSSESSOR_OF_OWNER, possessed, place.owner)
        if reading.is_owner:
            score += self._weight(OWNER_OF_POSSESSED, reading.person, place.possessed)
        if reading.is_verbal or reading.tense:
            for at in range(place.at - 1, max(place.at - ARGUMENT_REACH - 1, -1), -1):
                word = place.word_at(at)
                other = word.likeliest
                if other.roles & STOP:
                    break
                if reading.is_verbal:
                    score += self._weight(VOICE_AFTER_FORM, reading.voice, word.form)
                    if other.case:
                        score += self._weight(VERB_AFTER_CASE, valency(reading), other.case)
                        kind = CASE_THEN_VERB
                        score += self._tie(kind, kind, other.case, valency(reading), reading.band)
                if person:
                    score += self._weight(PERSON_AFTER_FORM, person, word.form)
        return score

    def _company(self, place: Place, reading: Reading) -> int:
        """How usual the reading is beside these words, in plain text."""
        before = place.before.likeliest
        after = place.after.likeliest
        shape = reading.shape
        kind = FORM_THEN_SHAPE
        score = self._tie(kind, kind, place.before.form, shape, before.band)
        kind = SHAPE_THEN_FORM
        score += self._tie(kind, kind, shape, place.after.form, after.band)
        if not place.word.has_rival_lexemes:
            return score
        score += self._weight(ROOT_AFTER_LEXEME, reading.root, before.lexeme)
        score += self._weight(ROOT_BEFORE_LEXEME, reading.root, after.lexeme)
        kind = LEXEME_THEN_LEXEME
        lexeme = reading.lexeme
        score += self._tie(kind, kind, before.lexeme, lexeme, reading.band + before.band)
        return score + self._tie(kind, kind, lexeme, after.lexeme, reading.band + after.band)

    def pair(self, last: Reading, reading: Reading) -> int:
        score = self._weight(GROUP_GROUP, last.group, reading.group)
        score += self._weight(ROOT_ROOT, last.root, reading.root)
        score += self._weight(ROOT_GROUP, last.root, reading.group)
        score += self._weight(GROUP_ROOT, last.group, reading.root)
        score += self._weight(ENDING_ENDING, last.ending, reading.ending)
        score += self._weight(KIND_KIND, last.kind, reading.kind)
        if self.is_extended:
            score += self._weight(SHAPE_SHAPE, last.shape, reading.shape)
            score += self._weight(ROOT_SHAPE, last.root, reading.shape)
            score += self._weight(SHAPE_ROOT, last.shape, reading.root)
        return score

    def triple(self, first: Reading, last: Reading, reading: Reading) -> int:
        score = self._weight(KIND_KIND_KIND, join(first.kind, last.kind), reading.kind)
        score += self._weight(ENDING_ANY_GROUP, first.ending, reading.group)
        if self.is_extended:
            score += self._weight(SHAPE_SHAPE_SHAPE, join(first.shape, last.shape), reading.shape)
        return score
