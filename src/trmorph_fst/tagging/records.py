"""Parses and sentences as the plain records that `--format json` and the server write."""

from trmorph_fst.kernel.parse import Parse
from trmorph_fst.kernel.token import Token
from trmorph_fst.tagging.sentence import Sentence

Record = dict[str, object]

_PARSE_FIELDS = (
    "root",
    "lemma",
    "stem",
    "pos",
    "tags",
    "segments",
    "upos",
    "feats",
    "oflazer",
    "negative",
    "guessed",
    "gloss",
)


def parse_record(parse: Parse) -> Record:
    return {"parse": str(parse)} | {name: getattr(parse, name) for name in _PARSE_FIELDS}


def word_record(word: str, parses: list[Parse]) -> Record:
    return {"word": word, "parses": list(map(parse_record, parses))}


def stem_record(word: str, level: str, result: str) -> Record:
    """`level` is root, lemma or stem."""
    return {"word": word, level: result}


def token_record(token: Token) -> Record:
    place: Record = {"text": token.text, "start": token.start, "end": token.end}
    return place | parse_record(token.parse) | {"lemma": token.lemma, "upos": token.upos}


def sentence_record(sentence: Sentence) -> Record:
    return {"text": sentence.text, "tokens": list(map(token_record, sentence))}


def on_one_line(token: Token) -> str:
    """The token's text, for output that goes by lines: joined, if a line's end broke it."""
    return token.parse.word if "\n" in token.text or "\r" in token.text else token.text
