"""Choosing each word's parse in context."""

from itertools import accumulate

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.base.cache import WordCache
from trmorph_fst.kernel.context import Features
from trmorph_fst.kernel.decode import Decoder
from trmorph_fst.kernel.word_classes import Classifier
from trmorph_fst.runtime.model import Model
from trmorph_fst.storage.model import FIRST_TEMPLATES
from trmorph_fst.tagging.roles import reader_of
from trmorph_fst.tagging.sentence import Sentence
from trmorph_fst.tagging.splitter import Split

_WORDS_KEPT = 50_000


class Tagger:
    def __init__(self, analyzer: Analyzer, model: Model, lexicon: bool = True) -> None:
        choices = analyzer.lookup.choices
        self._known = WordCache(lambda word: choices(word, lexicon), _WORDS_KEPT)
        weights = model.context if lexicon else model.guess_context
        is_extended = model.templates[0] > FIRST_TEMPLATES
        features = Features(weights, model.associations, reader_of(analyzer.table), is_extended)
        self.decoder = Decoder(features, Classifier(model.classes), choices("", lexicon))

    def tag(self, split: Split) -> Sentence:
        text, words, starts = split
        return Sentence(text, self.decoder.tokens(words, starts, self._known))

    def tag_words(self, words: list[str]) -> Sentence:
        """Tag words as given. Their offsets are those in the words joined by spaces."""
        starts = list(accumulate((len(word) + 1 for word in words), initial=0))
        return self.tag(Split(" ".join(words), words, starts[:-1]))
