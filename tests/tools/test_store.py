"""Gathering again keeps what has been corrected or deleted."""

import runpy

import pytest
from helpers import ROOT

_STORE = runpy.run_path(str(ROOT / "tools" / "gather" / "store.py"))
Line, Store, alphabetical = (_STORE[name] for name in ("Line", "Store", "alphabetical"))

OFFERS = [Line("çiçek", "Noun"), Line("hukuk", "Noun"), Line("herşey", "Noun"), Line("gel", "Verb")]


def gather(folder, offers=OFFERS):
    store = Store(folder)
    store.add(store.unseen(offers))


@pytest.fixture
def nouns(tmp_path):
    gather(tmp_path)
    return tmp_path / "nouns.tsv"


def test_entries_go_to_their_file_in_turkish_order(nouns):
    assert nouns.read_text("utf-8") == "çiçek\tNoun\nherşey\tNoun\nhukuk\tNoun\n"
    assert nouns.with_name("verbs.tsv").read_text("utf-8") == "gel\tVerb\n"


def test_corrections_deletions_and_comments_stay(nouns):
    edited = "# Nouns.\nçiçek\tNoun\nhukuk\tNoun\thard\n"
    nouns.write_text(edited, "utf-8")
    gather(nouns.parent)
    assert nouns.read_text("utf-8") == edited


def test_new_offers_are_added_beside_the_editors_own(nouns):
    nouns.write_text("kanola\tNoun\n", "utf-8")
    gather(nouns.parent, [*OFFERS, Line("kanola", "Noun", "front"), Line("ırmak", "Noun")])
    assert nouns.read_text("utf-8") == "ırmak\tNoun\nkanola\tNoun\n"


@pytest.mark.parametrize("path", sorted((ROOT / "lexicon").glob("*.tsv")), ids=lambda p: p.name)
def test_the_lexicon_is_sorted_and_repeats_no_line(path):
    rows = [row for row in path.read_text("utf-8").splitlines(keepends=True) if row[0] != "#"]
    assert rows == sorted(set(rows), key=alphabetical)
