"""The end bearing, and the ledge as an inverted corbel where the bearing lies under it."""

import math

from ... import units as u
from ...basis import Clause, Reference
from ...codes.aci318.materials import BARS, BarSize
from ...sheet import Sheet
from . import raths
from .model import Spandrel

CORBEL = raths("Eq. 17 to 22")
ACI_CORBEL = Clause("ACI 318", {"05": "11.9", "19": "16.5"})
PADS = raths("bearing")


def check_bearing(s: Sheet, beam: Spandrel) -> None:
    if beam.pad_area is None:
        s.not_checked("The bearing pads, for the reaction reported.")
    else:
        s.let(u.AREA, A_p=beam.pad_area)
        s.check("Bearing pad", "(n_e * P_s + w * L / 2) / A_p", "1000 * psi", u.CONCRETE_STRESS,
                PADS, fix="Use a larger pad.")  # fmt: skip
    if beam.bearing_offset > beam.web_width / 2:
        _corbel(s.part("The ledge as an inverted corbel"), beam)


def _corbel(s: Sheet, beam: Spandrel) -> None:
    corbel, bars = beam.corbel, beam.reinforcement
    by_cover = beam.ledge_height - bars.cover - BARS[corbel.bottom_bar].diameter / 2
    s.let(u.LENGTH, d_1=corbel.effective_depth or by_cover, s_t=bars.ledge_tie_spacing)
    s.let(u.LENGTH, d_2=beam.web_width - bars.cover - BARS[corbel.back_bar].diameter / 2)
    s.let(u.AREA, A_t=BARS[bars.ledge_tie].area)
    s.step("V", "γ_c * R_u" if beam.legacy else "R_u", u.FORCE, "Reaction", CORBEL, "corbel_load")
    s.step("b_1", "1.5 * h", u.LENGTH, "Length of ledge that acts", CORBEL)
    if s.step("a_r", "e_2 - b_w / 2", u.LENGTH, "Bearing from the web face", CORBEL) > s["d_1"]:
        s.incomplete("The bearing lies further out than the ledge is deep, so it is no corbel.")
    s.step("v_u", "V / (b_1 * d_1)", u.CONCRETE_STRESS, "Shear stress", CORBEL, "corbel_shear")
    source = _by_raths(s) if beam.legacy else _by_aci(s)
    s.step("A_s1", "max(A_f, A_v, A_min)", u.AREA, "Across the soffit", source, "corbel_steel")
    s.step("A_s2", "A_s1 * d_1 / d_2", u.AREA, "Up the back face", CORBEL, "corbel_back_steel")
    _bars(s, "soffit", "A_s1", corbel.bottom_bar, corbel.bottom_bars)
    _bars(s, "back", "A_s2", corbel.back_bar, corbel.back_bars)
    s.step("s_a", "A_t * b_1 / max(A_vh, A_vh_min)", u.LENGTH, "Tie spacing for that area", source,
           "corbel_tie_spacing_by_area")  # fmt: skip
    s.step("s_c", "min(s_a, h / 2)", u.LENGTH, "Widest tie spacing", CORBEL, "corbel_tie_spacing")
    s.check("Corbel ties", "s_t", "s_c", u.LENGTH, source, fix="Space the ledge ties more closely.")
    for name, symbol in (
        ("flexure_steel", "A_f"),
        ("shear_friction_steel", "A_v"),
        ("least_steel", "A_min"),
        ("tie_steel", "A_vh"),
        ("least_tie_steel", "A_vh_min"),
    ):
        s.output(f"corbel_{name}", s[symbol], u.AREA)


def _by_raths(s: Sheet) -> Reference:
    s.check("Corbel shear", "v_u", "800 * psi", u.CONCRETE_STRESS, CORBEL, fix="Deepen the ledge.")
    s.step("A_f", "V * a_r / (φ * f_y * d_1)", u.AREA, "For flexure", CORBEL)
    s.step("A_v", "V**2 / (2 * φ * f_y * λ**2 * b_1 * d_1 * ksi)", u.AREA, "For friction", CORBEL)
    s.step("A_min", "0.08 * ksi * b_1 * d_1 / f_y", u.AREA, "At least", CORBEL)
    s.step("A_vh", "A_v / 2", u.AREA, "Ties", CORBEL)
    s.step("A_vh_min", "A_min / 2", u.AREA, "Ties, at least", CORBEL)
    return CORBEL


def _by_aci(s: Sheet) -> Reference:
    limit = "min(0.2 * f_c_prime, 800 * psi)"
    if s["λ"] < 1:
        limit = "min((0.2 - 0.07 * a_r / d_1) * f_c_prime, (800 - 280 * a_r / d_1) * psi)"
    s.check("Corbel shear", "v_u", f"φ * {limit}", u.CONCRETE_STRESS, ACI_CORBEL,
            fix="Deepen the ledge.")  # fmt: skip
    s.step("A_n", "0.2 * V / (φ * f_y)", u.AREA, "For the least horizontal pull", ACI_CORBEL)
    s.step("A_f", "V * (a_r + 0.2 * (h - d_1)) / (φ * f_y * 0.9 * d_1) + A_n", u.AREA,
           "For flexure", ACI_CORBEL)  # fmt: skip
    s.step("A_v", "2 * V / (3 * φ * f_y * 1.4 * λ) + A_n", u.AREA, "For friction", ACI_CORBEL)
    s.step("A_min", "0.04 * f_c_prime * b_1 * d_1 / f_y", u.AREA, "At least", ACI_CORBEL)
    s.step("A_vh", "(max(A_f, A_v) - A_n) / 2", u.AREA, "Ties", ACI_CORBEL)
    s.step("A_vh_min", "A_min / 2", u.AREA, "Ties, at least", ACI_CORBEL)
    return ACI_CORBEL


def _bars(s: Sheet, place: str, needed: str, size: BarSize, entered: int | None) -> None:
    bar = BARS[size]
    n = entered or math.ceil(s[needed] / bar.area - 1e-9)
    s.output(f"corbel_{place}_bars", f"{n} {size}")
    if entered is None:
        s.warn(f"Provide {n} {size} {place} bars over each bearing, within 1.5 ledge heights.")
    s.let(u.NUMBER, n=n)
    s.let(u.AREA, A_bar=bar.area)
    s.check(f"Corbel {place} bars", needed, "n * A_bar", u.AREA, CORBEL, fix="Add bars.")
    s.require(f"Corbel {place} bars fit", n * (bar.diameter + 1) <= s["b_1"],
              "Use fewer and larger bars.", CORBEL)  # fmt: skip
