"""A simple span under dead and live load: its input, its analysis and its common checks."""

from collections.abc import Sequence
from itertools import pairwise, product
from typing import NamedTuple, Self

import numpy as np
from pydantic import model_validator

from ... import units as u
from ...basis import ELASTIC, STATICS, Source
from ...codes.aisc360 import concentrated, flexure, moment_gradient, shear
from ...codes.aisc360.materials import I_SHAPES
from ...codes.asce7.combinations import loading
from ...figures import Diagram
from ...inputs import Inputs, Model, flag, number, quantity, rows, shape_name
from ...loading import LIVE, SUPERIMPOSED
from ...mechanics.beam import Response, Support, solve
from ...mechanics.mesh import LineLoads, Mesh
from ...schema import Invalid
from ...sections import E, Shape
from ...sheet import Over, Sheet
from .common import yield_stress_field

DEFLECTION = Source("IBC Table 1604.3, or the limit given", "unconfirmed")
DEEPER = "Use a deeper or heavier beam."


class PointLoad(Model):
    at: float = quantity(u.SPAN, "Position", "0 ft", "200 ft")
    dead: float = quantity(u.FORCE, "Dead", "0 kip", "5000 kip", "0 kip")
    live: float = quantity(u.FORCE, "Live", "0 kip", "5000 kip", "0 kip")


class SimpleSpan(Inputs):
    shape: Shape = shape_name("Shape", *I_SHAPES)
    Fy: float | None = yield_stress_field()
    span: float = quantity(u.SPAN, "Span", "1 ft", "200 ft")
    dead: float = quantity(u.LINE_LOAD, "Dead line load", "0 kip/ft", "100 kip/ft", "0 kip/ft")
    live: float = quantity(u.LINE_LOAD, "Live line load", "0 kip/ft", "100 kip/ft", "0 kip/ft")
    point_loads: tuple[PointLoad, ...] = rows("Point loads", 40)
    bearing_length: float = quantity(
        u.LENGTH, "Bearing length of the point loads", "0 in", "48 in", "0 in"
    )
    held_at_point_loads: bool = flag(
        "Both flanges held at the point loads", False, "By a beam that frames in, or a brace."
    )
    live_span_ratio: float = number("Live deflection limit, span over", 100, 2000, 360)
    total_span_ratio: float = number("Total deflection limit, span over", 100, 2000, 240)

    @model_validator(mode="after")
    def _on_the_span(self) -> Self:
        for row, load in enumerate(self.point_loads):
            if load.at > self.span + 1e-6:
                raise Invalid(f"point_loads[{row}].at", "lies beyond the end of the span")
        return self


class Analysis(NamedTuple):
    """`cases` holds dead then live load, for a beam with the inertia of the bare steel."""

    over: Over
    x: np.ndarray
    factors: np.ndarray
    cases: Response

    @property
    def moment(self) -> np.ndarray:
        return self.factors @ self.cases.moment

    @property
    def shear(self) -> np.ndarray:
        return self.factors @ self.cases.shear


def place(beam: SimpleSpan, dead: float, live: float, points: Sequence[PointLoad]) -> LineLoads:
    """Uniform and point loads, on a mesh that suits all of the beam's point loads."""
    mesh = Mesh((0.0, beam.span), [load.at for load in beam.point_loads], per_bay=96)
    loads = LineLoads(mesh, 2)
    loads.add(0, dead, 0.0, beam.span)
    loads.add(1, live, 0.0, beam.span)
    for load in points:
        loads.add(0, load.dead, load.at)
        loads.add(1, load.live, load.at)
    return loads


def analyse(s: Sheet, beam: SimpleSpan, loads: LineLoads) -> Analysis:
    combined = loading(s.basis, s.method, (SUPERIMPOSED, LIVE))
    s.note(f"Combinations: {'; '.join(combined.strength.names)}.", combined.reference)
    cases = solve(loads, [Support(0.0), Support(beam.span)], E * beam.shape.Ix)
    x = loads.mesh.stations
    return Analysis(Over(combined.strength.names, x), x, combined.strength.factors, cases)


def draw_moments(s: Sheet, forces: Analysis, marks: Sequence[float] = ()) -> None:
    def diagram() -> Diagram:
        row = int(forces.moment.max(axis=1).argmax())
        series = {forces.over.combinations[row]: forces.moment[row]}
        return Diagram("Moment", forces.x, series, u.MOMENT, marks=marks, positive_down=True)

    s.figure(diagram, lead=True)


