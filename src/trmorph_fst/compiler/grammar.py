"""All of grammar/ and lexicon/, read and checked."""

from pathlib import Path
from typing import NamedTuple

from trmorph_fst.base.letters import upper
from trmorph_fst.compiler.alphabet import Alphabet
from trmorph_fst.compiler.sounds import read_sound_rules
from trmorph_fst.compiler.suffixes import SuffixTables
from trmorph_fst.errors import InputError, LimitError
from trmorph_fst.spec.entries import Entry, EntryRules, Mark
from trmorph_fst.spec.inflection import Planner
from trmorph_fst.spec.polarity import PolarityRules
from trmorph_fst.spec.rows import Row, read_entry_rows, read_rows
from trmorph_fst.spec.slips import SlipRules
from trmorph_fst.storage.table import RUNTIME_TABLES

MAX_LEXICON_ENTRIES = 500_000


class Guess(NamedTuple):
    word_class: str
    last_letters: list[str]
    marks: list[Mark]


class Grammar:
    def __init__(self, folder: Path) -> None:
        self.tables = {name: list(read_rows(folder / name)) for name in RUNTIME_TABLES}
        self.entry_rules = EntryRules(
            (), self.tables["marks.tsv"], self.tables["defaults.tsv"], self.tables["readings.tsv"]
        )
        self.alphabet = Alphabet(folder / "alphabet.toml", self.entry_rules.marks.values())
        self.suffixes = SuffixTables(folder / "suffixes", self.alphabet)
        self.suffixes.check(
            [*self.entry_rules.marks, "named"],
            [row.cells[0] for row in self.tables["glossary.tsv"]],
        )
        self.entry_rules.classes.update(self.suffixes.classes)
        self._check_runtime_tables()
        self.guesses = [self._guess(row) for row in read_rows(folder / "guesses.tsv")]
        self.sound_rules = read_sound_rules(folder / "sounds.toml", self.alphabet)
        self.polarity = PolarityRules(
            self.tables["polarity.tsv"], self.tables["words.tsv"], self.alphabet.symbols
        )

    def _check_runtime_tables(self) -> None:
        """Refuse now what would otherwise fail only when some word first needs it."""
        for row in self.tables["shapes.tsv"]:
            word_class, pattern, marks = row.columns("class, pattern, marks", 2)
            self.entry_rules.read(row._replace(cells=["-", word_class, marks]))
            row.pattern(pattern)
        for row in self.tables["ud.tsv"]:
            row.pattern(row.columns("pattern, gives, lemmas", 2)[0])
        for row in self.tables["glossary.tsv"]:
            row.columns("tag, kind, meaning, example")
        for row in self.tables["words.tsv"] + self.tables["predicates.tsv"]:
            row.columns("set, words")
        Planner(self.tables.__getitem__).check(set(self.alphabet.symbols))
        SlipRules(self.tables["slips.tsv"], self.alphabet.letters)

    def _guess(self, row: Row) -> Guess:
        word_class, last, marks = row.columns("class, last letter, marks", 2)
        # Read as an entry, for the same checks of class and marks.
        entry = self.entry_rules.read(row._replace(cells=["-", word_class, marks]))
        try:
            letters = self.alphabet.expand(last)
        except ValueError as error:
            raise row.error(str(error)) from None
        return Guess(word_class, letters, [self.entry_rules.marks[name] for name in entry.marks])

    def read_lexicon(self, folder: Path) -> list[Entry]:
        entries: dict[Entry, Row] = {}
        letters = {*self.alphabet.letters, *map(upper, self.alphabet.letters)}
        for path in sorted(folder.glob("*.tsv")):
            for row in read_entry_rows(path):
                entry = self.entry_rules.read(row)
                if strange := sorted(set(entry.text + entry.stem) - letters):
                    raise row.error(f"the letter {strange[0]} is not in the alphabet")
                first = entries.setdefault(entry, row)
                if first is not row:
                    raise row.error(f"this repeats the entry at {first.source}:{first.line}")
                if len(entries) > MAX_LEXICON_ENTRIES:
                    raise LimitError(f"{folder}: more than {MAX_LEXICON_ENTRIES:,} entries")
        if not entries:
            raise InputError(f"{folder}: there is no lexicon here")
        return list(entries)
