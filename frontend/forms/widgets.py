"""A model's fields as HTML."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString, mark_safe

from calcs.engine.inputs import Measure, Model, Text
from calcs.engine.schema import FieldView, fields_of

from .layout import Layout
from .reading import NONE, converted

SHOWN_OPEN = 4
NAMES = {"ser": "Engineer of record (SER)", "sse": "Specialty engineer (SSE)"}
# Marks a control that changes which fields there are.
RESHAPES = mark_safe(
    'hx-post="" hx-target="closest .fields" hx-swap="outerHTML" hx-vals=\'{"_reshape": "1"}\' '
    'hx-indicator="this" hx-params="*"'
)


def join(parts: Iterable[str]) -> SafeString:
    return format_html_join("", "{}", ((part,) for part in parts))


def default_of(field: FieldView) -> Any:
    def plain(value: Any) -> Any:
        if isinstance(value, tuple):
            return [plain(item) for item in value]
        if isinstance(value, Model):
            return value.as_json()
        return field.spec.write(value) if field.spec and value is not None else value

    return plain(field.default)


def _text(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, dict):
        return f"{value.get('value')} {value.get('unit')}"
    return (
        ""
        if value is None
        else repr(value).removesuffix(".0")
        if isinstance(value, float)
        else str(value)
    )


def _named(choice: str) -> str:
    return NAMES.get(choice) or (choice[:1].upper() + choice[1:] if len(choice) > 1 else choice)


def _options(choices: Iterable[tuple[str, str]], chosen: str) -> SafeString:
    rows = ((value, " selected" if value == chosen else "", label) for value, label in choices)
    return format_html_join("", '<option value="{}"{}>{}</option>', rows)


class Writer:
    def __init__(self, layout: Layout, errors: Mapping[str, str], form: str) -> None:
        self.layout, self.errors, self.form = layout, errors, form

    def id(self, path: str) -> str:
        return f"{self.form}-" + re.sub(r"\W+", "-", path)

    def model(self, model: type[Model], data: Any, prefix: str = "") -> SafeString:
        data, parts = data if isinstance(data, dict) else {}, []
        for path, field in self.layout.fields(model, prefix):
            value = data[field.name] if field.name in data else default_of(field)
            if not field.models:
                parts.append(self._field(field, path, value))
            elif field.many:
                parts.append(self._rows(field, path, value or []))
            else:
                parts.append(self._group(field, path, value, field.label))
        return join(parts)

    def _notes(self, field: FieldView, path: str) -> SafeString:
        error = self.errors.get(path)
        return format_html(
            '<div class="notes" id="{}-notes">{}{}</div>',
            self.id(path),
            format_html('<p class="error">{}</p>', error) if error else "",
            format_html("<p>{}</p>", field.help) if field.help else "",
        )

    def _row(self, field: FieldView, path: str, label: str, control: str) -> SafeString:
        return format_html(
            '<div class="field"><label for="{}">{}</label>{}{}</div>',
            self.id(path), label, control, self._notes(field, path),
        )  # fmt: skip

    def _field(self, field: FieldView, path: str, value: Any) -> SafeString:
        offered = self.layout.options.get(re.sub(r"\[\d+\]", "[]", path))
        if offered is not None and field.many:
            return self._ticks(field, path, offered, value or [])
        texts = [_text(item) for item in (value if isinstance(value, list) else [value])]
        shown = stored = "; ".join(texts)
        attributes = format_html(
            'id="{0}" name="{1}" aria-describedby="{0}-notes"{2}',
            self.id(path), path, mark_safe(' aria-invalid="true"' if path in self.errors else ""),
        )  # fmt: skip
        choices = [(name, name) for name in offered or ()] or [
            (str(c), _named(str(c))) for c in field.choices
        ]
        if field.is_flag:
            choices = [("true", "Yes"), ("false", "No")]
        if (choices or offered is not None) and not field.many:
            if field.nullable or field.default == "" or not stored:
                choices.insert(0, ("", "Choose…" if field.required else "–"))
            if stored not in dict(choices):
                choices.append((stored, stored))
            control = format_html("<select {}>{}</select>", attributes, _options(choices, stored))
        elif isinstance(field.spec, Text) and field.spec.longest > 200:
            control = format_html('<textarea {} rows="3">{}</textarea>', attributes, stored)
        else:
            hint = ""
            if isinstance(field.spec, Measure):
                shown = "; ".join(converted(text, field.spec, self.layout.system) for text in texts)
                hint = field.spec.kind.unit(self.layout.system)
            hint = (
                f"{hint}; {hint}; …" if field.many and hint else "A; B; …" if field.many else hint
            )
            control = format_html(
                '<input {} value="{}" placeholder="{}" title="{}" autocomplete="off">{}',
                attributes, shown, hint, field.expected,
                format_html('<input type="hidden" name="{}~" value="{}">', path, stored)
                if shown != stored else "",
            )  # fmt: skip
        return self._row(field, path, field.label, control)

    def _ticks(
        self, field: FieldView, path: str, offered: Iterable[str], chosen: Any
    ) -> SafeString:
        boxes = format_html_join(
            "",
            '<label><input type="checkbox" name="{}" value="{}"{}> {}</label>',
            ((path, name, " checked" if name in chosen else "", name) for name in offered),
        )
        return format_html(
            '<fieldset class="ticks"><legend>{}</legend><input type="hidden" name="{}">{}{}</fieldset>',
            field.label, path, boxes, self._notes(field, path),
        )  # fmt: skip

    def _group(self, field: FieldView, path: str, value: Any, label: str) -> SafeString:
        kinds = list(field.models)
        kind = value.get("kind") if isinstance(value, dict) else None
        kind = kind if kind in kinds else kinds[0]
        if value is None and field.nullable:
            kind = NONE
        inner = self.model(field.models[kind], value, f"{path}.") if kind != NONE else ""
        choices = [(NONE, "None")] * field.nullable + [(k, _named(k) or "Yes") for k in kinds]
        faulty = any(name.startswith(path) for name in self.errors)
        if len(choices) > 1:
            select = format_html(
                '<select id="{}" name="{}@" {}>{}</select>',
                self.id(path), path, RESHAPES, _options(choices, kind),
            )  # fmt: skip
            nested = format_html('<div class="nested">{}</div>', inner) if inner else ""
            if kind != NONE and len(fields_of(field.models[kind])) > SHOWN_OPEN and not field.many:
                # What must be filled in, or was refused, is never folded away.
                opened = faulty or any(f.required for f in fields_of(field.models[kind]).values())
                nested = format_html(
                    '<details class="more" id="{}-more"{}><summary>Details</summary>{}</details>',
                    self.id(path), " open" if opened else "", nested,
                )  # fmt: skip
            return join([self._row(field, path, label, select), nested])
        marker = format_html('<input type="hidden" name="{}@" value="{}">', path, kind)
        if field.many:
            return join([marker, inner])
        usual = not field.required and not faulty
        closed = usual and all(default_of(field).get(k) == v for k, v in value.items() if v != [])
        return format_html(
            '<details id="{}"{}><summary>{}</summary><div class="nested">{}{}{}</div></details>',
            self.id(path), "" if closed else " open", label, marker, self._notes(field, path), inner,
        )  # fmt: skip

    def _rows(self, field: FieldView, path: str, values: list[Any]) -> SafeString:
        def button(action: str, target: str, text: str) -> SafeString:
            return format_html(
                '<button type="button" class="small" id="{}{}" name="{}" value="{}" {}>{}</button>',
                self.id(target), action, action, target, RESHAPES, text,
            )  # fmt: skip

        rows = (
            format_html(
                '<div class="nested row">{}{}</div>',
                self._group(field, f"{path}[{number}]", value, "Kind"),
                button("_remove", f"{path}[{number}]", "Remove"),
            )
            for number, value in enumerate(values)
        )
        return format_html(
            '<fieldset class="rows"><legend>{}</legend>{}<input type="hidden" name="{}#" value="{}">'
            "{}{}</fieldset>",
            field.label, self._notes(field, path), path, len(values), join(rows),
            button("_add", path, "Add"),
        )  # fmt: skip
