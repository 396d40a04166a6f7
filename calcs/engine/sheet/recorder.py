"""The sheet that calculators write on. One expression gives the number and the printed line."""

from collections.abc import Callable, Iterable, Sequence
from math import isfinite
from typing import Any, NamedTuple

import numpy as np
from numpy import ndarray

from .. import units as u
from ..basis import EDITIONS, Basis, Citation, Method, Reference
from ..errors import InputError
from ..figures import Figure
from .entries import Check, Group, Heading, Link, Note, Step, Table
from .formulas import GLOBALS, compiled
from .result import Result

# Stands for “no capacity at all”, since JSON has no infinity.
MAX_RATIO = 999.0
_ROUNDING = 1e-9

Index = tuple[int, ...]


class Over(NamedTuple):
    """The axes of array values: combinations, then stations along the member if there are any."""

    combinations: Sequence[str]
    stations: np.ndarray | None = None

    @property
    def shape(self) -> Index:
        rows = len(self.combinations)
        return (rows,) if self.stations is None else (rows, len(self.stations))


class _Symbol(NamedTuple):
    """A definition, with the definitions that it was made from."""

    name: str
    value: Any
    kind: u.Kind
    label: str | None = None
    formula: str | None = None
    uses: tuple["_Symbol", ...] = ()
    reference: Reference | None = None

    def at(self, shape: Index, index: Index) -> float:
        if self.value.__class__ is np.ndarray:
            return float(np.broadcast_to(self.value, shape)[index])
        return float(self.value)


