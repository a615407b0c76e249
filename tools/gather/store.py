"""The lexicon's files, and the list of what has been offered to them."""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from trmorph_fst.base.letters import lower
from trmorph_fst.base.output import replacing
from trmorph_fst.spec.entries import family
from trmorph_fst.spec.rows import read_rows

FILES = {
    "Noun": "nouns",
    "Adj": "adjectives",
    "Uninflected": "adjectives",
    "Adverb": "adverbs",
    "Verb": "verbs",
    "Name": "names",
    "Abbr": "abbreviations",
    "Interj": "interjections",
    "Dup": "interjections",
}
_ORDER = {letter: at for at, letter in enumerate("'-.aâbcçdeéfgğhıiîjklmnoöpqrsştuûüvwxyz")}


class Line(NamedTuple):
    text: str
    word_class: str
    notes: str = ""

    def __str__(self) -> str:
        return "\t".join(self).rstrip() + "\n"

    @property
    def key(self) -> str:
        return f"{self.text} {family(self.word_class)}"

    def noting(self, *notes: str) -> "Line":
        return self._replace(notes=" ".join([*self.notes.split(), *notes]))


def alphabetical(line: str) -> tuple[list[int], str]:
    return [_ORDER.get(letter, -1) for letter in lower(line.split()[0])], line


class Store:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._ledger = folder / "gathered.txt"
        self.lines = [
            Line(*row.cells) for path in sorted(folder.glob("*.tsv")) for row in read_rows(path)
        ]
        self._offered = set(
            self._ledger.read_text("utf-8").splitlines() if self._ledger.exists() else ()
        )

    def unseen(self, offers: Iterable[Line], also: Iterable[Line] = ()) -> list[Line]:
        """The offers whose word and class are neither in the lexicon nor taken out of it."""
        seen = self._offered | {line.key for line in (*self.lines, *also)}
        return sorted({line for line in offers if line.key not in seen})

    def add(self, lines: list[Line]) -> None:
        for path in {
            *self._folder.glob("*.tsv"),
            *(self._folder / f"{n}.tsv" for n in FILES.values()),
        }:
            old = path.read_text("utf-8").splitlines(keepends=True) if path.exists() else []
            rows = [row.rstrip() + "\n" for row in old if row.strip() and row[0] != "#"]
            rows += [str(line) for line in lines if FILES[line.word_class] == path.stem]
            self._write(
                path, [row for row in old if row[0] == "#"] + sorted(rows, key=alphabetical)
            )
        offered = self._offered | {line.key for line in (*self.lines, *lines)}
        self._write(self._ledger, [key + "\n" for key in sorted(offered)])

    @staticmethod
    def _write(path: Path, rows: list[str]) -> None:
        with replacing(path) as stream:
            stream.write("".join(rows).encode())
