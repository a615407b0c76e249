import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from trmorph_fst import syllables

WORDS = """
o a·ra·ba ki·tap·la·rı Türk·çe sa·at kont·rol prog·ram tren strep·to·kok a·i·le dört İS·TAN·BUL
I·şık rüz·gâr An·ka·ra'·ya Ah·me·t’e Ah·met'·ten Hint-·Av·ru·pa And·ré TBMM 1923'te
"""


@pytest.mark.parametrize("cut", WORDS.split())
def test_syllables(cut):
    for form in ("NFC", "NFD"):
        cut = unicodedata.normalize(form, cut)
        assert syllables(cut.replace("·", "")) == cut.split("·")


def test_no_word():
    assert syllables("") == syllables(" ") == []
    with pytest.raises(TypeError, match="expected a word"):
        syllables(None)


@given(st.text("aeİktr'- 3\u0308\n") | st.text())
def test_they_join_to_the_word(word):
    assert "".join(syllables(word)) == word.strip()
