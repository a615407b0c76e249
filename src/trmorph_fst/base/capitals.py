"""Writing a new form of a word in the way that the word itself was written."""

from trmorph_fst.base import letters

_STRAIGHT = str.maketrans(letters.APOSTROPHES, "'" * len(letters.APOSTROPHES))


def with_case_of(word: str, form: str) -> str:
    """`form` with the capitals and the apostrophe of `word`."""
    if word.isalpha() and word[1:].islower():
        return letters.match_case(form, word)
    return _copied(word, form, *(letters.lower(s).translate(_STRAIGHT) for s in (word, form)))


def with_spelling_of(word: str, form: str) -> str:
    """The same, and with no more and no fewer circumflexes than `word`."""
    return _copied(word, form, letters.fold(word), letters.fold(form))


def closest(word: str, forms: list[str]) -> str:
    """The form that keeps most of `word`. Two entries may share a parse: haldeydi, haldaydı."""
    return max(forms, key=lambda form: _shared(letters.fold(word), letters.fold(form)))


def _shared(one: str, other: str) -> int:
    pairs = list(zip(one, other, strict=False))
    return next((at for at, (a, b) in enumerate(pairs) if a != b), len(pairs))


def _copied(word: str, form: str, plain_word: str, plain_form: str) -> str:
    shared = _shared(plain_word, plain_form)
    if word[:shared].isupper() and form[shared : shared + 1] == "'":
        # The capitals of an abbreviation end at its apostrophe: ABD'ye.
        return word[:shared] + form[shared:]
    return letters.match_case(word[:shared] + form[shared:], word)
