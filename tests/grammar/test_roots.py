"""A derived entry names its root, and a word that only looks derived is its own."""

import pytest

from trmorph_fst import analyze
from trmorph_fst.kernel.parse import entry_of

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
    assert {parse.root for parse in analyze(entry) if entry_of(parse) == entry} == {root}
