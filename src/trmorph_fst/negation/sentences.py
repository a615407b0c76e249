"""`negate_text`: turning the polarity of sentences, and leaving all else as it was."""

from collections.abc import Iterable
from typing import NamedTuple

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.base import letters
from trmorph_fst.base.capitals import closest, with_spelling_of
from trmorph_fst.base.characters import APOSTROPHES
from trmorph_fst.generation.copula import Copula
from trmorph_fst.kernel.parse import Parse
from trmorph_fst.kernel.token import Token
from trmorph_fst.negation.words import Negator
from trmorph_fst.predicates.finder import Finder, Predicate, main_predicate
from trmorph_fst.predicates.words import ClauseWords
from trmorph_fst.runtime.fields import fields_of
from trmorph_fst.spec.tags import VERB, root_symbol
from trmorph_fst.tagging.sentence import Sentence
from trmorph_fst.tagging.splitter import Splitter
from trmorph_fst.tagging.tagger import Tagger


class Edit(NamedTuple):
    """What takes the place of `text[start:end]`."""

    start: int
    end: int
    new: str


def edited(text: str, edits: Iterable[Edit], offset: int = 0) -> str:
    """`text`, which starts at `offset`, with the edits made. They are in order."""
    pieces, done = [], 0
    for start, end, new in edits:
        pieces += [text[done : start - offset], new]
        done = end - offset
    return "".join([*pieces, text[done:]])


class TextNegator:
    def __init__(
        self, analyzer: Analyzer, splitter: Splitter, tagger: Tagger, negator: Negator
    ) -> None:
        self._splitter = splitter
        self._tagger = tagger
        self._negator = negator
        self._generator = analyzer.runtime.generator
        self._silent_copula = analyzer.table.endings.silent_copula
        self._copula = Copula(analyzer)
        self._words = ClauseWords(analyzer.table)

    def negate_text(self, text: str) -> str:
        sentences = map(self._tagger.tag, self._splitter.split(text))
        return edited(text, (edit for sentence in sentences for edit in self.edits(sentence)))

    def edits(self, sentence: Sentence, every_verb: bool = False) -> list[Edit]:
        """What turns the main predicate, or every verb, in order."""
        main = main_predicate(sentence)
        predicates = [main] if main else []
        if every_verb:
            predicates += self._others(sentence, main)
        edits: list[Edit] = []
        taken: set[int] = set()
        for predicate in predicates:
            own = {t.start for t in (predicate.head, predicate.negator, predicate.particle) if t}
            if taken.isdisjoint(own):
                taken |= own
                edits += self._turned(predicate, sentence)
        return sorted(edits)

    def _others(self, sentence: Sentence, main: Predicate | None) -> list[Predicate]:
        finder = Finder(list(sentence), self._words)
        # The last comes first, so that "gelmedi değil" is taken whole.
        others = finder.every()[::-1]
        others += [Predicate(t, t.parse, is_nonfinite=True) for t in finder.nonfinite_verbs()]
        if main and main.neither:
            # What ne … ne denies, hem … hem turns.
            return [one for one in others if one.head and one.head.start < main.neither[0].start]
        return others

    def _turned(self, predicate: Predicate, sentence: Sentence) -> list[Edit]:
        if not predicate.neither:
            return self._opposite(predicate, sentence)
        both = self._words.sets.both[0]
        edits = [_replaced(token, both) for token in predicate.neither]
        is_denied = predicate.negator or (predicate.parse and predicate.parse.negative)
        return edits + (self._opposite(predicate, sentence) if is_denied else [])

    def _opposite(self, predicate: Predicate, sentence: Sentence) -> list[Edit]:
        head, parse, negator, particle, *_ = predicate
        words = self._words
        if negator:
            edits, last = self._without_negator(predicate, negator, sentence)
        else:
            assert head is not None and parse is not None
            if words.is_existential(parse):
                last = self._other_existential(parse)
            elif words.is_verb(parse) or predicate.is_nonfinite:
                last = self._negator.opposite(parse)
            else:
                return self._with_negator(head, parse, particle, sentence.text.isupper())
            edits = [_replaced(head, last)] if last else []
        return edits + self._harmonized(particle, last, parse) if edits and last else []

    def _other_existential(self, parse: Parse) -> str | None:
        other = next(word for word in self._words.sets.existentials if word != parse.lemma)
        forms = self._generator.listed(other, list(self._words.morphemes(parse)))
        # yokum, before yoğum.
        return closest(other, forms) if forms else None

    def _with_negator(
        self, head: Token, parse: Parse, particle: Token | None, is_upper: bool
    ) -> list[Edit]:
        """güzeldi → güzel değildi"""
        host, endings = self._words.split_copula(parse)
        lemma = self._words.sets.negator[0]
        forms = self._generator.listed(
            lemma, [root_symbol(VERB), *(endings or self._silent_copula)]
        )
        if not forms:
            return []
        negator = letters.upper(forms[0]) if is_upper else forms[0]
        word = self._host(parse, host) if endings else head.text
        return [
            Edit(head.start, head.end, f"{word} {negator}"),
            *self._harmonized(particle, negator),
        ]

    def _host(self, parse: Parse, morphemes: list[str]) -> str:
        """The word without its copula: çocuğum → çocuk."""
        if forms := self._generator.like(parse, morphemes):
            return with_spelling_of(parse.word, closest(parse.word, forms))
        pieces = fields_of(parse).pieces(parse)[: len(morphemes)]
        return "".join(piece for _, piece in pieces).rstrip(APOSTROPHES)

    def _without_negator(
        self, predicate: Predicate, negator: Token, sentence: Sentence
    ) -> tuple[list[Edit], str | None]:
        """güzel değildi → güzeldi. Also gives the word that now ends the predicate."""
        parse, head = self._words.as_negator(negator), predicate.head
        assert parse is not None
        endings = self._words.morphemes(parse)[1:]
        host = head.parse.word if head else self._words.sets.pro_predicate[0]
        word = self._copula.attached(host, endings, predicate.parse)
        if word is None:
            return [], None
        if head is None:
            return [_replaced(negator, word)], word
        previous = [token for token in sentence if token.start < negator.start][-1]
        new = head.text if word == host else word
        if negator.text.isupper():
            new = letters.upper(new)
        if previous is head:
            return [Edit(head.start, negator.end, new)], word
        if not previous.text.isalpha() and word.startswith(host):
            # The copula follows a closing quotation mark: "güzel"di.
            return [Edit(previous.end, negator.end, word[len(host) :])], word
        changed = [Edit(head.start, head.end, new)] if new != head.text else []
        return [*changed, Edit(previous.end, negator.end, "")], word

    def _harmonized(
        self, particle: Token | None, word: str, parse: Parse | None = None
    ) -> list[Edit]:
        """The question particle follows the vowel of the word before it."""
        asked = self._words.as_particle(particle) if particle else None
        if particle is None or asked is None:
            return []
        reading = parse if parse and parse.word == word else None
        forms = self._copula.question(word, self._words.morphemes(asked), reading)
        edits = [_replaced(particle, form) for form in forms[:1]]
        return [edit for edit in edits if edit.new != asked.word]


def _replaced(token: Token, form: str) -> Edit:
    return Edit(token.start, token.end, with_spelling_of(token.parse.word, form))
