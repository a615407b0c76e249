"""What training makes of faulty and partial labels."""

import pytest

from trmorph_fst import analyze, tag_tokens
from trmorph_fst.morphology import default, engine_of
from trmorph_fst.spec.preferences import read_preferences
from trmorph_fst.tagging.labelled import Labelled, split_oflazer
from trmorph_fst.training.agreement import agreeing, agreeing_alone, agreeing_with_rules, preferred
from trmorph_fst.training.blind_spots import without_blind_spots
from trmorph_fst.training.repairs import with_clitics_joined, with_copies_merged


def parsed(form, parse):
    return Labelled(form, split_oflazer(parse)[0], parse=parse)


def roots(parses):
    return {parse.oflazer.partition("+")[0] for parse in parses}


@pytest.mark.parametrize(
    ("token", "in_context", "alone"),
    [
        (Labelled("farklı", "farklı", "ADJ"), "fark farklı", "farklı"),
        (parsed("farklı", "fark+Noun+A3sg+Pnon+Nom^DB+Adj+With"), "fark", "farklı"),
        (Labelled("öldürdü", "öldür", "VERB"), "öl öldür", "öl"),
        (Labelled("bulundu", "bul", "VERB"), "bul", "bul"),
        (Labelled("sana", "san", "PRON"), "sen", "sen"),
        (Labelled("gene", "gen", "ADV"), "gen gene", "gen gene"),
        (Labelled("koyun", "", "VERB"), "koy", "koy"),
        (Labelled("koyun"), "", ""),
        (parsed("içişleri", "içiş+Noun+A3pl+P3pl+Nom"), "içişleri", "içişleri"),
    ],
)
def test_which_parses_a_label_allows(token, in_context, alone):
    parses = analyze(token.form)
    assert roots(agreeing(token, parses)) == set(in_context.split())
    assert roots(agreeing_alone(token, parses)) == set(alone.split())


def test_a_wrong_person_is_not_taken_over():
    (parse,) = agreeing(parsed("bakalım", "bak+Verb+Pos+Opt+A3pl"), analyze("bakalım"))
    assert parse.oflazer == "bak+Verb+Pos+Opt+A1pl"


@pytest.mark.parametrize(
    ("token", "is_guess"),
    [
        (parsed("Herkes", "herkes+Noun+A3sg+Pnon+Nom"), False),
        (Labelled("Herkes", "herkes", "NOUN"), False),
        (Labelled("Herkes", "Herkes", "PROPN"), True),
    ],
)
def test_a_guessed_name_fits_only_the_label_of_a_name(token, is_guess):
    offered = list(tag_tokens([token.form])[0].parses)
    assert {parse.guessed for parse in agreeing(token, offered)} == {is_guess}


def test_a_condition_is_a_verbs_rather_than_a_bare_nouns():
    rules = read_preferences(engine_of(default()).analyzer.table.rows("preferences.tsv"))
    assert [parse.tags[0] for parse in preferred(rules, analyze("dizseler"))] == ["Verb"]
    assert not preferred(rules, analyze("açsan"))


def test_a_lemma_that_one_treebank_shuns():
    wrong, other = parsed("gene", "gen+Noun+A3sg+Pnon+Dat"), parsed("eve", "ev+Noun+A3sg+Pnon+Dat")
    news, speech = [("news", [wrong, other])] * 4, [("speech", [Labelled("gene", "gene", "ADV")])]
    assert without_blind_spots(news + speech * 8, analyze)[0][1] == [Labelled("gene"), other]
    assert without_blind_spots(news + speech, analyze)[0][1] == [wrong, other]


@pytest.mark.parametrize(
    ("form", "parse", "is_kept"),
    [
        ("Hülya", "hülya+Noun+A3sg+Pnon+Nom", False),
        ("Zorbakent'te", "Zorbakent'te+Noun+A3sg+Pnon+Nom", False),
        ("Hülya", "Hülya+Noun+Prop+A3sg+Pnon+Nom", True),
        ("Pencere", "pencere+Noun+A3sg+Pnon+Nom", True),
    ],
)
def test_a_name_labelled_as_a_noun(form, parse, is_kept):
    [(_, [token])] = without_blind_spots([("news", [parsed(form, parse)])], analyze)
    assert bool(token.parse) == is_kept


def test_a_suffix_written_apart():
    words = "evde/NOUN ki/PART kedi/NOUN de/PART var/ADJ dı/AUX değil/AUX"
    tokens = [Labelled(form, "", upos) for form, upos in (w.split("/") for w in words.split())]
    [(_, joined)] = with_clitics_joined([("boun", tokens)], analyze)
    assert [token.form for token in joined] == ["evdeki", "kedi", "de", "vardı", "değil"]


def test_a_sentence_in_both_formats_is_one():
    one, other = parsed("ev", "ev+Noun+A3sg+Pnon+Nom"), Labelled("ev", "ev", "NOUN")
    merged = with_copies_merged([("a", [one]), ("a", [other]), ("b", [one])])
    assert merged == [("a", [other._replace(parse=one.parse)]), ("b", [one])]


@pytest.mark.parametrize(
    ("word", "meant"), [("yazarken", {"yaz"}), ("sana", {"sen"}), ("çocukken", set())]
)
def test_preferences(word, meant):
    rules = read_preferences(engine_of(default()).analyzer.table.rows("preferences.tsv"))
    assert roots(preferred(rules, analyze(word))) == meant


@pytest.mark.parametrize(
    ("token", "meant"),
    [
        (parsed("tarihinde", "tarihi+Adj^DB+Noun+Zero+A3sg+P2sg+Loc"), {"tarih"}),
        (parsed("oysa", "oysa+Conj"), {"oysa"}),
        (Labelled("yazarken", "yazar", "NOUN"), {"yazar"}),
    ],
)
def test_a_rule_overrules_only_a_programs_label_of_the_reading_that_it_names(token, meant):
    rules = read_preferences(engine_of(default()).analyzer.table.rows("preferences.tsv"))
    assert roots(agreeing_with_rules(token, analyze(token.form), rules)) == meant
