"""How far the top of a wall that stands on its foundation may be pushed out of plane."""

from typing import Literal, Self

from pydantic import model_validator

from ... import units as u
from ...inputs import Model, choice, flag, number, quantity
from ...schema import Invalid
from ...sheet import Sheet
from ..loads.criteria import Criteria
from . import nixon

MASONRY = nixon("Eq. 6.46")
_CRITERIA = {
    "metal panels": "drift, metal panels",
    "precast": "drift, precast on foundations",
    "reinforced masonry": "drift, reinforced masonry",
}


class StandingWall(Model):
    material: Literal["metal panels", "precast", "reinforced masonry", "unreinforced masonry"] = (
        choice("Material")
    )
    thickness: float | None = quantity(u.LENGTH, "Masonry thickness", "4 in", "36 in", None)
    jointed_base: bool = flag(
        "The masonry has a joint at its base", False, "A hinge, or a control joint that may open."
    )
    sway_ratio: float | None = number(
        "Stricter limit: height over sway", 60, 2000, None, "For a crane, partitions or the owner."
    )

    @model_validator(mode="after")
    def _masonry_has_a_thickness(self) -> Self:
        if self.is_masonry and self.thickness is None:
            raise Invalid("thickness", "is needed for a masonry wall")
        return self

    @property
    def is_masonry(self) -> bool:
        return self.material.endswith("masonry")


def check_wall(
    s: Sheet, wall: StandingWall, criteria: Criteria, height: float, sway: float, fix: str
) -> bool:
    """Whether the wall takes this service sway."""
    s = s.scope(f"Sway against the wall: {wall.material}")
    s.let(u.SPAN, h=height)
    s.let(u.LENGTH, Δ=sway, t=wall.thickness or 0.0)
    if wall.material == "unreinforced masonry":
        value, source = criteria.limit(s, "base crack, unreinforced masonry")
        # The wall rocks as a rigid body. A control joint may open twice as far as a crack.
        limit = "2 * Δ_lim * h / t" if wall.jointed_base else "Δ_lim * h / t"
    else:
        hinged = " with hinged base" if wall.is_masonry and wall.jointed_base else ""
        value, source = criteria.limit(s, _CRITERIA[wall.material] + hinged, height)
        limit = "Δ_lim"
    s.let(u.LENGTH, Δ_lim=value)
    if wall.sway_ratio:
        s.let(u.NUMBER, n=wall.sway_ratio)
        limit = f"min({limit}, h / n)"
    s.step("Δ_max", limit, u.LENGTH, "Sway that the wall can take", source, "sway_limit")
    check = s.check("Sway of the wall", "Δ", "Δ_max", u.LENGTH, source, group="movement", fix=fix)
    uncrushed = not wall.is_masonry or wall.jointed_base or _base_stress(s, wall, fix)
    return check.status == "pass" and uncrushed


def _base_stress(s: Sheet, wall: StandingWall, fix: str) -> bool:
    """An uncracked cantilever. It ignores cracking, so it only adds to DG3's limit."""
    s.assume("Nixon's masonry limit is advisory: it ignores cracking and axial load.")
    s.let(u.NUMBER, k_E=1000.0, k_f=0.32)
    label = "Constant, for a modulus of kE f′m and a stress of kf f′m"
    s.step("c", "1.5 * k_E / k_f", u.NUMBER, label, MASONRY, "masonry_constant")
    s.step("n_m", "c * t / h", u.NUMBER, "Height over sway", MASONRY, "masonry_sway_ratio")
    s.step("Δ_m", "h / n_m", u.LENGTH, "Sway that overstresses the base", MASONRY, "masonry_limit")
    if wall.material == "unreinforced masonry":
        name = "Stress at the base of the masonry"
        check = s.check(name, "Δ", "Δ_m", u.LENGTH, MASONRY, group="movement", fix=fix)
        return check.status == "pass"
    if s["Δ"] > s["Δ_m"]:
        s.warn("The sway would overstress an uncracked wall: design its base for this rotation.")
    return True
