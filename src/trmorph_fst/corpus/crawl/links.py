"""What a page tells a crawler: its links, and whether it may be stored."""

from typing import NamedTuple

from scrapy.http import HtmlResponse, Response
from scrapy.linkextractors import LinkExtractor
from scrapy.utils.response import get_meta_refresh

from trmorph_fst.corpus.crawl import addresses, robots
from trmorph_fst.corpus.crawl.responses import header, headers
from trmorph_fst.corpus.read import decoding

MAX_LINKS = 20_000

# It leaves out pictures, archives and the like by their extensions.
_EXTRACTOR = LinkExtractor(tags=("a", "area", "frame", "iframe"), attrs=("href", "src"))
_META_NAMES = ("robots", robots.ROBOT_NAME)


class Leads(NamedTuple):
    links: list[str]
    may_store: bool


def leads(response: Response) -> Leads:
    content_type = header(response, "Content-Type")
    orders = headers(response, "X-Robots-Tag")
    found: list[str] = []
    if "text/plain" not in content_type.lower():
        text = decoding.decode(response.body, decoding.declared(response.body, content_type))
        page = HtmlResponse(response.url, body=text, encoding="utf-8")
        for meta in page.xpath("//meta[@name][@content]"):
            if meta.attrib["name"].strip().lower() in _META_NAMES:
                orders.append(meta.attrib["content"])
        try:
            found += [link.url for link in _EXTRACTOR.extract_links(page) if not link.nofollow]
            found += filter(None, [get_meta_refresh(page)[1]])
        except ValueError:
            # A <base> or a refresh that is no address; the page itself is still good.
            pass
    words = robots.directives(orders)
    if words & {"nofollow", "none"}:
        found = []
    links = filter(None, map(addresses.normal, found[:MAX_LINKS]))
    return Leads(list(links), not words & {"noindex", "none"})
