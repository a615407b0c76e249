"""One test for each kind of fault that fuzzing and careless use have shown."""

import io
import os
import struct
import subprocess
import sys

import pytest
from helpers import ROOT, trmorph

from trmorph_fst import Morphology, TrmorphError
from trmorph_fst.base.output import check_writable, replacing
from trmorph_fst.base.textfile import TextFile
from trmorph_fst.morphology import engine_of
from trmorph_fst.spec.rows import read_rows
from trmorph_fst.storage.container import TABLE, Container, json_section, write_container
from trmorph_fst.storage.table import END, LAST_ARC

C_LOCALE = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
ROW = "1\tev\tev\tNOUN\t_\t_\t_\t_\t_\t_\n"


def changed_table(folder, changes):
    sections = Container(ROOT / "build/trmorph.table", TABLE)._sections
    content = {name: bytes(view) for name, view in sections.items()}
    write_container(folder / "trmorph.table", TABLE, content | changes)
    return Morphology(grammar=folder)


def test_a_path_without_a_tag_is_damage(tmp_path):
    label = engine_of(Morphology()).analyzer.table.labels["a"]
    arcs = [2**64 - 1, 2 << 32 | label << 16 | LAST_ARC | label, 0, LAST_ARC | END]
    morphology = changed_table(tmp_path, {"analyzer": struct.pack("<4Q", *arcs)})
    with pytest.raises(TrmorphError, match="damaged"):
        morphology.negate_text("a")


def test_a_missing_set_of_words_is_named(tmp_path):
    morphology = changed_table(tmp_path, {"predicates.tsv": json_section([])})
    with pytest.raises(TrmorphError, match=r"predicates\.tsv: the set negator"):
        morphology.negate_text("Geldi.")


@pytest.mark.parametrize(
    ("file", "line", "message"),
    [
        ("inflection.tsv", "Case\tCase=Loc\t+[Loc]\tNowhere", "unknown state"),
        ("inflection.tsv", "Case\tCase=Loc\t+[Lok]\tEnd", "no suffix table has +[Lok]"),
        ("inflection.tsv", "Case\tCase==Loc\t+[Loc]\tEnd", "is not written like"),
        ("features.tsv", "ESS\tCase=Ess", "does not test Case=Ess"),
        ("paradigms.tsv", "Nominal\tN SG|PLL", "unknown tag PLL"),
        ("paradigms.tsv", "Noun\tN SG|PL", "the stem is Verb or Nominal"),
        ("slips.tsv", "swaped\t3", "unknown kind"),
        ("slips.tsv", "swapped\t3,5", "is not a number"),
        ("polarity.tsv", "turn\t+[Pos]\t+[Nek]", "no suffix table has"),
        ("predicates.tsv", "negator değil", "unknown set"),
        ("predicates.tsv", "negater\tdeğil", "the nearest is negator"),
    ],
)
def test_the_check_names_a_bad_row_of_a_run_time_table(sources, file, line, message):
    from trmorph_fst.compiler.grammar import Grammar

    path = sources / "grammar" / file
    text = path.read_text("utf-8")
    path.write_text(f"{text}{line}\n", "utf-8")
    with pytest.raises(TrmorphError) as error:
        Grammar(sources / "grammar")
    assert str(error.value).startswith(f"{path}:{text.count(chr(10)) + 1}: ")
    assert message in str(error.value)


@pytest.mark.parametrize(
    "text",
    [
        "zurnat,Noun,front hard\nzıplak,,\n,,\n",
        'sep=;\nEntry;Class;Marks\nzurnat;Noun;"front, hard";;\nzıplak;;;;\n',
        '"Sözcük","Tür"\n"# ours, all"\n"zurnat","Noun","front hard"\n"zıplak","",""\n',
        'word\tPOS\n"zurnat"\t"Noun"\t"front,hard"\t""\n"zıplak"\t\t\t\n',
    ],
)
def test_a_lexicon_from_a_spreadsheet(tmp_path, text):
    (tmp_path / "plain").write_text("zurnat\tNoun\tfront hard\nzıplak\n", "utf-8")
    (tmp_path / "saved").write_text(text, "utf-8-sig")
    plain, saved = (Morphology(tmp_path / name) for name in ("plain", "saved"))
    assert engine_of(saved).analyzer.user.entries == engine_of(plain).analyzer.user.entries
    assert saved.analyze("zurnati")


