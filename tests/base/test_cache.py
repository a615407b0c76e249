from trmorph_fst.base.cache import WordCache


def test_a_word_is_looked_up_once():
    asked = []
    cache = WordCache(lambda word: asked.append(word) or word.upper(), 10)
    assert [cache["ev"], cache["ev"]] == ["EV", "EV"]
    assert asked == ["ev"]


def test_memory_is_bounded_and_the_first_words_stay():
    cache = WordCache(len, 16)
    for number in range(1000):
        assert cache[str(number)] == len(str(number))
    assert cache["x" * 5000] == 5000
    assert len(cache) <= 16 and "0" in cache and "x" * 5000 not in cache
