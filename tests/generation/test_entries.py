"""Twin entries, rare ones and spellings that are not standard, in a lexicon and in a user's."""

import pickle
import shutil

import pytest
from helpers import ROOT

from trmorph_fst import Morphology

# Invented words, so that the shipped lexicon can change.
ROWS = """\
zoyun\tNoun\tdrop rare
zoyun\tNoun
zak\tNoun\tfront double rare
zak\tNoun\tdouble
zakı\tNoun
zalp\tNoun\tfront soft
zalbi\tNoun\trare
zeyve\tNoun
zeyve\tNoun\tnonstandard stem=zeyva
zeyve\tNoun\tspeech stem=zeyvo
zilaç\tNoun
zilaç\tNoun\tvariant stem=zilâç
zörtle\tVerb\taorist-Hr
zört\tVerb\taorist-Hr rare
zört\tVerb\taorist-Ar
zözlükçü\tNoun\troot=zöz
zmi\tNoun\tlemma=zimi
Zrof\tName\tlemma=Zrofesör root=Zro
Zqui\tName\tsay=kuk
"""


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    pytest.importorskip("pynini")
    from trmorph_fst.compiler.build import build

    folder = tmp_path_factory.mktemp("sources")
    shutil.copytree(ROOT / "grammar", folder / "grammar")
    (folder / "lexicon").mkdir()
    (folder / "lexicon/words.tsv").write_text(ROWS, "utf-8")
    build(folder, folder / "build")
    return folder


@pytest.fixture(scope="module", params=["built in", "user's"])
def ours(request, built):
    if request.param == "built in":
        return Morphology(grammar=built / "build")
    return Morphology(user_lexicon=built / "lexicon/words.tsv")


def test_a_string_gives_the_commonest_entry_first(ours):
    assert ours.generate("zoyun[Noun]+[A3sg]+[Pnon]+[Acc]") == ["zoyunu", "zoynu"]
    assert ours.inflect("zak", "N;PSS1P")[0] == "zakkımız"


@pytest.mark.parametrize("word", ["zoynu", "zoyunu", "zakki", "zakkı", "zörtür", "zörter"])
def test_a_parse_gives_its_own_word_alone(ours, word):
    parses = ours.analyze(word)
    assert parses
    for parse in parses:
        assert ours.generate(parse) == ours.generate(pickle.loads(pickle.dumps(parse))) == [word]


def test_a_parse_keeps_its_circumflex(ours):
    assert ours.generate(ours.analyze("zilâcı")[0])[0] == "zilâcı"
    assert ours.generate("zilaç[Noun]+[A3sg]+[Pnon]+[Acc]") == ["zilacı"]


def test_twins_give_one_parse_where_they_agree_and_it_is_the_commoner(ours):
    parses = ours.analyze("zoyundan")
    assert len(set(map(str, parses))) == len(parses)
    assert ours.negate("zörtmez") == [] and ours.affirm("zörtmez")[0] == "zörter"


def test_a_rare_entry_ranks_late_but_parses(ours):
    lemmas = [parse.lemma for parse in ours.analyze("zalbi")]
    assert lemmas[0] == "zalp" and "zalbi" in lemmas


def test_a_spelling_that_is_not_standard_parses_but_is_not_generated(ours):
    parse = ours.analyze("zeyvalar")[0]
    assert parse.lemma == "zeyve"
    assert ours.generate(parse) == ours.generate(str(parse)) == ["zeyveler"]
    assert ours.is_correct("zeyveler") and not ours.is_correct("zeyvalar")


def test_a_form_of_speech_needs_tolerance(ours):
    assert ours.analyze("zeyvolar") == []
    assert ours.generate(ours.analyze("zeyvolar", tolerant=True)[0]) == ["zeyveler"]


@pytest.mark.parametrize(
    ("word", "root", "lemma"),
    [("zözlükçüler", "zöz", "zözlükçü"), ("zmiden", "zimi", "zimi"), ("Zrof'a", "Zro", "Zrofesör")],
)
def test_root_and_lemma_settings(ours, word, root, lemma):
    parse = pickle.loads(pickle.dumps(ours.analyze(word)[0]))
    assert (parse.root, parse.lemma) == (ours.root(word), ours.lemma(word)) == (root, lemma)
    assert ours.tag(word)[0][0].lemma == lemma


def test_say_setting(ours):
    assert ours.inflect("Zqui", "N;LOC") == ["Zqui'ta"]


def test_a_users_lemma_overrides_the_lexicons(tmp_path):
    (tmp_path / "words.tsv").write_text(
        "kitap\tNoun\tlemma=betik\nB-52\tAbbr\tlemma=uçak\n", "utf-8"
    )
    ours = Morphology(user_lexicon=tmp_path / "words.tsv")
    assert [ours.lemma(word) for word in ("kitaplar", "B-52'ler")] == ["betik", "uçak"]
