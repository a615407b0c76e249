import pytest

from trmorph_fst import lemma, root, stem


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


def test_without_the_lexicon_a_listed_root_is_not_known():
    assert lemma("bana") == "ben" != lemma("bana", lexicon=False)
