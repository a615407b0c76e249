"""`paradigm`: the lemmas that a word may belong to, each with all its forms."""

from collections.abc import Iterator
from typing import NamedTuple

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.base import letters
from trmorph_fst.inflection.inflector import Cells, Inflector, split_lemma
from trmorph_fst.kernel.parse import Parse, entry_of
from trmorph_fst.spec.notation import tags_of, without_letters
from trmorph_fst.spec.tags import NAME, NOUN, PROPER, VERB


class Paradigm(NamedTuple):
    # As a dictionary gives it: a verb has its -mAk.
    lemma: str
    word_class: str
    forms: Cells


class Cell(NamedTuple):
    lemma: str
    tags: str
    forms: list[str]


class Paradigms:
    def __init__(self, analyzer: Analyzer, inflector: Inflector) -> None:
        self._analyzer = analyzer
        self._inflector = inflector
        self._fields = analyzer.runtime.fields
        self._generator = analyzer.runtime.generator
        self._endings = analyzer.table.endings

    def of_word(self, word: str) -> list[Paradigm]:
        """One paradigm for each class that the word has, likeliest first."""
        before, last = split_lemma(word)
        parses = self._analyzer.analyze(last) or self._analyzer.analyze(last, True, True)[:1]
        is_capital = last != letters.lower(last)
        # Ankara is a name even as ankara, but deniz is only the sea.
        fitting = [parse for parse in parses if is_capital or PROPER not in parse.tags] or parses
        # A listed word is itself before it is a form of another: kalem, not kale-m.
        fitting.sort(key=lambda parse: letters.fold(entry_of(parse)) != letters.fold(last))
        if before:
            return self._of_phrase(before, fitting)
        found: dict[str, Paradigm] = {}
        (copula,) = self._endings.copula
        for parse in fitting:
            # Many a verb form is by chance a noun with the copula: al-dı-m, "I was scarlet".
            if found and copula in self._fields.chain(parse).morphemes:
                continue
            if self._stem_class(parse) not in found and (one := self.of_parse(parse)):
                found[one.word_class] = one
        return list(found.values())

    def of_parse(self, parse: Parse) -> Paradigm | None:
        """The paradigm of a parse's stem; None if it does not inflect."""
        return self._paradigm("", parse.stem, parse)

    def _of_phrase(self, before: str, parses: list[Parse]) -> list[Paradigm]:
        """The other words leave the last one a single reading."""
        if parses and parses[0].word[:1].isupper() and not before.islower():
            name = before + letters.APOSTROPHE.split(parses[0].word)[0]
            return [Paradigm(name, *one) for one in self._inflector.paradigms(name, NAME)][:1]
        for parse in sorted(parses, key=lambda parse: not self._compound_head(parse)):
            if found := self._paradigm(before, self._compound_head(parse) or parse.stem, parse):
                return [found]
        return []

    def _paradigm(self, before: str, stem: str, parse: Parse) -> Paradigm | None:
        word_class = self._stem_class(parse)
        lemma = before + stem
        if word_class == NAME and stem == letters.lower(stem):
            # Any noun may end a name: Belediyesi'ne.
            lemma = before + letters.APOSTROPHE.split(parse.word)[0]
        elif not (parse.guessed or self._inflector.is_lemma(lemma)):
            # The regular rules are not for a known word that has no forms: değil.
            return None
        choices = [forms for _, forms in self._inflector.paradigms(lemma, word_class)]
        # Of two entries that are spelled alike, take the one that gives the word: hakkı, hakı.
        word = letters.fold(before + parse.word)
        forms = next((own for own in choices if word in _folded(own)), next(iter(choices), {}))
        if len(forms) < 2:
            return None
        if word_class == VERB:
            cited = self._generator.like(parse, [*self._stem(parse), *self._endings.infinitive])
            lemma = before + cited[0] if cited else lemma
        return Paradigm(lemma, word_class, {tags: _plain(own) for tags, own in forms.items()})

    def cells(self, lemma: str, tags: list[str]) -> list[Cell]:
        """A lemma's forms for each bundle of tags; with none, all that it has as noun and as verb.

        A form of a known word stands for that word: kitapları for kitap.
        """
        behind = self._behind(lemma)
        if tags:
            lemmas = [paradigm.lemma for paradigm in behind] or [lemma]
            return [self._cell(lemmas, bundle) for bundle in tags]
        own = (Paradigm(lemma, *paradigm) for paradigm in self._inflector.paradigms(lemma))
        # Nouns, adjectives and the rest have the same tags, so one of them speaks for all.
        first: dict[bool, Paradigm] = {}
        for paradigm in behind or own:
            first.setdefault(paradigm.word_class == VERB, paradigm)
        return [Cell(one.lemma, *cell) for one in first.values() for cell in one.forms.items()]

    def _cell(self, lemmas: list[str], tags: str) -> Cell:
        cells = [Cell(lemma, tags, self._inflector.inflect(lemma, tags)) for lemma in lemmas]
        return next((cell for cell in cells if cell.forms), cells[0])

    def _behind(self, word: str) -> list[Paradigm]:
        _, last = split_lemma(word)
        # Many a name looks like a form of a word: Erler, Sevinci.
        may_be_name = last != letters.lower(last) and not letters.APOSTROPHE.search(last)
        if may_be_name or self._inflector.is_lemma(word) or not self._analyzer.analyze(last):
            return []
        return self.of_word(word)

    def _stem(self, parse: Parse) -> tuple[str, ...]:
        chain = self._fields.chain(parse)
        return chain.morphemes[: chain.stem_length or 1]

    def _stem_class(self, parse: Parse) -> str:
        stem = self._stem(parse)
        return NAME if len(stem) == 1 and PROPER in parse.tags else tags_of(stem[-1])[0]

    def _compound_head(self, parse: Parse) -> str:
        """The last word of a compound, as it is cited: fırçası, for (diş) fırçalarını."""
        (possessive,) = self._endings.compound_possessive
        stem, morphemes = self._stem(parse), self._fields.chain(parse).morphemes
        if self._stem_class(parse) != NOUN or possessive not in map(without_letters, morphemes):
            return ""
        singular, _, nominative = self._endings.bare_noun
        return next(
            iter(self._generator.like(parse, [*stem, singular, possessive, nominative])), ""
        )


def _folded(cells: Cells) -> Iterator[str]:
    return (letters.fold(form) for forms in cells.values() for form in forms)


def _plain(forms: list[str]) -> list[str]:
    """Where an apostrophe may be left out, a grammar book leaves it out: yüze, not yüz'e."""
    return [form for form in forms if "'" not in form] or forms
