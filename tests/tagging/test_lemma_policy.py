"""A listed derived word is the lemma of every parse that derives it. Model-labelled."""

import pytest

from trmorph_fst import analyze, lemma, tag_tokens
from trmorph_fst.errors import InputError
from trmorph_fst.spec.lemmas import check_lemma_rules
from trmorph_fst.spec.rows import Row


def parse_of(word, oflazer):
    return next(parse for parse in analyze(word) if parse.oflazer.startswith(oflazer))


@pytest.mark.parametrize(
    ("word", "oflazer", "root", "entry", "stem"),
    [
        ("farklı", "fark+Noun", "fark", "farklı", "farklı"),
        ("insanlığın", "insan+Noun", "insan", "insanlık", "insanlık"),
        ("gözlükçüye", "göz+Noun", "göz", "gözlükçü", "gözlükçü"),
        ("anlatıldı", "anla+Verb^DB+Verb+Caus", "anla", "anlat", "anlatıl"),
        ("davranışı", "davran+Verb", "davran", "davranış", "davranış"),
        ("olarak", "ol+Verb", "ol", "olarak", "olarak"),
        ("öteki", "öte+Noun", "öte", "öteki", "öteki"),
        # Causatives in -DHr with a meaning of their own.
        ("saldırdı", "sal+Verb^DB+Verb+Caus", "sal", "saldır", "saldır"),
        ("bildirildi", "bil+Verb^DB+Verb+Caus", "bil", "bildir", "bildiril"),
        ("ödüllendirdi", "ödül+Noun", "ödül", "ödüllendir", "ödüllendir"),
        # Not listed.
        ("evdeki", "ev+Noun", "ev", "ev", "ev"),
        ("bilgisayarsız", "bilgisayar+Noun", "bilgisayar", "bilgisayar", "bilgisayarsız"),
        # Listed, but as another word than this form of the verb.
        ("bulundu", "bul+Verb^DB+Verb+Pass", "bul", "bul", "bulun"),
        ("öldürdü", "öl+Verb^DB+Verb+Caus", "öl", "öl", "öldür"),
        ("dolma", "dol+Verb+Pos^DB+Noun+Inf2", "dol", "dol", "dol"),
        ("giderek", "git+Verb", "git", "git", "git"),
    ],
)
def test_lemma_of_a_derived_parse(word, oflazer, root, entry, stem):
    parse = parse_of(word, oflazer)
    assert (parse.root, parse.lemma, parse.stem) == (root, entry, stem)


@pytest.mark.parametrize("word", ["farklılıkları", "Avrupalıyı", "öldürdü", "evsizlere", "kapat"])
def test_the_short_cut_agrees(word):
    assert lemma(word) == analyze(word)[0].lemma


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("saldırıyor", "saldır"),
        ("kaldırdılar", "kaldır"),
        ("cezalandırılacak", "cezalandır"),
        ("yaptırdı", "yap"),
        ("antlaşması", "antlaşma"),
    ],
)
def test_one_lemma_with_and_without_context(word, expected):
    assert lemma(word) == analyze(word)[0].lemma == tag_tokens([word])[0].lemma == expected


def test_a_listed_form_of_a_verb_has_the_class_of_its_entry():
    noun = parse_of("davranışı", "davran+Verb")
    assert (noun.upos, "VerbForm" in noun.feats) == ("NOUN", False)
    assert parse_of("olarak", "ol+Verb").upos == "ADP"
    assert parse_of("giderek", "git+Verb").upos == "VERB"


def test_a_misspelt_tag_is_refused():
    with pytest.raises(InputError, match=r"lemmas.tsv:3: unknown tag Wiht \(the nearest is With"):
        check_lemma_rules([Row("lemmas.tsv", 3, ["Wiht", "Adj"])], ["With", "Adj"])
