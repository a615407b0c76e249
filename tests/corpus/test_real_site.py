"""Crawl, clean and count the Apache manual. Labels come from its markup, not a detector."""

import json
import mimetypes
from pathlib import Path

import lxml.html
import pytest
from corpus.samples import parts
from corpus.sites import DIRECT, serving
from helpers import trmorph

from trmorph_fst.corpus.clean.command import sift_lines
from trmorph_fst.corpus.options import CleanOptions, ReadOptions
from trmorph_fst.corpus.read.readers import read_file

MANUAL = Path("/usr/share/doc/apache2-doc/manual")
# All of the Turkish tree, where untranslated pages are English, and the top of every other.
RULES = b"User-agent: *\nAllow: /tr/*/\nDisallow: /*/*/\n"

pytestmark = pytest.mark.skipif(not MANUAL.is_dir(), reason="Debian's apache2-doc is not installed")


def file_for(path):
    return MANUAL / (path + "index.html" * path.endswith("/")).lstrip("/")


def answer(path):
    if path == "/robots.txt":
        return 200, {}, RULES
    file = file_for(path)
    if file.is_file():
        return 200, {"Content-Type": mimetypes.guess_type(file)[0] or ""}, file.read_bytes()
    return None


def squeezed(text):
    return "".join(text.split())


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    folder = tmp_path_factory.mktemp("manual")
    with serving(answer) as site:
        for command in (
            ("crawl", site.url + "/tr/", "--delay", 0, "-o", "crawl"),
            ("clean", "crawl", "-o", "clean"),
            ("stats", "clean", "-o", "stats"),
        ):
            result = trmorph("corpus", *command, cwd=folder, **DIRECT)
            assert (result.returncode, result.err) == (0, "")
    return folder, site.url


@pytest.fixture(scope="module")
def english():
    pages = (MANUAL / "en").rglob("*.html")
    return {
        p.relative_to(MANUAL / "en"): squeezed(lxml.html.parse(p).getroot().text_content())
        for p in pages
    }


def translation(url, site, english):
    """A page that says it is Turkish, and the text of its English original."""
    file = file_for(url.removeprefix(site))
    page = lxml.html.parse(file).getroot()
    if page.get("lang") != "tr":
        return None, ""
    return page, english.get(file.relative_to(MANUAL / "tr"), "")


def test_the_lines_kept_are_turkish(run, english):
    folder, site = run
    verdicts = []
    for row in parts(folder / "clean" / "corpus"):
        page, original = translation(row["url"], site, english)
        # In examples, a translated comment is Turkish. A directive is not, whatever its values.
        code = [] if page is None else [pre.text_content() for pre in page.iter("pre")]
        examples = {squeezed(line) for text in code for line in text.splitlines()}
        directives = {line for line in examples if not line.startswith("#")}
        for line in map(squeezed, row["text"].split("\n")):
            verdicts.append(page is not None and line not in original and line not in directives)
    print(f"{sum(verdicts)} of {len(verdicts)} kept lines are Turkish")
    assert len(verdicts) > 3000 and sum(verdicts) >= 0.98 * len(verdicts)


def test_turkish_prose_passes_the_language_step(run, english):
    """Prose is a translated paragraph of five words or more, outside examples and menus."""
    folder, site = run
    passed = []
    for path in sorted((folder / "crawl").glob("*.warc.gz")):
        for document in read_file(path, path.name, True, ReadOptions()):
            page, original = translation(document.url, site, english)
            if page is None:
                continue
            sift_lines(document, CleanOptions())
            kept = squeezed(document.text)
            within = (
                "ancestor::div[@id='preamble' or @class='section' or @class='directive-section']"
            )
            for paragraph in page.xpath(f"//p[{within}][not(ancestor::div[@class='example'])]"):
                text = paragraph.text_content()
                if len(text.split()) >= 5 and squeezed(text) not in original:
                    passed.append(squeezed(text) in kept)
    print(f"{sum(passed)} of {len(passed)} Turkish paragraphs pass")
    assert len(passed) > 1500 and sum(passed) >= 0.95 * len(passed)


def test_the_crawl_is_mostly_foreign_and_all_of_it_is_accounted_for(run):
    folder, site = run
    ledger = parts(folder / "clean" / "ledger")
    figures = json.loads((folder / "stats" / "stats.json").read_bytes())
    print(f"{figures['documents']} of {len(ledger)} pages kept")
    assert all(row["url"].startswith(site) for row in ledger)
    assert len({row["url"] for row in ledger}) == len(ledger) > 5 * figures["documents"]
    assert figures["documents"] == sum(row["outcome"] == "kept" for row in ledger) > 50
    assert figures["words"] > 50_000 and figures["coverage"]["words_percent"] > 85
    assert {"bir", "ve"} <= {word for word, _ in figures["commonest"]["types"][:10]}
