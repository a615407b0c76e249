"""A sentence's main predicate, and whether it is negative.

The tagger's choice comes first, but where it leaves a clause without a predicate, or where the
words around a token say otherwise, the token's other parses are looked at.
"""

from collections.abc import Sequence
from itertools import pairwise, takewhile
from typing import NamedTuple

from trmorph_fst.base.characters import STOPS
from trmorph_fst.kernel.parse import Parse
from trmorph_fst.kernel.token import Token
from trmorph_fst.predicates import nominals
from trmorph_fst.predicates.clauses import Clause, clauses, quoted
from trmorph_fst.predicates.words import (
    ClauseWords,
    case_of,
    clause_words_for,
    is_owned,
    is_word,
    parses_of,
)
from trmorph_fst.spec.tags import PROPER


class Predicate(NamedTuple):
    """A predicate's words: in "güzel değil mi", the head, the negator and the particle."""

    head: Token | None  # a bare "Değil." has none
    parse: Parse | None  # the head's, which need not be the tagger's choice
    negator: Token | None = None
    particle: Token | None = None
    neither: tuple[Token, ...] = ()
    is_nonfinite: bool = False  # a participle, a converb or a verbal noun, for --all


def is_negative(tokens: Sequence[Token]) -> bool:
    predicate = main_predicate(tokens)
    if predicate is None:
        return False
    parse, words = predicate.parse, clause_words_for(tokens[0])
    # "Amacım gelmemekti" denies nothing.
    is_denied = bool(
        parse and parse.negative and not words.has_tag(parse, words.sets.verbal_noun_tags)
    )
    # ne … ne is negative with a verb of either polarity.
    return bool(predicate.neither) or is_denied != (predicate.negator is not None)


def main_predicate(tokens: Sequence[Token]) -> Predicate | None:
    if not tokens:
        return None
    words = clause_words_for(tokens[0])
    stops = "".join(token.text for token in tokens[-3:] if token.text[:1] in STOPS)
    finders = [Finder(clause, words, stops) for clause in clauses(tokens, words)]
    for find in (Finder.main, Finder.last_resort):
        for finder in finders:
            if predicate := find(finder):
                return predicate._replace(neither=finder.neither(predicate))
    return None


