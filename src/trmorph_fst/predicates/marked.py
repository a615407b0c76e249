"""Predicates that show themselves: by a verb's suffixes, a copula, değil, var, yok or mI."""

from collections.abc import Sequence

from trmorph_fst.predicates import verbs
from trmorph_fst.predicates.nominals import Nominals
from trmorph_fst.predicates.phrases import subject_among
from trmorph_fst.predicates.predicate import Predicate
from trmorph_fst.predicates.readings import Choice, ClauseGrammar, Role
from trmorph_fst.predicates.words import Word
from trmorph_fst.spec import tags


class Marked:
    """Finds those of one clause."""

    def __init__(self, words: Sequence[Word], grammar: ClauseGrammar) -> None:
        self._words = words
        self._grammar = grammar
        self._sets = grammar.sets

    def at(self, at: int) -> Predicate | None:
        """The predicate that the word at this place shows to be one."""
        words, word = self._words, self._words[at]
        roles = [one.reading.role for one in word.choices]
        if roles.count(Role.PLAIN) == len(roles) or verbs.is_paired(words, at):
            return None
        is_closing = at == len(words) - 1 or bool(words[at + 1].pause)
        if word.form in self._sets.conjecture and at and words[at - 1].reading.is_conditional:
            return None
        if Role.NEGATOR in roles:
            return self._negated(at)
        if Role.FREE_COPULA in roles or (Role.PARTICLE in roles and word.as_particle()):
            return self._supported(at)
        if Role.EXISTENTIAL in roles and (choice := verbs.existential(words, at)):
            is_opening = at == 0 and len(words) > 1 and is_closing
            # "Yok, …" is an answer, and "yok yere" an adverb.
            return None if is_opening else self._headed(at, choice)
        if is_closing:
            choice = verbs.closing_verb(words[: at + 1], self._sets, at == len(words) - 1)
        else:
            choice = verbs.inner_verb(words, at, self._sets)
        if choice:
            return self._headed(at, choice)
        own = word.reading
        if own.role is not Role.COPULAR or (own.is_personal and word.token.parse.guessed):
            return None
        if not own.is_personal or all(one.reading.pos == tags.VERB for one in word.choices):
            is_adverb = not is_closing and word.first(lambda one: one.pos == tags.ADVERB)
            return None if is_adverb else self._headed(at, word.choice)
        if own.is_of_speaker and at < len(words) - 1:
            choice = Nominals(words[: at + 1], self._sets, False).with_copula()
        return self._headed(at, choice) if choice else None

    def is_conditional(self, predicate: Predicate) -> bool:
        """But not a guess: "Zor olsa gerek"."""
        if predicate.negator:
            negator = predicate.negator.as_role(Role.NEGATOR)
            return bool(negator and negator.reading.is_conditional)
        if not (predicate.head and predicate.choice and predicate.choice.reading.is_conditional):
            return False
        after = self._words[self._words.index(predicate.head) + 1 :][:1]
        return not predicate.particle and not any(w.form in self._sets.conjecture for w in after)

    def _headed(self, at: int, choice: Choice) -> Predicate:
        is_nominal = choice.reading.role not in (Role.VERB, Role.EXISTENTIAL)
        return Predicate(self._words[at], choice, None, self._particle_after(at), is_nominal)

    def _particle_after(self, at: int) -> Word | None:
        for word in self._words[at + 1 : at + 2]:
            if word.as_particle():
                return word
        return None

    def _negated(self, at: int) -> Predicate | None:
        words, negator, host = self._words, self._words[at], at - 1
        while host > 0 and words[host].form in self._sets.additive_clitics:
            host -= 1
        head, particle = words[host], self._particle_after(at)
        is_bare = particle is not None and particle.form in self._sets.question_particles
        is_bare = is_bare and negator.form in self._sets.negator
        follows_clause = host >= 0 and (negator.pause or head.reading.role is not Role.PLAIN)
        if is_bare and follows_clause and not head.as_particle():
            # The "değil mi" of "Geldin, değil mi canım?" denies nothing.
            return None
        if host < 0 or negator.pause or head.reading.is_conditional or head.as_particle():
            return Predicate(None, None, negator, particle)
        return Predicate(head, head.as_role(Role.EXISTENTIAL) or head.choice, negator, particle)

    def _supported(self, at: int) -> Predicate | None:
        """The predicate before a question particle or idi, which carry its tense and person."""
        words, word = self._words, self._words[at]
        copula = word.as_role(Role.FREE_COPULA)
        # In "Ali mi geldi" and "Ali ise gelmedi", the word before is only being picked out.
        if at == 0 or (copula and copula.reading.is_conditional):
            return None
        head = words[at - 1]
        if head.as_particle():
            return None
        if head.as_role(Role.NEGATOR):
            return self._negated(at - 1)
        choice = verbs.existential(words, at - 1)
        is_modified = any(one.form in self._sets.indefinite_article for one in words[: at - 1][-1:])
        if choice is None and not is_modified and not head.has_inner_capital:
            choice = head.first(verbs.is_tensed) or head.first(
                lambda one: one.is_verb and one.tags[-2] == tags.OPTATIVE and one.is_of_speaker
            )
        if choice is None and head.reading.is_verb and not head.reading.is_order:
            choice = head.choice
        is_focus = choice is None and word.form in self._sets.question_particles
        if is_focus and any(one.reading.is_tensed for one in self._segment(at)):
            return None
        if choice:
            return self._headed(at - 1, choice)
        bare = head.first(lambda one: one.pos != tags.VERB) or head.choice
        if head.form in self._sets.replies:
            return None
        # "Ben mi?" and "Gerçekten mi?" ask about a predicate that is left out.
        is_part = bare.reading.pos in (tags.ADVERB, tags.POSTPOSITION, tags.PRONOUN)
        is_part = is_part or bare.reading.case in self._sets.object_cases
        if is_part and is_focus and not head.first(lambda one: one.is_adjective):
            is_owner = bare.reading.case in (tags.GENITIVE, tags.LOCATIVE)
            if not is_owner and subject_among(words[: at - 1], self._sets) is None:
                return None
        return Predicate(head, bare, None, self._particle_after(at - 1), is_nominal=True)

    def _segment(self, at: int) -> Sequence[Word]:
        """The words from the last comma before this place."""
        start = next((place for place in range(at, 0, -1) if self._words[place].pause), 0)
        return self._words[start:]
