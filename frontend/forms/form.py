"""A form for any input model. It yields the same JSON that the API takes."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString

from calcs.engine.errors import InputError, Problem
from calcs.engine.inputs import Model
from calcs.engine.schema import validate
from calcs.refusals import Conflict, Outdated

from .layout import Layout
from .reading import Reader
from .widgets import Writer


class Reshaped(Exception):
    """The request only asked for the fields again, after a row or a kind was changed."""

    def __init__(self, form: "Form") -> None:
        self.response = HttpResponse(form.html())


class Form:
    """A page with several forms names each, and posts that name as `_form`."""

    def __init__(
        self,
        request: HttpRequest,
        model: type[Model],
        initial: Any = None,
        name: str = "form",
        **layout: Any,
    ) -> None:
        self.model, self.name, self.layout = model, name, Layout(**layout)
        self.problems: list[Problem] = []
        self.posted = request.method == "POST" and request.POST.get("_form") == name
        self.data = Reader(request.POST, self.layout).model(model) if self.posted else initial or {}
        if self.posted and "_reshape" in request.POST:
            raise Reshaped(self)

    def value(self) -> Any:
        return validate(self.model, self.data)

    @contextmanager
    def attempt(self, prefix: str = "") -> Iterator[None]:
        """Shows a refusal beside the fields, keeping what was typed. `prefix` is the form's own
        path in whatever is being validated."""
        try:
            yield
        except InputError as error:
            self.problems = [Problem(f and f.removeprefix(prefix), m) for f, m in error.problems]
        except (Conflict, Outdated) as error:
            self.problems = [Problem(None, str(error))]

    def errors_html(self) -> SafeString:
        if not self.problems:
            return SafeString()
        items = format_html_join("", "<li>{}</li>", ((str(p),) for p in self.problems))
        return format_html('<div class="callout alarm" role="alert"><ul>{}</ul></div>', items)

    def html(self) -> SafeString:
        errors = {field: message for field, message in self.problems if field}
        return format_html(
            '<div class="fields"><input type="hidden" name="_form" value="{}">{}{}</div>',
            self.name,
            self.errors_html(),
            Writer(self.layout, errors, self.name).model(self.model, self.data),
        )
