"""Which fields a form shows, and with what choices."""

import dataclasses
from collections.abc import Iterator, Mapping, Sequence

from calcs.engine import units as u
from calcs.engine.inputs import Model
from calcs.engine.schema import FieldView, fields_of

# In a part of a project, these come first.
FIRST = (
    "mark", "name", "number", "location", "units", "level", "facade", "detail", "shape", "span",
    "slab_edge", "attachment_height", "build_up", "weight", "centroid", "carried", "system", "joint",
    "edge", "restraint", "adjustment",
)  # fmt: skip


@dataclasses.dataclass
class Layout:
    """`options`, `nested` and `hidden` go by path. In `options`, a list's rows are written `[]`."""

    system: u.System = "US"
    options: Mapping[str, Sequence[str]] = dataclasses.field(default_factory=dict)
    # The model of a field that is only a dictionary to its own model.
    nested: Mapping[str, type[Model]] = dataclasses.field(default_factory=dict)
    hidden: Sequence[str] = ()

    def fields(self, model: type[Model], prefix: str) -> Iterator[tuple[str, FieldView]]:
        fields = list(fields_of(model).values())
        if {"mark", "name"} & model.model_fields.keys() and not prefix:
            fields.sort(key=lambda f: FIRST.index(f.name) if f.name in FIRST else len(FIRST))
        for field in fields:
            path = prefix + field.name
            if path in self.nested:
                yield path, dataclasses.replace(field, models={"": self.nested[path]})
            elif path not in self.hidden and not (field.name == "kind" and len(field.choices) == 1):
                yield path, field
