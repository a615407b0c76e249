"""The commonest unparsed words, as a user lexicon to edit."""

from collections import defaultdict

from trmorph_fst.base import letters
from trmorph_fst.morphology import Morphology
from trmorph_fst.spec.entries import MAX_ENTRY_LENGTH

_HEAD = """\
# A draft: the commonest words that did not parse, each under its forms and their counts.
# Delete what is no word, cut off suffixes, and add a class where it is not a noun or a name.
# Then use it with --lexicon.
"""
_SHORTEST_ROOT = 3


def draft_lexicon(unparsed: list[tuple[str, int]], morphology: Morphology) -> str:
    heads = {word: letters.APOSTROPHE.split(word)[0] for word, _ in unparsed}
    entries = {letters.lower(head): head for head in reversed(heads.values())}
    forms = defaultdict(list)
    for word, count in unparsed:
        head = heads[word]
        if head.isalpha() and 1 < len(head) <= MAX_ENTRY_LENGTH:
            # A guess alone is too often wrong, so its root must be on the list too.
            guesses = next(morphology.analyze_many([head], guess=True))
            roots = {letters.lower(parse.lemma) for parse in guesses} & entries.keys()
            long_enough = sorted(root for root in roots if len(root) >= _SHORTEST_ROOT)
            root = min(long_enough, key=len, default=letters.lower(head))
            forms[entries[root]].append(f"{word} {count}")
    return _HEAD + "".join(f"\n# {', '.join(seen)}\n{entry}\n" for entry, seen in forms.items())
