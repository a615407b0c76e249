"""Polite requests to one host: its robots.txt, its pace, and second tries."""

import asyncio
import time
from collections.abc import Awaitable, Callable
from urllib.parse import urljoin

from protego import Protego
from scrapy import Request
from scrapy.exceptions import DownloadCancelledError, IgnoreRequest
from scrapy.http import Response

from trmorph_fst.corpus.crawl import addresses

ROBOT_NAME = "trmorph"
TRIES = 3
MAX_REDIRECTS = 10
MAX_PAUSE = 300
MAX_SILENT_PAGES = 10

_MAX_ROBOTS_SIZE = 1 << 20
_TRY_AGAIN = (408, 429)


class TooLargeError(Exception):
    pass


class FetchError(Exception):
    """The page may yet come on another day."""


class HostError(Exception):
    """Nothing more may be asked of the host in this run."""


def header(response: Response, name: str) -> str:
    return (response.headers.get(name) or b"").decode("latin-1")


def redirect_target(response: Response) -> str | None:
    location = response.headers.get("Location")
    if response.status not in (301, 302, 303, 307, 308) or not location:
        return None
    try:
        return addresses.normal(urljoin(response.url, location.decode("utf-8", "replace")))
    except ValueError:
        return None


class Fetcher:
    """Scrapy's robots middleware is not used: it allows everything when robots.txt cannot be
    had, where RFC 9309 allows nothing, and it ignores Crawl-delay."""

    def __init__(
        self, download: Callable[[Request], Awaitable[Response]], hosts: set[str], delay: float
    ) -> None:
        self._download = download
        self._hosts = hosts
        self._delay = delay
        self._rules: dict[str, Protego] = {}
        self._last_answer = -float("inf")
        self._extra_pause = 0.0
        self._silent_pages = 0

    async def is_allowed(self, address: str) -> bool:
        robots = urljoin(address, "/robots.txt")
        if robots not in self._rules:
            self._rules[robots] = Protego.parse(await self._robots_text(robots))
            self._delay = max(self._delay, self._rules[robots].crawl_delay(ROBOT_NAME) or 0)
        return self._rules[robots].can_fetch(address, ROBOT_NAME)

    async def fetch(self, address: str, **meta: object) -> Response:
        if self._silent_pages >= MAX_SILENT_PAGES:
            raise HostError(f"no answer for {MAX_SILENT_PAGES} pages in a row")
        self._silent_pages += 1
        for attempt in range(TRIES):
            await self._pause()
            self._extra_pause = 0
            try:
                response = await self._download(Request(address, meta=meta))
            except (DownloadCancelledError, IgnoreRequest):
                # Scrapy raises the first for a large body, the second for one that unpacks large.
                self._silent_pages = 0
                raise TooLargeError from None
            except Exception as error:
                # Twisted, OpenSSL and each decompressor have errors of their own.
                problem = f"{type(error).__name__}: {error}".splitlines()[0][:200]
            else:
                self._silent_pages = 0
                if response.status < 500 and response.status not in _TRY_AGAIN:
                    return response
                problem = f"HTTP {response.status}"
                asked = header(response, "Retry-After")
                self._extra_pause = float(asked) if asked.isdecimal() else 0
            finally:
                self._last_answer = time.monotonic()
            self._extra_pause = max(self._extra_pause, min(self._delay * 2 ** (attempt + 1), 60))
        raise FetchError(problem)

    async def _pause(self) -> None:
        pause = max(self._delay, self._extra_pause)
        if pause > MAX_PAUSE:
            raise HostError(f"it asks for a pause of over {MAX_PAUSE} seconds")
        await asyncio.sleep(max(0, self._last_answer + pause - time.monotonic()))

    async def _robots_text(self, address: str) -> str:
        for _ in range(MAX_REDIRECTS):
            try:
                response = await self.fetch(address, download_maxsize=_MAX_ROBOTS_SIZE)
            except FetchError as error:
                raise HostError(f"robots.txt cannot be read ({error})") from None
            except TooLargeError:
                raise HostError("robots.txt is too large") from None
            target = redirect_target(response)
            if target is None:
                found = response.status < 300
                return response.body.decode("utf-8-sig", "replace") if found else ""
            if addresses.host_of(target) not in self._hosts:
                raise HostError(f"robots.txt redirects to {target}, whose host was not given")
            address = target
        raise HostError("robots.txt redirects without end")
