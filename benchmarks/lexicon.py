"""How much text the grammar covers: python benchmarks/lexicon.py [DATA_FOLDER] [--sample]

With --sample, it prints every parse of a random sample of running words instead, to be judged.
"""

import argparse
import gzip
import random
import re
from collections import Counter
from collections.abc import Iterable
from pathlib import Path

from trmorph_fst import analyze, generate, tokenize
from trmorph_fst.base.letters import fold
from trmorph_fst.tagging.labelled import read_labelled

DATA = Path(__file__).resolve().parents[2] / "shared" / "data"
SEED = 2
SAMPLE = 200
# Every tenth line of the Wikipedia text is kept out of the lexicon's sources and of training.
_HELD_OUT = slice(9, None, 10)
_SMALL_WORD = re.compile("[a-zçğıöşüâîû]+")


def report(name: str, results: Iterable[bool]) -> None:
    counts = Counter(results)
    print(f"{name:64}{100 * counts[True] / counts.total():6.2f}%  of {counts.total():,}")


def held_out_words(data: Path) -> list[str]:
    """The small-letter word tokens of the held-out lines."""
    with gzip.open(data / "text" / "wikipedia-school.txt.gz", "rt", encoding="utf-8") as stream:
        lines = stream.read().split("\n")[_HELD_OUT]
    spans = (span for line in lines for sentence in tokenize(line) for span in sentence)
    return [span.text for span in spans if _SMALL_WORD.fullmatch(span.text)]


def treebank(path: Path) -> None:
    tokens = [token for sentence in read_labelled(path) for token in sentence if token.is_word]
    small = [token for token in tokens if _SMALL_WORD.fullmatch(token.form)]
    for name, chosen in (("word tokens", tokens), ("small-letter tokens", small)):
        report(f"{path.stem}, {name}: coverage", (bool(analyze(t.form)) for t in chosen))
        report(
            f"{path.stem}, {name}: lemma recall",
            (fold(t.lemma) in {fold(p.lemma) for p in analyze(t.form)} for t in chosen),
        )
    parsed = [parses for word in sorted({t.form for t in small}) if (parses := analyze(word))]
    report(
        "the likeliest parse's string generates its word first",
        (_is_first(parses[0].word, generate(str(parses[0]))) for parses in parsed),
    )
    report(
        "a Parse generates its word first",
        (_is_first(parse.word, generate(parse)) for parses in parsed for parse in parses),
    )


def _is_first(word: str, forms: list[str]) -> bool:
    return [fold(form) for form in forms[:1]] == [fold(word)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", nargs="?", type=Path, default=DATA)
    parser.add_argument("--sample", action="store_true")
    args = parser.parse_args()
    words = held_out_words(args.data)
    if args.sample:
        for word in random.Random(SEED).sample(words, SAMPLE):
            print(word, *analyze(word), sep="\t")
        return
    treebank(args.data / "eval" / "imst-dev.conllu")
    report("held-out Wikipedia, small-letter tokens: coverage", (bool(analyze(w)) for w in words))


if __name__ == "__main__":
    main()
