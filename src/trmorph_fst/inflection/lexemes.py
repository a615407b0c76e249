"""The lexemes that a lemma may stand for, each ready to take suffixes."""

import re
from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.analysis.name_entries import is_spelt_out
from trmorph_fst.base import letters
from trmorph_fst.base.characters import VOWELS
from trmorph_fst.generation.forms import entry_forms, name_forms
from trmorph_fst.kernel.parse import Parse, entry_of, has_mark, own_entry_of
from trmorph_fst.runtime.fields import fields_of
from trmorph_fst.spec import tags
from trmorph_fst.spec.endings import Endings
from trmorph_fst.spec.entries import Entry
from trmorph_fst.spec.inflection import NOMINAL, VERB
from trmorph_fst.spec.notation import has_letters, without_letters
from trmorph_fst.spec.tags import (
    ABBREVIATION,
    ADJECTIVE,
    INFINITIVE,
    NAME,
    NOUN,
    POSSESSED,
    PRONOUN,
    PROPER,
    PROPER_SYMBOL,
    RARE,
    root_symbol,
)

# From morphemes to their written forms.
Spell = Callable[[list[str]], list[str]]


class Lexeme(NamedTuple):
    kind: str
    word_class: str
    morphemes: tuple[str, ...]
    spell: Spell
    # The number and the possessor that the lemma has when none is asked for: ben, diş fırçası.
    own: tuple[str, ...] = ()

    def is_twin_of(self, other: "Lexeme") -> bool:
        return self.morphemes == other.morphemes and self.morphemes[-1] == PROPER_SYMBOL

    def forms(self, suffixes: Sequence[str], endings: Endings) -> list[str]:
        suffixes = list(suffixes)
        for at, (asked, own) in enumerate(zip(suffixes, self.own, strict=False)):
            suffixes[at] = own if asked == endings.bare_noun[at] else asked
        if self.word_class in endings.declined_as_nouns:
            is_bare = tuple(suffixes[:3]) == endings.bare_noun
            suffixes = suffixes[3:] if is_bare else [*endings.to_noun, *suffixes]
        return self.spell([*self.morphemes, *suffixes])


