import gzip
import sqlite3
import threading
from collections import Counter
from contextlib import closing
from itertools import pairwise

import brotli
import pytest
from corpus.samples import rows, started, wait_until
from corpus.sites import DIRECT, page, redirect
from helpers import trmorph
from warcio.archiveiterator import ArchiveIterator

from trmorph_fst.corpus.crawl import addresses, archive
from trmorph_fst.corpus.crawl.frontier import Frontier
from trmorph_fst.errors import InputError

# It takes robots.txt past the size limit.
PADDING = b"# bir iki\n" * 200_000


def crawl(folder, *arguments):
    return trmorph("corpus", "crawl", "-o", folder, "--delay", 0, *arguments, **DIRECT)


def stored(folder, site=""):
    found = []
    for path in sorted(folder.glob("*.warc.gz")):
        with path.open("rb") as stream:
            for record in ArchiveIterator(stream, check_digests="raise"):
                body = record.content_stream().read()
                if record.rec_type == "response":
                    found.append((record.rec_headers["WARC-Target-URI"].removeprefix(site), body))
    return found


def test_an_awkward_site(serve, tmp_path):
    other = serve(lambda path: page())
    release = threading.Event()
    pages = {
        "/robots.txt": (200, {}, b"User-agent: trmorph\nDisallow: /private\n" + PADDING),
        "/away": redirect(other.url + "/redirected"),
        "/sneak": redirect("/private/2"),
        "/moved": redirect("/new"),
        "/new": page("/#top", "/new?b=2&a=1", "/new?a=1&b=2"),
        "/new?b=2&a=1": page(),
        "/circle": redirect("/circle"),
        "/broken": (500, {}, b""),
        "/cut": (200, {"Content-Length": "999"}, b"<p>az"),
        "/large": (200, {}, b"a" * 20_000),
        "/bomb": (200, {"Content-Encoding": "gzip"}, gzip.compress(b"a" * 1_000_000)),
        "/packed": (200, {"Content-Encoding": "gzip"}, gzip.compress(b"<p>paket")),
        "/brotli": (200, {"Content-Encoding": "BR"}, brotli.compress(b"<p>paket")),
        "/half": (200, {"Content-Encoding": "gzip"}, gzip.compress(b"<p>paket")[:-10]),
        "/declared": (200, {"Content-Length": "20000"}, b"a" * 20_000),
        "/long-error": (404, {}, b"a" * 20_000),
        "/tagged": (200, {"X-Robots-Tag": ["noindex", "noarchive"]}, b"<p>gizli"),
        "/picture": (200, {"Content-Type": "image/png"}, b"\x89PNG"),
        "/shy": (200, {}, b'<meta name="ROBOTS" content="noindex, nofollow"><a href="/no">'),
        "/refresh": (200, {}, b'<meta http-equiv="refresh" content="0; url=/fresh">'),
        "/fresh": page("http://[bad", "mailto:x"),
        "/odd": (200, {"X-Name": "\xfe\xf0"}, b'<base href="http://[bad"><a href="/">\xfe'),
    }
    extra = ["/private/1", "/missing", "/slow", "/hop/0", "/day/0", "/a/", other.url + "/linked"]
    pages["/"] = page(*(set(pages) - {"/robots.txt", "/new", "/new?b=2&a=1", "/fresh"}), *extra)

    def answer(path):
        if path == "/slow":
            release.wait(60)
        if path.startswith("/hop/"):
            return redirect(f"/hop/{int(path[5:]) + 1}")
        if path.startswith("/day/"):
            return page(f"/day/{int(path[5:]) + 1}")
        return page("a/") if path.startswith("/a/") else pages.get(path)

    site = serve(answer)
    limits = ("--max-depth", 6, "--max-page-size", 10_000, "--timeout", 1)
    result = crawl(tmp_path, site.url, "--contact", "me@example.org", *limits)
    release.set()
    assert (result.returncode, result.err) == (0, "")
    assert other.paths == []
    assert not [path for path in site.paths if path.startswith(("/private", "/no"))]
    (agent,) = site.agents
    assert agent.startswith("trmorph/") and "me@example.org" in agent
    found = stored(tmp_path, site.url)
    assert sorted(path for path, _ in found) == sorted(
        ["/", "/new", "/new?b=2&a=1", "/packed", "/brotli", "/refresh", "/fresh", "/odd"]
        + ["/a/", "/a/a/", "/a/a/a/"]
        + [f"/day/{day}" for day in range(6)]
    )
    assert dict(found)["/packed"] == dict(found)["/brotli"] == b"<p>paket"
    archived = gzip.decompress((tmp_path / "pages-00000.warc.gz").read_bytes())
    assert b"X-Name: \xfe\xf0\r\n" in archived
    skipped = rows(tmp_path / "skipped.jsonl")
    assert {
        row["url"].removeprefix(site.url): row["outcome"]
        for row in skipped
        if row["outcome"] != "redirected"
    } == {
        "/away": "off-host",
        "/private/1": "forbidden",
        "/private/2": "forbidden",
        "/shy": "forbidden",
        "/broken": "failed",
        "/cut": "failed",
        "/slow": "failed",
        "/missing": "http-error",
        "/half": "failed",
        "/tagged": "forbidden",
        "/long-error": "http-error",
        "/declared": "too-large",
        "/large": "too-large",
        "/bomb": "too-large",
        "/picture": "not-text",
        "/hop/10": "too-many-redirects",
        "/day/6": "waiting",
    }


