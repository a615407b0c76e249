"""The symbols of the transducers, and alphabet.toml, which names most of them."""

import re
import tomllib
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from trmorph_fst.base.letters import upper
from trmorph_fst.base.textfile import TextFile
from trmorph_fst.errors import InputError
from trmorph_fst.spec.entries import Mark
from trmorph_fst.spec.rows import nearest
from trmorph_fst.storage.table import SPEECH

_SYMBOL = re.compile(r"\{[^{}]*\}|.")


class TomlFile:
    """A TOML file that can say on which line a value stands."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._lines = list(TextFile(path).lines())
        try:
            self.data = tomllib.loads("\n".join(self._lines))
        except (tomllib.TOMLDecodeError, RecursionError) as error:
            found = re.search(r"at line (\d+)", str(error))
            line = int(found[1]) if found else len(self._lines)
            raise InputError.at(path, line, str(error)) from None

    def error(self, near: str, problem: str) -> InputError:
        numbered = enumerate(self._lines, 1)
        lines = (n for n, line in numbered if near in line and not line.startswith("#"))
        return InputError.at(self.path, next(lines, 1), problem)

    def text(self, table: dict[str, Any], key: str, default: str | None = None) -> str:
        value = table.get(key, default)
        if not isinstance(value, str):
            raise self.error(str(table.get("name", key)), f"{key} must be text in quotes")
        return value

    def texts(self, table: dict[str, Any], key: str) -> dict[str, str]:
        value = table.get(key, {})
        if not isinstance(value, dict):
            raise self.error(key, f"{key} must be a table")
        return {name: self.text(value, name) for name in value}


class Alphabet:
    """Gives each symbol its label. Letters come first, so that each has a look-ahead bit."""

    def __init__(self, path: Path, marks: Iterable[Mark]) -> None:
        file = TomlFile(path)
        self.letters = file.text(file.data, "letters").split()
        archiphonemes = file.text(file.data, "archiphonemes").split()
        for letter in self.letters + archiphonemes:
            if len(letter) != 1:
                raise file.error(letter, f"{letter} is not one letter; put spaces between letters")
        silent = file.text(file.data, "silent").split()
        self.silent = silent + [f"{{{mark.name}}}" for mark in marks if mark.kind == "sound"]
        self.lexical = self.letters + archiphonemes + self.silent
        self.symbols = ["", "<end>"]
        self._labels: dict[str, int] = {}
        for symbol in (*self.letters, SPEECH, *map(upper, self.letters), *self.lexical):
            self.label(symbol)

        self.same, self.optional, self.ascii = (
            file.texts(file.data, key) for key in ("same", "optional", "ascii")
        )
        pairs = [*self.optional.items(), *self.ascii.items()]
        for letter in (*self.same, *(letter for pair in pairs for letter in pair)):
            if letter not in self.letters:
                raise file.error(f'"{letter}"', f"{letter} is not among the letters")
        self.classes: dict[str, list[str]] = {}
        for name, members in file.texts(file.data, "classes").items():
            try:
                self.classes[name] = self.expand(members)
            except ValueError as error:
                raise file.error(members, str(error)) from None

    def label(self, symbol: str) -> int:
        if symbol not in self._labels:
            self._labels[symbol] = len(self.symbols)
            self.symbols.append(symbol)
        return self._labels[symbol]

    def labels(self, symbols: Iterable[str]) -> list[int]:
        return [self.label(symbol) for symbol in symbols]

    def expand(self, names: str) -> list[str]:
        """The symbols that a list of symbols and classes stands for."""
        found: list[str] = []
        for name in names.split():
            if name not in self.classes and name not in self.lexical:
                hint = nearest(name, [*self.classes, *self.lexical])
                raise ValueError(f"unknown symbol or class {name}{hint}")
            found += self.classes.get(name, [name])
        return list(dict.fromkeys(found))

    def spell(self, text: str) -> list[str]:
        """The symbols of a string at the lexical level, such as kitap{soft}+YH."""
        symbols: list[str] = _SYMBOL.findall(text)
        for symbol in symbols:
            if symbol not in self.lexical:
                raise ValueError(f"{symbol} in {text} is not in the alphabet")
        return symbols
