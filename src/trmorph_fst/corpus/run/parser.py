"""The parser, as the workers use it."""

import hashlib
import re
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from trmorph_fst.base import letters
from trmorph_fst.base.cache import WordCache
from trmorph_fst.errors import LimitError
from trmorph_fst.kernel.parse import Parse
from trmorph_fst.morphology import Morphology, engine_of
from trmorph_fst.runtime.fields import fields_of
from trmorph_fst.runtime.model import SHIPPED_MODEL

_LETTER = re.compile(r"[^\W\d_]")
_WORDS_KEPT = 500_000


class Parser:
    def __init__(self, morphology: Morphology) -> None:
        self.morphology = morphology
        self._fails = WordCache(lambda word: self.best(word) is None, _WORDS_KEPT)

    def tokens(self, text: str) -> list[str]:
        """The tokens of `tokenize`, without the cost of sentences and spans."""
        # An empty line keeps the tokenizer from looking into the next paragraph.
        return engine_of(self.morphology).splitter.tokenizer.split(text.replace("\n", "\n\n"))[0]

    def best(self, word: str) -> Parse | None:
        try:
            parses = self.morphology.analyze(word)
        except LimitError:
            return None
        return parses[0] if parses else None

    def unparsed_percent(self, text: str) -> float:
        words = words_among(self.tokens(text))
        unparsed = sum(map(self._fails.__getitem__, words))
        return 100 * unparsed / max(len(words), 1)


def words_among(tokens: list[str]) -> list[str]:
    return [token for token in tokens if token.isalpha() or _LETTER.search(token)]


def stem_and_ending(parse: Parse) -> tuple[str, str]:
    """The ending is the morphemes after the stem, in their lexical form."""
    chain = fields_of(parse).chain(parse)
    return letters.lower(parse.stem), "".join(chain.morphemes[max(chain.stem_length, 1) :])


class ParserFiles(NamedTuple):
    """What a task is sent in place of a parser, so that a worker opens it only once."""

    lexicon: str | None
    grammar: str | None
    model: str | None
    # Of the files' content: a changed grammar must not go on with an old run or an old worker.
    digest: str

    @classmethod
    def checked(cls, lexicon: str | None, grammar: str | None, model: str | None) -> "ParserFiles":
        table = engine_of(Morphology(lexicon, grammar, model)).analyzer.table.file.path
        digest = hashlib.sha256()
        for path in map(Path, filter(None, (table, model or SHIPPED_MODEL, lexicon))):
            digest.update(path.read_bytes() if path.is_file() else b"")
        lexicon, grammar, model = (p and str(Path(p).resolve()) for p in (lexicon, grammar, model))
        return cls(lexicon, grammar, model, digest.hexdigest())


@lru_cache(1)
def open_parser(files: ParserFiles) -> Parser:
    return Parser(Morphology(files.lexicon, files.grammar, files.model))
