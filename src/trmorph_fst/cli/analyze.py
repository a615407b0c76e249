"""trmorph analyze"""

import argparse
import re
from collections.abc import Callable, Iterable, Iterator

from trmorph_fst.cli import common, jobs
from trmorph_fst.cli.explain import explanation
from trmorph_fst.cli.interlinear import segmented
from trmorph_fst.errors import LimitError
from trmorph_fst.kernel.parse import Parse
from trmorph_fst.morphology import Morphology, engine_of
from trmorph_fst.tagging.records import word_record

_SPACE = re.compile(r"\s")
_PIECE_CHARACTERS = 1 << 17


def configure(parser: argparse.ArgumentParser) -> None:
    common.add_input(parser, "WORD")
    common.add_output(parser, "text", "json", "oflazer", "gloss")
    parser.add_argument("--guess", action="store_true", help="guess the root of an unknown word")
    parser.add_argument(
        "--tolerant",
        action="store_true",
        help="also accept missing Turkish letters, missing apostrophes and speech forms",
    )
    parser.add_argument("--explain", action="store_true", help="show each piece and what it means")
    jobs.add_option(parser)
    common.add_morphology(parser)


def _lines(word: str, parses: list[Parse], show: Callable[[Parse], str]) -> str:
    rows = [show(parse) for parse in parses] or ["+?"]
    return "".join(f"{word}\t{row}\n" for row in rows) + "\n"


class _Printer:
    def __init__(self, morphology: Morphology, style: str, guess: bool, tolerant: bool) -> None:
        self.morphology, self.style, self.guess, self.tolerant = morphology, style, guess, tolerant

    def __call__(self, block: str) -> bytes:
        words = block.split()
        if self.style == "text" and not (self.guess or self.tolerant):
            return engine_of(self.morphology).analyzer.lookup.lines(words, common.warn)
        return "".join(map(self._word, words)).encode()

    def _word(self, word: str) -> str:
        try:
            parses = self.morphology.analyze(word, guess=self.guess, tolerant=self.tolerant)
        except LimitError as error:
            common.warn(error)
            parses = []
        if self.style == "json":
            return common.json_line(word_record(word, parses))
        if self.style == "explain":
            return "".join(explanation(word, p) for p in parses) or f"{word}: no parse\n\n"
        if self.style == "gloss":
            return _lines(word, parses, lambda parse: f"{segmented(parse)}\t{parse.gloss}")
        return _lines(word, parses, str if self.style == "text" else lambda parse: parse.oflazer)


def _pieces(blocks: Iterable[str]) -> Iterator[str]:
    """Cut a very long line between words, so that its output is not held all at once."""
    for block in blocks:
        start = 0
        while gap := _SPACE.search(block, start + _PIECE_CHARACTERS):
            yield block[start : gap.end()]
            start = gap.end()
        yield block[start:]


def run(args: argparse.Namespace) -> None:
    if args.explain and args.format != "text":
        args.usage_error("--explain has a format of its own")
    style = "explain" if args.explain else args.format
    printer = _Printer(common.open_morphology(args), style, args.guess, args.tolerant)
    blocks = common.input_blocks(args)
    with common.open_output(args) as write:
        for data in jobs.ordered_map(printer, _pieces(blocks), args.jobs):
            write(data)
