"""OpenAPI. Request bodies are the input models themselves, so the schema cannot drift from them."""

import copy
from collections.abc import Callable, Sequence
from typing import Any

from drf_spectacular.utils import OpenApiParameter, extend_schema
from pydantic.json_schema import GenerateJsonSchema, models_json_schema

from ..engine import registry
from ..engine.inputs import Model

Schema = dict[str, Any]

TEXT: Schema = {"type": "string"}
MAYBE_TEXT: Schema = {"type": ["string", "null"]}
WHOLE: Schema = {"type": "integer"}
RATIO: Schema = {"type": ["number", "null"]}
FLAG: Schema = {"type": "boolean"}
OBJECT: Schema = {"type": "object"}
FILE: Schema = {"type": "string", "format": "binary"}
STATUS: Schema = {"enum": ["pass", "fail", "incomplete", "info"]}
_MODELS: dict[str, type[Model]] = {}
_NAMED: dict[str, Schema] = {}


def listing(item: Schema) -> Schema:
    return {"type": "array", "items": item}


def fields(optional: Sequence[str] = (), /, **properties: Schema) -> Schema:
    required = [name for name in properties if name not in optional]
    return {"type": "object", "properties": properties, "required": required}


def named(name: str, schema: Schema) -> Schema:
    _NAMED[name] = schema
    return {"$ref": f"#/components/schemas/{name}"}


def of(model: type[Model]) -> Schema:
    """Stands for the model until the schema is written."""
    name = f"{model.__module__}.{model.__qualname__}"
    _MODELS[name] = model
    return {"x-model": name}


def page(item: Schema) -> Schema:
    return fields(count=WHOLE, next=MAYBE_TEXT, previous=MAYBE_TEXT, results=listing(item))


def query(**descriptions: str) -> list[OpenApiParameter]:
    return [OpenApiParameter(name, str, description=text) for name, text in descriptions.items()]


PAGING = [
    OpenApiParameter("page", int),
    OpenApiParameter("page_size", int, description="100 by default, 2,000 at most."),
]
IF_MATCH = [
    OpenApiParameter("If-Match", str, "header", description="The ETag that the edit is based on.")
]
_PROBLEM = fields(field=MAYBE_TEXT, message=TEXT)
ERROR = named(
    "Error",
    fields(error=fields(["problems"], field=MAYBE_TEXT, message=TEXT, problems=listing(_PROBLEM))),
)
QUANTITY = named("Quantity", fields(value={"type": ["number", "string"]}, unit=TEXT))
_MAYBE_QUANTITY = {"anyOf": [QUANTITY, {"type": "null"}]}
CHECK = named(
    "Check",
    fields(
        name=TEXT, status=STATUS, ratio=RATIO, demand=_MAYBE_QUANTITY, capacity=_MAYBE_QUANTITY,
        combination=MAYBE_TEXT, location=_MAYBE_QUANTITY, clause=MAYBE_TEXT, group=TEXT,
        link=MAYBE_TEXT, fix=TEXT,
    ),
)  # fmt: skip
_STEP = fields(
    part=TEXT, symbol=TEXT, label=TEXT, formula=MAYBE_TEXT, substituted=MAYBE_TEXT, printed=TEXT,
    result=QUANTITY, clause=MAYBE_TEXT,
)  # fmt: skip
RESULT = named(
    "Result",
    fields(
        ["assumptions", "provisions", "steps"],
        calculator=TEXT, status=STATUS, ratio=RATIO, governing=MAYBE_TEXT, basis=TEXT, method=TEXT,
        values={"type": "object", "additionalProperties": QUANTITY}, checks=listing(CHECK),
        warnings=listing(TEXT), incomplete=listing(TEXT), not_checked=listing(TEXT),
        unconfirmed=listing(TEXT),
        assumptions=listing(TEXT), provisions=listing(fields(clause=TEXT, confirmation=TEXT)),
        steps=listing(_STEP),
    ),
)  # fmt: skip


def operation(
    name: str,
    summary: str,
    response: Schema | None,
    status: int = 200,
    *,
    body: Schema | None = None,
    form: Schema | None = None,
    parameters: Sequence[OpenApiParameter] = (),
    media: str = "application/json",
) -> Callable[[Any], Any]:
    """Describes a view's method. `name` is `tag_action`, and is the permanent operation id."""
    request = (
        {"application/json": body} if body else {"multipart/form-data": form} if form else None
    )
    return extend_schema(
        operation_id=name,
        summary=summary,
        tags=[name.split("_")[0]],
        request=request,
        parameters=list(parameters),
        responses={(status, media): response, ("default", "application/json"): ERROR},
    )


class _Generator(GenerateJsonSchema):
    def default_schema(self, schema: Any) -> Any:
        """A default is shown as it would be typed."""
        default = schema.get("default")
        if isinstance(default, tuple) and all(hasattr(item, "text") for item in default):
            return {**self.generate_inner(schema["schema"]), "default": [q.text for q in default]}
        if typed := getattr(default, "text", None) or getattr(default, "name", None):
            return {**self.generate_inner(schema["schema"]), "default": typed}
        return super().default_schema(schema)


def add_engine_models(result: Schema, **_: Any) -> Schema:
    generic = result["paths"]["/api/v1/calculators/{name}/"]["post"]
    for name, calculator in registry.calculators().items():
        own = copy.deepcopy(generic)
        own.update(
            operationId=f"calculators_{name.replace('-', '_')}",
            summary=calculator.title,
            description=calculator.description,
            parameters=[p for p in own["parameters"] if p["in"] != "path"],
        )
        content = {"schema": of(calculator.model), "example": calculator.example}
        own["requestBody"] = {"required": True, "content": {"application/json": content}}
        result["paths"][f"/api/v1/calculators/{name}/"] = {"post": own}

    references, definitions = models_json_schema(
        [(model, "validation") for model in _MODELS.values()],
        ref_template="#/components/schemas/{model}",
        schema_generator=_Generator,
    )
    clashes = _NAMED.keys() & definitions["$defs"].keys()
    assert not clashes, f"a response and an input model share a name: {clashes}"
    result["components"]["schemas"] = {**_NAMED, **definitions["$defs"]}

    def fill(node: Any) -> Any:
        if isinstance(node, list):
            return [fill(item) for item in node]
        if not isinstance(node, dict):
            return node
        if "x-model" in node:
            return references[_MODELS[node["x-model"]], "validation"]
        return {key: fill(value) for key, value in node.items()}

    return fill(result)
