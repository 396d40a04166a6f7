"""Typed input. A field carries its dimension, range, label and help, and everything else (the
form, the OpenAPI schema, the table in the PDF, the reference page) is made from it."""

import hashlib
import math
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property
from types import NoneType
from typing import Any, ClassVar, Self, get_args, get_origin

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field
from pydantic_core import core_schema

from . import sections
from . import units as u
from .basis import Basis, Method

REQUIRED: Any = ...


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)
    # Fields that no sheet may use or print, beside those made by `tag`.
    UNHASHED: ClassVar[tuple[str, ...]] = ()

    @cached_property
    def digest(self) -> str:
        """A hash of all that a result may depend on. Fields made by `tag` are left out."""
        parts = [_canonical(getattr(self, name)) for name in significant(type(self))]
        return hashlib.sha256(repr((type(self).__name__, parts)).encode()).hexdigest()[:32]

    def __hash__(self) -> int:
        return hash(self.digest)

    def replace(self, **changes: Any) -> Self:
        """A copy with fields changed to values that are already valid."""
        copy = self.model_copy(update=changes)
        for cached in copy.__dict__.keys() - type(self).model_fields.keys():
            del copy.__dict__[cached]
        return copy

    def as_json(self) -> dict[str, Any]:
        """As it was typed. A field that is empty by default, and empty, is left out."""
        return _without_empty(self, self.model_dump(mode="json"))


@cache
def significant(model: type[Model]) -> list[str]:
    return [
        name
        for name, info in model.model_fields.items()
        if name not in model.UNHASHED
        and not any(isinstance(item, Text) and item.tag for item in info.metadata)
    ]


def _canonical(value: Any) -> Any:
    if isinstance(value, Model):
        return value.digest
    if isinstance(value, tuple):
        return [_canonical(item) for item in value]
    return f"{value:.12g}" if isinstance(value, float) else value


def _without_empty(model: Any, data: Any) -> Any:
    if isinstance(model, tuple):
        return [_without_empty(*pair) for pair in zip(model, data, strict=True)]
    if not isinstance(model, Model):
        return data
    fields = type(model).model_fields
    return {
        name: _without_empty(getattr(model, name), data[name])
        for name in sorted(data, key=lambda name: name not in ("mark", "name"))
        if not (data[name] is None and fields[name].default is None)
    }


class Spec:
    """Reads and writes one value. The field may also be optional, or a tuple of such values."""

    most: ClassVar[int] = 200

    def read(self, value: Any) -> Any:
        raise NotImplementedError

    def write(self, value: Any) -> Any:
        return value

    def json_schema(self) -> dict[str, Any]:
        raise NotImplementedError

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> Any:
        schema: Any = core_schema.no_info_plain_validator_function(
            self.read,
            serialization=core_schema.plain_serializer_function_ser_schema(self.write),
            metadata={"pydantic_js_functions": [lambda _schema, _handler: self.json_schema()]},
        )
        members = get_args(source) if NoneType in get_args(source) else (source,)
        if any(get_origin(member) is tuple for member in members):
            schema = core_schema.tuple_schema([schema], variadic_item_index=0, max_length=self.most)
        return core_schema.nullable_schema(schema) if NoneType in members else schema


@dataclass(frozen=True)
class Measure(Spec):
    kind: u.Kind
    low: u.Quantity
    high: u.Quantity

    def read(self, value: Any) -> u.Quantity:
        if isinstance(value, dict) and set(value) == {"value", "unit"}:
            value = f"{value['value']} {value['unit']}"
        if isinstance(value, u.Quantity):
            value = value.text
        if not isinstance(value, str | int | float) or isinstance(value, bool):
            raise ValueError(f"expected {self.kind.name} as text, such as “12 {self.kind.us}”")
        parsed = u.parse(str(value), self.kind)
        slack = 1e-9 * abs(parsed)
        if not self.low - slack <= parsed <= self.high + slack:
            raise ValueError(f"“{value}” is out of range; expected {self.range}")
        return parsed

    def write(self, value: float) -> str:
        if isinstance(value, u.Quantity):
            return value.text
        return f"{self.kind.convert(value):.15g} {self.kind.us}"

    @property
    def range(self) -> str:
        return f"{self.low.text} to {self.high.text}"

    def json_schema(self) -> dict[str, Any]:
        return {"type": "string", "x-dimension": self.kind.name, "x-range": self.range}


@dataclass(frozen=True)
class Number(Spec):
    low: float
    high: float
    whole: bool = False

    def read(self, value: Any) -> float:
        read = u.parse_number(value) if isinstance(value, str) else value
        if isinstance(read, bool) or not isinstance(read, int | float):
            raise ValueError(f"expected a plain number from {self.range}")
        if not self.low <= read <= self.high:
            raise ValueError(f"{str(value)[:30]} is out of range; expected {self.range}")
        if self.whole and read != math.floor(read):
            raise ValueError(f"expected a whole number from {self.range}")
        return int(read) if self.whole else float(read)

    @property
    def range(self) -> str:
        return f"{self.low:g} to {self.high:g}"

    def json_schema(self) -> dict[str, Any]:
        kind = "integer" if self.whole else "number"
        return {"type": kind, "minimum": self.low, "maximum": self.high}


