"""`trmorph corpus crawl`: from start addresses to WARC files."""

import json
import os
import signal
import sqlite3
from collections.abc import Callable
from contextlib import closing
from pathlib import Path

from scrapy.crawler import AsyncCrawlerProcess
from tqdm import tqdm

from trmorph_fst.base.output import replacing
from trmorph_fst.corpus.crawl import addresses
from trmorph_fst.corpus.crawl.archive import Archive
from trmorph_fst.corpus.crawl.frontier import STORED, Frontier
from trmorph_fst.corpus.crawl.robots import ROBOT_NAME
from trmorph_fst.corpus.crawl.spider import HOSTS_AT_ONCE, CorpusSpider
from trmorph_fst.corpus.options import CrawlOptions
from trmorph_fst.corpus.read import codings
from trmorph_fst.corpus.run.runs import CRAWL_STATE, locked
from trmorph_fst.errors import InputError
from trmorph_fst.version import __version__

SKIPPED_FILE = "skipped.jsonl"


def crawl(
    starts: list[str], folder: Path, options: CrawlOptions, warn: Callable[[str], None]
) -> dict[str, int]:
    """Crawl, or go on crawling, and count the addresses by outcome. Once a process."""
    starts = list(map(_checked, starts))
    state = folder / CRAWL_STATE
    if not state.exists() and any(folder.glob("pages-*.warc.gz")):
        raise InputError(f"{folder}: this holds WARC files but no {CRAWL_STATE} to go on from")
    try:
        with locked(folder), closing(Frontier(state)) as frontier:
            archive = Archive(folder, frontier.archive_end())
            frontier.begin(starts)
            _run_spider(set(map(addresses.host_of, starts)), options, frontier, archive, warn)
            with replacing(folder / SKIPPED_FILE) as stream:
                for url, outcome, detail in frontier.not_stored():
                    row = {"url": url, "outcome": outcome, "detail": detail}
                    stream.write(json.dumps(row).encode() + b"\n")
            return frontier.counts()
    except sqlite3.Error as error:
        raise InputError(f"{state}: {error}") from None


def _checked(start: str) -> str:
    if address := addresses.normal(start):
        return address
    raise InputError(f"{start}: not an http:// or https:// address without a password")


def _settings(options: CrawlOptions) -> dict[str, object]:
    contact = f"; +{options.contact}" if options.contact else ""
    return {
        "USER_AGENT": f"{ROBOT_NAME}/{__version__} (Turkish corpus crawler{contact})",
        "DEFAULT_REQUEST_HEADERS": {
            "Accept": "text/html,application/xhtml+xml,text/plain;q=0.9,*/*;q=0.1",
            "Accept-Encoding": codings.ACCEPTED,
            "Accept-Language": "tr,*;q=0.1",
        },
        "CONCURRENT_REQUESTS": HOSTS_AT_ONCE,
        "CONCURRENT_REQUESTS_PER_DOMAIN": 1,
        # The spider limits and unpacks bodies, since Scrapy would lose a large response's status.
        "DOWNLOAD_MAXSIZE": 0,
        "COMPRESSION_ENABLED": False,
        "DOWNLOAD_TIMEOUT": options.timeout,
        "DOWNLOAD_VERIFY_CERTIFICATES": True,
        "COOKIES_ENABLED": False,
        # The spider does these itself, so that every request is checked, paced and recorded.
        "REDIRECT_ENABLED": False,
        "METAREFRESH_ENABLED": False,
        "RETRY_ENABLED": False,
        # Both listen on a port, and run code that is sent to it.
        "TELNETCONSOLE_ENABLED": False,
        "REMOTE_CONTROL_ENABLED": False,
        # What goes wrong with a page is recorded in the frontier, not logged.
        "LOG_ENABLED": False,
    }


def _run_spider(
    hosts: set[str],
    options: CrawlOptions,
    frontier: Frontier,
    archive: Archive,
    warn: Callable[[str], None],
) -> None:
    process = AsyncCrawlerProcess(_settings(options))
    crawler = process.create_crawler(CorpusSpider)
    stored = frontier.counts().get(STORED, 0)
    with tqdm(desc="crawl", initial=stored, unit=" pages", disable=None, leave=False) as bar:
        task = process.crawl(crawler, hosts, options, frontier, archive, bar.update, warn)
        # A kill loses nothing, so Ctrl-C need not wait for slow hosts.
        previous = signal.signal(signal.SIGINT, lambda *_: os._exit(130))
        process.start(install_signal_handlers=False)
        signal.signal(signal.SIGINT, previous)
    task.result()
    assert isinstance(crawler.spider, CorpusSpider)
    if crawler.spider.error:
        raise crawler.spider.error
