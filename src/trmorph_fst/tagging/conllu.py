"""Writing tagged sentences as CoNLL-U."""

import unicodedata
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import chain, pairwise

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.kernel.token import Token
from trmorph_fst.spec.ud_words import PUNCTUATION_CLASS
from trmorph_fst.tagging.labelled import ConlluSentence
from trmorph_fst.tagging.records import on_one_line
from trmorph_fst.tagging.sentence import Sentence
from trmorph_fst.tagging.ud_words import UdWords, Word

# A tagged sentence, and its rows if it came from CoNLL-U.
Tagged = tuple[Sentence, ConlluSentence | None]

_ID, _FORM, _LEMMA, _UPOS, _XPOS, _FEATS, _HEAD, _DEPREL, _DEPS, _MISC = range(10)
_EMPTY = "_"
_PARSES_KEPT = 10_000
# Composing a pile of combining marks takes quadratic time.
_LONGEST_COMPOSED = 10_000
# MISC has no quoting; these follow the escapes of UD's SpacesAfter.
_ESCAPES = str.maketrans({"\\": "\\\\", "|": "\\p", "=": "\\e", " ": "\\s"})


class ConlluWriter:
    """`split_tokens` gives a copula or -ki a row of its own, under a range line.

    `placeholder_heads` gives a sentence without a tree a flat one, since UD's tools need a tree.
    """

    def __init__(
        self, analyzer: Analyzer, split_tokens: bool = False, placeholder_heads: bool = False
    ) -> None:
        self._words = UdWords(analyzer)
        self._split_tokens = split_tokens
        self._placeholder_heads = placeholder_heads

    def write(self, sentences: Iterable[Sentence]) -> Iterator[str]:
        """The text of each sentence, numbered from 1."""
        return self.write_tagged((sentence, None) for sentence in sentences)

    def write_tagged(self, tagged: Iterable[Tagged]) -> Iterator[str]:
        """The same, where a sentence that has rows keeps them, and gets our labels in them."""
        for number, (this, following) in enumerate(pairwise(chain(tagged, [None])), 1):
            assert this is not None
            sentence, given = this
            if given:
                comments, rows = self._relabelled(sentence, given)
            else:
                # SpaceAfter on the last token depends on where the next sentence starts.
                next_start = following[0][0].start if following and following[0] else None
                comments, rows = self._new(sentence, number, next_start)
            if self._placeholder_heads:
                _add_heads(rows)
            yield "\n".join([*comments, *map("\t".join, rows)]) + "\n\n"

    def _new(self, sentence: Sentence, number: int, next_start: int | None) -> ConlluSentence:
        rows: list[list[str]] = []
        # The comment must be what the forms and SpaceAfter spell, so it is made from them.
        text = []
        count = 0
        starts = [*(token.start for token in sentence[1:]), next_start]
        for token, start in zip(sentence, starts, strict=True):
            form, is_joined = _composed(on_one_line(token)), token.end == start
            text.append(form if is_joined else f"{form} ")
            words = self._words.split(token) if self._split_tokens else [self._words.whole(token)]
            own = [_row(str(count + at), word.form) for at, word in enumerate(words, 1)]
            if len(words) > 1:
                own.insert(0, _row(f"{count + 1}-{count + len(words)}", form))
            own[0][_FORM], own[0][_MISC] = form, "SpaceAfter=No" if is_joined else _EMPTY
            _label(own[-len(words) :], words, token)
            rows += own
            count += len(words)
        comment = _composed("".join(text).rstrip())
        return ConlluSentence([f"# sent_id = {number}", f"# text = {comment}"], rows)

    def _relabelled(self, sentence: Sentence, given: ConlluSentence) -> ConlluSentence:
        for rows, token in zip(given.tokens(), sentence, strict=True):
            if len(rows) > 2:
                words = self._words.parts(token, [row[_FORM] for row in rows[1:]])
            else:
                words = [self._words.whole(token)]
            _label(rows[-len(words) :], words, token)
        return given


def _row(identifier: str, form: str) -> list[str]:
    return [identifier, _composed(form), *_EMPTY * (_MISC - _FORM)]


def _label(rows: list[list[str]], words: list[Word], token: Token) -> None:
    """The parse is that of the whole token, and goes on its first word."""
    for row, word in zip(rows, words, strict=True):
        row[_LEMMA], row[_UPOS] = _composed(word.lemma) or _EMPTY, word.upos
        row[_FEATS] = word.feats or _EMPTY
    rows[0][_MISC] = _misc(rows[0][_MISC], str(token.parse))


@lru_cache(_PARSES_KEPT)
def _misc(given: str, parse: str) -> str:
    kept = [item for item in given.split("|") if item != _EMPTY and not item.startswith("Parse=")]
    return "|".join([*kept, f"Parse={_composed(parse).translate(_ESCAPES)}"])


def _add_heads(rows: list[list[str]]) -> None:
    """The first word that is not punctuation is the root, and the head of all others."""
    words = [row for row in rows if row[_ID].isdecimal()]
    if all(row[_HEAD] != _EMPTY for row in words):
        return
    root = next((row for row in words if row[_UPOS] != PUNCTUATION_CLASS), words[0])
    for row in words:
        relation = "punct" if row[_UPOS] == PUNCTUATION_CLASS else "dep"
        row[_HEAD], row[_DEPREL] = ("0", "root") if row is root else (root[_ID], relation)


def _composed(text: str) -> str:
    """The format asks for NFC, which also replaces signs such as that for ohm."""
    return unicodedata.normalize("NFC", text) if len(text) <= _LONGEST_COMPOSED else text
