"""The run-time table: a container of symbols, machines and copies of the small grammar files.

A machine is an array of arcs, two uint64 each. A state is a run of arcs, sorted by input label
and named by the index of its first number; the start state is 0.

    first    a bit for each input label that can come next at the target, through epsilons too
    second   target << 32 | output << 16 | LAST_ARC, on a state's last arc | input

Label 0 is epsilon. A state is final when it has an arc on END, which closes every input.
"""

TABLE_FILE = "trmorph.table"
ARCHIVE_FILE = "trmorph.far"

EPSILON = 0
END = 1
LAST_ARC = 0x8000
INPUT_MASK = 0x7FFF
OUTPUT_SHIFT = 16
OUTPUT_MASK = 0xFFFF
TARGET_SHIFT = 32
SPEECH = "{speech}"

# Sections that a table from the first release lacks: the sound rules' names and sentences, and the
# machines from parses to lexical forms. Each rule is also a machine; see `rule_section`.
SOUND_RULES = "sound rules"
IRREGULAR_LEXICAL = "irregular lexical"
OPEN_LEXICAL = "open lexical"

# The kinds of symbol. A mark and a class are remembered in a parse but never printed.
LETTER, MARK, CLASS, ROOT_TAG, DERIVATION, INFLECTION = range(6)
# How many bits a set of word classes takes in the kernel; classes past these share bits.
CLASS_BITS = 31

# What one walk may read, find, and write on one path.
MAX_WORD_LENGTH = 100
MAX_PATHS = 1000
MAX_PATH_LENGTH = 500
# A root known by its shape, such as an address, is not walked and may be longer.
MAX_SHAPE_LENGTH = 2000


def label_bit(label: int) -> int:
    """Labels past 63 share bits, which costs a wasted step at worst."""
    return 1 << (label % 64)


def rule_section(name: str) -> str:
    return f"rule {name}"


def mark_symbol(mark: str) -> str:
    """What stands for a mark on the analysis side. Symbols in angle brackets are not printed."""
    return f"<{mark}>"


def class_symbol(word_class: str) -> str:
    return f"<class {word_class}>"


def symbol_kind(symbol: str) -> int:
    if symbol.startswith("<"):
        return CLASS if symbol.startswith("<class ") else MARK
    if not symbol.endswith("]"):
        return LETTER
    return {"-": DERIVATION, "+": INFLECTION}.get(symbol[0], ROOT_TAG)
