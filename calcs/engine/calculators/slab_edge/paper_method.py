"""The edge-form paper's allowable-stress method, for comparison with forms that were sized by it."""

from ... import units as u
from ...basis import ELASTIC, STATICS
from ...inputs import Inputs, flag, quantity
from ...registry import calculator
from ...sections import STEEL_DENSITY, E
from ...sheet import Sheet
from .drawings import section
from .entered import SUBJECT
from .forms import CONSTRUCTION_LIVE
from .geometry import Built, Geometry
from .plate_welds import PAPER, WELD_PER_LENGTH

EXAMPLE = {"thickness": "0.0747 in", "overhang": "7 in", "slab_thickness": "6.25 in"}


class PaperInputs(Inputs):
    thickness: float = quantity(u.LENGTH, "Thickness of the form", "0.03 in", "1/2 in")
    overhang: float = quantity(u.LENGTH, "Overhang", "1 in", "36 in", help="From the flange tip.")
    slab_thickness: float = quantity(u.LENGTH, "Slab thickness", "2 in", "24 in")
    concrete_density: float = quantity(
        u.DENSITY, "Concrete density", "90 pcf", "160 pcf", "150 pcf"
    )
    self_weight: bool = flag("Include the form's weight", True)
    allowable_stress: float = quantity(u.STRESS, "Allowable stress", "15 ksi", "36 ksi", "22.5 ksi")
    deflection_limit: float = quantity(u.LENGTH, "Deflection limit", "1/16 in", "1/2 in", "1/4 in")
    overlap: float = quantity(u.LENGTH, "Overlap on the flange", "1 in", "12 in", "2 in")
    weld_size: float = quantity(u.LENGTH, "Weld size", "1/16 in", "1/2 in", "1/8 in")
    flange_width: float = quantity(u.LENGTH, "Flange width", "3 in", "20 in", "6 in")
    web_thickness: float = quantity(u.LENGTH, "Web thickness", "0.15 in", "2 in", "1/4 in")


@calculator("edge-form-comparison", "Edge form by the 2002 paper, for comparison", SUBJECT, EXAMPLE)
def edge_form_comparison(s: Sheet, given: PaperInputs) -> None:
    """An unstiffened edge form by the allowable-stress method that fabricators often quote. It
    leaves out fluid pressure and a worker's weight, so it can fail a form but never pass one."""
    s.for_information("This method leaves out loads: size the form with a pour stop calculator.")
    s.let(u.LENGTH, t=given.thickness, l=given.overhang, h=given.slab_thickness, s=given.overlap)
    s.let(u.LENGTH, w=given.weld_size, b_f=given.flange_width, t_w=given.web_thickness)
    s.let(u.LENGTH, Δ_max=given.deflection_limit)
    s.let(u.DENSITY, w_c=given.concrete_density, w_s=STEEL_DENSITY * given.self_weight)
    s.let(u.PRESSURE, q_L=CONSTRUCTION_LIVE)
    s.let(u.STRESS, E=E, F_b=given.allowable_stress)
    s.step("q", "w_c * h + w_s * t + q_L", u.PRESSURE, "Load", PAPER, "load")
    s.step("M", "q * l**2 / 2", u.STRIP_MOMENT, "Moment at the flange tip", STATICS, "moment")
    s.step(
        "t_r", "sqrt(6 * M / F_b)", u.LENGTH, "Thickness for stress", ELASTIC, "thickness_required"
    )
    s.step("f_b", "6 * M / t**2", u.STRESS, "Bending stress", ELASTIC, "stress")
    fix = "Use a thicker form."
    s.check("Form: bending stress", "f_b", "F_b", u.STRESS, PAPER, fix=fix)
    s.step("Δ", "3 * q * l**4 / (2 * E * t**3)", u.LENGTH, "Deflection", ELASTIC, "deflection")
    check = s.check("Form: deflection", "Δ", "Δ_max", u.LENGTH, PAPER, group="movement", fix=fix)
    s.output("deflection_check", check.status)
    s.step("R", "M / s", u.LINE_LOAD, "Force on the weld", STATICS, "weld_force")
    label = "Weld required, at 0.91 kip/in for each sixteenth"
    s.step("l_w", "R / (16 * 0.91 * ksi * w)", WELD_PER_LENGTH, label, PAPER, "weld_per_length")
    s.step(
        "M_w", "q * (l + b_f / 2)**2 / 2", u.STRIP_MOMENT, "Moment on the web", PAPER, "web_moment"
    )
    s.step("f_w", "6 * M_w / t_w**2", u.STRESS, "Stress in the web", ELASTIC, "web_stress")
    fix = "Stiffen the web, or shorten the overhang."
    s.check("Spandrel web: bending stress", "f_w", "F_b", u.STRESS, PAPER, fix=fix)
    at = Geometry(given.overhang + given.flange_width / 2, given.flange_width, given.slab_thickness)
    s.figure(lambda: section(at, Built("Edge form", given.thickness, given.overlap)), lead=True)
