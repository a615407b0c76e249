"""A trained model: a container of arrays, each as long as a power of two.

    costs          uint32: 24 bits of a key, then the negative log of a frequency, in COST_STEPs
    weights        int16, by hashed feature: a parse alone, and where a guessed root ends
    context        int16, by hashed feature: a parse among its neighbours
    guess_context  the same, for text that is read without the lexicon
    associations   uint16: 12 bits of a key, then a level: what plain text says of a word or a pair
    classes        int16, by hashed feature and outcome: a word's class in its sentence
    templates      uint16, one number: the format whose templates the context weights are for

Format 1 has only the first four. kernel/score.py, context.py and word_classes.py define the keys.
Scores and costs are in 64ths of a nat.
"""

NAT = 64
COST_STEP = 8
# How many slots from its own a key may lie.
PROBES = 4

UNSEEN_ROOT = 17 * NAT
UNSEEN_SUFFIX = 10 * NAT
BACKOFF = 2 * NAT
# Frequency lists are in lower case, so a name such as Deniz shares in the common word's count.
NAME_WITHOUT_CAPITAL = 3 * NAT
# Frequencies are kept by a root's letters, so these entries share in a commoner one's count.
RARE_ENTRY = 6 * NAT
NONSTANDARD_SPELLING = 3 * NAT

# Each treebank has some features of its own, set apart by a key. Tagging uses this one.
FAVOURED = 1 << 40

# How many parses of a word compete in context, and how far behind the likeliest they may be.
MAX_CHOICES = 8
MARGIN = 7 * NAT
# How far behind the best a reading may be by its word alone, and then a path through the sentence.
WORD_BEAM = 4 * NAT
PATH_BEAM = 3 * NAT
# A word class that leads by this much without the neighbours is taken without asking them.
CLASS_BEAM = 4 * NAT

FIRST_TEMPLATES = 1
TEMPLATES = 2

LEVEL_BITS = 4
LEVEL_MASK = (1 << LEVEL_BITS) - 1
PAIR_CHECK_MASK = 0xFFF

# The outcomes of the classifier of words. The first keeps the class that the parse has.
WORD_CLASSES = (
    None, "NOUN", "PROPN", "ADJ", "ADV", "VERB", "PRON", "NUM", "DET", "ADP", "CCONJ", "INTJ"
)  # fmt: skip
# A word has this many features, and each has its weights for all outcomes in a row of this length.
CLASS_FEATURES = 16
CLASS_ROW = 16


def to_format_2(sections: dict[str, memoryview]) -> dict[str, memoryview]:
    """A model that knows no associations and keeps every word's class."""
    nothing, templates = memoryview(bytes(2)), memoryview(FIRST_TEMPLATES.to_bytes(2, "little"))
    return {**sections, "associations": nothing, "classes": nothing, "templates": templates}
