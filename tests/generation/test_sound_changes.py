import pytest

from trmorph_fst import Morphology, analyze
from trmorph_fst.generation.sound_changes import SoundChanges
from trmorph_fst.morphology import default, engine_of


def changes_of(morphology):
    return SoundChanges(engine_of(morphology).analyzer.runtime)


def steps(word, ending="", morphology=None):
    morphology = morphology or default()
    parse = next(p for p in morphology.analyze(word) if str(p).endswith(ending))
    found = changes_of(morphology).of(parse)
    return [found.lexical, *(f"{change.rule.name} {change.result}" for change in found.changes)]


def test_each_rule_is_a_step():
    assert steps("kitabı", "[Acc]") == [
        "kitap+YH",
        "buffer-letters kitap+H",
        "softening kitab+H",
        "four-way-harmony kitab+ı",
    ]
    assert steps("kitap") == ["kitap"]
    assert steps("1923'te")[-2:] == ["hardening 1923'+tA", "two-way-harmony 1923'+te"]


@pytest.mark.parametrize(
    "word, rule, other",
    [
        ("burnu", "vowel-drop", "burunda"),
        ("reddi", "doubling", "retten"),
        ("saati", "front-loans", "saat"),
        ("diyor", "narrowing", "dedi"),
        ("yirmidördü", "softening", "yirmidörtte"),
    ],
)
def test_a_rule_is_shown_only_where_it_acts(word, rule, other):
    assert rule in " ".join(steps(word)) and rule not in " ".join(steps(other))


def test_a_word_of_ones_own(tmp_path):
    (tmp_path / "words").write_text("zurnat\tNoun\tsoft\n")
    assert "softening zurnad+A" in steps("zurnada", "YA[Dat]", Morphology(tmp_path / "words"))


def test_the_rules_give_every_word(vocabulary):
    changes = changes_of(default())
    parses = (parse for word in vocabulary[::6] for parse in analyze(word, guess=True))
    assert [parse for parse in parses if not changes.of(parse)] == []


def test_a_loosely_typed_word_has_no_derivation():
    assert changes_of(default()).of(analyze("ogrenciler", tolerant=True)[0]) is None
