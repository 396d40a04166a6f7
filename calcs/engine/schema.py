"""Looks into input models: their fields for forms and tables, and readable validation errors."""

import difflib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, NamedTuple, TypeVar, Union, get_args, get_origin

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from . import units as u
from .errors import InputError, Problem
from .inputs import Measure, Model, Number, Spec, Text, significant

M = TypeVar("M", bound=Model)
MAX_PROBLEMS = 50


@dataclass(frozen=True)
class FieldView:
    name: str
    label: str
    help: str
    required: bool
    nullable: bool
    many: bool
    default: Any
    spec: Spec | None
    choices: tuple[Any, ...]
    is_flag: bool
    # Nested models by their `kind`; a lone model with no `kind` is under "".
    models: dict[str, type[Model]]

    @property
    def expected(self) -> str:
        if isinstance(self.spec, Measure):
            return f"{self.spec.kind.name}, {self.spec.range}"
        if self.choices:
            return "one of " + ", ".join(f"“{choice}”" for choice in self.choices)
        if self.is_flag:
            return "true or false"
        if self.models:
            kinds = ", ".join(f"“{kind}”" for kind in self.models if kind)
            what = "a list of objects" if self.many else "an object"
            return f"{what} whose kind is one of {kinds}" if kinds else what
        if isinstance(self.spec, Text):
            return "text"
        return getattr(self.spec, "range", "an object")


def _members(annotation: Any) -> list[Any]:
    if get_origin(annotation) is Annotated:
        return _members(get_args(annotation)[0])
    if get_origin(annotation) in (Union, UnionType):
        return [member for part in get_args(annotation) for member in _members(part)]
    return [annotation]


def _kind(model: type[Model]) -> str:
    options = (
        get_args(model.model_fields["kind"].annotation) if "kind" in model.model_fields else ()
    )
    return options[0] if len(options) == 1 else ""


@cache
def fields_of(model: type[Model]) -> dict[str, FieldView]:
    model.model_rebuild()
    views = {}
    for name, info in model.model_fields.items():
        members = _members(info.annotation)
        sequence = next((m for m in members if get_origin(m) is tuple), None)
        inner = _members(get_args(sequence)[0]) if sequence else members
        views[name] = FieldView(
            name=name,
            label=info.title or name.replace("_", " ").capitalize(),
            help=info.description or "",
            required=info.is_required(),
            nullable=NoneType in members,
            many=sequence is not None,
            default=None if info.is_required() else info.get_default(call_default_factory=True),
            spec=next((item for item in info.metadata if isinstance(item, Spec)), None),
            choices=tuple(c for m in inner if get_origin(m) is Literal for c in get_args(m)),
            is_flag=bool in inner,
            models={_kind(m): m for m in inner if isinstance(m, type) and issubclass(m, Model)},
        )
    return views


def _problem(model: type[Model], error: ErrorDetails) -> Problem:
    path, field = "", None
    models: dict[str, type[Model]] = {"": model}
    known: dict[str, FieldView] = {}
    for part in error["loc"]:
        if isinstance(part, int):
            path += f"[{part}]"
        elif part and part in models:  # pydantic puts a union's tag in the path
            models = {"": models[part]}
        else:
            known = fields_of(next(iter(models.values()))) if models else {}
            field = known.get(part)
            models = field.models if field else {}
            path += f".{part}" if path else part
    cause = error.get("ctx", {}).get("error")
    if isinstance(cause, Invalid):
        return Problem(".".join(filter(None, (path, cause.field))), str(cause))
    if error["type"] == "value_error":
        message = str(cause)
    elif error["type"] == "extra_forbidden":
        near = difflib.get_close_matches(str(error["loc"][-1])[:60], known, 1)
        hint = f"did you mean “{near[0]}”?" if near else f"expected one of {', '.join(known)}"
        message = f"unknown field; {hint}"
    elif error["type"] == "missing" and field:
        message = f"is required; expected {field.expected}"
    elif error["type"] in ("too_long", "too_short"):
        limits = error["ctx"]
        message = (
            f"expected at most {limits['max_length']:,} items"
            if "max_length" in limits
            else f"expected at least {limits['min_length']} items"
        )
    elif error["type"] == "tuple_type":
        message = "expected a list"
    elif error["type"] in ("model_type", "model_attributes_type"):
        message = "expected an object"
    else:
        message = f"expected {field.expected}" if field else error["msg"]
    return Problem(path[:200] or None, message)


class Invalid(ValueError):
    """Raised in a model validator, to blame one field for a rule that spans several."""

    def __init__(self, field: str, message: str) -> None:
        super().__init__(message)
        self.field = field


def validate(model: type[M], data: Any) -> M:
    """Raises InputError with the path of each faulty field and what is expected there."""
    try:
        return model.model_validate(data)
    except ValidationError as error:
        details = error.errors()
        # A list whose items fail is also reported as too short, which would only mislead.
        causes = [detail for detail in details if detail["type"] != "too_short"] or details
        raise InputError.of([_problem(model, d) for d in causes[:MAX_PROBLEMS]]) from None


class Described(NamedTuple):
    depth: int
    title: str
    kind: str
    values: list[tuple[str, str]]


def shown(field: FieldView, value: Any, system: u.System) -> str:
    if isinstance(field.spec, Measure):
        return u.show(value, field.spec.kind, system, 5)
    if isinstance(field.spec, Number):
        return u.number(value, 5)
    return ("yes" if value else "no") if field.is_flag else str(value)


def describe(
    model: Model, system: u.System, title: str = "", depth: int = 0
) -> Iterator[Described]:
    """The input table: a row for the model's own values, then rows for each model inside it."""
    values: list[tuple[str, str]] = []
    inner: list[Described] = []
    for name, field in fields_of(type(model)).items():
        value = getattr(model, name)
        hidden = name not in significant(type(model)) or (name == "kind" and _kind(type(model)))
        if hidden or value is None or value in ((), ""):
            continue
        items = value if field.many else (value,)
        if not field.models:
            values.append((field.label, ", ".join(shown(field, item, system) for item in items)))
            continue
        for number, item in enumerate(items, 1):
            label = f"{field.label}, {number}" if field.many else field.label
            inner += describe(item, system, label, depth + 1)
    if values or inner or _kind(type(model)):
        yield Described(depth, title, _kind(type(model)), values)
    yield from inner
