"""The parts of a model's score that can be put on the arcs of a transducer."""

from functools import cache

from trmorph_fst.base.letters import lower
from trmorph_fst.kernel.score import Scorer
from trmorph_fst.runtime.machines import SURCHARGES
from trmorph_fst.runtime.model import Model
from trmorph_fst.spec.notation import symbol_key
from trmorph_fst.spec.tags import NOUN, PROPER_SYMBOL, root_symbol
from trmorph_fst.storage.model import NAT

# A cost counts half in a score.
_COST_UNIT = 2 * NAT


class ArcCosts:
    """The compiler's `Costs`, for words in lower case, from the shipped model."""

    def __init__(self) -> None:
        model = Model.open()
        self._scorer = Scorer(model.weights, model.costs)
        self._key = cache(lambda symbol: symbol_key(symbol) if symbol else 0)

    def root(self, entry: str, tag: str) -> float:
        is_name = tag == root_symbol(NOUN) and entry != lower(entry)
        name = self._key(PROPER_SYMBOL) if is_name else 0
        return -self._scorer.root_score(list(map(self._key, entry)), self._key(tag), name) / NAT

    def suffix(self, before: str, last: str, symbol: str) -> float:
        return self._scorer.suffix_cost(*map(self._key, (before, last, symbol))) / _COST_UNIT

    def mark(self, symbol: str) -> float:
        return SURCHARGES.get(symbol, 0) / _COST_UNIT
