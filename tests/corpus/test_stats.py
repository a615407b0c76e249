import json
import re
from collections import Counter

import pytest
from corpus.samples import prose, write_texts

import trmorph_fst
from trmorph_fst.base.letters import lower
from trmorph_fst.corpus.run.parser import stem_and_ending
from trmorph_fst.corpus.stats.report import report

UNKNOWN = "Bu zırtlop, o zırtlop ve 12 zırtloplar: Qwzx geldi. IŞIK ışık"
TEXTS = {number: prose(number, 3) for number in range(30)} | {"unknown": UNKNOWN}
TOKENS = [s.text for text in TEXTS.values() for spans in trmorph_fst.tokenize(text) for s in spans]
WORDS = [token for token in TOKENS if token.isalpha()]


@pytest.fixture(scope="module")
def out(run_job, tmp_path_factory):
    folder = tmp_path_factory.mktemp("stats")
    source = write_texts(folder / "in.jsonl", TEXTS)
    result = run_job("stats", source, "-o", folder / "out", "--shard-size", 2000)
    assert (result.returncode, result.err) == (0, "")
    return folder / "out"


@pytest.fixture
def figures(out):
    return json.loads((out / "stats.json").read_bytes())


def test_totals_and_coverage(figures):
    assert [figures[n] for n in ("documents", "tokens", "words")] == [31, len(TOKENS), len(WORDS)]
    assert figures["unparsed"] == [["zırtlop", 2], ["Qwzx", 1], ["zırtloplar", 1]]
    assert figures["coverage"]["words_percent"] == round(100 - 400 / len(WORDS), 3)
    assert figures["coverage"]["types_percent"] == round(100 - 300 / figures["types"], 3)


@pytest.mark.parametrize("name", ["types", "stems", "endings"])
def test_sharded_counts_match_a_plain_count(figures, name):
    def item(word):
        if name == "types":
            return lower(word)
        parses = trmorph_fst.analyze(word)
        return stem_and_ending(parses[0])[name == "endings"] if parses else None

    items = list(map(item, WORDS))
    counts = Counter(item for item in items if item is not None)
    assert (figures[name], dict(figures["commonest"][name])) == (len(counts), counts)
    sizes = figures["growth"]["words"]
    assert sizes[-1] == len(WORDS)
    assert figures["growth"][name] == [len(set(items[:size]) - {None}) for size in sizes]
    ranked = sorted(counts.values(), reverse=True)
    assert figures["ranks"][name][-1]["rank"] == len(ranked)
    for row in figures["ranks"][name]:
        assert row["frequency"] == ranked[row["rank"] - 1]
        assert row["covered_percent"] == round(100 * sum(ranked[: row["rank"]]) / len(WORDS), 3)


def test_stem_and_ending():
    parse = trmorph_fst.analyze("kitaplarımızda")[0]
    assert stem_and_ending(parse) == ("kitap", "+lAr[A3pl]+HmHz[P1pl]+DA[Loc]")


def test_the_draft_is_a_lexicon_that_covers_the_unparsed_words(out):
    draft = out / "draft-lexicon.tsv"
    assert re.findall(r"(?m)^\w+$", draft.read_text("utf-8")) == ["zırtlop", "Qwzx"]
    morphology = trmorph_fst.Morphology(user_lexicon=draft)
    assert all(map(morphology.analyze, WORDS))


def test_the_report_needs_no_other_file_and_escapes_words(out, figures):
    page = (out / "report.html").read_text("utf-8")
    sources = re.findall(r'(?:src|href)="([^"]*)', page)
    assert len(sources) == 5 and all(source.startswith("data:") for source in sources)
    assert "zırtlop" in page
    page = report(figures | {"unparsed": [["<script>x", 1]]})
    assert "<script" not in page and "&lt;script&gt;x" in page
