"""Small ways of making transducers over the alphabet's labels."""

from collections.abc import Iterable, Sequence
from itertools import zip_longest

import pynini

_FREE = pynini.Weight.one("tropical")


def add_arc(fst: pynini.Fst, source: int, upper: int, lower: int, target: int) -> None:
    fst.add_arc(source, pynini.Arc(upper, lower, _FREE, target))


def add_path(
    fst: pynini.Fst, source: int, pairs: Sequence[tuple[int, int]], target: int | None = None
) -> int:
    """Add a chain of arcs, and return the state that it ends in."""
    end: int = fst.add_state() if target is None else target
    for upper, lower in pairs[:-1]:
        state = fst.add_state()
        add_arc(fst, source, upper, lower, state)
        source = state
    add_arc(fst, source, *(pairs[-1] if pairs else (0, 0)), end)
    return end


def aligned(upper: Iterable[int], lower: Iterable[int]) -> list[tuple[int, int]]:
    return list(zip_longest(upper, lower, fillvalue=0))


def started() -> pynini.Fst:
    """A transducer that has only its start state, 0."""
    fst = pynini.Fst()
    fst.set_start(fst.add_state())
    return fst


def chain(upper: Iterable[int], lower: Iterable[int]) -> pynini.Fst:
    fst = started()
    fst.set_final(add_path(fst, 0, aligned(upper, lower)))
    return fst.rmepsilon()


def one_of(pairs: Iterable[tuple[int, int]]) -> pynini.Fst:
    fst = started()
    end = fst.add_state()
    fst.set_final(end)
    for upper, lower in pairs:
        add_arc(fst, 0, upper, lower, end)
    return fst


def any_of(labels: Iterable[int]) -> pynini.Fst:
    return one_of((label, label) for label in labels)


def each(pairs: Iterable[tuple[int, int]]) -> pynini.Fst:
    """Any number of the pairs, in one state."""
    fst = started()
    fst.set_final(0)
    for upper, lower in pairs:
        add_arc(fst, 0, upper, lower, 0)
    return fst


def minimal(fst: pynini.Fst) -> pynini.Fst:
    """Determinise and minimise with the label pairs encoded, as the relation is no function.

    This also keeps each letter beside the letter that it stands for, and each tag after the
    letters of its suffix, which is how a parse knows its segments.
    """
    encoder = pynini.EncodeMapper(fst.arc_type(), encode_labels=True)
    encoded = fst.copy().rmepsilon().encode(encoder)
    return pynini.determinize(encoded).minimize().decode(encoder).connect()
