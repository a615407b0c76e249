"""CSV and tab-separated files as spreadsheets save them, read so that each row can be kept."""

import csv
from collections import deque
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain, islice
from typing import NamedTuple

from trmorph_fst.base import letters, mojibake
from trmorph_fst.base.textfile import BYTE_ORDER_MARK, MAX_LINE_LENGTH, TextFile
from trmorph_fst.errors import InputError, LimitError

SUFFIX = ".csv"
# Rows of title and notes may stand above the header.
MAX_TITLE_ROWS = 20

_SEPARATORS = ",;\t|"
# Excel names its separator on a first line of this form.
_DECLARATION = "sep="
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_NEEDS_QUOTES = frozenset(f'{_SEPARATORS}"\r\n')
_NAMES_SHOWN = 200


class SheetRow(NamedTuple):
    line: int
    # Just as the file has it, then its line end.
    text: str
    end: str
    cells: list[str]


class Sheet:
    """A file whose header has the columns named. The separator is the one that shows them."""

    def __init__(self, file: TextFile, names: list[str]) -> None:
        csv.field_size_limit(max(csv.field_size_limit(), MAX_LINE_LENGTH))
        self._file = file
        lines = file.raw_lines()
        first = list(islice(lines, MAX_TITLE_ROWS + 1)) or [""]
        self.has_mark = first[0].startswith(BYTE_ORDER_MARK)
        first[0] = first[0].removeprefix(BYTE_ORDER_MARK)
        above, self.separator = self._find_header(first, names[0])
        self.preamble = "".join(first[:above])
        self._lines = chain(first[above:], lines)
        self._put_back: deque[str] = deque()
        self._line = above
        self._width = 0
        self.header = self._next_row() or SheetRow(1, "", "", [])
        self._width = len(self.header.cells)
        self.columns = [self._column(name) for name in names]

    def has_column(self, name: str) -> bool:
        return _key(name) in map(_key, self.header.cells)

    def rows(self) -> Iterator[SheetRow]:
        """The rows under the header. Each but an empty line has just the header's columns."""
        while row := self._next_row():
            yield self._fitted(row) if row.text else row

    def extended(self, row: SheetRow, cells: list[str]) -> str:
        """The row's line with more cells, which a spreadsheet takes as text."""
        added = self.separator + sheet_line(cells, self.separator) if cells else ""
        return row.text + added + (row.end or self.header.end or "\n")

    def _find_header(self, lines: list[str], name: str) -> tuple[int, str]:
        separators = "\t" + _SEPARATORS if self._file.suffix == ".tsv" else _SEPARATORS
        declared = lines[0].strip("\r\n").strip('"')
        is_declared = declared[:-1].lower() == _DECLARATION and declared[-1] in _SEPARATORS
        found = [
            (-at, len(cells), separator, cells)
            for separator in (declared[-1] if is_declared else separators)
            for at, cells in _possible_headers(lines, is_declared, separator)
        ]
        named = [one for one in found if _key(name) in map(_key, one[-1])]
        if not named:
            raise self._no_column(name, max((one[-1] for one in found), key=len, default=[]))
        # The highest, and then the one with most columns.
        at, _, separator, _ = max(named, key=lambda one: one[:2])
        return -at, separator

    def _column(self, name: str) -> int:
        cells = self.header.cells
        found = [at for at, cell in enumerate(cells) if cell == name]
        found = found or [at for at, cell in enumerate(cells) if _key(cell) == _key(name)]
        if not found:
            raise self._no_column(name, cells)
        if len(found) > 1:
            problem = f"{len(found)} columns are named {name}; rename all but one"
            raise InputError.at(self._file.name, self.header.line, problem)
        return found[0]

    def _no_column(self, name: str, cells: list[str]) -> InputError:
        there = ", ".join(cell.strip() for cell in cells)[:_NAMES_SHOWN] or "nothing"
        return InputError(f"{self._file.name}: there is no column {name}; the header has {there}")

    def _next_row(self) -> SheetRow | None:
        taken: list[str] = []
        try:
            lines, separator = self._feed(taken), self.separator
            rows = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
            cells = next(rows, None)
        except csv.Error:
            cells = self._with_stray_quotes(taken)
        if cells is None:
            return None
        whole = "".join(taken)
        text = whole.rstrip("\r\n")
        row = SheetRow(self._line + 1, text, whole[len(text) :], cells)
        self._line += len(taken)
        return row

    def _feed(self, taken: list[str]) -> Iterator[str]:
        length = 0
        while line := (self._put_back.popleft() if self._put_back else next(self._lines, "")):
            taken.append(line)
            length += len(line)
            if length > MAX_LINE_LENGTH + len("\r\n"):
                raise LimitError(
                    f"{self._file.name}:{self._line + 1}: the row is longer than "
                    f"{MAX_LINE_LENGTH:,} characters; a quotation mark may be left open"
                )
            yield line

    def _with_stray_quotes(self, taken: list[str]) -> list[str]:
        """Many programs quote nothing, so a cell may start with a quotation of its own."""
        cells = taken[0].rstrip("\r\n").split(self.separator)
        if len(cells) != self._width and self._width > 1:
            problem = "a quotation mark opens a cell and does not close at its end"
            raise InputError.at(self._file.name, self._line + 1, problem)
        self._put_back.extendleft(reversed(taken[1:]))
        del taken[1:]
        return cells

    def _fitted(self, row: SheetRow) -> SheetRow:
        extra = len(row.cells) - self._width
        if extra <= 0:
            cells = row.cells + [""] * -extra
            return row._replace(text=row.text + self.separator * -extra, cells=cells)
        if self._width == 1:
            # With one column, the separator was a guess.
            return row._replace(text=_quoted(row.text), cells=[row.text])
        if row.text.endswith(self.separator * extra) and not any(row.cells[self._width :]):
            return row._replace(text=row.text[:-extra], cells=row.cells[: self._width])
        problem = (
            f"the row has {len(row.cells)} cells and the header {self._width}; "
            f"put a cell that holds {self.separator!r} between quotation marks"
        )
        raise InputError.at(self._file.name, row.line, problem)


def sheet_line(cells: list[str], separator: str) -> str:
    """Cells that a spreadsheet takes as text, and never as formulas."""
    return separator.join(_quoted(f"'{c}" if c.startswith(_FORMULA_STARTS) else c) for c in cells)


def _possible_headers(
    lines: list[str], start: int, separator: str
) -> Iterator[tuple[int, list[str]]]:
    """Each row that has more cells filled than any above it, after the index of its line."""
    rows = csv.reader(lines[start:], delimiter=separator, skipinitialspace=True)
    at, most = start, 0
    with suppress(csv.Error):
        for cells in rows:
            if (filled := sum(bool(cell.strip()) for cell in cells)) > most:
                most = filled
                yield at, cells
            at = start + rows.line_num


def _key(name: str) -> str:
    """A header's capitals do not matter, whichever language's they are: ID, İl."""
    return letters.lower(letters.clean_word(mojibake.mend(name))).replace("ı", "i")


def _quoted(cell: str) -> str:
    return cell if _NEEDS_QUOTES.isdisjoint(cell) else '"' + cell.replace('"', '""') + '"'
