"""A sentence's main predicate, and whether it is negative."""

from collections.abc import Sequence
from typing import NamedTuple

from trmorph_fst.kernel.token import Token
from trmorph_fst.predicates import correlatives, verbs
from trmorph_fst.predicates.clauses import Clause, clauses, without_asides
from trmorph_fst.predicates.marked import Marked
from trmorph_fst.predicates.nominals import Nominals
from trmorph_fst.predicates.predicate import Predicate
from trmorph_fst.predicates.readings import Role
from trmorph_fst.predicates.words import SEMICOLON, Word, Wording
from trmorph_fst.spec import tags

_WISH_REACH = 3


class Main(NamedTuple):
    """The main predicate in its clause."""

    predicate: Predicate
    clause: Clause
    core: list[Word]  # the clause without the asides at its end
    neither: list[Word]
    is_negative: bool


def is_negative(tokens: Sequence[Token]) -> bool:
    main = main_predicate(Wording(tokens)) if tokens else None
    return main is not None and main.is_negative


def main_predicate(wording: Wording) -> Main | None:
    tried = []
    for clause in clauses(wording):
        if not clause.words:
            continue
        core = without_asides(clause.words, wording.grammar)
        # What looked like an aside may be the predicate: Toplantı bugün.
        for words in (core, clause.words) if len(core) < len(clause.words) else (core,):
            finder = _Finder(words, clause, wording)
            if predicate := finder.main():
                return finder.found(predicate)
            tried.append(finder)
    for finder in tried:
        if predicate := finder.last_resort():
            return finder.found(predicate)
    return None


