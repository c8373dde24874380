"""The OpenAPI document, in the plain form that client generators digest."""

import json
from collections.abc import Iterable
from typing import Any, NamedTuple

from fastapi import FastAPI
from fastapi.openapi.utils import get_openapi
from pydantic import BaseModel, TypeAdapter

from app.examples import examples_of
from app.http.exchange import PROBLEM_JSON
from schemas.problem import Problem

Json = dict[str, Any]
_COMPONENTS = "#/components/schemas/"
_STATUS = {
    401: "The service has API keys, and the request has none of them",
    404: "There is no such material",
    413: "The body is too large",
    422: "Bad input, or input outside the method's scope",
    501: "The extra `ifc` is not installed",
    503: "Too much long work is waiting, or the service is stopping; see Retry-After",
    504: "The work reached the service's time limit",
}


class Parameter(NamedTuple):
    """A query parameter with a fixed set of values."""

    name: str
    description: str
    choices: tuple[str, ...]
    component: str
    first_is_default: bool = True

    def described(self) -> Json:
        description = self.description + (f"; {self.choices[0]} if left out" if self.first_is_default else "")
        schema = {"$ref": _COMPONENTS + self.component}
        return {"name": self.name, "in": "query", "required": False, "description": description, "schema": schema}


DETAIL = Parameter("detail", "summary leaves the steps out", ("full", "summary"), "Detail")
FORMAT = Parameter("format", "File format; only buildings have xlsx", ("pdf", "html", "xlsx"), "ReportFormat")
LANGUAGE = Parameter("lang", "Language", ("de", "en"), "ReportLanguage")
TRANSLATE = Parameter("translate", "de adds the German form of the texts", ("none", "de"), "Translate")


def problems(*statuses: int) -> Json:
    content = {PROBLEM_JSON: {"schema": {"$ref": _COMPONENTS + "Problem"}}}
    return {str(status): {"description": _STATUS[status], "content": content} for status in statuses}


def posted(kind: str, model: type[BaseModel], *parameters: Parameter, most_examples: int | None = None) -> Json:
    examples = {}
    for name, path in list(examples_of(kind).items())[:most_examples]:
        request = json.loads(path.read_bytes())
        examples[name] = {"summary": request.get("label", name), "value": request}
    body = {"schema": {"$ref": _COMPONENTS + model.__name__}, "examples": examples}
    return {
        "parameters": [parameter.described() for parameter in parameters],
        "requestBody": {"required": True, "content": {"application/json": body}},
        "responses": problems(401, 413, 422, 503, 504),
    }


def build_contract(app: FastAPI, requests: Iterable[type[BaseModel]]) -> Json:
    document = get_openapi(
        title=app.title,
        version=app.version,
        description=app.description,
        routes=app.routes,
        separate_input_output_schemas=False,
    )
    adapters: list[Any] = [(model, "validation", TypeAdapter(model)) for model in dict.fromkeys([*requests, Problem])]
    schemas = (
        document["components"]["schemas"]
        | TypeAdapter.json_schemas(adapters, ref_template=_COMPONENTS + "{model}")[1]["$defs"]
    )
    for parameter in (DETAIL, FORMAT, LANGUAGE, TRANSLATE):
        schemas[parameter.component] = {"type": "string", "enum": list(parameter.choices)}
    # FastAPI adds its own error format to a route with a path parameter; the service never sends it.
    del schemas["HTTPValidationError"], schemas["ValidationError"]
    del document["paths"]["/materials/{name}"]["get"]["responses"]["422"]
    document["components"] = {
        "schemas": {name: _plain(schemas[name]) for name in sorted(schemas)},
        "securitySchemes": {"ApiKey": {"type": "apiKey", "in": "header", "name": "X-API-Key"}},
    }
    document["security"] = [{}, {"ApiKey": []}]
    return document


def _plain(schema: Json) -> Json:
    """An optional field is just not required: `anyOf` with null breaks the C# generators."""
    schema = {key: value for key, value in schema.items() if key != "title" and value is not None}
    if "anyOf" in schema:
        (only,) = (option for option in schema.pop("anyOf") if option != {"type": "null"})
        schema = only | schema
    if schema.get("type") == "number":
        # Without a format, the C# generator uses decimal, which cannot hold every double.
        schema["format"] = "double"
    for key in ("default", "minimum", "maximum"):
        if isinstance(schema.get(key), float) and schema[key].is_integer():
            # A default such as 0.0 or a bound such as 1e7 makes the C# generator add an untyped dictionary.
            schema[key] = int(schema[key])
    if isinstance(schema.get("default"), float):
        # So does a fraction.
        schema["description"] += f"; {schema.pop('default')} if left out"
    if "properties" in schema:
        schema["properties"] = {name: _plain(child) for name, child in schema["properties"].items()}
    for key in ("items", "additionalProperties"):
        if isinstance(schema.get(key), dict):
            schema[key] = _plain(schema[key])
    return schema
