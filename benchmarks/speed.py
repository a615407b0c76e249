"""Speed and memory, as ratios to peers in the same run: python benchmarks/speed.py [DATA_FOLDER]

It needs the `benchmarks` extra. The rows for foma and HFST are left out where those are not
installed. Each time is the best of a few rounds, in which we and the peer take turns.
"""

import logging
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import akana
import simplemma
import Stemmer

import trmorph_fst as trmorph
from trmorph_fst.kernel.parse import COMPILED

Job = Callable[[], object]
TRMORPH = [sys.executable, "-m", "trmorph_fst"]
# A child inherits its parent's peak memory, so a small parent measures it.
_PEAK = (
    "import resource, subprocess, sys; subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL); "
    "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
)


def race(title: str, count: int, jobs: dict[str, Job], rounds: int = 3) -> None:
    """Time the jobs, of which the first is ours."""
    best = dict.fromkeys(jobs, float("inf"))
    for _ in range(rounds):
        for name, job in jobs.items():
            start = time.perf_counter()
            job()
            best[name] = min(best[name], time.perf_counter() - start)
    ours = next(iter(best.values()))
    print(title)
    for name, seconds in best.items():
        pace = f"{count / seconds:12,.0f} words/s" if count else f"{seconds * 1000:12.0f} ms"
        ratio = "" if seconds is ours else f"   ours is {seconds / ours:.2f} times as fast"
        print(f"  {name:28}{pace}{ratio}", flush=True)


def each(function: Callable[[str], object], words: Iterable[str]) -> None:
    for word in words:
        function(word)


def run(*command: object, stdin: Path | None = None) -> None:
    with open(stdin or os.devnull, "rb") as stream:
        subprocess.run(list(map(str, command)), stdin=stream, stdout=subprocess.DEVNULL, check=True)


def peak_megabytes(*command: object) -> float:
    return int(subprocess.check_output([sys.executable, "-c", _PEAK, *map(str, command)])) / 1024


def analysis(words: list[str]) -> None:
    peer = akana.Morphology()

    def ours(words: list[str]) -> None:
        analyze = trmorph.analyze
        for word in words:
            for parse in analyze(word):
                str(parse)

    def theirs() -> None:
        analyze = peer.analyze
        for word in words:
            for parse in analyze(word):
                parse["formatted"]

    race(
        "analyze, and the text of every parse",
        len(words),
        {"trmorph": partial(ours, words), "akana": theirs},
        5,
    )

    import zeyrek

    logging.disable(logging.WARNING)
    sample, slow = words[::20], zeyrek.MorphAnalyzer().analyzer
    jobs = {"trmorph": partial(ours, sample), "zeyrek": partial(each, slow.analyze, sample)}
    race("the same, on every 20th word", len(sample), jobs, 1)


def stemming(words: list[str], text: str) -> None:
    uncached = Stemmer.Stemmer("turkish", 0).stemWord
    race(
        "lemma",
        len(words),
        {
            "trmorph": partial(each, trmorph.lemma, words),
            "PyStemmer": partial(each, uncached, words),
        },
        5,
    )
    race(
        "search terms of running text, from an empty cache",
        len(text.split()),
        {
            "trmorph": lambda: trmorph.SearchAnalyzer()(text),
            "re + PyStemmer": lambda: Stemmer.Stemmer("turkish").stemWords(
                re.findall(r"\w+", text.lower())
            ),
        },
        5,
    )


def threads(words: list[str]) -> None:
    def shared(count: int) -> None:
        with ThreadPoolExecutor(count) as pool:
            list(pool.map(trmorph.lemmas, [words] * 4))

    jobs: dict[str, Job] = {"two threads": partial(shared, 2), "one thread": partial(shared, 1)}
    race("lemmas, in four batches", 4 * len(words), jobs, 5)


def tagging(text: str) -> None:
    lines = text.splitlines()
    peer = akana.Disambiguator()
    race(
        "tag raw text, a line at a time, from an empty cache",
        len(text.split()),
        {
            "trmorph": lambda: each(trmorph.Morphology().tag, lines),
            "akana": lambda: each(
                lambda line: peer.disambiguate(akana.tokenize_words(line)), lines
            ),
            "simplemma": lambda: each(lambda line: simplemma.text_lemmatizer(line, "tr"), lines),
        },
    )


def start_up() -> None:
    commands = {
        "trmorph": [*TRMORPH, "analyze", "ev"],
        "akana": [sys.executable, "-c", "import akana; akana.Morphology().analyze('ev')"],
    }
    race(
        "one word, as a whole process",
        0,
        {name: partial(run, *c) for name, c in commands.items()},
        10,
    )
    for name, command in commands.items():
        print(f"  {name:28}{peak_megabytes(*command):12.0f} MB")


def other_engines(words: list[str], folder: Path) -> None:
    file, att = folder / "words.txt", folder / "trmorph.att"
    file.write_text("\n".join(words * 5) + "\n", "utf-8")
    run(*TRMORPH, "export", "att", "-o", att)
    jobs: dict[str, Job] = {"trmorph": partial(run, *TRMORPH, "analyze", stdin=file)}
    if shutil.which("foma"):
        run("foma", "-q", "-e", f"read att {att}", "-e", f"save stack {folder}/foma", "-s")
        jobs["flookup"] = partial(run, "flookup", folder / "foma", stdin=file)
    if shutil.which("hfst-txt2fst"):
        run("hfst-txt2fst", "-i", att, "-o", folder / "generator")
        run("hfst-invert", "-i", folder / "generator", "-o", folder / "analyzer")
        run("hfst-fst2fst", "-O", "-i", folder / "analyzer", "-o", folder / "hfst")
        jobs["hfst-optimized-lookup"] = partial(
            run, "hfst-optimized-lookup", folder / "hfst", stdin=file
        )
    race("trmorph analyze on a file, and our transducer in other engines", 5 * len(words), jobs)


def large_files(text: str, folder: Path) -> None:
    small, large = folder / "small.txt", folder / "large.txt"
    small.write_text(text, "utf-8")
    large.write_text(text * 10, "utf-8")
    jobs = {f"--jobs {n}": partial(run, *TRMORPH, "analyze", "-j", n, "-i", large) for n in (2, 1)}
    race("trmorph analyze on running text", 10 * len(text.split()), jobs)
    print("trmorph tag, peak memory")
    for name, file in (("the text", small), ("ten times the text", large)):
        print(f"  {name:28}{peak_megabytes(*TRMORPH, 'tag', '-i', file):12.0f} MB", flush=True)


def main(data: Path) -> None:
    listed = (data / "text/vocabulary.txt").read_text("utf-8").split()
    words = [word for word in listed if re.fullmatch("[a-zçğıöşüâîû]+", word)]
    text = (data / "text/wikipedia-sentences.txt").read_text("utf-8")
    print(f"{'compiled' if COMPILED else 'interpreted'} kernel, {len(words):,} words")
    stemming(words, text)
    threads(words)
    tagging(text)
    analysis(words)
    start_up()
    with tempfile.TemporaryDirectory() as folder:
        other_engines(words, Path(folder))
        large_files(text, Path(folder))


if __name__ == "__main__":
    main(Path(sys.argv[1] if len(sys.argv) > 1 else "../shared/data"))
