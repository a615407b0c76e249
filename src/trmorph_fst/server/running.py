"""Listening on a port, in one process or in several."""

import os
import socket
import sys
from contextlib import suppress
from functools import partial

import uvicorn
from starlette.types import ASGIApp
from uvicorn.supervisors import Multiprocess

from trmorph_fst.errors import InputError
from trmorph_fst.morphology import Morphology
from trmorph_fst.server.app import create_app
from trmorph_fst.server.guards import Access

MAX_HEADER_BYTES = 65_536
_BACKLOG = 2048
_SECONDS_TO_FINISH = 5
# A short request gives up the interpreter several times, and waits this long for each return while
# a long request is at work. Python's default is 5 ms.
_SWITCH_SECONDS = 0.0005


def serve(morphology: Morphology, access: Access, port: int, workers: int) -> None:
    """Run until interrupted. Each worker maps the same files, so the system keeps one copy."""
    config = uvicorn.Config(
        partial(_worker_app, morphology, access),
        factory=True,
        workers=workers,
        # The address of a GET request holds the user's text.
        access_log=False,
        log_level="warning",
        server_header=False,
        proxy_headers=False,
        lifespan="off",
        ws="none",
        # The faster httptools would read headers of any size.
        http="h11",
        h11_max_incomplete_event_size=MAX_HEADER_BYTES,
        backlog=_BACKLOG,
        timeout_graceful_shutdown=_SECONDS_TO_FINISH,
    )
    with _listen(access.address, port) as listener, suppress(KeyboardInterrupt):
        print(f"Serving on {_url(listener)} (press Ctrl-C to stop)", flush=True)
        if workers > 1:
            Multiprocess(config, sockets=[listener]).run()
        else:
            uvicorn.Server(config).run(sockets=[listener])


def _worker_app(morphology: Morphology, access: Access) -> ASGIApp:
    sys.setswitchinterval(_SWITCH_SECONDS)
    return create_app(morphology, access)


def _listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family, backlog=_BACKLOG)
    except (OSError, TypeError) as error:
        code = getattr(error, "errno", None) or 0
        reason = os.strerror(code) if code > 0 else "unknown address"
        raise InputError(
            f"cannot listen on {host}, port {port}: {reason}; choose another --host or --port"
        ) from None
    # Connections inherit this. Without it, each small answer waits 40 ms for an acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _url(listener: socket.socket) -> str:
    host, port, *_ = listener.getsockname()
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"
