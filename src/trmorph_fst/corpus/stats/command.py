"""`trmorph corpus stats`: counting words by shard, then types by bucket, then stems and endings."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from itertools import accumulate
from pathlib import Path
from typing import Any, NamedTuple

from trmorph_fst.base import letters
from trmorph_fst.base.output import replacing
from trmorph_fst.corpus.options import ReadOptions, RunOptions
from trmorph_fst.corpus.read import inputs
from trmorph_fst.corpus.read.documents import read_shard
from trmorph_fst.corpus.read.trimming import tidy_lines
from trmorph_fst.corpus.run import runs
from trmorph_fst.corpus.run.exchange import read_parts, write_parts
from trmorph_fst.corpus.run.parser import ParserFiles, open_parser, stem_and_ending, words_among
from trmorph_fst.corpus.run.tasks import Tasks, open_tasks
from trmorph_fst.corpus.stats.draft import draft_lexicon
from trmorph_fst.corpus.stats.tallies import Distribution, Tally, percent, scale

STATS_FILE, REPORT_FILE, LEXICON_FILE = "stats.json", "report.html", "draft-lexicon.tsv"

_COUNT, _ANALYZE = "count", "analyze"
_OFFSETS_FILE = "offsets.json"
_CHARACTERS_PER_BUCKET = 20_000_000
_MIN_BUCKETS, _MAX_BUCKETS = 4, 1024
_TABLES = ("types", "stems", "endings")


class _Plan(NamedTuple):
    work: Path
    buckets: int
    parser: ParserFiles


def stats(
    given: list[str],
    folder: Path,
    reading: ReadOptions,
    parser: ParserFiles,
    running: RunOptions,
    tell: Callable[[str], None],
) -> Any:
    """Count, or go on counting, and return the figures."""
    files = inputs.find_files(given, folder)

    def job(work: Path) -> None:
        # Imported here, since the workers have no use for Matplotlib.
        from trmorph_fst.corpus.stats.report import report

        with open_tasks(work, running, tell) as tasks:
            figures = _figures(inputs.make_shards(files, reading, tasks, tell), parser, tasks)
        if not figures["words"]:
            raise runs.NothingToDoError(f"{given[0]}: there are no words to count")
        draft = draft_lexicon(figures["unparsed"], open_parser(parser).morphology)
        for name, text in ((REPORT_FILE, report(figures)), (LEXICON_FILE, draft)):
            with replacing(folder / name) as stream:
                stream.write(text.encode())
        runs.write_json(folder / STATS_FILE, figures, indent=1)

    products = (STATS_FILE, REPORT_FILE, LEXICON_FILE)
    return runs.run_once(folder, products, [files, reading, parser.digest], running.overwrite, job)


def _figures(shards: list[inputs.Shard], parser: ParserFiles, tasks: Tasks) -> dict[str, Any]:
    wanted = math.ceil(sum(shard.characters for shard in shards) / _CHARACTERS_PER_BUCKET)
    plan = _Plan(tasks.folder, min(max(wanted, _MIN_BUCKETS), _MAX_BUCKETS), parser)
    counts = list(tasks.run(_COUNT, _count, [(plan, n, s.path) for n, s in enumerate(shards)]))
    *offsets, words = accumulate((count["words"] for count in counts), initial=0)
    runs.write_json(plan.work / _OFFSETS_FILE, offsets)
    sizes = scale(words)
    jobs = [(plan, bucket, sizes) for bucket in range(plan.buckets)]
    tables: defaultdict[str, Distribution] = defaultdict(Distribution)
    unparsed_words = 0
    for summaries in tasks.run(_ANALYZE, _analyze, jobs):
        unparsed_words += summaries.pop("unparsed_words")
        _add(tables, summaries)
    for summaries in tasks.run("merge", _merge, jobs):
        _add(tables, summaries)
    types = tables["types"].distinct
    return {
        "format": runs.FORMAT,
        **{name: sum(c[name] for c in counts) for name in ("documents", "skipped", "tokens")},
        "words": words,
        **{name: tables[name].distinct for name in _TABLES},
        "coverage": {
            "words_percent": percent(words - unparsed_words, words),
            "types_percent": percent(types - tables["unparsed"].distinct, types),
            "unparsed_words": unparsed_words,
            "unparsed_types": tables["unparsed"].distinct,
        },
        "growth": {"words": sizes, **{name: tables[name].growth(sizes) for name in _TABLES}},
        "ranks": {name: tables[name].ranks(words) for name in _TABLES},
        "commonest": {name: tables[name].top for name in _TABLES},
        "unparsed": tables["unparsed"].top,
    }


def _add(tables: defaultdict[str, Distribution], summaries: dict[str, Any]) -> None:
    for name, summary in summaries.items():
        tables[name].add(summary)


def _type_of(word: str) -> str:
    return letters.lower(word).replace("’", "'")


def _count(plan: _Plan, number: int, path: Path) -> dict[str, int]:
    parser = open_parser(plan.parser)
    totals = dict.fromkeys(("documents", "skipped", "tokens", "words"), 0)
    counts: Counter[str] = Counter()
    firsts: dict[str, int] = {}
    for document in read_shard(path):
        totals["skipped" if document.dropped else "documents"] += 1
        tokens = parser.tokens("\n".join(tidy_lines(document.text, not document.was_html)))
        words = words_among(tokens)
        counts.update(words)
        for place, word in enumerate(words, totals["words"]):
            if word not in firsts:
                firsts[word] = place
        totals["tokens"] += len(tokens)
        totals["words"] += len(words)
    spellings = Tally({word: [count, firsts[word]] for word, count in counts.items()})
    write_parts(plan.work / _COUNT, number, spellings.parts(plan.buckets, _type_of))
    return totals


def _by_type(spellings: Tally) -> Iterable[tuple[str, list[str]]]:
    groups = defaultdict(list)
    for word in spellings:
        groups[_type_of(word)].append(word)
    return groups.items()


def _analyze(plan: _Plan, bucket: int, sizes: list[int]) -> dict[str, Any]:
    """Each spelling is parsed once in the whole run, as it was written: capitals mark names."""
    parser = open_parser(plan.parser)
    offsets = runs.read_json(plan.work / _OFFSETS_FILE)
    parts = read_parts(plan.work / _COUNT, len(offsets), bucket)
    spellings, types, stems, endings, unparsed = (Tally() for _ in range(5))
    for part, offset in zip(parts, offsets, strict=True):
        spellings.add_part(part, offset)
    unparsed_words = 0
    for word_type, words in _by_type(spellings):
        is_known = False
        for word in words:
            count, first = spellings[word]
            types.add(word_type, count, first)
            if parse := parser.best(word):
                is_known = True
                stem, ending = stem_and_ending(parse)
                stems.add(stem, count, first)
                endings.add(ending, count, first)
            else:
                unparsed_words += count
        if not is_known:
            unparsed[max(words, key=lambda word: (spellings[word][0], word))] = types[word_type]
    write_parts(
        plan.work / _ANALYZE, bucket, stems.parts(plan.buckets) + endings.parts(plan.buckets)
    )
    return {
        "types": types.summary(sizes),
        "unparsed": unparsed.summary(sizes),
        "unparsed_words": unparsed_words,
    }


def _merge(plan: _Plan, bucket: int, sizes: list[int]) -> dict[str, Any]:
    summaries = {}
    for name, index in (("stems", bucket), ("endings", plan.buckets + bucket)):
        tally = Tally()
        for part in read_parts(plan.work / _ANALYZE, plan.buckets, index):
            tally.add_part(part)
        summaries[name] = tally.summary(sizes)
    return summaries
