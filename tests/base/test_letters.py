"""Words and texts as they come from a PDF or a spreadsheet, through the public functions."""

import pytest

import trmorph_fst as tr
from trmorph_fst.base.letters import clean

CLEAN = "Filmin başında dağdaki çocuk fiyatları değil, KİTAPLARI Hint-Avrupa dilinde okudu."
FROM_PDF = [
    CLEAN.replace("fi", "ﬁ"),
    CLEAN.replace("ş", "ș").replace("ğ", "ǧ"),
    CLEAN.replace("ş", "s\u0326").replace("ğ", "g\u030c"),
    CLEAN.replace("ş", "¸s").replace("ğ", "˘g").replace("İ", "˙I").replace("ç", "¸c"),
    *(
        CLEAN.replace("fiyat", f"fi{gap}yat")
        .replace("TAP", f"TAP{gap}")
        .replace("başın", f"başın{gap}")
        .replace("Hint-", "Hint-\n")
        for gap in ("-\n", "-\r\n", "- \n  ", "\u00ad\n", "\u2010\n")
    ),
]
OF_A_WORD = [tr.analyze, tr.lemma, tr.stem, tr.root, tr.is_correct, tr.suggest, tr.negate]


@pytest.mark.parametrize("text", FROM_PDF)
def test_text_from_a_pdf_has_the_lemmas_of_clean_text(text):
    (sentence,), (expected,) = tr.tag(text), tr.tag(CLEAN)
    assert [token.lemma for token in sentence] == [token.lemma for token in expected]
    assert all(text[token.start : token.end] == token.text for token in sentence)
    assert tr.search_terms(text) == tr.search_terms(CLEAN)


@pytest.mark.parametrize(
    ("broken", "lemma"),
    [
        ("e-\npostayı", "e-posta"),
        ("anne-\nbabaya", "anne-baba"),
        ("a\u00ad\nrabayı", "araba"),
        ("ba-\n¸sarıyı", "başarı"),
        ("ev\u200b-\nler", "ev"),
        ("Ankara’-\nda", "Ankara"),
    ],
)
def test_a_broken_word_keeps_only_a_hyphen_of_its_own(broken, lemma):
    assert [token.lemma for token in tr.tag(broken)[0]] == [tr.lemma(broken)] == [lemma]


@pytest.mark.parametrize("text", ["ev -\nbark", "ev-\n\nler", "ev- ve", "ev-bark"])
def test_other_hyphens_join_nothing(text):
    assert clean(text) == text


@pytest.mark.parametrize("word", ["kitapları", "geldi", "Zorbakent'te", "ogrenciler", "1923'te"])
@pytest.mark.parametrize("function", OF_A_WORD)
def test_white_space_around_a_word_never_matters(function, word):
    for typed in (f"{word} ", f"\t{word}\r\n", f"\u00a0{word}\u200b "):
        assert function(typed) == function(word)


@pytest.mark.parametrize("value", [None, float("nan"), 5, b"ev"])
@pytest.mark.parametrize(
    "function",
    [
        *OF_A_WORD,
        tr.Morphology().lemma,
        tr.tag,
        tr.tokenize,
        tr.search_terms,
        tr.paradigm,
        tr.generate,
    ],
)
def test_what_is_not_a_string_is_named(function, value):
    with pytest.raises(TypeError, match=f"as a string, not .*{type(value).__name__}"):
        function(value)


def test_one_string_is_not_a_list_of_words():
    for function in (tr.analyze_many, tr.tag_tokens):
        with pytest.raises(TypeError, match="takes a list of words"):
            function("kitap")


def test_a_subclass_of_str_is_a_string():
    class Cell(str):
        pass

    assert tr.lemma(Cell("evde")) == tr.tag_tokens([Cell("evde")])[0].lemma == "ev"
