"""Eccentric groups of bolts and welds, by the elastic method (AISC Manual, Parts 7 and 8).

A group lies in the x-y plane, and its forces act at its centroid. Mz turns from x toward y. N is
tension; Mx puts +y in tension, and My puts +x in tension. Forces may be arrays over combinations:
the result is then for the one bolt, or point of weld, where the greatest force of all occurs.
"""

from collections.abc import Collection, Sequence
from functools import lru_cache
from math import dist
from typing import Any

import numpy as np

from ... import units as u
from ...basis import Source
from ...errors import InputError
from ...sheet import Over, Sheet
from ...sheet.formulas import acts, compiled, evaluate
from .welds import FLOW

BOLTS = Source("AISC Manual Part 7, elastic method", "unconfirmed")
WELDS = Source("AISC Manual Part 8, elastic method", "unconfirmed")
_LINE_INERTIA = u.Kind("moment of inertia of a line", "in^3", "mm^3")

Point = tuple[float, float]
Run = tuple[Point, Point]


def grid(columns: int, rows: int, gauge: float, pitch: float) -> list[Point]:
    """Columns are `gauge` apart in x, and rows `pitch` apart in y, about the origin."""
    return [
        ((column - (columns - 1) / 2) * gauge, (row - (rows - 1) / 2) * pitch)
        for column in range(columns)
        for row in range(rows)
    ]


def bolt_shear(
    s: Sheet, bolts: Sequence[Point], Vx: Any, Vy: Any, Mz: Any = 0.0, over: Over | None = None
) -> Any:
    """The shear on the worst bolt."""
    s = s.scope()
    n = len(bolts)
    s.let(u.NUMBER, n=n)
    s.let(u.FORCE, V_x=Vx, V_y=Vy)
    formula = "sqrt(V_x**2 + V_y**2) / n"
    if acts(Mz):
        if n == 1:
            raise InputError(None, "one bolt cannot resist a moment in its plane")
        xc, yc = (sum(axis) / n for axis in zip(*bolts, strict=True))
        points = [(x - xc, y - yc) for x, y in bolts]
        polar = sum(x * x + y * y for x, y in points)
        s.let(u.MOMENT_IN, M_z=Mz)
        s.given("I_p", polar, u.AREA, "Polar moment of the bolts, Σ(x² + y²)", BOLTS)
        parts = "V_x / n - M_z * y / I_p", "V_y / n + M_z * x / I_p"
        x, y = _worst_point(s, points, parts)
        s.let(u.LENGTH, x=x, y=y)
        formula = f"sqrt(({parts[0]})**2 + ({parts[1]})**2)"
    s.step("V_b", formula, u.FORCE, "Shear on the worst bolt", BOLTS)
    return _shown(s, "V_b", over)


def weld_centroid(runs: Sequence[Run]) -> Point:
    total = sum(dist(*run) for run in runs)
    x, y = (sum(dist(a, b) * (a[i] + b[i]) / 2 for a, b in runs) / total for i in (0, 1))
    return x, y


