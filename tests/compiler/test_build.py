import shutil

import pytest
from helpers import trmorph
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from trmorph_fst import Morphology, TrmorphError, analyze


def test_a_build_is_the_same_bytes_each_time_and_serves_the_shipped_model(sources):
    for seed in "12":
        assert trmorph("build", sources, "-o", sources / seed, PYTHONHASHSEED=seed).returncode == 0
    for name in ("trmorph.far", "trmorph.table"):
        assert (sources / "1" / name).read_bytes() == (sources / "2" / name).read_bytes()
    small = Morphology(grammar=sources / "1")
    assert small.analyze("masa") == []
    # Labels differ in this table, and the model's scores do not.
    assert small.analyze("evi") == [parse for parse in analyze("evi") if parse.lemma == "ev"]
    assert [token.lemma for token in small.tag("Kitabı geldi")[0]] == ["kitap", "gel"]


@pytest.mark.parametrize(
    ("file", "line", "message"),
    [
        ("lexicon/words.tsv", "masa\tNuon", "unknown class Nuon (the nearest is Noun)"),
        ("lexicon/words.tsv", "masa\tNoun\tsofft", "unknown mark sofft (the nearest is soft)"),
        ("lexicon/words.tsv", "masa\tNoun\taorist-Ar", "does not take the mark"),
        ("lexicon/words.tsv", "masa\tNoun\tsoft hard", "exclude each other"),
        ("lexicon/words.tsv", "masa Noun", "need tabs"),
        ("lexicon/words.tsv", "maßa\tNoun", "not in the alphabet"),
        ("lexicon/words.tsv", "ev\tNoun", "repeats the entry"),
        ("lexicon/words.tsv", "masaüstü\tNoun\tcompound", "needs stem="),
        ("grammar/suffixes/nouns.tsv", "Case\t+DA[Loc]\tNowhere", "unknown state"),
        ("grammar/suffixes/nouns.tsv", "Case\t+DA[Lok]\tEnd", "not in glossary.tsv"),
        ("grammar/suffixes/nouns.tsv", "Case\t+DA[Loc\tEnd", "is not written like"),
        ("grammar/suffixes/nouns.tsv", "Case\t+QA[Loc]\tEnd", "not in the alphabet"),
        ("grammar/suffixes/nouns.tsv", "Case\t+DA[Loc]\tEnd\tif=tiem", "unknown mark"),
        ("grammar/suffixes/nouns.tsv", "Case\t+[Nom]\tCase", "adds no letter"),
        ("grammar/phrases.tsv", "yanyana\tAdverb", "at least two words"),
        ("grammar/phrases.tsv", "an be an\tAdverp", "unknown class"),
        ("grammar/defaults.tsv", "Noun\t(\tsoft", "bad pattern"),
        ("grammar/shapes.tsv", "Figure\t[", "bad pattern"),
        ("grammar/shapes.tsv", "Figur\t[0-9]", "unknown class"),
        ("grammar/ud.tsv", "(\tNOUN", "bad pattern"),
        ("grammar/glossary.tsv", "Foo\tcase", "expected these columns"),
        ("grammar/pronunciations.tsv", "foriegn\tw", "unknown kind foriegn"),
        ("grammar/pronunciations.tsv", "ending\tw$\tends-vowl", "unknown mark ends-vowl"),
        ("grammar/pronunciations.tsv", "letter\tw$", "needs values"),
        ("grammar/sounds.toml", "oops", "Expected"),
    ],
)
def test_a_bad_line_is_named(sources, file, line, message):
    from trmorph_fst.compiler.build import build

    text = (sources / file).read_text("utf-8")
    (sources / file).write_text(f"{text}{line}\n", "utf-8")
    with pytest.raises(TrmorphError) as error:
        build(sources, sources / "build")
    assert str(error.value).startswith(f"{sources / file}:{text.count(chr(10)) + 1}: ")
    assert message in str(error.value)
    assert not list(sources.glob("build/*"))


@settings(max_examples=15, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.text("ak ->/_()|*#0,Vowel{}", max_size=20))
def test_any_rule_compiles_or_is_refused(sources, rewrite):
    from trmorph_fst.compiler.grammar import Grammar

    rule = f'[[rule]]\nname = "r"\nsays = "s"\nrewrite = ["a -> e / {rewrite}"]\n'
    (sources / "grammar/sounds.toml").write_text(rule, "utf-8")
    try:
        assert len(Grammar(sources / "grammar").sound_rules) == 1
    except TrmorphError as error:
        assert "sounds.toml:4: " in str(error)


@pytest.mark.parametrize(
    ("section", "message"),
    [
        ('never = "a"', "needs never = "),
        ('never = ["(a"]', "bracket is not closed"),
        ('never = ["a #"]', "edge of the word"),
    ],
)
def test_a_bad_filter_of_guesses_is_refused(sources, section, message):
    from trmorph_fst.compiler.grammar import Grammar

    rule = '[[rule]]\nname = "r"\nsays = "s"\nrewrite = ["a -> e"]\n'
    (sources / "grammar/sounds.toml").write_text(f"{rule}[guesses]\n{section}\n", "utf-8")
    with pytest.raises(TrmorphError, match=f"sounds.toml:[56]: .*{message}"):
        Grammar(sources / "grammar")


def test_a_stale_table_in_a_checkout_is_refused(tmp_path):
    from helpers import ROOT

    for folder in ("src", "grammar", "lexicon", "build"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    assert trmorph("analyze", "ev", PYTHONPATH=str(tmp_path / "src")).returncode == 0
    with (tmp_path / "lexicon/nouns.tsv").open("a") as lexicon:
        lexicon.write("zzyz\tNoun\n")
    result = trmorph("analyze", "ev", PYTHONPATH=str(tmp_path / "src"))
    assert result.returncode == 1 and "run `trmorph build`" in result.err
