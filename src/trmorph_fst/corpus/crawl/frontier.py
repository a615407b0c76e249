"""What a crawl has seen and stored, in SQLite.

Scrapy's own JOBDIR is not used: it holds pickles, and is whole only after a clean stop.
"""

import sqlite3
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from trmorph_fst.corpus.crawl import addresses
from trmorph_fst.errors import InputError

FORMAT = 1

WAITING, STORED = "waiting", "stored"
# A later run tries again the pages that failed, and those that robots.txt forbade: rules change.
FAILED = "failed"
FORBIDDEN, BY_ROBOTS = "forbidden", "by robots.txt"

_SCHEMA = f"""
BEGIN;
CREATE TABLE pages (
    identity TEXT UNIQUE, address TEXT, host TEXT, depth INTEGER, redirects INTEGER,
    outcome TEXT DEFAULT '{WAITING}', detail TEXT DEFAULT '', failures INTEGER DEFAULT 0
);
CREATE INDEX queue ON pages (host, failures, depth) WHERE outcome = '{WAITING}';
CREATE TABLE archive (file INTEGER, size INTEGER);
INSERT INTO archive VALUES (0, 0);
PRAGMA user_version = {FORMAT};
COMMIT;
"""


class Page(NamedTuple):
    address: str
    depth: int = 0
    redirects: int = 0


class Frontier:
    def __init__(self, path: Path) -> None:
        self._database = sqlite3.connect(path)
        version = self._database.execute("PRAGMA user_version").fetchone()[0]
        if version == 0:
            self._database.executescript(_SCHEMA)
        elif version != FORMAT:
            raise InputError(f"{path}: this crawl has format {version}, not {FORMAT}")
        self._database.execute("PRAGMA journal_mode = WAL")

    def close(self) -> None:
        self._database.close()

    def begin(self, starts: Iterable[str]) -> None:
        with self._database:
            self._add(map(Page, starts))
            self._database.execute(
                "UPDATE pages SET outcome = ?, detail = '', failures = failures + 1"
                " WHERE outcome = ? OR (outcome = ? AND detail = ?)",
                (WAITING, FAILED, FORBIDDEN, BY_ROBOTS),
            )

    def next(self, host: str, max_depth: int) -> Page | None:
        """The shallowest waiting page, so that a link trap cannot starve the rest of a site."""
        row = self._database.execute(
            f"SELECT address, depth, redirects FROM pages WHERE outcome = '{WAITING}'"
            " AND host = ? AND depth <= ? ORDER BY failures, depth, rowid LIMIT 1",
            (host, max_depth),
        ).fetchone()
        return Page(*row) if row else None

    def settle(
        self,
        page: Page,
        outcome: str,
        detail: str = "",
        links: Iterable[Page] = (),
        archive_end: tuple[int, int] | None = None,
    ) -> None:
        """One transaction, so that a kill cannot part a page from its links or its record."""
        with self._database:
            self._database.execute(
                "UPDATE pages SET outcome = ?, detail = ? WHERE identity = ?",
                (outcome, detail, addresses.identity(page.address)),
            )
            self._add(links)
            if archive_end:
                self._database.execute("UPDATE archive SET file = ?, size = ?", archive_end)

    def archive_end(self) -> tuple[int, int]:
        """The number and the size of the WARC file, as of the last page settled."""
        file, size = self._database.execute("SELECT file, size FROM archive").fetchone()
        return file, size

    def counts(self) -> dict[str, int]:
        return dict(self._database.execute("SELECT outcome, count(*) FROM pages GROUP BY 1"))

    def not_stored(self) -> Iterator[tuple[str, str, str]]:
        return self._database.execute(
            "SELECT address, outcome, detail FROM pages WHERE outcome != ? ORDER BY rowid",
            (STORED,),
        )

    def _add(self, pages: Iterable[Page]) -> None:
        self._database.executemany(
            "INSERT INTO pages (identity, host, address, depth, redirects) VALUES (?, ?, ?, ?, ?)"
            " ON CONFLICT (identity) DO UPDATE SET depth = excluded.depth"
            " WHERE excluded.depth < depth",
            ((addresses.identity(p.address), addresses.host_of(p.address), *p) for p in pages),
        )
