"""trmorph negate"""

import argparse
from collections.abc import Iterator

from trmorph_fst.cli import common
from trmorph_fst.morphology import engine_of
from trmorph_fst.negation.edits import edited
from trmorph_fst.negation.records import negation_record


def configure(parser: argparse.ArgumentParser) -> None:
    common.add_input(parser, "TEXT")
    common.add_output(parser, "text", "json")
    parser.add_argument(
        "--all", action="store_true", help="turn every verb, not the main predicate alone"
    )
    parser.add_argument(
        "--lines", action="store_true", help="end a sentence at each line's end, even with no stop"
    )
    common.add_morphology(parser)


def _unmarked(blocks: Iterator[str]) -> Iterator[str]:
    """A byte-order mark belongs to the input's encoding, and the output has its own."""
    yield next(blocks, "").removeprefix("\ufeff")
    yield from blocks


def run(args: argparse.Namespace) -> None:
    negator = engine_of(common.open_morphology(args)).text_negator
    texts = [
        common.with_progress(_unmarked(file.mended_blocks()), args)
        for file in common.open_inputs(args)
    ]
    is_json = args.format == "json"
    with common.open_output(args) as write:
        for text in texts:
            for gap, sentence, turn in negator.stream(text, args.all, args.lines):
                if sentence is None:
                    write("" if is_json else gap)
                elif is_json:
                    write(common.json_line(negation_record(sentence, turn)))
                else:
                    write(gap + edited(sentence.text, turn.edits, sentence[0].start))
