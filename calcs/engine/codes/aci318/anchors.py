"""Anchorage by cast-in headed studs: ACI 318-05 Appendix D, and ACI 318-19 chapter 17."""

from typing import Any, NamedTuple

import numpy as np

from ... import units as u
from ...basis import Clause, Source
from ...sheet import Over, Sheet
from ...sheet.formulas import acts
from ...sheet.memory import remembered
from .anchor_shear import Shear, shear_strength
from .anchor_tension import FACTORS, Tension, tension_strength
from .studs import StudGroup

__all__ = ["StudGroup", "StudStrength", "check_stud_tension", "check_studs", "stud_strength"]

INTERACTION = Clause("ACI 318", {"05": "D.7", "19": "17.8"}, "05 19")
SEISMIC = Clause("ACI 318", {"05": "D.3.3", "19": "17.10"}, "19")
SPLITTING = Clause("ACI 318", {"05": "D.8", "19": "17.9"})
BASE_METAL = Clause("AISC 360", {"05": "I3.2d", "16": "I8.1", "22": "I8.1"}, "22")
BRITTLE_2006 = Source("IBC 2006 §1908.1.16", "unconfirmed")
_COVER = 0.75


class StudStrength(NamedTuple):
    tension: Tension
    shear: Shear

    @property
    def available_tension(self) -> float:
        return min(self.tension.steel, self.tension.concrete)


@remembered
def stud_strength(s: Sheet, group: StudGroup) -> StudStrength:
    """Every failure mode of the group, without the reductions for earthquake."""
    s = _scope(s, group)
    return StudStrength(tension_strength(s, group), shear_strength(s, group))


def _scope(s: Sheet, group: StudGroup) -> Sheet:
    s = s.scope()
    s.let(u.CONCRETE_STRESS, f_c_prime=min(group.concrete.fc, 10.0))
    s.let(u.STRESS, f_uta=min(group.futa, 125.0))
    s.let(u.NUMBER, λ=group.concrete.λ, φ_c=group.φ_breakout, n_e=group.sharing)
    s.let(u.LENGTH, d_a=group.diameter, h_ef=group.embedment)
    s.let(u.LENGTH, s=group.spacing, s_r=group.row_spacing)
    if group.sharing != group.total:
        s.given("n_e", group.sharing, u.NUMBER, "Load on the group over load on its worst stud")
    s.step("A_se", "π * d_a**2 / 4", u.AREA, "Area of a stud")
    return s


def check_stud_tension(
    s: Sheet,
    group: StudGroup,
    over: Over,
    tension: Any,
    seismic: np.ndarray | None = None,
    name: str = "Studs",
) -> None:
    """As `check_studs`, for a group that takes no shear."""
    strength = tension_strength(_scope(s, group), group)
    _check_tension(s.scope(), group, strength, over, tension, seismic, name)


def check_studs(
    s: Sheet,
    group: StudGroup,
    over: Over,
    tension: Any,
    shear: Any,
    along: Any = 0.0,
    seismic: np.ndarray | None = None,
    name: str = "Studs",
    strength: StudStrength | None = None,
) -> float:
    """Checks the group under strength-level forces, and returns the worst N/φNn + V/φVn.

    Forces are arrays over `over`. Shear is positive toward the front; compression is ignored.
    `seismic` marks the combinations with earthquake in Seismic Design Categories C to F, whose
    forces must already include the overstrength factor.
    """
    strength = strength or stud_strength(s, group)
    s = s.scope()
    _check_tension(s, group, strength.tension, over, tension, seismic, name)
    zero = np.zeros(over.shape)
    s.let(u.FORCE, V_ua=shear + zero)
    _shear_capacities(s, strength.shear, seismic)
    s.step("r_N", "N_ua / φN_n", u.NUMBER, "Tension ratio")
    fix = "Use more studs, spread them, or move them from the edge that they shear toward."
    if acts(along):
        s.let(u.FORCE, V_ua_a=along + zero)
        formula = "sqrt((V_ua / φV_n)**2 + (V_ua_a / φV_n_a)**2)"
        s.step("r_V", formula, u.NUMBER, "Shear ratio, both directions")
        s.check(f"{name}: shear", "r_V", "1", u.NUMBER, FACTORS, over=over, fix=fix)
    else:
        s.check(f"{name}: shear", "abs(V_ua)", "φV_n", u.FORCE, FACTORS, over=over, fix=fix)
        s.step("r_V", "abs(V_ua) / φV_n", u.NUMBER, "Shear ratio")
    # Where either ratio is under 0.2, this passes whenever the other does, as the code allows.
    title, fix = f"{name}: tension with shear", "Use more studs, or spread them."
    check = s.check(title, "r_N + r_V", "1.2", u.NUMBER, INTERACTION, over=over, fix=fix)
    return check.demand or 0.0


