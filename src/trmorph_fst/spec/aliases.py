"""grammar/aliases.tsv: what people call the classes and the columns of a lexicon."""

import re
import unicodedata
from collections.abc import Collection, Iterable

from trmorph_fst.base.letters import lower
from trmorph_fst.spec.rows import Row, nearest

ENTRY, CLASS, MARKS, NOTES = _COLUMNS = ("entry", "class", "marks", "notes")
_KINDS = ("class", "column", "ending")
_NOT_PLAIN = re.compile("[^a-z0-9]")
_LONGEST_NAME = 60


def _key(name: str) -> str:
    """The same for SIFAT, Sıfat and sifat, and for Part of speech and part_of_speech."""
    plain = lower(name[:_LONGEST_NAME]).replace("ı", "i")
    return _NOT_PLAIN.sub("", unicodedata.normalize("NFD", plain))


class Aliases:
    def __init__(self, rows: Iterable[Row], classes: Collection[str]) -> None:
        """A row for a class that the grammar lacks is passed over."""
        self._classes = classes
        self._by_own_name = {_key(name): name for name in classes}
        self._by_alias: dict[str, str] = {}
        self._columns: dict[str, str] = {}
        self._endings: dict[str, str] = {}
        for row in rows:
            kind, meaning, text = row.columns("kind, stands for, names")
            names = [name.strip() for name in text.split(",")]
            if kind not in _KINDS:
                raise row.error(f"unknown kind {kind}{nearest(kind, _KINDS)}")
            if kind == "column":
                if meaning not in _COLUMNS:
                    raise row.error(f"unknown column {meaning}{nearest(meaning, _COLUMNS)}")
                self._columns |= dict.fromkeys(map(_key, names), meaning)
            elif meaning in classes and kind == "class":
                self._by_alias |= dict.fromkeys(map(_key, names), meaning)
            elif meaning in classes:
                self._endings |= dict.fromkeys(names, meaning)

    @property
    def class_names(self) -> list[str]:
        return [*self._by_own_name, *self._by_alias]

    def is_own_name(self, name: str) -> bool:
        return _key(name) in self._by_own_name

    def word_class(self, name: str) -> str | None:
        if name in self._classes:
            return name
        key = _key(name)
        return self._by_own_name.get(key) or self._by_alias.get(key)

    def column(self, heading: str) -> str | None:
        return self._columns.get(_key(heading))

    def class_by_ending(self, word: str) -> str | None:
        return next((name for end, name in self._endings.items() if word.endswith(end)), None)
