"""Adding a column to a CSV file, or a field to JSON Lines, with all else kept as it is."""

import json
from collections.abc import Callable, Iterator

from trmorph_fst.base import json_lines
from trmorph_fst.base.sheets import Sheet
from trmorph_fst.base.textfile import BYTE_ORDER_MARK, TextFile
from trmorph_fst.cli.sources import format_of
from trmorph_fst.errors import InputError

_NAMES_SHOWN = 200


def column_texts(file: TextFile, names: list[str]) -> Iterator[str]:
    """The text in the columns named, row by row."""
    if format_of(file) == "json":
        for _, texts in _json_rows(file, names):
            yield " ".join(text or "" for text in texts)
    else:
        sheet = Sheet(file, names)
        for row in sheet.rows():
            yield "\n\n".join(file.mended(row.cells[at]) for at in sheet.columns if row.cells)


def with_columns(
    files: list[TextFile], added: dict[str, str], convert: Callable[[str], str]
) -> Iterator[str]:
    """The files' lines. `added` names the new column for each that is read."""
    first: tuple[str, list[str]] | None = None
    for file in files:
        sheet = None if format_of(file) == "json" else Sheet(file, list(added))
        layout = (sheet.separator, sheet.header.cells) if sheet else ("", [])
        if first and layout != first:
            problem = f"its columns or its separator differ from those of {files[0].name}"
            raise InputError(f"{file.name}: {problem}")
        if sheet is None:
            yield from _json_lines(file, added, convert)
        else:
            if not first:
                yield _top(file, sheet, list(added.values()))
            for row in sheet.rows():
                cells = [convert(file.mended(row.cells[at])) for at in sheet.columns if row.cells]
                yield sheet.extended(row, cells)
        first = layout


def _top(file: TextFile, sheet: Sheet, names: list[str]) -> str:
    for name in filter(sheet.has_column, names):
        raise InputError.at(file.name, sheet.header.line, f"there is a column {name} already")
    # Excel reads UTF-8 as such only after this mark, so a file that it may have saved gets one.
    is_from_excel = sheet.has_mark or file.encoding not in (None, "utf-8")
    return BYTE_ORDER_MARK * is_from_excel + sheet.preamble + sheet.extended(sheet.header, names)


def _json_lines(
    file: TextFile, added: dict[str, str], convert: Callable[[str], str]
) -> Iterator[str]:
    for line, texts in _json_rows(file, list(added)):
        if line.fields is None:
            yield "\n"
            continue
        for name in filter(line.fields.__contains__, added.values()):
            raise InputError.at(file.name, line.number, f"there is a field {name} already")
        results = (None if text is None else convert(text) for text in texts)
        new = json.dumps(dict(zip(added.values(), results, strict=True)), ensure_ascii=False)
        # Spliced in, since writing the object again would respell its numbers.
        yield f"{line.text[:-1]}{', ' if line.fields else ''}{new[1:]}\n"


def _json_rows(
    file: TextFile, names: list[str]
) -> Iterator[tuple[json_lines.JsonLine, list[str | None]]]:
    unseen = set(names)
    last: dict[str, object] = {}
    for line in json_lines.read_json_lines(file):
        last = line.fields or last
        unseen.difference_update(last)
        texts = (json_lines.text_of(line, name, file) for name in names)
        yield line, [text and file.mended(text) for text in texts]
    if unseen and last:
        there = ", ".join(last)[:_NAMES_SHOWN]
        raise InputError(f"{file.name}: no line has a field {min(unseen)}; the last has {there}")
