"""A transducer as the flat array that the kernel walks (see storage/table.py)."""

from array import array
from itertools import accumulate

import pynini

from trmorph_fst.storage.table import END, EPSILON, LAST_ARC, OUTPUT_SHIFT, TARGET_SHIFT, label_bit

_Arc = tuple[int, int, int]


def _states(fst: pynini.Fst) -> list[list[_Arc]]:
    """Each state's arcs, renumbered depth first so that the letters of a root lie together."""
    never = pynini.Weight.zero(fst.weight_type())
    numbers: dict[int, int] = {}
    states: list[list[_Arc]] = []
    pending = [fst.start()] if fst.num_states() else []
    while pending:
        state = pending.pop()
        if state in numbers:
            continue
        numbers[state] = len(states)
        arcs = [(arc.ilabel, arc.olabel, arc.nextstate) for arc in fst.arcs(state)]
        if fst.final(state) != never:
            arcs.append((END, EPSILON, fst.start()))
        states.append(sorted(arcs))
        pending += [target for _, _, target in reversed(states[-1])]
    return [[(read, write, numbers[to]) for read, write, to in arcs] for arcs in states]


def _lookaheads(states: list[list[_Arc]]) -> list[int]:
    masks = [0] * len(states)
    silent = []
    for state, arcs in enumerate(states):
        for read, _, target in arcs:
            if read == EPSILON:
                silent.append((state, target))
            else:
                masks[state] |= label_bit(read)
    silent.reverse()
    changed = True
    while changed:
        changed = False
        for state, target in silent:
            if masks[target] & ~masks[state]:
                masks[state] |= masks[target]
                changed = True
    return masks


def flatten(fst: pynini.Fst) -> bytes:
    states = _states(fst)
    masks = _lookaheads(states)
    starts = [0, *accumulate(2 * len(arcs) for arcs in states)]
    # A machine that accepts nothing is one arc that no input can take.
    numbers = array("Q", [] if states else [0, LAST_ARC])
    for arcs in states:
        for read, write, target in arcs:
            numbers.append(masks[target])
            numbers.append(starts[target] << TARGET_SHIFT | write << OUTPUT_SHIFT | read)
        numbers[-1] |= LAST_ARC
    return numbers.tobytes()
