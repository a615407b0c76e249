"""The Scrapy spider. The frontier takes the place of Scrapy's scheduler."""

import asyncio
from collections.abc import AsyncIterator, Callable, Iterable
from typing import Any

from scrapy import Request, Spider, signals
from scrapy.http import Response

from trmorph_fst.corpus.crawl import addresses, fetching, responses, robots
from trmorph_fst.corpus.crawl.archive import Archive
from trmorph_fst.corpus.crawl.frontier import BY_ROBOTS, FAILED, FORBIDDEN, STORED, Frontier, Page
from trmorph_fst.corpus.crawl.links import leads
from trmorph_fst.corpus.options import CrawlOptions

HOSTS_AT_ONCE = 32


class CorpusSpider(Spider):
    name = robots.ROBOT_NAME

    def __init__(
        self,
        hosts: set[str],
        options: CrawlOptions,
        frontier: Frontier,
        archive: Archive,
        on_stored: Callable[[], object],
        warn: Callable[[str], None],
    ) -> None:
        super().__init__()
        self._hosts, self._options = hosts, options
        self._frontier, self._archive = frontier, archive
        self._on_stored, self._warn = on_stored, warn
        self._room = options.max_pages - frontier.counts().get(STORED, 0)
        # Scrapy would only log what `start` raises.
        self.error: BaseException | None = None

    async def start(self) -> AsyncIterator[Any]:
        self.crawler.signals.connect(responses.check_headers, signals.headers_received)
        self.crawler.signals.connect(responses.count_bytes, signals.bytes_received)
        turns = asyncio.Semaphore(HOSTS_AT_ONCE)
        fetchers = {
            host: fetching.Fetcher(self._download, self._hosts, self._options.delay)
            for host in sorted(self._hosts)
        }
        try:
            # A host that has run dry may be given new pages by the links of another.
            while self._room > 0 and (busy := [host for host in fetchers if self._next(host)]):
                await asyncio.gather(*(self._crawl(host, fetchers, turns) for host in busy))
        except Exception as error:
            self.error, self._room = error, 0
        return
        yield

    async def _download(self, request: Request) -> Response:
        assert self.crawler.engine is not None
        return await self.crawler.engine.download_async(request)

    def _next(self, host: str) -> Page | None:
        return self._frontier.next(host, self._options.max_depth)

    async def _crawl(
        self, host: str, fetchers: dict[str, fetching.Fetcher], turns: asyncio.Semaphore
    ) -> None:
        try:
            async with turns:
                while self._room > 0 and (page := self._next(host)):
                    await self._visit(page, fetchers[host])
        except fetching.HostError as error:
            del fetchers[host]
            self._warn(f"{host}: left for a later run: {error}")

    async def _visit(self, page: Page, fetcher: fetching.Fetcher) -> None:
        settle = self._frontier.settle
        if not await fetcher.is_allowed(page.address):
            return settle(page, FORBIDDEN, BY_ROBOTS)
        try:
            response = await fetcher.fetch(page.address, self._options.max_page_size)
        except fetching.FetchError as error:
            return settle(page, FAILED, str(error))
        if target := responses.redirect_target(response):
            return self._follow(page, target)
        if response.status != 200:
            return settle(page, "http-error", f"HTTP {response.status}")
        if not responses.is_text(response.headers):
            return settle(page, "not-text", responses.header(response, "Content-Type"))
        if responses.TOO_LARGE in response.flags:
            return settle(page, "too-large")
        return self._store(page, response)

    def _follow(self, page: Page, target: str) -> None:
        """A redirect is a link at the same depth, and so passes every check that links do."""
        if addresses.host_of(target) not in self._hosts:
            if page.depth == 0:
                self._warn(f"{page.address} redirects to {target}, whose host was not given")
            return self._frontier.settle(page, "off-host", target)
        if page.redirects >= fetching.MAX_REDIRECTS:
            return self._frontier.settle(page, "too-many-redirects", target)
        links = self._within_reach([target], page.depth, page.redirects + 1)
        return self._frontier.settle(page, "redirected", target, links)

    def _store(self, page: Page, response: Response) -> None:
        if self._room <= 0:
            # Another host took the last place while this page was on its way.
            return
        found = leads(response)
        links = self._within_reach(found.links, page.depth + 1, 0)
        # A page that may not be stored takes a place too, or a trap of them would have no end.
        self._room -= 1
        if not found.may_store:
            self._frontier.settle(page, FORBIDDEN, "by noindex", links)
            return
        headers = [
            (name.decode("latin-1"), value.decode("latin-1"))
            for name, values in response.headers.items()
            for value in values
        ]
        end = self._archive.append(page.address, headers, response.body)
        self._frontier.settle(page, STORED, links=links, archive_end=end)
        self._on_stored()

    def _within_reach(self, links: Iterable[str], depth: int, redirects: int) -> list[Page]:
        return [
            Page(link, depth, redirects)
            for link in links
            if addresses.host_of(link) in self._hosts and not addresses.is_trap(link)
        ]
