"""The limits of docs/limits.md: at each, and past it."""

import io
import tracemalloc

import pytest
from helpers import ROOT, trmorph

from trmorph_fst import Morphology, TrmorphError, analyze, generate, inflect, tag_tokens, tokenize
from trmorph_fst.analysis import shapes, user_lexicon
from trmorph_fst.base import textfile
from trmorph_fst.cli import main
from trmorph_fst.cli.jobs import MAX_JOBS
from trmorph_fst.inflection import inflector as inflection
from trmorph_fst.spec.entries import MAX_ENTRY_LENGTH
from trmorph_fst.spelling import corrections
from trmorph_fst.storage import table
from trmorph_fst.tagging.splitter import MAX_SENTENCE_TOKENS

READERS = [
    ["analyze"],
    ["analyze", "--guess", "--tolerant"],
    ["tag", "--format", "conllu"],
    ["stem", "--correct"],
    ["negate", "--all"],
    ["spell"],
    ["deasciify"],
    ["export", "stemmer-override"],
]
# Each reader prints one of these for the last word of a batch.
LAST, ANSWERS = "Çocuklar kitapı okudu.", ("oku", "kitabı")


@pytest.mark.parametrize(
    ("limit", "value"),
    [
        ("a word", table.MAX_WORD_LENGTH),
        ("a figure, an address or other shape", shapes.MAX_SHAPE_LENGTH),
        ("parses of a word", table.MAX_PATHS),
        ("steps to correct a word", corrections.MAX_STEPS),
        ("a lemma to inflect", MAX_ENTRY_LENGTH),
        ("a lemma of several words", inflection.MAX_PHRASE_LENGTH),
        ("a sentence", MAX_SENTENCE_TOKENS),
        ("a line", textfile.MAX_LINE_LENGTH),
        ("a lexicon entry", MAX_ENTRY_LENGTH),
        ("your own lexicon", user_lexicon.MAX_USER_ENTRIES),
        ("`--jobs`", MAX_JOBS),
    ],
)
def test_the_page_states_the_limit(limit, value):
    assert f"| {limit} | {value:,} " in (ROOT / "docs/limits.md").read_text("utf-8")


def test_word_length():
    word = "evde" + "kinde" * 18 + "kinden"
    assert len(word) == table.MAX_WORD_LENGTH and analyze(word)
    assert analyze(word + "se") == analyze(word * 10, guess=True, tolerant=True) == []


def test_shape_length():
    assert analyze("1" * shapes.MAX_SHAPE_LENGTH)
    assert analyze("1" * (shapes.MAX_SHAPE_LENGTH + 1)) == []


def test_parse_length():
    words = ["evde" + "kinde" * times for times in (1, 2)]
    short, longer = (str(analyze(word)[0]) for word in words)
    assert longer.startswith(short) and generate(longer) == [words[1]]
    assert generate(short + longer.removeprefix(short) * 250) == []


def test_sentence_length():
    text = "ev " * (10 * MAX_SENTENCE_TOKENS + 1)
    assert list(map(len, tokenize(text))) == [MAX_SENTENCE_TOKENS] * 10 + [1]
    assert len(tag_tokens(text.split())) == 10 * MAX_SENTENCE_TOKENS + 1


def test_line_length():
    line = b"a" * textfile.MAX_LINE_LENGTH
    assert len(list(textfile.TextFile(io.BytesIO(line + b"\n" + line)).lines())) == 2
    with pytest.raises(TrmorphError, match=":1: the line is longer"):
        list(textfile.TextFile(io.BytesIO(line + b"a")).lines())


