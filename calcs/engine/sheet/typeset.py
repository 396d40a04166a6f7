"""Turns a formula into the lines that are printed: in symbols, and with its values in place.

Brackets come from the expression's own structure, so the line cannot disagree with the number.
"""

import ast
import math
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any, NamedTuple

from .. import units as u
from .formulas import UNITS, evaluate

Symbols = Mapping[str, tuple[float, u.Kind]]
_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_PRIMES = {"_prime3": "′′′", "_prime2": "″", "_prime": "′"}


class Box(NamedTuple):
    """`kind` is one of text, symbol, row, fraction, power, root."""

    kind: str
    parts: tuple[Any, ...]
    binding: int = _ATOM


def split_symbol(name: str) -> tuple[str, str]:
    """`M_u_max` is M with the subscript “u,max”; `f_c_prime` is f′ with the subscript “c”."""
    primes = ""
    for suffix, marks in _PRIMES.items():
        if name.endswith(suffix):
            name, primes = name.removesuffix(suffix), marks
    base, _, subscript = name.partition("_")
    return base + primes, subscript.replace("_", ",")


def _text(text: str, binding: int = _ATOM) -> Box:
    return Box("text", (text,), binding)


def _row(*parts: Box | str, binding: int = _ATOM) -> Box:
    return Box("row", tuple(_text(p) if isinstance(p, str) else p for p in parts), binding)


def _bound(box: Box, binding: int) -> Box:
    return box if box.binding >= binding else _row("(", box, ")")


def _numeral(text: str, unit: str = "") -> Box:
    binding = _SUM if text.startswith("−") else _PRODUCT if unit or "×" in text else _ATOM
    return _text(f"{text} {u.unit_label(unit)}".strip(), binding)


@cache
def _tree(formula: str) -> ast.expr:
    return ast.parse(formula.strip(), mode="eval").body


class _Setter:
    """`numeral` sets a symbol's value, bare if a unit is stated. Without it, symbols stay."""

    def __init__(
        self, symbols: Symbols, numeral: Callable[[str, str | None], Box] | None = None
    ) -> None:
        self.symbols, self.numeral = symbols, numeral

    def unit(self, node: ast.expr) -> str | None:
        if isinstance(node, ast.Name) and node.id not in self.symbols:
            return UNITS.get(node.id)
        return None

    def set(self, node: ast.expr) -> Box:
        match node:
            case ast.Constant(value=int(value) | float(value)):
                return _numeral(u.number(value, 10))
            case ast.Name(id=name) if name in self.symbols:
                return self.name(name)
            case ast.Name(id=name):
                return _numeral("1", UNITS[name]) if name in UNITS else _text(name)
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return _row("−", _bound(self.set(operand), _PRODUCT), binding=_SUM)
            case ast.BinOp():
                return self.operation(node)
            case ast.Call(func=ast.Name(id=name), args=arguments):
                return self.call(name, arguments)
        raise NotImplementedError(f"cannot typeset {ast.unparse(node)}")

    def name(self, name: str, unit: str | None = None) -> Box:
        return self.numeral(name, unit) if self.numeral else Box("symbol", split_symbol(name))

    def operation(self, node: ast.BinOp) -> Box:
        unit = self.unit(node.right)
        if unit and isinstance(node.op, ast.Div) and isinstance(node.left, ast.Name):
            return self.name(node.left.id, unit)
        left = self.set(node.left)
        if unit and isinstance(node.op, ast.Mult):
            return _row(_bound(left, _PRODUCT), f" {u.unit_label(unit)}", binding=_PRODUCT)
        right = self.set(node.right)
        match node.op:
            case ast.Add():
                plain = isinstance(node.right, ast.BinOp) or right.binding > _SUM
                return _row(left, " + ", right if plain else _bound(right, _PRODUCT), binding=_SUM)
            case ast.Sub():
                return _row(left, " − ", _bound(right, _PRODUCT), binding=_SUM)
            case ast.Mult():
                spaced = self.numeral or to_text(right)[0].isdigit()
                parts = _bound(left, _PRODUCT), " × " if spaced else " ", _bound(right, _PRODUCT)
                return _row(*parts, binding=_PRODUCT)
            case ast.Div():
                return Box("fraction", (left, right), _PRODUCT)
            case ast.Pow():
                return Box("power", (_bound(left, _ATOM), right), _POWER)
        raise NotImplementedError(f"cannot typeset {ast.unparse(node)}")

    def call(self, name: str, arguments: list[ast.expr]) -> Box:
        if name == "where":
            values = {symbol: value for symbol, (value, _) in self.symbols.items()}
            return self.set(arguments[1 if evaluate(ast.unparse(arguments[0]), values) else 2])
        boxes = [self.set(argument) for argument in arguments]
        if name == "sqrt":
            return Box("root", (boxes[0],), _POWER)
        if name == "abs":
            return _row("|", boxes[0], "|")
        listed = [part for box in boxes for part in (", ", box)][1:]
        return _row(f"{name}(", *listed, ")")


