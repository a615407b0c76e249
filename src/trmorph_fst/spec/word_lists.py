"""A user's lexicon as a spreadsheet saves it: finding its entries, classes and marks.

The columns may come in any order under a header, and among columns of notes.
"""

import difflib
import re
import warnings
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import chain, islice
from typing import NamedTuple

from trmorph_fst.base.sheets import MAX_TITLE_ROWS
from trmorph_fst.base.textfile import FilePath, TextFile
from trmorph_fst.errors import InputError, InputWarning, LimitError
from trmorph_fst.spec.aliases import CLASS, ENTRY, MARKS, NOTES, Aliases
from trmorph_fst.spec.entries import SETTINGS, EntryRules
from trmorph_fst.spec.rows import Row, split_cells

_SEPARATOR = re.compile("[,;]")
_QUOTED = re.compile(r'"[^"]*"')
# An empty row, a comment, or the line by which Excel names its separator.
_NO_ENTRY = re.compile(r'[\s,;"]*+(?:$|#(?![,;\t]))|"?sep=.?"?[,;\s]*$|#')
# A cell that goes on in the next line.
_OPEN_CELL = re.compile(r'[,;\t] *+"(?>[^"]++|"")*+$')
_LINES_IN_A_CELL = 100
# How alike a word must be to a mark or a class to be taken for a slip, and not for a note.
_SLIP = 0.75
# How many of a column's cells tell what it holds.
_SAMPLE = 20
_SHOWN = 40


class _Line(NamedTuple):
    number: int
    text: str


