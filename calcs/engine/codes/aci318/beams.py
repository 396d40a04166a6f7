"""Flexure and shear of non-prestressed rectangular beams with stirrups."""

from typing import Literal, NamedTuple

from ... import units as u
from ...basis import Clause
from ...sheet import Sheet
from .materials import BARS, E_BAR, Bar, Concrete

MainBarSize = Literal["#3", "#4", "#5", "#6", "#7", "#8", "#9", "#10", "#11"]
MAIN_BARS: dict[str, Bar] = {
    **{str(size): bar for size, bar in BARS.items()},
    "#9": Bar(1.128, 1.00),
    "#10": Bar(1.270, 1.27),
    "#11": Bar(1.410, 1.56),
}

FLEXURE = Clause("ACI 318", {"05": "10.2", "19": "22.2"})
FLEXURE_PHI = Clause("ACI 318", {"05": "9.3.2", "19": "Table 21.2.2"})
STRAIN_LIMIT = Clause("ACI 318", {"05": "10.3.5", "19": "9.3.3.1"})
LEAST_FLEXURAL_STEEL = Clause("ACI 318", {"05": "10.5.1", "19": "9.6.1.2"})
SURPLUS_STEEL = Clause("ACI 318", {"05": "10.5.3", "19": "9.6.1.3"})
CRACK_CONTROL = Clause("ACI 318", {"05": "10.6.4", "19": "24.3.2"})
CONCRETE_SHEAR = Clause("ACI 318", {"05": "11.3.1.1", "19": "Table 22.5.5.1"})
STIRRUPS = Clause("ACI 318", {"05": "11.5.7.2", "19": "22.5.8.5.3"})
STIRRUP_SPACING = Clause("ACI 318", {"05": "11.5.5", "19": "9.7.6.2.2"})
SHEAR_PHI = 0.75


class Web(NamedTuple):
    width: float
    effective_depth: float
    concrete: Concrete
    fy: float


def let_web(s: Sheet, web: Web) -> None:
    s.let(u.LENGTH, b_w=web.width, d=web.effective_depth)
    s.let(u.CONCRETE_STRESS, f_c_prime=web.concrete.fc)
    s.let(u.STRESS, f_y=web.fy)
    s.let(u.NUMBER, λ=web.concrete.λ)


def flexural_strength(s: Sheet, web: Web, steel: float, innermost: float, moment: float) -> float:
    """φMn, with the rules on least and most steel. `innermost` is the depth to the highest bars,
    and `moment` the greatest that is required."""
    s = s.scope()
    let_web(s, web)
    s.let(u.AREA, A_s=steel)
    s.let(u.STRESS, E_s=E_BAR)
    s.step("β_1", "min(max(0.85 - 0.05 * (f_c_prime / ksi - 4), 0.65), 0.85)", u.NUMBER,
           "Depth factor of the stress block", FLEXURE)  # fmt: skip
    a = s.step("a", "A_s * f_y / (0.85 * f_c_prime * b_w)", u.LENGTH, "Stress block", FLEXURE)
    strain = s.step("ε_t", "0.003 * (β_1 * d / a - 1)", u.NUMBER, "Steel strain", FLEXURE)
    if s.edition("ACI 318") == "05":
        least, φ = 0.004, "0.65 + 0.25 * (ε_t - f_y / E_s) / (0.005 - f_y / E_s)"
    else:
        least, φ = web.fy / E_BAR + 0.003, "0.65 + 0.25 * (ε_t - f_y / E_s) / 0.003"
    yields = 0.003 * (s["β_1"] * innermost / a - 1) >= web.fy / E_BAR
    s.require("Ductility in flexure", strain >= least and yields,
              "Use less bottom steel, in a deeper or wider beam.", STRAIN_LIMIT)  # fmt: skip
    s.step("φ", f"min(max({φ}, 0.65), 0.9)", u.NUMBER, "Strength reduction", FLEXURE_PHI)
    s.step("A_s_min", "max(3 * sqrt(f_c_prime / psi), 200) * psi * b_w * d / f_y", u.AREA,
           "Least flexural steel", LEAST_FLEXURAL_STEEL)  # fmt: skip
    enough = steel >= s["A_s_min"]
    if not enough:
        reduced = "φ * 0.75 * A_s * f_y * (d - 0.75 * a / 2)"
        label = "Moment for which the steel is a third more than is needed"
        enough = s.step("M_w", reduced, u.MOMENT, label, SURPLUS_STEEL) >= moment
    s.require("Least flexural steel", enough, "Add bottom bars.", LEAST_FLEXURAL_STEEL)
    strength = "φ * A_s * f_y * max(d - a / 2, 0)"
    return float(s.step("φM_n", strength, u.MOMENT, "Flexural strength", FLEXURE))


def concrete_shear(s: Sheet, web: Web) -> float:
    """Vc of a beam that has at least the minimum stirrups."""
    s = s.scope()
    let_web(s, web)
    formula = "2 * λ * sqrt(f_c_prime / psi) * psi * b_w * d"
    return float(s.step("V_c", formula, u.FORCE, "Shear strength of the concrete", CONCRETE_SHEAR))


def crack_control_spacing(s: Sheet, fy: float, cover: float) -> float:
    """The widest spacing of tension and skin bars, at a service stress of 2/3 fy."""
    s = s.scope()
    s.let(u.STRESS, f_y=fy)
    s.let(u.LENGTH, c_c=cover)
    formula = "min(900 * ksi / f_y * inch - 2.5 * c_c, 720 * ksi / f_y * inch)"
    return float(s.step("s_cr", formula, u.LENGTH, "Widest bar spacing", CRACK_CONTROL))
