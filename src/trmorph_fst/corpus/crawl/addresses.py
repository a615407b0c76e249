"""Which web addresses a crawl may visit."""

from collections import Counter
from urllib.parse import urlsplit

from w3lib.url import canonicalize_url, safe_url_string

MAX_ADDRESS_LENGTH = 2000
MAX_SEGMENT_REPEATS = 3

_DEFAULT_PORTS = {"http": 80, "https": 443}


def normal(address: str) -> str | None:
    """The address as it is requested, or None if it is not one on the web."""
    try:
        parts = urlsplit(safe_url_string(address.strip()))
        port = parts.port
    except ValueError:
        return None
    if parts.scheme not in _DEFAULT_PORTS or not parts.hostname or "@" in parts.netloc:
        return None
    host = f"[{parts.hostname}]" if ":" in parts.hostname else parts.hostname
    if port not in (None, _DEFAULT_PORTS[parts.scheme]):
        host += f":{port}"
    return parts._replace(netloc=host, path=parts.path or "/", fragment="").geturl()


def host_of(address: str) -> str:
    """The name, and the port unless it is the scheme's own: http and https are one host."""
    return urlsplit(address).netloc


def are_twins(host: str, other: str) -> bool:
    """Whether two hosts differ by "www." at most."""
    return host.removeprefix("www.") == other.removeprefix("www.")


def identity(address: str) -> str:
    """What two spellings of one address share."""
    return canonicalize_url(address)


def is_trap(address: str) -> bool:
    """Whether the address looks like what a relative link makes of itself: /a/b/a/b/a/b/…"""
    repeats = Counter(filter(None, urlsplit(address).path.split("/"))).values()
    return len(address) > MAX_ADDRESS_LENGTH or max(repeats, default=0) > MAX_SEGMENT_REPEATS
