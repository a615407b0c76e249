"""A derived entry names its root, and a word that only looks derived is its own."""

import pytest

from trmorph_fst import analyze

ROOTS = {
    "gözlükçü": "göz",
    "yalnızlık": "yalnız",
    "yaratıcı": "yarat",
    "delilik": "deli",
    "dolandırıcı": "dolan",
    "karanlık": "karanlık",
    "keklik": "keklik",
    "inci": "inci",
    "kullan": "kullan",
}


@pytest.mark.parametrize(("entry", "root"), ROOTS.items())
def test_root_of_an_entry(entry, root):
    assert {parse.root for parse in analyze(entry) if parse.lemma == entry} == {root}
