"""The stems that a lemma may stand for, each ready to take suffixes."""

import re
from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.base import letters
from trmorph_fst.kernel.parse import Parse
from trmorph_fst.spec.entries import Entry
from trmorph_fst.spec.inflection import NOMINAL, VERB
from trmorph_fst.spec.notation import has_letters, without_letters

_SINGULAR, _UNOWNED, _OWNED, _NOMINATIVE = "+[A3sg]", "+[Pnon]", "+[P3sg]", "+[Nom]"
_BARE_NOUN = (_SINGULAR, _UNOWNED, _NOMINATIVE)
_VERB_ENDINGS = (("+[Pos]", "-[Noun+Inf1]", *_BARE_NOUN), ("+[Pos]", "+[Imp]", "+[A2sg]"))
_INFINITIVE = re.compile(rf"(.*[{letters.VOWELS}].*)m[ae]k")
_DECLINED_AS_NOUNS = ("Adj", "Num")


class Stem(NamedTuple):
    kind: str
    word_class: str
    morphemes: tuple[str, ...]
    spell: Callable[[list[str]], list[str]]
    # The number and the possessor that the lemma has when none is asked for: ben, diş fırçası.
    own: tuple[str, str] = (_SINGULAR, _UNOWNED)

    def forms(self, suffixes: Sequence[str]) -> list[str]:
        suffixes = list(suffixes)
        if self.kind == NOMINAL:
            pairs = zip(suffixes, _BARE_NOUN, self.own, strict=False)
            suffixes[:2] = [own if asked == bare else asked for asked, bare, own in pairs]
        if self.word_class in _DECLINED_AS_NOUNS:
            is_bare = tuple(suffixes[:3]) == _BARE_NOUN
            suffixes = suffixes[3:] if is_bare else ["-[Noun]", *suffixes]
        return self.spell([*self.morphemes, *suffixes])


class Lemmas:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer
        self._table = analyzer.table

    def known(self, lemma: str, word_class: str | None, is_phrase: bool) -> list[Stem]:
        """The stems that the lexicon gives, best first. `is_phrase` if other words precede."""
        found = []
        is_capital = lemma != letters.lower(lemma)
        for parse in self._analyzer.analyze(lemma):
            stem = self._stem(parse, is_phrase)
            if stem is None or (stem.word_class == "Name" and not is_capital):
                continue
            if word_class == "Name" and stem.word_class != "Name":
                continue
            fit = (
                # A verb with its -mAk is not also the noun that the infinitive is.
                stem.kind == NOMINAL and "Inf1" in parse.tags,
                is_capital and stem.word_class != "Name",
                sum(map(has_letters, stem.morphemes)),
                word_class is not None and word_class != stem.word_class,
                not letters.lower(lemma).startswith(letters.lower(parse.lemma)),
            )
            found.append((fit, stem))
        return [stem for _, stem in sorted(found, key=lambda pair: pair[0])]

    def regular(self, lemma: str, word_class: str | None) -> list[Stem]:
        """The stems that the regular rules give, best first."""
        infinitive = _INFINITIVE.fullmatch(letters.lower(lemma))
        verb = self._open(VERB, "Verb", infinitive[1] if infinitive else letters.lower(lemma))
        if word_class == "Name" or lemma != letters.lower(lemma):
            entry = Entry(lemma, "Abbr" if lemma.isupper() else "Name", (), "")
            spell = partial(self._table.generator.open, self._analyzer.voiced(entry), spelled=False)
            nominal = Stem(NOMINAL, "Name", ("[Noun]", "+[Prop]"), spell)
        else:
            nominal = self._open(NOMINAL, "Adj" if word_class == "Adj" else "Noun", lemma)
        return [verb, nominal] if infinitive else [nominal, verb]

    def _open(self, kind: str, word_class: str, root: str) -> Stem:
        entry = self._table.entry_rules.entry(root, word_class)
        spell = partial(self._table.generator.open, entry)
        return Stem(kind, word_class, (f"[{word_class}]",), spell)

    def _stem(self, parse: Parse, is_phrase: bool) -> Stem | None:
        """The stem of a parse that is a citation form."""
        morphemes = self._table.views.chain(parse).morphemes
        bare = tuple(map(without_letters, morphemes))
        spell = partial(self._table.generator.like, parse)
        for ending in _VERB_ENDINGS:
            # gelsene is an imperative too, but no lemma.
            if bare[-len(ending) :] == ending and not has_letters(morphemes[-1]):
                return Stem(VERB, "Verb", morphemes[: -len(ending)], spell)
        if parse.pos in _DECLINED_AS_NOUNS:
            return Stem(NOMINAL, parse.pos, morphemes, spell)
        if len(bare) < 4 or bare[-1] != _NOMINATIVE:
            return None
        number, possessor = morphemes[-3:-1]
        is_compound = is_phrase and (number, bare[-2]) == (_SINGULAR, _OWNED)
        if parse.pos == "Pron" or is_compound or (number, possessor) == _BARE_NOUN[:2]:
            word_class = "Name" if bare[-4] == "+[Prop]" else parse.pos
            return Stem(NOMINAL, word_class, morphemes[:-3], spell, (number, bare[-2]))
        return None
