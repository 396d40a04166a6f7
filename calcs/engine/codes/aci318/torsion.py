"""Shear with torsion in a solid non-prestressed beam with closed stirrups, by the 45° truss.

The torque is always designed for, however small, and is never redistributed.
"""

from typing import NamedTuple

import numpy as np

from ... import units as u
from ...basis import Clause
from ...sheet import Over, Sheet
from .beams import SHEAR_PHI, STIRRUP_SPACING, STIRRUPS, Web, concrete_shear, let_web

SECTION_LIMIT = Clause("ACI 318", {"05": "11.6.3.1", "19": "22.7.7.1"})
TRUSS = Clause("ACI 318", {"05": "11.6.3.6", "19": "22.7.6.1"})
COMBINED = Clause("ACI 318", {"05": "11.6.3.8", "19": "9.5.4.3"})
LEAST_STIRRUPS = Clause("ACI 318", {"05": "11.6.5.2", "19": "9.6.4.2"})
LEAST_LONGITUDINAL = Clause("ACI 318", {"05": "11.6.5.3", "19": "9.6.4.3"})
TORSION_SPACING = Clause("ACI 318", {"05": "11.6.6.1", "19": "9.7.6.3.3"})


class Cage(NamedTuple):
    """Closed stirrups, measured to their centreline."""

    width: float
    height: float
    leg_area: float
    spacing: np.ndarray  # at each station


class Needs(NamedTuple):
    shear_steel: float  # both legs, per length
    longitudinal_steel: float


def check_shear_and_torsion(s: Sheet, web: Web, cage: Cage, gross_area: float, over: Over) -> Needs:
    """`s` holds the magnitudes V_u and T_u, over combinations and stations."""
    let_web(s, web)
    s.let(u.LENGTH, x_o=cage.width, y_o=cage.height, s=cage.spacing)
    s.let(u.AREA, A_b=cage.leg_area, A_cp=gross_area)
    s.let(u.NUMBER, φ=SHEAR_PHI)
    s.let(u.FORCE, V_c=concrete_shear(s, web))
    s.step("A_oh", "x_o * y_o", u.AREA, "Area inside the stirrups", TRUSS)
    s.step("p_h", "2 * (x_o + y_o)", u.LENGTH, "Perimeter of the stirrups", TRUSS)
    s.step("v_u", "sqrt((V_u / (b_w * d))**2 + (T_u * p_h / (1.7 * A_oh**2))**2)",
           u.CONCRETE_STRESS, "Combined shear stress", SECTION_LIMIT)  # fmt: skip
    s.check("Section size for shear and torsion", "v_u",
            "φ * (V_c / (b_w * d) + 8 * sqrt(f_c_prime / psi) * psi)", u.CONCRETE_STRESS,
            SECTION_LIMIT, over=over, fix="Widen the web, or use stronger concrete.")  # fmt: skip
    shear = s.step("a_v", "max(V_u / φ - V_c, 0) / (f_y * d)", u.STRIP_AREA,
                   "Stirrups for shear, both legs", STIRRUPS)  # fmt: skip
    twist = s.step("a_t", "T_u / (1.7 * φ * A_oh * f_y)", u.STRIP_AREA,
                   "Stirrups for torsion, one leg", TRUSS)  # fmt: skip
    s.check("Stirrups for shear and torsion", "a_v + 2 * a_t", "2 * A_b / s", u.STRIP_AREA,
            COMBINED, over=over, fix="Use larger or closer stirrups.")  # fmt: skip
    s.let(u.STRIP_AREA, a_v=float(shear.max()), a_t=float(twist.max()))
    s.let(u.STRIP_AREA, a_t_low=float(twist.max(axis=0).min()))
    _stirrup_rules(s, cage)
    s.step("A_l_min", "5 * sqrt(f_c_prime / psi) * psi * A_cp / f_y"
           " - max(a_t_low, 25 * psi * b_w / f_y) * p_h", u.AREA,
           "Least longitudinal steel, where the torque is least", LEAST_LONGITUDINAL)  # fmt: skip
    bars = s.step("A_l", "max(a_t * p_h, A_l_min)", u.AREA, "Longitudinal torsion steel", TRUSS)
    return Needs(s["a_v"], bars)


def _stirrup_rules(s: Sheet, cage: Cage) -> None:
    widest = float(cage.spacing.max())
    s.step("a_min", "max(0.75 * sqrt(f_c_prime / psi), 50) * psi * b_w / f_y", u.STRIP_AREA,
           "Least stirrups, both legs", LEAST_STIRRUPS)  # fmt: skip
    s.require("Least stirrups", 2 * cage.leg_area / widest >= s["a_min"],
              "Use larger or closer stirrups.", LEAST_STIRRUPS)  # fmt: skip
    heavy = s["a_v"] * s["f_y"] * s["d"] > 2 * s["V_c"] / s["λ"]
    s.step("s_v", "d / 4" if heavy else "d / 2", u.LENGTH, "Spacing for shear", STIRRUP_SPACING)
    s.step("s_max", "min(s_v, p_h / 8, 12 * inch)", u.LENGTH, "Widest spacing", TORSION_SPACING)
    s.require("Stirrup spacing", widest <= s["s_max"] + 1e-9, "Space the stirrups more closely.",
              TORSION_SPACING)  # fmt: skip
    if s.edition("ACI 318") != "05":
        across = min(s["d"], 24.0) / (2 if heavy else 1)
        s.require("Stirrup legs across the web", cage.width <= across + 1e-9,
                  "Use a narrower or deeper web: inner legs are not covered.", STIRRUP_SPACING)  # fmt: skip
