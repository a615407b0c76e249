"""What the lexicon lists: roots in their own classes, the common twin first, and loans' marks."""

import pytest
from grammar.forms import check, table
from helpers import ROOT

from trmorph_fst import analyze, inflect, is_correct, negate
from trmorph_fst.base.letters import fold
from trmorph_fst.morphology import default, engine_of
from trmorph_fst.spec.entries import family
from trmorph_fst.spec.phrases import read_phrases
from trmorph_fst.spec.rows import read_rows

_PHRASES = read_phrases(read_rows(ROOT / "grammar" / "phrases.tsv"))


@table("""
    hakkımız   hak+P1pl    *hakkimiz  *hakler
    koyunu     koyun+Acc
    ~koynunda  koyun+P3sg+Loc
    emri       emir+Acc
    ağzı       ağız+Acc    *ağızı
    kaydı      kayıt+Acc   *kayıta
    adı        ad+Acc      *addi
""")
def test_twins(row):
    check(row)


@table("""
    zaptı           zabıt+P3sg       *zabdı  *zabıdı
    kuarkın         kuark+Gen        *kuarğın
    fenotipi        fenotip+Acc      *fenotibi
    nükleotide      nükleotit+Dat    *nükleotite
    etanolü         etanol+Acc       *etanolu
    büyükşehre      büyükşehir+Dat
    çığrından       çığır+P3sg+Abl
    işbaşında       işbaşı+Loc       *işbaşıda
    elyazmaları     elyazması+A3pl   *elyazmasılar
    kızılötesine    kızılötesi+Dat
    ~mevkie         mevki+Dat        *mevkien
    birileri        biri+Pron+A3pl   ?birleri
    konur           kon+Aor          *konır
    bazılarımızı    bazı+Pron+P1pl+Acc
""")
def test_marks(row):
    check(row)


def test_an_unlisted_loan_with_a_circumflex_before_l_is_front():
    assert inflect("ihmâl", "N;DAT") == ["ihmâle"]
    assert inflect("zımbâk", "N;PL") == ["zımbâklar"]


@pytest.mark.parametrize(
    ("word", "root_tag"),
    [("insan", "Adj"), ("baz", "Adj"), ("kadın", "Adj"), ("içinde", "Adverb"), ("kız", "Interj")],
)
def test_no_impossible_class(word, root_tag):
    assert root_tag not in {parse.tags[0] for parse in analyze(word)}


@pytest.mark.parametrize("word", ["gelen", "içinde", "tarafından", "kuşlar", "olma", "elinden"])
def test_an_inflected_word_is_no_entry(word):
    assert word not in {parse.lemma for parse in analyze(word)}


@pytest.mark.parametrize(
    ("common", "standard"),
    [("laboratuarda", "laboratuvar"), ("meyvası", "meyve"), ("traşı", "tıraş"), ("metod", "metot")],
)
def test_a_nonstandard_spelling_parses_but_is_not_correct(common, standard):
    assert {parse.lemma for parse in analyze(common)} == {standard}
    assert not is_correct(common)
    assert inflect(standard, "N;PL")[0].startswith(standard)


@pytest.mark.parametrize("phrase", _PHRASES, ids=lambda phrase: phrase.joined)
def test_a_phrase_as_one_word(phrase):
    def parses(**options):
        return [p for p in analyze(phrase.joined, **options) if p.lemma == phrase.joined]

    assert parses(tolerant=True)
    assert bool(parses()) == ("nonstandard" in phrase.entry.cells[2])
    assert all(map(analyze, phrase.words))


def test_a_run_together_verb_still_inflects_as_it_was_typed():
    assert not is_correct("farketti")
    assert negate("farketti") == ["farketmedi"]
    assert inflect("farketmek", "V;PROG;PRS;3;SG")[0] == "farkediyor"


def test_every_other_spelling_has_a_standard_one():
    rules = engine_of(default()).analyzer.table.entry_rules
    names = ("nouns", "adjectives", "adverbs", "verbs", "particles", "pronouns")
    entries = [rules.read(row) for n in names for row in read_rows(ROOT / "lexicon" / f"{n}.tsv")]
    others = {"speech", "variant", "nonstandard"}
    standard = {(e.text, family(e.word_class)) for e in entries if not others & {*e.marks}}
    assert not {(e.text, family(e.word_class)) for e in entries} - standard


@pytest.mark.parametrize("name", ["nouns", "adjectives", "adverbs", "verbs"])
def test_every_entry_spells_itself(name):
    """A compound whose stem= or marks are wrong does not."""
    rules = engine_of(default()).analyzer.table.entry_rules
    entries = map(rules.read, read_rows(ROOT / "lexicon" / f"{name}.tsv"))
    lost = [
        entry.text
        for entry in entries
        if "bound" not in entry.marks
        and fold(entry.text) not in {fold(parse.lemma) for parse in analyze(entry.text)}
    ]
    assert not lost
