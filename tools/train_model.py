"""Train the shipped model.

    python tools/train_model.py [--data FOLDER] [-o MODEL] [more files and options of trmorph train]

This leaves out of the plain text what the measurements hold out, and then runs `trmorph train`.
"""

import argparse
import gzip
import lzma
import random
import sys
import tempfile
from pathlib import Path

from trmorph_fst.cli import main

ROOT = Path(__file__).resolve().parent.parent
FAVOURED = ("everyday", "trmor2006")
WHOLE_TEXTS = ("common-voice", "manuals", "parliament", "translated-news", "treebank-text")
# The test sentences of labels/test/tatoeba.conllu.
HELD_OUT_SEED, HELD_OUT_SENTENCES = 20261222, 300
# The statutes are many and narrow, and the last line in ten of the school texts tests spelling.
STATUTE_STEP, SCHOOL_STEP = 20, 10
# As much weight as the other everyday sentences have.
HOMOGRAPH_COPIES = 2


def plain_text(folder: Path) -> list[str]:
    def lines(name: str) -> list[str]:
        with gzip.open(folder / f"{name}.txt.gz", "rt", encoding="utf-8") as stream:
            return [line.strip() for line in stream]

    tatoeba = list(dict.fromkeys(filter(None, lines("tatoeba"))))
    held_out = set(random.Random(HELD_OUT_SEED).sample(tatoeba, HELD_OUT_SENTENCES))
    school = lines("wikipedia-school")
    del school[SCHOOL_STEP - 1 :: SCHOOL_STEP]
    text = [*tatoeba, *school, *lines("statutes")[::STATUTE_STEP]]
    text += (folder / "wikipedia-sentences.txt").read_text("utf-8").splitlines()
    text += [line for name in WHOLE_TEXTS for line in lines(name)]
    return [line for line in text if line not in held_out]


def homographs() -> str:
    """labels/homographs.txt, as CoNLL-U."""
    lines = (ROOT / "labels" / "homographs.txt").read_text("utf-8").splitlines()
    rows = []
    for line in (line for line in lines if line and not line.startswith("#")):
        for number, word in enumerate(line.split(), 1):
            form, lemma, upos, *_ = *word.split("/"), "_", "_"
            rows.append("\t".join([str(number), form, lemma, upos, *"_" * 6]))
        rows.append("")
    return "\n".join(rows * HOMOGRAPH_COPIES) + "\n"


def run() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--data", type=Path, default=ROOT.parent / "shared" / "data")
    parser.add_argument("-o", "--output", default=ROOT / "src/trmorph_fst/data/turkish.model")
    parser.add_argument(
        "--without",
        metavar="NAME",
        help="to measure what data is worth, leave out `text`, or the files whose names start so",
    )
    args, more = parser.parse_known_args()
    with tempfile.TemporaryDirectory() as folder:
        text = Path(folder, "text.txt")
        text.write_text("\n".join(plain_text(args.data / "text")), "utf-8")
        written = Path(folder, "everyday-homographs.conllu")
        written.write_text(homographs(), "utf-8")
        pairs = Path(folder, "pairs.tsv")
        pairs.write_bytes(lzma.decompress((args.data / "text" / "bigrams.tsv.xz").read_bytes()))
        folders = (args.data / "train", ROOT / "labels" / "train")
        files = [*(file for one in folders for file in sorted(one.iterdir())), written, text]
        files = [
            file for file in files if not (args.without and file.name.startswith(args.without))
        ]
        command = ["train", *files, *more, "--wordfreq"]
        command += ["--pairs", pairs] if text in files else []
        command += [f"--favour={name}" for name in FAVOURED if name != args.without]
        return main([*map(str, command), "-o", str(args.output)])


if __name__ == "__main__":
    sys.exit(run())
