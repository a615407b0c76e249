"""trmorph spell"""

import argparse
import gc
import json
import os
import sys
from collections import deque
from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from trmorph_fst.base.letters import clean
from trmorph_fst.base.output import replacing
from trmorph_fst.base.textfile import TextFile
from trmorph_fst.cli import common, jobs
from trmorph_fst.errors import InputError, LimitError, TrmorphError
from trmorph_fst.morphology import Morphology, engine_of
from trmorph_fst.spelling.markup import MARKUPS, markup_of
from trmorph_fst.spelling.mistakes import Mistake
from trmorph_fst.spelling.passages import Cursor, mended, passages

_STANDARD_INPUT = "-"
# The caches of words are large and have no cycles, and Python would search them for some often.
_OBJECTS_BETWEEN_COLLECTIONS = 100_000


def add_markup(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--markup",
        choices=MARKUPS,
        help="read only the prose of this (default: by the file's name)",
    )


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="*", metavar="FILE", help="(default: standard input)")
    parser.add_argument(
        "-i", "--input", metavar="FILE", action="append", default=[], help="check this file too"
    )
    common.add_encoding(parser)
    common.add_output(parser, "text", "json")
    parser.add_argument(
        "--fix",
        action="store_true",
        help="correct the files in place where there is no doubt; standard input is written to "
        "standard output, and its report to standard error",
    )
    parser.add_argument(
        "--limit",
        type=common.positive,
        default=5,
        metavar="N",
        help="suggestions for each word (default: %(default)s)",
    )
    parser.add_argument(
        "--explain", action="store_true", help="give each mistake's kind, and a reason"
    )
    parser.add_argument(
        "--names", action="store_true", help="also report unknown names and foreign words"
    )
    add_markup(parser)
    jobs.add_option(parser)
    common.add_morphology(parser)


class _Finding(NamedTuple):
    file: str
    line: int
    column: int
    mistake: Mistake
    is_fixed: bool


def _shown(mistake: Mistake) -> str:
    return " ".join(clean(mistake.text).split())


def _text_line(found: _Finding, explains: bool) -> str:
    name, line, column, mistake, is_fixed = found
    advice = ", ".join(mistake.suggestions) or "?"
    if is_fixed:
        advice = f"{mistake.suggestions[0]} (fixed)"
    reason = f" [{mistake.kind}] {mistake.reason}" if explains else ""
    return f"{name}:{line}:{column}: {_shown(mistake)} → {advice}{reason}\n"


def _json_line(found: _Finding, explains: bool) -> str:
    name, line, column, mistake, is_fixed = found
    place = {"file": name, "line": line, "column": column, "word": _shown(mistake)}
    advice = {"suggestions": mistake.suggestions, "sure": mistake.sure, "fixed": is_fixed}
    reason = {"kind": mistake.kind, "reason": mistake.reason} if explains else {}
    return common.json_line(place | advice | reason)


def _checked(morphology: Morphology, names: bool, limit: int, prose: str) -> bytes:
    return json.dumps(list(engine_of(morphology).proofreader.check(prose, names, limit))).encode()


