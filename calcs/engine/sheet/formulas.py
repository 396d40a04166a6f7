"""Evaluates formulas. A formula is a Python expression written in the source, never user text."""

import math
from collections.abc import Callable
from functools import cache, reduce
from types import CodeType
from typing import Any

import numpy as np
from numpy import ndarray

from .. import units as u

# Units that a formula may name, for equations that hold only in the units a standard states:
# `24 * sqrt(f_c / psi) * (h_ef / inch)**1.5 * lb`.
UNITS = {
    "inch": "in", "ft": "ft", "lb": "lb", "kip": "kip", "psi": "psi", "ksi": "ksi", "psf": "psf",
    "pcf": "pcf", "mph": "mph", "sec": "s", "deg": "deg", "degF": "degF",
}  # fmt: skip


def _either(scalar: Callable[[float], float], array: np.ufunc) -> Callable[[Any], Any]:
    return lambda x: array(x) if type(x) is ndarray else scalar(x)


def _extreme(scalar: Callable[..., float], array: np.ufunc) -> Callable[..., Any]:
    def pick(*values: Any) -> Any:
        for value in values:
            if type(value) is ndarray:
                return reduce(array, values)
        return scalar(values)

    return pick


def _where(condition: Any, yes: Any, no: Any) -> Any:
    if type(condition) is ndarray:
        return np.where(condition, yes, no)
    return yes if condition else no


FUNCTIONS: dict[str, Any] = {
    "abs": abs,
    "min": _extreme(min, np.minimum),
    "max": _extreme(max, np.maximum),
    "where": _where,
    "sqrt": _either(math.sqrt, np.sqrt),
    "exp": _either(math.exp, np.exp),
    "ln": _either(math.log, np.log),
    "log10": _either(math.log10, np.log10),
    "sin": _either(math.sin, np.sin),
    "cos": _either(math.cos, np.cos),
    "tan": _either(math.tan, np.tan),
    "asin": _either(math.asin, np.arcsin),
    "acos": _either(math.acos, np.arccos),
    "atan": _either(math.atan, np.arctan),
    "sinh": _either(math.sinh, np.sinh),
    "cosh": _either(math.cosh, np.cosh),
    "tanh": _either(math.tanh, np.tanh),
    # A quotient that is whole but for rounding must not step to the next integer.
    "ceil": lambda x: np.ceil(x - 1e-9),
    "floor": lambda x: np.floor(x + 1e-9),
}
GLOBALS = {
    "__builtins__": {"__import__": __import__},  # NumPy imports lazily from the calling frame
    "π": math.pi,
    **FUNCTIONS,
    **{name: u.factor(unit) for name, unit in UNITS.items()},
}


@cache
def compiled(formula: str) -> CodeType:
    return compile(formula.strip(), formula, "eval")


def acts(force: Any) -> bool:
    """Whether a number, or any entry of an array, is not zero. Far quicker than `np.any`."""
    return bool(np.count_nonzero(force) if type(force) is ndarray else force)


def evaluate(formula: str, values: dict[str, Any]) -> Any:
    return eval(compiled(formula), GLOBALS, values)
