"""What docs/grammar.md tells a linguist to do works as it is written."""

import re

import pytest
from helpers import ROOT

from trmorph_fst import analyze

MANUAL = (ROOT / "docs" / "grammar.md").read_text("utf-8")


def test_the_worked_example_changes_something():
    """tests/test_docs.py runs the example itself."""
    assert not any(map(analyze, ("kombuçayı", "kristalsi", "tiktoka")))


@pytest.mark.parametrize(
    ("entry", "word_class", "marks"),
    re.findall(r"^\| (\w+) \| (Noun|Verb|Name) \| `(.*?)` \|", MANUAL, re.MULTILINE),
)
def test_the_entries_shown_are_in_the_lexicon(entry, word_class, marks):
    text = (ROOT / "lexicon" / f"{word_class.lower()}s.tsv").read_text("utf-8")
    rows = re.findall(rf"^{entry}\t{word_class}\t(.*)", text, re.MULTILINE)
    assert any(set(marks.split()) <= set(row.split()) for row in rows)
