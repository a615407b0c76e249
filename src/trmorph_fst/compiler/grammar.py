"""All of grammar/ and lexicon/, read and checked."""

from itertools import islice
from pathlib import Path
from typing import NamedTuple

from trmorph_fst.base.letters import upper
from trmorph_fst.base.sources import shipped_sources
from trmorph_fst.compiler.alphabet import Alphabet, TomlFile
from trmorph_fst.compiler.checks import check_files
from trmorph_fst.compiler.sounds import read_guess_filter, read_sound_rules
from trmorph_fst.compiler.suffixes import SuffixTables
from trmorph_fst.errors import InputError, LimitError
from trmorph_fst.spec.entries import Entry, EntryRules, Mark
from trmorph_fst.spec.phrases import read_phrases
from trmorph_fst.spec.polarity import PolarityRules
from trmorph_fst.spec.rows import Row, read_entry_rows, read_rows
from trmorph_fst.spec.words import read_word_sets

MAX_LEXICON_ENTRIES = 500_000
# Every grammar has these. Where it lacks any other, the runtime uses this release's own.
_REQUIRED = (
    "defaults features glossary guesses inflection marks paradigms polarity predicates readings "
    "shapes slips ud words"
)


class Guess(NamedTuple):
    word_class: str
    last_letters: list[str]
    marks: list[Mark]


def _file_names(folder: Path) -> list[str]:
    """The small grammar files, which the table keeps a copy of."""
    known = (path.name for path in (shipped_sources() / "grammar").glob("*.tsv"))
    present = {name for name in known if (folder / name).exists()}
    return sorted(present.union(f"{name}.tsv" for name in _REQUIRED.split()))


class Grammar:
    def __init__(self, folder: Path) -> None:
        self.files = {name: list(read_rows(folder / name)) for name in _file_names(folder)}
        self.entry_rules = EntryRules(
            (), self.files["marks.tsv"], self.files["defaults.tsv"], self.files["readings.tsv"]
        )
        self.alphabet = Alphabet(folder / "alphabet.toml", self.entry_rules.marks.values())
        self.suffixes = SuffixTables(folder / "suffixes", self.alphabet)
        self.suffixes.check(
            [*self.entry_rules.marks, "named"],
            [row.cells[0] for row in self.files["glossary.tsv"]],
        )
        self.entry_rules.classes.update(self.suffixes.classes)
        check_files(self.files, self.alphabet, self.entry_rules)
        self.guesses = [self._guess(row) for row in self.files["guesses.tsv"]]
        sounds = TomlFile(folder / "sounds.toml")
        self.sound_rules = read_sound_rules(sounds, self.alphabet)
        self.guess_filter = read_guess_filter(sounds, self.alphabet)
        self.polarity = PolarityRules(
            self.files["polarity.tsv"],
            read_word_sets(self.files["words.tsv"]),
            self.alphabet.symbols,
        )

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

        def add(row: Row) -> None:
            entry = self.entry_rules.read(row)
            if strange := sorted(set(entry.text + entry.base) - letters):
                raise row.error(f"the letter {strange[0]} is not in the alphabet")
            first = entries.setdefault(entry, row)
            if first is not row:
                raise row.error(f"this repeats the entry at {first.source}:{first.line}")

        found = (row for path in sorted(folder.glob("*.tsv")) for row in read_entry_rows(path))
        rows = list(islice(found, MAX_LEXICON_ENTRIES + 1))
        if len(rows) > MAX_LEXICON_ENTRIES:
            raise LimitError(f"{folder}: more than {MAX_LEXICON_ENTRIES:,} entries")
        for row in rows:
            add(row)
        if not entries:
            raise InputError(f"{folder}: there is no lexicon here")
        for phrase in read_phrases(self.files.get("phrases.tsv", ())):
            add(phrase.entry)
        return list(entries)
