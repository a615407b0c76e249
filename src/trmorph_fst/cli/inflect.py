"""trmorph inflect"""

import argparse
from collections.abc import Iterable, Iterator

from trmorph_fst.cli import common
from trmorph_fst.errors import InputError, LimitError
from trmorph_fst.morphology import Morphology

_Forms = Iterable[tuple[str, list[str]]]


def configure(parser: argparse.ArgumentParser) -> None:
    common.add_input(parser, "LEMMA [TAGS]")
    common.add_output(parser, "text", "json")
    common.add_morphology(parser)
    parser.epilog = (
        "TAGS are UniMorph tags ('N;LOC;PL') or UD features ('Case=Loc|Number=Plur'); without "
        "them, the table of forms is printed. A file has a lemma a line, then a tab and its tags."
    )


def _forms(morphology: Morphology, lemma: str, tags: list[str]) -> _Forms:
    if not tags:
        return list(morphology._inflector.paradigm(lemma))
    return [(one, morphology.inflect(lemma, one)) for one in tags]


def _answers(morphology: Morphology, args: argparse.Namespace) -> Iterator[tuple[str, _Forms]]:
    file = common.open_input(args, "\t")
    for number, line in enumerate(file.lines(), 1):
        if not line.strip() and not args.text:
            continue
        lemma, *cells = (cell.strip() for cell in line.rstrip().split("\t"))
        try:
            # A UniMorph file has the form between the lemma and the tags.
            yield lemma, _forms(morphology, lemma, cells if args.text else cells[-1:])
        except (InputError, LimitError) as error:
            if args.text:
                raise
            if isinstance(error, LimitError):
                common.warn(f"{file.name}:{number}: {error}")
                yield lemma, [(cells[-1] if cells else "", [])]
                continue
            raise InputError.at(file.name, number, str(error)) from None


def run(args: argparse.Namespace) -> None:
    morphology = common.open_morphology(args)
    with common.open_output(args) as write:
        for lemma, answers in _answers(morphology, args):
            if args.format == "json":
                lines = [
                    common.json_line({"lemma": lemma, "tags": tags, "forms": forms})
                    for tags, forms in answers
                ]
            else:
                lines = [
                    f"{lemma}\t{form}\t{tags}\n"
                    for tags, forms in answers
                    for form in forms or ["+?"]
                ]
            write("".join(lines))
