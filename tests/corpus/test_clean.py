import json
import random
from collections import Counter
from xml.etree import ElementTree

import pytest
from corpus.samples import ENGLISH, SENTENCES, TURKISH, contents, parts, prose, write_texts
from hypothesis import given
from hypothesis import strategies as st

import trmorph_fst
from trmorph_fst.cli import corpus as command
from trmorph_fst.cli import main
from trmorph_fst.corpus.clean import duplicates
from trmorph_fst.corpus.clean.language import turkish_percent
from trmorph_fst.corpus.read import xces
from trmorph_fst.corpus.read.trimming import tidy_lines
from trmorph_fst.corpus.run import runs
from trmorph_fst.corpus.run.parser import Parser
from trmorph_fst.errors import InputError
from trmorph_fst.morphology import default

AWKWARD = f'{TURKISH} <b>&]]> "böyle" \x00\x0e\ud800\ufffe yazdılar.'
TEXTS = {
    "good": f"  \x1b[32m{prose(0)}\t\n\n{ENGLISH}\n{TURKISH}\ufffd",
    "english": ENGLISH,
    "empty": " \n",
    "short": prose(1)[:300],
    "misspelt": prose(2).replace("lar", "lır").replace("ler", "lür").replace("nda", "ndı"),
    "copy": prose(0),
    "overlap": f"{SENTENCES[0]}\n{prose(3)}\n{SENTENCES[60]}",
    "awkward<&\x01": f"{prose(4)}\n{AWKWARD}",
}


@pytest.fixture
def source(tmp_path):
    path = write_texts(tmp_path / "in.jsonl", TEXTS)
    path.write_text(path.read_text() + "not json\n")
    return path


@pytest.fixture
def clean(run_job):
    def clean(source, *options):
        out = source.parent / "out"
        return out, run_job("clean", source, "-o", out, "--shard-size", 2000, *options)

    return clean


def test_every_document_is_accounted_for(clean, source):
    out, result = clean(source, "--tag")
    assert result.returncode == 0
    assert result.err == f"trmorph: {source.as_posix()}:9: this line is not JSON; skipped\n"
    ledger = parts(out / "ledger")
    assert [row["outcome"] for row in ledger] == [
        *("kept", "not-turkish", "empty", "too-short", "unparsed", "duplicate", "kept", "kept"),
        "unreadable",
    ]
    summary = json.loads((out / "summary.json").read_bytes())
    assert (summary["read"], summary["documents"]) == (9, Counter(r["outcome"] for r in ledger))
    assert summary["lines_dropped"] == {"duplicate": 22, "not-turkish": 2, "unreadable": 1}
    good, overlap, _ = kept = parts(out / "corpus")
    assert (good["url"], good["text"], overlap["text"]) == ("urn:good", prose(0), prose(3))
    for row in kept:
        tokens = [token for sentence in row["sentences"] for token in sentence]
        assert "".join(t["text"] for t in tokens) == "".join(row["text"].split())
        assert all(row["text"][t["start"] : t["end"]] == t["text"] for t in tokens)
    expected = [str(token.parse) for token in trmorph_fst.tag(SENTENCES[1])[0]]
    assert [token["parse"] for token in good["sentences"][1]] == expected

    before = contents(out)
    assert clean(source, "--tag")[1].out == result.out
    refused = clean(source)[1]
    assert refused.returncode == 1 and "--overwrite" in refused.err
    assert contents(out) == before


def test_each_threshold_is_an_option(clean, source):
    loose = ("--min-turkish", 0, "--max-copies", 2, "--min-length", 10, "--max-unparsed", 100)
    out, _ = clean(source, *loose, "--min-line-length", len(ENGLISH))
    texts = [row["text"] for row in parts(out / "corpus")]
    lines = Counter(line for text in TEXTS.values() for line in tidy_lines(text, True))
    del lines[TURKISH + "\ufffd"]
    expected = {line: min(n, 2) for line, n in lines.items() if len(line) >= len(ENGLISH)}
    assert Counter("\n".join(texts).split("\n")) == expected
    assert len(expected) < len(lines) and max(lines.values()) > 2


