"""Restoring capitals. The machines read and write lower case, and every layer puts them back here.

A word's capitals have two sources: its root (Ankara, ABD, iPhone), and how the user typed it.
"""

from trmorph_fst.base.letters import APOSTROPHE, capitalize, fold, lower, straighten, upper


def with_root_capitals(word: str, root: str, is_name: bool) -> str:
    """A lower-case word with the capitals that its root calls for."""
    if root == lower(root):
        return capitalize(word) if is_name else word
    # Letter by letter, since a suffix may change the root's end and a circumflex may be left out.
    start = "".join(
        upper(small) if big.isupper() and fold(big) == fold(small) else small
        for small, big in zip(word, root, strict=False)
    )
    return start + word[len(start) :]


def with_typed_capitals(word: str, typed: str) -> str:
    """Add the capitals that were typed: the first, all, or all before the apostrophe."""
    if typed.isupper() and sum(map(str.isalpha, typed)) > 1:
        return upper(word)
    if not typed[:1].isupper():
        return word
    head = APOSTROPHE.split(typed)[0]
    if len(head) < 2 or not head.isupper():
        return capitalize(word)
    end = len(APOSTROPHE.split(word)[0])
    return upper(word[:end]) + word[end:]


def with_case_of(word: str, form: str) -> str:
    """A new form of `word`, with the capitals and the apostrophe that `word` was typed with."""
    if word.isalpha() and word[1:].islower():
        return with_typed_capitals(form, word)
    return _continued(word, form, _shared(straighten(lower(word)), straighten(lower(form))))


def with_spelling_of(word: str, form: str) -> str:
    """The same, and with no more and no fewer circumflexes than `word`."""
    return _continued(word, form, _shared(fold(word), fold(form)))


def closest(word: str, forms: list[str]) -> str:
    """The form that keeps most of `word`. Two entries may share a parse: haldeydi, haldaydı."""
    return max(forms, key=lambda form: _shared(fold(word), fold(form)))


def _shared(one: str, other: str) -> int:
    pairs = list(zip(one, other, strict=False))
    return next((at for at, (a, b) in enumerate(pairs) if a != b), len(pairs))


def _continued(word: str, form: str, shared: int) -> str:
    """The start that the two share as it was typed, then the rest of `form`."""
    joined = word[:shared] + form[shared:]
    if word[:shared].isupper() and form[shared : shared + 1] == "'":
        # The capitals of an abbreviation end at its apostrophe: ABD'ye.
        return joined
    return with_typed_capitals(joined, word)
