import json
import os
import subprocess
import sys
import unicodedata

import conllu
import pytest
from helpers import trmorph

from trmorph_fst import stem

TEXT = "Işık İzmit’te çöktü.\nKitapı ağaçlar görmedi!\n"
COMMANDS = [["analyze"], ["tag", "--format", "json"], ["stem"], ["export", "stemmer-override"]]
SAVED_AS = {
    "bom-crlf": TEXT.replace("\n", "\r\n").encode("utf-8-sig"),
    "utf-16": TEXT.encode("utf-16"),
    "cp1254": TEXT.encode("cp1254"),
    "decomposed": unicodedata.normalize("NFD", TEXT)
    .replace("kt", "k\u00ad\u200bt")
    .replace(" ", "\u00a0")
    .encode(),
}
C_LOCALE = {"LANG": "C", "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}


def test_analyze_prints_as_lookup_tools_do():
    assert (
        trmorph("analyze", "kapıda", "zzxq").out
        == "kapıda\tkapı[Noun]+[A3sg]+[Pnon]+DA[Loc]\n\nzzxq\t+?\n\n"
    )


def test_json_lines():
    known, unknown = map(
        json.loads, trmorph("analyze", "--format", "json", stdin="kapıda zzxq").out.splitlines()
    )
    assert (known["word"], known["parses"][0]["lemma"], unknown["parses"]) == ("kapıda", "kapı", [])


def test_generate_reads_what_analyze_prints():
    parses = trmorph("analyze", "--tolerant", "geliyom", "zzxq").out
    assert trmorph("generate", stdin=parses).out.split()[1::2] == ["geliyorum"]
    result = trmorph("generate", stdin="ev[Noun]+[A3sg]+[Pnon]+[Nom]\nev")
    assert result.returncode == 1 and "<stdin>:2: " in result.err


@pytest.mark.parametrize("command", COMMANDS, ids=" ".join)
def test_a_file_as_people_save_it(command):
    clean = trmorph(*command, stdin=TEXT)
    assert clean.returncode == 0 and clean.out
    for data in SAVED_AS.values():
        assert trmorph(*command, stdin=data, **C_LOCALE).out == clean.out
    assert trmorph(*command, TEXT, **C_LOCALE).out == clean.out


@pytest.mark.parametrize("command", [*COMMANDS, ["generate"], ["negate"]], ids=" ".join)
def test_bad_files_get_one_line(tmp_path, command):
    (tmp_path / "binary").write_bytes(bytes(range(256)))
    (tmp_path / "out").write_text("old")
    for name in ("binary", "missing", "."):
        result = trmorph(*command, "-i", tmp_path / name, "-o", tmp_path / "out")
        assert (
            result.returncode == 1 and result.err.count("\n") == 1 and str(tmp_path) in result.err
        )
    assert (tmp_path / "out").read_text() == "old"


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="there is no /dev/full")
def test_a_full_disk_gets_one_line():
    assert (
        trmorph("analyze", "ev", "-o", "/dev/full").err
        == "trmorph: /dev/full: No space left on device\n"
    )
    with open("/dev/full", "wb") as full:
        result = subprocess.run(
            [sys.executable, "-m", "trmorph_fst", "analyze", "ev"],
            stdout=full,
            stderr=subprocess.PIPE,
        )
    assert (result.returncode, result.stderr.count(b"\n")) == (1, 1)


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_a_closed_pipe_ends_quietly(tmp_path, jobs):
    (tmp_path / "in").write_text("evlerde\n" * 100_000)
    command = [sys.executable, "-m", "trmorph_fst", "analyze", "-j", jobs, "-i", tmp_path / "in"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


@pytest.mark.parametrize(
    "arguments",
    [
        [],
        ["nonsense"],
        ["analyze", "--format", "xml"],
        ["analyze", "-j", "0"],
        ["tag", "ev", "-i", "x"],
    ],
)
def test_bad_usage(arguments):
    assert trmorph(*arguments).returncode == 2


@pytest.mark.parametrize(("style", "lines"), [("text", 12_000), ("json", 1_300)])
def test_jobs_keep_the_output_and_its_order(tmp_path, style, lines):
    # As JSON, the first piece of this is too large for a worker's slot, and the second fits.
    text = "".join(f"{n} alın kitapları".ljust(120) + "\n" for n in range(lines))
    (tmp_path / "in").write_text(text, "utf-8")
    one, three = (
        trmorph("analyze", "--format", style, "-j", n, "-i", tmp_path / "in") for n in (1, 3)
    )
    assert three.returncode == 0 and one.stdout == three.stdout


def test_conllu_is_read_back():
    first, second = conllu.parse(
        trmorph("tag", "--format", "conllu", "Kitabı\nokudum. a | b = _").out
    )
    assert first.metadata["text"] == "Kitabı okudum."
    assert [(t["lemma"], t["upos"]) for t in first] == [
        ("kitap", "NOUN"),
        ("oku", "VERB"),
        (".", "PUNCT"),
    ]
    assert first[1]["misc"] == {"SpaceAfter": "No", "Parse": "oku[Verb]+[Pos]+DH[Past]+m[A1sg]"}
    assert first[1]["feats"]["Tense"] == "Past"
    assert [set(token["misc"]) for token in second] == [{"Parse"}] * 5


def test_conllu_input_keeps_all_but_the_labels():
    rows = [
        "# note = kept",
        "1\tNew York\t_\t_\tx\t_\t2\tnsubj\t_\tA=b",
        "2-3\tevdeydi\t_\t_\t_\t_\t_\t_\t_\t_",
        "2\tevde\t_\t_\ty\t_\t0\troot\t_\t_",
        "3\tydi\ti\tAUX\tz\t_\t2\tcop\t_\t_",
        "3.1\tvar\t_\t_\t_\t_\t_\t_\t2:x\t_",
    ]
    out = trmorph("tag", stdin="\n".join(rows)).out.rstrip("\n").split("\n")
    assert [out[at] for at in (0, 2, 5)] == [rows[at] for at in (0, 2, 5)]
    assert out[4].startswith("3\tydi\ti\tAUX\tz\tAspect=Perf|Mood=Ind|")
    assert out[1].startswith("1\tNew York\tNew York\t") and "\t2\tnsubj\t_\tA=b|Parse=" in out[1]
    assert out[3].startswith("2\tevde\tev\tNOUN\ty\t")
    assert "<stdin>:3: " in trmorph("tag", stdin="\n".join([*rows[:2], "2\tev"])).err


def test_stem_levels_and_context():
    assert trmorph("stem", "Yapılmadı.").out == "Yapılmadı\tyapıl\n"
    assert trmorph("stem", "--level", "root", "gözlükçüler").out == "gözlükçüler\tgöz\n"
    assert trmorph("stem", "Kitapları masaya koyun.").out.endswith("koyun\tkoy\n")
    assert trmorph("stem", "Çoban bir koyun aldı.").out.split()[5] == "koyun"
    assert trmorph("stem", stdin="Çoban\nbir\nkoyun\naldı\n").out.split()[5] == stem("koyun")
    assert trmorph("stem", "--correct", "kitaplarımızdna").out == "kitaplarımızdna\tkitap\n"
    assert trmorph("stem", "--no-lexicon", "Bu tivitleri sildim").out.split()[3] == "tivit"
