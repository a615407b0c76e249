"""Reading JSON Lines."""

import json
from collections.abc import Iterator
from typing import NamedTuple

from trmorph_fst.base.textfile import BYTE_ORDER_MARK, TextFile
from trmorph_fst.errors import InputError

SUFFIXES = (".jsonl", ".ndjson")


class JsonLine(NamedTuple):
    number: int
    # Just as the file has it, without its end.
    text: str
    # None for an empty line.
    fields: dict[str, object] | None


def looks_like_json_lines(head: str) -> bool:
    """By the start of an object with a key. A record may be longer than the head."""
    start = "".join(head[:1000].split())
    return start.startswith('{"') and '":' in start


def read_json_lines(file: TextFile) -> Iterator[JsonLine]:
    for number, line in enumerate(file.raw_lines(), 1):
        text = line.removeprefix(BYTE_ORDER_MARK).strip()
        try:
            fields = json.loads(text) if text else None
        except (ValueError, RecursionError):
            fields = None
        if text and not isinstance(fields, dict):
            problem = "expected JSON Lines: one whole object, {…}, on each line"
            raise InputError.at(file.name, number, problem)
        yield JsonLine(number, text, fields)


def text_of(line: JsonLine, name: str, file: TextFile) -> str | None:
    """The text in a field; None if the field is missing or null."""
    value = (line.fields or {}).get(name)
    if isinstance(value, list | dict):
        raise InputError.at(file.name, line.number, f"the field {name} does not hold text")
    if value is None:
        return None
    # A lone surrogate can be written as an escape, but no output could hold it.
    return (
        (value if isinstance(value, str) else json.dumps(value)).encode("utf-8", "replace").decode()
    )
