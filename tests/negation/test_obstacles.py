"""Sentences that are left as they are, and why. They are model-labelled."""

import pytest

from trmorph_fst import negate_text, tag
from trmorph_fst.morphology import default, engine_of

LEFT = {
    "no-predicate": "Ahmet Yılmaz. | Sayın Yetkili, | Tuz, karabiber, nane. | Madde 5. | Ben mi?",
    "formula": "Teşekkür ederim. | Hoş geldiniz! | Afiyet olsun.",
    "exclamation": "Ne güzel bir gün! | Hava sıcak mı sıcak. | O kadar yoruldum ki uyudum.",
    "alternatives": "Doğru mu değil mi? | Geldi mi, gelmedi mi? | Ya gel ya git.",
    "question-word": "Bu nedir? | Orada ne işin var? | Kaç yaşındasın? | Buraya nasıl geldin?",
    "contrast": "Bu kedi değil, köpek. | Bu kedi değil, köpektir. | Onu sever, beni değil.",
    "idiom": "Az kalsın düşüyordum. | Geldim, geldim. | Beni dinlediği yok.",
    "needs-negative": "Henüz değil. | Kimsesi yoktu. | Kimse gelmedi ve aramadı.",
    "no-form": 'Hava çok "güzel"dir. | Bilmez değilim.',
}


def reasons(text):
    return [
        turn.reason for _, found, turn in engine_of(default()).text_negator.stream([text]) if found
    ]


@pytest.mark.parametrize(
    ("reason", "text"), [(why, text) for why, texts in LEFT.items() for text in texts.split(" | ")]
)
def test_a_sentence_with_no_good_opposite_is_left(reason, text):
    assert negate_text(text) == text
    assert reasons(text) == [reason]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Ne istedin.", "Ne istemedin."),
        ("Ne istiyorsun?", "Ne istemiyorsun?"),
        ("Ne kadar ödediğini biliyorum.", "Ne kadar ödediğini bilmiyorum."),
        ("Nasıl geldiğini biliyor musun?", "Nasıl geldiğini bilmiyor musun?"),
        ("Çay ya da kahve içerim.", "Çay ya da kahve içmem."),
        ("Sıcak mı sıcak bir gündü.", "Sıcak mı sıcak bir gün değildi."),
        ("Güzel değil bu film.", "Güzel bu film."),
        ("Hava soğuk değil, anne.", "Hava soğuk, anne."),
        ("Kimse gelmedi, ben de gitmedim.", "Kimse gelmedi, ben de gittim."),
    ],
)
def test_what_only_looks_like_one_of_those_turns(text, expected):
    assert negate_text(text) == expected
    assert reasons(text) == [None]


def test_a_choice_between_yes_and_no_is_not_negative():
    assert not tag("Geldi mi, gelmedi mi?")[0].negative


def test_cries_that_a_later_verb_reports_are_left():
    assert reasons("Koş! Dur! Yapma! diye bağırdı.") == ["quoted", "quoted", None]
    assert negate_text("Dur!\nYapma! diye bağırdı.") == "Durma!\nYapma! diye bağırmadı."
    assert negate_text("Dur! " * 9 + "Gel.") == "Durma! " * 9 + "Gelme."
