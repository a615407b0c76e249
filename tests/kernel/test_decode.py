import random
from itertools import product

import pytest

from trmorph_fst.morphology import default, engine_of

WORDS = ["yüz", "koyun", "ve", "alın", "evi", "bulundu", "Gül", "."]


def choices(words):
    return [engine_of(default()).lookup.choices(word, True) for word in words]


def test_viterbi_finds_the_best_path():
    decoder, rng = engine_of(default()).tagger.decoder, random.Random(0)
    for _ in range(30):
        words = choices(rng.choices(WORDS, k=rng.randint(1, 4)))
        chosen = [w.parses.index(p) for w, p in zip(words, decoder.decode(words), strict=True)]
        paths = product(*(range(word.count) for word in words))
        assert decoder.score(words, chosen) == max(decoder.score(words, [*p]) for p in paths)


def test_a_reading_that_is_not_there():
    with pytest.raises(IndexError):
        engine_of(default()).tagger.decoder.score(choices(["ve"]), [5])
