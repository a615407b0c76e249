"""What docs/grammar.md tells a linguist to do works as it is written."""

import re
import shlex
import shutil
import subprocess
import sys

import pytest
from helpers import ROOT

from trmorph_fst import Morphology, analyze

MANUAL = (ROOT / "docs" / "grammar.md").read_text("utf-8")


@pytest.mark.skipif(not shutil.which("sh"), reason="the example is a shell session")
def test_a_word_a_suffix_and_an_exception(tmp_path):
    pytest.importorskip("pynini")
    assert not any(map(analyze, ("kombuçayı", "kristalsi", "tiktoka")))
    lines = re.search(r"```console\n(.*?)```", MANUAL, re.DOTALL)[1].splitlines()
    script = [f'trmorph() {{ {shlex.quote(sys.executable)} -m trmorph_fst "$@"; }}']
    script += [line[2:] for line in lines if line.startswith("$ ")]
    result = subprocess.run(
        ["sh", "-ec", "\n".join(script)], cwd=tmp_path, capture_output=True, timeout=600
    )
    assert result.returncode == 0, result.stderr.decode()
    expected = [line for line in lines if not line.startswith("$ ")]
    assert result.stdout.decode().strip().splitlines() == expected


def test_the_user_lexicon(tmp_path):
    path = tmp_path / "mine.tsv"
    path.write_text(re.search(r"```\n(kombuça\n.*?)```", MANUAL, re.DOTALL)[1], "utf-8")
    parser = Morphology(user_lexicon=path)
    for word in ("kombuçayı", "Zorlutepe'ye", "tiktoka", "tivitledim"):
        assert any(not parse.guessed for parse in parser.analyze(word))
    assert not parser.analyze("tiktoğa")


@pytest.mark.parametrize(
    ("entry", "word_class", "marks"),
    re.findall(r"^\| (\w+) \| (Noun|Verb|Name) \| `(.*?)` \|", MANUAL, re.MULTILINE),
)
def test_the_entries_shown_are_in_the_lexicon(entry, word_class, marks):
    text = (ROOT / "lexicon" / f"{word_class.lower()}s.tsv").read_text("utf-8")
    rows = re.findall(rf"^{entry}\t{word_class}\t(.*)", text, re.MULTILINE)
    assert any(set(marks.split()) <= set(row.split()) for row in rows)
