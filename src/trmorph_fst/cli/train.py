"""trmorph train"""

import argparse
from pathlib import Path

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.analysis.user_lexicon import UserLexicon, read_user_lexicon
from trmorph_fst.base.output import check_writable
from trmorph_fst.cli import common
from trmorph_fst.errors import InputError, MissingExtraError
from trmorph_fst.runtime.loaded import Runtime
from trmorph_fst.runtime.model import Model
from trmorph_fst.training import priors, train
from trmorph_fst.training.data import Data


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
        help="estimate the frequencies of roots, suffixes and their company anew, from wordfreq "
        "and the files (default: keep those of the shipped model, or of --model)",
    )
    parser.add_argument(
        "--pairs",
        type=Path,
        metavar="FILE",
        help="with --wordfreq, also count these word pairs: a line has two words and the log10 "
        "probability of the second after the first, with tabs between them",
    )
    parser.add_argument(
        "--favour",
        action="append",
        default=[],
        metavar="TREEBANK",
        help="follow this one where treebanks disagree (boun, for boun-dev.conllu); repeatable",
    )
    common.add_encoding(parser)
    common.add_morphology(parser)


def _listed_frequencies() -> dict[str, float]:
    try:
        import numpy  # noqa: F401
        import wordfreq
    except ImportError:
        raise MissingExtraError.needed("--wordfreq", "train") from None
    return dict(wordfreq.get_frequency_dict("tr"))


def run(args: argparse.Namespace) -> None:
    check_writable(args.output)
    if args.pairs and not args.wordfreq:
        raise InputError("--pairs needs --wordfreq, without which the frequencies are kept")
    counts: train.Counts | Model
    if args.wordfreq:
        # No model is opened, so that the first of a new format can be made.
        counts = train.Counts(_listed_frequencies(), args.pairs, args.encoding)
    else:
        counts = Model.open(args.model).copied()
    runtime = Runtime(args.grammar)
    table = runtime.table
    user = UserLexicon(read_user_lexicon(args.lexicon, table), table) if args.lexicon else None
    analyzer = Analyzer(runtime, priors.blank_scorer(), user)
    paths = sorted(
        file for path in args.files for file in (path.iterdir() if path.is_dir() else [path])
    )
    with common.steps(train.STEPS + 1) as report:
        report("reading")
        data = Data(paths, analyzer, args.favour, args.encoding)
        train.train(data, analyzer, counts, args.seed, report).save(args.output)
    print(f"wrote {args.output}, from {len(data.sentences):,} sentences")