def test_xces(clean, source):
    out, _ = clean(source, "--format", "xces", "--tag", "--max-copies", 0)
    files = sorted((out / "corpus").iterdir())
    first = ElementTree.parse(files[0]).find("{*}cesDoc")
    assert first.findtext(".//{*}eAddress") == "urn:good"
    tokens = first.find(".//{*}p/{*}s").findall("{*}tok")
    assert [(t.findtext("{*}orth"), t.findtext("{*}lex/{*}msd")) for t in tokens] == [
        (token.text, str(token.parse)) for token in trmorph_fst.tag(SENTENCES[0])[0]
    ]
    read_back = {url: text for path in files for url, text in xces.read(path)}
    assert read_back["urn:copy"] == prose(0)
    assert read_back["urn:awkward<&\ufffd"].endswith('<b>&]]> "böyle" yazdılar.')


@given(st.text(st.characters() | st.sampled_from("<>&]'\"\x00\x0b\x85\ud800\uffff\U0010ffff a.")))
def test_any_text_passes_the_detector_and_is_well_formed_xml(text):
    lines = tidy_lines(text, True)
    assert all(0 <= turkish_percent(line) <= 100 for line in lines)
    for tag in (False, True):
        pieces = xces.document("d", text, "\n".join(lines), default(), tag)
        ElementTree.fromstring("".join([xces.HEAD, *pieces, xces.TAIL]).encode())


def test_only_words_count_as_unparsed():
    assert Parser(default()).unparsed_percent("Evler, 12 qzxq (güzel)\nmi?") == 25


@pytest.mark.parametrize("copies", [1, 3])
def test_duplicates_match_a_plain_count(tmp_path, copies):
    choose = random.Random(1)
    shards = [[str(choose.randrange(200)) for _ in range(size)] for size in (300, 0, 2, 500)]
    (verdicts := tmp_path / "verdicts").mkdir()
    for number, lines in enumerate(shards):
        duplicates.send_hashes(tmp_path, number, lines, 5, copies)
    for bucket in range(5):
        duplicates.judge_bucket(tmp_path, verdicts, bucket, len(shards), copies)
    seen = Counter()
    for number, lines in enumerate(shards):
        expected = set()
        for index, line in enumerate(lines):
            seen[line] += 1
            expected |= {index} if seen[line] > copies else set()
        assert duplicates.surplus_lines(tmp_path, verdicts, number, 5) == expected


def test_input_with_nothing_readable_fails_and_leaves_the_folder_free(clean, tmp_path):
    (tmp_path / "in.jsonl").write_text("\n{oops\n")
    out, result = clean(tmp_path / "in.jsonl")
    assert (result.returncode, result.err.count("\n")) == (1, 1)
    assert "in.jsonl:2: this line is not JSON" in result.err
    assert [path.name for path in out.iterdir()] == [".lock"]


def test_a_missing_input_or_library_gets_one_line(tmp_path, capsys, monkeypatch):
    arguments = ["corpus", "clean", str(tmp_path / "nothing"), "-o", str(tmp_path / "out")]
    assert main(arguments) == 1
    assert capsys.readouterr().err.endswith("nothing: no such file or folder\n")
    monkeypatch.setattr(command, "find_spec", lambda name: None)
    assert main(arguments) == 1
    assert "trmorph-fst[corpus]" in capsys.readouterr().err


def test_a_run_replaces_only_what_it_wrote(tmp_path):
    def run(product, recipe, overwrite):
        def job(work):
            runs.write_json(tmp_path / product, recipe)

        return runs.run_once(tmp_path, (product,), recipe, overwrite, job)

    (tmp_path / "mine.json").write_text("0")
    with pytest.raises(InputError, match="exists already"):
        run("mine.json", 1, True)
    assert (run("a.json", 1, False), run("a.json", 2, True)) == (1, 2)
    with pytest.raises(InputError, match="another command"):
        run("mine.json", 1, True)
    with runs.locked(tmp_path), pytest.raises(InputError, match="another run"):
        run("a.json", 2, False)
    assert (tmp_path / "mine.json").read_text() == "0"