def in_symbols(formula: str, symbols: Symbols) -> Box:
    return _Setter(symbols).set(_tree(formula))


def _try(formula: str, values: dict[str, float]) -> float:
    try:
        return float(evaluate(formula, values))
    except (ArithmeticError, ValueError, TypeError):
        return math.nan


def _rounded(value: float, digits: int) -> float:
    return float(f"{value:.{digits - 1}e}")


def _units_agree(
    formula: str, symbols: Symbols, result: tuple[float, u.Kind], system: u.System
) -> bool:
    """Whether the bare numbers give the result, up to a power of ten, with no factor of 12."""
    if any(name in UNITS and name not in symbols for name in _names(formula)):
        return True
    bare = _try(formula, {n: kind.convert(v, system) for n, (v, kind) in symbols.items()})
    wanted = result[1].convert(result[0], system)
    if not bare * wanted > 0:
        return bare == wanted
    power = math.log10(bare / wanted)
    return abs(power - round(power)) < 1e-6


def _names(formula: str) -> set[str]:
    return {node.id for node in ast.walk(_tree(formula)) if isinstance(node, ast.Name)}


def with_values(
    formula: str, symbols: Symbols, result: tuple[float, u.Kind], system: u.System
) -> tuple[Box, u.Kind]:
    """The substituted line, and the unit that it works out in.

    Feet give way to inches where a formula mixes them, and figures are added until the printed
    values give the printed result, so that the line can be keyed into a pocket calculator.
    """
    kind = result[1]
    if not _units_agree(formula, symbols, result, system):
        symbols = {name: (value, k.fine or k) for name, (value, k) in symbols.items()}
        kind = kind.fine or kind
    scales = {name: u.factor(k.unit(system)) for name, (_, k) in symbols.items()}
    for digits in range(4, 16):
        printed = {n: _rounded(v / scales[n], digits) * scales[n] for n, (v, _) in symbols.items()}
        if math.isclose(_try(formula, printed), result[0], rel_tol=6e-4, abs_tol=1e-12):
            break

    def numeral(name: str, stated: str | None) -> Box:
        value, own = symbols[name]
        if stated:
            return _numeral(u.number(value / u.factor(stated), digits + 1))
        return _numeral(u.number(value / scales[name], digits), own.unit(system))

    return _Setter(symbols, numeral).set(_tree(formula)), kind


def on_one_line(fraction: Box) -> Box:
    top, bottom = _bound(fraction.parts[0], _PRODUCT), _bound(fraction.parts[1], _POWER)
    return _row(top, " / ", bottom, binding=_PRODUCT)


def to_text(box: Box) -> str:
    """One line of plain text."""
    match box.kind:
        case "text":
            return box.parts[0]
        case "symbol":
            return "_".join(filter(None, box.parts))
        case "fraction":
            return "".join(map(to_text, on_one_line(box).parts))
        case "power":
            return f"{to_text(box.parts[0])}^{to_text(_bound(box.parts[1], _ATOM))}"
        case "root":
            return f"√({to_text(box.parts[0])})"
    texts = [to_text(part) for part in box.parts]
    for index, part in enumerate(box.parts[:-1]):
        # On one line, “a / b c” would leave it open whether c divides.
        if part.kind == "fraction" and box.binding == _PRODUCT:
            texts[index] = f"({texts[index]})"
    return "".join(texts)
