"""trmorph train"""

import argparse
from pathlib import Path

from trmorph_fst.cli import common
from trmorph_fst.errors import MissingExtraError
from trmorph_fst.training import train


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "files",
        nargs="+",
        type=Path,
        metavar="FILE",
        help=".conllu and .parses files, folders of them, and plain text to learn word forms from",
    )
    parser.add_argument("-o", "--output", required=True, metavar="MODEL", help="the file to write")
    parser.add_argument("--seed", type=int, default=0, help="(default: 0)")
    parser.add_argument(
        "--wordfreq",
        action="store_true",
        help="estimate the frequencies of roots and suffixes anew, from wordfreq and the files "
        "(default: keep those of the shipped model, or of --model)",
    )
    parser.add_argument(
        "--favour",
        action="append",
        default=[],
        metavar="TREEBANK",
        help="follow this one where treebanks disagree (boun, for boun-dev.conllu); may be repeated",
    )
    common.add_encoding(parser)
    common.add_morphology(parser)


def _listed_frequencies() -> dict[str, float]:
    try:
        import wordfreq
    except ImportError:
        raise MissingExtraError.needed("--wordfreq", "train") from None
    return dict(wordfreq.get_frequency_dict("tr"))


def run(args: argparse.Namespace) -> None:
    listed = _listed_frequencies() if args.wordfreq else {}
    morphology = common.open_morphology(args)
    paths = sorted(
        file for path in args.files for file in (path.iterdir() if path.is_dir() else [path])
    )
    with common.steps(train.STEPS + 1) as report:
        report("reading")
        data = train.Data(paths, morphology._analyzer, args.favour, args.encoding)
        costs = None if args.wordfreq else morphology._model.costs
        train.train(data, morphology._analyzer, costs, listed, args.seed, report).save(args.output)
    print(f"wrote {args.output}, from {len(data.sentences):,} sentences")
