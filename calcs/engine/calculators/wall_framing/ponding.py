"""A screen for ponding on a flat bay of joists and girders."""

import numpy as np

from ... import units as u
from ...basis import ELASTIC, STATICS, Source
from ...figures import Diagram
from ...inputs import group, quantity
from ...registry import calculator
from ...sections import E
from ...sheet import Sheet
from . import SUBJECT, nixon
from .girders import Girder
from .loads import Roof, required

PONDING = nixon("§2.3.3")
SCREEN = Source("AISC DG3 ch. 2")
WATER = 62.4 * u.PCF
_STIFFEN = "Stiffen the girders or joists, slope the roof, or lower the overflow."


class RoofPonding(Girder):
    joist_span: float = quantity(u.SPAN, "Joist span", "5 ft", "150 ft")
    joist_spacing: float = quantity(u.SPAN, "Joist spacing", "1 ft", "15 ft")
    joist_inertia: float = quantity(
        u.INERTIA, "Joist moment of inertia", "1 in^4", "1e5 in^4",
        help="Effective: reduced for the shear strain of an open web.",
    )  # fmt: skip
    joist_depth: float = quantity(u.LENGTH, "Joist depth between chord centres", "6 in", "120 in")
    chord_area: float = quantity(u.AREA, "Area of the tension chord", "0.1 in^2", "50 in^2")
    joist_Fy: float = quantity(u.STRESS, "Joist yield stress", "30 ksi", "70 ksi", "50 ksi")
    Fy: float = quantity(u.STRESS, "Girder yield stress", "30 ksi", "70 ksi", "50 ksi")
    section_modulus: float | None = quantity(
        u.MODULUS, "Girder section modulus", "1 in^3", "1e4 in^3", None, "By default, the shape's."
    )
    water_depth: float = quantity(
        u.LENGTH, "Depth of water", "0 in", "24 in",
        help="On the undeflected roof with the drains blocked: static plus hydraulic head.",
    )  # fmt: skip
    level: Roof = group("Roof")


@calculator(
    "roof-ponding",
    "Ponding screen",
    SUBJECT,
    {
        "shape": "W24X68",
        "span": "30 ft",
        "joist_span": "35 ft",
        "joist_spacing": "5 ft",
        "joist_inertia": "260 in^4",
        "joist_depth": "23 in",
        "chord_area": "0.96 in^2",
        "water_depth": "3 in",
        "level": {"dead": "20 psf"},
    },
)
def roof_ponding(s: Sheet, bay: RoofPonding) -> None:
    """Whether water on a flat interior bay finds an equilibrium while the steel is still elastic.
    It is a screen, not a design for rain: it can fail, but is never better than `info`."""
    s.for_information("This is a screen. Design for rain on the deflected roof by ASCE 7 ch. 8.")
    s.assume("A flat, uncambered interior bay of simple spans. Loads are unfactored.")
    s.assume("Nixon's constant of 325,000 is 3% above the one that E = 29,000 ksi gives.")
    s.not_checked("Edge bays, the deck's own flexibility, and rain on snow.")
    s.let(u.SPAN, L_g=bay.span, L_j=bay.joist_span, s=bay.joist_spacing)
    s.let(u.INERTIA, I_g=bay.Ix, I_j=bay.joist_inertia)
    if _stable(s):
        _equilibrium(s, bay)


def _stable(s: Sheet) -> bool:
    for symbol, width, member, name in (("C_g", "L_j", "g", "girder"), ("C_j", "s", "j", "joist")):
        formula = f"({width} / ft) * (L_{member} / ft)**4 / (325000 * (I_{member} / inch**4))"
        s.step(
            symbol, formula, u.NUMBER, f"Flexibility of a {name}", PONDING, f"{name}_flexibility"
        )
    if s.step("C", "1.04 * (C_g + 0.9 * C_j)", u.NUMBER, "DG3's stability index", SCREEN) > 0.25:
        s.warn("The stability index exceeds 0.25, so stiffness alone does not rule ponding out.")
    if not s.require("Joists stable under water", s["C_j"] < 1, _STIFFEN, PONDING):
        return False
    share = "1 + 8 / π**2 * C_j / (1 - C_j)"
    s.step("α", share, u.NUMBER, "Water added by the joists' sag", PONDING, "joist_factor")
    return s.require("Bay stable under water", s["α"] * s["C_g"] < 1, _STIFFEN, PONDING)


def _equilibrium(s: Sheet, bay: RoofPonding) -> None:
    modulus = bay.section_modulus or (bay.shape.Sx if bay.shape else None)
    s.let(u.MODULUS, S_x=required("section_modulus", modulus, "or name a shape"))
    s.let(u.PRESSURE, D=bay.level.dead + bay.level.superimposed_dead)
    s.let(u.DENSITY, γ=WATER)
    s.let(u.LENGTH, h=bay.water_depth, d=bay.joist_depth)
    s.let(u.AREA, A_t=bay.chord_area)
    s.let(u.STRESS, E=E, F_y=bay.Fy, F_yj=bay.joist_Fy)

    p = s.part("Girder")
    p.step("w", "(D + γ * h) * L_j", u.LINE_LOAD, "Load before ponding", STATICS)
    p.step("M_0", "w * L_g**2 / 8", u.MOMENT, "Moment before ponding", STATICS, "initial_moment")
    sag = "5 * w * L_g**4 / (384 * E * I_g)"
    p.step("Δ_0", sag, u.LENGTH, "Deflection before ponding", ELASTIC, "initial_deflection")
    p.step("A", "α / (1 - α * C_g)", u.NUMBER, "Ponding amplifier", PONDING, "amplifier")
    p.step("M", "A * M_0", u.MOMENT, "Moment", PONDING, "moment")
    s.let(u.LENGTH, Δ=p.step("Δ", "A * Δ_0", u.LENGTH, "Deflection", PONDING, "deflection"))
    label = "Moment at first yield, with residual stress"
    p.step("M_y", "(F_y - 13 * ksi) * S_x", u.MOMENT, label, PONDING, "moment_limit")
    p.check("Girder stays elastic", "M", "M_y", u.MOMENT, PONDING, fix=_STIFFEN)

    j = s.part("Joist at the girder's midspan")
    j.step("w_j", "(D + γ * (h + Δ)) * s / (1 - C_j)", u.LINE_WEIGHT, "Load", PONDING, "joist_load")
    limit = "8 * (F_yj - 20 * ksi) * A_t * d / L_j**2"
    j.step("w_y", limit, u.LINE_WEIGHT, "Load at first yield", PONDING, "joist_load_limit")
    j.check("Joist stays elastic", "w_j", "w_y", u.LINE_WEIGHT, PONDING, fix=_STIFFEN)
    s.figure(lambda: _sag(bay.span, p["Δ_0"], p["Δ"]), lead=True)


def _sag(span: float, before: float, after: float) -> Diagram:
    t = np.linspace(0, 1, 41)
    curve = 3.2 * (t - 2 * t**3 + t**4)
    series = {"Before ponding": before * curve, "At equilibrium": after * curve}
    return Diagram("Girder deflection", t * span, series, u.LENGTH, positive_down=True)
