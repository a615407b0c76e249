"""What a site allows robots: robots.txt (RFC 9309), and the directives on a page."""

import re
from collections.abc import Iterable
from contextlib import suppress

from protego import Protego

from trmorph_fst.corpus.read import decoding

ROBOT_NAME = "trmorph"
# The standard asks that at least 500 KiB be read, and that rules be kept for a day at most.
MAX_SIZE = 1 << 20
LIFETIME = 24 * 60 * 60

_ANYONE = "*"
# Common misspellings and a missing colon are forgiven: the site's meaning is plain.
_RECORD = re.compile(
    r"\s*(?:(?P<agent>user[- ]?agent)|(?P<delay>crawl[- ]?delay)|(?P<allow>allow)|diss?all?[oa]w)"
    r"(?:\s*:|\s)(?P<value>[^#]*)",
    re.IGNORECASE,
)
_PRODUCT_TOKEN = re.compile(r"\*(?!\S)|[\w-]*")
# Directives such as "max-image-preview: none", whose name is no robot and whose value is no order.
_WITH_VALUE = re.compile(r"\b(?:max-[a-z-]{1,30}|unavailable_after)\s*:\s*[^,\s]*")
_ADDRESSEE = re.compile(r"\s*([a-z][\w-]*|\*)(?:/[\w.]*)?\s*:")


class Rules:
    """The part of a robots.txt that is meant for us.

    Protego matches the paths. The groups are chosen here, since it takes any prefix of our name
    for our name, and lets other records end a group.
    """

    def __init__(self, content: bytes, is_cut: bool = False) -> None:
        lines = re.split("[\r\n]", decoding.decode(content))
        # Half a rule could allow more than the whole.
        rules, delays = _by_agent(lines[:-1] if is_cut else lines)
        agent = ROBOT_NAME if ROBOT_NAME in rules else _ANYONE
        self._paths = Protego.parse("\n".join(["User-agent: *", *rules.get(agent, [])]))
        self.delay = delays.get(agent, 0.0)

    def allow(self, address: str) -> bool:
        return self._paths.can_fetch(address, ROBOT_NAME)


def _by_agent(lines: list[str]) -> tuple[dict[str, list[str]], dict[str, float]]:
    """The rules and the Crawl-delay for our name and for *, with the groups of each merged."""
    rules: dict[str, list[str]] = {}
    delays: dict[str, float] = {}
    group: set[str] = set()
    # Crawl-delay ends no group, but is meant only for the robots named just before it.
    just_named: set[str] = set()
    has_rules = has_delay = False
    for record in filter(None, map(_RECORD.match, lines)):
        value = record["value"].strip()
        if record["agent"]:
            token = _PRODUCT_TOKEN.findall(value.lower())[0]
            named = {token} & {ROBOT_NAME, _ANYONE}
            group = named if has_rules else group | named
            just_named = named if has_rules or has_delay else just_named | named
            has_rules = has_delay = False
            for agent in named:
                rules.setdefault(agent, [])
        elif record["delay"]:
            has_delay = True
            for agent in just_named:
                with suppress(ValueError):
                    delays[agent] = max(delays.get(agent, 0.0), float(value))
        else:
            has_rules = True
            for agent in group:
                rules[agent].append(f"{'Allow' if record['allow'] else 'Disallow'}: {value}")
    return rules, delays


def directives(values: Iterable[str]) -> set[str]:
    """The orders, such as noindex, that X-Robots-Tag headers or robots meta tags give us.

    A robot's name, as in "googlebot: noindex, nofollow", holds until the next name or the end of
    that value.
    """
    found: set[str] = set()
    for value in values:
        is_for_us = True
        for part in _WITH_VALUE.sub("", value.lower()).split(","):
            if addressee := _ADDRESSEE.match(part):
                is_for_us = addressee[1] in (ROBOT_NAME, _ANYONE, "robots")
                part = part[addressee.end() :]
            if is_for_us:
                found.update(part.replace(";", " ").split())
    return found
