import pytest
from helpers import ROOT

pynini = pytest.importorskip("pynini")

from trmorph_fst.compiler import fsts  # noqa: E402
from trmorph_fst.compiler.grammar import Grammar  # noqa: E402
from trmorph_fst.compiler.sounds import apply_rules, erase_silent  # noqa: E402

GRAMMAR = Grammar(ROOT / "grammar")
RULES = [pytest.param(rule, id=rule.name) for rule in GRAMMAR.sound_rules]


def written(lexical, rules):
    alphabet = GRAMMAR.alphabet
    labels = alphabet.labels(alphabet.spell(lexical))
    paths = (apply_rules(fsts.chain(labels, labels), rules) @ erase_silent(alphabet)).paths()
    words = set()
    while not paths.done():
        words.add("".join(alphabet.symbols[label] for label in paths.olabels()))
        paths.next()
    return words


@pytest.mark.parametrize("rule", RULES)
def test_examples_give_that_form_and_no_other(rule):
    assert rule.says and rule.examples
    for lexical, word in rule.examples.items():
        assert written(lexical, GRAMMAR.sound_rules) == {word}


@pytest.mark.parametrize("rule", RULES)
def test_an_example_needs_the_rule(rule):
    others = [other for other in GRAMMAR.sound_rules if other is not rule]
    assert any(written(lexical, others) != {word} for lexical, word in rule.examples.items())


@pytest.mark.parametrize("rule", RULES)
def test_the_archive_holds_the_same_rules(archive, rule):
    for lexical, word in rule.examples.items():
        lattice = pynini.accep(lexical)
        for name in [*(one.name for one in GRAMMAR.sound_rules), "erase-silent"]:
            lattice = (lattice @ archive[name]).project("output").optimize()
        assert set(lattice.paths().ostrings()) == {word}