def _check_tension(
    s: Sheet, group: StudGroup, strength: Tension, over: Over, tension: Any,
    seismic: np.ndarray | None, name: str,
) -> None:  # fmt: skip
    check_stud_layout(s, group, name)
    s.let(u.FORCE, N_ua=np.maximum(tension, np.zeros(over.shape)))
    s.let(u.FORCE, φN_s=strength.steel, φN_c=strength.concrete)
    if seismic is None or not seismic.any():
        s.let(u.FORCE, φN_n=min(strength.steel, strength.concrete))
    else:
        marked = seismic if over.stations is None else seismic[:, None]
        if s.edition("ACI 318") == "19":
            s.given("k_E", np.where(marked, 0.75, 1.0), u.NUMBER, "Factor for earthquake", SEISMIC)
            s.step("φN_n", "min(φN_s, k_E * φN_c)", u.FORCE, "Design tension", SEISMIC)
        else:
            label = "Factor for earthquake: 0.75, over 2.5 where no ductile part yields first"
            s.given("k_E", np.where(marked, 0.75 / 2.5, 1.0), u.NUMBER, label, BRITTLE_2006)
            s.step("φN_n", "k_E * min(φN_s, φN_c)", u.FORCE, "Design tension", SEISMIC)
    fix = "Use longer or more studs, spread them, or move them from the edge."
    s.check(f"{name}: tension", "N_ua", "φN_n", u.FORCE, FACTORS, over=over, fix=fix)


def _shear_capacities(s: Sheet, shear: Shear, seismic: np.ndarray | None) -> None:
    toward = np.where(s["V_ua"] < 0, shear.back, shear.front)
    if seismic is None or not seismic.any() or s.edition("ACI 318") == "19":
        s.let(u.FORCE, φV_n=toward, φV_n_a=shear.along)
        return
    s.let(u.FORCE, φV=toward, φV_a=shear.along)
    s.step("φV_n", "k_E * φV", u.FORCE, "Design shear", SEISMIC)
    s.step("φV_n_a", "k_E * φV_a", u.FORCE, "Design shear along the edge", SEISMIC)


def check_stud_layout(s: Sheet, group: StudGroup, name: str = "Studs") -> None:
    spacings = ((group.per_row, group.spacing), (group.rows, group.row_spacing))
    closest = min([group.neighbour, *(spacing for count, spacing in spacings if count > 1)])
    cover = min(group.front, group.back, group.side, group.far_side) - group.head_diameter / 2
    s.require(
        f"{name}: spacing and cover",
        closest >= 4 * group.diameter - 1e-6
        and min(cover, group.depth - group.embedment) >= _COVER - 1e-6,
        "Keep studs four diameters apart, with 3/4 in of cover to their heads.",
        SPLITTING,
    )
    if group.diameter > 2.5 * group.plate_thickness + 1e-6 and group.plate_thickness:
        fix = "Use a plate at least 0.4 times the stud's diameter, or smaller studs."
        if s.edition("AISC 360") == "05":
            # The 2005 limit is written for the flanges of composite beams only.
            s.warn(f"{name}: the plate is thin for welding them. {fix}")
        else:
            s.require(f"{name}: plate thick enough to weld to", False, fix, BASE_METAL)