class _Finder:
    """Searches one clause from its end, a stretch between commas at a time."""

    def __init__(self, words: list[Word], clause: Clause, wording: Wording) -> None:
        self._words = words
        self._clause = clause
        self._wording = wording
        self._sets = wording.grammar.sets
        self._marked = Marked(words, wording.grammar)
        self._skips_quoted = wording.has_quotation and not all(word.is_quoted for word in words)

    def found(self, predicate: Predicate) -> Main:
        wording, words = self._wording, self._words
        may_be_paired = sum(map(wording.forms.count, self._sets.neither)) > 1
        neither = correlatives.neither(words, predicate, wording) if may_be_paired else []
        is_choice = predicate.particle and correlatives.is_alternative(words, predicate)
        # ne … ne is negative with a verb of either polarity.
        is_negative = bool(neither) or (predicate.is_denied and not is_choice)
        return Main(predicate, self._clause, words, neither, is_negative)

    def main(self) -> Predicate | None:
        words = self._words
        end = last = len(words)
        for at in reversed(range(len(words))):
            found = None if self._is_dependent(at) else self._marked.at(at)
            if found and self._marked.is_conditional(found):
                # A condition after the main clause: Hava güzel, yağmur yağmazsa.
                if at == last - 1:
                    last = next((i for i in range(at, 0, -1) if words[i].pause), 0)
            elif found and not self._is_doubtful(found, at):
                return self._instead_of_participle(found, at, end) or found
            if words[at].pause and at:
                if end == last and (own := self._nominal(at, end, is_whole=False)):
                    return own
                end = at
        return self._nominal(0, last) if last else None

    def last_resort(self) -> Predicate | None:
        """A verb that the tagger took for a participle; else a wish or a quotation."""
        words = self._words
        for at in reversed(range(len(words) - 1)):
            word, following = words[at], words[at + 1]
            verb = word.first(verbs.is_tensed) if word.reading.is_nonfinite else None
            is_modifier = following.reading.pos not in (tags.PRONOUN, tags.ADVERB)
            if verb and verb.reading.is_of_speaker and word.reading.pos == tags.NOUN:
                # A verbal noun modifies nothing: Şikâyet etmem hâlimizden.
                is_modifier = following.reading.case in (None, tags.NOMINATIVE)
            if verb and not is_modifier and not verbs.is_paired(words, at):
                return Predicate(word, verb)
        for at in reversed(range(len(words))):
            found = self._marked.at(at)
            if found and (not self._marked.is_conditional(found) or self._may_be_wish(at)):
                return found
        return None

    def _may_be_wish(self, at: int) -> bool:
        """A condition with dA, or with much after it, has a main clause somewhere."""
        after = self._clause.words[at + 1 :]
        is_concession = any(word.form in self._sets.additive_clitics for word in after[:1])
        return len(after) < _WISH_REACH and not is_concession

    def _is_dependent(self, at: int) -> bool:
        words = self._words
        if self._skips_quoted and words[at].is_quoted:
            return True
        if at + 1 == len(words):
            return False
        # A hedge may open a clause too: Sanırım hava soğuk.
        is_hedge = words[at].form in self._sets.hedges and at == 0
        return is_hedge or words[at + 1].form in self._sets.complementizers

    def _is_doubtful(self, predicate: Predicate, at: int) -> bool:
        """Whether a form that many other words look like is one of those: "dedi kadın"."""
        words, word, choice = self._words, self._words[at], predicate.choice
        if choice is None or predicate.head is not word or predicate.particle:
            return False
        is_weak = choice.reading.is_order or choice.reading.is_personal or choice.parse.guessed
        is_overruled = choice.reading.is_verb and not word.reading.is_verb
        if not (is_weak or is_overruled) or all(o.reading.pos == tags.VERB for o in word.choices):
            return False
        for before in reversed(range(at)):
            one = words[before]
            is_joined = one.form in self._sets.joiners + self._sets.additive_clitics
            if is_joined or words[before + 1].pause or one.is_quoted:
                return False
            if one.reading.is_tensed and not self._is_dependent(before):
                return is_weak and not one.reading.is_conditional
        return False

    def _instead_of_participle(self, found: Predicate, at: int, end: int) -> Predicate | None:
        """The noun after what may be a participle: "Ali okumuş bir adam"."""
        word, words = self._words[at], self._words
        if at == end - 1 or found.head is not word or found.particle or end < len(words):
            return None
        is_participle = word.first(lambda one: one.is_nonfinite and one.pos == tags.ADJECTIVE)
        is_noun_next = words[at + 1].reading.pos in (tags.NOUN, tags.DETERMINER)
        if is_participle and words[at + 1].form in self._sets.joiners and at + 3 == end:
            # Ali kendini beğenmiş ve kibirli.
            return self._nominal(0, end)
        if not is_participle or not is_noun_next or words[at + 1].form in self._sets.demonstratives:
            return None
        other = self._nominal(0, end)
        is_bare = other and other.choice and other.choice.reading.case in (tags.NOMINATIVE, None)
        is_subject_last = at == end - 2 and words[at + 1].form not in self._sets.indefinite_article
        return other if is_bare and not is_subject_last else None

    def _nominal(self, start: int, end: int, is_whole: bool = True) -> Predicate | None:
        """Unless `is_whole`, the words follow a comma and must be a clause by themselves."""
        clause, words = self._clause, self._words[start:end]
        if words[0].form in self._sets.hedges and len(words) > 1:
            words = words[1:]
        if not clause.may_be_nominal or (words[-1].is_quoted and verbs.is_finite(words[-1])):
            return None
        if is_whole:
            is_last = clause.words[-1] is self._wording.words[-1]
            is_closed = self._wording.is_closed and SEMICOLON not in words[0].pause
            may_lack_subject = is_closed and (is_last or bool(clause.link))
        else:
            if not any(word.reading.role is not Role.PLAIN for word in self._words[:start]):
                return None
            if (
                words[-1].reading.case == tags.LOCATIVE
                and words[0].form in self._sets.demonstratives
            ):
                # A place put after the verb: Sorun çıkmaz, bu tartışılan konularda.
                return None
            may_lack_subject = any(word.form in self._sets.degree_words for word in words[-2:-1])
        return Nominals(words, self._sets, may_lack_subject).predicate()
