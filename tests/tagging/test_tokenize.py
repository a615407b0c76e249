import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from trmorph_fst import tokenize
from trmorph_fst.morphology import default, engine_of
from trmorph_fst.tagging import splitter as sentences


def shown(text):
    return " | ".join(" ".join(span.text for span in sentence) for sentence in tokenize(text))


@pytest.mark.parametrize(
    "token",
    [
        "Ankara'ya",
        "İzmit’te",
        "Prof.",
        "M.Ö.",
        "A.",
        "3,5'ten",
        "1.000.000",
        "29.10.1923'te",
        "14:30",
        "%25'i",
        "https://example.com/a?b=1",
        "example.com'da",
        "ali.can@example.com",
        "#etiket",
        "@ali_c",
        "👨‍👩‍👧",
        "👍🏽",
        "🇹🇷",
        "e-posta",
        "COVID-19",
        "-5",
        "ki\u00adtap",
        unicodedata.normalize("NFD", "İçişleri"),
    ],
)
def test_kept_whole(token):
    assert shown(f"ve {token} ile") == f"ve {token} ile"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Geldi. Gitti mi? Evet!", "Geldi . | Gitti mi ? | Evet !"),
        (
            "3. sınıf bitti. Yıl 1990. Sonra 2. Dünya",
            "3. sınıf bitti . | Yıl 1990 . | Sonra 2. Dünya",
        ),
        ("M.Ö. 300 yılı. Dr. A. Kaya geldi.", "M.Ö. 300 yılı . | Dr. A. Kaya geldi ."),
        ("Elma, armut vb. Sonra vb. şeyler", "Elma , armut vb. | Sonra vb. şeyler"),
        ("Onu bul. Sonra gel.", "Onu bul . | Sonra gel ."),
        ("“Gel. Otur.” dedi. Geldim.", "“ Gel . Otur . ” dedi . | Geldim ."),
        ('"Gel. Otur." Oturdum.', '" Gel . | Otur . " | Oturdum .'),
        ("Ne? dedi... Sustu.", "Ne ? dedi ... | Sustu ."),
        ("geldim. gittim.", "geldim . | gittim ."),
        ("Bir satır\nİkinci satır\r\n \r\nBaşlık", "Bir satır İkinci satır | Başlık"),
        ("Bak: www.example.com. 'Ev' (yeni)", "Bak : www.example.com . | ' Ev ' ( yeni )"),
        (" \n\ufeff", ""),
    ],
)
def test_sentences(text, expected):
    assert shown(text) == expected


TEXTS = st.lists(
    st.sampled_from([*"aB3.!\"'“”( ,\n", "ev ", "\n\n", "Dr. ", "\u0307", "\u200b", "😀"]),
    max_size=60,
).map("".join)


@given(TEXTS | st.text())
def test_offsets_point_into_the_text_and_lose_nothing(text):
    at = 0
    for span in (span for sentence in tokenize(text) for span in sentence):
        assert span.text == text[span.start : span.end] != ""
        assert (
            not text[at : span.start]
            .strip()
            .strip("\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad \n")
        )
        at = span.end
    assert not any(map(str.isalnum, text[at:]))


@settings(max_examples=25)
@given(TEXTS)
def test_a_stream_gives_the_same_sentences(text):
    text = (text + "\n") * 60
    splitter = engine_of(default()).splitter
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sentences, "_STREAM_CHARACTERS", 50)
        streamed = list(splitter.stream(text.splitlines(keepends=True)))
    assert [split for _, split in streamed if split] == list(splitter.split(text))
    assert "".join(gap + (split.text if split else "") for gap, split in streamed) == text


@pytest.mark.parametrize("unit", ["ev ", "a", "a.", "1.", "a-", "a@", '" ', "(", "www.", "1 "])
def test_text_without_ends_comes_back_whole(unit):
    found = tokenize(unit * 50_000)
    assert max(map(len, found)) <= sentences.MAX_SENTENCE_TOKENS
    assert "".join(span.text for sentence in found for span in sentence) == unit.strip() * 50_000
