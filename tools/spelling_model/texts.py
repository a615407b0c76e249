"""The edited text that the model learns from.

Nothing here comes from eval/ or from wikipedia-sentences.txt, on which the proofreader is measured.
"""

import gzip
import random
from collections.abc import Iterator
from pathlib import Path

from trmorph_fst.base.letters import clean
from trmorph_fst.tagging.splitter import Splitter

_WHOLE = ("common-voice", "manuals", "parliament", "translated-news", "treebank-text")
_TREEBANKS = ("boun-dev", "framenet-*", "gb-*", "kenet-*", "penn-*", "twt-*")
# The statutes are narrow and repeat themselves, so one line in so many is read.
_STATUTE_STRIDE = 10
# What the project keeps out of all training, for measuring.
_HELD_OUT_SEED, _HELD_OUT_SENTENCES, _HELD_OUT_STRIDE = 20261222, 300, 10


def _lines(data: Path, name: str) -> list[str]:
    with gzip.open(data / "text" / f"{name}.txt.gz", "rt", encoding="utf-8") as stream:
        return [line.strip() for line in stream]


def _all_lines(data: Path) -> Iterator[str]:
    for name in _WHOLE:
        yield from _lines(data, name)
    yield from _lines(data, "statutes")[::_STATUTE_STRIDE]
    for at, line in enumerate(_lines(data, "wikipedia-school"), 1):
        if at % _HELD_OUT_STRIDE:
            yield line
    everyday = list(dict.fromkeys(_lines(data, "tatoeba")))
    held_out = set(random.Random(_HELD_OUT_SEED).sample(everyday, _HELD_OUT_SENTENCES))
    yield from (line for line in everyday if line not in held_out)
    for pattern in _TREEBANKS:
        for path in sorted((data / "train").glob(f"{pattern}.conllu")):
            for line in path.read_text("utf-8").splitlines():
                if line.startswith("# text = "):
                    yield line.removeprefix("# text = ")
    for path in sorted((data / "train").glob("*.parses")):
        for block in path.read_text("utf-8").split("\n\n"):
            yield " ".join(line.split()[0] for line in block.splitlines() if line.strip())


def sentences(data: Path, splitter: Splitter) -> list[list[str]]:
    """The tokens of each sentence. A line that comes again is read once."""
    shared: dict[str, str] = {}
    return [
        [shared.setdefault(word, word) for word in split.words]
        for line in dict.fromkeys(_all_lines(data))
        for split in splitter.split(clean(line))
    ]
