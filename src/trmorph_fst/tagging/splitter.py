"""Grouping tokens into sentences.

Each sentence is found from its own start, looking a bounded way ahead, so a text gives the same
sentences whether it is read whole or as a stream.
"""

import re
from bisect import bisect_left
from collections.abc import Generator, Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.base.characters import CLOSERS, CLOSING_MARKS, STOPS
from trmorph_fst.kernel.cut import ending_in
from trmorph_fst.tagging.full_stops import FullStops, is_ordinal
from trmorph_fst.tagging.tokenizer import Tokenizer

MAX_SENTENCE_TOKENS = 2000
_MAX_QUOTE_TOKENS = 200
_MAX_CLOSERS = 8
_STREAM_CHARACTERS = 1 << 16
_SHORT_GAP = 100

_EMPTY_LINE = re.compile(r"(?:\r\n|\r(?!\n)|\n)[^\S\r\n]*+[\r\n]\s*+|\u2029")
_EITHER_WAY = frozenset(mark for mark, closers in CLOSERS.items() if mark in closers)
_NOTABLE = "".join(STOPS | set(CLOSERS))


class Span(NamedTuple):
    """A token and its place: `text[start:end]`."""

    text: str
    start: int
    end: int


class Split(NamedTuple):
    """A sentence as it stands in the text, its tokens, and where each of them starts."""

    text: str
    words: list[str]
    starts: list[int]

    def spans(self) -> list[Span]:
        return [Span(w, at, at + len(w)) for w, at in zip(self.words, self.starts, strict=True)]


class _Paragraph:
    def __init__(self, text: str, offset: int, tokenizer: Tokenizer, full_stops: FullStops) -> None:
        """`offset` is where the paragraph's text starts."""
        self.text = text
        self.words, self.starts = tokenizer.split(text, offset)
        self.offset, self.full_stops = offset, full_stops
        self.notable = ending_in(self.words, _NOTABLE)

    def sentence_end(self, first: int) -> int:
        words, notable = self.words, self.notable
        limit = min(len(words), first + MAX_SENTENCE_TOKENS)
        # Nothing can go on past the last token, so it needs no judging.
        last = min(limit, len(words) - 1)
        quoted_until = -1
        is_open = False
        for index in range(bisect_left(notable, first), len(notable)):
            at = notable[index]
            if at >= last:
                break
            if at <= quoted_until:
                continue
            if words[at] in CLOSERS:
                if self._opens(at, is_open):
                    quoted_until = self._continued_quote_end(at)
                is_open ^= words[at] == '"' and quoted_until < at
            elif words[at][-1] in STOPS:
                end = self._past_closers(at + 1, is_open)
                if end >= len(words) or self._breaks(first, at, end):
                    return end
        return limit

    def _touches_last(self, at: int) -> bool:
        return at > 0 and self.starts[at - 1] + len(self.words[at - 1]) == self.starts[at]

    def _starts_line(self, at: int) -> bool:
        since_last = self.text[self.starts[at - 1] - self.offset : self.starts[at] - self.offset]
        return "\n" in since_last or "\r" in since_last

    def _opens(self, at: int, is_open: bool) -> bool:
        if self.words[at] not in _EITHER_WAY:
            return True
        touches_next = at + 1 < len(self.words) and self._touches_last(at + 1)
        return not self._touches_last(at) and (touches_next or not is_open)

    def _continued_quote_end(self, at: int) -> int:
        """Where the quotation opened here closes, if the sentence goes on from it; else -1."""
        closers = CLOSERS[self.words[at]]
        for end in range(at + 1, min(len(self.words) - 1, at + _MAX_QUOTE_TOKENS)):
            if self.words[end] in closers:
                opens_another = (
                    self.words[end] in _EITHER_WAY
                    and self._touches_last(end + 1)
                    and not self._touches_last(end)
                )
                following = self.words[end + 1]
                return (
                    end
                    if not opens_another and (following[0].islower() or following in ",;.")
                    else -1
                )
        return -1

    def _past_closers(self, at: int, is_open: bool) -> int:
        for end in range(at, min(len(self.words), at + _MAX_CLOSERS)):
            word = self.words[end]
            is_mark = word in CLOSING_MARKS or (word[0] in STOPS and self._touches_last(end))
            if not (is_mark or (word in _EITHER_WAY and not self._opens(end, is_open))):
                return end
            is_open = False
        return min(len(self.words), at + _MAX_CLOSERS)

    def _breaks(self, first: int, stop: int, end: int) -> bool:
        word, following = self.words[stop], self.words[end]
        if word[0] not in STOPS:
            # It may head an item of a list, or close a note in brackets: (5. md.) Bu…
            is_inside = stop > first and end == stop + 1 and not self._starts_line(stop)
            before = self.words[stop - 1] if is_inside else ""
            return self.full_stops.ends_sentence(before, word, following)
        if following in ",;:":
            return False
        if following[0].islower():
            # Some people write no capitals. After ! ? … or a quotation, the sentence goes on.
            return word == "." and end == stop + 1 and not self._touches_last(end)
        return True