class Finder:
    """Finds the predicates of one clause."""

    def __init__(self, clause: Clause, words: ClauseWords, stops: str = "") -> None:
        self._words = words
        self._stops = stops
        self._quoted = quoted(clause)
        # What touches a closing quotation mark is a suffix, not a word: "güzel"di.
        ends = {token.end for token in clause if token.start in self._quoted}
        self._tokens = [
            token
            for token in clause
            if is_word(token) and (token.start in self._quoted or token.start not in ends)
        ]
        # The words that follow a comma or a dash.
        self._set_off = {
            token.start for before, token in pairwise(clause) if before.text in (",", "-", "–", "—")
        }
        self._drop_tag_question()

    def main(self) -> Predicate | None:
        last = self._last_word()
        for at in reversed(range(len(self._tokens))):
            if self._tokens[at].start in self._quoted or self._is_dependent(at):
                continue
            found = self.at(at) or (self._closing_verb(at) if at == last else None)
            if found and not self._is_conditional(found) and not self._is_doubtful(found, at):
                return self._outranking(at, last) or found
        found = self._nominal(last)
        return None if found and self._is_conditional(found) else found

    def last_resort(self) -> Predicate | None:
        """A verb that the tagger took for a participle; else a wish or a quotation."""
        places = list(reversed(range(len(self._tokens))))
        for at in places:
            token, following = self._tokens[at], self._tokens[at + 1 : at + 2]
            modifies = any(
                t.parse.pos == "Noun" and t.start not in self._set_off for t in following
            )
            parse = next(filter(self._words.is_tensed_verb, token.parses), None)
            is_mistaken = token.parse.tags[0] == "Verb" and token.parse.pos != "Verb"
            if parse and is_mistaken and not modifies and not self._is_paired(at):
                return self._headed(at, parse)
        return next(filter(None, map(self.at, places)), None)

    def every(self) -> list[Predicate]:
        """Each predicate that shows itself by a verb, a copula, değil, var or yok."""
        found = (self.at(at) for at in range(len(self._tokens)) if not self._is_paired(at))
        return [predicate for predicate in found if predicate]

    def nonfinite_verbs(self) -> list[Token]:
        """Those that can turn: the -mAdAn of "gelmeden önce", before coming, denies nothing."""
        return [
            token
            for at, token in enumerate(self._tokens)
            if token.parse.upos == "VERB" and not self._is_paired(at)
            if not any(
                self._words.is_in(t, self._words.sets.before) for t in self._tokens[at + 1 : at + 2]
            )
        ]

    def at(self, at: int) -> Predicate | None:
        """The predicate that the word at this place shows to be one."""
        words, token = self._words, self._tokens[at]
        if words.as_negator(token):
            return self._negated(at)
        if words.as_particle(token) or words.as_free_copula(token):
            return self._supported(at)
        parse = self._existential(at) or token.parse
        if parse.pos != "Verb" and not words.is_existential(parse):
            return None
        if parse.tags[0] == "Verb" and not words.is_verb(parse):
            # gelmezlerdi is a verb sooner than "they were those who do not come".
            parse = next(filter(words.is_verb, token.parses), parse)
        if parse.tags[-2:-1] == ("Pres",):
            # -Hm is as often a possessive as the copula; only the end of a clause can tell.
            is_unclear = any(p.pos != "Verb" for p in token.parses)
            if is_unclear and at == self._last_word() and not words.is_existential(parse):
                return self._nominal(at)
        return self._headed(at, parse)

    def _is_paired(self, at: int) -> bool:
        """Whether the word is half of "gelir gelmez", as soon as."""
        pairs = (self._tokens[max(at - 1, 0) : at + 1], self._tokens[at : at + 2])
        return any(
            first.lemma == second.lemma and first.negative < second.negative
            for pair in pairs
            if len(pair) == 2 and pair[1].start not in self._set_off
            for first in _aorists(pair[0])
            for second in _aorists(pair[1])
        )

    def neither(self, predicate: Predicate) -> tuple[Token, ...]:
        """Each ne of a ne … ne that bears on the predicate."""
        words, tokens = self._words, self._tokens
        places = [
            at
            for at, token in enumerate(tokens[:-1])
            if words.is_in(token, words.sets.neither) and token.start not in self._quoted
            if token is not predicate.head
            if not words.is_in(tokens[at + 1], words.sets.after_interrogative)
        ]
        if len(places) < 2 or predicate.head is None:
            return ()
        following = [tokens[at + 1] for at in places]
        if not words.is_in(following[-1], words.sets.additive_clitics):
            is_exclaimed = "!" in self._stops and all(t.parse.pos == "Adj" for t in following)
            is_embedded = any(
                words.has_tag(token.parse, name)
                for token in following
                for name in (words.sets.participle_tags, words.sets.conditional_tags)
            )
            if is_exclaimed or is_embedded or ("?" in self._stops and not predicate.particle):
                return ()
        between = [t for t in tokens[places[-1] :] if t.start < predicate.head.start]
        if any(words.is_tensed_verb(token.parse) for token in between):
            return ()
        return tuple(tokens[at] for at in places)

    def _drop_tag_question(self) -> None:
        """The "değil mi" of "Geldin, değil mi?" asks for agreement and denies nothing."""
        words = self._words
        for at in reversed(range(1, len(self._tokens) - 1)):
            before, negator, particle = self._tokens[at - 1 : at + 2]
            is_bare = words.is_in(negator, words.sets.negator) and words.is_in(
                particle, words.sets.question_particles
            )
            is_finite = before.parse.pos == "Verb" or words.is_existential(before.parse)
            if is_bare and (negator.start in self._set_off or is_finite):
                del self._tokens[at : at + 2]
                return

    def _last_word(self) -> int:
        at = len(self._tokens) - 1
        while at > 0 and any(
            self._words.is_in(self._tokens[at], name)
            for name in (self._words.sets.trailers, self._words.sets.additive_clitics)
        ):
            at -= 1
        return at

    def _is_dependent(self, at: int) -> bool:
        following = self._tokens[at + 1 : at + 2]
        is_reported = any(
            self._words.is_in(token, self._words.sets.complementizers) for token in following
        )
        return is_reported or self._is_paired(at)

    def _is_doubtful(self, predicate: Predicate, at: int) -> bool:
        """Whether a form that many other words look like is one of those: "dedi Ramiz"."""
        words, token, parse = self._words, self._tokens[at], predicate.parse
        if parse is None or predicate.head is not token or predicate.particle:
            return False
        if parse.tags[-2:] == ("Opt", "A3sg"):
            return True
        is_bare = parse.tags[-2:] == ("Imp", "A2sg") or parse.tags[-2:-1] == ("Pres",)
        if not (is_bare or parse.guessed) or words.is_existential(parse):
            return False
        if all(other.pos == "Verb" for other in token.parses):
            return False
        for before in reversed(range(at)):
            one, following = self._tokens[before : before + 2]
            is_joined = any(
                words.is_in(one, name) for name in (words.sets.joiners, words.sets.additive_clitics)
            )
            if is_joined or following.start in self._set_off or one.start in self._quoted:
                return False
            if words.is_tensed_verb(one.parse) and not self._is_dependent(before):
                return not words.has_tag(one.parse, words.sets.conditional_tags)
        return False

    def _is_conditional(self, predicate: Predicate) -> bool:
        parses = [predicate.parse, predicate.negator and self._words.as_negator(predicate.negator)]
        return any(
            self._words.has_tag(parse, self._words.sets.conditional_tags)
            for parse in parses
            if parse
        )

    def _headed(self, at: int, parse: Parse) -> Predicate:
        return Predicate(self._tokens[at], parse, None, self._particle_after(at))

    def _particle_after(self, at: int) -> Token | None:
        return next(filter(self._words.as_particle, self._tokens[at + 1 : at + 2]), None)

    def _negated(self, at: int) -> Predicate:
        words, negator, host = self._words, self._tokens[at], at - 1
        while host > 0 and words.is_in(self._tokens[host], words.sets.additive_clitics):
            host -= 1
        head = self._tokens[host]
        if (
            host < 0
            or negator.start in self._set_off
            or words.has_tag(head.parse, words.sets.conditional_tags)
        ):
            return Predicate(None, None, negator, self._particle_after(at))
        # A capital inside a sentence shows a name, whose copula takes an apostrophe.
        names = (p for p in parses_of(head) if PROPER in p.tags and p.pos == "Noun")
        parse = next(names, head.parse) if host and head.text.istitle() else head.parse
        return Predicate(head, parse, negator, self._particle_after(at))

    def _supported(self, at: int) -> Predicate | None:
        """The predicate before a question particle or idi, which carry its tense and person."""
        words, token = self._words, self._tokens[at]
        if at == 0 or words.as_particle(self._tokens[at - 1]):
            return None
        head = self._tokens[at - 1]
        if words.as_negator(head):
            return self._negated(at - 1)
        parse = self._existential(at - 1) or next(
            filter(words.is_tensed_verb, parses_of(head)), None
        )
        if parse is None and words.is_verb(head.parse) and head.parse.tags[-2:] != ("Imp", "A2sg"):
            parse = head.parse
        # In "Ali mi geldi" and "Ali ise gelmedi", the word before is only being picked out.
        copula = words.as_free_copula(token)
        if copula and words.has_tag(copula, words.sets.conditional_tags):
            return None
        is_focus = parse is None and words.is_in(token, words.sets.question_particles)
        if is_focus and any(words.is_tensed_verb(t.parse) for t in self._tokens):
            return None
        bare = next((p for p in parses_of(head) if p.pos != "Verb"), head.parse)
        return self._headed(at - 1, parse or bare)

    def _existential(self, at: int) -> Parse | None:
        """The token as var or yok. vardı is "arrived" when it follows a goal."""
        words, token = self._words, self._tokens[at]
        parse = next(filter(words.is_existential, parses_of(token)), None)
        if parse is None or words.ends_set_phrase(self._tokens, at + 1):
            return None
        verb = next(filter(words.is_tensed_verb, parses_of(token)), None)
        # A goal further back than another verb or a place belongs to something else.
        near = takewhile(
            lambda one: one.upos != "VERB" and case_of(one.parse) != "Loc",
            reversed(self._tokens[:at]),
        )
        nouns = [one.parse for one in near if case_of(one.parse)][::-1]
        if verb is None or (nouns and case_of(nouns[-1]) == "Nom" and is_owned(nouns[-1])):
            return parse
        if nouns and case_of(nouns[-1]) == "Dat":
            return verb
        may_arrive = "Dat" in map(case_of, nouns) or verb.tags[-1] != "A3sg"
        return verb if may_arrive and verb == token.parse else parse

    def _closing_verb(self, at: int) -> Predicate | None:
        """A clause's last word as a finite verb, where the tagger took it for something else."""
        words, token, before = self._words, self._tokens[at], self._tokens[:at]
        is_modified = bool(before) and words.is_modifier(before[-1])
        is_participle = token.parse.tags[0] == "Verb" and token.parse.pos == "Adj"
        if not is_participle and (is_modified or any(words.is_verb(t.parse) for t in before[-2:])):
            return None
        parse = next(filter(words.is_tensed_verb, token.parses), None)
        order = next(filter(words.is_verb, token.parses), None)
        if parse is None and order and token.parse.pos != "Postp":
            is_governing = token.parse.pos == "Noun" and any(
                case_of(t.parse) in ("Acc", "Dat") or t.parse.pos in ("Adverb", "Postp")
                for t in before[-1:]
            )
            # A sentence seldom ends in a bare verbal noun: "Sigara içme!"
            is_ban = order.negative and order.lemma == token.lemma and bool(self._stops)
            if is_ban or (is_governing and not nominals.has_subject(before, words)):
                parse = order
        return self._headed(at, parse) if parse else None

    def _outranking(self, at: int, last: int) -> Predicate | None:
        """A nominal clause after a comma, as in "Bak, hava güzel"."""
        for start in range(last - 1, at, -1):
            if self._tokens[start].start in self._set_off:
                before = self._tokens[start:last]
                is_clause = nominals.has_subject(before, self._words)
                is_state = self._tokens[last].parse.pos == "Adj"
                return self._nominal(last, start) if is_clause and is_state else None
        return None

    def _nominal(self, at: int, start: int = 0) -> Predicate | None:
        if at < 0:
            return None
        tokens, words = self._tokens, self._words
        if fronted := nominals.fronted_adjective(tokens[start : at + 1], words):
            return Predicate(fronted, fronted.parse)
        parse = nominals.nominal_parse(tokens[start:at], tokens[at], words, bool(self._stops))
        return self._headed(at, parse) if parse else None


def _aorists(token: Token) -> list[Parse]:
    return [parse for parse in token.parses if parse.tags[-2:] == ("Aor", "A3sg")]
