"""trmorph build"""

import argparse
import shutil
from importlib.util import find_spec
from pathlib import Path

from trmorph_fst.base.sources import checkout, shipped_sources
from trmorph_fst.cli import common
from trmorph_fst.errors import InputError, MissingExtraError
from trmorph_fst.storage.table import ARCHIVE_FILE, TABLE_FILE

_FOLDERS = ("grammar", "lexicon")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "source",
        nargs="?",
        type=Path,
        metavar="DIR",
        help="the folder that holds grammar/ and lexicon/ "
        "(default: this one if it has them, else the package's own)",
    )
    parser.add_argument("-o", "--output", type=Path, metavar="DIR", help="(default: build)")
    action = parser.add_mutually_exclusive_group()
    action.add_argument("--check", action="store_true", help="validate the files; write nothing")
    action.add_argument(
        "--copy",
        action="store_true",
        help="copy the package's grammar/ and lexicon/ into DIR, to edit",
    )


def _copy(target: Path) -> None:
    for folder in _FOLDERS:
        if (target / folder).exists():
            raise InputError(f"{target / folder}: this exists already")
    for folder in _FOLDERS:
        shutil.copytree(shipped_sources() / folder, target / folder)
    print(f"copied grammar/ and lexicon/ to {target}")


def run(args: argparse.Namespace) -> None:
    if args.copy:
        return _copy(args.source or Path())
    if find_spec("pynini") is None:
        raise MissingExtraError.needed("building", "build")
    from trmorph_fst.compiler import build
    from trmorph_fst.compiler.grammar import Grammar
    from trmorph_fst.runtime.costs import ArcCosts

    is_here = all(Path(folder).is_dir() for folder in _FOLDERS)
    source = args.source or (Path() if is_here else shipped_sources())
    if not all((source / folder).is_dir() for folder in _FOLDERS):
        raise InputError(f"{source}: this is not a folder that holds grammar/ and lexicon/")
    if args.check:
        entries = Grammar(source / "grammar").read_lexicon(source / "lexicon")
        return print(f"the grammar and {len(entries):,} entries are valid")
    output = args.output or (source if source == checkout() else Path()) / "build"
    with common.steps(build.STEPS) as report:
        build.build(source, output, report, ArcCosts())
    return print(f"wrote {output / ARCHIVE_FILE} and {output / TABLE_FILE}")
