"""Roots joined to the suffix tables: transducers from parses to the lexical level."""

from collections.abc import Iterable
from itertools import product

import pynini

from trmorph_fst.base.characters import VOWELS
from trmorph_fst.base.letters import lower
from trmorph_fst.compiler import fsts
from trmorph_fst.compiler.grammar import Grammar
from trmorph_fst.compiler.suffixes import FINAL, START
from trmorph_fst.spec.entries import Entry, Mark
from trmorph_fst.spec.tags import NONSTANDARD, VARIANT
from trmorph_fst.storage.table import class_symbol, mark_symbol

# Set on a noun that is also a name, for the suffix tables to test.
NAMED = "named"


class _Network:
    """A transducer that grows the part of the suffix tables that its roots lead into."""

    def __init__(self, grammar: Grammar) -> None:
        self.fst = fsts.started()
        self._grammar = grammar
        self._states: dict[tuple[str, frozenset[str]], int] = {}
        self._pending: list[tuple[str, frozenset[str]]] = []

    def state(self, name: str, marks: Iterable[str] = ()) -> int:
        key = (name, frozenset(marks))
        if key not in self._states:
            self._states[key] = self.fst.add_state()
            self._pending.append(key)
        return self._states[key]

    def mark_pair(self, mark: Mark, shown: bool) -> tuple[int, int]:
        """A mark as the parse remembers it, if `shown`, and as the sound rules see it."""
        label = self._grammar.alphabet.label
        # Like a variant, a spelling that is not standard must be kept from the generator.
        sound = VARIANT if mark.name == NONSTANDARD else mark.name if mark.kind == "sound" else ""
        return label(mark_symbol(mark.name)) if shown else 0, label(f"{{{sound}}}") if sound else 0

    def add_open_ending(self, source: int, marks: list[Mark], word_class: str) -> None:
        """End an open root: its marks and its class are read off the analysis side."""
        pairs = [self.mark_pair(mark, True) for mark in marks]
        pairs.append((self._grammar.alphabet.label(class_symbol(word_class)), 0))
        choices = (mark.name for mark in marks if mark.kind == "choice")
        fsts.add_path(self.fst, source, pairs, self.state(word_class, choices))

    def finish(self) -> pynini.Fst:
        suffixes = self._grammar.suffixes
        while self._pending:
            name, marks = key = self._pending.pop()
            if name == FINAL:
                self.fst.set_final(self._states[key])
            for move in suffixes.moves.get(name, ()):
                if move.allows(marks):
                    target = self.state(move.target, move.marks_after(marks))
                    fsts.add_path(self.fst, self._states[key], move.pairs, target)
        suffixes.check_silent_loops(self._states)
        return fsts.minimal(self.fst)


def lexicon_network(grammar: Grammar, entries: list[Entry]) -> pynini.Fst:
    """The roots of the lexicon, letter for letter, with their irregularities after them."""
    network = _Network(grammar)
    labels = grammar.alphabet.labels
    names = {lower(entry.text) for entry in entries if entry.text != lower(entry.text)}
    standard = {(e.text, e.word_class) for e in entries if NONSTANDARD not in e.marks}
    silent = (grammar.alphabet.label(mark_symbol(NONSTANDARD)), 0)
    trie: dict[tuple[int, tuple[int, int]], int] = {}
    for entry in entries:
        state = 0
        for pair in fsts.aligned(labels(entry.text), labels(entry.base)):
            if (state, pair) not in trie:
                trie[state, pair] = fsts.add_path(network.fst, state, [pair])
            state = trie[state, pair]
        marks = [grammar.entry_rules.marks[name] for name in entry.marks]
        pairs = [network.mark_pair(mark, mark.kind == "label") for mark in marks]
        if (entry.text, entry.word_class) not in standard:
            # Its standard spelling is two words. Let it be generated, or farketti has no negative.
            pairs = [silent if pair[0] == silent[0] else pair for pair in pairs]
        choices = [mark.name for mark in marks if mark.kind == "choice"]
        if entry.text in names:
            choices.append(NAMED)
        target = network.state(entry.word_class, choices)
        fsts.add_path(network.fst, state, [pair for pair in pairs if pair != (0, 0)], target)
    fsts.add_arc(network.fst, 0, 0, 0, network.state(START))
    return network.finish()


def open_network(grammar: Grammar) -> pynini.Fst:
    """Any letters, or none, with any marks and any class: the roots added at run time."""
    network = _Network(grammar)
    for label in grammar.alphabet.labels(grammar.alphabet.letters):
        fsts.add_arc(network.fst, 0, label, label, 0)
    marks = list(grammar.entry_rules.marks.values())
    state = 0
    for group in _groups(mark for mark in marks if mark.kind in ("sound", "label")):
        after = fsts.add_path(network.fst, state, [])
        for mark in group:
            fsts.add_arc(network.fst, state, *network.mark_pair(mark, True), after)
        state = after
    for word_class in grammar.suffixes.classes:
        choices = _groups(m for m in marks if m.kind == "choice" and m.suits(word_class))
        for chosen in product(*([None, *group] for group in choices)):
            network.add_open_ending(state, [mark for mark in chosen if mark], word_class)
    return network.finish()


def guess_network(grammar: Grammar) -> pynini.Fst:
    """The open roots of guesses.tsv."""
    network = _Network(grammar)
    fst, alphabet = network.fst, grammar.alphabet
    has_vowel = fst.add_state()
    letters = [letter for letter in alphabet.letters if letter.isalpha()]
    for letter, label in zip(letters, alphabet.labels(letters), strict=True):
        fsts.add_arc(fst, 0, label, label, has_vowel if letter in VOWELS else 0)
        fsts.add_arc(fst, has_vowel, label, label, has_vowel)
    for guess in grammar.guesses:
        ended = fst.add_state()
        for letter in (letter for letter in guess.last_letters if letter in letters):
            label = alphabet.label(letter)
            for source in (0, has_vowel) if letter in VOWELS else (has_vowel,):
                fsts.add_arc(fst, source, label, label, ended)
        network.add_open_ending(ended, guess.marks, guess.word_class)
    return fsts.minimal(network.finish() @ grammar.guess_filter)


def _groups(marks: Iterable[Mark]) -> list[list[Mark]]:
    groups: dict[str, list[Mark]] = {}
    for mark in marks:
        groups.setdefault(mark.group, []).append(mark)
    return list(groups.values())
