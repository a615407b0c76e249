"""What `trmorph corpus clean` costs on plain text, and what that means for a large corpus.

    python benchmarks/corpus.py SENTENCES

SENTENCES is Turkish text, a sentence a line. Each line of the input made from it joins the first
half of one sentence to the second half of another, so that next to none is dropped as a duplicate
and every step has all of the text to work on.
"""

import argparse
import json
import platform
import random
import re
import shutil
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from statistics import median
from typing import NamedTuple

import psutil

from trmorph_fst.base.textfile import TextFile

LINES_IN_A_FILE = 200
TARGETS = ((423_000_000, (2, 16)), (40_000_000_000, (2, 64, 512)))

LETTER = re.compile(r"[^\W\d_]")


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    worker_bytes: int


def make_text(sentences: list[list[str]], tokens: int, folder: Path) -> int:
    """Write files of at least this many tokens in all, and return how many of them are words."""
    choose = random.Random(tokens).choice
    heads, tails = [], []
    for sentence in sentences:
        middle = len(sentence) // 2
        for halves, half in ((heads, sentence[:middle]), (tails, sentence[middle:])):
            halves.append((" ".join(half), len(half), sum(bool(LETTER.search(t)) for t in half)))
    folder.mkdir()
    made = words = 0
    while made < tokens:
        pairs = [(choose(heads), choose(tails)) for _ in range(LINES_IN_A_FILE)]
        text = "".join(f"{head[0]} {tail[0]}\n" for head, tail in pairs)
        (folder / f"{made:012}.txt").write_text(text, "utf-8")
        made += sum(head[1] + tail[1] for head, tail in pairs)
        words += sum(head[2] + tail[2] for head, tail in pairs)
    return words


def measure(*arguments: object) -> Cost:
    """Run the whole command, start-up included. Children are sampled five times a second."""
    start = time.perf_counter()
    command = [sys.executable, "-m", "trmorph_fst", *map(str, arguments)]
    process = psutil.Popen(command, stdout=subprocess.DEVNULL)
    memory, cpu = 0, {}
    while True:
        with suppress(psutil.Error):
            for one in (process, *process.children(recursive=True)):
                cpu[one.pid] = sum(one.cpu_times()[:2])
                memory = max(memory, one.memory_info().rss * (one is not process))
        with suppress(psutil.TimeoutExpired):
            if process.wait(0.2):
                sys.exit(f"failed: {' '.join(command)}")
            return Cost(time.perf_counter() - start, sum(cpu.values()), memory)


def clean(text: Path, workers: int) -> tuple[Cost, float]:
    """The cost, and the share of the text that was kept."""
    out = text.with_name("out")
    cost = measure("corpus", "clean", text, "-o", out, "--workers", workers)
    kept = json.loads((out / "summary.json").read_bytes())["kept"]["characters"]
    shutil.rmtree(out)
    return cost, kept / sum(len(path.read_text("utf-8")) for path in text.iterdir())


def middle(costs: list[Cost]) -> Cost:
    seconds, cpu_seconds, memory = zip(*costs, strict=True)
    return Cost(median(seconds), median(cpu_seconds), max(memory))


def duration(seconds: float) -> str:
    return f"{seconds / 60:.1f} min" if seconds < 7200 else f"{seconds / 3600:.1f} h"


def print_ratio(name: str, value: float, bound: str, limit: float) -> None:
    is_met = value >= limit if bound == "at least" else value <= limit
    print(f"{name:48}{value:8.2f}  {bound} {limit:g}: {'met' if is_met else 'MISSED'}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("sentences", type=Path)
    parser.add_argument("--tokens", type=int, default=3_000_000, help="in the smaller input")
    parser.add_argument("--repeats", type=int, default=3, help="of each run on the smaller input")
    args = parser.parse_args()
    sentences = [line.split() for line in TextFile(args.sentences).lines() if line.strip()]
    print(f"{platform.machine()}, {psutil.cpu_count()} cores, Python {platform.python_version()}")
    with tempfile.TemporaryDirectory() as scratch:
        small, large, joined = (Path(scratch, name) for name in ("small", "large", "small.txt"))
        make_text(sentences, args.tokens, small)
        words = make_text(sentences, 10 * args.tokens, large)
        size = sum(path.stat().st_size for path in large.iterdir())
        joined.write_bytes(b"".join(path.read_bytes() for path in sorted(small.iterdir())))
        # In turns, so that a change in the machine's load falls on all three alike.
        rounds = [
            (measure("analyze", "-i", joined), clean(small, 1)[0], clean(small, 2)[0])
            for _ in range(args.repeats)
        ]
        analyze, one, two = (middle(list(costs)) for costs in zip(*rounds, strict=True))
        large_one, _ = clean(large, 1)
        large_two, kept = clean(large, 2)

    print(f"\n{'run':20}{'tokens':>12}{'seconds':>9}{'CPU s':>9}{'worker MB':>11}")
    for name, times, cost in (
        ("analyze", 1, analyze),
        ("clean, 1 worker", 1, one),
        ("clean, 2 workers", 1, two),
        ("clean, 1 worker", 10, large_one),
        ("clean, 2 workers", 10, large_two),
    ):
        memory = f"{cost.worker_bytes / 1e6:.0f}" if cost.worker_bytes else "-"
        seconds = f"{cost.seconds:9.1f}{cost.cpu_seconds:9.1f}"
        print(f"{name:20}{times * args.tokens:12,}{seconds}{memory:>11}")
    print(f"{kept:.1%} of the larger input was kept\n")
    print_ratio("clean on one worker / analyze", one.seconds / analyze.seconds, "at most", 10)
    for name, slow, fast in (("smaller", one, two), ("larger", large_one, large_two)):
        ratio = slow.seconds / fast.seconds
        print_ratio(f"speed of two workers / one, {name} input", ratio, "at least", 1.6)
    growth = max(large_one.seconds / one.seconds, large_two.seconds / two.seconds)
    print_ratio("time at ten times the input (worse of 1 and 2)", growth, "at most", 11)
    memory = max(large_one.worker_bytes, large_two.worker_bytes)
    print_ratio("a worker's memory there, GB", memory / 1e9, "at most", 1)

    rate = words / large_two.seconds / 2
    print(
        f"\n{words:,} words / {large_two.seconds:.1f} s / 2 workers = {rate:,.0f} words/s a worker"
    )
    for target, counts in TARGETS:
        times = ", ".join(f"{duration(target / rate / count)} on {count}" for count in counts)
        print(
            f"{target:,} words ({target * size / words / 1e9:,.1f} GB) / {rate:,.0f} = "
            f"{target / rate / 3600:.2f} worker-hours: {times} workers"
        )


if __name__ == "__main__":
    main()
