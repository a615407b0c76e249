"""`trmorph corpus clean`: the steps of Sak, Güngör and Saraçlar (2008), in four stages."""

from collections import Counter
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, NamedTuple

from trmorph_fst.corpus.clean import duplicates
from trmorph_fst.corpus.clean.language import turkish_percent
from trmorph_fst.corpus.clean.writers import KEPT, LEDGER_FOLDER, write_part
from trmorph_fst.corpus.options import CleanOptions, ReadOptions, RunOptions
from trmorph_fst.corpus.read import documents, inputs
from trmorph_fst.corpus.read.documents import Document, read_shard, write_shard
from trmorph_fst.corpus.read.trimming import tidy_lines
from trmorph_fst.corpus.run import runs
from trmorph_fst.corpus.run.parser import Parser, ParserFiles, open_parser
from trmorph_fst.corpus.run.tasks import open_tasks

SUMMARY_FILE = "summary.json"

_SIFT, _DEDUPLICATE = "sift", "deduplicate"


class _Plan(NamedTuple):
    work: Path
    shards: int
    buckets: int
    options: CleanOptions
    parser: ParserFiles


def clean(
    given: list[str],
    folder: Path,
    reading: ReadOptions,
    options: CleanOptions,
    parser: ParserFiles,
    running: RunOptions,
    tell: Callable[[str], None],
) -> Any:
    """Clean, or go on cleaning, and return the summary."""
    files = inputs.find_files(given, folder)

    def job(work: Path) -> None:
        for name in (runs.CORPUS_FOLDER, LEDGER_FOLDER):
            (folder / name).mkdir(exist_ok=True)
        with open_tasks(work, running, tell) as tasks:
            shards = inputs.make_shards(files, reading, tasks, tell)
            buckets = duplicates.bucket_count(sum(shard.lines for shard in shards))
            plan = _Plan(work, len(shards), buckets, options, parser)
            tasks.run(_SIFT, _sift, [(plan, n, shard.path) for n, shard in enumerate(shards)])
            for shard in shards:
                shard.path.unlink(missing_ok=True)
            if options.max_copies:
                tasks.run(_DEDUPLICATE, _deduplicate, [(plan, n) for n in range(buckets)])
            counts = tasks.run("write", _finish, [(plan, n) for n in range(len(shards))])
            runs.write_json(folder / SUMMARY_FILE, _summary(counts, options), indent=2)

    products = (SUMMARY_FILE, runs.CORPUS_FOLDER, LEDGER_FOLDER)
    recipe = [files, reading, options, parser.digest]
    return runs.run_once(folder, products, recipe, running.overwrite, job)


def sift_lines(document: Document, options: CleanOptions) -> None:
    """The steps that need nothing but the line."""
    lines = tidy_lines(document.text, has_entities=not document.was_html)
    if not lines:
        document.drop(documents.EMPTY)
    steps: dict[str, Callable[[str], bool]] = {
        # U+FFFD stands where a byte could not be decoded.
        documents.UNREADABLE: lambda line: "\ufffd" not in line,
        documents.TOO_SHORT: lambda line: len(line) >= options.min_line_length,
        documents.NOT_TURKISH: lambda line: turkish_percent(line) >= options.min_turkish,
    }
    for reason, passes in steps.items():
        if lines:
            before, lines = lines, list(filter(passes, lines))
            document.keep_lines(before, lines, reason)


def _alive(shard: list[Document]) -> list[Document]:
    return [document for document in shard if not document.dropped]


def _sift(plan: _Plan, number: int, path: Path) -> None:
    shard = read_shard(path)
    for document in _alive(shard):
        sift_lines(document, plan.options)
    folder = plan.work / _SIFT
    write_shard(folder / f"{number}.jsonl", shard)
    if plan.options.max_copies:
        lines = (line for document in _alive(shard) for line in document.text.split("\n"))
        duplicates.send_hashes(folder, number, lines, plan.buckets, plan.options.max_copies)


def _deduplicate(plan: _Plan, bucket: int) -> None:
    folders = plan.work / _SIFT, plan.work / _DEDUPLICATE
    duplicates.judge_bucket(*folders, bucket, plan.shards, plan.options.max_copies)


def _finish(plan: _Plan, number: int) -> dict[str, dict[str, int]]:
    shard = read_shard(plan.work / _SIFT / f"{number}.jsonl")
    if plan.options.max_copies:
        folders = plan.work / _SIFT, plan.work / _DEDUPLICATE
        _drop_lines(_alive(shard), duplicates.surplus_lines(*folders, number, plan.buckets))
    parser = open_parser(plan.parser)
    for document in _alive(shard):
        _judge(document, plan.options, parser)
    write_part(plan.work.parent, number, shard, plan.options, parser.morphology)
    lines: Counter[str] = Counter()
    for document in shard:
        lines.update(document.lines)
    texts = [document.text for document in _alive(shard)]
    return {
        "documents": Counter(document.dropped or KEPT for document in shard),
        "lines_dropped": lines,
        "kept": {
            "lines": sum(text.count("\n") + 1 for text in texts),
            "characters": sum(map(len, texts)),
        },
    }


def _drop_lines(shard: list[Document], surplus: set[int]) -> None:
    first = 0
    for document in shard:
        lines = document.text.split("\n")
        fresh = [line for number, line in enumerate(lines, first) if number not in surplus]
        document.keep_lines(lines, fresh, documents.DUPLICATE)
        first += len(lines)


def _judge(document: Document, options: CleanOptions, parser: Parser) -> None:
    if len(document.text) < options.min_length:
        document.drop(documents.TOO_SHORT, f"{len(document.text)} characters")
    elif options.max_unparsed < 100:
        unparsed = parser.unparsed_percent(document.text)
        if unparsed > options.max_unparsed:
            document.drop(documents.UNPARSED, f"{unparsed:.1f}% of the words")


def _summary(shards: Iterable[Any], options: CleanOptions) -> dict[str, object]:
    totals = {"documents": Counter({KEPT: 0}), "lines_dropped": Counter(), "kept": Counter()}
    for shard in shards:
        for name, counts in shard.items():
            totals[name].update(counts)
    return {
        "format": runs.FORMAT,
        "options": options._asdict(),
        "read": totals["documents"].total(),
        **{name: dict(counts.most_common()) for name, counts in totals.items()},
    }
