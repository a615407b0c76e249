"""trmorph export"""

import argparse
from collections.abc import Iterable
from itertools import islice

from trmorph_fst.cli import common
from trmorph_fst.export import att, dot, overrides
from trmorph_fst.morphology import Morphology, engine_of


def _att(morphology: Morphology, _: argparse.Namespace) -> Iterable[str]:
    return att.att_lines(engine_of(morphology).analyzer.runtime)


def _dot(morphology: Morphology, args: argparse.Namespace) -> Iterable[str]:
    word = common.argument_text(args.word)
    return [dot.dot(word, morphology.analyze(word, guess=args.guess))]


def _overrides(morphology: Morphology, args: argparse.Namespace) -> Iterable[str]:
    blocks = common.input_blocks(args)
    rules = overrides.stemming_rules(blocks, engine_of(morphology).terms)
    return (
        overrides.solr_lines(rules)
        if args.format == "solr"
        else overrides.elasticsearch_lines(rules)
    )


def configure(parser: argparse.ArgumentParser) -> None:
    kinds = parser.add_subparsers(metavar="KIND", required=True)
    transducer = kinds.add_parser("att", help="the transducer as AT&T text, for foma and HFST")
    common.add_output(transducer)
    graph = kinds.add_parser("dot", help="a word's parses as a Graphviz graph")
    graph.add_argument("word", metavar="WORD")
    graph.add_argument("--guess", action="store_true", help="guess the root of an unknown word")
    common.add_output(graph)
    rules = kinds.add_parser("stemmer-override", help="stemming rules for a text's words")
    common.add_input(rules, "TEXT")
    common.add_output(rules, "elasticsearch", "solr")
    for kind, export in ((transducer, _att), (graph, _dot), (rules, _overrides)):
        common.add_morphology(kind)
        kind.set_defaults(export=export)


def run(args: argparse.Namespace) -> None:
    lines = iter(args.export(common.open_morphology(args), args))
    with common.open_output(args) as write:
        while batch := "".join(islice(lines, 1000)):
            write(batch)
