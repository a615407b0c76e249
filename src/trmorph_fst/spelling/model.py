"""The spelling model, opened. `python tools/spelling_model` trains it.

A cost is the negative log of a probability, in NATs. Words are given folded.
"""

from functools import cache

from trmorph_fst.base.sources import PACKAGE_DATA
from trmorph_fst.base.textfile import FilePath
from trmorph_fst.kernel.counts import Counts, pair_key, text_key
from trmorph_fst.storage.container import Container
from trmorph_fst.storage.model import NAT
from trmorph_fst.storage.spelling import SPELLING

SHIPPED_MODEL = PACKAGE_DATA / "spelling.model"
# The words that stand before a sentence and after it.
START, END = "<s>", "</s>"
# The cost of a word that a table lacks. It is above that of any word.
UNLISTED = 1000 * NAT


class SpellingModel:
    def __init__(self, path: FilePath) -> None:
        self._file = Container(path, SPELLING)
        # The costs of Turkish words, and of words in the text of other languages.
        self.words = self._table("words")
        self.foreign_words = self._table("foreign_words")
        # The costs of letters after those before them, in the words of each.
        self.letters = self._table("letters")
        self.foreign_letters = self._table("foreign_letters")
        # How much likelier a word is after another than anywhere. A first word's own entry is for
        # all the words that are not listed after it.
        self._pairs = self._table("pairs")
        # The words that are far more often another word, typed without its Turkish letters.
        self._stripped = self._table("stripped")
        # The classifier of spelling/clitics.py: the weights of its features and of its measures.
        self.clitic_weights = self._table("clitic_weights")
        self.clitic_slopes: dict[str, list[float]] = self._file.json(
            "clitic_slopes", {str: [float]}
        )

    def _table(self, name: str) -> Counts:
        parts = (("starts", "I"), ("checks", "H"), ("values", "B"))
        try:
            return Counts(*(self._file.numbers(f"{name}.{part}", code) for part, code in parts))
        except ValueError:
            raise self._file.damaged() from None

    def cost(self, word: str) -> int:
        return self.words.cost(text_key(word), UNLISTED)

    def foreign_cost(self, word: str) -> int:
        return self.foreign_words.cost(text_key(word), UNLISTED)

    def cost_abroad(self, word: str) -> int:
        """The cost of any word, in any case, in the text of other languages."""
        return min(self.foreign_cost(word.lower()), self.foreign_letters.letters_cost(word.lower()))

    def affinity(self, first: str, second: str) -> int:
        """What `second` costs less after `first`; below 0 where it is out of place there."""
        key = text_key(first)
        return self._pairs.gain(pair_key(key, text_key(second)), self._pairs.gain(key, 0))

    def is_known_pair(self, first: str, second: str) -> bool:
        return self._pairs.gain(pair_key(text_key(first), text_key(second)), UNLISTED) != UNLISTED

    def is_often_stripped(self, word: str) -> bool:
        return self._stripped.cost(text_key(word), UNLISTED) != UNLISTED


@cache
def shipped_model() -> SpellingModel:
    return SpellingModel(SHIPPED_MODEL)
