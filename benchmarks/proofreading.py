"""Proofreading in context: python benchmarks/proofreading.py [PART ...] [--errors]

letters   `deasciify` on a treebank's text with its Turkish letters stripped, beside its peers
clitics   de, ki and mi joined or split wrongly, one at a time, and the false alarms
edited    what is flagged in edited text, and what --fix would change
speed     `trmorph spell` against `trmorph analyze`
"""

import argparse
import json
import re
import resource
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from trmorph_fst import Mistake, check, deasciify

DATA = Path(__file__).resolve().parents[2] / "shared" / "data"
ASCII = str.maketrans("çğıöşüÇĞİÖŞÜ", "cgiosuCGIOSU")
CLITIC_KINDS = ("de", "ki", "mi")
# For each slip: the kind, and how the treebank shows a place for it.
JOINED = {"de": "d[ae]", "ki": "ki", "mi": r"m[ıiuü]\w*"}
SPLIT = {"de": (r"[dt][ae]", "Case=Loc"), "ki": (r"ki", "")}
RUNS = 3


class Token(NamedTuple):
    form: str
    start: int
    upos: str
    feats: str


class Sentence(NamedTuple):
    text: str
    tokens: list[Token]


def treebank(path: Path) -> Iterator[Sentence]:
    """The written tokens. One that the treebank splits has the labels of its last part."""
    for block in path.read_text("utf-8").split("\n\n"):
        if not (text := re.search(r"^# text = (.*)", block, re.MULTILINE)):
            continue
        rows = [line.split("\t") for line in block.splitlines() if line[:1].isdigit()]
        by_number = {row[0]: row for row in rows}
        tokens, last, done = [], 0, 0
        for row in rows:
            first, _, end = row[0].partition("-")
            if first.isdigit() and int(first) > last:
                last, start = int(end or first), text[1].index(row[1], done)
                done, labels = start + len(row[1]), by_number[str(last)]
                tokens.append(Token(row[1], start, labels[3], labels[5]))
        yield Sentence(text[1], tokens)


def words_in(text: str) -> int:
    return sum(any(map(str.isalpha, piece)) for piece in text.split())


def show(label: str, text: str, found: Mistake) -> None:
    around = text[max(found.start - 40, 0) : found.end + 40]
    print(label, found.kind, found.text, ", ".join(found.suggestions[:3]), around, sep="\t")


def peers() -> Iterator[tuple[str, Callable[[str], str]]]:
    """The deasciifiers of PyPI that are installed."""

    def akana() -> Callable[[str], str]:
        from akana import deasciify

        return deasciify

    def zemberek() -> Callable[[str], str]:
        from zemberek.normalization.deasciifier.deasciifier import Deasciifier

        return lambda text: Deasciifier(text).convert_to_turkish()

    for load in (akana, zemberek):
        try:
            yield load.__name__, load()
        except ImportError as error:
            print(f"  {load.__name__} is left out: {error}")


def letters(args: argparse.Namespace) -> None:
    sentences = list(treebank(args.treebank))
    stripped = [one.text.translate(ASCII) for one in sentences]
    print(f"{'Words right, %':34}stripped  as it is")
    for name, restore in (("nothing restored", str), ("trmorph", deasciify), *peers()):
        shares = []
        for texts in (stripped, [one.text for one in sentences]):
            right = []
            for (text, tokens), answer in zip(sentences, map(restore, texts), strict=True):
                for form, start, *_ in tokens:
                    if any(map(str.isalpha, form)):
                        ours = answer[start : start + len(form)]
                        right.append(ours == form)
                        if args.errors and restore is deasciify and ours != form:
                            around = text[max(start - 30, 0) : start + 40]
                            print(
                                "letters" if texts is stripped else "harm",
                                form,
                                ours,
                                around,
                                sep="\t",
                            )
            shares.append(100 * sum(right) / len(right))
        print(f"  {name:24}{len(right):6}  {shares[0]:8.2f}  {shares[1]:8.2f}")


def slips(sentence: Sentence) -> Iterator[tuple[str, str, int]]:
    """The name of each slip that a sentence allows, the sentence with it, and where it is."""
    text, tokens = sentence
    for at, (form, start, upos, feats) in enumerate(tokens):
        follows_word = at > 0 and text[start - 1] == " " and text[start - 2].isalpha()
        for kind, pattern in JOINED.items():
            is_clitic = re.fullmatch(pattern, form) and upos in ("CCONJ", "SCONJ", "PART", "AUX")
            if is_clitic and follows_word:
                yield f"{kind} joined", text[: start - 1] + text[start:], start - 1
        for kind, (pattern, feature) in SPLIT.items():
            cut = re.fullmatch(rf"(\w{{2,}})['’]?({pattern})", form)
            if cut and (feature in feats if feature else upos == "ADP"):
                end = start + len(form)
                yield (
                    f"{kind} split",
                    f"{text[:start]}{cut[1]} {cut[2]}{text[end:]}",
                    start + len(cut[1]),
                )


