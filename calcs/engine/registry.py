"""Calculators by name. A module under `calculators` or `design` registers its own."""

import difflib
import importlib
import inspect
import pkgutil
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any, TypeVar, get_type_hints

import numpy as np

from . import units as u
from .errors import InputError
from .inputs import Inputs
from .schema import validate
from .sheet import Result, Sheet

F = TypeVar("F", bound=Callable[[Sheet, Any], None])


@dataclass(frozen=True)
class Calculator:
    name: str
    title: str
    subject: str
    description: str
    model: type[Inputs]
    function: Callable[[Sheet, Any], None]
    example: dict[str, Any]

    def run(self, inputs: Any, *, record: bool = False, units: u.System = "US") -> Result:
        """`inputs` is JSON data or the typed model. Raises InputError."""
        given = inputs if isinstance(inputs, self.model) else validate(self.model, inputs)
        result = Result(self.name, given.basis, given.method, units, record)
        # A NaN in an array is caught by the check or output that uses it.
        with np.errstate(all="ignore"):
            self.function(Sheet(result), given)
        return result


_REGISTERED: dict[str, Calculator] = {}


def calculator(name: str, title: str, subject: str, example: dict[str, Any]) -> Callable[[F], F]:
    """Registers `function(sheet, inputs)`. Its docstring is the description that users read, and
    `example` is what its page opens with."""

    def register(function: F) -> F:
        model = list(get_type_hints(function).values())[1]
        assert name not in _REGISTERED, f"two calculators are named {name}"
        description = inspect.getdoc(function) or ""
        _REGISTERED[name] = Calculator(name, title, subject, description, model, function, example)
        return function

    return register


def import_all(package: str) -> list[Any]:
    root = importlib.import_module(f"{__package__}.{package}")
    found = pkgutil.walk_packages(root.__path__, f"{root.__name__}.")
    return [importlib.import_module(module.name) for module in found]


@cache
def calculators() -> dict[str, Calculator]:
    import_all("calculators")
    import_all("design")
    return dict(sorted(_REGISTERED.items()))


def find(name: object) -> Calculator:
    # Importing every calculator is slow, and a project of spandrels needs only one.
    known = _REGISTERED if isinstance(name, str) and name in _REGISTERED else calculators()
    if isinstance(name, str) and name in known:
        return known[name]
    near = difflib.get_close_matches(str(name)[:60], known, 1)
    hint = f"did you mean “{near[0]}”?" if near else f"expected one of {', '.join(known)}"
    raise InputError("calculator", f"there is no calculator “{str(name)[:60]}”; {hint}")


def calculate(name: str, inputs: Any, *, record: bool = False, units: u.System = "US") -> Result:
    return find(name).run(inputs, record=record, units=units)
