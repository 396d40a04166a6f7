"""The span behind a slab overhang: how far its top bars run, and how much it lets the edge drop."""

import numpy as np

from ... import units as u
from ...basis import ELASTIC, STATICS, Clause
from ...codes.aci318 import slabs
from ...codes.aci318.development import development_length
from ...codes.aci318.slabs import Strip
from ...loading import SUPERIMPOSED
from ...sheet import Sheet
from ...sheet.memory import remembered
from .demand import Demand, furthest, resultants
from .geometry import Geometry
from .parts import DECK_INERTIA

CUT_OFF = Clause("ACI 318", {"05": "12.12.3", "19": "7.7.3.8.4"})
MODULUS = Clause("ACI 318", {"05": "8.5.1", "19": "19.2.2.1"})
INERTIA = Clause("ACI 318", {"05": "9.5.2.3", "19": "24.2.3.5"})
CREEP = Clause("ACI 318", {"05": "9.5.2.5", "19": "24.2.4.1"})
_DECK_SPAN = 10 * u.FT


def _span(s: Sheet, strip: Strip, at: Geometry) -> float:
    """Ribs that run with the spandrel hand their weight to the floor beams, so a distant girder
    does not bring more of it to bear against the overhang."""
    if strip.soffit and at.back_span > _DECK_SPAN:
        s.assume("The deck runs with the spandrel, so only 10 ft of slab holds the overhang down.")
        return _DECK_SPAN
    return at.back_span


def back_span(s: Sheet, strip: Strip, at: Geometry, dead: float, moment: float) -> float:
    """The length of top bar inboard of the web."""
    s = slabs.section(s, strip)
    bars = strip.concrete, strip.bar, strip.fy, strip.cover, strip.spacing
    s.let(u.LENGTH, l_d=development_length(s, *bars), L_b=_span(s, strip, at))
    s.let(u.STRIP_MOMENT, M_g=max(moment, 0.0))
    s.let(u.PRESSURE, p_D=max(dead, u.PSF))
    label = "Reach of the top tension into the back span"
    hogging = s.step("x_0", "min(2 * M_g / (0.9 * p_D * L_b), L_b)", u.LENGTH, label, STATICS)
    formula = "max(l_d, x_0 + max(d, 12 * d_b, L_b / 16))"
    length = s.step("l_b", formula, u.LENGTH, "Top bars inboard of the web", CUT_OFF, "bar_length")
    if hogging >= s["L_b"]:
        s.step("R_up", "M_g / L_b - 0.9 * p_D * L_b / 2", u.LINE_LOAD, "Uplift there", STATICS)
        s.warn("The overhang outweighs its back span: run the top bars past the next beam.")
        s.incomplete(
            "The slab lifts off the first interior beam, and its hold-down is not checked."
        )
    return length


@remembered
def _stiffness(s: Sheet, strip: Strip) -> tuple[float, float, float, float]:
    """Ec, then the gross and cracked inertia and the cracking moment at the first flute."""
    s = slabs.section(s, strip)
    density = 145 if strip.concrete.λ >= 1 else 110
    formula = f"33 * {density}**1.5 * sqrt(f_c_prime / psi) * psi"
    s.step("E_c", formula, u.STRESS, "Modulus of the concrete", MODULUS)
    s.let(u.LENGTH, h_s=strip.thickness - strip.soffit)
    s.step("I_g", "k_b * h_s**3 / 12", DECK_INERTIA, "Gross inertia")
    formula = "7.5 * λ * sqrt(f_c_prime / psi) * psi * 2 * I_g / h_s"
    s.step("M_cr", formula, u.STRIP_MOMENT, "Cracking moment", INERTIA)
    s.step("t_s", "E_s / E_c * A_s / k_b", u.LENGTH, "Bars, as a thickness of concrete")
    s.step("c", "sqrt(t_s**2 + 2 * t_s * d) - t_s", u.LENGTH, "Cracked neutral axis", ELASTIC)
    formula = "min(k_b * (c**3 / 3 + t_s * (d - c)**2), I_g)"
    s.step("I_cr", formula, DECK_INERTIA, "Cracked inertia", ELASTIC)
    return s["E_c"], s["I_g"], s["I_cr"], s["M_cr"]


def _under_service(s: Sheet, strip: Strip, at: Geometry, dead: float, moment: float) -> None:
    """Defines E_c, I_e and x_a: how stiff the back span is, and how much of it bends."""
    modulus, gross, cracked, cracking = _stiffness(s, strip)
    s.let(u.STRESS, E_c=modulus)
    s.let(DECK_INERTIA, I_g=gross, I_cr=cracked)
    s.let(u.STRIP_MOMENT, M_cr=cracking)
    s.let(u.LENGTH, L_b=_span(s, strip, at))
    s.let(u.PRESSURE, p_D=max(dead, u.PSF))
    s.given("M_a", max(moment, 1e-6), u.STRIP_MOMENT, "Largest service moment at the web", STATICS)
    formula = "I_cr / (1 - min(2 * M_cr / (3 * M_a), 1)**2 * (1 - I_cr / I_g))"
    s.step("I_e", formula, DECK_INERTIA, "Effective inertia of the back span", INERTIA)
    label = "Reach of the top tension under that moment"
    s.step("x_a", "min(2 * M_a / (p_D * L_b), L_b)", u.LENGTH, label, STATICS)


def slab_drop(
    s: Sheet, strip: Strip, at: Geometry, demand: Demand, pressure: np.ndarray
) -> dict[str, np.ndarray]:
    """By case, at the façade. `s` holds the effective width."""
    width, s, cases = s["b_e"], s.scope("Drop of the overhang"), demand.by_case
    s.let(u.LENGTH, b_e=width, l=at.slab_edge, e=at.reach, h=at.slab_thickness)
    s.let(u.LENGTH, z_c=(strip.thickness + strip.soffit) / 2)
    resultants(s, demand.actions, cases)
    s.let(u.PRESSURE, q=demand.combined(cases, pressure))
    s.step("v", "V_u / b_e", u.LINE_LOAD, "Façade weight, spread")
    s.step("m", "(M_e + M_z - H_u * z_c) / b_e", u.STRIP_MOMENT, "Moment at the edge")
    moment = s.step("M", "v * l + m + q * l**2 / 2", u.STRIP_MOMENT, "Moment at the web", STATICS)
    _under_service(s, strip, at, demand.dead, (demand.loading.service.factors @ moment).max())
    s.step("I_o", "0.25 * h**3 / 12", DECK_INERTIA, "Inertia of the overhang, taken as cracked")
    formula = (
        "(v * l**2 * (l / 3 + e / 2) + m * l * (l / 2 + e) + q * l**3 * (l / 8 + e / 6))"
        " / (E_c * I_o) + M * x_a * (l + e) / (3 * E_c * I_e)"
    )
    drop = furthest(s.step("Δ", formula, u.LENGTH, "Drop at the façade, unfactored", ELASTIC))
    s.worst("Δ", demand.over(cases))
    dead = drop[[case.action == "D" for case in demand.loading.cases]].sum()
    s.given("Δ_D", dead, u.LENGTH, "The same, summed over the dead loads", out="dead_load_drop")
    label, creep = "Creep, all of it after the joints are sealed", np.zeros(len(drop))
    row = demand.loading.index[SUPERIMPOSED]
    creep[row] = s.step("Δ_cr", "2 * Δ_D", u.LENGTH, label, CREEP, "creep")
    return {"Slab overhang": drop, "Slab creep": creep}
