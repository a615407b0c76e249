"""The kernel's search: that it is complete, bounded, and the same when interpreted."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from trmorph_fst import TrmorphError, analyze, is_correct, suggest
from trmorph_fst.kernel import nearby
from trmorph_fst.morphology import default, engine_of
from trmorph_fst.runtime.table import Table
from trmorph_fst.spec.rows import Row
from trmorph_fst.spelling.corrections import MAX_STEPS
from trmorph_fst.spelling.model import shipped_model
from trmorph_fst.spelling.slips import Slips
from trmorph_fst.storage.model import NAT

LETTERS = "abcçdefgğhıijklmnoöprsştuüvyz"


def found_near(word, slips, steps=10**8):
    analyzer, costs = engine_of(default()).analyzer, engine_of(default()).speller.slips
    search = nearby.Search(analyzer.runtime.symbols, analyzer.scorer, shipped_model().words, steps)
    machine, wide = analyzer.runtime.machines.analyzer, 300 * NAT
    found = search.near(
        machine, None, costs.costs_in(word), costs.keys(word), slips, True, False, wide, wide
    )
    return {near.parse.word for near in found}


def one_edit_from(word):
    for at in range(len(word) + 1):
        start, end = word[:at], word[at:]
        yield start + end[1:]
        yield start + end[1:2] + end[:1] + end[2:]
        for letter in LETTERS:
            yield from (start + letter + end, start + letter + end[1:])


@pytest.mark.parametrize("word", ["ktap", "evlerde", "gözlk", "aynra"])
def test_it_finds_all_that_trying_every_two_edits_finds(word):
    edited = {twice for once in set(one_edit_from(word)) for twice in one_edit_from(once)}
    expected = {text for text in edited if analyze(text)}
    assert len(expected) > 50
    assert expected <= found_near(word, 2)


def test_it_spends_no_more_slips_than_it_has():
    assert "bilgisayar" in found_near("blgsayar", 2)
    assert "bilgisayar" not in found_near("blgsayar", 1)
    assert "bilgisayar" not in found_near("blgsyar", 2)


def test_a_small_budget_keeps_the_nearest_words():
    few = found_near("kitapı", 2, steps=5000)
    assert "kitabı" in few
    assert few < found_near("kitapı", 2)


def test_the_budget_ends_the_search_of_a_very_ambiguous_word():
    word = ("Ev" + "inkiler" * 14)[:100]
    corrections = engine_of(default()).speller.search(word)
    corrections.add_words(2)
    corrections.add_splits(2)
    assert -MAX_STEPS // 100 < corrections._search.steps <= 0


@settings(max_examples=150, deadline=None, derandomize=True)
@given(st.text(max_size=110) | st.text(LETTERS + "Iİâ'’-.3 \u0307", max_size=12))
def test_any_text_is_answered(text):
    found = suggest(text)
    assert len(found) <= 5
    assert not is_correct(text) or found


def test_the_interpreted_kernel_gives_the_same_answers(tmp_path):
    script = (
        "import sys, trmorph_fst\n"
        "from trmorph_fst.kernel.parse import COMPILED\n"
        "print(ascii([COMPILED, *map(trmorph_fst.suggest, sys.argv[1:])]))"
    )
    words = ["ktap", "okuycam", "geliyormisin", "3de", "ev" + "dekiler" * 3 + "x"]
    package = Path(nearby.__file__).parents[1]
    ignored = shutil.ignore_patterns("*.so", "*.pyd", "__pycache__")
    shutil.copytree(package, tmp_path / package.name, ignore=ignored)
    shutil.copy(engine_of(default()).analyzer.table.file.path, tmp_path / package.name / "data")
    shutil.copytree(package.parents[1] / "grammar", tmp_path / package.name / "data" / "grammar")
    result = subprocess.run(
        [sys.executable, "-c", script, *words], cwd=tmp_path, capture_output=True, text=True
    )
    assert result.stdout.strip() == ascii([False, *map(suggest, words)]), result.stderr


@pytest.mark.parametrize(
    ("cells", "problem"),
    [
        (["swaped", "5"], "unknown kind swaped .the nearest is swapped"),
        (["swapped", "-1"], "not a number"),
        (["swapped", "nan"], "not a number"),
        (["confused", "4", "pß"], "ß is not a letter"),
        (["clitic", "0", "mi Ques", "["], "bad pattern"),
        (["typed", "4", "abc"], "each group is two letters"),
        (["rewrite", "4", "a"], "expected these columns"),
        (["rewrite", "4", "a", r"\2"], "bad replacement"),
        (["swapped"], "expected these columns"),
    ],
)
def test_a_bad_row_of_slips_is_named(cells, problem):
    table = Table()
    rows = table.rows("slips.tsv")
    table.rows = lambda name: [*rows, Row(name, 99, cells)]
    with pytest.raises(TrmorphError, match=f"slips.tsv:99: .*{problem}"):
        Slips(table)
