"""Suffixes on a root that the machines know only by marks, which say how it sounds."""

from functools import lru_cache

from trmorph_fst.analysis.shapes import Shapes
from trmorph_fst.errors import InputError
from trmorph_fst.kernel.parse import Parse, entry_of, headwords_of, path_of, with_headwords
from trmorph_fst.kernel.trie import build_trie
from trmorph_fst.runtime.loaded import Runtime
from trmorph_fst.spec.entries import Entry
from trmorph_fst.spec.tags import FOREIGN

_ENDINGS_KEPT = 4096


class OpenRoots:
    def __init__(self, runtime: Runtime, shapes: Shapes) -> None:
        self._runtime = runtime
        self._shapes = shapes
        self._endings = lru_cache(_ENDINGS_KEPT)(self._find_endings)
        self._roots = lru_cache(_ENDINGS_KEPT)(self._find_roots)

    def attach(
        self, word: str, entry: Entry, tolerant: bool = False, guessed: bool = False
    ) -> list[Parse]:
        """The parses of a word that starts with `entry`."""
        prefix = len(entry.text)
        paths = self._endings(word[prefix:], entry.word_class, entry.marks, tolerant)
        open_parse = self._runtime.symbols.open_parse
        parses = [open_parse(word, path, entry.text, prefix, guessed) for path in paths]
        return [with_headwords(parse, entry.headwords()) for parse in parses]

    def whole(self, word: str, word_class: str) -> Parse:
        """The guess that the word is a root of this class, with no suffix."""
        parses = self.attach(word, Entry(word, word_class, (), ""), guessed=True)
        if not parses:
            raise InputError(f"the grammar needs a class {word_class} that takes no suffix")
        return parses[0]

    def pronounced(self, entry: Entry) -> Entry:
        """The entry with marks for its sound: by its figures if it ends in some."""
        figures = self._shapes.entries(entry.text[len(entry.text.rstrip("0123456789")) :])
        marks = [*(figures[0].marks if figures else ()), *entry.marks]
        said = self._shapes.pronounced(entry.text, entry.word_class, marks)
        return said._replace(root=entry.root, lemma=entry.lemma)

    def rerooted(self, parse: Parse, word: str, entry: str | None, prefix: int = 0) -> Parse:
        """The same path, as a parse of another word or with another root."""
        moved = self._runtime.symbols.open_parse(word, path_of(parse), entry, prefix, parse.guessed)
        return with_headwords(moved, headwords_of(parse) if entry == entry_of(parse) else None)

    def _find_endings(
        self, ending: str, word_class: str, marks: tuple[str, ...], tolerant: bool
    ) -> list[bytes]:
        machines, trie = self._runtime.machines, self._roots(word_class, marks, bool(ending))
        parses = machines.walkers.find(machines.open_analyzer, ending, tolerant, trie)
        return list({str(parse): path_of(parse) for parse in reversed(parses)}.values())

    def _find_roots(
        self, word_class: str, marks: tuple[str, ...], has_ending: bool
    ) -> dict[int, int]:
        """A trie of the roots without letters that an entry may stand for."""
        table = self._runtime.table
        choices = [marks]
        if FOREIGN in marks:
            # The sound that the spelling suggests, then every other.
            choices = [*([marks] if len(marks) > 1 else []), *table.entry_rules.sounds()]
            choices = choices if has_ending else choices[:1]
        roots = (table.entry_labels(Entry("", word_class, chosen, ""), "") for chosen in choices)
        return build_trie(filter(None, roots))
