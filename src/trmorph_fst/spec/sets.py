"""Grammar files whose rows each give a set's name and some of its members.

The sets of one file are the fields of a NamedTuple, with _ for -. A field with a default may be
left out of the file. One without a default comes from this release's own grammar when the file
lacks it, which is how a grammar written before that set existed goes on working.
"""

from collections.abc import Iterable
from typing import NamedTuple, TypeVar

from trmorph_fst.errors import InputError
from trmorph_fst.spec.rows import Row, nearest, shipped_rows

Members = tuple[str, ...]
Sets = TypeVar("Sets", bound=NamedTuple)


def read_sets(kind: type[Sets], file: str, rows: Iterable[Row]) -> Sets:
    """Sets of other names are passed over: a table from another release may have them."""
    found = _members(rows)
    values = []
    for field in kind._fields:
        name = field.replace("_", "-")
        if name not in found and field not in kind._field_defaults:
            shipped = _members(shipped_rows(file))
            if name not in shipped:
                raise InputError(f"{file}: there is no row for the set {name}")
            found[name] = shipped[name]
        values.append(found[name] if name in found else kind._field_defaults[field])
    return kind._make(values)


def check_set_names(kind: type[NamedTuple], rows: Iterable[Row]) -> None:
    """A misspelt name would turn a rule off in silence."""
    known = [field.replace("_", "-") for field in kind._fields]
    for row in rows:
        if row.cells[0] not in known:
            raise row.error(f"unknown set {row.cells[0]}{nearest(row.cells[0], known)}")


def _members(rows: Iterable[Row]) -> dict[str, Members]:
    found: dict[str, Members] = {}
    for row in rows:
        name, members = row.columns("set, words")
        found[name] = (*found.get(name, ()), *members.split())
    return found
