"""Named accessors for the bits of arcs (storage/table.py), paths (parse.py) and tries (trie.py).

packing.pxd has the same functions in C, for the compiled kernel to inline. A kernel module takes
them with `import *`, the one import that Cython lets stand beside a cimport of the same names.
"""

from collections.abc import Sequence

from trmorph_fst.storage.table import (
    INPUT_MASK,
    LAST_ARC,
    OUTPUT_MASK,
    OUTPUT_SHIFT,
    TARGET_SHIFT,
)

__all__ = [
    "address_of",
    "arc_input",
    "arc_output",
    "arc_target",
    "from_byte",
    "is_last_arc",
    "join",
    "label_at",
    "label_mask",
    "mixed",
    "release_gil",
    "slot_of",
    "take_gil",
    "trie_key",
    "zeros",
]


def address_of(numbers: Sequence[int]) -> Sequence[int]:
    """Compiled, a pointer, which an inner loop can keep in a register."""
    return numbers


def release_gil() -> object:
    """Compiled, lets other threads run until `take_gil`. Only nogil methods may come between."""
    return None


def take_gil(released: object) -> None:
    pass


def arc_input(arc: int) -> int:
    return arc & INPUT_MASK


def arc_output(arc: int) -> int:
    return arc >> OUTPUT_SHIFT & OUTPUT_MASK


def arc_target(arc: int) -> int:
    return arc >> TARGET_SHIFT


def is_last_arc(arc: int) -> bool:
    return arc & LAST_ARC != 0


def label_mask(label: int) -> int:
    """A label's bit in the mask of what can come next."""
    return 1 << (label & 63)


def label_at(path: Sequence[int], at: int) -> int:
    """The label of the symbol that starts at this byte of a path."""
    return path[at] | path[at + 1] << 8


def from_byte(paths: Sequence[int], start: int) -> Sequence[int]:
    """The path that starts at this byte of the paths that a walk found."""
    return memoryview(paths)[start:]  # type: ignore[arg-type]


def mixed(key: int, more: int) -> int:
    """The hash that every key of a model is made with."""
    key = ((key ^ more) * 0x1E3779B97F4A7C15) & 0x7FFFFFFFFFFFFFFF
    return key ^ key >> 29


def trie_key(node: int, label: int) -> int:
    return node << 16 | label


def zeros(count: int) -> list[int]:
    """What stands for a C array where the kernel is interpreted, and what clears one where not."""
    return [0] * count


_KEY_MASK = 0x7FFFFFFFFFFFFFFF
_GOLDEN_RATIO = 0x1E3779B97F4A7C15
_FOLD_SHIFT = 31
# The low bits of a product are poorly mixed.
_SLOT_SHIFT = 20


def join(key: int, more: int) -> int:
    """One key for two, in the tagger's features. Changing it changes the model format."""
    return ((key ^ key >> _FOLD_SHIFT) * _GOLDEN_RATIO + more) & _KEY_MASK


def slot_of(template: int, first: int, second: int) -> int:
    """Where such a feature lies in an array, before that is cut to the array's length."""
    return join(join(join(template, first), second), 0) >> _SLOT_SHIFT
