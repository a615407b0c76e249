"""Writing a predicate with the other polarity."""

from functools import lru_cache

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.base import letters
from trmorph_fst.base.capitals import closest
from trmorph_fst.base.characters import APOSTROPHES, CLOSERS
from trmorph_fst.generation.copula import Copula
from trmorph_fst.kernel.parse import Parse, entry_of
from trmorph_fst.negation.edits import Edit, replaced, spelled_like
from trmorph_fst.negation.words import Negator
from trmorph_fst.predicates.predicate import Predicate
from trmorph_fst.predicates.readings import Choice, Role, clause_grammar
from trmorph_fst.predicates.words import Word
from trmorph_fst.runtime.fields import fields_of
from trmorph_fst.spec import tags
from trmorph_fst.spec.predicates import pairs_of
from trmorph_fst.tagging.sentence import Sentence

_FORMS_KEPT = 10_000
_CLOSING_QUOTES = frozenset("".join(CLOSERS.values()))


class Opposites:
    def __init__(self, analyzer: Analyzer, negator: Negator) -> None:
        self._generator = analyzer.runtime.generator
        self._silent_copula = analyzer.table.endings.silent_copula
        self._analyze = analyzer.analyze
        self._copula = Copula(analyzer)
        self._grammar = clause_grammar(analyzer.table)
        self._sets = self._grammar.sets
        self._negative_verbs = pairs_of(self._sets.negative_verbs)
        self._clitics = pairs_of(self._sets.clitic_harmony)
        self._clitic_forms = frozenset(self._clitics.values())
        self._negator = negator
        # Generating a form costs more than finding the predicate, and the same few recur.
        kept = lru_cache(_FORMS_KEPT)
        self._listed = kept(self._find_listed)
        self._host = kept(self._find_host)
        self._attached = kept(self._copula.attached)
        self._question = kept(self._copula.question)

    def particle_after(self, word: str, particle: Parse, parse: Parse | None = None) -> str | None:
        """A question particle as it is spelled after `word`."""
        forms = self._question(word, self._grammar.reading(particle).morphemes, parse)
        return forms[0] if forms else None

    def _find_listed(self, root: str, morphemes: tuple[str, ...]) -> list[str]:
        return self._generator.listed(root, list(morphemes))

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
                last = (
                    self._negative_verbs[head.form] if predicate.is_nominal else self.word(choice)
                )
                edits = [replaced(head, last)] if last else []
        return edits + self._harmonized(predicate, last) if last else []

    def word(self, choice: Choice) -> str | None:
        """The opposite of a verb, of var or of yok, without its capitals."""
        if choice.reading.role is not Role.EXISTENTIAL:
            forms = self._negator.opposites(choice.parse)
            if entry_of(choice.parse) in self._sets.possibility_verbs:
                forms.reverse()
            return forms[0] if forms else None
        other = next(word for word in self._sets.existentials if word != entry_of(choice.parse))
        forms = self._listed(other, choice.reading.morphemes)
        # yokum, before yoğum.
        return closest(other, forms) if forms else None

    def copular(self, choice: Choice) -> str | None:
        """güzeldi → güzel değildi"""
        negator = self._negator_with(choice.reading.endings)
        return negator and f"{self._host(choice)} {negator}"

    def _negator_with(self, endings: tuple[str, ...]) -> str | None:
        forms = self._listed(self._sets.negator[0], (tags.root_symbol(tags.VERB), *endings))
        return forms[0] if forms else None

    def _with_negator(
        self, head: Word, choice: Choice, person: str | None, sentence: Sentence
    ) -> tuple[list[Edit], str | None]:
        """Puts değil after the head. Also gives the word that ends the new predicate."""
        endings = choice.reading.endings or self._silent_copula
        if person:
            endings = (*endings[:-1], tags.inflection_symbol(person))
        negator = self._negator_with(endings)
        if negator is None:
            return [], None
        if sentence.text.isupper():
            negator = letters.upper(negator)
        token = head.token
        if choice.reading.endings:
            return [Edit(token.start, token.end, f"{self._host(choice)} {negator}")], negator
        end = _end_of_quotation(head, sentence)
        if sentence.text[end - sentence[0].start :][:1].isalnum():
            # Its copula is outside the quotation marks, where the tagger cannot read it.
            return [], None
        kept = sentence.text[token.start - sentence[0].start : end - sentence[0].start]
        return [Edit(token.start, end, f"{kept} {negator}")], negator

    def _find_host(self, choice: Choice) -> str:
        """The word without its copula: çocuğum → çocuk."""
        parse, morphemes = choice.parse, list(choice.reading.host)
        # Before an apostrophe, a word is written as it is alone.
        is_written_whole = letters.APOSTROPHE.search(parse.word)
        if not is_written_whole and (forms := self._generator.like(parse, morphemes)):
            return spelled_like(parse.word, closest(parse.word, forms))
        pieces = fields_of(parse).pieces(parse)[: len(morphemes)]
        return "".join(piece for _, piece in pieces).rstrip(APOSTROPHES)

    def _without_negator(
        self, predicate: Predicate, negator: Word, sentence: Sentence
    ) -> tuple[list[Edit], str | None]:
        """güzel değildi → güzeldi"""
        own, choice = negator.as_role(Role.NEGATOR), predicate.choice
        assert own is not None
        host = choice.parse.word if choice else self._sets.pro_predicate[0]
        word = self._attached(host, own.reading.morphemes[1:], choice and choice.parse)
        if word is None or not self._is_still_verb(predicate.head, word):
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

    def _is_still_verb(self, head: Word | None, word: str) -> bool:
        """The copula does not give every form: "bilmez değilim" is not bilmezim."""
        if head is None or not head.first(lambda one: one.is_tensed and one.is_negative):
            return True
        return any(self._grammar.reading(parse).is_verb for parse in self._analyze(word))

    def _harmonized(self, predicate: Predicate, last: str) -> list[Edit]:
        """The question particle and dA follow the vowel of the word before them."""
        choice, particle = predicate.choice, predicate.particle
        parse = choice.parse if choice and choice.parse.word == last else None
        if particle and (asked := particle.as_particle()):
            word, form = particle, self.particle_after(last, asked.parse, parse)
        elif clitic := self._clitic_after(predicate):
            word, form = clitic, self._clitics.get(self._copula.particle(last, parse))
        else:
            return []
        return [replaced(word, form)] if form and form != word.form else []

    def _clitic_after(self, predicate: Predicate) -> Word | None:
        head, negator = predicate.head, predicate.negator
        last = negator or head
        assert last is not None
        words, at = last.wording.words, last.at
        if self._clitic_forms.isdisjoint(last.wording.forms):
            return None
        # In "güzel de değildi" it comes to follow the copula.
        near = words[at + 1 : at + 2] + (words[max(at - 1, 0) : at] if negator else [])
        return next((w for w in near if w.form in self._clitic_forms and not w.pause), None)


def _end_of_quotation(head: Word, sentence: Sentence) -> int:
    """değil follows the mark that closes a quoted word: Adı "Umut" değil."""
    token = head.token
    if head.is_quoted and not all(word.is_quoted for word in head.wording.words):
        after = next(one for one in sentence if one.start > token.start)
        if after.text in _CLOSING_QUOTES:
            return after.end
    return token.end
