"""What the proofreader knows of a word without its context."""

from functools import lru_cache
from typing import NamedTuple

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.base.cache import WordCache
from trmorph_fst.base.letters import fold
from trmorph_fst.kernel.parse import entry_of, suffixes_of
from trmorph_fst.spec.notation import tags_of
from trmorph_fst.spelling.model import END, START, SpellingModel

WORDS_KEPT = 100_000
_ENDINGS_KEPT = 20_000


class Reading(NamedTuple):
    """A word with its likeliest parse."""

    word: str  # folded
    cost: int
    entry: str
    ending: str  # the tags from its last derivation on: Noun A3sg P3sg Loc
    role: str  # the first and the last of those: Noun Loc


BEFORE = Reading(START, 0, START, START, START)
AFTER = Reading(END, 0, END, END, END)


@lru_cache(_ENDINGS_KEPT)
def _ending_and_role(notation: str) -> tuple[str, str]:
    last_group = notation[max(notation.rfind("]-"), -1) + 1 :]
    tags = [tag for morpheme in last_group.split("]")[:-1] for tag in tags_of(morpheme + "]")]
    return " ".join(tags), f"{tags[0]} {tags[-1]}"


def reading_cache(analyzer: Analyzer, model: SpellingModel) -> WordCache[Reading]:
    def read(word: str) -> Reading:
        parse, folded = analyzer.lookup.candidates(word, True)[0], fold(word)
        cost = model.words.word_cost(analyzer.scorer, parse, folded)
        return Reading(folded, cost, entry_of(parse), *_ending_and_role(suffixes_of(parse)))

    return WordCache(read, WORDS_KEPT)
