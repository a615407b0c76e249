"""trmorph spell"""

import argparse
import os
import sys
from collections.abc import Callable, Iterable, Iterator

from trmorph_fst.base.output import replacing
from trmorph_fst.base.textfile import TextFile
from trmorph_fst.cli import common
from trmorph_fst.errors import InputError, LimitError
from trmorph_fst.morphology import engine_of
from trmorph_fst.spelling.proofreading import Misspelling, Proofreader, lines_with_ends, mended
from trmorph_fst.tagging.tokenizer import Tokenizer

_STANDARD_INPUT = "-"
# Each misspelling, and whether it was fixed.
_Findings = Iterable[tuple[Misspelling, bool]]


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
    common.add_morphology(parser)


def _text_line(name: str, found: Misspelling, is_fixed: bool) -> str:
    advice = ", ".join(found.suggestions) or "?"
    if is_fixed:
        advice = f"{found.suggestions[0]} (fixed)"
    return f"{name}:{found.line}:{found.column}: {found.word} → {advice}\n"


def _json_line(name: str, found: Misspelling, is_fixed: bool) -> str:
    place = {"file": name, "line": found.line, "column": found.column, "word": found.word}
    advice = {"suggestions": found.suggestions, "sure": found.is_sure, "fixed": is_fixed}
    return common.json_line(place | advice)


def _checked(file: TextFile, proofreader: Proofreader) -> _Findings:
    for number, line in enumerate(lines_with_ends(file.mended_blocks()), 1):
        for found in proofreader.check(line, number):
            yield found, False


def _can_hold(encoding: str, text: str) -> bool:
    return text.encode(encoding, "ignore").decode(encoding) == text


def _fixed(
    file: TextFile, proofreader: Proofreader
) -> tuple[bytes, list[tuple[Misspelling, bool]]]:
    # A file's encoding may show only in its last line, so all of it is read first.
    lines = list(lines_with_ends(file.raw_blocks()))
    if file.is_compressed:
        raise InputError(f"{file.name}: --fix cannot rewrite a gzip file; unpack it first")
    encoding = file.encoding or "utf-8"
    findings = []
    for at, line in enumerate(lines):
        found = [
            (one, one.is_sure and _can_hold(encoding, one.suggestions[0]))
            for one in proofreader.check(line, at + 1)
        ]
        if sure := [one for one, is_fixed in found if is_fixed]:
            lines[at] = mended(line, sure)
        findings += found
    return "".join(lines).encode(encoding), findings


def _findings(
    path: str,
    file: TextFile,
    proofreader: Proofreader,
    args: argparse.Namespace,
    write: Callable[[bytes], None],
) -> _Findings:
    if not args.fix:
        return _checked(file, proofreader)
    if path != _STANDARD_INPUT and os.path.exists(path) and not os.path.isfile(path):
        raise InputError(f"{path}: --fix needs an ordinary file")
    data, findings = _fixed(file, proofreader)
    if path == _STANDARD_INPUT:
        write(data)
    elif any(is_fixed for _, is_fixed in findings):
        with replacing(path) as stream:
            stream.write(data)
    return findings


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
    morphology = common.open_morphology(args)
    proofreader = Proofreader(
        Tokenizer(engine_of(morphology).analyzer), engine_of(morphology).speller, args.limit
    )
    show = _json_line if args.format == "json" else _text_line
    status = 0
    with common.open_output(args) as write:
        report = sys.stderr.write if is_filter else write
        for path in _with_progress(paths, args):
            file = TextFile(path, args.encoding)
            try:
                for found, is_fixed in _findings(path, file, proofreader, args, write):
                    report(show(common.argument_text(file.name), found, is_fixed))
                    status = 1
            except (InputError, LimitError) as error:
                if is_filter:
                    raise
                # One bad file among a commit's should not hide the others' faults.
                common.warn(error)
                status = 1
    return status
