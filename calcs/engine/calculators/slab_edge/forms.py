"""A pour stop under wet concrete: light gage (DG22 §5.2.1) or bent plate (§5.3.1)."""

from functools import lru_cache
from typing import NamedTuple

from ... import units as u
from ...basis import ELASTIC, STATICS, Source, guide
from ...codes.aisc360 import flexure
from ...sections import STEEL_DENSITY, E
from ...sheet import Sheet
from ...sheet.memory import remembered
from .geometry import Built, Geometry
from .parts import DECK_INERTIA, Gage, Plate
from .plate_welds import WELD_PER_LENGTH, check_web, check_weld, least_overlap
from .selection import first_passing

GAGES: dict[Gage, float] = {
    "20": 0.0358, "18": 0.0474, "16": 0.0598, "14": 0.0747, "12": 0.1046, "10": 0.1345,
}  # fmt: skip
PLATES = tuple(sixteenths / 16 for sixteenths in (3, 4, 5, 6, 7, 8, 10, 12))
# For a form alone, every sixteenth, as in the Guide's tables.
FORM_PLATES = tuple(sixteenths / 16 for sixteenths in range(3, 17))
THICKEST_BENT = 0.5
LONGEST_GAGE = 12.0
E_SHEET = 29_500.0
CONSTRUCTION_LIVE = 20 * u.PSF
WORKER = 250 * u.LB

GAGE_METHOD = guide("§5.2.1")
PLATE_METHOD = guide("§5.3.1")
SHEET_WELD = Source("AISI S100, fillet welds", "unconfirmed")


class Pour(NamedTuple):
    """The wet concrete, and what the form may do under it."""

    density: float
    fixed: bool = False  # at the flange tip; otherwise it is pinned there and at its weld
    vertical_limit: float = 0.125
    horizontal_limit: float = 0.25
    live: float = CONSTRUCTION_LIVE


@lru_cache(maxsize=64)
def plate_name(thickness: float) -> str:
    return f"{u.fraction(thickness)} in"


def _wet_concrete(
    s: Sheet, at: Geometry, pour: Pour, t: float, overlap: float, steel: float
) -> None:
    """Defines M_c, at the flange tip, and the deflections. `steel` is the form's density."""
    s.let(u.LENGTH, h=at.slab_thickness, l=at.overhang, s=overlap, t=t)
    s.let(u.DENSITY, w_c=pour.density, w_s=steel)
    s.let(u.PRESSURE, q_L=pour.live)
    s.step("I", "t**3 / 12", DECK_INERTIA, "Inertia of the form")
    label = "Moment of the fluid pressure"
    s.step("M_H", "w_c * h**3 / 6", u.STRIP_MOMENT, label, STATICS, "fluid_moment")
    s.step("q", "w_c * h + w_s * t" if steel else "w_c * h", u.PRESSURE, "Weight on the flat leg")
    if steel:
        s.step("P", "w_s * t * h", u.LINE_LOAD, "Weight of the upright leg")
    else:
        s.let(u.LINE_LOAD, P=0.0)
    s.step("M_c", "M_H + q * l**2 / 2 + P * l", u.STRIP_MOMENT, "Moment at the flange tip", STATICS)
    if pour.fixed:
        s.assume("The pour stop is fixed at the flange tip, so it must be welded there too.")
        s.let(u.ROTATION, θ=0.0)
    else:
        s.assume("The pour stop bears on the flange tip, and is pinned at its inner weld.")
        s.step("θ", "M_c * s / (3 * E * I)", u.ROTATION, "Rotation over the overlap", ELASTIC)
    formula = "(M_H * l**2 / 2 + q * l**4 / 8 + P * l**3 / 3) / (E * I) + θ * l"
    s.step("Δ_v", formula, u.LENGTH, "Drop of the heel", ELASTIC, "vertical_deflection")
    formula = "(w_c * h**5 / 30 + h * (M_H * l + q * l**3 / 6 + P * l**2 / 2)) / (E * I) + θ * h"
    s.step(
        "Δ_h", formula, u.LENGTH, "Outward movement of the top", ELASTIC, "horizontal_deflection"
    )


