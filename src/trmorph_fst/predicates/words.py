"""What a token can be in a clause, by its parses and the sets of grammar/predicates.tsv."""

from collections.abc import Sequence
from functools import lru_cache

from trmorph_fst.base import letters
from trmorph_fst.kernel.parse import Parse
from trmorph_fst.kernel.token import Token
from trmorph_fst.runtime.fields import fields_of
from trmorph_fst.runtime.table import Table
from trmorph_fst.spec.predicates import read_predicate_sets
from trmorph_fst.spec.sets import Members

_NOUNS = ("Noun", "Pron")
_TABLES_KEPT = 4
_LONGEST_PHRASE = 4


class ClauseWords:
    def __init__(self, table: Table) -> None:
        self.sets = read_predicate_sets(table.rows("predicates.tsv"))
        (self._copula,) = table.endings.copula

    def is_in(self, token: Token, members: Members) -> bool:
        return letters.fold(token.parse.word) in members

    def ends_set_phrase(self, tokens: Sequence[Token], at: int) -> bool:
        """Whether a phrase such as "ne var ki" ends at this place."""
        last = tokens[max(at + 1 - _LONGEST_PHRASE, 0) : at + 1]
        text = "".join(f"_{letters.fold(token.text)}" for token in last)
        return any(text.endswith(f"_{phrase}") for phrase in self.sets.set_phrases)

    def has_tag(self, parse: Parse, members: Members) -> bool:
        return any(tag in parse.tags for tag in members)

    def morphemes(self, parse: Parse) -> tuple[str, ...]:
        return fields_of(parse).chain(parse).morphemes

    def split_copula(self, parse: Parse) -> tuple[list[str], list[str]]:
        """The morphemes before the copula suffix, and its endings if there is one."""
        morphemes = list(self.morphemes(parse))
        if self._copula not in morphemes:
            return morphemes, []
        at = morphemes.index(self._copula)
        return morphemes[:at], morphemes[at + 1 :]

    def is_verb(self, parse: Parse) -> bool:
        """Whether it is a finite verb that has a polarity of its own."""
        return (
            parse.pos == "Verb"
            and self._copula not in self.morphemes(parse)
            and parse.lemma not in self.sets.negator + self.sets.free_copula
        )

    def is_tensed_verb(self, parse: Parse) -> bool:
        return self.is_verb(parse) and not self.has_tag(parse, self.sets.weak_tags)

    def is_existential(self, parse: Parse) -> bool:
        """var or yok, with at most the copula."""
        host, _ = self.split_copula(parse)
        return parse.lemma in self.sets.existentials and host == ["[Adj]"]

    def as_negator(self, token: Token) -> Parse | None:
        """The token as a form of değil, whatever the tagger took it for."""
        found = (p for p in parses_of(token) if p.lemma in self.sets.negator)
        return next((parse for parse in found if parse.tags[0] == "Verb"), None)

    def as_particle(self, token: Token) -> Parse | None:
        return next((p for p in parses_of(token) if p.tags[0] == "Ques"), None)

    def as_free_copula(self, token: Token) -> Parse | None:
        found = (p for p in parses_of(token) if p.lemma in self.sets.free_copula)
        return next((parse for parse in found if parse.pos == "Verb"), None)

    def is_modifier(self, token: Token) -> bool:
        return token.parse.pos in self.sets.modifier_tags or case_of(token.parse) == "Gen"


def parses_of(token: Token) -> list[Parse]:
    """A token's parses, the chosen one first."""
    return [token.parse, *token.parses]


def case_of(parse: Parse) -> str | None:
    return parse.tags[-1] if parse.pos in _NOUNS else None


def is_owned(parse: Parse) -> bool:
    return parse.pos in _NOUNS and len(parse.tags) > 2 and parse.tags[-2] != "Pnon"


def is_word(token: Token) -> bool:
    return any(map(str.isalnum, token.text))


def clause_words_for(token: Token) -> ClauseWords:
    """A `Sentence` does not know its grammar, but its parses do."""
    return _clause_words_of(fields_of(token.parse).table)


_clause_words_of = lru_cache(_TABLES_KEPT)(ClauseWords)
