"""Which capitals a word must have, and which it may have."""

from trmorph_fst.base.letters import APOSTROPHE, capitalize, fold, lower, upper
from trmorph_fst.kernel.parse import Parse


def with_needed_capitals(word: str, parse: Parse) -> str:
    """The word in lower case, but for the capitals that this parse of it needs."""
    word, root = lower(word), parse._entry_text()
    if root == lower(root):
        return capitalize(word) if "Prop" in parse.tags else word
    # Letter by letter, since a suffix may change the root's end and a circumflex may be left out.
    start = "".join(
        upper(small) if big.isupper() and fold(big) == fold(small) else small
        for small, big in zip(word, root, strict=False)
    )
    return start + word[len(start) :]


def with_typed_capitals(word: str, typed: str) -> str:
    """Add the capitals that were typed: the first, all, or all before the apostrophe."""
    if not typed[:1].isupper():
        return word
    head = APOSTROPHE.split(typed)[0]
    if len(head) < 2 or not head.isupper():
        return capitalize(word)
    if typed.isupper():
        return upper(word)
    end = len(APOSTROPHE.split(word)[0])
    return upper(word[:end]) + word[end:]


def has_right_capitals(word: str, parse: Parse) -> bool:
    needed = with_needed_capitals(word, parse)
    return word in (needed, upper(needed), with_typed_capitals(needed, word))
