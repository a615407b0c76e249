"""trmorph deasciify"""

import argparse
from collections import deque
from collections.abc import Iterator
from functools import partial

from trmorph_fst.cli import common, jobs
from trmorph_fst.cli.spell import add_markup
from trmorph_fst.morphology import Morphology, engine_of
from trmorph_fst.spelling.markup import markup_of, with_changes
from trmorph_fst.spelling.passages import Passage, passages


def configure(parser: argparse.ArgumentParser) -> None:
    common.add_input(parser, "TEXT")
    common.add_output(parser)
    add_markup(parser)
    jobs.add_option(parser)
    common.add_morphology(parser)


def _restored(morphology: Morphology, prose: str) -> bytes:
    return engine_of(morphology).proofreader.deasciifier.deasciify(prose).encode()


def run(args: argparse.Namespace) -> None:
    work = partial(_restored, common.open_morphology(args))
    given: deque[Passage] = deque()

    def all_prose() -> Iterator[str]:
        for file in common.open_inputs(args):
            blocks = common.with_progress(file.mended_blocks(), args)
            # A byte-order mark belongs to the encoding, and the output has its own.
            unmarked = (one if at else one.removeprefix("\ufeff") for at, one in enumerate(blocks))
            for passage in passages(unmarked, args.markup or markup_of(file.name)):
                given.append(passage)
                yield passage.prose

    with common.open_output(args) as write:
        for result in jobs.ordered_map(work, all_prose(), args.jobs):
            write(with_changes(*given.popleft(), str(result, "utf-8")))
