"""The component of `spacy.blank("tr").add_pipe("trmorph")`, found by its entry point."""

from __future__ import annotations

import shutil
from collections.abc import Iterable
from pathlib import Path

from trmorph_fst.errors import MissingExtraError
from trmorph_fst.morphology import Morphology, engine_of

try:
    from spacy.language import Language
    from spacy.tokens import Doc, MorphAnalysis, Span
except ImportError:
    raise MissingExtraError.needed("the spaCy component", "spacy") from None

_LEXICON_FILE = "lexicon.tsv"


class TrmorphComponent:
    """Sets `lemma_`, `pos_` and `morph` on spaCy's own tokens."""

    def __init__(self, user_lexicon: str | None, grammar: str | None, model: str | None) -> None:
        self._settings = {"user_lexicon": user_lexicon, "grammar": grammar, "model": model}
        # Opened on first use: a saved pipeline brings its own copy of the user's words.
        self._morphology: Morphology | None = None

    def __call__(self, doc: Doc) -> Doc:
        if self._morphology is None:
            self._morphology = Morphology(**self._settings)
        for sentence in self._sentences(doc, self._morphology):
            words = [token for token in sentence if not token.is_space]
            tagged = self._morphology.tag_tokens(token.text for token in words)
            for token, ours in zip(words, tagged, strict=True):
                token.lemma_, token.pos_ = ours.lemma, ours.upos
                token.morph = MorphAnalysis(doc.vocab, ours.parse.feats)
        for token in doc:
            if token.is_space:
                token.lemma_, token.pos_ = token.text, "SPACE"
        return doc

    @staticmethod
    def _sentences(doc: Doc, morphology: Morphology) -> Iterable[Span]:
        if doc.has_annotation("SENT_START"):
            return doc.sents
        ours = {split.starts[0] for split in engine_of(morphology).splitter.split(doc.text)}
        starts = [token.i for token in doc if token.i == 0 or token.idx in ours]
        return (doc[start:end] for start, end in zip(starts, [*starts[1:], len(doc)], strict=False))

    def to_disk(self, path: str | Path, exclude: Iterable[str] = ()) -> None:
        Path(path).mkdir(parents=True, exist_ok=True)
        source, target = self._settings["user_lexicon"], Path(path, _LEXICON_FILE)
        if source and Path(source).resolve() != target.resolve():
            shutil.copyfile(source, target)

    def from_disk(self, path: str | Path, exclude: Iterable[str] = ()) -> TrmorphComponent:
        if self._settings["user_lexicon"]:
            self._settings["user_lexicon"] = str(Path(path, _LEXICON_FILE))
            self._morphology = None
        return self


@Language.factory(
    "trmorph",
    default_config={"user_lexicon": None, "grammar": None, "model": None},
    assigns=["token.lemma", "token.pos", "token.morph"],
)
def make_trmorph(
    nlp: Language, name: str, user_lexicon: str | None, grammar: str | None, model: str | None
) -> TrmorphComponent:
    return TrmorphComponent(user_lexicon, grammar, model)
