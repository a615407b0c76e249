import re
import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from trmorph_fst import TrmorphError, tokenize
from trmorph_fst.kernel.cut import PLAIN_TOKEN, cut_tokens
from trmorph_fst.morphology import default, engine_of
from trmorph_fst.spec.rows import Row
from trmorph_fst.spec.tokens import check_token_patterns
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
        "5$'a",
        "$5'a",
        "1.500,50₺'ye",
        "20°C'de",
        "25%'i",
        "€'nun",
        "C++",
        "C++'ta",
        "C#’ta",
        "Yb.",
        "Blv.",
        "kitap-\nları",
        "kitap\u00ad \r\n  ları",
        "de˘gil",
        "¸sey",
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
        ("Dt. Ali ile Şb. Müdürü geldi.", "Dt. Ali ile Şb. Müdürü geldi ."),
        ("Hmm. Dosya 5 Mb. Sığmaz.", "Hmm . | Dosya 5 Mb . | Sığmaz ."),
        ("Ak A.Ş. Genel Müdürü geldi.", "Ak A.Ş. Genel Müdürü geldi ."),
        ("Alıcı Ak A.Ş. Bunu duyduk.", "Alıcı Ak A.Ş. | Bunu duyduk ."),
        ("Kızımın yaşı 7. Okula başladı.", "Kızımın yaşı 7 . | Okula başladı ."),
        ("Bende kalan 3. Ama yeter.", "Bende kalan 3 . | Ama yeter ."),
        ("Takımın puanı 1. Lig için az.", "Takımın puanı 1. Lig için az ."),
        ("Adımlar\n1. Her gün yürü", "Adımlar 1. Her gün yürü"),
        ("(Ek: 5 md.) Bu kural", "( Ek : 5 md. ) Bu kural"),
        ("Babası 2. Murat öldü.", "Babası 2. Murat öldü ."),
        ("Bu sayıda 5. Kongre var.", "Bu sayıda 5. Kongre var ."),
        ("1. Bu olmaz. Kural: 2. Her gün gel.", "1. Bu olmaz . | Kural : 2. Her gün gel ."),
        ("A+B 5$ ve 'ev' 3-\n5 ev -\nbark", "A + B 5 $ ve ' ev ' 3 - 5 ev - bark"),
        ("ev-\n\nler", "ev - | ler"),
    ],
)
def test_sentences(text, expected):
    assert shown(text) == expected


TEXTS = st.lists(
    st.sampled_from(
        [
            *"aB3.!\"'“”( ,\n",
            "ev ",
            "\n\n",
            "Dr. ",
            "yaşı 3. ",
            "Bu ",
            "-\n",
            "\u0307",
            "\u200b",
            "😀",
        ]
    ),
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


@pytest.mark.parametrize(
    "unit", ["ev ", "a", "a.", "1.", "a-", "a@", '" ', "(", "www.", "1 ", "a-\n", "1$", "C+", "1,"]
)
def test_text_without_ends_comes_back_whole(unit):
    found = tokenize(unit * 50_000)
    assert max(map(len, found)) <= sentences.MAX_SENTENCE_TOKENS
    assert (
        "".join(span.text for sentence in found for span in sentence).split()
        == (unit.strip(" ") * 50_000).split()
    )


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        (["token", "x", "<wrod>"], "unknown name <wrod>"),
        (["token", "x", "(a)b"], "may not capture"),
        (["token", "x", "a*"], "may not match empty"),
        (["let", "x", "[a"], "bad pattern"),
        (["tokn", "x", "a"], "expected let or token"),
    ],
)
def test_a_bad_row_of_the_grammar_is_named(cells, message):
    with pytest.raises(TrmorphError, match=f"tokens.tsv:7: .*{message}"):
        check_token_patterns([Row("tokens.tsv", 7, cells)])


@given(st.text("aş İ,.;\"(\n\t\u00a0\u200d3'-é", max_size=12))
def test_the_kernel_finds_plain_tokens_as_their_pattern_does(text):
    pattern = re.compile(f"{PLAIN_TOKEN}|\\S\\S?")
    found = list(pattern.finditer(text))
    expected = [one[0] for one in found], [5 + one.start() for one in found]
    assert cut_tokens(text, 5, pattern.search) == expected
