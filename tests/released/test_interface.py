"""A program written against the release keeps working."""

import pytest
from released import interface
from released.samples import INTERFACE

import trmorph_fst as trmorph


def test_every_released_name_parameter_flag_and_field_remains():
    facts = INTERFACE.read_text("utf-8").splitlines()
    # test_corpora.py checks the fields of the corpus files.
    released = {fact for fact in facts if not fact.startswith("corpus ")}
    today = {*interface.python_facts(), *interface.command_facts(), *interface.json_facts()}
    assert sorted(released - today) == []


@pytest.mark.parametrize(
    ("command", "output"),
    [
        ("analyze evlerde kitapı", "evlerde\tev[Noun]+lAr[A3pl]+[Pnon]+DA[Loc]\n\nkitapı\t+?\n\n"),
        ("analyze --format oflazer evlerde", "evlerde\tev+Noun+A3pl+Pnon+Loc\n\n"),
        ("generate ev[Noun]+[A3pl]+[Pnon]+[Loc]", "ev[Noun]+[A3pl]+[Pnon]+[Loc]\tevlerde\n\n"),
        ("inflect gitmek V;FUT;1;SG", "gitmek\tgideceğim\tV;FUT;1;SG\n"),
        ("negate Geldi.", "Gelmedi.\n"),
        ("stem --level lemma kitabı", "kitabı\tkitap\n"),
        ("tag evlerde", "evlerde  ev  NOUN  ev[Noun]+lAr[A3pl]+[Pnon]+DA[Loc]\n\n"),
        ("export stemmer-override --format solr kitabı", "kitabı\tkitap\n"),
    ],
)
def test_plain_output_keeps_its_layout(command, output):
    assert interface.run(*command.split()) == output


def test_conllu_keeps_its_comments_and_columns():
    *comments, row = interface.run("tag", "--format", "conllu", "evlerde").strip().splitlines()
    assert {"# sent_id = 1", "# text = evlerde"} <= set(comments)
    cells = row.split("\t")
    assert (len(cells), cells[:4]) == (10, ["1", "evlerde", "ev", "NOUN"])
    assert "Parse=ev[Noun]+lAr[A3pl]+[Pnon]+DA[Loc]" in cells[9].split("|")


def test_a_misspelling_is_reported_with_its_place():
    assert interface.run("spell", "misspelt.txt").startswith("misspelt.txt:1:1: Kitapı")


def test_results_keep_their_types():
    [[span]] = trmorph.tokenize("ev")
    text, start, end = span
    assert (text, start, end) == ("ev", 0, 2)
    parse = trmorph.analyze("evlerde")[0]
    assert (type(parse.tags), type(parse.segments), type(parse.feats)) == (tuple, tuple, dict)
    assert trmorph.__version__