class _Document:
    """A file whose passages are checked in order."""

    def __init__(self, path: str, args: argparse.Namespace) -> None:
        self.path, self.file = path, TextFile(path, args.encoding)
        self.error: TrmorphError | None = None
        self._name, self._cursor = common.argument_text(self.file.name), Cursor()
        # With --fix, each passage and its mistakes wait here for the file's end.
        self.held: list[tuple[str, list[Mistake]]] = []

    def blocks(self, will_fix: bool) -> Iterator[str]:
        if not will_fix:
            return self.file.mended_blocks()
        path = self.path
        if path != _STANDARD_INPUT and os.path.exists(path) and not os.path.isfile(path):
            raise InputError(f"{path}: --fix needs an ordinary file")
        blocks = list(self.file.raw_blocks())
        if self.file.is_compressed:
            raise InputError(f"{self.file.name}: --fix cannot rewrite a gzip file; unpack it first")
        return iter(blocks)

    def placed(self, text: str, mistakes: list[Mistake], will_fix: bool) -> list[_Finding]:
        """The findings of the next passage."""
        cursor, findings, done = self._cursor, [], 0
        for mistake in mistakes:
            cursor.advance(text[done : mistake.start])
            done = mistake.start
            is_fixed = will_fix and mistake.sure and self._can_hold(mistake.suggestions[0])
            findings.append(_Finding(self._name, cursor.line, cursor.column, mistake, is_fixed))
        cursor.advance(text[done:])
        return findings

    def _can_hold(self, text: str) -> bool:
        encoding = self.file.encoding or "utf-8"
        return text.encode(encoding, "ignore").decode(encoding) == text

    def fix(self, write: Callable[[bytes], None]) -> list[_Finding]:
        """Write the file again, with its sure mistakes mended."""
        findings, pieces = [], []
        for text, mistakes in self.held:
            found = self.placed(text, mistakes, will_fix=True)
            pieces.append(mended(text, (one.mistake for one in found if one.is_fixed)))
            findings += found
        data = "".join(pieces).encode(self.file.encoding or "utf-8")
        if self.path == _STANDARD_INPUT:
            write(data)
        elif any(found.is_fixed for found in findings):
            with replacing(self.path) as stream:
                stream.write(data)
        return findings


def _results(
    paths: list[str], args: argparse.Namespace
) -> Iterator[tuple[_Document, tuple[str, list[Mistake]] | None]]:
    """Each passage of each file with its mistakes, and then None for the file's end.

    The passages of all files go through one set of processes, which read ahead of the results.
    """
    waiting: deque[tuple[_Document, str | None]] = deque()

    def all_prose() -> Iterator[str]:
        for path in _with_progress(paths, args):
            document = _Document(path, args)
            markup = args.markup or markup_of(path)
            try:
                for text, prose in passages(document.blocks(args.fix), markup):
                    waiting.append((document, text))
                    yield prose
            except (InputError, LimitError) as error:
                document.error = error
            waiting.append((document, None))

    work = partial(_checked, common.open_morphology(args), args.names, args.limit)
    for result in jobs.ordered_map(work, all_prose(), args.jobs):
        document, text = waiting.popleft()
        while text is None:
            yield document, None
            document, text = waiting.popleft()
        yield document, (text, [Mistake(*fields) for fields in json.loads(bytes(result))])
    yield from ((document, None) for document, _ in waiting)


def _with_progress(paths: list[str], args: argparse.Namespace) -> Iterator[str]:
    if not sys.stderr.isatty() or (sys.stdout.isatty() and not args.output):
        yield from paths
        return
    from tqdm import tqdm

    yield from tqdm(paths, unit="file", delay=1, leave=False)


def run(args: argparse.Namespace) -> int:
    paths = [*args.files, *args.input] or [_STANDARD_INPUT]
    is_filter = args.fix and _STANDARD_INPUT in paths
    if is_filter and len(paths) > 1:
        args.usage_error("--fix takes files or standard input, not both")
    if args.output not in (None, "-") and os.path.realpath(args.output) in map(
        os.path.realpath, paths
    ):
        args.usage_error("-o would write the report over a file being checked; use --fix")
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    show = _json_line if args.format == "json" else _text_line
    status = 0
    with common.open_output(args) as write:
        report = sys.stderr.write if is_filter else write
        for document, passage in _results(paths, args):
            findings = []
            try:
                if passage and args.fix:
                    document.held.append(passage)
                elif passage:
                    findings = document.placed(*passage, will_fix=False)
                elif document.error:
                    raise document.error
                elif args.fix:
                    findings = document.fix(write)
            except (InputError, LimitError) as error:
                if is_filter:
                    raise
                # One bad file among a commit's should not hide the others' faults.
                common.warn(error)
                status = 1
            if findings:
                report("".join(show(found, args.explain) for found in findings))
                status = 1
    return status
