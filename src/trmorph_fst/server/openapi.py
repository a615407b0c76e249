"""The OpenAPI description of the JSON interface, made from the jobs themselves."""

from typing import Any

from pydantic import TypeAdapter

from trmorph_fst.server import shapes
from trmorph_fst.server.exchange import JSON
from trmorph_fst.server.jobs import JOBS, Job
from trmorph_fst.version import __version__

Schema = dict[str, Any]

_REFUSALS = {
    "400": "The request is malformed.",
    "413": "The request is past a limit.",
    "503": "Too many requests are waiting.",
}


class _Components(dict[str, Schema]):
    def schema(self, shape: Any) -> Schema:
        schema = TypeAdapter(shape).json_schema(ref_template="#/components/schemas/{model}")
        self.update(schema.pop("$defs", {}))
        return schema


def description() -> Schema:
    components = _Components()
    paths = {path: _operations(job, components) for path, job in JOBS.items()}
    health = {"200": _content(components.schema(shapes.Health), "The server is ready.")}
    paths["/health"] = {"get": {"operationId": "health", "responses": health}}
    return {
        "openapi": "3.1.0",
        "info": {"title": "trmorph", "summary": "Turkish morphology", "version": __version__},
        "paths": paths,
        "components": {"schemas": components},
    }


def _operations(job: type[Job], components: _Components) -> Schema:
    name, batch = job.__name__.lower(), f"{job.item}s"
    request, answer = components.schema(job), components.schema(job.shape)
    request["oneOf"] = [
        {"required": [field], "properties": {field: {"not": {"type": "null"}}}}
        for field in (job.item, batch)
    ]
    error = components.schema(shapes.Error)
    refusals = {status: _content(error, text) for status, text in _REFUSALS.items()}
    either = {"anyOf": [answer, {"type": "array", "items": answer}]}
    post = {
        "operationId": name,
        "summary": job.__doc__,
        "requestBody": {"required": True, "content": {JSON: {"schema": request}}},
        "responses": {"200": _content(either, f"The answer; for `{batch}`, a list."), **refusals},
    }
    parameters = [
        {"name": field, "in": "query", "required": field == job.item, "schema": _in_query(schema)}
        for field, schema in request["properties"].items()
        if field != batch
    ]
    get = {
        "operationId": f"{name}_one",
        "summary": job.__doc__,
        "parameters": parameters,
        "responses": {"200": _content(answer, "The answer."), **refusals},
    }
    return {"get": get, "post": post}


def _in_query(schema: Schema) -> Schema:
    """A query has no lists and no null."""
    first: Schema = schema.get("anyOf", [schema])[0]
    return first


def _content(schema: Schema, text: str) -> Schema:
    return {"description": text, "content": {JSON: {"schema": schema}}}
