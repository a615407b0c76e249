"""Speech that is reported without quotation marks: "Dur! Yapma! diye bağırdı."."""

from collections.abc import Iterable, Iterator

from trmorph_fst.base.characters import CLOSERS
from trmorph_fst.predicates.words import EXCLAMATION_MARK, QUESTION_MARK
from trmorph_fst.spec.sets import Members
from trmorph_fst.tagging.splitter import Split

_MARKS = (EXCLAMATION_MARK, QUESTION_MARK)
_MOST_SENTENCES = 4


def with_speech_marked(
    pieces: Iterable[tuple[str, Split | None]], complementizers: Members
) -> Iterator[tuple[str, Split | None, bool]]:
    """Each gap and sentence of `Splitter.stream`, and whether a later sentence reports it."""
    held: list[tuple[str, Split]] = []
    for gap, split in pieces:
        if not held and split and not split.words[-1].endswith(_MARKS):
            yield gap, split, False
            continue
        is_same_line = split is not None and "\n" not in gap
        if split and held and is_same_line and _reports(split, complementizers):
            yield from ((*piece, True) for piece in held)
            held = []
        is_cry = split is not None and split.words[-1].endswith(_MARKS)
        while held and not (is_cry and is_same_line and len(held) < _MOST_SENTENCES):
            yield (*held.pop(0), False)
        if split and is_cry:
            held.append((gap, split))
        else:
            yield gap, split, False
    yield from ((*piece, False) for piece in held)


def _reports(split: Split, complementizers: Members) -> bool:
    words = split.words
    for at, word in enumerate(words[:-1]):
        if word in CLOSERS:
            return False
        if word.endswith(_MARKS):
            return words[at + 1] in complementizers
    return False
