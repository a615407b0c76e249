"""trmorph negate"""

import argparse
from collections.abc import Iterator
from itertools import chain

from trmorph_fst.cli import common
from trmorph_fst.morphology import engine_of
from trmorph_fst.negation.sentences import Edit, edited
from trmorph_fst.tagging.sentence import Sentence


def configure(parser: argparse.ArgumentParser) -> None:
    common.add_input(parser, "TEXT")
    common.add_output(parser, "text", "json")
    parser.add_argument(
        "--all", action="store_true", help="turn every verb, not the main predicate alone"
    )
    common.add_morphology(parser)


def _json(sentence: Sentence, edits: list[Edit]) -> str:
    text, offset = sentence.text, sentence[0].start
    changes = [
        {"start": start, "end": end, "old": text[start - offset : end - offset], "new": new}
        for start, end, new in edits
    ]
    return common.json_line(
        {
            "text": text,
            "start": offset,
            "negative": sentence.negative,
            "result": edited(text, edits, offset),
            "changes": changes,
        }
    )


def _unmarked(blocks: Iterator[str]) -> Iterator[str]:
    """A byte-order mark belongs to the input's encoding, and the output has its own."""
    yield next(blocks, "").removeprefix("\ufeff")
    yield from blocks


def run(args: argparse.Namespace) -> None:
    morphology = common.open_morphology(args)
    texts = [
        common.with_progress(_unmarked(file.mended_blocks()), args)
        for file in common.open_inputs(args)
    ]
    with common.open_output(args) as write:
        for gap, split in chain.from_iterable(map(engine_of(morphology).splitter.stream, texts)):
            if args.format == "text":
                write(gap)
            if split:
                sentence = engine_of(morphology).tagger.tag(split)
                edits = engine_of(morphology).text_negator.edits(sentence, args.all)
                if args.format == "json":
                    write(_json(sentence, edits))
                else:
                    write(edited(split.text, edits, split.starts[0]))
