"""Features that the release lacked work with a table that it built."""

import json

import pytest

from trmorph_fst import Morphology


def test_gloss_and_paradigm():
    morphology = Morphology(grammar="built")
    assert morphology.analyze("kitabımız")[0].gloss == "kitap-1PL.POSS"
    assert morphology.paradigm("kitabımız")["Noun"]["N;SG;DAT"] == ["kitaba"]


def test_the_page_explains_a_word_without_its_sound_rules():
    pytest.importorskip("starlette")
    from trmorph_fst.server.page import Asked, Page

    answer, *_ = Page(Morphology(grammar="built")).routes()["/page/word"]
    word = json.loads(answer(Asked(text="kitaba", language="tr")).body)
    assert word["sounds"] is None and word["paradigm"]["lemma"] == "kitap"
    assert word["pieces"][-1]["meaning"].startswith("yönelme")
