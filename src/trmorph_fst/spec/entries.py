"""Lexicon entries: reading, checking, and filling in what is regular."""

import re
from collections.abc import Iterable
from itertools import product
from typing import NamedTuple

from trmorph_fst.base.letters import lower, straighten
from trmorph_fst.spec.rows import Row, nearest
from trmorph_fst.spec.tags import ABBREVIATION, NAME, NOUN

MAX_ENTRY_LENGTH = 60
SETTINGS = ("stem", "say", "root", "lemma")
_KINDS = ("sound", "choice", "label", "plain")
_MARKS_NEEDING_STEM = ("compound", "speech", "variant", "nonstandard")
_SPELLING = re.compile(r"[^\s\[\]{}<>,;=]+")


class Mark(NamedTuple):
    name: str
    kind: str
    group: str
    classes: tuple[str, ...]

    def suits(self, word_class: str) -> bool:
        return self.classes == ("*",) or family(word_class) in self.classes


class Entry(NamedTuple):
    text: str
    word_class: str
    marks: tuple[str, ...]  # defaults included, in the order of marks.tsv
    base: str  # the lower-case letters that suffixes follow, which a row gives as stem=
    root: str = ""
    lemma: str = ""

    def headwords(self) -> tuple[str, str] | None:
        """The root and the lemma, if the row gives either."""
        lemma = self.lemma or self.text
        return (self.root or lemma, lemma) if self.root or self.lemma else None


def family(word_class: str) -> str:
    """Pronoun, for the class Pronoun.ben."""
    return word_class.partition(".")[0]


class EntryRules:
    """What marks.tsv, defaults.tsv and readings.tsv say about entries."""

    def __init__(
        self,
        classes: Iterable[str],
        marks: Iterable[Row],
        defaults: Iterable[Row],
        readings: Iterable[Row],
    ) -> None:
        self.classes = set(classes)
        self.marks: dict[str, Mark] = {}
        for row in marks:
            name, kind, group, families, _ = row.columns("mark, kind, group, classes, meaning")
            if kind not in _KINDS:
                raise row.error(f"unknown kind {kind}{nearest(kind, _KINDS)}")
            self.marks[name] = Mark(name, kind, group, tuple(families.split()))
        self._order = {name: index for index, name in enumerate(self.marks)}
        self._defaults: dict[str, list[tuple[re.Pattern[str], Mark]]] = {}
        for row in defaults:
            families, pattern, name = row.columns("classes, pattern, mark")
            for one in families.split():
                rule = (row.letter_pattern(pattern), self._mark(name, row))
                self._defaults.setdefault(one, []).append(rule)
        self._pronunciations: dict[str, list[tuple[re.Pattern[str], str]]] = {}
        for row in readings:
            families, pattern, reading = row.columns("classes, pattern, reading")
            for one in families.split():
                self._pronunciations.setdefault(one, []).append(
                    (row.letter_pattern(pattern), reading)
                )

    def read(self, row: Row) -> Entry:
        """The entry of a lexicon row. A bare word is a noun, or a name if it has a capital."""
        text, word_class, notes = row.columns("entry, class, irregularities", 1)
        text = straighten(text)
        if not word_class:
            word_class = NOUN if text == lower(text) else ABBREVIATION if text.isupper() else NAME
        if word_class not in self.classes:
            hint = nearest(word_class, self.classes)
            hint += "; if this row names the columns, put # before it" * (row.line == 1)
            raise row.error(f"unknown class {word_class[:MAX_ENTRY_LENGTH]}{hint}")
        settings, marks = {}, []
        for note in notes.replace(",", " ").split():
            name, is_setting, value = note.partition("=")
            if not is_setting:
                marks.append(self._mark(name, row))
            elif name in SETTINGS:
                settings[name] = value
            else:
                raise row.error(f"unknown setting {name}={nearest(name, SETTINGS)}")
        for spelling in (text, *settings.values()):
            if not _SPELLING.fullmatch(spelling) or len(spelling) > MAX_ENTRY_LENGTH:
                raise row.error(
                    f"{spelling[:MAX_ENTRY_LENGTH]!r} is not one word of at most "
                    f"{MAX_ENTRY_LENGTH} letters; columns need tabs between them"
                )
        self._check(marks, word_class, settings, row)
        return self.entry(text, word_class, [mark.name for mark in marks], **settings)

    def entry(
        self,
        text: str,
        word_class: str,
        marks: Iterable[str] = (),
        stem: str = "",
        say: str = "",
        root: str = "",
        lemma: str = "",
    ) -> Entry:
        """An entry with the regular mark of each group that `marks` leaves open."""
        stem = lower(stem or text)
        chosen = {self.marks[name].group: self.marks[name] for name in marks}
        say = lower(say) or self._pronunciation(stem, family(word_class))
        for scope, letters in ((family(word_class), stem), ("say", say)):
            for pattern, mark in self._defaults.get(scope, ()) if letters else ():
                if mark.group not in chosen and pattern.search(letters):
                    chosen[mark.group] = mark
        names = [mark.name for mark in chosen.values() if mark.kind != "plain"]
        return Entry(
            text, word_class, tuple(sorted(names, key=self._order.__getitem__)), stem, root, lemma
        )

    def takes_say(self, word_class: str) -> bool:
        return all(mark.suits(word_class) for _, mark in self._defaults.get("say", ()))

    def sounds(self) -> list[tuple[str, ...]]:
        """The marks of every way in which a word can end in speech."""
        groups: dict[str, list[str]] = {}
        for _, mark in self._defaults.get("say", ()):
            groups.setdefault(mark.group, []).append(mark.name)
        return list(product(*groups.values()))

    def _pronunciation(self, stem: str, scope: str) -> str:
        for pattern, reading in self._pronunciations.get(scope, ()):
            if found := pattern.search(stem):
                if reading != "~":
                    return reading
                stem = stem[: found.start()]
        return ""

    def _mark(self, name: str, row: Row) -> Mark:
        if name not in self.marks:
            raise row.error(f"unknown mark {name}{nearest(name, self.marks)}")
        return self.marks[name]

    def _check(
        self, marks: list[Mark], word_class: str, settings: dict[str, str], row: Row
    ) -> None:
        groups: dict[str, str] = {}
        for mark in marks:
            if not mark.suits(word_class):
                raise row.error(f"the class {word_class} does not take the mark {mark.name}")
            if groups.setdefault(mark.group, mark.name) != mark.name:
                raise row.error(
                    f"the marks {groups[mark.group]} and {mark.name} exclude each other"
                )
            if (
                mark.name in ("compound", "speech", "variant", "nonstandard")
                and "stem" not in settings
            ):
                raise row.error(f"the mark {mark.name} needs stem=")
        if "say" in settings and not self.takes_say(word_class):
            raise row.error(f"the class {word_class} does not take say=")
