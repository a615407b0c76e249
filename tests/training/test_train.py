import json
import os
from pathlib import Path

import pytest
from helpers import ROOT, SHARED, needs_shared, trmorph

from trmorph_fst import Morphology, tag
from trmorph_fst.cli import main

# A treebank that takes koyun for a bay even where a sheep is meant.
SENTENCE = """\
1\tÇoban\tçoban\tNOUN\t_\tCase=Nom\t_\t_\t_\t_
2\tbir\tbir\tDET\t_\t_\t_\t_\t_\t_
3\tkoyun\tkoy\tNOUN\t_\tCase=Gen\t_\t_\t_\t_
4\taldı\tal\tVERB\t_\tTense=Past\t_\t_\t_\t_

"""
PARSES = """\
Kapıda kapı+Noun+A3sg+Pnon+Loc
zzxq zzxq+Noun+A3sg+Pnon+Nom
geldi gel+Verb+Pos+Past+A3sg gel+Verb+Pos+Weird^DB
. .+Punc
"""


def evaluate(path, *options):
    return json.loads(trmorph("evaluate", "--format", "json", path, *options).out)


def test_a_model_learns_its_data_and_is_seeded(tmp_path):
    data = tmp_path / "bays.conllu"
    data.write_text(SENTENCE * 30, "utf-8")
    for name in "12":
        assert trmorph("train", data, "-o", tmp_path / name, PYTHONHASHSEED=name).returncode == 0
    assert (tmp_path / "1").read_bytes() == (tmp_path / "2").read_bytes()
    assert tag("Çoban bir koyun aldı")[0][2].lemma == "koyun"
    assert Morphology(model=tmp_path / "1").tag("Çoban bir koyun aldı")[0][2].lemma == "koy"
    assert (evaluate(data)["lemma"], evaluate(data, "--model", tmp_path / "1")["lemma"]) == (
        75,
        100,
    )


def test_a_model_learns_a_word_class_and_may_replace_its_base(tmp_path):
    data, model = tmp_path / "odd.conllu", tmp_path / "model"
    data.write_text(SENTENCE.replace("DET", "INTJ") * 30, "utf-8")
    assert trmorph("train", data, "-o", model).returncode == 0
    assert trmorph("train", data, "--model", model, "-o", model).returncode == 0
    token = Morphology(model=model).tag("Çoban bir koyun aldı")[0][1]
    assert token.upos == "INTJ" != token.parse.upos


@pytest.mark.skipif(not Path("/proc/self/maps").exists(), reason="only Linux lists mapped files")
def test_a_model_is_not_mapped_when_it_is_replaced(tmp_path, monkeypatch):
    data, model = tmp_path / "a.conllu", tmp_path / "own.model"
    data.write_text(SENTENCE, "utf-8")
    assert trmorph("train", data, "-o", model).returncode == 0
    was_mapped, replace = [], os.replace

    def watched(source, target):
        was_mapped.append(str(target) in Path("/proc/self/maps").read_text())
        replace(source, target)

    monkeypatch.setattr(os, "replace", watched)
    assert main(["train", str(data), "--model", str(model), "-o", str(model)]) == 0
    assert was_mapped == [False]


def test_pairs_need_wordfreq(tmp_path):
    result = trmorph("train", tmp_path, "--pairs", "pairs.tsv", "-o", tmp_path / "model")
    assert result.returncode == 1 and "--pairs needs --wordfreq" in result.err


def test_evaluate_counts_as_defined(tmp_path):
    (tmp_path / "a.parses").write_text(PARSES, "utf-8")
    scores = evaluate(tmp_path / "a.parses")
    assert scores["word tokens"] == 3
    assert scores["coverage"] == scores["lemma recall"] == pytest.approx(200 / 3)
    assert scores["among the file's parses"] == 100
    assert scores["misses"]["coverage"] == {"zzxq": 1}


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.conllu", "1\tev", "a.conllu:1: "),
        ("a.parses", "ev\n", "a.parses:1: "),
        ("a.txt", "ev", "nothing to learn"),
    ],
)
def test_bad_data(tmp_path, name, text, message):
    (tmp_path / name).write_text(text)
    result = trmorph("train", tmp_path / name, "-o", tmp_path / "model")
    assert result.returncode == 1 and message in result.err and not (tmp_path / "model").exists()


def below(scores, floors):
    return {measure: scores[measure] for measure in floors if scores[measure] < floors[measure]}


@needs_shared
def test_accuracy_on_the_treebank():
    """Here and below, the floors are just under the figures in docs/measurements.md."""
    scores = evaluate(SHARED / "data/eval/imst-dev.conllu")
    scores["gain"] = scores["lemma"] - scores["lemma without context"]
    floors = {"coverage": 98.5, "lemma recall": 96.7, "lemma": 96.0, "gain": -0.15, "UPOS": 86.7}
    assert below(scores, floors) == {}
    assert scores["parses a word"] <= 3


@needs_shared
def test_accuracy_on_news():
    scores = evaluate(SHARED / "data/eval/trmor2016-first-half.parses")
    floors = {"coverage": 99.1, "parse recall": 96.4, "lemma": 95.4, "whole parse": 89.9}
    assert below(scores, floors) == {}


def test_accuracy_on_everyday_sentences():
    scores = evaluate(ROOT / "labels/test/tatoeba.conllu")
    scores["gain"] = scores["lemma"] - scores["lemma without context"]
    assert below(scores, {"lemma": 98.5, "gain": 0.3, "UPOS": 96.2}) == {}