@dataclass(frozen=True)
class ShapeName(Spec):
    families: tuple[str, ...]

    def read(self, value: Any) -> sections.Shape:
        if not isinstance(value, str | sections.Shape):
            raise ValueError("expected the name of an AISC shape")
        found = sections.shape(value) if isinstance(value, str) else value
        if self.families and found.family not in self.families:
            raise ValueError(f"{found.name} is not covered here; expected {self.range}")
        return found

    def write(self, value: sections.Shape) -> str:
        return value.name

    @property
    def range(self) -> str:
        return f"a shape of type {', '.join(self.families)}" if self.families else "any AISC shape"

    def json_schema(self) -> dict[str, Any]:
        return {"type": "string", "x-range": self.range}


@dataclass(frozen=True)
class Text(Spec):
    longest: int
    blank: bool
    tag: bool = False
    most: ClassVar[int] = 20_000

    def read(self, value: Any) -> str:
        if not isinstance(value, str):
            raise ValueError("expected text")
        if len(value) > self.longest:
            raise ValueError(f"expected at most {self.longest} characters")
        read = unicodedata.normalize("NFC", value.replace("\r\n", "\n").strip())
        allowed = "\n\t" if self.longest > 200 else ""
        if any(
            (unicodedata.category(c) in ("Cc", "Cs") or c in "\ufffe\uffff") and c not in allowed
            for c in read
        ):
            raise ValueError("expected text without control characters")
        if not read and not self.blank:
            raise ValueError("may not be blank")
        return read

    def json_schema(self) -> dict[str, Any]:
        return {"type": "string", "minLength": 0 if self.blank else 1, "maxLength": self.longest}


def _field(spec: Any, label: str, default: Any, help: str, **options: Any) -> Any:
    info = Field(default, title=label, description=help or None, **options)
    if spec is not None:
        info.metadata.append(spec)
    return info


def quantity(
    kind: u.Kind, label: str, low: str, high: str, default: Any = REQUIRED, help: str = ""
) -> Any:
    """A `float`, `float | None` or `tuple[float, ...]` typed with its unit. Limits are inclusive,
    and set where the method stops or the value becomes absurd."""
    spec = Measure(kind, u.parse(low, kind), u.parse(high, kind))
    if isinstance(default, str):
        default = spec.read(default)
    elif isinstance(default, tuple):
        default = tuple(map(spec.read, default))
    return _field(spec, label, default, help)


def number(label: str, low: float, high: float, default: Any = REQUIRED, help: str = "") -> Any:
    spec = Number(low, high)
    return _field(spec, label, float(default) if type(default) is int else default, help)


def count(label: str, low: int, high: int, default: Any = REQUIRED, help: str = "") -> Any:
    return _field(Number(low, high, whole=True), label, default, help)


def shape_name(label: str, *families: str, default: Any = REQUIRED, help: str = "") -> Any:
    spec = ShapeName(families)
    return _field(spec, label, spec.read(default) if isinstance(default, str) else default, help)


def text(label: str, default: Any = REQUIRED, help: str = "", longest: int = 80) -> Any:
    return _field(Text(longest, blank=default == ""), label, default, help)


def tag(label: str, default: Any = REQUIRED, help: str = "", longest: int = 80) -> Any:
    """A name or a note. It is left out of the digest, so no sheet may print or use it."""
    return _field(Text(longest, blank=default == "", tag=True), label, default, help)


def _no_boolean(value: Any) -> Any:
    if isinstance(value, bool):
        raise ValueError("expected one of the listed options, not true or false")
    return value


def choice(label: str, default: Any = REQUIRED, help: str = "") -> Any:
    """A `Literal[…]`."""
    return _field(BeforeValidator(_no_boolean), label, default, help)


def flag(label: str, default: Any = REQUIRED, help: str = "") -> Any:
    return _field(None, label, default, help, strict=True)


def group(label: str, default: Any = REQUIRED, help: str = "") -> Any:
    """A nested model. `default` is None, or a function that makes one (often the model)."""
    return _nested(label, default, help)


def one_of(label: str, default: Any = REQUIRED, help: str = "") -> Any:
    """A union of models, each with its own `kind: Literal["…"]`."""
    return _nested(label, default, help, discriminator="kind")


def _nested(label: str, default: Callable[[], Any] | None, help: str, **options: Any) -> Any:
    if callable(default):
        return Field(default_factory=default, title=label, description=help or None, **options)
    return _field(None, label, default, help, **options)


def rows(label: str, most: int = 200, fewest: int = 0, help: str = "") -> Any:
    """A `tuple[SomeModel, ...]`."""
    return _field(None, label, REQUIRED if fewest else (), help, min_length=fewest, max_length=most)


class Inputs(Model):
    """What every calculator takes."""

    basis: Basis = choice("Code basis", "IBC 2024")
    method: Method = choice("Design method", "LRFD", "For steel. Concrete is always by strength.")
