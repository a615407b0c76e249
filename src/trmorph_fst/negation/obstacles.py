"""Sentences that have a predicate but no good opposite."""

from trmorph_fst.negation.edits import Reason
from trmorph_fst.predicates import correlatives
from trmorph_fst.predicates.finder import Main
from trmorph_fst.predicates.readings import ClauseGrammar, Phrases, Role
from trmorph_fst.predicates.words import QUESTION_MARK, Word, Wording, form_of
from trmorph_fst.spec import tags

# How many words before a predicate can be of its own phrase: kaç yaşında, ne güzel bir gün.
_PHRASE_REACH = 3


class Obstacles:
    def __init__(self, grammar: ClauseGrammar) -> None:
        self._grammar = grammar
        self._sets = sets = grammar.sets
        self._exclamatives = Phrases(sets.exclamatives)
        self._degree_phrases = Phrases(sets.degree_phrases)
        self._degree_questions = Phrases(sets.degree_questions)
        self._near_misses = Phrases(sets.near_misses)
        phrases = (*sets.exclamatives, *sets.degree_questions, *sets.near_misses)
        # With none of these, only the predicate's own words can be in the way.
        self.warning_words = frozenset(
            [phrase.partition("_")[0] for phrase in phrases]
            + [*sets.either, *sets.both, *sets.result_openers, *sets.question_particles]
        )

    def reason(self, main: Main, wording: Wording) -> Reason | None:
        predicate, words = main.predicate, main.clause.words
        forms = wording.forms[words[0].at : words[-1].at + 1]
        at = predicate.first.at - words[0].at
        for place in self._grammar.formulas.places(forms):
            if at in place:
                return Reason.FORMULA
        is_warned = not self.warning_words.isdisjoint(wording.forms)
        if is_warned or predicate.particle:
            if self._is_echoed(main, forms, at) or self._is_exclaimed(main, forms, at, wording):
                return Reason.EXCLAMATION
            is_alternative = correlatives.is_alternative(main.core, predicate)
            if is_alternative or self._is_one_of_two(main, forms, at):
                return Reason.ALTERNATIVES
        may_ask = is_warned or predicate.is_nominal
        if may_ask and self._asks_for_predicate(main, forms, at, wording):
            return Reason.QUESTION_WORD
        if self._is_contrast(main, at):
            return Reason.CONTRAST
        return Reason.IDIOM if self._is_idiom(main, forms, at) else None

    def _is_echoed(self, main: Main, forms: list[str], at: int) -> bool:
        """sıcak mı sıcak"""
        if main.predicate.particle:
            return any(form.startswith(forms[at]) for form in forms[at + 2 : at + 3])
        is_after_particle = at > 1 and forms[at - 1] in self._sets.question_particles
        return is_after_particle and forms[at].startswith(forms[at - 2])

    def _is_exclaimed(self, main: Main, forms: list[str], at: int, wording: Wording) -> bool:
        words, predicate = main.clause.words, main.predicate
        has_result = (main.clause.link or words[-1]).form in self._sets.result_openers
        is_emphasis = predicate.is_denied and main.clause.link is None
        if has_result and not is_emphasis and self._degree_phrases.places(forms[:at]):
            return True
        if main.neither or (QUESTION_MARK in wording.ending and not predicate.is_nominal):
            return False
        for place in self._exclamatives.places(forms[:at]):
            between = words[place.stop : at]
            if not between and not predicate.is_nominal and forms[at - 1] in self._sets.neither:
                # A question, with or without its mark: Ne oldu.
                continue
            is_own = words[at].reading.role is Role.EXISTENTIAL
            is_embedded = any(word.pause or (_is_verbal(word) and not is_own) for word in between)
            if not (words[at].pause or is_embedded):
                return QUESTION_MARK not in wording.ending
        return False

    def _is_one_of_two(self, main: Main, forms: list[str], at: int) -> bool:
        if main.predicate.is_denied and any(forms.count(word) > 1 for word in self._sets.both):
            # "Hem içmedi hem yemedi" cannot turn by halves.
            return any(word.reading.is_tensed for word in main.clause.words[:at])
        for form in self._sets.either:
            if forms.count(form) > 1:
                places = [at for at, one in enumerate(forms[:-1]) if one == form]
                # "ya da" alone is a plain "or", however often it comes.
                if len(places) > 1 and forms[places[0] + 1] not in self._sets.additive_clitics:
                    return True
        return False

    def _asks_for_predicate(self, main: Main, forms: list[str], at: int, wording: Wording) -> bool:
        words, predicate = main.clause.words, main.predicate
        if predicate.is_denied or main.neither:
            return False
        is_question = QUESTION_MARK in wording.ending
        if predicate.is_nominal:
            reach = _PHRASE_REACH if is_question and not predicate.particle else 0
            for word in words[max(at - reach, 0) : at + 1]:
                if self._is_question_word(word, is_head=word is words[at]):
                    return True
        if predicate.particle:
            return False
        return any(
            (is_question or place.stop > at) and not any(map(_is_verbal, words[place.stop : at]))
            for place in self._degree_questions.places(forms[: at + 1])
        )

    def _is_question_word(self, word: Word, is_head: bool) -> bool:
        if not word.form.startswith(self._sets.question_words):
            return False
        if not is_head and word.reading.pos == tags.ADVERB:
            return False
        is_asked = QUESTION_MARK in word.wording.ending
        if not is_asked and word.reading.tags[0] == tags.NOUN:
            return False
        choices = word.choices if is_head and is_asked else word.choices[:1]
        return any(form_of(one.parse.lemma) in self._sets.question_words for one in choices)

    def _is_contrast(self, main: Main, at: int) -> bool:
        """ "Bu kedi değil, köpek" would say that it is both, or neither."""
        predicate, words = main.predicate, main.core
        if predicate.is_nominal:
            return any(word.form in self._sets.negator for word in words[:at])
        if not (predicate.negator and predicate.head) or predicate.particle:
            return False
        if predicate.head.pause and at and words[at - 1].reading.is_tensed:
            # Onu sever, beni değil.
            return predicate.head.reading.case in self._sets.object_cases
        after = words[words.index(predicate.negator) + 1 :]
        if not after or after[0].form in self._sets.demonstratives:
            return False
        own, other = predicate.head.reading, after[-1].reading
        is_alike = (own.pos, own.case) == (other.pos, other.case) and other.pos != tags.PRONOUN
        return is_alike or bool(after[0].pause and not other.is_conditional)

    def _is_idiom(self, main: Main, forms: list[str], at: int) -> bool:
        words, predicate = main.clause.words, main.predicate
        if words[at].reading.is_tensed and self._near_misses.places(forms[:at]):
            return True
        # Half of a repetition cannot turn alone: Geldim, geldim.
        if at and forms[at - 1] == forms[at]:
            return True
        # "Geldiği yok" has no positive.
        if not (at and predicate.is_denied and words[at].as_role(Role.EXISTENTIAL)):
            return False
        before = words[at - 1].reading
        return tags.PAST_PARTICIPLE in before.tags and before.case in (None, tags.NOMINATIVE)


def _is_verbal(word: Word) -> bool:
    own = word.reading
    # ürkütücü and çekici come from verbs, but head no clause.
    is_clause = own.is_nonfinite and tags.AGENT not in own.tags
    return own.is_verb or own.is_conditional or is_clause
