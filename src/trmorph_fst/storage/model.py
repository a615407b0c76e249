"""A trained model: a container of four arrays, each as long as a power of two.

    costs          uint32: 24 bits of a key, then the negative log of a frequency, in COST_STEPs
    weights        int16, by hashed feature: a parse alone, and where a guessed root ends
    context        int16, by hashed feature: a parse among its neighbours
    guess_context  the same, for text that is read without the lexicon

kernel/score.py and decode.py define the keys. Scores and costs are in 64ths of a nat.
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
