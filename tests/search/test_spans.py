import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from trmorph_fst import SearchAnalyzer
from trmorph_fst.base.letters import clean

analyzer = SearchAnalyzer()
WORDS = ["Çiçekçiler", "İzmir’de", "fiyatı", "3,5", "düşürdü"]
TERMS = ["çiçekçi", "izmir", "fiyat", "3,5", "düşür"]


@pytest.mark.parametrize(
    "damage",
    [
        str,
        lambda word: unicodedata.normalize("NFD", word),
        lambda word: word.replace("fi", "ﬁ").replace("ş", "¸s").replace("Ç", "¸C"),
        lambda word: word.replace("kç", "k-\r\n  ç").replace("ya", "y\u00ada"),
        lambda word: word.encode().decode("cp1252"),
        lambda word: word.encode("cp1254").decode("cp1252"),
    ],
)
def test_a_span_is_the_word_as_it_stands_in_the_text(damage):
    words = list(map(damage, WORDS))
    text = "😀 (" + ") ve (".join(words) + ")"
    spans = analyzer.spans(text)
    assert [(term, text[start:end]) for term, start, end in spans] == list(
        zip(TERMS, words, strict=True)
    )


def test_a_words_own_hyphen_stays_at_a_lines_end():
    assert analyzer.spans("Hint-\nAvrupa") == [("hint", 0, 4), ("avrupa", 6, 12)]


PIECES = ["ev", "Ali", "ler", "'", " ", "-", "\n", "\u00ad", "\u0327", "s", "ﬁ", "¸", "3", "\u200b"]


@given(st.text() | st.lists(st.sampled_from([*PIECES, "Ä±", "ý", "â€™", "\ud800"])).map("".join))
def test_spans_are_in_order_and_have_the_same_terms(text):
    spans = analyzer.spans(text)
    assert [term for term, _, _ in spans] == analyzer(text)
    assert all(term and 0 <= start < end <= len(text) for term, start, end in spans)
    assert spans == sorted(spans, key=lambda span: span[1])


@given(st.lists(st.sampled_from(["evler", " ", "-\n", "\u00ad\n", "is\u0327", "ﬁl", "Ali"])))
def test_text_is_cleaned_as_everywhere_else(pieces):
    text = "".join(pieces)
    assert analyzer(text) == analyzer(clean(text))
