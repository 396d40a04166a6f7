"""DG22's hand check of the studs and the slab behind a slab-edge shelf angle (Example 7.5).

It leaves out too much to be a design, so a result that includes it is for information.
"""

from ... import units as u
from ...basis import STATICS
from ...codes.aci318 import development, slabs
from ...codes.aci318.anchors import StudGroup, stud_strength
from ...codes.aci318.materials import BARS, BarSize
from ...errors import InputError
from ...inputs import choice, quantity
from ...sheet import Sheet
from ..slab_edge.parts import Mix
from .continuous import EXAMPLE, report


class HandCheck(Mix):
    """The deck runs parallel to the spandrel."""

    slab_thickness: float = quantity(u.LENGTH, "Slab thickness", "4 in", "24 in")
    deck_height: float = quantity(u.LENGTH, "Deck height", "0 in", "8 in", "3 in")
    slab_edge: float = quantity(u.LENGTH, "Slab edge from the beam centreline", "4 in", "48 in")
    stud_diameter: float = quantity(u.LENGTH, "Stud diameter", "1/2 in", "3/4 in", "3/4 in")
    embedment: float = quantity(u.LENGTH, "Stud embedment", "3 in", "12 in", "6 in")
    stud_spacing: float = quantity(u.LENGTH, "Stud spacing", "6 in", "48 in", "24 in")
    plate_thickness: float = quantity(u.LENGTH, "Bent plate", "1/4 in", "1 in", "3/8 in")
    bar: BarSize = choice("Top bar", "#4")
    bar_spacing: float = quantity(u.LENGTH, "Bar spacing", "4 in", "18 in", "12 in")
    cover: float = quantity(u.LENGTH, "Cover, at the top and the edge", "3/4 in", "3 in", "1 in")
    hook_development: float | None = quantity(
        u.LENGTH, "Development length of the hook", "6 in", "48 in", None,
        "By default, and at least, what ACI 318 gives.",
    )  # fmt: skip
    backup_weight: float = quantity(u.PRESSURE, "Weight of back-up", "0 psf", "120 psf", "10 psf")
    backup_offset: float = quantity(
        u.LENGTH, "Its centre, inboard of the slab edge", "0 in", "12 in", "3 in"
    )
    suction: float = quantity(u.PRESSURE, "Design wind suction", "0 psf", "300 psf")


def check_by_hand(s: Sheet, given: HandCheck, weight: float, height: float, arm: float) -> None:
    """The veneer has this `weight` per unit area, at `arm` beyond the slab edge."""
    if given.slab_thickness - given.cover - 1 < given.deck_height:
        raise InputError("hand_check.slab_thickness", "leaves no room for bars above the deck")
    s.for_information(
        "DG22's hand check leaves out the slab's weight, live load, shear, full wind, earthquake, "
        "prying and the plate. Design them with the slab-edge calculators, or in a project."
    )
    s = s.scope(link="slab edge")
    s.let(u.PRESSURE, p_c=weight, p_b=given.backup_weight, p_w=given.suction)
    s.let(u.SPAN, h_c=height)
    s.let(u.LENGTH, e=arm, h=given.slab_thickness)
    _studs(s.part("Studs, by hand"), given)
    _slab(s.part("Slab overhang, by hand"), given)


