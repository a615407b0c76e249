"""The settings of each job, with their defaults. Light enough for `--help` to import."""

from typing import NamedTuple

MAX_RECORD_SIZE = 20_000_000
MAX_SHARD_SIZE = 32_000_000


class CrawlOptions(NamedTuple):
    max_pages: int = 100_000
    max_depth: int = 20
    max_page_size: int = 5_000_000
    delay: float = 1.0
    timeout: float = 30.0
    contact: str = ""


class ReadOptions(NamedTuple):
    encoding: str | None = None
    shard_size: int | None = None  # in characters; by default it follows the size of the input
    whole_page: bool = False


class CleanOptions(NamedTuple):
    min_line_length: int = 1
    min_turkish: float = 50.0
    max_copies: int = 1  # 0 keeps them all
    min_length: int = 1000
    max_unparsed: float = 25.0
    format: str = "jsonl"
    tag: bool = False


class RunOptions(NamedTuple):
    """How to run: none of this changes the output."""

    workers: int | None = None
    scheduler: str | None = None
    overwrite: bool = False
