"""robots.txt, page directives and Retry-After, with no network: responses are handed in."""

import asyncio
import gzip
import time
from email.utils import formatdate

import pytest
from scrapy.http import Response

from trmorph_fst.corpus.crawl import fetching, responses, robots
from trmorph_fst.corpus.crawl.links import leads

SITE = "http://site.test"


def allowed(text):
    rules = robots.Rules(text.replace("|", "\n").encode())
    return "".join(path for path in "abc" if rules.allow(f"{SITE}/{path}"))


@pytest.mark.parametrize(
    ("agent", "is_ours"),
    [
        *[(name, True) for name in ("trmorph", "TRMorph", "trmorph/0.1", "trmorph # us")],
        *[(name, False) for name in ("tr", "morph", "trmorphbot", "trmorph-x", "trmorph2", "")],
    ],
)
def test_a_group_is_ours_by_its_whole_product_token(agent, is_ours):
    text = f"User-agent: *|Disallow: /a|User-agent: {agent}|Disallow: /b"
    assert allowed(text) == ("ac" if is_ours else "bc")


@pytest.mark.parametrize(
    ("text", "paths"),
    [
        ("", "abc"),
        ("Disallow: /a|User-agent: other|Disallow: /", "abc"),
        ("User-agent: trmorph|Disallow: /a||User-agent: trmorph/2|Disallow: /b", "c"),
        ("User-agent: *|Disallow: /|User-agent: trmorph", "abc"),
        ("User-agent: trmorph|Disallow:|User-agent: *|Disallow: /", "abc"),
        ("User-agent: trmorph|Sitemap: /s|Crawl-delay: 1|User-agent: x|Disallow: /a", "bc"),
        ("User-agent: *|Disallow: /|Allow: /b|Disallow: /c|Allow: /c", "bc"),
        ("\ufeffuser agent : *\rDISSALLOW /a # why\r\nDisallow: /*c$", "b"),
        ("User-agent: *bot|Disallow: /", "abc"),
    ],
)
def test_groups(text, paths):
    assert allowed(text) == paths


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1254"])
def test_rules_as_people_save_them(encoding):
    rules = robots.Rules("User-agent: *\r\nDisallow: /şifre\r\n".encode(encoding))
    assert not rules.allow(f"{SITE}/%C5%9Fifre") and rules.allow(f"{SITE}/sifre")


@pytest.mark.parametrize(
    ("text", "delay"),
    [
        ("User-agent: *|User-agent: x|Crawl-delay: 2.5", 2.5),
        ("User-agent: *|Crawl-delay: 2|User-agent: x|Crawl-delay: 500", 2),
        ("User-agent: x|Crawl-delay: 500|User-agent: *|Disallow: /a", 0),
        ("User-agent: *|Crawl-delay: soon|Crawl-delay: nan|Crawl-delay: -1", 0),
    ],
)
def test_crawl_delay(text, delay):
    assert robots.Rules(text.replace("|", "\n").encode()).delay == delay


@pytest.mark.parametrize(
    ("values", "may_store", "may_follow"),
    [
        (["noindex", "noarchive"], False, True),
        (["NoFollow", "noindex"], False, False),
        (["none"], False, False),
        (["max-image-preview: none"], True, True),
        (["max-image-preview:none, noindex"], False, True),
        (["googlebot: noindex, nofollow"], True, True),
        (["googlebot: noindex", "nofollow"], True, False),
        (["googlebot: nofollow, trmorph: noindex"], False, True),
        (["googlebot: max-snippet: 0, noindex"], True, True),
        (["unavailable_after: Friday, 25-Jun-99 15:00:00 GMT, noindex"], False, True),
    ],
)
def test_directives_in_headers_and_meta_tags(values, may_store, may_follow):
    link = '<a href="/a">'
    tags = "".join(f'<meta name="Robots" content="{value}">' for value in values)
    for body, headers in ((link, {"X-Robots-Tag": values}), (tags + link, {})):
        found = leads(Response(SITE, headers=headers, body=body.encode()))
        assert (found.may_store, bool(found.links)) == (may_store, may_follow)


