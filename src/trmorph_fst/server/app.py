"""The routes, put together."""

from collections.abc import Awaitable, Callable
from functools import cache, partial
from pathlib import Path

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.middleware.cors import CORSMiddleware
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route
from starlette.types import ASGIApp

from trmorph_fst.errors import LimitError, TrmorphError
from trmorph_fst.morphology import Morphology
from trmorph_fst.server import exchange, languagetool, openapi
from trmorph_fst.server.exchange import json_response
from trmorph_fst.server.guards import Access, Guard
from trmorph_fst.server.jobs import JOBS, Job
from trmorph_fst.server.lanes import PROOFREADING, Lanes
from trmorph_fst.server.page import Asked, Page
from trmorph_fst.tagging.picture import STYLE_SHEET
from trmorph_fst.version import __version__

_STATIC = Path(__file__).with_name("static")
# Named here, since the registry of Windows may call a script plain text.
_MEDIA_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
}
_GET_OR_POST = ["GET", "POST"]
_WARMING_WORD = "okudum"

Endpoint = Callable[[Request], Awaitable[Response]]


def create_app(morphology: Morphology, access: Access) -> ASGIApp:
    handlers = {HTTPException: _refused, TrmorphError: _refused}
    routes = [*_Routes(morphology).all(), *_files()]
    app: ASGIApp = Starlette(routes=routes, exception_handlers=handlers)
    if access.origins:
        app = CORSMiddleware(
            app, allow_origins=access.origins, allow_methods=_GET_OR_POST, allow_headers=["*"]
        )
    return Guard(app, access)


class _Routes:
    def __init__(self, morphology: Morphology) -> None:
        self._morphology = morphology
        self._lanes = Lanes()
        # Each feature loads on first use, which would stall the first requests.
        for job in JOBS.values():
            job.model_validate({job.item: _WARMING_WORD}).answers(morphology)

    def all(self) -> list[Route]:
        jobs = [
            Route(path, partial(self._job, job), methods=_GET_OR_POST) for path, job in JOBS.items()
        ]
        page = [
            Route(path, partial(self._for_page, *route), methods=["POST"])
            for path, route in Page(self._morphology).routes().items()
        ]
        return [
            *jobs,
            *page,
            Route("/v2/check", self._languagetool, methods=_GET_OR_POST),
            Route("/v2/languages", _constant(lambda: languagetool.LANGUAGES), methods=_GET_OR_POST),
            Route("/health", _constant(lambda: {"status": "ok", "version": __version__})),
            Route("/openapi.json", _constant(cache(openapi.description))),
        ]

    async def _job(self, kind: type[Job], request: Request) -> Response:
        job = await exchange.read_request(request, kind)
        exchange.check_length(job.characters())
        return await self._lanes.run(
            request, job.cost(), lambda: json_response(job.answers(self._morphology))
        )

    async def _for_page(
        self, answer: Callable[[Asked], Response], cost: int, by_character: int, request: Request
    ) -> Response:
        asked = await exchange.read_request(request, Asked)
        exchange.check_length(len(asked.text))
        return await self._lanes.run(
            request, cost + by_character * len(asked.text), partial(answer, asked)
        )

    async def _languagetool(self, request: Request) -> Response:
        if request.headers.get("content-type", "").startswith(("multipart/", exchange.JSON)):
            raise HTTPException(415, f"send the fields as a form, of the type {exchange.FORM}")
        sent = request.scope["query_string"], await exchange.read_body(request)
        form = languagetool.read_form(b"&".join(filter(None, sent)))
        document = form.document()
        exchange.check_length(len(document.text))
        return await self._lanes.run(
            request,
            len(document.text) * PROOFREADING,
            lambda: json_response(languagetool.check(self._morphology, form, document)),
        )


def _constant(value: Callable[[], object]) -> Endpoint:
    async def endpoint(request: Request) -> Response:
        return json_response(value())

    return endpoint


def _files() -> list[Route]:
    """The page's few files are held in memory, so no request ever names a path on disk."""
    paths = [path for path in (*_STATIC.iterdir(), STYLE_SHEET) if path.suffix in _MEDIA_TYPES]
    return [
        Route(
            "/" + path.name.removesuffix("index.html"),
            partial(_file, path.read_bytes(), _MEDIA_TYPES[path.suffix]),
        )
        for path in paths
    ]


async def _file(content: bytes, media_type: str, request: Request) -> Response:
    return Response(content, media_type=media_type)


async def _refused(request: Request, error: Exception) -> Response:
    if not isinstance(error, HTTPException):
        return exchange.refusal(
            request.scope, 413 if isinstance(error, LimitError) else 400, str(error)
        )
    problem = (
        "no such route; /openapi.json lists them" if error.status_code == 404 else error.detail
    )
    response = exchange.refusal(request.scope, error.status_code, problem)
    response.headers.update(error.headers or {})
    return response
