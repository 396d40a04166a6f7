"""Cb, the lateral-torsional buckling modification factor. Sagging moments are positive."""

import numpy as np

from ... import units as u
from ...basis import Clause
from ...sheet import Sheet

F1_1 = Clause("AISC 360", "Eq. F1-1", "16 22")
ONE_FLANGE = Clause("AISC 360", "Comm. F1")
_LABEL = "Moment gradient factor"
_QUARTERS = np.array([0.25, 0.5, 0.75])


def quarter_points(
    s: Sheet, peak: float, quarter: float, middle: float, three_quarter: float
) -> float:
    """For a length braced at both ends. A cantilever with a free tip takes Cb = 1."""
    inner = abs(quarter), abs(middle), abs(three_quarter)
    peak = max(abs(peak), *inner)
    if not peak:
        return 1.0
    s = s.scope()
    s.let(u.MOMENT, M_max=peak, M_A=inner[0], M_B=inner[1], M_C=inner[2])
    formula = "12.5 * M_max / (2.5 * M_max + 3 * M_A + 4 * M_B + 3 * M_C)"
    if s.edition("AISC 360") == "05":
        formula = f"min({formula}, 3.0)"
    return s.step("C_b", formula, u.NUMBER, _LABEL, F1_1)


def from_diagram(s: Sheet, x: np.ndarray, moment: np.ndarray, start: float, end: float) -> float:
    """Of one combination's moments, between the braces at `start` and `end`."""
    ends = np.interp((start, end), x, moment)
    peak = max(np.abs(moment[(x >= start) & (x <= end)]).max(initial=0.0), *np.abs(ends))
    inner = np.interp(start + (end - start) * _QUARTERS, x, moment)
    return quarter_points(s, float(peak), *inner.tolist())


def top_flange_braced(s: Sheet, left: float, middle: float, right: float) -> float:
    """For the bottom flange of an I-shape whose top flange is held sideways all along, under
    distributed gravity load or uplift. Compare the strength with the greatest hogging moment."""
    worse, other = sorted((left, right))
    if min(worse, middle) >= 0:
        return 1.0
    s = s.scope()
    s.let(u.MOMENT, M_0=worse, M_1=other, M_CL=middle)
    if middle >= (worse + other) / 2:
        ends = "M_0" if other > 0 else "(M_0 + M_1)"
        formula = f"3.0 - 2 / 3 * (M_1 / M_0) - 8 / 3 * (M_CL / {ends})"
    elif worse >= 0:
        formula = "2.0 - (M_0 + 0.6 * M_1) / M_CL"
    elif other >= 0:
        formula = "(2 * M_1 - 2 * M_CL + 0.165 * M_0) / (0.5 * M_1 - M_CL)"
    else:
        formula = "2.0 - (M_0 + M_1) / M_CL * (0.165 + M_1 / (3 * M_0))"
    return s.step("C_b", formula, u.NUMBER, _LABEL, ONE_FLANGE)
