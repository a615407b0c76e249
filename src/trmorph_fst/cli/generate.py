"""trmorph generate"""

import argparse

from trmorph_fst.cli import common
from trmorph_fst.errors import InputError


def configure(parser: argparse.ArgumentParser) -> None:
    common.add_input(parser, "PARSE")
    common.add_output(parser, "text", "json")
    common.add_morphology(parser)


def run(args: argparse.Namespace) -> None:
    morphology = common.open_morphology(args)
    lines = common.numbered_lines(args)
    with common.open_output(args) as write:
        for name, number, line in lines:
            # A line that `trmorph analyze` printed has the word first.
            for parse in line.rstrip().rpartition("\t")[2].split():
                if parse == "+?":
                    continue
                try:
                    words = morphology.generate(parse)
                except InputError as error:
                    raise InputError.at(name, number, str(error)) from None
                if args.format == "json":
                    write(common.json_line({"parse": parse, "words": words}))
                else:
                    write("".join(f"{parse}\t{word}\n" for word in words or ["+?"]) + "\n")
