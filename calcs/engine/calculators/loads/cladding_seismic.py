"""The seismic force on cladding and its connections."""

from typing import Self

from pydantic import model_validator

from ... import units as u
from ...codes.asce7 import seismic
from ...codes.asce7.seismic import Component
from ...inputs import Inputs, choice, number, quantity
from ...registry import calculator
from ...schema import Invalid
from ...sheet import Sheet
from .actions import system_of
from .site import LateralSystem


class _Cladding(Inputs):
    SDS: float = number("SDS", 0, 3)
    Ip: float = number("Component importance factor", 1, 1.5, 1)
    weight: float | None = quantity(u.FORCE, "Weight", "0 kip", "10000 kip", None)
    unit_weight: float | None = quantity(
        u.PRESSURE, "Or weight per area", "0 psf", "1000 psf", None, "Gives forces per area."
    )
    height: float | None = quantity(
        u.SPAN, "Height of attachment", "-300 ft", "3500 ft", None,
        "Above the base. By default, the roof's.",
    )  # fmt: skip
    roof_height: float = quantity(u.SPAN, "Average roof height", "1 ft", "3280 ft")
    part: Component = choice(
        "Part", "wall element", "Fasteners are bolts, welds, inserts and dowels."
    )
    Ie: float = number("Building's importance factor", 1, 1.5, 1.5, "ASCE 7-22. Goes with R.")


class CladdingSeismic(LateralSystem, _Cladding):
    @model_validator(mode="after")
    def _one_weight(self) -> Self:
        if (self.weight is None) == (self.unit_weight is None):
            raise Invalid("weight", "give either a weight or a weight per area")
        return self


@calculator(
    "cladding-seismic",
    "Seismic force on cladding",
    "Loads",
    {"SDS": 0.8, "Ip": 1.0, "weight": "10 kip", "height": "30 ft", "roof_height": "50 ft",
     "part": "wall element"},
)  # fmt: skip
def cladding_seismic(s: Sheet, given: CladdingSeismic) -> None:
    """The horizontal and vertical seismic force on a wall element, veneer or parapet, the body of a
    connection, or its fasteners, by ASCE 7-05, 7-16 or 7-22. Forces are at strength level."""
    p = s.part("Force coefficient")
    height = given.roof_height if given.height is None else given.height
    system = system_of(given, given.Ie)
    shaking = seismic.shaking(
        p, given.SDS, given.Ip, height, given.roof_height, given.period, system
    )
    coefficient = shaking.force(p, given.part)
    s.output("coefficient", coefficient)
    if s.edition("ASCE 7") == "22":
        s.output("Hf", shaking.H_f)
        s.output("R_mu", shaking.R_μ)
    p = s.part("Forces")
    kind = u.FORCE if given.unit_weight is None else u.PRESSURE
    p.let(kind, W_p=given.weight or given.unit_weight or 0.0)
    p.let(u.NUMBER, C_p=coefficient, S_DS=given.SDS, I_p=given.Ip)
    p.step("F_p", "C_p * W_p", kind, "Horizontal force, in any direction", seismic.FORCE, "Fp")
    p.step("F_p_min", "0.3 * S_DS * I_p * W_p", kind, "Lower bound", seismic.BOUNDS, "Fp_min")
    p.step("F_p_max", "1.6 * S_DS * I_p * W_p", kind, "Upper bound", seismic.BOUNDS, "Fp_max")
    p.step("F_v", "0.2 * S_DS * W_p", kind, "Vertical force, up or down", seismic.VERTICAL, "Fv")
    s.assume("The force acts at the centre of mass, and the redundancy factor is 1.")
    if given.part != "concrete anchorage":
        s.not_checked(
            "Overstrength on anchors in concrete or masonry: choose “concrete anchorage”."
        )
    if given.method == "ASD":
        s.warn("These forces are at strength level. ASD combinations multiply them by 0.7.")
