"""Reading a request within the limits, and writing an answer or a refusal."""

import json
from typing import TypeVar
from urllib.parse import parse_qsl

import anyio
from pydantic import BaseModel, ValidationError
from pydantic_core import to_json
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.types import Scope

MAX_BODY_BYTES = 1_000_000
MAX_CHARACTERS = 100_000
JSON = "application/json"
FORM = "application/x-www-form-urlencoded"
LANGUAGETOOL_PREFIX = "/v2/"

_SECONDS_FOR_BODY = 30
_MOST_FIELDS = 1000
_SHOWN = 40

Model = TypeVar("Model", bound=BaseModel)


def refusal(scope: Scope, status: int, problem: str) -> Response:
    """LanguageTool's clients expect a line of text, and ours an object."""
    if scope["path"].startswith(LANGUAGETOOL_PREFIX):
        return Response(f"Error: {problem}", status, media_type="text/plain")
    return Response(json.dumps({"error": problem}), status, media_type=JSON)


def json_response(value: object) -> Response:
    return Response(_encoded(value), media_type=JSON)


def _encoded(value: object) -> bytes:
    """A list goes item by item, since one long call would hold up every other thread."""
    if isinstance(value, list):
        return b"[" + b",".join([_encoded(item) for item in value]) + b"]"
    return to_json(value)


async def read_body(request: Request) -> bytes:
    too_large = HTTPException(413, f"a request has at most {MAX_BODY_BYTES:,} bytes")
    if int(request.headers.get("content-length", 0)) > MAX_BODY_BYTES:
        raise too_large
    if request.headers.get("content-encoding", "identity") != "identity":
        raise HTTPException(415, "a compressed body is not read; send it as it is")
    body = bytearray()
    try:
        with anyio.fail_after(_SECONDS_FOR_BODY):
            async for chunk in request.stream():
                body += chunk
                if len(body) > MAX_BODY_BYTES:
                    raise too_large
    except (TimeoutError, ClientDisconnect):
        raise HTTPException(408, f"the body did not arrive in {_SECONDS_FOR_BODY} s") from None
    return bytes(body)


def check_length(characters: int) -> None:
    if characters > MAX_CHARACTERS:
        problem = f"a request has at most {MAX_CHARACTERS:,} characters of text; send it in parts"
        raise HTTPException(413, problem)


def form_fields(data: bytes) -> list[tuple[str, str]]:
    """The fields of a form or a query. Bytes that are not UTF-8 are refused, not replaced."""
    try:
        return parse_qsl(data.decode(), True, errors="strict", max_num_fields=_MOST_FIELDS)
    except UnicodeDecodeError:
        raise HTTPException(400, "the text is not UTF-8") from None
    except ValueError:
        raise HTTPException(413, f"a form has at most {_MOST_FIELDS:,} fields") from None


def validated(model: type[Model], given: bytes | str | dict[str, object], what: str) -> Model:
    """`given` is JSON, or the fields of a form. `what` names it in a refusal."""
    try:
        if isinstance(given, dict):
            return model.model_validate(given)
        return model.model_validate_json(given, strict=True)
    except ValidationError as error:
        first = error.errors(include_url=False, include_input=False)[0]
    if first["type"] == "json_invalid":
        raise HTTPException(400, f"{what} is not JSON in UTF-8: {first['ctx']['error']}")
    place = ".".join(str(part)[:_SHOWN] for part in first["loc"]) or what
    if first["type"] == "extra_forbidden":
        raise HTTPException(
            400, f"unknown field {place}; there are {', '.join(model.model_fields)}"
        )
    problem = first["msg"].removeprefix("Value error, ")
    raise HTTPException(413 if first["type"] == "too_long" else 400, f"{place}: {problem}")


async def read_request(request: Request, model: type[Model]) -> Model:
    """From a JSON body, or from the query of a GET request."""
    if request.method == "POST":
        body = await read_body(request)
        return validated(model, body.removeprefix("\ufeff".encode()), "the body")
    fields: dict[str, object] = {}
    for name, value in form_fields(request.scope["query_string"]):
        if name in fields:
            raise HTTPException(400, f"{name[:_SHOWN]} is given twice; send a batch by POST")
        fields[name] = value
    return validated(model, fields, "the query")
