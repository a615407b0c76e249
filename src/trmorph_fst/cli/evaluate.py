"""trmorph evaluate"""

import argparse

from trmorph_fst.cli import common
from trmorph_fst.errors import InputError
from trmorph_fst.morphology import engine_of
from trmorph_fst.tagging.labelled import read_labelled
from trmorph_fst.training.evaluate import Scores, evaluate


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a .conllu or .parses file")
    parser.add_argument(
        "--top",
        type=common.count,
        default=10,
        metavar="N",
        help="errors to list for each measure (default: 10)",
    )
    common.add_encoding(parser)
    common.add_output(parser, "text", "json")
    common.add_morphology(parser)


def _report(scores: Scores, measures: list[str], top: int) -> str:
    words = scores.total["coverage"]
    rows = [
        ["word tokens", f"{words:,}", ""],
        ["parses a word", f"{scores.parses / words:.2f}", ""],
    ]
    rows += [
        [m, f"{scores.percent(m):.2f}%", f"{scores.right[m]:,} of {scores.total[m]:,}"]
        for m in measures
    ]
    text = common.aligned_columns(rows)
    for measure in measures:
        if errors := scores.errors[measure].most_common(top):
            text += f"\n{measure}: commonest misses\n" + "".join(
                f"{count:6}  {error}\n" for error, count in errors
            )
    return text


def run(args: argparse.Namespace) -> None:
    morphology = common.open_morphology(args)
    scores = evaluate(
        read_labelled(args.file, args.encoding),
        engine_of(morphology).analyzer,
        engine_of(morphology).tagger,
    )
    words = scores.total["coverage"]
    if not words:
        raise InputError(f"{args.file}: there are no words to score")
    measures = sorted(scores.total, key=lambda measure: "ambiguous" in measure)
    with common.open_output(args) as write:
        if args.format == "json":
            result = {"word tokens": words, "parses a word": scores.parses / words}
            misses = {m: dict(errors.most_common(args.top)) for m, errors in scores.errors.items()}
            write(
                common.json_line(
                    {**result, **{m: scores.percent(m) for m in measures}, "misses": misses}
                )
            )
        else:
            write(_report(scores, measures, args.top))