class Lexemes:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer
        self._generator = analyzer.runtime.generator
        self._endings = analyzer.table.endings
        spellings = "|".join(map(re.escape, self._endings.infinitive_spellings))
        self._infinitive = re.compile(f"(.*[{VOWELS}].*)(?:{spellings})")

    def known(self, lemma: str, word_class: str | None, is_phrase: bool) -> list[Lexeme]:
        """The lexemes that the lexicon gives, best first. `is_phrase` if other words precede."""
        if own := self._names_of_user(lemma, word_class):
            return own
        found = []
        is_capital = lemma != letters.lower(lemma)
        is_name = word_class == NAME or (is_phrase and is_capital and not lemma.isupper())
        for parse in self._analyzer.analyze(lemma):
            if is_name:
                lexeme = self._in_name(lemma, parse, may_be_verb=word_class != NAME)
            else:
                lexeme = self._lexeme(parse, is_phrase)
            if lexeme is None or (lexeme.word_class == NAME and not is_capital):
                continue
            fit = (
                # A verb with its -mAk is not also the noun that the infinitive is.
                lexeme.kind == NOMINAL and INFINITIVE in parse.tags,
                is_capital and lexeme.word_class != NAME,
                # A listed name is not the noun that it looks like: Hakkı'ya.
                is_name and PROPER not in parse.tags,
                has_mark(parse, RARE),
                sum(map(has_letters, lexeme.morphemes)),
                word_class is not None and word_class != lexeme.word_class,
                not letters.lower(lemma).startswith(letters.lower(parse.lemma)),
            )
            found.append((fit, lexeme))
        return [lexeme for _, lexeme in sorted(found, key=lambda pair: pair[0])]

    def regular(self, lemma: str, word_class: str | None) -> list[Lexeme]:
        """The lexemes that the regular rules give, best first."""
        infinitive = self._infinitive.fullmatch(letters.lower(lemma))
        verb = self._open(VERB, tags.VERB, infinitive[1] if infinitive else letters.lower(lemma))
        if word_class == NAME or lemma != letters.lower(lemma) or is_spelt_out(lemma):
            nominal = self._unlisted_name(lemma)
        else:
            nominal = self._open(NOMINAL, ADJECTIVE if word_class == ADJECTIVE else NOUN, lemma)
        return [verb, nominal] if infinitive else [nominal, verb]

    def _names_of_user(self, lemma: str, word_class: str | None) -> list[Lexeme]:
        """A user's row for a name corrects the lexicon's."""
        user = self._analyzer.user
        entries = user.by_text.get(lemma, []) if user and word_class != tags.VERB else []
        return [
            self._name(entry, partial(entry_forms, self._analyzer, entry))
            for entry in entries
            if entry.word_class in (NAME, ABBREVIATION) and entry.base == letters.lower(lemma)
        ]

    def _unlisted_name(self, lemma: str) -> Lexeme:
        entry = self._analyzer.name_entries.regular(lemma)
        return self._name(entry, partial(name_forms, self._analyzer, lemma))

    def _name(self, entry: Entry, spell: Spell) -> Lexeme:
        own: tuple[str, ...] = ()
        if POSSESSED in entry.marks:
            own = (self._endings.bare_noun[0], *self._endings.compound_possessive)
        return Lexeme(NOMINAL, NAME, (root_symbol(NOUN), PROPER_SYMBOL), spell, own)

    def _in_name(self, lemma: str, parse: Parse, may_be_verb: bool) -> Lexeme | None:
        """The lexeme of a parse of a name's last word."""
        is_possessive = str(parse) in map(str, self._analyzer.name_entries.possessives(lemma))
        lexeme = self._lexeme(parse, is_possessive)
        if lexeme is None or lexeme.word_class == NAME:
            return lexeme
        if is_possessive:
            return self._as_title(lemma, lexeme)
        # Figures keep their own reading: Apollo 11, Henry VIII.
        is_figure = bool(self._analyzer.shapes.entries(lemma))
        return lexeme if is_figure or (may_be_verb and lexeme.kind == VERB) else None

    def _as_title(self, lemma: str, noun: Lexeme) -> Lexeme:
        """A noun that ends a name has an apostrophe after its own possessive: Van Gölü'ne.

        With another number or possessor it has none: Van Gölümüze.
        """
        name = self._unlisted_name(lemma)
        at, end = len(noun.morphemes), len(noun.morphemes) + len(noun.own)

        def spell(morphemes: list[str]) -> list[str]:
            if tuple(morphemes[at:end]) != noun.own:
                return noun.spell(morphemes)
            return name.spell([*name.morphemes, *name.own, *morphemes[end:]])

        return noun._replace(word_class=NAME, spell=spell)

    def _open(self, kind: str, word_class: str, root: str) -> Lexeme:
        entry = self._analyzer.table.entry_rules.entry(root, word_class)
        spell = partial(self._generator.open, entry)
        return Lexeme(kind, word_class, (root_symbol(word_class),), spell)

    def _lexeme(self, parse: Parse, may_be_compound: bool) -> Lexeme | None:
        """The lexeme of a parse that is a citation form, as a compound's head is: diş fırçası."""
        endings = self._endings
        singular, unowned, nominative = endings.bare_noun
        morphemes = fields_of(parse).chain(parse).morphemes
        bare = tuple(map(without_letters, morphemes))
        spell = partial(self._generator.like, parse)
        for ending in (endings.infinitive, endings.bare_verb):
            # gelsene is an imperative too, but no lemma.
            if bare[-len(ending) :] == ending and not has_letters(morphemes[-1]):
                return Lexeme(VERB, tags.VERB, morphemes[: -len(ending)], spell)
        if parse.pos in endings.declined_as_nouns:
            return Lexeme(NOMINAL, parse.pos, morphemes, spell)
        if len(bare) < 4 or bare[-1] != nominative:
            return None
        number, possessor = morphemes[-3:-1]
        word_class = NAME if bare[-4] == PROPER_SYMBOL else parse.pos
        # Dağları is the plural of the noun, sooner than of the surname Dağ.
        if word_class == NAME and has_letters(number):
            word_class = NOUN
        is_own = may_be_compound or (word_class == NAME and not has_letters(possessor))
        if word_class == NAME and possessor == unowned and own_entry_of(parse) is None:
            # Twin rows that differ in sound alone share one parse: TL'ye, TL'ya.
            spell = partial(self._generator.listed, entry_of(parse))
        is_compound = is_own and bare[-2] in endings.compound_possessive
        if parse.pos == PRONOUN or is_compound or (number, possessor) == (singular, unowned):
            return Lexeme(NOMINAL, word_class, morphemes[:-3], spell, bare[-3:-1])
        return None
