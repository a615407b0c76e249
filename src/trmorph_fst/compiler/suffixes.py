"""The suffix tables of grammar/suffixes, read and checked."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from trmorph_fst.compiler import fsts
from trmorph_fst.compiler.alphabet import Alphabet
from trmorph_fst.spec.notation import split_morphemes, tags_of, without_letters
from trmorph_fst.spec.rows import Row, nearest, read_rows
from trmorph_fst.spec.tags import NONSTANDARD, VARIANT
from trmorph_fst.storage.table import SPEECH, mark_symbol

START = "Word"
FINAL = "End"


@dataclass(frozen=True)
class Move:
    """One row: label pairs from the analysis side to the lexical side, and where they lead."""

    row: Row
    morphemes: list[str]
    pairs: list[tuple[int, int]]
    target: str
    needs: frozenset[str]
    lacks: frozenset[str]
    sets: frozenset[str]
    has_letters: bool

    def allows(self, marks: frozenset[str]) -> bool:
        return self.needs <= marks and not self.lacks & marks

    def marks_after(self, marks: frozenset[str]) -> frozenset[str]:
        return self.sets if self.has_letters else marks | self.sets


def _options(row: Row, text: str) -> dict[str, str]:
    options = {}
    for option in text.split():
        name, _, value = option.partition("=")
        if name not in ("if", "sets", "as", "speech", NONSTANDARD):
            raise row.error(
                f"unknown option {name}; there are if=, sets=, as=, speech and {NONSTANDARD}"
            )
        options[name] = value
    return options


def _suffix_pairs(
    morphemes: list[str], spelled: str | None, alphabet: Alphabet
) -> list[tuple[int, int]]:
    """Each suffix's letters and then its tag; `spelled` replaces the letters of the last."""
    pairs: list[tuple[int, int]] = []
    for index, morpheme in enumerate(morphemes or [""], 1):
        letters = morpheme[1:].partition("[")[0] if morpheme[:1] in ("+", "-") else ""
        if spelled is not None and index >= len(morphemes):
            letters = spelled
        # The apostrophe of a name comes after its tag and opens no suffix.
        if letters == "'" and morpheme:
            return [*pairs, (alphabet.label(morpheme), 0), (0, alphabet.label("'"))]
        boundary = "+" if letters not in ("", "'") else ""
        pairs += [(0, label) for label in alphabet.labels(alphabet.spell(boundary + letters))]
        if morpheme:
            pairs.append((alphabet.label(morpheme), 0))
    return pairs


def _moves(row: Row, alphabet: Alphabet) -> Iterable[Move]:
    _, suffix, target, option_text = row.columns("state, suffix, next, options", 3)
    options = _options(row, option_text)
    tests = set(filter(None, options.get("if", "").split(",")))
    morphemes = [] if suffix == "." else split_morphemes(suffix)
    if morphemes is not None:
        if any(m[0] not in "+-[" for m in morphemes):
            raise ValueError(f"{suffix} must start with + (inflection) or - (derivation)")
        choices = [_suffix_pairs(morphemes, options.get("as"), alphabet)]
    elif "[" in suffix or "]" in suffix:
        raise ValueError(f"{suffix} is not written like +lAr[A3pl] or -lH[Adj+With]")
    else:
        roots = [alphabet.spell(root) for root in suffix.split("|")]
        choices = [
            fsts.aligned(alphabet.labels(s for s in root if len(s) == 1), alphabet.labels(root))
            for root in roots
        ]
    register = [(0, alphabet.label(SPEECH))] if "speech" in options else []
    if NONSTANDARD in options:
        # The parse remembers the mark, and the generator leaves out every variant.
        register.append(
            (alphabet.label(mark_symbol(NONSTANDARD)), alphabet.label(f"{{{VARIANT}}}"))
        )
    for pairs in choices:
        yield Move(
            row,
            morphemes or [],
            register + pairs,
            target,
            frozenset(test for test in tests if test[0] != "!"),
            frozenset(test[1:] for test in tests if test[0] == "!"),
            frozenset(filter(None, options.get("sets", "").split(","))),
            any(alphabet.symbols[lower].isalpha() for _, lower in pairs),
        )


class SuffixTables:
    def __init__(self, folder: Path, alphabet: Alphabet) -> None:
        self.moves: dict[str, list[Move]] = defaultdict(list)
        for path in sorted(folder.glob("*.tsv")):
            for row in read_rows(path):
                # No cell but the last has spaces, so spaces serve as well as tabs.
                row = row._replace(cells=" ".join(row.cells).split(None, 3))
                try:
                    self.moves[row.cells[0]] += _moves(row, alphabet)
                except ValueError as error:
                    raise row.error(str(error)) from None
        self.moves = dict(self.moves)
        every = [move for moves in self.moves.values() for move in moves]
        self.morphemes = sorted({morpheme for move in every for morpheme in move.morphemes})
        # Generation from tags alone reads these.
        alphabet.labels(map(without_letters, self.morphemes))
        self.classes = sorted(
            state
            for state, moves in self.moves.items()
            if any(move.morphemes and move.morphemes[0][0] == "[" for move in moves)
        )

    def root_tag(self, word_class: str) -> str:
        return next(
            tags_of(move.morphemes[0])[0] for move in self.moves[word_class] if move.morphemes
        )

    def check(self, marks: Iterable[str], tags: Iterable[str]) -> None:
        """Refuse a row that names an unknown state, mark or tag, or repeats without letters."""
        every = [move for moves in self.moves.values() for move in moves]
        known_marks = set(marks).union(*(move.sets for move in every))
        known_tags = set(tags)
        for move in every:
            if move.target != FINAL and move.target not in self.moves:
                raise move.row.error(
                    f"unknown state {move.target}{nearest(move.target, self.moves)}"
                )
            for mark in sorted((move.needs | move.lacks) - known_marks):
                raise move.row.error(f"unknown mark {mark}{nearest(mark, known_marks)}")
            for tag in (tag for morpheme in move.morphemes for tag in tags_of(morpheme)):
                if tag not in known_tags:
                    hint = nearest(tag, known_tags)
                    raise move.row.error(f"the tag {tag} is not in glossary.tsv{hint}")

    def check_silent_loops(self, states: dict[tuple[str, frozenset[str]], int]) -> None:
        """A loop without letters would give a word endless parses."""
        done: set[tuple[str, frozenset[str]]] = set()

        def visit(state: tuple[str, frozenset[str]], path: frozenset[object]) -> None:
            for move in self.moves.get(state[0], ()):
                if move.allows(state[1]) and not move.has_letters:
                    target = (move.target, move.marks_after(state[1]))
                    if target in path:
                        raise move.row.error("this row closes a loop that adds no letter")
                    if target not in done:
                        visit(target, path | {target})
            done.add(state)

        for state in states:
            visit(state, frozenset({state}))
