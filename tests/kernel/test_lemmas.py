"""The short cut to a lemma gives what ranking the parses gives."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given
from hypothesis import strategies as st

from trmorph_fst import Morphology, lemma, lemmas
from trmorph_fst.analysis.best import best_parse
from trmorph_fst.base.letters import capitalize, upper
from trmorph_fst.morphology import default, engine_of

PIECES = [
    "ev",
    "göz",
    "lük",
    "çü",
    "ler",
    "fark",
    "lı",
    "mı",
    "Avrupa",
    "'",
    "da",
    "3",
    "I",
    "ı",
    "q",
]
ODD = ["", " ev ", "ev" * 60, "evlerimizdekilerinkilerdenmişçesine", "yanlızca", "Avrupalıyı", "mu"]


def slow_lemma(word):
    return best_parse(engine_of(default()).analyzer, word).lemma


def test_real_words_however_they_are_typed(vocabulary):
    ascii_letters = str.maketrans("çğıöşü", "cgiosu")
    words = [*vocabulary, *map(capitalize, vocabulary), *map(upper, vocabulary[::5]), *ODD]
    words += [word.translate(ascii_letters) for word in vocabulary]
    assert list(map(lemma, words)) == lemmas(words) == list(map(slow_lemma, words))


@given(st.lists(st.lists(st.sampled_from(PIECES), max_size=5).map("".join), max_size=5))
def test_any_words(words):
    assert list(map(lemma, words)) == lemmas(iter(words)) == list(map(slow_lemma, words))


def test_threads_share_an_instance():
    batches = [[word] * 3000 + ODD for word in ("kitapları", "gözlükçüler", "zıplağı", "ogrenci")]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lemmas, batches)) == [list(map(lemma, words)) for words in batches]


def test_a_users_words_count(tmp_path):
    (tmp_path / "words.tsv").write_text("evler\tNoun\tlemma=mahalle\n", "utf-8")
    assert Morphology(tmp_path / "words.tsv").lemmas(["evlerler", "masalar"])[0] == "mahalle"


@pytest.mark.parametrize("words", ["kitap", None, ["ev", None]])
def test_what_is_no_list_of_words_is_refused(words):
    with pytest.raises(TypeError, match=r"expected|lemmas"):
        lemmas(words)
