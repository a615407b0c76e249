"""The JSON interface. Each job is one class: what it takes, what it costs, and what it answers."""

from typing import Annotated, ClassVar, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, model_validator

from trmorph_fst.errors import LimitError
from trmorph_fst.inflection.records import cell_record, paradigms_record
from trmorph_fst.morphology import Morphology, engine_of
from trmorph_fst.negation.records import negation_record
from trmorph_fst.server import shapes
from trmorph_fst.server.lanes import PROOFREADING
from trmorph_fst.spelling.mistakes import mistake_record
from trmorph_fst.tagging.records import sentence_record, stem_record, word_record

MAX_BATCH = 10_000
MAX_PARADIGMS = 100
MAX_SUGGESTIONS = 20
# Costs as lanes.py counts them.
PARADIGM_COST = 3000
_FORM_COST = 50
_NEGATING = 3

_Batch = Annotated[list[str] | None, Field(max_length=MAX_BATCH)]
_Paradigms = Annotated[list[str] | None, Field(max_length=MAX_PARADIGMS)]
_Markup = Literal["text", "markdown", "rst", "html"]


class Job(BaseModel):
    """A request for one item, which gets one answer, or for a batch, which gets a list of them."""

    model_config = ConfigDict(extra="forbid")

    # The field for one item. That for a batch is its plural.
    item: ClassVar[str]
    shape: ClassVar[object]

    @model_validator(mode="after")
    def _has_one_or_many(self) -> Self:
        if (getattr(self, self.item) is None) == (self._batch is None):
            raise ValueError(f"give either {self.item} or {self.item}s")
        return self

    @property
    def _batch(self) -> list[str] | None:
        batch: list[str] | None = getattr(self, f"{self.item}s")
        return batch

    @property
    def items(self) -> list[str]:
        return [getattr(self, self.item)] if self._batch is None else self._batch

    def characters(self) -> int:
        return sum(map(len, self.items))

    def cost(self) -> int:
        return self.characters() + len(self.items)

    def answers(self, morphology: Morphology) -> object:
        answers = [self.answer(morphology, item) for item in self.items]
        return answers[0] if self._batch is None else answers

    def answer(self, morphology: Morphology, item: str) -> object:
        raise NotImplementedError


class _WordJob(Job):
    item = "word"
    word: str | None = Field(None, examples=["kitapları"])
    words: _Batch = None


class _TextJob(Job):
    item = "text"
    text: str | None = Field(None, examples=["Çocuklar okula gitti."])
    texts: _Batch = None


class Analyze(_WordJob):
    """Every parse of a word, likeliest first."""

    shape = shapes.Word
    guess: bool = Field(False, description="Guess the root of an unknown word.")
    tolerant: bool = Field(False, description="Accept missing Turkish letters and speech forms.")

    def answer(self, morphology: Morphology, item: str) -> object:
        try:
            parses = morphology.analyze(item, guess=self.guess, tolerant=self.tolerant)
        except LimitError:
            parses = []
        return word_record(item, parses)


class Lemma(_WordJob):
    """The lemma of a word, without context; or its stem or its root."""

    shape = shapes.Stem
    level: Literal["lemma", "stem", "root"] = "lemma"

    def answer(self, morphology: Morphology, item: str) -> object:
        return stem_record(item, self.level, getattr(morphology, self.level)(item))


class Tag(_TextJob):
    """The sentences of a text, with one parse chosen for each token."""

    shape = list[shapes.Sentence]

    def answer(self, morphology: Morphology, item: str) -> object:
        return list(map(sentence_record, morphology.tag(item)))


class Inflect(Job):
    """The forms of a lemma for some tags; without tags, all its forms."""

    item = "lemma"
    shape = list[shapes.Cell]
    lemma: str | None = Field(None, examples=["kitap"])
    lemmas: _Paradigms = None
    tags: str | _Paradigms = Field(
        None, description="UniMorph tags or UD features, or a list of such.", examples=["N;PL;LOC"]
    )

    @property
    def _bundles(self) -> list[str]:
        return [self.tags] if isinstance(self.tags, str) else self.tags or []

    def characters(self) -> int:
        return super().characters() + len(self.items) * sum(map(len, self._bundles))

    def cost(self) -> int:
        return self.characters() + len(self.items) * (
            len(self._bundles) * _FORM_COST or PARADIGM_COST
        )

    def answer(self, morphology: Morphology, item: str) -> object:
        return list(map(cell_record, engine_of(morphology).paradigms.cells(item, self._bundles)))


class Paradigm(_WordJob):
    """All the forms of a word's lemma, in each class that it has."""

    shape = shapes.Paradigms
    words: _Paradigms = None

    def cost(self) -> int:
        return len(self.items) * PARADIGM_COST

    def answer(self, morphology: Morphology, item: str) -> object:
        return paradigms_record(item, engine_of(morphology).paradigms.of_word(item))


class Negate(_TextJob):
    """Each sentence of a text with its polarity turned."""

    shape = list[shapes.Negation]
    all: bool = Field(False, description="Turn every verb, not the main predicate alone.")

    def cost(self) -> int:
        return super().cost() * _NEGATING

    def answer(self, morphology: Morphology, item: str) -> object:
        turned = engine_of(morphology).text_negator.stream([item], self.all)
        return [negation_record(sentence, turn) for _, sentence, turn in turned if sentence]


class Check(_TextJob):
    """The mistakes of a text, in order."""

    shape = list[shapes.Mistake]
    markup: _Markup = "text"
    names: bool = Field(False, description="Also report what are probably names or foreign words.")
    limit: int = Field(5, ge=1, le=MAX_SUGGESTIONS, description="The most suggestions for each.")

    def cost(self) -> int:
        return super().cost() * PROOFREADING

    def answer(self, morphology: Morphology, item: str) -> object:
        mistakes = morphology.check(item, markup=self.markup, names=self.names, limit=self.limit)
        return list(map(mistake_record, mistakes))


class Deasciify(_TextJob):
    """A text with its Turkish letters restored."""

    shape = shapes.Restored
    markup: _Markup = "text"

    def cost(self) -> int:
        return super().cost() * PROOFREADING

    def answer(self, morphology: Morphology, item: str) -> object:
        return {"text": item, "result": morphology.deasciify(item, markup=self.markup)}


class Terms(_TextJob):
    """The search terms of a text: its lemmas in lower case, without stop words."""

    shape = shapes.Terms

    def answer(self, morphology: Morphology, item: str) -> object:
        return {"text": item, "terms": morphology.search_terms(item)}


JOBS = {
    f"/api/{job.__name__.lower()}": job
    for job in (Analyze, Lemma, Tag, Inflect, Paradigm, Negate, Check, Deasciify, Terms)
}