class WordList:
    def __init__(self, path: FilePath, rules: EntryRules, aliases: Aliases) -> None:
        self._file = TextFile(path)
        self._rules = rules
        self._aliases = aliases
        self._has_warned = False
        self._may_be_mark = cache(self._is_like_mark)

    def rows(self, limit: int) -> Iterator[Row]:
        """Rows of entry, class and marks. A file of more than `limit` is refused before any."""
        lines = self._lines()
        top = list(islice(lines, MAX_TITLE_ROWS + 1))
        at = next((at for at, line in enumerate(top) if self._is_header(self._row(line))), None)
        header = None if at is None else top[at]
        # What stands above a header is a title, unless it is one plain word.
        above = [line for line in top[: at or 0] if line.text.isalpha() and line.text.islower()]
        kept = list(islice(chain(above, top[0 if at is None else at + 1 :], lines), limit + 1))
        if len(kept) > limit:
            place = f"{self._file.name}:{kept[-1].number}"
            raise LimitError(f"{place}: a lexicon has at most {limit:,} entries")
        if header is None:
            return self._unheaded([self._row(line) for line in kept])
        separator = _separator(header.text)
        body = [self._row(line, separator) for line in kept[len(above) :]]
        headed = self._headed(self._row(header).cells, body)
        return chain(self._unheaded([self._row(line) for line in above]), headed)

    def _lines(self) -> Iterator[_Line]:
        """The lines that hold something, each with those that its last cell runs over."""
        lines = enumerate(self._file.lines(), 1)
        for number, text in lines:
            if _NO_ENTRY.match(text):
                continue
            more = islice(lines, _LINES_IN_A_CELL)
            while text.count('"') % 2 and _OPEN_CELL.search(text):
                if not (following := next(more, None)):
                    problem = "a quotation mark opens a cell and does not close"
                    raise InputError.at(self._file.name, number, problem)
                text += " " + following[1]
            yield _Line(number, text)

    def _row(self, line: _Line, separator: str = "\t") -> Row:
        row = Row(self._file.name, line.number, [])
        try:
            own = separator if separator in line.text.rstrip() else _separator(line.text)
            return Row(row.source, row.line, split_cells(line.text, own))
        except InputError as error:
            raise row.error(str(error)) from None

    def _is_header(self, row: Row) -> bool:
        # Name heads a column of entries, but after an entry it is a class: Not⇥Name.
        if any(cell in self._rules.classes for cell in row.cells[1:2]) and row.cells[0] != "":
            return False
        kinds = [kind for kind in map(self._aliases.column, row.cells) if kind]
        return ENTRY in kinds and len(kinds) > 1

    def _headed(self, header: list[str], rows: list[Row]) -> Iterator[Row]:
        kinds = [self._aliases.column(heading) for heading in header]
        rows = [row for row in rows if row.cells != header]
        # Of Word and Lemma, or of two columns of classes, the first is meant.
        for at, kind in enumerate(kinds):
            if kind in (ENTRY, CLASS) and kind in kinds[:at]:
                kinds[at] = NOTES
        # A heading that we do not know may stand over classes or marks all the same.
        widest = max([len(row.cells) for row in rows], default=0)
        kinds += [None] * (widest - len(kinds))
        for at in (at for at, kind in enumerate(kinds) if kind is None):
            sample = list(islice(_filled(rows, at), _SAMPLE))
            if CLASS not in kinds and _mostly(map(self._aliases.word_class, sample)):
                kinds[at] = CLASS
            elif _mostly(map(self._may_be_marks, sample)):
                kinds[at] = MARKS
        # Marks have the third column of our own lexicon, and people call them notes.
        if kinds[:3] == [ENTRY, CLASS, NOTES] and all(map(self._is_marks, _filled(rows, 2))):
            kinds[2] = MARKS
        for row in rows:
            word, classes, marks = (_cells(row, kinds, kind) for kind in (ENTRY, CLASS, MARKS))
            if word:
                yield Row(row.source, row.line, [word[0], "".join(classes[:1]), " ".join(marks)])
            elif classes or marks:
                raise row.error(f"the cell under {header[kinds.index(ENTRY)]} is empty")

    def _unheaded(self, rows: list[Row]) -> Iterator[Row]:
        rows = [Row(row.source, row.line, self._from_entry(row.cells)) for row in rows]
        seconds = dict.fromkeys(_filled(rows, 1))
        has_classes = any(map(self._aliases.word_class, seconds))
        if seconds and not has_classes and all(map(self._aliases.word_class, _filled(rows, 0))):
            raise rows[0].error("the class comes before the entry; add a header, as Class, Word")
        has_classes = has_classes or any(
            _is_near(cell, self._aliases.class_names) or self._may_be_marks(cell)
            for cell in islice(seconds, _SAMPLE)
        )
        for row in (row for row in rows if row.cells):
            word, *rest = row.cells
            word_class = rest.pop(0) if rest and has_classes else ""
            marks = [cell for cell in rest if cell and not self._is_note(cell, row)]
            yield Row(row.source, row.line, [word, word_class, " ".join(marks)])

    def _from_entry(self, cells: list[str]) -> list[str]:
        """The cells from the first that is filled. Spaces may stand for tabs before a class."""
        cells = cells[next((at for at, cell in enumerate(cells) if cell), 0) :]
        words = cells[0].split(None, 2) if len(cells) == 1 else []
        is_row = words[1:] and self._aliases.is_own_name(words[1])
        return words if is_row and all(map(self._may_be_marks, words[2:])) else cells

    def _is_note(self, cell: str, row: Row) -> bool:
        if self._may_be_marks(cell):
            return False
        if not self._has_warned:
            self._has_warned = True
            warnings.warn(
                f"{row.source}:{row.line}: {cell[:_SHOWN]!r} is no class or mark, so it and cells "
                "like it are taken for notes; a header such as Word, Class, Notes would say so",
                InputWarning,
                stacklevel=2,
            )
        return True

    def _is_marks(self, cell: str) -> bool:
        return all(map(self._is_mark, _words(cell)))

    def _is_mark(self, word: str) -> bool:
        name, is_setting, _ = word.partition("=")
        return name in (SETTINGS if is_setting else self._rules.marks)

    def _may_be_marks(self, cell: str) -> bool:
        """Whether half of the words are marks, or slips for one, which are then reported."""
        words = _words(cell)[: len(self._rules.marks)]
        return _mostly(map(self._may_be_mark, words))

    def _is_like_mark(self, word: str) -> bool:
        return self._is_mark(word) or "=" in word[1:-1] or _is_near(word, self._rules.marks)


def _separator(line: str) -> str:
    """No entry holds a comma or a semicolon, so the first of them parts the columns."""
    found = None if "\t" in line.strip() else _SEPARATOR.search(_QUOTED.sub("", line))
    return found[0] if found else "\t"


def _filled(rows: Iterable[Row], at: int) -> Iterator[str]:
    return (row.cells[at] for row in rows if at < len(row.cells) and row.cells[at])


def _cells(row: Row, kinds: list[str | None], kind: str) -> list[str]:
    return [cell for cell, own in zip(row.cells, kinds, strict=False) if cell and own == kind]


def _mostly(answers: Iterable[object]) -> bool:
    truths = list(map(bool, answers))
    return 2 * sum(truths) >= len(truths) > 0


def _words(cell: str) -> list[str]:
    return cell.replace(",", " ").split()


def _is_near(word: str, known: Iterable[str]) -> bool:
    return word.isascii() and bool(
        difflib.get_close_matches(word[:_SHOWN].lower(), known, 1, _SLIP)
    )
