"""From posted fields to the JSON data that the API would have been sent.

A field's name is its path. Beside it, `path@` holds a group's kind, `path#` a list's length, and
`path~` the stored text of a quantity that is shown in other units.
"""

from collections.abc import Mapping
from typing import Any

from calcs.engine import units as u
from calcs.engine.inputs import Measure, Text
from calcs.engine.schema import FieldView

from .layout import Layout

MAX_ROWS = 2000
NONE = "-"


def converted(text: str, measure: Measure, system: u.System) -> str:
    """The text, in the project's units if it was typed in the other system."""
    try:
        value = u.parse(text, measure.kind)
    except ValueError:
        return text
    if u.read(text)[1].metric == (system == "SI") or measure.kind.us == measure.kind.si:
        return text
    return f"{measure.kind.convert(value, system):.5g} {measure.kind.unit(system)}"


def with_unit(text: str, measure: Measure, system: u.System) -> str:
    """A form field supplies its own unit to a bare number."""
    bare = u.parse_number(text) is not None
    return f"{text} {measure.kind.unit(system)}".strip() if bare else text


class Reader:
    def __init__(self, post: Mapping[str, Any], layout: Layout) -> None:
        self.post, self.layout = post, layout

    def model(self, model: Any, prefix: str = "") -> dict[str, Any]:
        data: dict[str, Any] = {}
        for path, field in self.layout.fields(model, prefix):
            if field.models and field.many:
                data[field.name] = self._rows(field, path)
            elif field.models and f"{path}@" in self.post:
                data[field.name] = self._group(field, path)
            elif path in self.post:
                text = self.post[path].strip()
                if text or field.many or (field.nullable and field.default is not None):
                    data[field.name] = self._value(field, path, text)
        return data

    def _group(self, field: FieldView, path: str) -> dict[str, Any] | None:
        kind = self.post.get(f"{path}@", "")
        if kind == NONE:
            return None
        kind = kind if kind in field.models else next(iter(field.models))
        return {**self.model(field.models[kind], f"{path}."), **({"kind": kind} if kind else {})}

    def _rows(self, field: FieldView, path: str) -> list[Any]:
        count = self.post.get(f"{path}#", "")
        length = min(int(count), MAX_ROWS) if count.isascii() and count.isdigit() else 0
        paths = [f"{path}[{row}]" for row in range(length + (self.post.get("_add") == path))]
        return [self._group(field, row) for row in paths if self.post.get("_remove") != row]

    def _value(self, field: FieldView, path: str, text: str) -> Any:
        if field.many and path in self.layout.options:
            return list(filter(None, self.post.getlist(path)))  # type: ignore[attr-defined]
        if not text:
            return [] if field.many else None
        if not field.many:
            return self._one(field, text, self.post.get(f"{path}~", ""))
        typed = (text if isinstance(field.spec, Text) else text.replace(", ", ";")).split(";")
        stored = self.post.get(f"{path}~", "").split(";") + [""] * len(typed)
        pairs = zip(typed, stored, strict=False)
        return [self._one(field, new.strip(), old.strip()) for new, old in pairs if new.strip()]

    def _one(self, field: FieldView, text: str, stored: str) -> Any:
        if isinstance(field.spec, Measure):
            untouched = stored and converted(stored, field.spec, self.layout.system) == text
            return stored if untouched else with_unit(text, field.spec, self.layout.system)
        if field.is_flag:
            return text == "true"
        return next((choice for choice in field.choices if str(choice) == text), text)
