"""`--format gloss`: words cut into morphemes, above their glosses."""

from trmorph_fst.kernel.parse import Parse
from trmorph_fst.tagging.sentence import Sentence

_LINE_WIDTH = 100
_GAP = "  "


def segmented(parse: Parse) -> str:
    return "-".join(parse.segments)


def interlinear(sentence: Sentence) -> str:
    """Pairs of aligned lines, each followed by an empty one."""
    lines, words, glosses = [], "", ""
    for parse in (token.parse for token in sentence):
        word = segmented(parse)
        # Punctuation has no gloss.
        gloss = parse.gloss if any(map(str.isalnum, word)) else ""
        width = max(len(word), len(gloss))
        if words and gloss and len(words) + width > _LINE_WIDTH:
            lines += [words, glosses, ""]
            words = glosses = ""
        words += word.ljust(width) + _GAP
        glosses += gloss.ljust(width) + _GAP
    return "".join(f"{line.rstrip()}\n" for line in [*lines, words, glosses, ""])
