"""Spreading blocks of text over processes."""

import argparse
from collections.abc import Callable, Iterable, Iterator

from trmorph_fst.cli.common import positive


def add_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-j", "--jobs", type=positive, default=1, help="processes to use (default: 1)"
    )


def ordered_map(work: Callable[[str], bytes], blocks: Iterable[str], jobs: int) -> Iterator[bytes]:
    return map(work, blocks)
