"""Polite requests to one host: its robots.txt, its pace, and second tries."""

import asyncio
import time
from collections.abc import Awaitable, Callable
from urllib.parse import urljoin

from scrapy import Request
from scrapy.http import Response

from trmorph_fst.corpus.crawl import addresses, responses, robots

TRIES = 3
MAX_REDIRECTS = 10
MAX_PAUSE = 300
MAX_SILENT_PAGES = 10

_TRY_AGAIN = (408, 429)
_MAX_BACKOFF = 60


class FetchError(Exception):
    """The page may yet come on another day."""


class HostError(Exception):
    """Nothing more may be asked of the host in this run."""


class Fetcher:
    """Scrapy's robots middleware is not used: it allows everything when robots.txt cannot be
    had, where RFC 9309 allows nothing, and it ignores Crawl-delay."""

    def __init__(
        self, download: Callable[[Request], Awaitable[Response]], hosts: set[str], delay: float
    ) -> None:
        self._download = download
        self._hosts = hosts
        self._least_delay = self._delay = delay
        # By the address of robots.txt, since http and https each have their own.
        self._rules: dict[str, robots.Rules] = {}
        self._expiry: dict[str, float] = {}
        self._last_answer = -float("inf")
        self._extra_pause = 0.0
        self._silent_pages = 0

    async def is_allowed(self, address: str) -> bool:
        place = urljoin(address, "/robots.txt")
        # By the wall clock, which also runs while the machine sleeps.
        if time.time() >= self._expiry.get(place, 0):
            self._rules[place] = await self._read_rules(place)
            self._expiry[place] = time.time() + robots.LIFETIME
            self._delay = max(self._least_delay, *(rules.delay for rules in self._rules.values()))
        return self._rules[place].allow(address)

    async def fetch(self, address: str, limit: int, is_page: bool = True) -> Response:
        """The unpacked response. Only a page's download is stopped on seeing its headers."""
        if self._silent_pages >= MAX_SILENT_PAGES:
            raise HostError(f"no answer for {MAX_SILENT_PAGES} pages in a row")
        self._silent_pages += 1
        for attempt in range(TRIES):
            await self._pause()
            self._extra_pause = 0
            try:
                request = responses.limited_request(address, limit, is_page)
                response = await self._download(request)
                self._silent_pages = 0
                if response.status >= 300:
                    self._extra_pause = responses.retry_after(response)
                if response.status < 500 and response.status not in _TRY_AGAIN:
                    return responses.unpacked(response, request)
                problem = f"HTTP {response.status}"
            except Exception as error:
                # Twisted and OpenSSL have errors of their own.
                problem = f"{type(error).__name__}: {error}".splitlines()[0][:200]
            finally:
                self._last_answer = time.monotonic()
            backoff = min(self._delay * 2 ** (attempt + 1), _MAX_BACKOFF)
            self._extra_pause = max(self._extra_pause, backoff)
        raise FetchError(problem)

    async def _pause(self) -> None:
        pause = max(self._delay, self._extra_pause)
        if pause > MAX_PAUSE:
            raise HostError(f"it asks for a pause of over {MAX_PAUSE} seconds")
        await asyncio.sleep(max(0, self._last_answer + pause - time.monotonic()))

    async def _read_rules(self, address: str) -> robots.Rules:
        home = addresses.host_of(address)
        for _ in range(MAX_REDIRECTS):
            try:
                response = await self.fetch(address, robots.MAX_SIZE, is_page=False)
            except FetchError as error:
                raise HostError(f"robots.txt cannot be read ({error})") from None
            target = responses.redirect_target(response)
            if target is None:
                found = response.body if response.status < 300 else b""
                return robots.Rules(found, is_cut=responses.TOO_LARGE in response.flags)
            host = addresses.host_of(target)
            if host not in self._hosts and not addresses.are_twins(host, home):
                raise HostError(f"robots.txt redirects to {target}, whose host was not given")
            address = target
        raise HostError("robots.txt redirects without end")