def _studs(s: Sheet, given: HandCheck) -> None:
    half = given.slab_thickness / 2
    stud = StudGroup(
        given.concrete(), given.stud_diameter, given.embedment, half, half,
        plate_thickness=given.plate_thickness, neighbour=given.stud_spacing,
    )  # fmt: skip
    strength = stud_strength(s, stud)
    s.let(u.FORCE, φN_n=strength.available_tension, φV_n=strength.shear.front)
    s.let(u.LENGTH, s=given.stud_spacing)
    s.step("V_u", "1.4 * p_c * h_c", u.LINE_LOAD, "Shear", STATICS)
    s.step("N_u", "V_u * e / (h / 2)", u.LINE_LOAD, "Tension", EXAMPLE, out="stud_tension")
    s.step("r_N", "s * N_u / φN_n", u.NUMBER, "Tension ratio", out="stud_tension_ratio")
    s.step("r_V", "s * V_u / φV_n", u.NUMBER, "Shear ratio", out="stud_shear_ratio")
    check = s.check("Studs: tension with shear", "r_N + r_V", "1", u.NUMBER, EXAMPLE,
                    fix="Use closer or longer studs.")  # fmt: skip
    s.output("stud_interaction", check.demand)
    report(s, "stud_check", check)


def _slab(s: Sheet, given: HandCheck) -> None:
    strip = slabs.Strip(
        given.concrete(), given.slab_thickness, given.deck_height, "parallel", given.bar,
        given.bar_spacing, given.cover,
    )  # fmt: skip
    flexure = slabs.flexural_strength(s, strip)
    s.output("effective_depth", flexure.depth, u.LENGTH)
    s.let(u.LENGTH, l=given.slab_edge, e_b=given.backup_offset, d=flexure.depth)
    s.let(u.STRESS, f_y=strip.fy)
    s.let(u.CONCRETE_STRESS, f_c_prime=given.fc)
    s.let(u.STRIP_AREA, A_s=strip.steel)
    s.let(u.NUMBER, φ=flexure.φ, λ_W=0.8 if s.edition("ASCE 7") == "05" else 0.5)
    checks = [slabs.check_ductility(s, flexure), _hook(s, given, strip)]
    s.step("M_D", "h_c * (p_c * (l + e) + p_b * (l - e_b))", u.STRIP_MOMENT, "Dead moment", STATICS)
    s.step("M_u", "1.2 * M_D", u.STRIP_MOMENT, "With wind", EXAMPLE, out="slab_moment_with_wind")
    s.step("M_ud", "1.4 * M_D", u.STRIP_MOMENT, "Dead load alone", STATICS, out="slab_moment_dead")
    s.step("N_u", "λ_W * p_w * h_c", u.LINE_LOAD, "Wind tension", EXAMPLE, out="wind_tension")
    s.step("A_se", "k_d * max(A_s - N_u / (φ * f_y), 0)", u.STRIP_AREA, "Steel left for flexure",
           EXAMPLE, out="effective_steel")  # fmt: skip
    s.step("φM_n", "φ * A_se * f_y * (d - A_se * f_y / (1.7 * f_c_prime))", u.STRIP_MOMENT,
           "Design flexural strength", slabs.BLOCK, out="slab_strength")  # fmt: skip
    check = s.check("Slab: flexure with tension", "M_ud", "φM_n", u.STRIP_MOMENT, slabs.BLOCK,
                    fix="Use more top steel or a shorter overhang.")  # fmt: skip
    report(s, "slab_check", check, all(checks))


def _hook(s: Sheet, given: HandCheck, strip: slabs.Strip) -> bool:
    """Defines k_d, the share of the bars' strength that is developed."""
    least = development.hook_length(s, strip.concrete, strip.bar, strip.fy, strip.spacing)
    s.let(u.LENGTH, l_dh=max(given.hook_development or 0.0, least), c_c=given.cover)
    s.let(u.LENGTH, d_b=BARS[strip.bar].diameter)
    room = s.step("l_h", "l - c_c - d_b / 2", u.LENGTH, "Length of hook", EXAMPLE, "hook_length")
    s.step("k_d", "min(l_h / l_dh, 1)", u.NUMBER, "Share developed", development.HOOK)
    # Only the older code lets excess steel shorten a hook.
    needed = max(6.0, 8 * s["d_b"]) if s.edition("ACI 318") == "05" else s["l_dh"]
    fix = "Use smaller bars, or move the slab edge out."
    return s.require("Slab: hooks developed", room >= needed, fix, development.HOOK)
