import pytest

from trmorph_fst import analyze


@pytest.mark.parametrize("word", ["sosyo-ekonomik", "Anti-demokratikti", "soru-cevaplar"])
def test_known_parts_and_combining_forms_are_joined(word):
    assert analyze(word) and not analyze(word)[0].guessed


@pytest.mark.parametrize("word", ["sosyo", "sosyolar", "ekonomik-sosyo", "sosya-ekonomik"])
def test_a_combining_form_is_no_word_alone(word):
    assert analyze(word) == []
