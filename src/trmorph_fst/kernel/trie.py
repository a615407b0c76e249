"""The trie that narrows the roots of an open machine to some that are given."""

from collections.abc import Iterable

from trmorph_fst.kernel.packing import trie_key

# From `trie_key(node, label)` to the next node. The first node is 0.
Trie = dict[int, int]


def build_trie(roots: Iterable[Iterable[int]]) -> Trie:
    trie: Trie = {}
    for labels in roots:
        node = 0
        for label in labels:
            node = trie.setdefault(trie_key(node, label), len(trie) + 1)
    return trie
