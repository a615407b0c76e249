"""trmorph paradigm"""

import argparse
from collections.abc import Iterator

from trmorph_fst.cli import common
from trmorph_fst.errors import LimitError
from trmorph_fst.inflection.layout import FormTable, Layout
from trmorph_fst.inflection.paradigms import Paradigm
from trmorph_fst.inflection.records import paradigms_record
from trmorph_fst.morphology import engine_of
from trmorph_fst.spec.headings import ENGLISH, LANGUAGES


def configure(parser: argparse.ArgumentParser) -> None:
    common.add_input(parser, "WORD")
    common.add_output(parser, "text", "json")
    parser.add_argument(
        "--language",
        choices=LANGUAGES,
        default=ENGLISH,
        help="for the names of tenses and cases (default: %(default)s)",
    )
    common.add_morphology(parser)
    parser.epilog = (
        "A word may be inflected; its lemma is found. Each argument, or each line of a file, is "
        "one word or one phrase ('yardım etmek')."
    )


def _grid(table: FormTable) -> str:
    rows = [["", *table.columns]]
    for name, cells in table.rows:
        # Several forms of one cell stand under each other.
        for line in range(max(map(len, cells))):
            forms = (own[line] if line < len(own) else "" for own in cells)
            rows.append(["" if line else name, *forms])
    return f"{table.title}\n{common.aligned_columns(rows, '  ')}\n"


def _text(word: str, paradigms: list[Paradigm], layout: Layout, language: str) -> Iterator[str]:
    if not paradigms:
        yield f"{word}: no forms\n\n"
    for paradigm in paradigms:
        title = f"{paradigm.lemma} ({layout.class_name(paradigm, language)})"
        yield f"{title}\n{'=' * len(title)}\n\n"
        yield from map(_grid, layout.tables(paradigm, language))


def run(args: argparse.Namespace) -> None:
    engine = engine_of(common.open_morphology(args))
    layout = Layout(engine.analyzer)
    with common.open_output(args) as write:
        for file in common.open_inputs(args, "\n"):
            for word in filter(None, map(str.strip, file.lines())):
                try:
                    paradigms = engine.paradigms.of_word(word)
                except LimitError as error:
                    common.warn(error)
                    paradigms = []
                if args.format == "json":
                    write(common.json_line(paradigms_record(word, paradigms)))
                else:
                    write("".join(_text(word, paradigms, layout, args.language)))
