"""Deflection of a roof girder that overhangs its columns to carry link beams."""

from typing import Literal, Self

import numpy as np
from pydantic import model_validator

from ... import units as u
from ...basis import ELASTIC, Clause
from ...errors import InputError
from ...figures import Diagram, Drawing
from ...inputs import choice, group, quantity
from ...loading import LIVE, ROOF_LIVE, SNOW
from ...mechanics.beam import Support, solve
from ...mechanics.mesh import LineLoads, Mesh
from ...registry import calculator
from ...schema import Invalid
from ...sections import E
from ...sheet import Sheet
from ..loads.inherited import service_factor
from . import SUBJECT, nixon
from .girders import Girder
from .loads import UNLOADED_SHARE, Roof

OVERHANG = nixon("§4.8.1")
PARTIAL = Clause("ASCE 7", "7.5")


class OverhangingGirder(Girder):
    overhang: float = quantity(u.SPAN, "Overhang at each end", "1 ft", "30 ft")
    link_span: float = quantity(u.SPAN, "Span of the link beams", "5 ft", "150 ft")
    width: float = quantity(u.SPAN, "Width of roof carried", "1 ft", "150 ft")
    pattern: Literal["worst", "one side full"] = choice(
        "Load on the next bays", "worst",
        "Worst: half the snow, or no roof live load, on both sides. Nixon loads one side fully.",
    )  # fmt: skip
    roofing: Literal["membrane", "metal"] = choice("Roofing", "membrane")
    level: Roof = group("Roof")

    @model_validator(mode="after")
    def _short_overhang(self) -> Self:
        if self.overhang > self.span / 4:
            raise Invalid("overhang", "may be a quarter of the span at most")
        return self


@calculator(
    "overhanging-girder",
    "Overhanging girder deflection",
    SUBJECT,
    {
        "shape": "W24X68",
        "span": "40 ft",
        "overhang": "5.5 ft",
        "link_span": "29 ft",
        "width": "40 ft",
        "level": {"dead": "20 psf", "roof_live": "20 psf", "snow": "45 psf"},
    },
)
def overhanging_girder(s: Sheet, girder: OverhangingGirder) -> None:
    """Midspan deflection of a cantilever-system girder under patterned snow and roof live load.
    It checks deflection only."""
    s.assume("Equal overhangs, uniform load, and no restraint from the columns.")
    s.not_checked("The girder's strength and its bracing at the columns; the link beams; drifts.")
    s.let(u.SPAN, L=girder.span, a=girder.overhang, L_link=girder.link_span, b=girder.width)
    s.let(u.STRESS, E=E)
    s.let(u.INERTIA, I=girder.Ix)
    ratio = 240 if girder.roofing == "membrane" else 180
    s.step("Δ_max", f"L / {ratio}", u.LENGTH, "Deflection limit", OVERHANG, "deflection_limit")
    found, curves = [], {}
    pressures = girder.level.pressures(s)
    for case, name in ((SNOW, "snow"), (ROOF_LIVE, "roof live load"), (LIVE, "live load")):
        if pressure := pressures.get(case):
            p = s.part(f"Under {name}")
            p.let(u.PRESSURE, p=pressure)
            far = UNLOADED_SHARE[case]
            near = far if girder.pattern == "worst" else 1.0
            p.let(u.NUMBER, γ=service_factor(s, case), k_1=near, k_2=far)
            found.append(_midspan(p, name))
            curves[name.capitalize()] = p["w"], near, far
    if not found:
        raise InputError("level", "has neither snow nor roof live load")
    s.output("deflection", max(found), u.LENGTH)
    s.figure(lambda: _elevation(girder), lead=True)
    s.figure(lambda: _curves(girder, curves), lead=True)


def _midspan(s: Sheet, name: str) -> float:
    s.step("w", "γ * p * b", u.LINE_LOAD, "Service load")
    label = "Moment from a fully loaded overhang and link beam"
    s.step("M", "w * a * (a + L_link) / 2", u.MOMENT, label, OVERHANG)
    s.note("The two overhangs carry the shares k1 and k2 of the full load.", PARTIAL)
    sag = "5 * w * L**4 / (384 * E * I) - (k_1 + k_2) * M * L**2 / (16 * E * I)"
    s.step("Δ", sag, u.LENGTH, "Deflection at midspan", ELASTIC)
    s.check(f"Deflection under {name}", "abs(Δ)", "Δ_max", u.LENGTH, OVERHANG, group="movement",
            fix="Use a deeper girder, or lengthen the overhangs.")  # fmt: skip
    if s["M"] > s["w"] * s["L"] ** 2 / 8:
        s.incomplete("With link beams this long the tips may govern, and they are not checked.")
    return abs(s["Δ"])


def _curves(girder: OverhangingGirder, loads: dict[str, tuple[float, float, float]]) -> Diagram:
    left, right, end = np.cumsum([girder.overhang, girder.span, girder.overhang])
    mesh = Mesh([0.0, left, right, end], per_bay=16)
    placed = LineLoads(mesh, len(loads))
    for row, (w, near, far) in enumerate(loads.values()):
        placed.add(row, w, left, right)
        for share, tip, start, stop in ((near, 0.0, 0.0, left), (far, end, right, end)):
            placed.add(row, share * w, start, stop)
            placed.add(row, share * w * girder.link_span / 2, tip)
    curves = solve(placed, [Support(left), Support(right)], E * girder.Ix).deflection
    series = dict(zip(loads, curves, strict=True))
    marks = [left, right]
    return Diagram("Deflection", mesh.stations, series, u.LENGTH, marks=marks, positive_down=True)


def _elevation(girder: OverhangingGirder) -> Drawing:
    span, a, link = girder.span, girder.overhang, girder.link_span
    depth, stub = girder.shape.d if girder.shape else span / 20, span / 5
    view = Drawing("Elevation")
    view.rectangle((-a, 0), (span + a, -depth))
    for column, tip, way in ((0.0, -a, -1), (span, span + a, 1)):
        view.rectangle((column - 4, -depth), (column + 4, -depth - stub), "beyond")
        view.rectangle((tip + way, 0), (tip + way * link, -0.75 * depth), "beyond")
    view.dimension((0, 0), (span, 0), "L", "above")
    view.dimension((-a, -depth), (0, -depth), "a")
    view.dimension((span + a, 0), (span + a + link, 0), "Link", "above")
    return view