def _check_deflections(s: Sheet, pour: Pour, source: Source) -> bool:
    s.let(u.LENGTH, Δ_v_max=pour.vertical_limit, Δ_h_max=pour.horizontal_limit)
    fix = "Use a thicker pour stop or a shorter overhang, or shore it."
    checks = [
        s.check(f"Pour stop: {way} deflection", f"Δ_{key}", f"Δ_{key}_max", u.LENGTH, source,
                group="movement", fix=fix)
        for way, key in (("vertical", "v"), ("horizontal", "h"))
    ]  # fmt: skip
    return all(check.status == "pass" for check in checks)


@remembered
def check_gage(
    s: Sheet, gage: Gage | None, overlap: float | None, at: Geometry, density: float
) -> Built:
    s = s.scope("Light-gage pour stop")
    pour, least = Pour(density, False, 0.25, 0.25), least_overlap(s, overlap, at)
    if at.overhang > LONGEST_GAGE + 1e-6:
        fix = "Beyond 12 in, use a bent plate, a cantilevered deck or outriggers."
        s.require("Pour stop: overhang within 12 in", False, fix, GAGE_METHOD)
    s.assume("The pour stop's top edge is returned, and no façade is attached to it.")
    options = [gage] if gage else list(GAGES)
    return first_passing(s, options, lambda s, gage: _check_sheet(s.scope(), gage, at, pour, least))


def _check_sheet(s: Sheet, gage: Gage, at: Geometry, pour: Pour, overlap: float) -> Built:
    name = f"{gage} gage"
    s.let(u.STRESS, E=E_SHEET, F_b=20.0, F_u=45.0)
    s.given("t", GAGES[gage], u.LENGTH, f"Thickness, {name}", out="thickness")
    _wet_concrete(s, at, pour, GAGES[gage], overlap, 0.0)
    s.step("f_c", "6 * M_c / t**2", u.STRESS, "Stress under concrete", ELASTIC, "stress_concrete")
    s.step("M_a", "M_c + q_L * l**2 / 2", u.STRIP_MOMENT, "Moment with construction load", STATICS)
    s.step("f_a", "6 * M_a / t**2", u.STRESS, "Stress with it", ELASTIC, "stress_with_live_load")
    s.let(u.LENGTH, l_w=1.5, p=12.0)
    s.note("Welds are 1-1/2 in long at 12 in, along the inner edge.")
    fix = "Use a heavier gage, or a bent plate."
    checks = [
        s.check("Pour stop: stress under concrete", "f_c", "F_b", u.STRESS, GAGE_METHOD, fix=fix),
        s.check("Pour stop: stress with live load", "f_a", "4 * F_b / 3", u.STRESS, GAGE_METHOD,
                fix=fix),
        s.check("Pour stop: weld", "M_a * p / s", "0.75 * t * l_w * F_u / 3.05", u.FORCE,
                SHEET_WELD, fix="Use a heavier gage or more overlap."),
    ]  # fmt: skip
    passed = _check_deflections(s, pour, GAGE_METHOD) and all(c.status == "pass" for c in checks)
    s.output("gage", name)
    s.output("selection", f"{name} {'adequate' if passed else 'inadequate'}")
    return Built(f"{name} pour stop", GAGES[gage], overlap)


