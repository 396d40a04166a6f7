"""A mullion under wind: its reactions, stress and deflection."""

from itertools import pairwise
from typing import Any, Literal, Self

import numpy as np
from pydantic import model_validator

from ... import units as u
from ...basis import ELASTIC, STATICS, Source, guide
from ...codes.aisc360.factors import available
from ...codes.asce7 import combinations
from ...figures import Diagram
from ...inputs import Inputs, Model, choice, flag, group, quantity
from ...loading import CLADDING, PRESSURE, SUCTION
from ...registry import calculator
from ...schema import Invalid
from ...sheet import Over, Sheet
from ..loads.criteria import Criteria
from ..panels.required import entered_wind
from .aluminum import ALLOYS, E_ALUMINUM, Alloy, manual
from .spans import Line, continuous, stacked

GLAZED = Source("IBC Table 1604.3, note f", "unconfirmed")
BENDING, SHEAR = manual("F.2"), manual("G.1")
_STIFFEN = "Use a deeper or reinforced mullion, or set the mullions closer."


class Mullion(Model):
    """By default, a 2 1/2 × 7 1/2 × 1/8 in tube."""

    depth: float = quantity(u.LENGTH, "Depth", "2 in", "24 in", "7.5 in")
    web: float = quantity(u.LENGTH, "Thickness of each side wall", "0.05 in", "1 in", "1/8 in")
    inertia: float = quantity(u.INERTIA, "Moment of inertia", "0.1 in^4", "5000 in^4", "16.4 in^4")
    section_modulus: float = quantity(
        u.MODULUS, "Least section modulus", "0.1 in^3", "500 in^3", "4.38 in^3"
    )
    alloy: Alloy = choice("Alloy", "6063-T6")
    buckling_stress: float | None = quantity(
        u.STRESS, "Nominal buckling stress", "1 ksi", "60 ksi", None,
        "The maker's, local or lateral, where it is below yield.",
    )  # fmt: skip
    brittle_finish: bool = flag("Joined to plaster or drywall", False, "Limits it to span/360.")


def check_mullion(
    s: Sheet, mullion: Mullion, line: Line, spacing: float, required: Any, over: Over
) -> None:
    """`required` is the pressure in each combination."""
    s.let(u.SPAN, s_m=spacing)
    s.let(u.LENGTH, d=mullion.depth, t_w=mullion.web)
    s.let(u.MODULUS, S=mullion.section_modulus)
    s.let(u.STRESS, F_ty=ALLOYS[mullion.alloy].Fty)
    s.given("p_r", required, u.PRESSURE, "Required pressure")
    s.given("m", line.peak_moment, u.WALL_AREA, "Peak moment under a unit line load", ELASTIC)
    s.given("v", line.peak_shear, u.SPAN, "Peak shear under a unit line load", ELASTIC)
    stress = "F_ty"
    if mullion.buckling_stress is None:
        s.not_checked("Local and lateral buckling of the mullion, which depend on the extrusion.")
    else:
        s.let(u.STRESS, F_b=mullion.buckling_stress)
        stress = "min(F_ty, F_b)"
    available(s, "M_c", f"{stress} * S", u.MOMENT_IN, "Available moment", BENDING, 0.9, 1.65)
    s.check(
        "Mullion bending", "p_r * s_m * m", "M_c", u.MOMENT_IN, BENDING, over=over, fix=_STIFFEN
    )
    s.let(u.STRESS, E_a=E_ALUMINUM)
    s.step("B_s", "0.6 * F_ty * (1 + (0.6 * F_ty / (800 * ksi))**(1 / 3))", u.STRESS,
           "Buckling constant", SHEAR)  # fmt: skip
    slenderness = s.step("λ", "1.25 * d / t_w", u.NUMBER, "Slenderness of a side wall", SHEAR)
    buckling = "B_s * (1 - λ * sqrt(B_s / E_a) / 10)"
    if slenderness > 4.1 * (E_ALUMINUM / s["B_s"]) ** 0.5:
        buckling = "π**2 * E_a / λ**2"
    s.step("F_s", f"min(0.6 * F_ty, {buckling})", u.STRESS, "Stress at yield or buckling", SHEAR)
    available(s, "V_c", "F_s * 2 * d * t_w", u.FORCE, "Available shear", SHEAR, 0.9, 1.65)
    s.check("Mullion shear", "p_r * s_m * v", "V_c", u.FORCE, SHEAR, over=over, fix=_STIFFEN)


def check_deflection(
    s: Sheet, mullion: Mullion, line: Line, wind: float, criteria: Criteria, brittle: bool
) -> float:
    """After `check_mullion`. Returns the largest deflection between anchors."""
    s.let(u.PRESSURE, p_W=wind)
    s.let(u.INERTIA, I=mullion.inertia)
    s.let(u.NUMBER, k_s=1.0 if s.edition("ASCE 7") == "05" else 0.6)
    load = s.step("w", "k_s * p_W * s_m", u.LINE_WEIGHT, "Service wind on a mullion", GLAZED)
    rule = criteria.criterion("curtain wall mullion")
    ratio = max(rule.ratio or 0.0, 360.0 if brittle else 0.0)
    lengths = [high - low for low, high in pairwise(line.anchors)]
    sag, span = max(
        zip(line.sags, lengths, strict=True),
        key=lambda each: each[0] / min(each[1] / ratio, rule.cap or np.inf),
    )
    _check_sag(s, "Mullion deflection", sag, span, criteria, brittle)
    if line.overhang > 1e-6 and line.tip > 0:
        _check_sag(s, "Mullion overhang deflection", line.tip, 2 * line.overhang, criteria, brittle)
    return max(line.sags) * load / (E_ALUMINUM * mullion.inertia)