def clitics(args: argparse.Namespace) -> None:
    sentences = list(treebank(args.treebank))
    made, found, mended = Counter[str](), Counter[str](), Counter[str]()
    for sentence in sentences:
        for name, text, at in slips(sentence):
            here = [one for one in check(text) if one.start <= at + 1 and at < one.end]
            texts = (text[: m.start] + s + text[m.end :] for m in here for s in m.suggestions[:1])
            is_mended = sentence.text.replace("’", "'") in (one.replace("’", "'") for one in texts)
            made[name] += 1
            found[name] += bool(here)
            mended[name] += is_mended
            if args.errors and not is_mended:
                around = text[max(at - 40, 0) : at] + "|" + text[at : at + 40]
                print("missed", name, around, *(m.suggestions[:1] for m in here), sep="\t")
    print(f"{'Slips, %':28}made   found  and the first suggestion right")
    for name, count in sorted(made.items()):
        shares = (f"{100 * right[name] / count:7.1f}" for right in (found, mended))
        print(f"  {name:24}{count:6}", *shares)
    alarms = [(text, m) for text, _ in sentences for m in check(text) if m.kind in CLITIC_KINDS]
    words = sum(words_in(text) for text, _ in sentences)
    print(f"  alarms in the treebank's own text: {1000 * len(alarms) / words:.2f} in 1,000 words")
    for text, mistake in alarms if args.errors else ():
        show("alarm", text, mistake)


def edited_texts() -> Iterator[tuple[str, list[str]]]:
    articles = json.loads((DATA / "eval/xquad-tr.json").read_text("utf-8"))["data"]
    yield "XQuAD", [one["context"] for article in articles for one in article["paragraphs"]]
    yield "Wikipedia", (DATA / "text/wikipedia-sentences.txt").read_text("utf-8").splitlines()


def edited(args: argparse.Namespace) -> None:
    print(f"{'In 1,000 words':16} words  flagged  de/ki/mi  hidden  changes by --fix, in all")
    for name, texts in edited_texts():
        found = [(text, one) for text in texts for one in check(text, names=True)]
        kinds = Counter(one.kind for _, one in found)
        hidden, words = kinds["name"] + kinds["foreign"], sum(map(words_in, texts))
        counts = (len(found) - hidden, sum(kinds[kind] for kind in CLITIC_KINDS), hidden)
        rates = "".join(f"{1000 * count / words:9.2f}" for count in counts)
        print(f"  {name:12}{words:8}{rates}{sum(one.sure for _, one in found):6}")
        for text, one in found if args.errors else ():
            show(f"{name} {'changed' if one.sure else 'flagged'}", text, one)


def _seconds(*arguments: object) -> tuple[float, float]:
    """The processor time and the time by the clock of a command, with its start."""
    before, start = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter()
    command = [sys.executable, "-m", "trmorph_fst", *map(str, arguments)]
    done = subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
    # `spell` exits with 1 when it finds mistakes.
    if done.returncode > 1 or "Traceback" in done.stderr:
        raise SystemExit(done.stderr)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return sum(after[:2]) - sum(before[:2]), time.perf_counter() - start


def speed(args: argparse.Namespace) -> None:
    print(f"{'Seconds':16} words  analyze    spell    ratio  by the clock: 1 job, 2 jobs")
    texts = dict(edited_texts())
    texts["IMST"] = [text for text, _ in treebank(DATA / "eval/imst-train.conllu")]
    with tempfile.TemporaryDirectory() as folder:
        for name, lines in texts.items():
            path = Path(folder, "prose.txt")
            path.write_text("\n".join(lines), "utf-8")
            commands = (("analyze", "-i", path), ("spell", path), ("spell", "-j", 2, path))
            runs = [[_seconds(*command) for command in commands] for _ in range(RUNS)]
            analyze, spell, both = map(min, zip(*runs, strict=True))
            figures = (analyze[0], spell[0], spell[0] / analyze[0], spell[1], both[1])
            print(f"  {name:12}{sum(map(words_in, lines)):8}", *(f"{one:8.2f}" for one in figures))


PARTS = {part.__name__: part for part in (letters, clitics, edited, speed)}


def main() -> None:
    parser = argparse.ArgumentParser(description="Measure proofreading in context.")
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(PARTS))
    parser.add_argument("--treebank", type=Path, default=DATA / "eval/imst-dev.conllu")
    parser.add_argument("--errors", action="store_true", help="list what we get wrong or flag")
    args = parser.parse_args()
    if unknown := set(args.parts).difference(PARTS):
        parser.error(f"there is no part {min(unknown)}")
    for name in args.parts or PARTS:
        PARTS[name](args)
        print()


if __name__ == "__main__":
    main()