@remembered
def check_plate_form(
    s: Sheet, plate: Plate, at: Geometry, pour: Pour, thinnest: float = 0.0
) -> Built:
    """A bent plate that is only a form, with its weld."""
    s = s.scope("Bent plate as a pour stop")
    overlap = least_overlap(s, plate.overlap, at)

    def check(s: Sheet, thickness: float) -> tuple[float, float, float]:
        return thickness, *plate_under_pour(s, thickness, plate.Fy, at, pour, overlap)

    options = thicknesses(plate, thinnest, FORM_PLATES)
    thickness, moment, shear = first_passing(s, options, check)
    s.let(u.STRIP_MOMENT, M_r=moment)
    s.let(u.LENGTH, s=overlap, p=plate.weld_pitch)
    uplift = s.step("R_z", "M_r * p / s", u.FORCE, "Uplift on one weld", STATICS)
    check_weld(s, plate, thickness, at, uplift)
    per_length = s.result["weld_length_for_moment"] / plate.weld_pitch
    s.output("weld_per_length", per_length, WELD_PER_LENGTH)
    check_web(s, at, moment + shear * at.flange_width / 2)
    return bent_plate(s, thickness, overlap)


def thicknesses(
    plate: Plate, thinnest: float = 0.0, stock: tuple[float, ...] = PLATES
) -> list[float]:
    stocked = [t for t in stock if t >= thinnest - 1e-9] or [stock[-1]]
    return [plate.thickness] if plate.thickness else stocked


def bent_plate(s: Sheet, thickness: float, overlap: float) -> Built:
    s.output("thickness", thickness, u.LENGTH)
    s.output("plate", plate_name(thickness))
    if thickness > THICKEST_BENT + 1e-6:
        s.warn("Plate over 1/2 in is hard to bend and to handle: consider brackets.")
    return Built(f"{plate_name(thickness)} bent plate", thickness, overlap)


@remembered
def plate_under_pour(
    s: Sheet, thickness: float, Fy: float, at: Geometry, pour: Pour, overlap: float
) -> tuple[float, float]:
    """Checks the plate, and returns the required moment and shear at the flange tip."""
    s = s.scope()
    s.let(u.STRESS, E=E)
    s.given("t", thickness, u.LENGTH, "Thickness of the plate")
    _wet_concrete(s, at, pour, thickness, overlap, STEEL_DENSITY)
    s.let(u.NUMBER, γ=1.6 if s.method == "LRFD" else 1.0)
    label = "Required moment, with uniform construction load"
    moment = s.step("M_r", "γ * (M_c + q_L * l**2 / 2)", u.STRIP_MOMENT, label, PLATE_METHOD,
                    "moment_uniform_load")  # fmt: skip
    live, demand = pour.live * at.overhang, "M_r"
    if at.overhang:
        worker = _worker(s, at)
        moment, demand = max(moment, s[worker]), f"max(M_r, {worker})"
        live = max(live, WORKER / max(2 * at.overhang, u.FT))
    s.let(u.STRIP_MOMENT, m_c=flexure.plate_strip(s, thickness, Fy))
    s.output("available_plate_moment", s["m_c"], u.STRIP_MOMENT)
    fix = "Use a thicker plate or a shorter overhang."
    s.check("Pour stop: flexure", demand, "m_c", u.STRIP_MOMENT, flexure.F11, fix=fix)
    _check_deflections(s, pour, PLATE_METHOD)
    if pour.horizontal_limit >= s["Δ_h"] > 0.125:
        s.warn("The pour stop's top moves out more than 1/8 in under wet concrete.")
    return moment, s["γ"] * (s["q"] * at.overhang + s["P"] + live)


def _worker(s: Sheet, at: Geometry) -> str:
    """The symbol of the moment with a worker at the tip. The Guide's text asks for one only past
    12 in. Its tables take one at any overhang, but leave out the plate's weight."""
    s.let(u.FORCE, P_L=WORKER)
    label = "Moment of the concrete, and a worker spread over twice the overhang"
    s.step("M_w", "γ * (M_H + w_c * h * l**2 / 2 + P_L / 2)", u.STRIP_MOMENT, label, PLATE_METHOD,
           "moment_point_load_without_plate")  # fmt: skip
    if at.overhang <= LONGEST_GAGE + 1e-6:
        return "M_w"
    label = "The same, with the plate's own weight"
    s.step("M_p", "γ * (M_c + P_L / 2)", u.STRIP_MOMENT, label, PLATE_METHOD, "moment_point_load")
    return "M_p"
