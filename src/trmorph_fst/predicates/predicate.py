"""`Predicate`."""

from typing import NamedTuple

from trmorph_fst.predicates.readings import Choice
from trmorph_fst.predicates.words import Word


class Predicate(NamedTuple):
    """A predicate's words: in "güzel değil mi", the head, the negator and the particle."""

    head: Word | None  # a bare "Değil." has none
    choice: Choice | None  # the head's reading, which need not be the tagger's
    negator: Word | None = None
    particle: Word | None = None
    # Whether it takes değil, whatever its parse: a name may have only a verb's.
    is_nominal: bool = False
    # The person that its subject has and its copula lacks: Ben Ali.
    person: str | None = None

    @property
    def words(self) -> list[Word]:
        return [word for word in (self.head, self.negator, self.particle) if word]

    @property
    def first(self) -> Word:
        word = self.head or self.negator
        assert word is not None
        return word

    @property
    def is_denied(self) -> bool:
        """Two negations make a positive: gelmedi değil."""
        is_negative = bool(self.choice and self.choice.reading.is_negative and not self.is_nominal)
        return is_negative != (self.negator is not None)
