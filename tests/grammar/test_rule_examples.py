"""The examples of grammar/sounds.toml, through every rule of the archive in order."""

import tomllib

import pytest
from helpers import ROOT

pynini = pytest.importorskip("pynini")

RULES = tomllib.loads((ROOT / "grammar" / "sounds.toml").read_text("utf-8"))["rule"]


@pytest.fixture(scope="module")
def cascade():
    archive = pynini.Far(str(ROOT / "build" / "trmorph.far"))
    return [archive[name] for name in (*(rule["name"] for rule in RULES), "erase-silent")]


@pytest.mark.parametrize("rule", RULES, ids=lambda rule: rule["name"])
def test_examples(rule, cascade):
    assert rule["examples"]
    for lexical, written in rule["examples"].items():
        forms = pynini.accep(lexical)
        for step in cascade:
            forms = (forms @ step).project("output").optimize()
        assert set(forms.paths().ostrings()) == {written}
