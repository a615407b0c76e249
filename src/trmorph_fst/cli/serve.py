"""trmorph serve"""

import argparse
import re

from trmorph_fst.cli import common
from trmorph_fst.cli.jobs import MAX_JOBS
from trmorph_fst.errors import MissingExtraError

# LanguageTool's own port, which its clients offer first.
DEFAULT_PORT = 8081
_LAST_PORT = 65535
_ORIGIN = re.compile(r"\*|[a-z][a-z0-9+.-]*://[^/\s]+")


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > _LAST_PORT:
        raise argparse.ArgumentTypeError(f"a port is a number from 0 to {_LAST_PORT}")
    return int(text)


def _workers(text: str) -> int:
    if common.positive(text) > MAX_JOBS:
        raise argparse.ArgumentTypeError(f"at most {MAX_JOBS} workers")
    return int(text)


def _origin(text: str) -> str:
    origin = text.lower().removesuffix("/")
    if not _ORIGIN.fullmatch(origin):
        raise argparse.ArgumentTypeError("an origin is written like https://example.org, or *")
    return origin


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--host", default="127.0.0.1", help="listen on this address (default: %(default)s)"
    )
    parser.add_argument(
        "--port", type=_port, default=DEFAULT_PORT, help="0 takes a free one (default: %(default)s)"
    )
    parser.add_argument(
        "--workers", type=_workers, default=1, metavar="N", help="answer in N processes"
    )
    parser.add_argument(
        "--allow-host",
        action="append",
        default=[],
        metavar="NAME",
        help="also answer under this host name; repeatable",
    )
    parser.add_argument(
        "--allow-origin",
        action="append",
        default=[],
        type=_origin,
        metavar="ORIGIN",
        help="let web pages from this origin call the server, or * for all; repeatable",
    )
    common.add_morphology(parser)


def run(args: argparse.Namespace) -> None:
    try:
        from trmorph_fst.server.guards import Access
        from trmorph_fst.server.running import serve
    except ImportError:
        raise MissingExtraError.needed("trmorph serve", "serve") from None

    access = Access(args.host, args.allow_host, args.allow_origin)
    serve(common.open_morphology(args), access, args.port, args.workers)