def _check_sag(
    s: Sheet, name: str, sag: float, span: float, criteria: Criteria, brittle: bool
) -> None:
    s.let(u.SPAN, L=span)
    s.given("k_Δ", sag / span**4, u.NUMBER, "Deflection coefficient", ELASTIC)
    s.step("Δ", "k_Δ * w * L**4 / (E_a * I)", u.LENGTH, "Deflection", ELASTIC)
    limit, source = criteria.limit(s, "curtain wall mullion", span)
    s.let(u.LENGTH, Δ_lim=limit)
    if brittle and span / 360 < limit:
        source = guide("§9.3.2")
        s.step("Δ_lim", "L / 360", u.LENGTH, "Limit with a brittle finish", source)
    s.check(name, "Δ", "Δ_lim", u.LENGTH, source, group="movement", fix=_STIFFEN)


class MullionInputs(Mullion, Inputs):
    spans: tuple[float, ...] = quantity(
        u.SPAN, "Spans between anchors", "2 ft", "60 ft", help="From the bottom up."
    )
    construction: Literal["stick", "unitized"] = choice(
        "Construction", "stick", "A stick mullion is continuous. Units are pinned at stack joints."
    )
    stack_joint: float = quantity(
        u.LENGTH, "Stack joint above each anchor", "0 in", "60 in", "18 in"
    )
    overhang: float = quantity(u.SPAN, "Above the top anchor", "0 ft", "15 ft", "0 ft")
    spacing: float = quantity(u.SPAN, "Mullion spacing", "1 ft", "20 ft", "5 ft")
    weight: float = quantity(u.PRESSURE, "Weight of the wall", "0 psf", "100 psf", "15 psf")
    wind_suction: float = quantity(
        u.PRESSURE, "Wind suction", "0 psf", "500 psf", help="By the basis's edition."
    )
    wind_pressure: float | None = quantity(
        u.PRESSURE, "Wind pressure", "0 psf", "500 psf", None, "By default, equal to the suction."
    )
    criteria: Criteria = group("Criteria", Criteria)

    @model_validator(mode="after")
    def _can_stand(self) -> Self:
        if not 1 <= len(self.spans) <= 12:
            raise Invalid("spans", "expected 1 to 12 spans")
        if self.construction == "unitized" and self.stack_joint > min(self.spans) / 2:
            raise Invalid("stack_joint", "must lie within half a span of its anchor")
        return self


EXAMPLE = {"spans": ["13 ft", "13 ft"], "wind_suction": "45 psf"}


@calculator("mullion", "Curtain wall mullion", "Curtain walls", EXAMPLE)
def mullion(s: Sheet, given: MullionInputs) -> None:
    """Anchor reactions, stress and deflection of an aluminum mullion over one span or several,
    continuous or made of units with stack joints."""
    if given.construction == "stick":
        line = continuous(given.spans, given.overhang)
    else:
        line = stacked(given.spans, given.overhang, given.stack_joint)
    suction, pressure = entered_wind(s, given.wind_suction, given.wind_pressure)
    wind = max(suction, pressure)
    loading = combinations.loading(given.basis, given.method, (CLADDING, SUCTION, PRESSURE))
    required = loading.strength.factors @ loading.vector({SUCTION: suction, PRESSURE: pressure})
    s.assume("Each mullion has one fixed anchor; the others slide. Its weight adds little stress.")
    s.not_checked("Earthquake, the glass, the transoms, and the anchors.")
    _reactions(s.part("Reactions, unfactored", "attachment"), given, line, wind)
    p, over = s.part("Mullion", "facade"), Over(loading.strength.names)
    check_mullion(p, given, line, given.spacing, required, over)
    deflection = check_deflection(p, given, line, wind, given.criteria, given.brittle_finish)
    s.output("deflection", deflection, u.LENGTH)
    s.output("moment", required.max() * given.spacing * line.peak_moment, u.MOMENT_IN)
    moment = line.moment * wind * given.spacing
    movement = line.deflection * p["w"] / (E_ALUMINUM * given.inertia)
    s.figure(lambda: _plot("Moment, unfactored", line, moment, u.MOMENT_IN), lead=True)
    s.figure(lambda: _plot("Deflection in service", line, movement, u.LENGTH), lead=True)


def _plot(title: str, line: Line, values: np.ndarray, kind: u.Kind) -> Diagram:
    return Diagram(
        title, line.heights, {"Wind": values}, kind, x_title="Height", marks=line.anchors
    )


def _reactions(s: Sheet, given: MullionInputs, line: Line, wind: float) -> None:
    s.let(u.PRESSURE, p_W=wind, p_c=given.weight)
    s.let(u.SPAN, s_m=given.spacing)
    for n, share in enumerate(line.reactions, 1):
        s.given(f"h_{n}", share, u.SPAN, f"Anchor {n}, under a unit line load", ELASTIC)
        s.step(
            f"R_{n}", f"p_W * s_m * h_{n}", u.FORCE, f"Wind on anchor {n}", STATICS, f"reaction_{n}"
        )
    s.output("reaction_max", wind * given.spacing * max(map(abs, line.reactions)), u.FORCE)
    length = sum(given.spans) + given.overhang
    if given.construction == "unitized":
        s.output("stack_joint_shear", wind * given.spacing * line.joint_shear, u.FORCE)
        feet = [0.0, *(anchor + given.stack_joint for anchor in line.anchors[1:-1]), length]
        length = max(top - foot for foot, top in pairwise(feet))
    s.let(u.SPAN, h_c=length)
    s.step("P_c", "p_c * s_m * h_c", u.FORCE, "Weight on a fixed anchor", STATICS, "dead_reaction")
