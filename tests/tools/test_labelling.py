"""The labelling tool, from picking sentences to files that training reads."""

import gzip
import re
import subprocess
import sys

import pytest
from helpers import ROOT

from trmorph_fst.tagging.labelled import read_labelled

SENTENCE = "Kitapları masaya koyun."
# With the sentence above, as many lines as are held out.
FILLERS = [f"Bu {number} oldu." for number in range(299)]


def run(folder, *args):
    command = [sys.executable, ROOT / "tools" / "labelling", "--labels", "labels", *args]
    return subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8")


def write_texts(folder, tatoeba, common_voice):
    for name, lines in (("tatoeba", tatoeba), ("common-voice", common_voice)):
        (folder / f"{name}.txt.gz").write_bytes(gzip.compress("\n".join(lines).encode()))


@pytest.fixture(scope="module")
def picked(tmp_path_factory):
    """A folder with one question, and a digit for each of its brackets."""
    folder = tmp_path_factory.mktemp("labelling")
    write_texts(folder, [*FILLERS, "Kapı açık kaldı."], [SENTENCE])
    shown = run(folder, "pick", ".", "batch.json", "commonvoice", "5").stdout
    assert re.sub(r"\[.*?\]", "", shown) == "1 Kitapları masaya koyun .\n"
    return folder, "1" * shown.count("[")


def test_answers_become_files_once(picked):
    folder, digits = picked
    answer = f"1 {digits} Kitapları:A3pl.Acc koyun:koy.Imp.A2pl masaya=Masa/PROPN"
    (folder / "batch.txt").write_text(answer, "utf-8")
    assert "added 1 sentences, 4 tokens" in run(folder, "file", "batch.json").stdout
    assert "added 0 sentences" in run(folder, "file", "batch.json").stdout
    [parses] = read_labelled(folder / "labels/train/everyday-commonvoice.parses")
    [conllu] = read_labelled(folder / "labels/train/everyday-commonvoice.conllu")
    assert parses[0].parse == "kitap+Noun+A3pl+Pnon+Acc"
    assert parses[2].parse == "koy+Verb+Pos+Imp+A2pl"
    assert [(t.lemma, t.upos) for t in conllu[1:3]] == [("Masa", "PROPN"), ("koy", "VERB")]


def test_every_bad_answer_is_named(picked):
    folder, digits = picked
    lines = [f"1 {digits}1", f"1 z{digits}", f"1 {digits} koyun:Dat", f"2 {digits}"]
    (folder / "batch.txt").write_text("\n".join(lines), "utf-8")
    result = run(folder, "file", "batch.json")
    assert result.returncode == 1
    assert re.findall(r"batch.txt, line (\d)", result.stderr) == ["1", "2", "3", "4"]


def test_agreement_counts_the_same_choices(picked):
    folder, digits = picked
    (folder / "batch.txt").write_text(f"1 {digits} koyun:koy.Imp.A2pl", "utf-8")
    items = run(folder, "sample", "key.json", "batch.json").stdout.split("\n\n")[1:]
    choices = [re.search(r"(\d) koy\+Verb\+Pos\+Imp\+A2pl|$", item)[1] or 0 for item in items]
    (folder / "second.txt").write_text("".join(f"{n} {c}\n" for n, c in enumerate(choices, 1)))
    report = run(folder, "agree", "key.json", "second.txt").stdout
    assert f"same parse {1 / len(items):.1%}" in report
    assert "*koyun*" not in report


def test_held_out_sentences_and_near_copies_are_never_picked(tmp_path):
    others = [SENTENCE, "Lütfen kitapları masaya koyun.", "Yağmur gene başladı."]
    write_texts(tmp_path, [*FILLERS, SENTENCE], others)
    shown = run(tmp_path, "pick", ".", "batch.json", "commonvoice", "5").stdout
    assert re.sub(r"\[.*?\]", "", shown) == "1 Yağmur gene başladı .\n"


@pytest.mark.parametrize("path", sorted(ROOT.glob("labels/train/*.parses")), ids=lambda p: p.stem)
def test_both_files_of_a_source_hold_the_same_words(path):
    def forms(file):
        return [[token.form for token in tokens] for tokens in read_labelled(file)]

    assert forms(path) == forms(path.with_suffix(".conllu")) != []


def test_no_test_sentence_is_trained_on():
    def sentences(pattern):
        files = ROOT.glob(f"labels/{pattern}/*.conllu")
        return {tuple(t.form for t in tokens) for file in files for tokens in read_labelled(file)}

    test = sentences("test")
    assert test
    assert test.isdisjoint(sentences("train"))
