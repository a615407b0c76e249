"""The fields of a parse that are derived on use."""

import re
from collections.abc import Callable
from functools import cached_property, lru_cache
from typing import Any, cast

from trmorph_fst.base import letters
from trmorph_fst.base.characters import APOSTROPHES
from trmorph_fst.kernel.parse import (
    Parse,
    ends_of,
    entry_of,
    headwords_of,
    labels_of,
    own_entry_of,
    prefix_length,
    suffixes_of,
    symbols_of,
)
from trmorph_fst.kernel.protocols import Chain, Universal
from trmorph_fst.runtime.generator import Generator
from trmorph_fst.runtime.glosses import Morph, morphs
from trmorph_fst.runtime.lemmas import ListedStems
from trmorph_fst.runtime.machines import Machines
from trmorph_fst.runtime.table import Table
from trmorph_fst.runtime.universal import UniversalTags
from trmorph_fst.spec.notation import has_letters, tags_of
from trmorph_fst.spec.tags import NUMBER, ORDINAL, PROPER, VERB, ZERO, root_symbol
from trmorph_fst.spec.universal import Gloss, read_glossary
from trmorph_fst.storage.table import ROOT_TAG, symbol_kind

_CHAINS_KEPT = 20_000


class Fields:
    def __init__(
        self, table: Table, machines: Machines, generator: Generator, restore: Callable[..., Parse]
    ) -> None:
        """`restore` is the function that unpickles a parse."""
        self.table = table
        self._machines = machines
        self._generator = generator
        self._restore = restore
        self._chain = lru_cache(_CHAINS_KEPT)(self._make_chain)

    @cached_property
    def glossary(self) -> dict[str, Gloss]:
        return read_glossary(self.table.rows("glossary.tsv"))

    @cached_property
    def listed(self) -> ListedStems:
        return ListedStems(self.table, self._machines, self._generator)

    def chain(self, parse: Parse) -> Chain:
        return self._chain(suffixes_of(parse))

    def _make_chain(self, notation: str) -> Chain:
        morphemes = tuple(re.findall(r"[^\]]*\]", notation))
        if not morphemes:
            # The compiler gives every path a root's tag.
            raise self.table.file.damaged()
        tags: list[str] = []
        groups, pos, stem_length = "", "", 0
        for index, morpheme in enumerate(morphemes, 1):
            own = tags_of(morpheme)
            tags += own
            if morpheme[0] != "+":
                pos = own[0]
            if morpheme[0] == "-":
                gloss = self.glossary.get(own[-1])
                stem_length = index if gloss and gloss.kind == "derivation" else stem_length
                groups += "^DB"
                own += [ZERO] * (len(own) == 1)
            groups += "+" + "+".join(own)
        listable = self.listed.lengths(morphemes)
        return Chain(morphemes, tuple(tags), pos, groups, stem_length, listable)

    def oflazer(self, parse: Parse) -> str:
        chain, entry = self.chain(parse), entry_of(parse)
        if chain.tags[:2] == (NUMBER, ORDINAL):
            entry = entry.removesuffix(".")
        elif entry.endswith("."):
            # Oflazer's scheme spells an abbreviation out.
            entry = self.headword(parse)
        return (letters.capitalize(entry) if PROPER in chain.tags else entry) + chain.oflazer

    def lemma(self, parse: Parse) -> str:
        listed = self.listed.longest(parse, self.chain(parse))
        return listed[0] if listed else self.headword(parse)

    def headword(self, parse: Parse) -> str:
        """The lemma of the entry that the parse starts from: fark, in fark-lı."""
        return self._setting(parse, self.table.lemmas) or entry_of(parse)

    def root(self, parse: Parse) -> str:
        return self._setting(parse, self.table.roots) or self.headword(parse)

    def _setting(self, parse: Parse, settings: dict[str, str]) -> str | None:
        if parse.guessed:
            return None
        return settings.get(f"{entry_of(parse)} {suffixes_of(parse).partition(']')[0][1:]}")

    def stem(self, parse: Parse) -> str:
        chain = self.chain(parse)
        # A stem is never shorter than the lemma: davranış.
        if (listed := self.listed.longest(parse, chain)) and listed[1] > chain.stem_length:
            return listed[0]
        kept = list(chain.morphemes[: chain.stem_length])
        return (kept and self._generator.stem(parse, kept, tags_of(kept[-1])[0])) or parse.lemma

    def pieces(self, parse: Parse) -> list[tuple[str, str]]:
        """Each morpheme with its letters in the word; the first has those of the root."""
        word, names, prefix = parse.word, self.table.names, prefix_length(parse)
        pieces: list[tuple[str, str]] = []
        start = 0
        for label, end in zip(labels_of(parse), ends_of(parse), strict=True):
            name, end = names[label], end + prefix
            if symbol_kind(name) < ROOT_TAG:
                continue
            # An apostrophe goes with the suffix that it introduces.
            if pieces and not has_letters(name) and not word[start:end].strip(APOSTROPHES):
                end = start
            pieces.append((name, word[start:end]))
            start = end
        return pieces

    def segments(self, parse: Parse) -> tuple[str, ...]:
        return tuple(piece for _, piece in self.pieces(parse) if piece)

    def morphs(self, parse: Parse) -> list[Morph]:
        return morphs(entry_of(parse), self.pieces(parse), self.glossary)

    def gloss(self, parse: Parse) -> str:
        return "-".join(morph.gloss for morph in self.morphs(parse))

    @cached_property
    def _universal(self) -> UniversalTags:
        return UniversalTags(self.table)

    def universal(self, parse: Parse) -> Universal:
        chain = self.chain(parse)
        listed = self.listed.longest(parse, chain) if VERB in chain.tags else None
        if not listed or listed[1] <= chain.stem_length:
            return self._universal.of(entry_of(parse), chain.oflazer)
        # A verb's form that is a lemma has the class of that entry: davranış is a noun.
        entry, length = listed
        word_class = root_symbol(self.listed.class_after(chain.morphemes[length - 1]))
        whole = self._chain(word_class + "".join(chain.morphemes[length:]))
        return self._universal.of(entry, whole.oflazer)

    def universal_of(self, parse: Parse, start: int, end: int) -> Universal:
        """The same for some of the morphemes, which a treebank takes as a word of their own."""
        part = self._chain("".join(self.chain(parse).morphemes[start:end]))
        return self._universal.of("" if start else entry_of(parse), part.oflazer)

    def negative(self, parse: Parse) -> bool:
        words = self.table.words
        for tag in reversed(parse.tags):
            if tag in words.negative_tags or tag in words.positive_tags:
                return tag in words.negative_tags
        return entry_of(parse) in words.negative_words

    def reduce(self, parse: Parse) -> Any:
        """Pickle by the names of the symbols, which outlive a rebuild of the table."""
        names = [self.table.names[label] for label in labels_of(parse)]
        root = (own_entry_of(parse), prefix_length(parse), parse.guessed, headwords_of(parse))
        return self._restore, (self.table.folder, names, ends_of(parse), parse.word, *root)


def fields_of(parse: Parse) -> Fields:
    """The fields, and through them the table, of the grammar that made a parse."""
    return cast(Fields, symbols_of(parse).fields)