def test_lemma_length():
    assert inflect("ba" * (MAX_ENTRY_LENGTH // 2), "N;PL")
    assert inflect("ev " * 332 + "masa", "N;PL")
    for lemma in ("a" * (MAX_ENTRY_LENGTH + 1), "ev " * 333 + "masa"):
        with pytest.raises(TrmorphError, match="at most"):
            inflect(lemma, "N;PL")


def test_a_refused_lemma_does_not_end_the_batch():
    result = trmorph("inflect", stdin=f"{'a' * 600}\tN;PL\nev\tN;PL\n")
    assert result.returncode == 0 and result.out.endswith("\t+?\tN;PL\nev\tevler\tN;PL\n")
    assert result.err.startswith("trmorph: <stdin>:1: a lemma has at most")


def test_user_lexicon_size(tmp_path, monkeypatch):
    monkeypatch.setattr(user_lexicon, "MAX_USER_ENTRIES", 2)
    path = tmp_path / "words.tsv"
    path.write_text("zuplak\nzoplak\n")
    assert Morphology(path).analyze("zoplağa")
    path.write_text("zuplak\nzoplak\nzaplak\n")
    with pytest.raises(TrmorphError, match=":3: a lexicon has at most 2 entries"):
        Morphology(path)


def test_lexicon_size(sources, monkeypatch):
    from trmorph_fst.compiler import grammar

    page = (ROOT / "docs/limits.md").read_text("utf-8")
    assert f"| {grammar.MAX_LEXICON_ENTRIES:,} entries" in page
    (sources / "grammar/phrases.tsv").unlink()
    read = grammar.Grammar(sources / "grammar").read_lexicon
    monkeypatch.setattr(grammar, "MAX_LEXICON_ENTRIES", 3)
    assert len(read(sources / "lexicon")) == 3
    monkeypatch.setattr(grammar, "MAX_LEXICON_ENTRIES", 2)
    with pytest.raises(TrmorphError, match="more than 2 entries"):
        read(sources / "lexicon")


def test_jobs():
    assert trmorph("analyze", "-j", MAX_JOBS, "ev").returncode == 0
    result = trmorph("analyze", "-j", MAX_JOBS + 1, "ev")
    assert result.returncode == 2 and f"at most {MAX_JOBS} jobs" in result.err


def _reaches_the_end(result):
    return "Traceback" not in result.err and any(word in result.out for word in ANSWERS)


@pytest.mark.parametrize("command", READERS, ids=" ".join)
def test_odd_text_does_not_end_a_batch(command):
    units = ["a", ".", '"', "1", "\u0301", "\n", "a-", "A.", "a'", "\u200d"]
    text = "\n\n".join([*(unit * 3000 for unit in units), LAST])
    assert _reaches_the_end(trmorph(*command, stdin=text))


def test_too_many_parses_do_not_end_a_batch(sources):
    # The shipped grammar has no cycle that doubles the parses, so add one.
    with (sources / "grammar/suffixes/nouns.tsv").open("a") as suffixes:
        suffixes.write("Located\t-ki[Pron+Rel]\tRelative.noun\n")
    with (sources / "lexicon/words.tsv").open("a") as lexicon:
        lexicon.write("oku\tVerb\n")
    assert trmorph("build", cwd=sources).returncode == 0
    morphology, word = Morphology(grammar=sources / "build"), "evde" + "kinde" * 18
    assert len(morphology.analyze(word[:19])) == 8
    with pytest.raises(TrmorphError, match="limit is 1,000 parses"):
        morphology.analyze(word)
    with pytest.warns(UserWarning, match="too ambiguous"):
        assert list(map(bool, morphology.analyze_many(["ev", word, "eve"]))) == [True, False, True]
    assert morphology.lemma(word) == morphology.tag(word)[0][0].lemma == word
    assert morphology.search_terms(f"Ev'{word[2:]} oku")[-1] == "oku"

    result = trmorph("analyze", "--grammar", sources / "build", word, "eve")
    assert result.returncode == 0 and "too ambiguous" in result.err
    assert "\t+?\n\neve\tev[" in result.out
    text = "\n\n".join([word, word.title(), f"{word}x", f"ev-{word}", f"{word.title()}'e", LAST])
    for command in READERS:
        result = trmorph(*command, "--grammar", sources / "build", stdin=text)
        assert _reaches_the_end(result), (command, result.err)


def test_one_long_line_takes_no_more_memory_than_short_ones(tmp_path):
    def peak(gap):
        sentence = "Vazgeçmeyeceklerini söylüyorlardı."
        (tmp_path / "in").write_text((sentence + gap) * 10_000, "utf-8")
        tracemalloc.start()
        try:
            assert main(["tag", "-i", str(tmp_path / "in"), "-o", str(tmp_path / "out")]) == 0
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    main(["tag", "ev", "-o", str(tmp_path / "out")])
    assert peak(" ") < 1.2 * peak("\n")
