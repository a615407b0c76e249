"""The tab-separated tables of the grammar and the lexicon."""

import csv
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from trmorph_fst.base.characters import VOWELS
from trmorph_fst.base.letters import lower
from trmorph_fst.base.sources import shipped_sources
from trmorph_fst.base.textfile import FilePath, TextFile
from trmorph_fst.errors import InputError

# How a spreadsheet saves a cell that has a comma or a quotation mark.
_QUOTED = re.compile(r'"(?>[^"]++|"")*+"')
# No entry holds either of these, so the first in a line is the one between its columns.
_SEPARATOR = re.compile("[,;]")
_ENTRY_HEADINGS = {"entry", "word", "lemma", "kelime", "sözcük"}
_CLASS_HEADINGS = {"class", "pos", "tür", "sınıf"}


class Row(NamedTuple):
    source: str
    line: int
    cells: list[str]

    def error(self, problem: str) -> InputError:
        return InputError.at(self.source, self.line, problem)

    def columns(self, names: str, required: int | None = None) -> list[str]:
        """The cells, padded to the columns named; the first `required` must be there."""
        wanted = names.split(", ")
        least = len(wanted) if required is None else required
        if not least <= len(self.cells) <= len(wanted) or not all(self.cells[:least]):
            raise self.error(f"expected these columns, with tabs between them: {names}")
        return self.cells + [""] * (len(wanted) - len(self.cells))

    def pattern(self, text: str) -> re.Pattern[str]:
        try:
            return re.compile(text)
        except (re.error, OverflowError, RecursionError) as error:
            raise self.error(f"bad pattern {text!r}: {error}") from None

    def letter_pattern(self, text: str) -> re.Pattern[str]:
        """A pattern in which V is a vowel and K anything else."""
        return self.pattern(text.replace("V", f"[{VOWELS}]").replace("K", f"[^{VOWELS}]"))


def read_rows(path: FilePath, encoding: str | None = None) -> Iterator[Row]:
    """The rows of a file, less comments and empty lines."""
    file = TextFile(path, encoding)
    for number, line in enumerate(file.lines(), 1):
        cells = [cell.strip() for cell in line.strip().split("\t")]
        if '"' in line:
            cells = [c[1:-1].replace('""', '"') if _QUOTED.fullmatch(c) else c for c in cells]
            while cells and not cells[-1]:
                cells.pop()
        if any(cells) and not cells[0].startswith("#"):
            yield Row(file.name, number, cells)


def shipped_rows(name: str) -> list[Row]:
    """The rows of a file of this release's own grammar."""
    return list(read_rows(shipped_sources() / "grammar" / name))


def read_entry_rows(path: FilePath) -> Iterator[Row]:
    """The rows of a lexicon, which a spreadsheet may have saved: as CSV, or under a header."""
    is_first = True
    for row in read_rows(path):
        cells = row.cells if row.cells[1:] else _csv_cells(row)
        if not cells or cells[0].startswith("#") or (is_first and _is_header(cells)):
            continue
        is_first = False
        yield Row(row.source, row.line, cells)


def _csv_cells(row: Row) -> list[str]:
    line = row.cells[0]
    found = _SEPARATOR.search(line)
    try:
        return split_cells(line, found[0] if found else "\t")
    except InputError as error:
        raise row.error(str(error)) from None


def split_cells(line: str, separator: str = "\t") -> list[str]:
    """A line's cells without a spreadsheet's quotation marks and trailing empty columns."""
    cells = line.split(separator)
    if '"' in line:
        try:
            cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
        except csv.Error:
            raise InputError("a cell of this line is far too long") from None
    cells = [cell.strip() for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _is_header(cells: list[str]) -> bool:
    """Column names, or the line by which Excel names its separator."""
    if len(cells) == 1:
        return cells[0] == "sep="
    return cells[0].lower() in _ENTRY_HEADINGS and lower(cells[1]) in _CLASS_HEADINGS


def nearest(name: str, known: Iterable[str]) -> str:
    """A hint that names the known thing most like `name`."""
    import difflib

    by_lower = {item.lower(): item for item in sorted(known)}
    found = difflib.get_close_matches(name.lower()[:100], by_lower, 1, 0)
    return f" (the nearest is {by_lower[found[0]]})" if found else ""