def test_an_unknown_header_is_suspected(tmp_path):
    (tmp_path / "words.csv").write_text("Term,Kind\nev,Noun\n")
    with pytest.raises(TrmorphError, match=r":1: unknown class Kind.*names the columns"):
        Morphology(tmp_path / "words.csv")


def test_quoted_cells_of_a_grammar_table(tmp_path):
    (tmp_path / "t.tsv").write_text('"# a, b"\t\nx\t"a, ""b"""\t"to be", or not\n')
    assert [row.cells for row in read_rows(tmp_path / "t.tsv")] == [
        ["x", 'a, "b"', '"to be", or not']
    ]


def test_inflect_reads_quoted_cells_and_comments():
    assert trmorph("inflect", stdin='# list\n"ev"\t"N;PL"\t\n').out == "ev\tevler\tN;PL\n"


@pytest.mark.parametrize("line", ["ev N;PL", 'ev;"N;PL"', "ev,PL", "ev Number=Plur"])
def test_inflect_does_not_take_tags_for_a_lemma(line):
    result = trmorph("inflect", stdin=line)
    assert result.returncode == 1 and ":1: " in result.err and "put a tab" in result.err


def test_an_output_is_tried_before_long_work(tmp_path):
    # The input is missing too, so the message shows which was tried first.
    for output in (tmp_path, tmp_path / "nowhere/model"):
        result = trmorph("train", "missing.conllu", "-o", output)
        assert result.returncode == 1 and result.err.startswith(f"trmorph: {output}: ")
    check_writable(tmp_path / ("x" * 250))
    assert not list(tmp_path.iterdir())


def test_a_read_only_output_is_kept(tmp_path, monkeypatch):
    (tmp_path / "out").write_text("old")
    # File modes do not bind the superuser, whom tests may run as.
    monkeypatch.setattr(os, "access", lambda *_: False)
    with pytest.raises(TrmorphError, match="read-only"), replacing(tmp_path / "out") as stream:
        stream.write(b"new")
    assert (tmp_path / "out").read_text() == "old"


def test_file_names_in_the_c_locale(tmp_path):
    assert "yokuş: " in trmorph("analyze", "-i", "yokuş", **C_LOCALE).err
    (tmp_path / "yazı").write_text("kitapı", "utf-8")
    assert trmorph("spell", "yazı", cwd=tmp_path, **C_LOCALE).out.startswith("yazı:1:1: ")


@pytest.mark.skipif(os.name != "posix", reason="it needs a POSIX shell")
@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [("<&-", 1, b"trmorph: standard input is closed\n"), ("ev >&-", 0, b"")],
)
def test_closed_standard_streams(arguments, status, message):
    command = f'"{sys.executable}" -m trmorph_fst analyze {arguments}'
    result = subprocess.run(command, shell=True, capture_output=True)
    assert (result.returncode, result.stderr) == (status, message)


@pytest.mark.parametrize(("encoding", "message"), [("utf-7", "binary"), ("undefined", "unknown")])
def test_odd_codecs(encoding, message):
    with pytest.raises(TrmorphError, match=message):
        list(TextFile(io.BytesIO(b"ev +2AA- ev"), encoding).lines())


def test_conllu_is_known_when_its_comments_come_first():
    class Pipe(io.BytesIO):
        def read1(self, size):
            return self.readline()

    file = TextFile(Pipe(f"# sent_id = 1\n{ROW}{ROW}".encode()))
    assert file.head() == "# sent_id = 1\n" + ROW


def test_conllu_follows_the_format():
    conllu = pytest.importorskip("conllu")
    text = 'Geldi!Evlerimizde _ # a|b = 5 \u2126\n. \u200d ( "x" ) var.\n\n# Son'
    written = trmorph("tag", "--format", "conllu", stdin=text).out
    sentences = conllu.parse(written)
    assert "".join(sentence.serialize() for sentence in sentences) == written
    assert sentences[0][-1]["misc"]["SpaceAfter"] == "No"
    assert "SpaceAfter" not in sentences[-1][-1]["misc"]
    assert "\u03a9" in written and "\u2126" not in written
    for sentence in sentences:
        spelled = "".join(t["form"] + " " * ("SpaceAfter" not in t["misc"]) for t in sentence)
        assert spelled.rstrip() == sentence.metadata["text"]
    for row in (line.split("\t") for line in written.split("\n") if line[:1].isdigit()):
        assert len(row) == 10 and all(row)
        assert row[5].split("|") == sorted(row[5].split("|"), key=str.lower)
