"""The manual's generated pages: calculators, the project file, and the verification table."""

import json
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import Any

from .engine import registry
from .engine import units as u
from .engine.design.model.project import ProjectFile
from .engine.examples import Read, all_examples
from .engine.inputs import Inputs, Model
from .engine.schema import FieldView, fields_of

GENERATED = "Generated from the code by `python manage.py write_docs`."


def _table(columns: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [columns, ["---"] * len(columns), *rows]
    return "\n".join(
        "| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |" for line in lines
    )


def _default(field: FieldView) -> str:
    value: Any = field.default
    if field.required:
        return "required"
    if isinstance(value, Model):
        return getattr(value, "kind", "") if len(field.models) > 1 else "its defaults"
    if value is None or value in ((), "", {}):
        return ""
    items = value if isinstance(value, tuple) else (value,)
    typed = (field.spec.write(item) if field.spec else item for item in items)
    return "; ".join(item if isinstance(item, str) else json.dumps(item) for item in typed)


class _Models:
    """Each nested model is described once, on the page that first needs it."""

    def __init__(self) -> None:
        self.names: dict[type[Model], str] = {}
        self.pages: dict[type[Model], str] = {}
        self.waiting: list[type[Model]] = []

    def link(self, model: type[Model], kind: str, page: str) -> str:
        if model not in self.names:
            taken = sum(known.__name__ == model.__name__ for known in self.names)
            self.names[model] = model.__name__.strip("_") + (f" {taken + 1}" if taken else "")
            self.pages[model] = page
            self.waiting.append(model)
        target = "" if self.pages[model] == page else self.pages[model]
        return (
            f"[{kind or self.names[model]}]({target}#{self.names[model].lower().replace(' ', '-')})"
        )

    def table(self, model: type[Model], page: str, skip: Iterable[str] = ()) -> str:
        rows = []
        for name, field in fields_of(model).items():
            if name in skip:
                continue
            expected = ", ".join(
                self.link(inner, kind, page) for kind, inner in field.models.items()
            )
            expected = ("list of " if field.many else "") + (
                expected or field.expected.removeprefix("one of ")
            )
            rows.append(
                [f"`{name}`", f"{field.label}. {field.help}".strip(), expected, _default(field)]
            )
        return _table(["Field", "Meaning", "Takes", "Default"], rows)

    def rest(self, page: str) -> Iterator[str]:
        while self.waiting:
            model = self.waiting.pop(0)
            yield from (f"### {self.names[model]}", self.table(model, page))


def _project_file(models: _Models) -> str:
    page = "project-file.md"
    parts = [
        "# The project file",
        f"{GENERATED} A project is one JSON object. `python manage.py sample` prints one.",
        models.table(ProjectFile, page),
        "## Its parts",
    ]
    return "\n\n".join([*parts, *models.rest(page)]) + "\n"


def calculators_page() -> str:
    models, page = _Models(), "calculators.md"
    _project_file(models)
    parts = [
        "# Calculators",
        f"{GENERATED} Every calculator also takes:",
        models.table(Inputs, page),
    ]
    ordered = sorted(registry.calculators().values(), key=lambda c: (c.subject, c.name))
    for subject, calculators in groupby(ordered, lambda c: c.subject):
        parts.append(f"## {subject}")
        for calculator in calculators:
            values = calculator.run(calculator.example).values
            named = ", ".join(
                f"`{n}`" + (f" ({kind.us})" if kind.us else "") for n, (_, kind) in values.items()
            )
            parts += [
                f"### `{calculator.name}`",
                f"{calculator.title}. {' '.join(calculator.description.split())}",
                models.table(calculator.model, page, Inputs.model_fields),
                f"Values of its example: {named or 'none'}.",
            ]
    return "\n\n".join([*parts, "## Nested inputs", *models.rest(page)]) + "\n"


def _verified(read: Read, ours: float | str) -> list[str]:
    def shown(value: float | str | None) -> str:
        return "–" if value is None else value if isinstance(value, str) else u.number(value)

    difference = ""
    if isinstance(ours, float) and isinstance(read.printed, float | int) and read.printed:
        difference = f"{round((ours / read.printed - 1) * 100, 1) + 0.0:+.1f}%"
    return [f"`{read.name}`", read.unit, shown(read.printed), shown(ours), difference, read.why]


def verification_page() -> str:
    examples = [(example, example.results()) for example in all_examples()]
    count = sum(len(results) for _, results in examples)
    parts = [
        "# Verification",
        f"{GENERATED} {count} values of {len(examples)} published examples, run through the same "
        "calculators that users run. The tests hold each within 1% of its published value or, where "
        "a reason is given, of its corrected one. The corrections were derived and checked by "
        "language models, not by a licensed engineer.",
    ]
    for example, results in examples:
        rows = [_verified(read, ours) for read, ours in results]
        parts += [
            f"## {example.id}",
            f"{example.source}: {example.title}.",
            _table(["Value", "Unit", "Published", "Ours", "Difference", "Reason"], rows),
        ]
    return "\n\n".join(parts) + "\n"


PAGES = {
    "calculators.md": calculators_page,
    "project-file.md": lambda: _project_file(_Models()),
    "verification.md": verification_page,
}
