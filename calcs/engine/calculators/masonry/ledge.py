"""The angle between the hangers' feet that carries the back-up above and holds the head below."""

import math

import numpy as np

from ... import units as u
from ...basis import STATICS
from ...codes.aisc360.interaction import H2
from ...loading import BACKUP
from ...sheet import Sheet
from .actions import Actions
from .parts import Hanger
from .strengths import bending


def check_ledge(
    s: Sheet, hanger: Hanger, spacing: float, overhang: float, actions: Actions, lines: np.ndarray
) -> None:
    """Its long leg is flat. `lines` are the hangers' loads per unit length of wall."""
    s, shape = s.scope("Ledge for the back-up", "attachment"), hanger.ledge
    row, factors = actions.loading.index[BACKUP], actions.members
    major, minor = bending(s, shape, hanger.Fy, float(math.ceil(max(spacing, 2 * overhang))))
    s.let(u.MOMENT_IN, M_cw=major, M_cz=minor)
    s.let(u.LENGTH, s=spacing, c=overhang)
    s.let(u.DEGREES, α=math.atan(shape.tan_a))
    s.given("w_v", factors[:, row] * (lines[0, row] + shape.weight), u.LINE_LOAD, "Down", STATICS)
    s.given("w_h", abs(factors @ lines[2]), u.LINE_LOAD, "Out of plane", STATICS)
    formula = "(w_h * cos(α) + w_v * sin(α)) / M_cw + (w_h * sin(α) + w_v * cos(α)) / M_cz"
    s.check("Back-up ledge: bending", f"({formula}) * max(s**2 / 8, c**2 / 2)", "1", u.NUMBER, H2,
            over=actions.over, fix="Use a heavier ledge angle or closer hangers.")  # fmt: skip
    s.assume(
        "The ledge is welded to each hanger as the shelf angle is; the back-up stops its twist."
    )
