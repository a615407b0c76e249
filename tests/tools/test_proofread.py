"""The proofreader lists an entry when the words in use contradict its marks."""

import runpy

from helpers import ROOT

from trmorph_fst.spec.entries import Entry

_TOOL = runpy.run_path(str(ROOT / "tools" / "proofread.py"))
SOFT = _TOOL["TURNS"][0]
KITAP = Entry("kitap", "Noun", ("soft",), "kitap")


def test_forms_against_a_mark_are_listed():
    [doubt] = _TOOL["doubts"](SOFT, [KITAP], {"kitapı": 9, "kitabı": 2, "kitaplar": 50})
    assert doubt == ("kitap", "-soft", 2, 9, ["kitapı"])


def test_a_rare_misspelling_is_not():
    assert not list(_TOOL["doubts"](SOFT, [KITAP], {"kitapı": 2, "kitabı": 90}))


def test_an_adjective_must_sound_like_its_noun():
    assert [doubt.entry for doubt in _TOOL["twins"]([KITAP, Entry("kitap", "Adj", (), "kitap")])]
    assert not list(_TOOL["twins"]([KITAP, KITAP._replace(word_class="Adj")]))
