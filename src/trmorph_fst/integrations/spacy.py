"""The component of `spacy.blank("tr").add_pipe("trmorph")`, found by its entry point."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from itertools import pairwise
from pathlib import Path
from typing import Any

from trmorph_fst.errors import MissingExtraError
from trmorph_fst.morphology import Morphology, engine_of

try:
    from spacy.language import Language
    from spacy.scorer import Scorer
    from spacy.tokens import Doc, MorphAnalysis, Span
    from spacy.training import Example
    from spacy.util import registry
except ImportError:
    raise MissingExtraError.needed("the spaCy component", "spacy") from None

from trmorph_fst.integrations.spacy_files import UNSET, UserFiles

Scores = dict[str, Any]
ScoreFunction = Callable[..., Scores]


def score(examples: Iterable[Example], *, sentence_starts: bool = False, **options: Any) -> Scores:
    """The measures of spaCy's own lemmatizer, morphologizer and sentencizer, under their names."""
    examples = list(examples)

    def morph_key(token: Any, attribute: str) -> Any:
        return getattr(token, attribute).key

    def has_sentences(doc: Doc) -> bool:
        return doc.has_annotation("SENT_START")

    scores = {
        **Scorer.score_token_attr(examples, "lemma", **options),
        **Scorer.score_token_attr(examples, "pos", **options),
        **Scorer.score_token_attr(examples, "morph", getter=morph_key, **options),
        **Scorer.score_token_attr_per_feat(examples, "morph", getter=morph_key, **options),
    }
    if sentence_starts:
        scores |= Scorer.score_spans(examples, "sents", has_annotation=has_sentences, **options)
        del scores["sents_per_type"]
    return scores


def make_scorer() -> ScoreFunction:
    return score


registry.scorers.register("trmorph.scorer.v1", func=make_scorer)


class TrmorphComponent:
    """Sets `lemma_`, `pos_` and `morph` on spaCy's own tokens, and sentence starts if asked."""

    def __init__(
        self,
        user_lexicon: str | None = UNSET,
        grammar: str | None = UNSET,
        model: str | None = UNSET,
        *,
        name: str = "trmorph",
        overwrite: bool = True,
        sentence_starts: bool = False,
        scorer: ScoreFunction | None = score,
    ) -> None:
        self.name = name
        self.overwrite = overwrite
        self.sentence_starts = sentence_starts
        self.scorer = scorer
        self._files = UserFiles(user_lexicon, grammar, model)
        # Opened on first use: `from_disk` or `from_bytes` may yet bring the files.
        self._morphology: Morphology | None = None

    def __setstate__(self, state: dict[str, Any]) -> None:
        # Version 0.1.0 pickled only the three paths, and the parser if it was open.
        if "_settings" in state:
            vars(self).update(vars(TrmorphComponent(**state.pop("_settings"))))
        vars(self).update(state)

    def __call__(self, doc: Doc) -> Doc:
        if self._morphology is None:
            self._morphology = self._files.open()
        # spaCy takes a parsed document's sentences from its tree, and lets nothing change them.
        if self.sentence_starts and not doc.has_annotation("DEP"):
            starts = set(_sentence_starts(doc, self._morphology))
            for token in doc:
                if self.overwrite or token.is_sent_start is None:
                    token.is_sent_start = token.i in starts
        for sentence in _sentences(doc, self._morphology):
            words = [token for token in sentence if not token.is_space]
            tagged = self._morphology.tag_tokens(token.text for token in words)
            for token, ours in zip(words, tagged, strict=True):
                self._label(token, ours.lemma, ours.upos)
                if self.overwrite or not token.has_morph():
                    token.morph = MorphAnalysis(doc.vocab, ours.parse.feats)
        for token in doc:
            if token.is_space:
                self._label(token, token.text, "SPACE")
        return doc

    def _label(self, token: Any, lemma: str, upos: str) -> None:
        if self.overwrite or not token.lemma:
            token.lemma_ = lemma
        if self.overwrite or not token.pos:
            token.pos_ = upos

    def score(self, examples: Iterable[Example], **options: Any) -> Scores:
        if self.scorer is None:
            return {}
        return self.scorer(examples, **{"sentence_starts": self.sentence_starts, **options})

    def to_disk(self, path: str | Path, exclude: Iterable[str] = ()) -> None:
        self._files.save(Path(path), set(exclude))

    def from_disk(self, path: str | Path, exclude: Iterable[str] = ()) -> TrmorphComponent:
        self._files.load(Path(path), set(exclude))
        self._morphology = None
        return self

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        return self._files.to_bytes(set(exclude))

    def from_bytes(self, bytes_data: bytes, *, exclude: Iterable[str] = ()) -> TrmorphComponent:
        self._files.from_bytes(bytes_data, set(exclude))
        self._morphology = None
        return self


def _sentence_starts(doc: Doc, morphology: Morphology) -> list[int]:
    """The tokens at which our splitter starts a sentence. Leading space belongs to the first."""
    offsets = [split.starts[0] for split in engine_of(morphology).splitter.split(doc.text)]
    later = set(offsets[1:])
    return [token.i for token in doc if token.i == 0 or token.idx in later]


def _sentences(doc: Doc, morphology: Morphology) -> Iterable[Span]:
    if doc.has_annotation("SENT_START"):
        return doc.sents
    return (doc[a:b] for a, b in pairwise([*_sentence_starts(doc, morphology), len(doc)]))


@Language.factory(
    "trmorph",
    default_config={
        "user_lexicon": UNSET,
        "grammar": UNSET,
        "model": UNSET,
        "overwrite": True,
        "sentence_starts": False,
        "scorer": {"@scorers": "trmorph.scorer.v1"},
    },
    assigns=["token.lemma", "token.pos", "token.morph"],
    default_score_weights={
        "lemma_acc": 0.5,
        "pos_acc": 0.25,
        "morph_acc": 0.25,
        "morph_per_feat": None,
    },
)
def make_trmorph(
    nlp: Language,
    name: str,
    user_lexicon: str | None,
    grammar: str | None,
    model: str | None,
    overwrite: bool = True,
    sentence_starts: bool = False,
    scorer: ScoreFunction | None = score,
) -> TrmorphComponent:
    return TrmorphComponent(
        user_lexicon,
        grammar,
        model,
        name=name,
        overwrite=overwrite,
        sentence_starts=sentence_starts,
        scorer=scorer,
    )
