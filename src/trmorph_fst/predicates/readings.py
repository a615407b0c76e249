"""What a parse can be in a clause, by its tags and the sets of grammar/predicates.tsv."""

from collections.abc import Sequence
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from trmorph_fst.kernel.parse import Parse, entry_of, suffixes_of
from trmorph_fst.kernel.token import Token
from trmorph_fst.runtime.fields import fields_of
from trmorph_fst.runtime.table import Table
from trmorph_fst.spec import tags
from trmorph_fst.spec.predicates import read_predicate_sets
from trmorph_fst.spec.sets import Members

_TABLES_KEPT = 4
_READINGS_KEPT = 20_000


class Role(Enum):
    VERB = auto()  # finite, with a polarity of its own
    EXISTENTIAL = auto()  # var or yok, with at most the copula
    COPULAR = auto()  # any other word with a copula suffix
    NEGATOR = auto()  # değil
    PARTICLE = auto()  # mI
    FREE_COPULA = auto()  # idi, imiş, ise
    PLAIN = auto()


class Reading:
    """The facts of a parse that bear on the clause. Parses with the same suffixes share one."""

    def __init__(self, parse: Parse, grammar: "ClauseGrammar") -> None:
        sets, own = grammar.sets, parse.tags
        self.tags, self._tag_set = own, frozenset(own)
        self.pos = parse.pos
        self.morphemes = morphemes = fields_of(parse).chain(parse).morphemes
        # The morphemes before the copula suffix, and its endings if there is one.
        cut = morphemes.index(grammar.copula) if grammar.copula in morphemes else len(morphemes)
        self.host, self.endings = morphemes[:cut], morphemes[cut + 1 :]
        self.role = role = self._role(entry_of(parse), grammar)

        is_noun = self.pos in sets.noun_tags
        self.case = own[-1] if is_noun else None
        possessor = own[-2] if is_noun and len(own) > 2 else tags.NO_POSSESSOR
        self.is_owned = possessor != tags.NO_POSSESSOR
        # Such a noun may end a compound: okul bahçesi.
        self.ends_compound = possessor in sets.third_possessor_tags
        self.is_plural = tags.THIRD_PLURAL in own
        self.is_name = tags.PROPER in own
        self.is_bare_noun = self.case == tags.NOMINATIVE and not (self.is_owned or self.is_plural)
        self.is_modifier = self.pos in sets.modifier_tags or self.case == tags.GENITIVE
        self.is_nonfinite = self.pos != tags.VERB and (tags.POSITIVE in own or tags.NEGATIVE in own)
        self.is_adjective = self.pos == tags.ADJECTIVE and not self.is_nonfinite

        self.is_verb = role is Role.VERB
        self.is_tensed = self.is_verb and not self.has(sets.weak_tags)
        self.is_order = self.is_verb and own[-2:] == (tags.IMPERATIVE, tags.SECOND_SINGULAR)
        self.is_conditional = self.has(sets.conditional_tags)
        # A copula that is only a person, and so looks like a possessive or a plural.
        self.is_personal = bool(self.endings) and own[-2] == tags.PRESENT
        self.is_of_speaker = own[-1] in sets.speaker_tags
        self.is_negative = role in (Role.VERB, Role.EXISTENTIAL) and parse.negative

    def has(self, wanted: Members) -> bool:
        return not self._tag_set.isdisjoint(wanted)

    def _role(self, entry: str, grammar: "ClauseGrammar") -> Role:
        sets = grammar.sets
        if self.tags[0] == tags.QUESTION:
            return Role.PARTICLE
        is_bare = self.host == (tags.root_symbol(tags.ADJECTIVE),)
        if entry in sets.existentials and is_bare and self.pos in (tags.ADJECTIVE, tags.VERB):
            return Role.EXISTENTIAL
        if self.pos != tags.VERB:
            return Role.PLAIN
        if entry in sets.negator:
            return Role.NEGATOR
        if entry in sets.free_copula:
            return Role.FREE_COPULA
        return Role.COPULAR if self.endings else Role.VERB


class Choice(NamedTuple):
    parse: Parse
    reading: Reading


class Phrases:
    """A set whose members may be several words, with _ between them."""

    def __init__(self, members: Members) -> None:
        self._by_last: dict[str, list[list[str]]] = {}
        for words in sorted((member.split("_") for member in members), key=len, reverse=True):
            self._by_last.setdefault(words[-1], []).append(words)

    def ending(self, forms: Sequence[str], end: int) -> int:
        """The length of the longest member that `forms[:end]` ends with, or 0."""
        for words in self._by_last.get(forms[end - 1], ()) if 0 < end <= len(forms) else ():
            if len(words) <= end and list(forms[end - len(words) : end]) == words:
                return len(words)
        return 0

    def places(self, forms: Sequence[str]) -> list[range]:
        """Where its members stand."""
        if self._by_last.keys().isdisjoint(forms):
            return []
        ends = range(1, len(forms) + 1)
        return [range(end - size, end) for end in ends if (size := self.ending(forms, end))]


class ClauseGrammar:
    def __init__(self, table: Table) -> None:
        self.sets = sets = read_predicate_sets(table.rows("predicates.tsv"))
        (self.copula,) = table.endings.copula
        self.set_phrases = Phrases(sets.set_phrases)
        self.predicate_phrases = Phrases(sets.predicate_phrases)
        self.hedges = Phrases(sets.hedges)
        self.afterthoughts = Phrases(sets.afterthoughts)
        self.formulas = Phrases(sets.formulas)
        self.trailers = frozenset(sets.trailers + sets.additive_clitics)
        self.clause_openers = frozenset(sets.subordinators + sets.coordinators)
        self._roots = frozenset(sets.negator + sets.existentials + sets.free_copula)
        self._readings: dict[tuple[str, str], Reading] = {}
        self._choices: dict[str, tuple[Parse, list[Parse], list[Choice]]] = {}

    def choices(self, token: Token) -> list[Choice]:
        """A token's parses with their readings, the tagger's choice first."""
        parse, parses = token.parse, token.parses
        kept = self._choices.get(token.text)
        if kept and kept[0] is parse and kept[1] == parses:
            return kept[2]
        others = [one for one in parses if one is not parse]
        found = [Choice(one, self.reading(one)) for one in (parse, *others)]
        if kept or len(self._choices) < _READINGS_KEPT:
            self._choices[token.text] = (parse, parses, found)
        return found

    def reading(self, parse: Parse) -> Reading:
        entry = entry_of(parse)
        key = (entry if entry in self._roots else "", suffixes_of(parse))
        reading = self._readings.get(key)
        if reading is None:
            reading = Reading(parse, self)
            if len(self._readings) < _READINGS_KEPT:
                self._readings[key] = reading
        return reading


def clause_grammar_of(parse: Parse) -> ClauseGrammar:
    """A `Sentence` does not know its grammar, but its parses do."""
    return clause_grammar(fields_of(parse).table)


clause_grammar = lru_cache(_TABLES_KEPT)(ClauseGrammar)
