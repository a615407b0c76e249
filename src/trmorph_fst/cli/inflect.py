"""trmorph inflect"""

import argparse
import re
from collections.abc import Iterator

from trmorph_fst.cli import common
from trmorph_fst.errors import InputError, LimitError
from trmorph_fst.inflection.paradigms import Cell
from trmorph_fst.inflection.records import cell_record
from trmorph_fst.morphology import Morphology, engine_of
from trmorph_fst.spec.rows import split_cells

# What a space, a comma or a semicolon in place of the tab leaves in the lemma.
_TAGS_IN_LEMMA = re.compile(r"[;=]|,[A-Z\"]")
_SHOWN = 40


def configure(parser: argparse.ArgumentParser) -> None:
    common.add_input(parser, "LEMMA [TAGS]")
    common.add_output(parser, "text", "json")
    common.add_morphology(parser)
    parser.epilog = (
        "TAGS are UniMorph tags ('N;LOC;PL') or UD features ('Case=Loc|Number=Plur'); without "
        "them, every form is printed. A file has a lemma a line, then a tab and its tags."
    )


def _request(line: str, is_typed: bool) -> tuple[str, list[str]]:
    lemma, *cells = split_cells(line) or [""]
    if _TAGS_IN_LEMMA.search(lemma):
        between = "give its tags as another argument" if is_typed else "put a tab before its tags"
        raise InputError(f"{lemma[:_SHOWN]!r} is not a lemma; {between}")
    # A UniMorph file has the form between the lemma and the tags.
    return lemma, cells if is_typed else cells[-1:]


def _answers(morphology: Morphology, args: argparse.Namespace) -> Iterator[list[Cell]]:
    for name, number, line in common.numbered_lines(args, "\t"):
        if not args.text and (not line.strip() or line.startswith("#")):
            continue
        try:
            lemma, tags = _request(line, bool(args.text))
            yield engine_of(morphology).paradigms.cells(lemma, tags)
        except (InputError, LimitError) as error:
            if args.text:
                raise
            if isinstance(error, InputError):
                raise InputError.at(name, number, str(error)) from None
            common.warn(f"{name}:{number}: {error}")
            yield [Cell(lemma, "".join(tags), [])]


def _rows(cell: Cell) -> str:
    return "".join(f"{cell.lemma}\t{form}\t{cell.tags}\n" for form in cell.forms or ["+?"])


def _json(cell: Cell) -> str:
    return common.json_line(cell_record(cell))


def run(args: argparse.Namespace) -> None:
    morphology = common.open_morphology(args)
    show = _json if args.format == "json" else _rows
    with common.open_output(args) as write:
        for cells in _answers(morphology, args):
            write("".join(map(show, cells)))
