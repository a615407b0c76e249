import pytest

from trmorph_fst import analyze, lemma, root, stem


@pytest.mark.parametrize(
    ("word", "levels"),
    [
        ("gözlükçüymüşler", "göz gözlükçü gözlükçü"),
        ("yapılmadı", "yap yap yapıl"),
        ("okuyanlar", "oku oku oku"),
        ("kitabımızdı", "kitap kitap kitap"),
        ("burnu", "burun burun burun"),
        ("diyor", "de de de"),
        ("musunuz", "mi mi mi"),
        ("evdekiler", "ev ev ev"),
        ("yaptırtamadığımız", "yap yap yaptırt"),
        ("Ankara'dan", "Ankara Ankara Ankara"),
        ("zıplaklarımızdan", "zıplak zıplak zıplak"),
        ("Zorbakent'te", "Zorbakent Zorbakent Zorbakent"),
        ("!?", "!? !? !?"),
    ],
)
def test_levels(word, levels):
    assert [root(word), lemma(word), stem(word)] == levels.split()


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("tivitlerimizden", "tivit"),
        ("stolkluyordum", "stolkla"),
        ("kitabımızdı", "kitap"),
        ("Kapıları", "kapı"),
        ("Zorbakent'te", "Zorbakent"),
        ("1990'da", "1990"),
        ("", ""),
    ],
)
def test_without_the_lexicon(word, expected):
    assert lemma(word, lexicon=False) == expected


@pytest.mark.parametrize(
    ("word", "right", "wrong"),
    [("stolkluyor", "stolkla", "stolkle"), ("hekliyorum", "hekle", "hekla")],
)
def test_a_vowel_that_narrowing_hides_is_guessed_by_harmony(word, right, wrong):
    lemmas = [parse.lemma for parse in analyze(word, guess=True)]
    assert lemmas[0] == right and wrong not in lemmas


def test_a_vowel_that_shows_is_guessed_against_harmony():
    assert lemma("trolledim", lexicon=False) == "trolle"


def test_without_the_lexicon_a_listed_root_is_not_known():
    assert lemma("bana") == "ben" != lemma("bana", lexicon=False)
