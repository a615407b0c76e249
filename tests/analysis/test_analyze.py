import copy
import pickle
import unicodedata
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import trmorph_fst as trmorph
from trmorph_fst import Morphology, analyze, generate

PIECES = "ev gel kitap Ankara 19 ler de ki i ı İ I n "
PIECES += "' ’ . - % , m \u0307 \u00ad \u0327 ş \0 \ud800 😀 [ ] +"
NEARLY_WORDS = st.lists(st.sampled_from(PIECES.split(" ")), max_size=8).map("".join)


def only(word, notation, **options):
    (parse,) = [parse for parse in analyze(word, **options) if str(parse) == notation]
    return parse


def test_fields():
    parse = only("kitabımız", "kitap[Noun]+[A3sg]+HmHz[P1pl]+[Nom]")
    assert (parse.word, parse.root, parse.lemma, parse.stem) == ("kitabımız", *["kitap"] * 3)
    assert (parse.pos, parse.upos, parse.tags) == ("Noun", "NOUN", ("Noun", "A3sg", "P1pl", "Nom"))
    assert parse.segments == ("kitab", "ımız")
    assert parse.oflazer == "kitap+Noun+A3sg+P1pl+Nom"
    assert parse.feats == {
        "Case": "Nom",
        "Number": "Sing",
        "Number[psor]": "Plur",
        "Person": "3",
        "Person[psor]": "1",
    }
    assert not parse.negative and not parse.guessed


@pytest.mark.parametrize(
    ("word", "oflazer", "upos", "feats", "segments"),
    [
        (
            "yapılmadı",
            "yap+Verb^DB+Verb+Pass+Neg+Past+A3sg",
            "VERB",
            "Polarity=Neg Tense=Past Voice=Pass",
            "yap ıl ma dı",
        ),
        (
            "geldiğini",
            "gel+Verb+Pos^DB+Noun+PastPart+A3sg+P3sg+Acc",
            "VERB",
            "Case=Acc VerbForm=Part",
            "gel diğ i ni",
        ),
        ("başlıyor", "başla+Verb+Pos+Prog1+A3sg", "VERB", "Aspect=Prog Tense=Pres", "başlı yor"),
        ("güzeldi", "güzel+Adj^DB+Verb+Zero+Past+A3sg", "ADJ", "Tense=Past Person=3", "güzel di"),
        ("İzmit’te", "İzmit+Noun+Prop+A3sg+Pnon+Loc", "PROPN", "Case=Loc", "İzmit ’te"),
        ("3'üncü", "3+Num+Ord", "NUM", "NumType=Ord", "3 'üncü"),
        ("değilim", "değil+Verb+Pres+A1sg", "AUX", "Polarity=Neg Person=1", "değil im"),
    ],
)
def test_views(word, oflazer, upos, feats, segments):
    (parse,) = [parse for parse in analyze(word) if parse.oflazer == oflazer]
    assert parse.upos == upos
    assert parse.feats.items() >= {tuple(feature.split("=")) for feature in feats.split()}
    assert parse.segments == tuple(segments.split())


def test_a_parse_is_a_value():
    parse = analyze("evde")[0]
    assert {parse, analyze("evde")[0], pickle.loads(pickle.dumps(parse)), copy.deepcopy(parse)} == {
        parse
    }
    assert parse != analyze("eve")[0]
    with pytest.raises(AttributeError):
        parse.lemma = "x"
    parse.feats.clear()
    assert parse.feats


@pytest.mark.parametrize(
    "spelling",
    ["IŞIĞI", "Işığı", unicodedata.normalize("NFD", "ışığı"), "ışı\u00adğı", "\ufeffışı\u200bğı"],
)
def test_case_and_composition(spelling):
    assert set(map(str, analyze("ışığı"))) <= set(map(str, analyze(spelling)))


def test_dotted_and_dotless_i_are_different_letters():
    assert analyze("İSTANBUL") and analyze("İstanbul".lower()) and analyze("I\u0307stanbul")
    assert analyze("BILGILERI") == [] and analyze("BILGILERI", tolerant=True)


@settings(max_examples=400)
@given(st.text(max_size=30) | NEARLY_WORDS, st.booleans(), st.booleans())
def test_any_string_gives_sound_parses(word, guess, tolerant):
    parses = analyze(word, guess=guess, tolerant=tolerant)
    assert len(set(map(str, parses))) == len(parses)
    for parse in parses:
        assert "".join(parse.segments) == parse.word
        assert parse.lemma and parse.root and parse.stem and parse.upos and parse.oflazer


@given(st.text(max_size=30) | NEARLY_WORDS)
def test_any_string_has_a_lemma_and_a_tag(word):
    assert isinstance(trmorph.lemma(word), str) and isinstance(
        trmorph.stem(word, lexicon=False), str
    )
    assert [token.text for token in trmorph.tag_tokens([word, word])] == [word, word]


def test_the_word_length_limit():
    assert analyze("ev" + "dekiler" * 14) and analyze("ev" + "dekiler" * 15) == []
    assert analyze("a" * 1_000_000, guess=True, tolerant=True) == []


def test_guesses_are_marked_and_only_for_unknown_words():
    assert analyze("zıplaklarımızdan") == []
    guesses = analyze("zıplaklarımızdan", guess=True)
    assert guesses[0].lemma == "zıplak" and all(parse.guessed for parse in guesses)
    assert generate(guesses[0]) == ["zıplaklarımızdan"]
    assert "zıplak" in {parse.lemma for parse in analyze("zıplağı", guess=True)}
    assert "zıplak" not in {parse.lemma for parse in analyze("zıplakler", guess=True)}
    assert analyze("evde", guess=True) == analyze("evde")


def test_threads_share_an_instance():
    words = ["alın", "Ankara'ya", "63'ü", "gelemeyeceğimi", "zzz", "koyunları"] * 300
    shared = Morphology()
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(lambda word: list(map(str, shared.analyze(word, guess=True))), words))
    assert found == [list(map(str, analyze(word, guess=True))) for word in words]


def test_results_do_not_depend_on_earlier_calls():
    analyze("63'ü").clear()
    trmorph.tag("Deniz geldi.")[0][0].parses.clear()
    assert analyze("63'ü") == Morphology().analyze("63'ü") != []
    assert trmorph.tag("Deniz geldi.") == Morphology().tag("Deniz geldi.")


def test_many_calls_leak_nothing():
    import gc
    import sys

    def work():
        for word in ("kitaplarımızdan", "Ankara'ya", "zıplağı", "63'ü", ""):
            for parse in analyze(word, guess=True, tolerant=True):
                generate(parse)
        trmorph.tag("Yüz koyun gelecek.")
        gc.collect(0)
        return sys.getallocatedblocks()

    before = [work() for _ in range(50)][-1]
    assert [work() for _ in range(1000)][-1] - before < 1500