class Sheet:
    """A scope of symbols, writing to a result that its parts share.

    A symbol may hold an array over combinations and stations. Steps on arrays are printed by the
    `check` or `worst` that uses them, at the combination and station that govern.
    """

    __slots__ = ("_level", "_symbols", "_values", "link", "recording", "result")

    def __init__(self, result: Result, link: Link | None = None, level: int = 0) -> None:
        self.result = result
        self.recording = result.recorded
        self.link = link
        self._level = level
        self._values: dict[str, Any] = {}
        self._symbols: dict[str, _Symbol] = {}

    @property
    def basis(self) -> Basis:
        return self.result.basis

    @property
    def method(self) -> Method:
        return self.result.method

    def edition(self, standard: str) -> str:
        """`"05"`, `"16"`, `"19"` or `"22"`, for `"ASCE 7"`, `"AISC 360"` or `"ACI 318"`."""
        return EDITIONS[self.result.basis][standard]

    # Scopes

    def part(self, title: str, link: Link | None = None) -> "Sheet":
        """Starts a heading. The part sees the symbols defined so far; its own stay inside it."""
        part = self.scope(title, link)
        part._values, part._symbols = self._values.copy(), self._symbols.copy()
        return part

    def scope(self, title: str = "", link: Link | None = None) -> "Sheet":
        """A part with no symbols. Shared functions open one, so that they cannot pick up or
        overwrite a caller's symbol by accident."""
        level = self._level + bool(title)
        if title and self.recording:
            self.result.working.append(Heading(title, level))
        return Sheet(self.result, link or self.link, level)

    def scratch(self) -> "Sheet":
        """An unrecorded sheet with a result of its own, for trials and comparisons."""
        return Sheet(Result("", self.basis, self.method, self.result.units), self.link)

    # Symbols

    def __getitem__(self, symbol: str) -> Any:
        return self._values[symbol]

    def let(self, kind: u.Kind, /, **values: Any) -> None:
        """Defines symbols without printing a line: for inputs, and values printed earlier."""
        for symbol, value in values.items():
            if type(value) is not ndarray and not isfinite(value):
                raise InputError(None, f"{symbol} has no finite value for this input")
            self._values[symbol] = value
            if self.recording:
                self._symbols[symbol] = _Symbol(symbol, value, kind)

    def given(
        self,
        symbol: str,
        value: Any,
        kind: u.Kind,
        label: str,
        reference: Reference | None = None,
        out: str | None = None,
    ) -> Any:
        """Defines and prints a value that has no formula: from a table, or from a solver."""
        return self._define(symbol, value, kind, label, None, reference, out)

    def step(
        self,
        symbol: str,
        formula: str,
        kind: u.Kind,
        label: str,
        reference: Reference | None = None,
        out: str | None = None,
    ) -> Any:
        """Evaluates, defines and prints. `out` also reports the value under that name."""
        return self._define(symbol, self._evaluate(formula), kind, label, formula, reference, out)

    def _evaluate(self, formula: str) -> Any:
        try:
            return eval(compiled(formula), GLOBALS, self._values)
        except (ArithmeticError, ValueError) as error:
            raise InputError(None, f"the input is outside the range of “{formula}”") from error

    def _define(
        self,
        symbol: str,
        value: Any,
        kind: u.Kind,
        label: str,
        formula: str | None,
        reference: Reference | None,
        out: str | None,
    ) -> Any:
        scalar = type(value) is not ndarray
        if scalar and (isinstance(value, complex) or not isfinite(value)):
            raise InputError(None, f"“{label}” has no finite value for this input")
        if self.recording:
            defined = _Symbol(symbol, value, kind, label, formula, self._uses(formula), reference)
            self._symbols[symbol] = defined
            if scalar:
                self.result.working.append(self._line(defined, (), ()))
        self._values[symbol] = value
        self.result.references[id(reference)] = reference
        if out:
            self.output(out, value, kind)
        return value

    def _uses(self, formula: str | None) -> tuple[_Symbol, ...]:
        names = compiled(formula).co_names if formula else ()
        return tuple(self._symbols[name] for name in names if name in self._symbols)

    def _line(self, symbol: _Symbol, shape: Index, index: Index) -> Step:
        return Step(
            symbol.name,
            symbol.label or "",
            symbol.at(shape, index),
            symbol.kind,
            symbol.formula,
            {used.name: (used.at(shape, index), used.kind) for used in symbol.uses},
            self._cite(symbol.reference),
        )

    def _print_arrays(self, symbols: Iterable[_Symbol], over: Over, index: Index) -> None:
        printed: set[int] = set()

        def visit(symbol: _Symbol) -> None:
            if symbol.value.__class__ is np.ndarray and id(symbol) not in printed:
                printed.add(id(symbol))
                for used in symbol.uses:
                    visit(used)
                if symbol.label is not None:
                    self.result.working.append(self._line(symbol, over.shape, index))

        place = f", at x = {self.show(over.stations[index[1]], u.SPAN)}" if index[1:] else ""  # type: ignore[index]
        self.note(f"Governing: {over.combinations[index[0]]}{place}.")
        for symbol in symbols:
            visit(symbol)

    def output(self, name: str, value: Any, kind: u.Kind = u.NUMBER) -> None:
        """Reports a number, or a text such as a selected size, in the result's `values`."""
        if not isinstance(value, str):
            value = float(value)
            if not isfinite(value):
                raise InputError(None, f"{name} has no finite value for this input")
        self.result.values[name] = (value, kind)

    # Checks

    def worst(
        self, symbol: str, over: Over, out: str | None = None, kind: u.Kind = u.NUMBER
    ) -> Any:
        """Prints an array symbol where its magnitude peaks, and returns the value there."""
        values = _spread(self._values[symbol], over.shape)
        index = _peak(np.abs(values))
        if not isfinite(values[index]):
            raise InputError(None, f"{symbol} has no finite value for this input")
        if self.recording:
            self._print_arrays([self._symbols[symbol]], over, index)
        if out:
            self.output(out, abs(values[index]), kind)
        return float(values[index])

    def check(
        self,
        name: str,
        demand: str,
        capacity: str,
        kind: u.Kind,
        reference: Reference | None = None,
        *,
        over: Over | None = None,
        group: Group = "strength",
        fix: str = "",
    ) -> Check:
        """Passes if demand ≤ capacity. Both are formulas; take `abs` of a signed demand.

        `fix` tells the engineer what to change if it fails.
        """
        needed, available = self._evaluate(demand), self._evaluate(capacity)
        check = Check(name, "incomplete", group, self.link, reference, fix, kind=kind)
        at_peak, index = (needed, available), ()
        if over is not None:
            index, at_peak = _governing(needed, available, over.shape)
            check.combination = over.combinations[index[0]]
            if over.stations is not None:
                check.location = float(over.stations[index[1]])
        self.result.checks.append(check)
        self.result.references[id(reference)] = reference
        if not (isfinite(at_peak[0]) and isfinite(at_peak[1])):
            self.incomplete(f"{name}: the calculation gave no finite number.")
            return check
        check.demand, check.capacity = float(at_peak[0]), float(at_peak[1])
        check.ratio = _ratio(check.demand, check.capacity)
        check.status = "pass" if check.ratio <= 1 + _ROUNDING else "fail"
        if self.recording:
            sides = [
                _Symbol("", value, kind, "", formula, self._uses(formula), reference)
                for value, formula in ((needed, demand), (available, capacity))
            ]
            shape = over.shape if over else ()
            if over is not None:
                self._print_arrays(sides[0].uses + sides[1].uses, over, index)
            check.sides = self._line(sides[0], shape, index), self._line(sides[1], shape, index)
            self.result.working.append(check)
        return check

    def require(
        self,
        name: str,
        holds: bool,
        fix: str,
        reference: Reference | None = None,
        group: Group = "strength",
    ) -> bool:
        """A rule with no ratio. Use it for detailing limits, so that they never govern a pass."""
        check = Check(name, "pass" if holds else "fail", group, self.link, reference, fix)
        self.result.checks.append(check)
        self.result.references[id(reference)] = reference
        if self.recording:
            self.result.working.append(check)
        return holds

    def incomplete(self, reason: str) -> None:
        """A limit state applies here and is not covered, so the result cannot be a pass."""
        self.result.incomplete[reason] = None

    def for_information(self, reason: str) -> None:
        """The user chose to leave out something that matters: the result is `info` at best."""
        self.result.for_information = True
        self.warn(reason)

    def not_checked(self, subject: str) -> None:
        """Something outside this sheet's scope, that someone must still design."""
        self.result.not_checked[subject] = None

    def warn(self, text: str) -> None:
        self.result.warnings[text] = None

    # The rest of the page. None of it can change a result.

    def assume(self, text: str) -> None:
        if self.recording:
            self.result.assumptions[text] = None

    def note(self, text: str, reference: Reference | None = None) -> None:
        self.result.references[id(reference)] = reference
        if self.recording:
            self.result.working.append(Note(text, self._cite(reference)))

    def table(
        self, title: str, columns: Sequence[str], rows: Callable[[], Iterable[Sequence[str]]]
    ) -> None:
        if self.recording:
            self.result.working.append(Table(title, columns, list(rows())))

    def figure(self, make: Callable[[], Figure], lead: bool = False) -> None:
        """A `lead` figure opens the sheet, ahead of the working."""
        if self.recording:
            (self.result.lead_figures if lead else self.result.working).append(make())

    def show(self, value: float, kind: u.Kind) -> str:
        """A quantity for use in a sentence or a table, in the sheet's units."""
        return u.show(value, kind, self.result.units)

    def _cite(self, reference: Reference | None) -> Citation | None:
        return reference.cite(self.result.basis) if reference else None