def check_flexure(
    s: Sheet, name: str, shape: Shape, Fy: float, forces: Analysis, braces: Sequence[float] | None
) -> tuple[float, float]:
    """`braces` include the ends; None is continuous bracing. Returns the strength and the Cb of
    the length and combination that govern."""
    x, moments = forces.x, forces.moment

    def peak(row: int, ends: tuple[float, float]) -> float:
        within = moments[row, (x >= ends[0]) & (x <= ends[1])]
        return float(max(within.max(initial=0.0), *np.interp(ends, x, moments[row])))

    def strength(p: Sheet, row: int, ends: tuple[float, float]) -> tuple[float, float]:
        if braces is None:
            return flexure.major_axis(p, shape, Fy), 1.0
        Cb = moment_gradient.from_diagram(p, x, moments[row], *ends)
        return flexure.major_axis(p, shape, Fy, ends[1] - ends[0], Cb), Cb

    trial = s.scratch()
    candidates = product(range(len(moments)), pairwise(braces or (x[0], x[-1])))
    row, ends = max(candidates, key=lambda case: peak(*case) / strength(trial, *case)[0])
    combination = forces.over.combinations[row]
    if s.recording and braces is not None:
        start, end = (s.show(at, u.SPAN) for at in ends)
        s.note(f"The length from {start} to {end} governs, under {combination}.")
    s.given("M_r", peak(row, ends), u.MOMENT, "Required moment", STATICS)
    Mc, Cb = strength(s, row, ends)
    s.let(u.MOMENT, M_c=Mc)
    fix = "Use a heavier beam, or brace it more often."
    s.check(name, "M_r", "M_c", u.MOMENT, flexure.F1, fix=fix).combination = combination
    return Mc, Cb


def check_shear(s: Sheet, beam: SimpleSpan, Fy: float, forces: Analysis) -> None:
    s = s.part("Shear and point loads" if beam.point_loads else "Shear")
    s.given("V_r", forces.shear, u.FORCE, "Required shear", STATICS)
    s.let(u.FORCE, V_c=shear.web_shear(s, beam.shape, Fy))
    check = s.check("Shear", "abs(V_r)", "V_c", u.FORCE, shear.G1, over=forces.over, fix=DEEPER)
    s.output("shear", check.demand, u.FORCE)
    s.output("available_shear", s["V_c"], u.FORCE)
    s.not_checked("The end connections, with any copes, and the braces.")
    if beam.point_loads and beam.shape.family == "HSS":
        s.not_checked("The connections that bring the point loads into the walls of the HSS.")
    elif beam.point_loads:
        _check_web(s, beam, Fy, forces.factors)


def _on_the_web(beam: SimpleSpan, factors: np.ndarray) -> list[tuple[float, float]]:
    """Each point load's greatest force, and its distance from the nearer end."""
    loads = []
    for load in beam.point_loads:
        # Loads within one spread of each other bear on the same piece of web.
        near = [
            p
            for p in beam.point_loads
            if abs(p.at - load.at) < 5 * beam.shape.k + beam.bearing_length
        ]
        force = factors @ (sum(p.dead for p in near), sum(p.live for p in near))
        loads.append((float(force.max()), min(load.at, beam.span - load.at)))
    return loads


def _check_web(s: Sheet, beam: SimpleSpan, Fy: float, factors: np.ndarray) -> None:
    shape, bearing, trial = beam.shape, beam.bearing_length, s.scratch()
    loads = _on_the_web(beam, factors)
    for name, rule, clause in (
        ("Web local yielding", concentrated.web_yielding, concentrated.J10_2),
        ("Web local crippling", concentrated.web_crippling, concentrated.J10_3),
    ):
        ratios = [force / rule(trial, shape, Fy, bearing, end) for force, end in loads]
        worst, from_end = loads[ratios.index(max(ratios))]
        s.let(u.FORCE, P_r=worst, R_c=rule(s, shape, Fy, bearing, from_end))
        s.check(
            name, "P_r", "R_c", u.FORCE, clause, fix="Lengthen the bearing, or stiffen the web."
        )


def check_sidesway(s: Sheet, beam: SimpleSpan, Fy: float, forces: Analysis) -> None:
    """Under a deck, a point load can push the free bottom flange sideways."""
    if not beam.point_loads or beam.held_at_point_loads or beam.shape.family == "HSS":
        return
    s = s.scope()
    yielded = forces.moment.max() * (1.0 if s.method == "LRFD" else 1.5) >= Fy * beam.shape.Sx
    strength = concentrated.web_sidesway(s, beam.shape, beam.span, True, bool(yielded))
    if strength is not None:
        s.assume("The deck or slab keeps the top flange from turning under the point loads.")
        force = max(force for force, _ in _on_the_web(beam, forces.factors))
        s.let(u.FORCE, P_r=force, R_c=strength)
        s.check("Web sidesway buckling", "P_r", "R_c", u.FORCE, concentrated.J10_4,
                fix="Brace the bottom flange at the load, or use a thicker web.")  # fmt: skip


def check_deflection(s: Sheet, name: str, deflection: float, span: float, ratio: float) -> None:
    s = s.scope()
    s.let(u.LENGTH, L=span)
    s.given("Δ", deflection, u.LENGTH, name, ELASTIC, out=name.lower().replace(" ", "_"))
    s.check(name, "Δ", f"L / {ratio:g}", u.LENGTH, DEFLECTION, group="movement", fix=DEEPER)


def check_bare_deflections(s: Sheet, beam: SimpleSpan, forces: Analysis) -> None:
    s = s.part("Deflection")
    dead, live = forces.cases.deflection
    check_deflection(s, "Live deflection", live.max(), beam.span, beam.live_span_ratio)
    check_deflection(s, "Total deflection", (dead + live).max(), beam.span, beam.total_span_ratio)
    s.let(u.INERTIA, I_x=beam.shape.Ix)
    s.let(u.LENGTH, Δ_L=live.max(), L=beam.span)
    s.step("I_req", f"I_x * Δ_L / (L / {beam.live_span_ratio:g})", u.INERTIA,
           "Inertia that the live limit needs", ELASTIC, out="required_inertia")  # fmt: skip
