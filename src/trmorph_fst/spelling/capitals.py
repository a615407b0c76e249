"""Which capitals a word must have, and which it may have."""

from trmorph_fst.base.capitals import with_root_capitals, with_typed_capitals
from trmorph_fst.base.letters import lower, upper
from trmorph_fst.kernel.parse import Parse, entry_of
from trmorph_fst.spec.tags import PROPER


def with_needed_capitals(word: str, parse: Parse) -> str:
    """The word in lower case, but for the capitals that this parse of it needs."""
    entry = entry_of(parse)
    # A common noun is a name only before an apostrophe: Belediyesi'ne.
    if word.isalpha() and entry.islower():
        return lower(word)
    return with_root_capitals(lower(word), entry, PROPER in parse.tags)


def has_right_capitals(word: str, parse: Parse) -> bool:
    entry = entry_of(parse)
    if word.isalpha() and word[1:].islower() and entry[1:].islower():
        return word[0].isupper() or entry[0].islower()
    needed = with_needed_capitals(word, parse)
    return word in (needed, upper(needed), with_typed_capitals(needed, word))
