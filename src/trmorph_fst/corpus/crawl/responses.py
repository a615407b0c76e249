"""Reading an HTTP response: its headers, and its body up to a limit."""

import string
from dataclasses import dataclass
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from urllib.parse import quote, urljoin

from scrapy import Request
from scrapy.exceptions import StopDownload
from scrapy.http import Headers, Response

from trmorph_fst.corpus.crawl import addresses
from trmorph_fst.corpus.read import codings
from trmorph_fst.corpus.read.warc import TEXT_TYPES, media_type

# The flag of a response that has only the start of its body, or none.
TOO_LARGE = "too-large"

_REDIRECTS = (301, 302, 303, 307, 308)
_BUDGET = "trmorph_budget"


@dataclass
class _Budget:
    limit: int
    is_page: bool
    received: int = 0
    is_exceeded: bool = False


def limited_request(address: str, limit: int, is_page: bool) -> Request:
    """A request whose download `check_headers` and `count_bytes` stop once it is of no use."""
    return Request(address, meta={_BUDGET: _Budget(limit, is_page)})


def check_headers(headers: Headers, body_length: object, request: Request) -> None:
    budget = request.meta[_BUDGET]
    if budget.is_page:
        budget.is_exceeded = isinstance(body_length, int) and body_length > budget.limit
        if budget.is_exceeded or not is_text(headers):
            raise StopDownload(fail=False)


def count_bytes(data: bytes, request: Request) -> None:
    budget = request.meta[_BUDGET]
    budget.received += len(data)
    if budget.received > budget.limit:
        budget.is_exceeded = True
        raise StopDownload(fail=False)


def unpacked(response: Response, request: Request) -> Response:
    if response.status >= 300:
        return response
    budget = request.meta[_BUDGET]
    applied = codings.named(headers(response, "Content-Encoding"))
    body = codings.unpack(response.body, applied, budget.limit, budget.is_exceeded)
    is_too_large = budget.is_exceeded or len(body) > budget.limit
    return response.replace(body=body, flags=[TOO_LARGE] if is_too_large else [])


def headers(response: Response, name: str) -> list[str]:
    return [value.decode("latin-1") for value in response.headers.getlist(name)]


def header(response: Response, name: str) -> str:
    """The last value, for a header that should come only once."""
    return (response.headers.get(name) or b"").decode("latin-1")


def is_text(headers: Headers) -> bool:
    return media_type((headers.get("Content-Type") or b"").decode("latin-1")) in TEXT_TYPES


def redirect_target(response: Response) -> str | None:
    location = response.headers.get("Location")
    if response.status not in _REDIRECTS or not location:
        return None
    try:
        target = location.decode()
    except UnicodeDecodeError:
        # The server expects its own bytes back.
        target = quote(location, safe=string.punctuation)
    try:
        return addresses.normal(urljoin(response.url, target))
    except ValueError:
        return None


def retry_after(response: Response) -> float:
    """The seconds that Retry-After asks for, as a number or a date (RFC 9110, section 10.2.3)."""
    asked = header(response, "Retry-After").strip()
    if asked.isdecimal():
        return float(asked)
    if not (until := _date(asked)):
        return 0
    # By the server's own clock where it tells it, since ours may differ.
    now = _date(header(response, "Date")) or datetime.now(UTC)
    return max(0, (until - now).total_seconds())


def _date(text: str) -> datetime | None:
    try:
        date = parsedate_to_datetime(text)
    except (ValueError, OverflowError):
        return None
    return date if date.tzinfo else date.replace(tzinfo=UTC)