def _ratio(demand: float, capacity: float) -> float:
    if capacity > 0:
        return min(max(demand / capacity, 0.0), MAX_RATIO)
    return 0.0 if demand <= capacity else MAX_RATIO


def _peak(values: np.ndarray) -> Index:
    """Where the largest value is. NaN counts as largest, so it cannot hide."""
    flat = int(values.argmax())
    return (flat,) if values.ndim == 1 else divmod(flat, values.shape[1])


def _spread(values: Any, shape: Index) -> np.ndarray:
    """As `np.broadcast_to`, which costs more than a small copy does."""
    if type(values) is ndarray and values.shape == shape:
        return values
    spread = np.empty(shape)
    spread[...] = values
    return spread


def _governing(demand: Any, capacity: Any, shape: Index) -> tuple[Any, tuple[float, float]]:
    demand = _spread(demand, shape)
    if type(capacity) is not ndarray:
        index = _peak(demand)
        return index, (demand.item(index), capacity)
    capacity = _spread(capacity, shape)
    least = capacity.item(capacity.argmin())
    index = _peak(demand / capacity if least > 0 else _ratios(demand, capacity))
    return index, (demand.item(index), capacity.item(index))


def _ratios(demand: np.ndarray, capacity: np.ndarray) -> np.ndarray:
    """Where some of the capacity is spent."""
    spent = capacity <= 0
    ratios = demand / np.where(spent, 1.0, capacity)
    return np.where(spent, np.where(demand <= capacity, 0.0, np.inf), ratios)