class Splitter:
    def __init__(self, analyzer: Analyzer) -> None:
        self.tokenizer = Tokenizer(analyzer)
        self._full_stops = FullStops(analyzer)

    def split(self, text: str, offset: int = 0) -> Iterator[Split]:
        start = 0
        # The pattern is slow to find that a single line has no match.
        has_lines = "\n" in text or "\r" in text or "\u2029" in text
        for gap in chain(_EMPTY_LINE.finditer(text) if has_lines else (), [None]):
            stop = gap.start() if gap else len(text)
            body = text[start:stop]
            paragraph = _Paragraph(body, offset + start, self.tokenizer, self._full_stops)
            words, starts = paragraph.words, paragraph.starts
            first = 0
            while first < len(words):
                end = paragraph.sentence_end(first)
                piece = text[
                    starts[first] - offset : starts[end - 1] + len(words[end - 1]) - offset
                ]
                sentence = Split(piece, words[first:end], starts[first:end])
                if is_ordinal(words[end - 1]) and 1 < end - first < MAX_SENTENCE_TOKENS:
                    _part_last_stop(sentence)
                yield sentence
                first = end
            start = gap.end() if gap else stop

    def stream(self, blocks: Iterable[str]) -> Iterator[tuple[str, Split | None]]:
        """Each sentence of a text that comes in pieces, after the gap before it.

        The last item has the text that follows the last sentence, and no sentence.
        """
        pending, offset, carried = "", 0, 0
        for block in blocks:
            pending += block
            is_closed = pending.endswith(("\n\n", "\n\r\n"))
            # Waiting until the text has doubled keeps the time linear when nothing ends.
            if len(pending) > 2 * carried + (0 if is_closed else _STREAM_CHARACTERS):
                sentences = list(self.split(pending, offset))
                held = 0
                # What comes next may still change the last sentences.
                while sentences and not is_closed and held <= _MAX_QUOTE_TOKENS + 10:
                    held += len(sentences.pop().words)
                done = yield from _with_gaps(sentences, pending, offset)
                pending, offset = pending[done:], offset + done
                carried = len(pending) if len(pending) > _SHORT_GAP else 0
        done = yield from _with_gaps(self.split(pending, offset), pending, offset)
        yield pending[done:], None


def _part_last_stop(sentence: Split) -> None:
    """A figure that ends its sentence is no ordinal after all."""
    figure = sentence.words[-1][:-1]
    sentence.words[-1:] = figure, "."
    sentence.starts.append(sentence.starts[-1] + len(figure))


def _with_gaps(
    sentences: Iterable[Split], text: str, offset: int
) -> Generator[tuple[str, Split], None, int]:
    done = 0
    for sentence in sentences:
        start = sentence.starts[0] - offset
        yield text[done:start], sentence
        done = start + len(sentence.text)
    return done