def test_hosts_keep_their_own_rules_and_pace(serve, tmp_path):
    rules = {
        "/robots.txt": redirect("/rules"),
        "/rules": (200, {}, b"User-agent: *\nCrawl-delay: 0.3"),
    }
    slow = serve(lambda path: rules.get(path, page("/1", "/2")))
    no_rules = (404, {"Content-Length": str(len(PADDING))}, PADDING)
    plain = serve({"/robots.txt": no_rules, "/": page("/1", slow.url + "/3"), "/1": page()}.get)
    down = serve(lambda path: (503, {}, b"") if path == "/robots.txt" else page())
    other = serve(lambda path: page())
    moved = serve(lambda path: redirect(other.url + path))
    result = crawl(tmp_path, slow.url, plain.url, down.url, moved.url, "--delay", 0.1)
    assert len(stored(tmp_path)) == 6
    assert set(down.paths) == set(moved.paths) == {"/robots.txt"} and other.paths == []
    assert "robots.txt cannot be read (HTTP 503)" in result.err
    assert "whose host was not given" in result.err
    # Lower bounds only, which a busy machine cannot break.
    assert min(b - a for a, b in pairwise(slow.times[1:])) >= 0.29
    assert min(b - a for a, b in pairwise(plain.times)) >= 0.09


def test_a_later_run_tries_failed_pages_and_takes_higher_limits(serve, tmp_path):
    failing = {"/flaky": (503, {}, b"")}
    site = serve(lambda path: failing.get(path, page("/flaky", f"/{len(path) * 'x'}")))
    crawl(tmp_path, site.url, "--max-pages", 3)
    assert [path for path, _ in stored(tmp_path, site.url)] == ["/", "/x", "/xx"]
    failing.clear()
    crawl(tmp_path, site.url, "--max-depth", 3)
    assert [path for path, _ in stored(tmp_path, site.url)] == [
        "/",
        "/x",
        "/xx",
        "/xxx",
        "/flaky",
        "/xxxxxx",
        "/xxxxxxx",
    ]


def test_a_later_run_follows_changed_rules(tmp_path):
    with closing(Frontier(tmp_path / "state")) as frontier:
        frontier.begin(["http://127.0.0.1/1", "http://127.0.0.1/2"])
        for detail in ("by noindex", "by robots.txt"):
            frontier.settle(frontier.next("127.0.0.1", 0), "forbidden", detail)
        frontier.begin([])
        assert [outcome for _, outcome, _ in frontier.not_stored()] == ["forbidden", "waiting"]


def test_a_killed_crawl_loses_no_page_and_stores_none_twice(serve, tmp_path):
    def tree(path):
        number = int(path[1:]) if path[1:].isdecimal() else None
        children = (2 * number, 2 * number + 1) if number else ()
        return number and page(*(f"/{child}" for child in children if child <= 200))

    site = serve(tree)
    for requests in (30, 90):
        command = ("corpus", "crawl", site.url + "/1", "-o", tmp_path, "--delay", 0.005)
        with started("trmorph_fst", *command) as process:
            wait_until(lambda requests=requests: len(site.paths) >= requests, process)
        # What a kill in the middle of a write leaves.
        with (tmp_path / "pages-00000.warc.gz").open("ab") as stream:
            stream.write(gzip.compress(b"WARC/1.1\r\nWARC-Type: response")[:-12])
    assert len(site.paths) < 200
    assert crawl(tmp_path, site.url + "/1").returncode == 0
    counts = Counter(path for path, _ in stored(tmp_path, site.url))
    assert counts == {f"/{number}": 1 for number in range(1, 201)}
    assert len(site.paths) <= 200 + 3 + 2  # robots.txt in each run, and the page under way


def test_the_archive_is_cut_back_across_files(tmp_path, monkeypatch):
    monkeypatch.setattr(archive, "FILE_SIZE", 1)
    first = archive.Archive(tmp_path, (0, 0))
    end = first.append("http://127.0.0.1/1", [], b"bir")
    first.append("http://127.0.0.1/2", [], b"never settled")
    end = archive.Archive(tmp_path, end).append("http://127.0.0.1/2", [], b"iki")
    assert [body for _, body in stored(tmp_path)] == [b"bir", b"iki"]
    (tmp_path / "pages-00001.warc.gz").unlink()
    with pytest.raises(InputError, match="pages are missing"):
        archive.Archive(tmp_path, end)


def test_state_of_another_format_is_refused(tmp_path):
    with closing(sqlite3.connect(tmp_path / "state")) as database:
        database.execute("PRAGMA user_version = 99")
    with pytest.raises(InputError, match="format 99"):
        Frontier(tmp_path / "state")


def test_a_bad_start_address_gets_one_line(tmp_path):
    result = crawl(tmp_path / "out", "not an address")
    assert (result.returncode, result.err.count("\n")) == (1, 1)
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("written", "normal"),
    [
        ("HTTP://Site.Test:80#top", "http://site.test/"),
        ("https://site.test:443/ş?q=ı", "https://site.test/%C5%9F?q=%C4%B1"),
        ("http://[::1]:81/", "http://[::1]:81/"),
        ("http://site.test@other.test/", None),
        ("http://site.test:port/", None),
        ("file:///notes.txt", None),
    ],
)
def test_spellings_of_addresses(written, normal):
    assert addresses.normal(written) == normal
