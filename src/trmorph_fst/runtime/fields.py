"""The fields of a parse that are derived on use."""

from __future__ import annotations

import re
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from trmorph_fst.base import letters
from trmorph_fst.errors import InputError
from trmorph_fst.spec.notation import has_letters, tags_of
from trmorph_fst.storage.table import ROOT_TAG, symbol_kind

if TYPE_CHECKING:
    from trmorph_fst.kernel.parse import Parse
    from trmorph_fst.runtime.table import Table

Universal = tuple[str, tuple[tuple[str, str], ...]]
_CHAINS_KEPT = 20_000


class Gloss(NamedTuple):
    kind: str
    meaning: str
    example: str


class Chain(NamedTuple):
    """What follows from a parse's morphemes alone, whatever its root."""

    morphemes: tuple[str, ...]
    tags: tuple[str, ...]
    pos: str
    oflazer: str
    stem_length: int  # how many of the morphemes belong to the stem; 0 if the root is the stem


def labels_of(parse: Parse) -> list[int]:
    trail = parse._trail
    return [low | high << 8 for low, high in zip(trail[::3], trail[1::3], strict=True)]


class Views:
    def __init__(self, table: Table) -> None:
        self.table = table
        self._chain = lru_cache(_CHAINS_KEPT)(self._make_chain)
        self._universal = lru_cache(_CHAINS_KEPT)(self._make_universal)

    @cached_property
    def glossary(self) -> dict[str, Gloss]:
        rows = (
            row.columns("tag, kind, meaning, example") for row in self.table.rows("glossary.tsv")
        )
        return {tag: Gloss(*rest) for tag, *rest in rows}

    def chain(self, parse: Parse) -> Chain:
        return self._chain(parse._suffixes())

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
                own += ["Zero"] * (len(own) == 1)
            groups += "+" + "+".join(own)
        return Chain(morphemes, tuple(tags), pos, groups, stem_length)

    def oflazer(self, parse: Parse) -> str:
        chain, entry = self.chain(parse), parse._entry_text()
        if chain.tags[:2] == ("Num", "Ord"):
            entry = entry.removesuffix(".")
        elif entry.endswith("."):
            # Oflazer's scheme spells an abbreviation out.
            entry = parse.lemma
        return (letters.capitalize(entry) if "Prop" in chain.tags else entry) + chain.oflazer

    def lemma(self, parse: Parse) -> str:
        return self._setting(parse, self.table.lemmas) or parse._entry_text()

    def root(self, parse: Parse) -> str:
        return self._setting(parse, self._roots) or parse.lemma

    @cached_property
    def _roots(self) -> dict[str, str]:
        roots: dict[str, str] = self.table.file.json("roots", {str: str})
        return roots

    def _setting(self, parse: Parse, settings: dict[str, str]) -> str | None:
        if parse.guessed:
            return None
        return settings.get(f"{parse._entry_text()} {parse._suffixes().partition(']')[0][1:]}")

    def stem(self, parse: Parse) -> str:
        chain = self.chain(parse)
        kept = list(chain.morphemes[: chain.stem_length])
        return (
            kept and self.table.generator.stem(parse, kept, tags_of(kept[-1])[0])
        ) or parse.lemma

    def pieces(self, parse: Parse) -> list[tuple[str, str]]:
        """Each morpheme with its letters in the word; the first has those of the root."""
        word, names = parse.word, self.table.names
        pieces: list[tuple[str, str]] = []
        start = 0
        for label, end in zip(labels_of(parse), parse._trail[2::3], strict=True):
            name, end = names[label], end + parse._shift
            if symbol_kind(name) < ROOT_TAG:
                continue
            # An apostrophe waits for the suffix that it introduces.
            if pieces and not has_letters(name) and not word[start:end].strip(letters.APOSTROPHES):
                end = start
            pieces.append((name, word[start:end]))
            start = end
        return pieces

    def segments(self, parse: Parse) -> tuple[str, ...]:
        return tuple(piece for _, piece in self.pieces(parse) if piece)

    @cached_property
    def _ud_rules(self) -> list[tuple[re.Pattern[str], list[str], frozenset[str]]]:
        rules = []
        for row in self.table.rows("ud.tsv"):
            pattern, gives, only = row.columns("pattern, gives, lemmas", 2)
            rules.append((row.pattern(pattern), gives.split(), frozenset(only.split())))
        return rules

    @cached_property
    def _ud_lemmas(self) -> frozenset[str]:
        return frozenset().union(*(lemmas for _, _, lemmas in self._ud_rules))

    def universal(self, parse: Parse) -> Universal:
        entry = parse._entry_text()
        return self._universal(parse._suffixes(), entry if entry in self._ud_lemmas else "")

    def _make_universal(self, notation: str, lemma: str) -> Universal:
        text = self._chain(notation).oflazer.replace("^DB", "+|") + "+"
        values = {"": "X"}
        for pattern, gives, lemmas in self._ud_rules:
            if (not lemmas or lemma in lemmas) and pattern.search(text):
                values.update(item.rpartition("=")[::2] for item in gives)
        upos = values.pop("")
        feats = sorted(values.items(), key=lambda item: item[0].lower())
        return upos, tuple((name, value) for name, value in feats if value)

    @cached_property
    def _polarity(self) -> tuple[frozenset[str], ...]:
        return tuple(map(self.table.words, ("negative-tags", "positive-tags", "negative-words")))

    def negative(self, parse: Parse) -> bool:
        negative_tags, positive_tags, negative_words = self._polarity
        for tag in reversed(parse.tags):
            if tag in negative_tags or tag in positive_tags:
                return tag in negative_tags
        return parse._entry_text() in negative_words

    def reduce(self, parse: Parse) -> Any:
        """Pickle by the names of the symbols, which outlive a rebuild of the table."""
        names = [self.table.names[label] for label in labels_of(parse)]
        fields = (parse.word, parse._entry, parse._shift, parse.guessed)
        return _restore, (self.table.folder, names, parse._trail[2::3], *fields)


@cache
def _table_at(folder: Path | None) -> Table:
    from trmorph_fst.runtime.table import Table

    return Table(folder)


def _restore(
    folder: Path | None,
    names: list[str],
    ends: bytes,
    word: str,
    entry: str | None,
    shift: int,
    guessed: bool,
) -> Parse:
    table = _table_at(folder)
    labels = table.labels_of(names)
    if labels is None:
        raise InputError(f"the parse of {word} was made with another grammar")
    trail = b"".join(
        bytes((label & 0xFF, label >> 8, end)) for label, end in zip(labels, ends, strict=True)
    )
    return table.symbols.open_parse(word, trail, entry, shift, guessed)
