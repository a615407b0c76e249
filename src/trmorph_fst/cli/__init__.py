"""The `trmorph` command. Each module named in COMMANDS has `configure(parser)` and `run(args)`."""

import argparse
import os
import sys
import warnings
from collections.abc import Sequence
from importlib import import_module

from trmorph_fst.errors import InputWarning, TrmorphError
from trmorph_fst.kernel.parse import COMPILED
from trmorph_fst.version import __version__

COMMANDS = {
    "analyze": "print every parse of each word",
    "generate": "print the words for each parse",
    "inflect": "inflect a word, or print its table of forms",
    "paradigm": "show all the forms of a word, as a grammar book does",
    "negate": "turn the polarity of each sentence",
    "stem": "print the stem, lemma or root of each word",
    "tag": "choose each word's parse in running text",
    "spell": "check the spelling of files",
    "deasciify": "restore the Turkish letters of a text typed without them",
    "serve": "serve a web page, and answer other programs",
    "build": "compile the grammar and the lexicon",
    "export": "write the transducer or stemming rules for other tools",
    "train": "train a model on labelled text",
    "evaluate": "score the parser and the tagger on a labelled file",
    "corpus": "crawl, clean and count a corpus",
}


def _parser(chosen: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="trmorph", description="A morphological parser for Turkish."
    )
    kernel = "compiled" if COMPILED else "interpreted"
    parser.add_argument(
        "--version", action="version", version=f"trmorph {__version__} ({kernel} kernel)"
    )
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    # Only the chosen command is set up and imported, to keep start-up short.
    for name in [chosen] if chosen in COMMANDS else COMMANDS:
        summary = COMMANDS[name]
        command = commands.add_parser(name, help=summary, description=f"{summary.capitalize()}.")
        if name == chosen:
            module = import_module(f"{__name__}.{name}")
            module.configure(command)
            command.set_defaults(run=module.run, usage_error=command.error)
    return parser


def _show_warning(message: Warning | str, *_: object, **__: object) -> None:
    """Users of the command need no line of our source with it."""
    print(f"trmorph: {message}", file=sys.stderr)


def main(arguments: Sequence[str] | None = None) -> int:
    # Python has None for a stream that was closed before it started.
    sys.stdout = sys.stdout or open(os.devnull, "w")  # noqa: SIM115
    sys.stderr = sys.stderr or open(os.devnull, "w")  # noqa: SIM115
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            # Under LANG=C a file's name is held as undecoded bytes, which this gives back.
            stream.reconfigure(encoding="utf-8", errors="surrogateescape")
    words = list(sys.argv[1:] if arguments is None else arguments)
    try:
        args = _parser(words[0] if words else None).parse_args(words)
        with warnings.catch_warnings(action="always", category=InputWarning):
            warnings.showwarning = _show_warning
            status: int | None = args.run(args)
        sys.stdout.flush()
    except KeyboardInterrupt:
        return 130
    except MemoryError:
        print("trmorph: out of memory", file=sys.stderr)
        return 1
    except (TrmorphError, OSError) as error:
        if isinstance(error, OSError):
            # Python would try to flush again at exit, and complain.
            os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
        if isinstance(error, BrokenPipeError):
            return 0
        if isinstance(error, OSError):
            print(
                f"trmorph: {error.filename or 'output'}: {error.strerror or error}", file=sys.stderr
            )
        else:
            print(f"trmorph: {error}", file=sys.stderr)
        return 1
    return status or 0