@pytest.mark.parametrize(("name", "may_store"), [("trmorph", False), ("googlebot", True)])
def test_a_meta_tag_for_one_robot(name, may_store):
    body = f'<meta name="{name}" content="noindex">'.encode()
    assert leads(Response(SITE, body=body)).may_store == may_store


@pytest.mark.parametrize(
    ("asked", "seconds"),
    [
        ("120", 120),
        ("Sun, 06 Nov 1994 08:02:00 GMT", 120),
        ("Sunday, 06-Nov-94 08:02:00 GMT", 120),
        ("Sun Nov  6 08:02:00 1994", 120),
        *[(text, 0) for text in ("Sun, 06 Nov 1994 07:00:00 GMT", "soon", "-5", "")],
    ],
)
def test_retry_after(asked, seconds):
    headers = {"Retry-After": asked, "Date": "Sun, 06 Nov 1994 08:00:00 GMT"}
    assert responses.retry_after(Response(SITE, headers=headers)) == seconds


def test_a_location_outside_utf_8_keeps_its_bytes():
    response = Response(SITE, 301, {"Location": "/ş?a=1".encode("cp1254")})
    assert responses.redirect_target(response) == f"{SITE}/%FE?a=1"


def fetcher_of(answers, hosts=("site.test",)):
    """Each request takes the next answer. The second value lists the addresses asked for."""
    asked, answers = [], iter(answers)

    async def download(request):
        asked.append(request.url)
        return Response(request.url, *next(answers))

    return fetching.Fetcher(download, set(hosts), 0), asked


@pytest.mark.parametrize("status", [429, 503, 302])
def test_the_next_request_waits_until_the_date_given(status, monkeypatch):
    pauses = []

    async def sleep(seconds):
        pauses.append(seconds)

    monkeypatch.setattr(fetching.asyncio, "sleep", sleep)
    until = formatdate(time.time() + 120, usegmt=True)
    fetcher, _ = fetcher_of([(status, {"Retry-After": until}), (200,), (200,)])
    for _ in range(2):
        asyncio.run(fetcher.fetch(SITE, 100))
    assert pauses[0] == 0 and 60 < pauses[1] <= 120


def test_rules_are_read_again_after_a_day(monkeypatch):
    fetcher, asked = fetcher_of([(404,), (200, {}, b"User-agent: *\nDisallow: /")])
    start, verdicts = time.time(), []
    for hours in (0, 23, 25, 26):
        monkeypatch.setattr(fetching.time, "time", lambda hours=hours: start + hours * 3600)
        verdicts.append(asyncio.run(fetcher.is_allowed(f"{SITE}/a")))
    assert (verdicts, len(asked)) == ([True, True, False, False], 2)


@pytest.mark.parametrize("hosts", [("site.test", "www.site.test"), ("www.site.test", "site.test")])
def test_robots_txt_may_redirect_to_the_www_twin(hosts):
    home, twin = hosts
    moved = (301, {"Location": f"https://{twin}/robots.txt"})
    fetcher, _ = fetcher_of([moved, (200, {}, b"User-agent: *\nDisallow: /a")], [home])
    assert [asyncio.run(fetcher.is_allowed(f"http://{home}/{p}")) for p in "ab"] == [False, True]


@pytest.mark.parametrize("host", ["www.other.test", "www.site.test:81", "wwwsite.test"])
def test_robots_txt_leads_to_no_other_host(host):
    fetcher, asked = fetcher_of([(301, {"Location": f"http://{host}/robots.txt"})])
    with pytest.raises(fetching.HostError, match="was not given"):
        asyncio.run(fetcher.is_allowed(SITE))
    assert len(asked) == 1


def test_a_rule_that_the_size_limit_cuts_is_left_out():
    start, last = b"User-agent: *\nDisallow: /\nAllow: /b\n", b"\nAllow: /a"
    body = start.ljust(robots.MAX_SIZE + 1 - len(last), b"#") + last + b"/open\n"
    fetcher, _ = fetcher_of([(200, {"Content-Encoding": "gzip"}, gzip.compress(body))])
    assert [asyncio.run(fetcher.is_allowed(f"{SITE}/{p}")) for p in "ab"] == [False, True]
