"""What every request passes through: who may ask, what each answer carries, and what is logged."""

import logging
import re
import socket
import traceback
from asyncio import CancelledError
from collections.abc import Iterable
from ipaddress import IPv4Address, IPv6Address, ip_address

from starlette.datastructures import Headers
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from trmorph_fst.server.exchange import refusal

_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([\w.-]+?)\.?)(?::\d*)?")
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
_HEADERS = [
    (b"content-security-policy", _POLICY.encode()),
    (b"x-content-type-options", b"nosniff"),
    (b"referrer-policy", b"same-origin"),
    (b"cache-control", b"no-store"),
]
_log = logging.getLogger("uvicorn.error")


class Access:
    """The address to listen on, and the further host names and origins that the user allows."""

    def __init__(
        self, address: str, hosts: Iterable[str] = (), origins: Iterable[str] = ()
    ) -> None:
        self.address = address
        self.origins = list(origins)
        own = _address(address)
        self._is_local = own.is_loopback if own else address == "localhost"
        names = ["localhost", *hosts, *([] if own else [address])]
        names += [] if self._is_local else [socket.gethostname()]
        self._names = set(filter(None, map(_host_name, names)))

    def allows_host(self, header: str) -> bool:
        """Another site can point a name of its own at this machine, but not a bare address."""
        name = _host_name(header)
        if name in self._names:
            return True
        address = _address(name)
        return address is not None and (address.is_loopback or not self._is_local)

    def allows_origin(self, origin: str, host: str) -> bool:
        origin = origin.lower()
        is_own = origin in (f"http://{host.lower()}", f"https://{host.lower()}")
        return is_own or origin in self.origins or "*" in self.origins


def _host_name(header: str) -> str:
    found = _HOST.fullmatch(header.lower())
    return (found[1] or found[2]) if found else ""


def _address(name: str) -> IPv4Address | IPv6Address | None:
    try:
        return ip_address(name)
    except ValueError:
        return None


class Guard:
    def __init__(self, app: ASGIApp, access: Access) -> None:
        self._app = app
        self._access = access

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        has_answered = False

        async def send_guarded(message: Message) -> None:
            nonlocal has_answered
            if message["type"] == "http.response.start":
                has_answered = True
                message["headers"] = [*message["headers"], *_HEADERS]
            await send(message)

        try:
            await self._answerer(scope)(scope, receive, send_guarded)
        except CancelledError:
            # The server is stopping, and has waited long enough.
            if not has_answered:
                await refusal(scope, 503, "the server is stopping")(scope, receive, send_guarded)
        except Exception as error:
            # An exception's message may quote the user's text, so only its place is logged.
            frames = "".join(traceback.format_tb(error.__traceback__))
            _log.error("%s in a request\n%s", type(error).__name__, frames)
            if not has_answered:
                failure = refusal(scope, 500, "the server failed; its log says where")
                await failure(scope, receive, send_guarded)

    def _answerer(self, scope: Scope) -> ASGIApp:
        headers = Headers(scope=scope)
        host, origin = headers.get("host", ""), headers.get("origin")
        if not self._access.allows_host(host):
            problem = "the Host header is not this server's; start it with --allow-host NAME"
            return refusal(scope, 400, problem)
        if origin is not None and not self._access.allows_origin(origin, host):
            problem = "this origin may not call the server; start it with --allow-origin ORIGIN"
            return refusal(scope, 403, problem)
        return self._app
