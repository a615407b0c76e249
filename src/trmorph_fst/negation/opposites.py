"""Writing a predicate with the other polarity."""

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.base import letters
from trmorph_fst.base.capitals import closest, with_spelling_of
from trmorph_fst.base.characters import APOSTROPHES, CLOSERS
from trmorph_fst.generation.copula import Copula
from trmorph_fst.kernel.parse import entry_of
from trmorph_fst.negation.edits import Edit, replaced
from trmorph_fst.negation.words import Negator
from trmorph_fst.predicates.predicate import Predicate
from trmorph_fst.predicates.readings import Role, clause_grammar
from trmorph_fst.predicates.words import Choice, Word
from trmorph_fst.runtime.fields import fields_of
from trmorph_fst.spec import tags
from trmorph_fst.spec.predicates import pairs_of
from trmorph_fst.tagging.sentence import Sentence

_CLOSING_QUOTES = frozenset("".join(CLOSERS.values()))


class Opposites:
    def __init__(self, analyzer: Analyzer, negator: Negator) -> None:
        self._negator = negator
        self._generator = analyzer.runtime.generator
        self._silent_copula = analyzer.table.endings.silent_copula
        self._copula = Copula(analyzer)
        self._grammar = clause_grammar(analyzer.table)
        self._sets = self._grammar.sets
        self._negative_verbs = pairs_of(self._sets.negative_verbs)
        self._clitics = pairs_of(self._sets.clitic_harmony)

    def edits(self, predicate: Predicate, sentence: Sentence) -> list[Edit]:
        """None if the grammar has no such form."""
        head, choice, negator = predicate.head, predicate.choice, predicate.negator
        if negator:
            edits, last = self._without_negator(predicate, negator, sentence)
        else:
            assert head is not None and choice is not None
            if predicate.is_nominal and head.form not in self._negative_verbs:
                edits, last = self._with_negator(head, choice, predicate.person, sentence)
            else:
                last = self._opposite_word(head, choice, predicate.is_nominal)
                edits = [replaced(head, last)] if last else []
        return edits + self._harmonized(predicate, last) if last else []

    def _opposite_word(self, head: Word, choice: Choice, is_nominal: bool) -> str | None:
        if is_nominal:
            return self._negative_verbs[head.form]
        if choice.reading.role is not Role.EXISTENTIAL:
            return self._negator.opposite(choice.parse)
        other = next(word for word in self._sets.existentials if word != entry_of(choice.parse))
        forms = self._generator.listed(other, list(choice.reading.morphemes))
        # yokum, before yoğum.
        return closest(other, forms) if forms else None

    def _with_negator(
        self, head: Word, choice: Choice, person: str | None, sentence: Sentence
    ) -> tuple[list[Edit], str | None]:
        """güzeldi → güzel değildi. Also gives the word that ends the new predicate."""
        endings = choice.reading.endings or self._silent_copula
        if person:
            endings = (*endings[:-1], tags.inflection_symbol(person))
        morphemes = [tags.root_symbol(tags.VERB), *endings]
        forms = self._generator.listed(self._sets.negator[0], morphemes)
        if not forms:
            return [], None
        negator = letters.upper(forms[0]) if sentence.text.isupper() else forms[0]
        token = head.token
        if choice.reading.endings:
            return [Edit(token.start, token.end, f"{self._host(choice)} {negator}")], negator
        end = _end_of_quotation(head, sentence)
        if sentence.text[end - sentence[0].start :][:1].isalnum():
            # Its copula is outside the quotation marks, where the tagger cannot read it.
            return [], None
        kept = sentence.text[token.start - sentence[0].start : end - sentence[0].start]
        return [Edit(token.start, end, f"{kept} {negator}")], negator

    def _host(self, choice: Choice) -> str:
        """The word without its copula: çocuğum → çocuk."""
        parse, morphemes = choice.parse, list(choice.reading.host)
        # Before an apostrophe, a word is written as it is alone.
        is_written_whole = letters.APOSTROPHE.search(parse.word)
        if not is_written_whole and (forms := self._generator.like(parse, morphemes)):
            return with_spelling_of(parse.word, closest(parse.word, forms))
        pieces = fields_of(parse).pieces(parse)[: len(morphemes)]
        return "".join(piece for _, piece in pieces).rstrip(APOSTROPHES)

    def _without_negator(
        self, predicate: Predicate, negator: Word, sentence: Sentence
    ) -> tuple[list[Edit], str | None]:
        """güzel değildi → güzeldi"""
        own, choice = negator.as_role(Role.NEGATOR), predicate.choice
        assert own is not None
        host = choice.parse.word if choice else self._sets.pro_predicate[0]
        word = self._copula.attached(host, own.reading.morphemes[1:], choice and choice.parse)
        if word is None:
            return [], None
        if predicate.head is None:
            return [replaced(negator, word)], word
        head, end = predicate.head.token, negator.token.end
        previous = [token for token in sentence if token.start < negator.token.start][-1]
        new = head.text if word == host else word
        if negator.token.text.isupper():
            new = letters.upper(new)
        if previous is head:
            return [Edit(head.start, end, new)], word
        if not previous.text.isalpha() and word.startswith(host):
            # The copula follows a closing quotation mark: "güzel"di.
            return [Edit(previous.end, end, word[len(host) :])], word
        changed = [Edit(head.start, head.end, new)] if new != head.text else []
        return [*changed, Edit(previous.end, end, "")], word

    def _harmonized(self, predicate: Predicate, last: str) -> list[Edit]:
        """The question particle and dA follow the vowel of the word before them."""
        choice, particle = predicate.choice, predicate.particle
        parse = choice.parse if choice and choice.parse.word == last else None
        if particle and (asked := particle.as_particle()):
            word, forms = particle, self._copula.question(last, asked.reading.morphemes, parse)
        elif clitic := self._clitic_after(predicate):
            word, forms = (
                clitic,
                [self._clitics.get(self._copula.particle(last, parse), clitic.form)],
            )
        else:
            return []
        return [replaced(word, form) for form in forms[:1] if form != word.form]

    def _clitic_after(self, predicate: Predicate) -> Word | None:
        head, negator = predicate.head, predicate.negator
        last = negator or head
        assert last is not None
        words, at = last.wording.words, last.at
        # In "güzel de değildi" it comes to follow the copula.
        near = words[at + 1 : at + 2] + (words[max(at - 1, 0) : at] if negator else [])
        return next((w for w in near if w.form in self._clitics.values() and not w.pause), None)


def _end_of_quotation(head: Word, sentence: Sentence) -> int:
    """değil follows the mark that closes a quoted word: Adı "Umut" değil."""
    token = head.token
    if head.is_quoted and not all(word.is_quoted for word in head.wording.words):
        after = next(one for one in sentence if one.start > token.start)
        if after.text in _CLOSING_QUOTES:
            return after.end
    return token.end
