"""How a plate is held on the flange: its overlap, its weld, and the web that takes its moment."""

import math
from functools import lru_cache
from typing import Any

import numpy as np

from ... import units as u
from ...basis import STATICS, Source, guide
from ...codes.aisc360 import flexure, welds
from ...codes.aisc360.fasteners import Fillet
from ...codes.aisc360.materials import tensile_strength
from ...sheet import Over, Sheet
from ...sheet.formulas import acts
from ...sheet.memory import remembered
from .geometry import Geometry
from .parts import Plate

OVERLAP = guide("Fig. 5-9")
PAPER = Source("AISC PMCLA, edge form and bent plate (2002)")
WELD_PER_LENGTH = u.Kind("length per length", "in/ft", "mm/m")
DESIGN_OVERLAP = 2.0
_LEAST_OVERLAP = 1.0


@lru_cache(maxsize=64)
def fillet(size: float, electrode: float) -> Fillet:
    return Fillet.model_construct(size=size, electrode=electrode)


def least_overlap(s: Sheet, drawn: float | None, at: Geometry) -> float:
    """What is left of the overlap when the edge is at its furthest."""
    drawn = drawn or DESIGN_OVERLAP + at.shift
    s.output("overlap", drawn, u.LENGTH)
    least, most = drawn - at.shift, drawn + at.shift
    if least < _LEAST_OVERLAP or (at.beam and drawn > at.beam.bf):
        fix = "Keep 1 in of overlap after adjustment, within the flange's width."
        s.require("Edge: overlap on the flange", False, fix, OVERLAP)
    elif at.beam and most > at.beam.bf / 2 + 1:
        s.warn("The edge may lap past the web: check the room for the deck and the beam's studs.")
    return max(least, _LEAST_OVERLAP / 2)


@remembered
def _strength(s: Sheet, weld: Fillet, plate: welds.Part, flange: float, across: bool) -> float:
    """Per unit length of weld. `across` is where all of the force is square to it."""
    parts = [plate, welds.Part("flange", flange, 65.0)] if flange else [plate]
    welds.check_size(s, "Plate weld", weld, parts)
    metal = welds.fillet(s, weld, math.pi / 2 if across else 0.0)
    return min(metal, welds.base_metal(s, min(parts, key=lambda part: part.thickness * part.Fu)))


def check_weld(
    s: Sheet,
    plate: Plate,
    thickness: float,
    at: Geometry,
    uplift: Any,
    out: Any = 0.0,
    along: Any = 0.0,
    over: Over | None = None,
) -> None:
    """One weld at the plate's inner edge, under these forces."""
    s, flange = s.scope(), at.flange_thickness
    usual = max(3 / 16, welds.least_size(min(thickness, flange or thickness)))
    size = plate.weld_size or min(usual, welds.greatest_size(thickness))
    part = welds.Part("plate", thickness, tensile_strength(plate.Fy), along_edge=True)
    weld, across = fillet(size, plate.electrode), not acts(along)
    s.let(welds.FLOW, r_c=_strength(s, weld, part, flange, across))
    s.let(u.FORCE, R_z=uplift, R_y=out, R_x=along)
    formula = "sqrt(R_z**2 + R_y**2)" if across else "sqrt(R_z**2 + R_y**2 + R_x**2)"
    force = s.step("R_w", formula if over else "R_z", u.FORCE, "Force on one weld", STATICS)
    shortest = max(1.5, 4 * size)
    needed = math.ceil(2 * np.max(force) / s["r_c"] - 1e-9) / 2
    length = plate.weld_length or min(max(needed, shortest), plate.weld_pitch)
    s.given("l_w", length, u.LENGTH, "Length of each weld", out="weld_length")
    fix = "Use a longer or larger weld, or more overlap."
    if plate.weld_length or np.max(force) > s["r_c"] * length:
        s.check("Plate weld: strength", "R_w", "r_c * l_w", u.FORCE, welds.J2_4, over=over, fix=fix)
    else:
        # A length that was chosen to suit is a rule, so that it does not hide the other ratios.
        if over:
            s.worst("R_w", over)
        s.step("R_c", "r_c * l_w", u.FORCE, "Available strength of one weld", welds.J2_4)
        s.require("Plate weld: strength", True, fix, welds.J2_4)
    if not shortest - 0.005 <= length <= plate.weld_pitch:
        fix = "Make each weld at least four sizes and 1-1/2 in long, and no longer than its pitch."
        s.require("Plate weld: length", False, fix, welds.J2_2)
    s.output("weld_length_for_moment", np.max(uplift) / s["r_c"], u.LENGTH)
    s.output("weld", _weld_name(size, length, plate.weld_pitch))


@lru_cache(maxsize=256)
def _weld_name(size: float, length: float, pitch: float) -> str:
    return f"{u.fraction(size)} in fillet, {u.number(length)} in long at {u.number(pitch)} in"


def check_web(s: Sheet, at: Geometry, moment: Any, over: Over | None = None) -> None:
    """The flange turns with the edge unless the web can hold it. `moment` is per unit length,
    about the web. The flange is thicker than the web, and bends less."""
    if at.beam is None:
        return s.not_checked("Bending of the spandrel's flange and web under the edge's moment.")
    s, web = s.scope(), at.beam.tdes if at.hollow else at.beam.tw
    s.let(u.STRIP_MOMENT, m_w=moment, m_c=flexure.plate_strip(s, web, at.beam_Fy))
    fix = "Add stiffeners, use a beam with a thicker web, or shorten the overhang."
    s.check("Spandrel web: bending under the edge", "abs(m_w)", "m_c", u.STRIP_MOMENT, PAPER,
            over=over, fix=fix)  # fmt: skip
