"""How often `negate_text` and `Sentence.negative` are right on real sentences.

python benchmarks/negation_sentences.py [--data ../shared/data] [--unjudged] [--speed]

The sentences stay outside the project. negation_verdicts.tsv holds a verdict for each by its index,
with a checksum of the output that was judged, so an output that has changed counts as unjudged.
"""

import argparse
import gzip
import random
import resource
import subprocess
import sys
import tempfile
import zlib
from collections import Counter
from pathlib import Path

from trmorph_fst import negate_text, tag

ROOT = Path(__file__).resolve().parent.parent
VERDICTS = ROOT / "benchmarks" / "negation_verdicts.tsv"
KINDS = ("right", "rightly-left", "missed", "wrong", "unjudged")
SEED, SIZE = 17, 300
# The Tatoeba lines that are kept for measuring the tagger.
HELD_OUT_SEED, HELD_OUT_SIZE = 20261222, 300
SPEED_TEXTS = ("treebank-text", "wikipedia-school", "translated-news", "tatoeba")
SPEED_CHARACTERS, SPEED_ROUNDS = 1_000_000, 3


def treebank_texts(path: Path) -> list[str]:
    lines = path.read_text("utf-8").splitlines()
    return [line.removeprefix("# text = ") for line in lines if line.startswith("# text = ")]


def text_of(data: Path, name: str) -> str:
    return gzip.decompress((data / "text" / f"{name}.txt.gz").read_bytes()).decode()


def draw(data: Path) -> dict[str, dict[int, str]]:
    """For each source, its sentences by their index."""
    imst = treebank_texts(data / "eval" / "imst-dev.conllu")
    lines = map(str.strip, text_of(data, "tatoeba").split("\n"))
    tatoeba = list(dict.fromkeys(filter(None, lines)))
    seen = set(random.Random(HELD_OUT_SEED).sample(tatoeba, HELD_OUT_SIZE))
    seen.update(treebank_texts(ROOT / "labels" / "train" / "everyday-tatoeba.conllu"))

    def is_fresh(line: str) -> bool:
        # The rules were tuned on the lines with an even checksum. A few lines are names of files.
        return zlib.crc32(line.encode()) % 2 == 1 and line not in seen and "/" not in line

    drawn = {}
    for name, texts in (("imst-dev", imst), ("tatoeba", tatoeba)):
        order = random.Random(SEED).sample(range(len(texts)), len(texts))
        fresh = [at for at in order if texts is imst or is_fresh(texts[at])]
        drawn[name] = {at: texts[at] for at in fresh[:SIZE]}
    return drawn


def checksum(text: str) -> str:
    return f"{zlib.crc32(text.encode()):08x}"


def measure(data: Path, show_unjudged: bool) -> None:
    lines = VERDICTS.read_text("utf-8").splitlines()
    rows = [line.split("\t") for line in lines if not line.startswith("#")]
    verdicts = {(name, int(at), output): verdict for name, at, output, verdict, _ in rows}
    polarities = {(name, int(at)): polarity == "negative" for name, at, _, _, polarity in rows}
    for name, texts in draw(data).items():
        counts: Counter[str] = Counter()
        found: Counter[tuple[bool | None, bool]] = Counter()
        for at, text in texts.items():
            output = negate_text(text)
            verdict = verdicts.get((name, at, checksum(output)), "unjudged")
            counts[verdict] += 1
            found[polarities.get((name, at)), tag(text)[-1].negative] += 1
            if show_unjudged and verdict == "unjudged":
                print(name, at, checksum(output), text, output, sep="\t")
        print(name, *(f"{kind} {counts[kind]} ({counts[kind] / SIZE:.1%})" for kind in KINDS))
        print(
            f"  Sentence.negative: right {(found[True, True] + found[False, False]) / SIZE:.1%};",
            f"{found[True, True]} negatives found, {found[True, False]} missed,",
            f"{found[False, True]} false",
        )


def seconds(command: str, path: Path) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    files = ["-i", str(path), "-o", str(path.with_suffix(".out"))]
    subprocess.run(
        [sys.executable, "-m", "trmorph_fst", command, *files], check=True, capture_output=True
    )
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def time_commands(data: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "text.txt"
        for name in SPEED_TEXTS:
            path.write_text(text_of(data, name)[:SPEED_CHARACTERS], "utf-8")
            rounds = [(seconds("tag", path), seconds("negate", path)) for _ in range(SPEED_ROUNDS)]
            tagging, negating = map(min, zip(*rounds, strict=True))
            print(f"{name}: negate takes {negating / tagging:.2f} times as long as tag")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=ROOT.parent / "shared" / "data")
    parser.add_argument("--unjudged", action="store_true", help="list the outputs with no verdict")
    parser.add_argument("--speed", action="store_true", help="time the command against tag")
    args = parser.parse_args()
    if not (args.data / "text").is_dir():
        parser.error(f"there is no {args.data / 'text'}")
    if args.speed:
        time_commands(args.data)
    else:
        measure(args.data, args.unjudged)


if __name__ == "__main__":
    main()
