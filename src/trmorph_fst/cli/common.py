"""The options, input and output that the commands share."""

import argparse
import io
import json
import os
import shlex
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, nullcontext

from trmorph_fst.base.output import replacing
from trmorph_fst.base.textfile import TextFile
from trmorph_fst.morphology import Morphology


def positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"{text} is not a whole number above 0")
    return int(text)


def count(text: str) -> int:
    return 0 if text == "0" else positive(text)


def add_encoding(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--encoding", help="the input's encoding (default: UTF-8, UTF-16 or Windows-1254, as found)"
    )


def add_output(parser: argparse.ArgumentParser, *formats: str) -> None:
    parser.add_argument("-o", "--output", metavar="FILE", help="write here, not to standard output")
    if formats:
        parser.add_argument(
            "--format", choices=formats, default=formats[0], help="(default: %(default)s)"
        )


def add_input(parser: argparse.ArgumentParser, what: str) -> None:
    parser.add_argument("text", nargs="*", metavar=what, help="(default: standard input)")
    parser.add_argument(
        "-i", "--input", metavar="FILE", action="append", help="read this file; repeatable"
    )
    add_encoding(parser)


def add_morphology(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--lexicon", metavar="FILE", help="your own words, one a line")
    parser.add_argument("--grammar", metavar="DIR", help="a folder that `trmorph build` wrote")
    parser.add_argument("--model", metavar="FILE", help="a model that `trmorph train` wrote")


def open_morphology(args: argparse.Namespace) -> Morphology:
    return Morphology(user_lexicon=args.lexicon, grammar=args.grammar, model=args.model)


def open_inputs(args: argparse.Namespace, separator: str = " ") -> list[TextFile]:
    """The files of -i, or the arguments as one, or else standard input."""
    if not args.text:
        return [TextFile(path, args.encoding) for path in args.input or [None]]
    if args.input:
        args.usage_error("give text as arguments or with -i, not both")
    if all(map(os.path.isfile, args.text)):
        options = " ".join(f"-i {shlex.quote(path)}" for path in args.text)
        warn(f"arguments are taken as text; to read the file, use {options}")
    # Through bytes, since under LANG=C Python hands over Turkish letters undecoded.
    data = io.BytesIO(separator.join(args.text).encode("utf-8", "surrogateescape") + b"\n")
    data.name = "<arguments>"
    return [TextFile(data)]


def input_blocks(args: argparse.Namespace) -> Iterator[str]:
    """The cleaned text of all inputs, in runs of whole lines."""
    blocks = (block for file in open_inputs(args) for block in file.blocks())
    return with_progress(blocks, args)


def numbered_lines(
    args: argparse.Namespace, separator: str = " "
) -> Iterator[tuple[str, int, str]]:
    """Each cleaned line of all inputs, after its file's name and its number there."""
    files = open_inputs(args, separator)
    return ((f.name, number, line) for f in files for number, line in enumerate(f.lines(), 1))


def with_progress(blocks: Iterable[str], args: argparse.Namespace) -> Iterator[str]:
    """Show how much of a file is done, unless the results are going to the same terminal."""
    if not sys.stderr.isatty() or args.text or (sys.stdout.isatty() and not args.output):
        yield from blocks
        return
    from tqdm import tqdm

    path, *others = args.input or [""]
    is_known = os.path.isfile(path) and not (others or path.endswith(".gz"))
    size = os.path.getsize(path) if is_known else None
    with tqdm(total=size, unit="B", unit_scale=True, delay=1, leave=False) as bar:
        for block in blocks:
            yield block
            bar.update(len(block.encode()))


@contextmanager
def open_output(args: argparse.Namespace) -> Iterator[Callable[[str | bytes | memoryview], None]]:
    """Give a function that writes UTF-8."""
    to_file = args.output not in (None, "-", "/dev/stdout")
    with replacing(args.output) if to_file else nullcontext(sys.stdout.buffer) as stream:

        def write(data: str | bytes | memoryview) -> None:
            stream.write(data.encode("utf-8", "replace") if isinstance(data, str) else data)
            if not to_file:
                stream.flush()

        yield write


@contextmanager
def steps(total: int) -> Iterator[Callable[[str], None]]:
    """Give a function that moves a progress bar on to the step named."""
    from tqdm import tqdm

    with tqdm(total=total, disable=None, leave=False, unit="step") as bar:

        def report(step: str) -> None:
            bar.set_description(step)
            bar.update()

        yield report


def warn(problem: object) -> None:
    print(f"trmorph: {problem}", file=sys.stderr)


def json_line(value: object) -> str:
    return json.dumps(value, ensure_ascii=False) + "\n"


def aligned_columns(rows: list[list[str]], indent: str = "") -> str:
    """Rows in aligned columns. One very long cell does not widen its whole column."""
    widths = [min(max(map(len, column)), 40) for column in zip(*rows, strict=True)]
    lines = ("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)
    return "".join(f"{indent}{line}\n" for line in lines)


def argument_text(argument: str) -> str:
    """Under LANG=C, Python hands over the bytes of Turkish letters undecoded."""
    return argument.encode("utf-8", "surrogateescape").decode("utf-8", "replace")
