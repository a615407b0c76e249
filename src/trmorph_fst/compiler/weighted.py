"""The analyzer with a model's costs on its arcs, so that its shortest path is a likely parse."""

from typing import NamedTuple, Protocol

import pynini

from trmorph_fst.compiler import fsts
from trmorph_fst.storage.table import LETTER, ROOT_TAG, symbol_kind

# Numbers in words have no longest root, so past this every root costs as an unseen one.
_LONGEST_ROOT = 14


class Costs(Protocol):
    """In nats. No tag, before a root's or after a word's last, is the empty string."""

    def root(self, entry: str, tag: str) -> float: ...
    def suffix(self, before: str, last: str, symbol: str) -> float: ...
    def mark(self, symbol: str) -> float: ...


class _Place(NamedTuple):
    """A state of the acceptor of parses, with as much of the way to it as the costs look at."""

    state: int
    root: str | None  # the letters so far; None past the root, and past the longest
    before: str = ""
    last: str = ""


def _step(place: _Place, symbol: str, target: int, costs: Costs) -> tuple[float, _Place]:
    kind = symbol_kind(symbol)
    if kind == LETTER:
        is_known = place.root is not None and len(place.root) < _LONGEST_ROOT
        return 0, _Place(target, f"{place.root}{symbol}" if is_known else None)
    if kind < ROOT_TAG:
        return costs.mark(symbol), place._replace(state=target)
    if kind == ROOT_TAG:
        return costs.root(place.root or "", symbol), _Place(target, None, "", symbol)
    return costs.suffix(place.before, place.last, symbol), _Place(target, None, place.last, symbol)


def _weighted_parses(parses: pynini.Fst, symbols: list[str], costs: Costs) -> pynini.Fst:
    """A trie of the roots, and then the suffixes, each weighed by the two tags before it."""
    never = pynini.Weight.zero(parses.weight_type())
    finals = {state for state in parses.states() if parses.final(state) != never}
    arcs = [[(arc.ilabel, arc.nextstate) for arc in parses.arcs(s)] for s in parses.states()]
    weighted = fsts.started()
    pending = [_Place(parses.start(), "")]
    states = {pending[0]: 0}
    while pending:
        place = pending.pop()
        if place.state in finals:
            weighted.set_final(states[place], costs.suffix(place.before, place.last, ""))
        for label, target in arcs[place.state]:
            cost, after = _step(place, symbols[label], target, costs)
            if after not in states:
                states[after] = weighted.add_state()
                pending.append(after)
            weighted.add_arc(states[place], pynini.Arc(label, label, cost, states[after]))
    # Minimising moves each root's cost forward, so that roots share their last letters again.
    return weighted.minimize().arcsort()


def weighted_analyzer(
    analyzer: pynini.Fst, network: pynini.Fst, symbols: list[str], costs: Costs
) -> pynini.Fst:
    """`network` is the lexicon with its suffixes, from which the analyzer was made."""
    if not analyzer.num_states():
        return analyzer
    return analyzer @ _weighted_parses(
        fsts.minimal(network.copy().project("input")), symbols, costs
    )