def weld_force(
    s: Sheet,
    runs: Sequence[Run],
    Vx: Any = 0.0,
    Vy: Any = 0.0,
    N: Any = 0.0,
    Mx: Any = 0.0,
    My: Any = 0.0,
    Mz: Any = 0.0,
    over: Over | None = None,
) -> Any:
    """The resultant force per unit length at the worst point of some straight runs of weld. The
    welds carry the compression too: nothing is left to bearing."""
    ends, length, Ix, Iy, Ixy = _as_lines(tuple(runs))
    s = s.scope()
    s.let(u.FORCE, V_x=Vx, V_y=Vy, N=N)
    s.let(u.MOMENT_IN, M_x=Mx, M_y=My, M_z=Mz)
    s.given("L_w", length, u.LENGTH, "Length of weld", WELDS)
    components = {"f_x": "V_x / L_w", "f_y": "V_y / L_w", "f_z": "N / L_w"}
    acting = {"f_x": acts(Vx), "f_y": acts(Vy), "f_z": acts(N)}
    if acts(Mz):
        s.given("I_p", Ix + Iy, _LINE_INERTIA, "Polar moment of the welds as lines", WELDS)
        components["f_x"] += " - M_z * y / I_p"
        components["f_y"] += " + M_z * x / I_p"
        acting.update(f_x=True, f_y=True)
    if acts(Mx) or acts(My):
        components["f_z"] += _bending(s, Ix, Iy, Ixy)
        acting["f_z"] = True
    used = {symbol: formula for symbol, formula in components.items() if acting[symbol]}
    x, y = _worst_point(s, ends, used.values())
    s.let(u.LENGTH, x=x, y=y)
    for symbol, formula in used.items():
        s.step(symbol, formula, FLOW, f"Force along {symbol[-1]} at the worst point", WELDS)
    resultant = f"sqrt({' + '.join(f'{symbol}**2' for symbol in used)})" if used else "0"
    s.step("f_r", resultant, FLOW, "Resultant force on the weld", WELDS)
    return _shown(s, "f_r", over)


@lru_cache(maxsize=512)
def _as_lines(runs: Sequence[Run]) -> tuple[Sequence[Point], float, float, float, float]:
    """The runs' ends about their centroid, then their length, Ix, Iy and Ixy."""
    xc, yc = weld_centroid(runs)
    runs = [((a[0] - xc, a[1] - yc), (b[0] - xc, b[1] - yc)) for a, b in runs]
    ends = tuple(dict.fromkeys(end for run in runs for end in run))
    Ix, Iy, Ixy = _second_moment(runs, 1, 1), _second_moment(runs, 0, 0), _second_moment(runs, 0, 1)
    return ends, sum(dist(*run) for run in runs), Ix, Iy, Ixy


def _second_moment(runs: Sequence[Run], i: int, j: int) -> float:
    return sum(
        dist(a, b) * ((a[i] + b[i]) * (a[j] + b[j]) / 4 + (b[i] - a[i]) * (b[j] - a[j]) / 12)
        for a, b in runs
    )


def _bending(s: Sheet, Ix: float, Iy: float, Ixy: float) -> str:
    """The terms that bending adds to the force normal to the plane."""
    tiny = 1e-9 * (Ix + Iy)
    if abs(Ixy) > tiny and Ix * Iy - Ixy**2 > tiny * (Ix + Iy):
        for symbol, value in (("I_x", Ix), ("I_y", Iy), ("I_xy", Ixy)):
            s.given(symbol, value, _LINE_INERTIA, "Second moment of the welds as lines", WELDS)
        return " + ((M_x * I_y - M_y * I_xy) * y + (M_y * I_x - M_x * I_xy) * x) / (I_x * I_y - I_xy**2)"
    terms = ""
    for axis, arm, inertia in (("x", "y", Ix), ("y", "x", Iy)):
        if acts(s[f"M_{axis}"]):
            if inertia <= tiny or abs(Ixy) > tiny:
                raise InputError(None, "a single line of weld cannot be bent about its own axis")
            s.given(
                f"I_{axis}", inertia, _LINE_INERTIA, "Second moment of the welds as lines", WELDS
            )
            terms += f" + M_{axis} * {arm} / I_{axis}"
    return terms


def _worst_point(s: Sheet, points: Sequence[Point], components: Collection[str]) -> Point:
    """Tries the formulas that will be printed at every point at once."""
    squares = " + ".join(f"({formula})**2" for formula in components)
    names = set(compiled(squares or "0").co_names)
    if names.isdisjoint("xy"):
        return points[0]
    # The points take the first axis, ahead of any combinations and stations.
    x, y = np.array(points).T[:, :, None, None]
    found = evaluate(squares, {name: s[name] for name in names - {"x", "y"}} | {"x": x, "y": y})
    return points[found.argmax() // found[0].size]


def _shown(s: Sheet, symbol: str, over: Over | None) -> Any:
    if over is not None and s.recording and isinstance(s[symbol], np.ndarray):
        s.worst(symbol, over)
    return s[symbol]
