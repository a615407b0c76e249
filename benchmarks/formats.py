"""CoNLL-U under UD's own tools, text damaged as PDFs and old programs do it, and one long line.

python benchmarks/formats.py [--data DIR]
"""

import argparse
import gzip
import io
import os
import random
import re
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

from udtools import udeval

DATA = Path(__file__).resolve().parents[2] / "shared" / "data"
TRMORPH = [sys.executable, "-m", "trmorph_fst"]
LINE_BYTES = 10_000_000
BROKEN_SHARE = 0.1


def trmorph(*arguments: str, text: str) -> str:
    command = [*TRMORPH, *arguments]
    return subprocess.run(
        command, input=text, capture_output=True, encoding="utf-8", check=True
    ).stdout


def errors_by_level(conllu: str, folder: Path) -> dict[str, int]:
    path = folder / "out.conllu"
    path.write_text(conllu, "utf-8")
    command = [sys.executable, "-m", "udtools.cli", "--lang", "tr", "--max-err", "0", path]
    result = subprocess.run(command, capture_output=True, encoding="utf-8")
    levels = re.findall(r"\[(L\d) (?!WARNING)", result.stdout + result.stderr)
    return dict(sorted(Counter(levels).items()))


def universal_dependencies(gold: str, text: str, folder: Path) -> None:
    print("errors, the treebank itself:", errors_by_level(gold, folder))
    print("errors, retagged:", errors_by_level(trmorph("tag", text=gold), folder))
    for flags in (["--placeholder-heads"], ["--placeholder-heads", "--split-tokens"]):
        ours = trmorph("tag", *flags, text=text)
        scores = udeval.evaluate(
            *(udeval.load_conllu(io.StringIO(t), "", {}) for t in (gold, ours))
        )
        shown = {name: round(100 * scores[name].f1, 1) for name in ("Tokens", "Words")}
        print("from text,", *flags, "errors:", errors_by_level(ours, folder), "F1:", shown)


def broken(text: str, hyphen: str) -> str:
    """A tenth of the long words, cut before a consonant and a vowel."""
    chance = random.Random(1).random

    def cut(word: re.Match[str]) -> str:
        return f"{word[1]}{hyphen}\n{word[2]}" if chance() < BROKEN_SHARE else word[0]

    return re.sub(r"\b([^\W\d]{3,}?)([bcçdgklmnrsştyz][aeıioöuü][^\W\d]+)", cut, text)


def damaged_text(text: str) -> None:
    def lemmas(text: str) -> Counter[str]:
        rows = trmorph("stem", "--level", "lemma", "--count", text=text).splitlines()
        return Counter({lemma: int(n) for lemma, n in (row.split("\t") for row in rows)})

    look_alikes = str.maketrans("şŞğĞ", "șȘǧǦ")
    damages = {
        "ligatures and look-alikes": text.replace("fi", "ﬁ").translate(look_alikes),
        "hyphens at line ends": broken(text, "-"),
        "soft hyphens at line ends": broken(text, "\u00ad"),
        "Windows-1254 read as Latin-1": text.encode("cp1254", "replace").decode("latin-1"),
        "UTF-8 read as Latin-1": text.encode().decode("latin-1"),
    }
    clean = lemmas(text)
    for name, damaged in damages.items():
        kept = (clean & lemmas(damaged)).total()
        print(f"{name}: {100 * kept / clean.total():.2f}% of {clean.total():,} lemmas are the same")


def long_line(text: str, folder: Path) -> None:
    data = text.encode()
    data = (data * (LINE_BYTES // len(data) + 1))[:LINE_BYTES].rpartition(b"\n")[0]
    for name, content in (("in lines", data), ("on one line", data.replace(b"\n", b" "))):
        (folder / "long.txt").write_bytes(content)
        # A child's peak starts at its parent's size, so a small process stands between.
        command = [*TRMORPH, "tag", "-i", str(folder / "long.txt"), "-o", os.devnull]
        script = (
            "import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True);"
            "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
        )
        kilobytes = int(subprocess.check_output([sys.executable, "-c", script, *command]))
        print(f"tag, 10 MB {name}: {kilobytes / 1024:.0f} MB")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=DATA)
    data = parser.parse_args().data
    gold = (data / "eval/imst-dev.conllu").read_text("utf-8")
    text = "\n\n".join(re.findall("^# text = (.*)", gold, re.MULTILINE))
    with tempfile.TemporaryDirectory() as folder:
        universal_dependencies(gold, text, Path(folder))
        damaged_text(text)
        speech = gzip.decompress((data / "text/parliament.txt.gz").read_bytes()).decode()
        long_line(speech, Path(folder))


if __name__ == "__main__":
    main()
