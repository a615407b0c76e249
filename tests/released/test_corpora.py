"""The release's corpus folders still open, and its unfinished crawl goes on."""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from corpus.sites import DIRECT, serving
from helpers import trmorph
from released import interface, samples

for library in ("distributed", "matplotlib", "pycld2", "resiliparse", "scrapy", "warcio"):
    pytest.importorskip(library)


def run_job(job, *arguments, output):
    """Run it, and check that its files have all the fields that the release's had."""
    result = trmorph("corpus", job, *arguments, "-o", output, **DIRECT)
    assert result.returncode == 0, result.err
    facts = samples.INTERFACE.read_text("utf-8").splitlines()
    released = {fact for fact in facts if fact.startswith(f"corpus {job} ")}
    assert released
    assert sorted(released - set(interface.corpus_facts(f"corpus {job}", output))) == []


def move_to(crawl, host):
    """The site has another port in each test run, so the stored addresses must follow it."""
    with closing(sqlite3.connect(crawl / ".crawl.sqlite")) as database, database:
        [old] = database.execute("SELECT DISTINCT host FROM pages").fetchone()
        for column in ("identity", "address", "host"):
            database.execute(f"UPDATE pages SET {column} = replace({column}, ?, ?)", (old, host))


def test_an_unfinished_crawl_goes_on_and_is_cleaned(tmp_path):
    crawl, clean = Path(shutil.copytree("crawl", tmp_path / "crawl")), tmp_path / "clean"
    with serving(samples.site) as server:
        move_to(crawl, f"127.0.0.1:{server.server_port}")
        run_job("crawl", server.url, "--delay", "0", output=crawl)
    assert sorted(server.paths) == [samples.FAILED_PAGE, "/c", "/robots.txt"]
    run_job("clean", crawl, "--tag", *samples.CLEANING, output=clean)
    lines = [line for path in clean.glob("corpus/*") for line in path.read_bytes().splitlines()]
    texts = [json.loads(line)["text"].splitlines()[0] for line in lines]
    assert sorted(texts) == sorted(samples.PAGES.values())


def test_cleaned_corpora_are_read_whole(tmp_path):
    run_job("stats", "cleaned", "xces", "--workers", "1", output=tmp_path)
    figures = json.loads((tmp_path / "stats.json").read_bytes())
    words = sum(len(text.split()) for text in samples.PAGES.values())
    assert (figures["documents"], figures["words"]) == (2 * len(samples.PAGES), 2 * words)
