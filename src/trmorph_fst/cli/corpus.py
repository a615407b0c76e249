"""trmorph corpus"""

import argparse
from collections.abc import Callable
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from trmorph_fst.base.textfile import TextFile
from trmorph_fst.cli import common
from trmorph_fst.corpus.options import (
    MAX_RECORD_SIZE,
    MAX_SHARD_SIZE,
    CleanOptions,
    CrawlOptions,
    ReadOptions,
    RunOptions,
)
from trmorph_fst.corpus.run.parser import ParserFiles
from trmorph_fst.errors import InputError, MissingExtraError

_READING = ("distributed", "numpy", "resiliparse", "w3lib", "warcio", "brotli")
_NEEDS = {
    "crawl": ("scrapy", "warcio", "locket", "brotli"),
    "clean": (*_READING, "pycld2"),
    "stats": (*_READING, "matplotlib"),
}


def _between(low: float, high: float, kind: type[float] = float) -> Callable[[str], float]:
    def number(text: str) -> float:
        if not low <= kind(text) <= high:
            raise argparse.ArgumentTypeError(f"{text} is not between {low:,} and {high:,}")
        return kind(text)

    return number


def _header_text(text: str) -> str:
    if not (text.isascii() and text.isprintable()):
        raise argparse.ArgumentTypeError("this takes plain ASCII")
    return text


_WHOLE = _between(0, 10**9, int)
_PERCENT = _between(0, 100)
# Each row is a field of the options, its type, its placeholder and its meaning.
_CRAWL = (
    ("max_pages", common.positive, "N", "stop when the folder holds this many pages"),
    ("max_depth", _WHOLE, "N", "follow at most this many links from a start address"),
    ("max_page_size", _between(1, MAX_RECORD_SIZE, int), "BYTES", "skip larger pages"),
    ("delay", _between(0, 300), "SECONDS", "pause between requests to one host"),
    ("timeout", _between(0.01, 3600), "SECONDS", "give up a request after this long"),
)
_CLEAN = (
    ("min_line_length", _WHOLE, "N", "drop lines with fewer characters, once trimmed"),
    ("min_turkish", _PERCENT, "PERCENT", "drop lines of which less is Turkish"),
    ("max_copies", _WHOLE, "N", "keep only the first N copies of a line; 0 keeps all"),
    ("min_length", _WHOLE, "N", "drop documents left with fewer characters"),
    ("max_unparsed", _PERCENT, "PERCENT", "drop documents in which more of the words do not parse"),
)


def configure(parser: argparse.ArgumentParser) -> None:
    jobs = parser.add_subparsers(dest="job", metavar="JOB", required=True)

    def add_job(name: str, what: str, summary: str, about: str) -> argparse.ArgumentParser:
        job = jobs.add_parser(name, help=summary, description=f"{summary[0].upper()}{summary[1:]}.")
        job.add_argument("inputs", nargs="+", metavar=what, help=about)
        job.add_argument(
            "-o",
            "--output",
            type=Path,
            required=True,
            metavar="DIR",
            help="the folder to write; an interrupted run goes on from what is there",
        )
        return job

    crawl = add_job("crawl", "URL", "save web sites as WARC", "where to start, and stay")
    _add_thresholds(crawl, _CRAWL, CrawlOptions())
    crawl.add_argument(
        "--contact", type=_header_text, default="", help="your address, for the User-Agent header"
    )
    kinds = "WARC, HTML, text or JSON Lines, gzipped or not, or a folder of them"
    clean = add_job("clean", "INPUT", "keep the Turkish text, once", kinds)
    _add_thresholds(clean, _CLEAN, CleanOptions())
    clean.add_argument(
        "--format", choices=("jsonl", "xces"), default="jsonl", help="(default: jsonl)"
    )
    clean.add_argument("--tag", action="store_true", help="add each token's chosen parse")
    _add_shared(clean)
    _add_shared(add_job("stats", "INPUT", "count a corpus, and write a report", kinds))


def _add_thresholds(parser: argparse.ArgumentParser, rows: Any, defaults: object) -> None:
    for name, kind, placeholder, meaning in rows:
        parser.add_argument(
            "--" + name.replace("_", "-"),
            type=kind,
            default=getattr(defaults, name),
            metavar=placeholder,
            help=f"{meaning} (default: %(default)s)",
        )


def _add_shared(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--whole-page", action="store_true", help="take all of a page's text, menus included"
    )
    common.add_encoding(parser)
    common.add_morphology(parser)
    where = parser.add_mutually_exclusive_group()
    where.add_argument(
        "-j",
        "--workers",
        "--jobs",
        type=_between(1, 1024, int),
        metavar="N",
        help="local processes to use (default: one a core)",
    )
    where.add_argument("--scheduler", metavar="ADDRESS", help="run on this Dask cluster")
    parser.add_argument(
        "--shard-size",
        type=_between(1000, MAX_SHARD_SIZE, int),
        metavar="N",
        help="characters in a shard (default: by the size of the input)",
    )
    parser.add_argument("--overwrite", action="store_true", help="discard the folder's earlier run")


def _options(kind: Any, args: argparse.Namespace) -> Any:
    return kind(*(getattr(args, name) for name in kind._fields))


def _print_counts(counts: dict[str, int]) -> None:
    print(common.aligned_columns([[name, f"{count:,}"] for name, count in counts.items()]), end="")


def run(args: argparse.Namespace) -> None:
    if not all(map(find_spec, _NEEDS[args.job])):
        raise MissingExtraError.needed(f"corpus {args.job}", "corpus")
    if args.job == "crawl":
        return _crawl(args)
    reading = ReadOptions(
        TextFile(args.inputs[0], args.encoding).encoding, args.shard_size, args.whole_page
    )
    parser = ParserFiles.checked(args.lexicon, args.grammar, args.model)
    return (_clean if args.job == "clean" else _stats)(args, reading, parser)


def _crawl(args: argparse.Namespace) -> None:
    from trmorph_fst.corpus.crawl.command import SKIPPED_FILE, crawl
    from trmorph_fst.corpus.crawl.frontier import STORED

    counts = crawl(args.inputs, args.output, _options(CrawlOptions, args), common.warn)
    if not counts.get(STORED):
        raise InputError(f"no page was stored; see {args.output / SKIPPED_FILE}")
    _print_counts({STORED: 0} | counts)


def _clean(args: argparse.Namespace, reading: ReadOptions, parser: ParserFiles) -> None:
    from trmorph_fst.corpus.clean.command import clean

    options, running = _options(CleanOptions, args), _options(RunOptions, args)
    summary = clean(args.inputs, args.output, reading, options, parser, running, common.warn)
    _print_counts({"read": summary["read"]} | summary["documents"])


def _stats(args: argparse.Namespace, reading: ReadOptions, parser: ParserFiles) -> None:
    from trmorph_fst.corpus.stats.command import REPORT_FILE, stats

    running = _options(RunOptions, args)
    figures = stats(args.inputs, args.output, reading, parser, running, common.warn)
    names = ("documents", "tokens", "words", "types", "stems", "endings")
    _print_counts({name: figures[name] for name in names})
    print(f"wrote {args.output / REPORT_FILE}")
