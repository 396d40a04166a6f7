"""A precast L-spandrel as a whole member."""

from ... import units as u
from ...basis import Clause
from ...codes.aci318.materials import BARS, lightweight_factor
from ...registry import calculator
from ...sheet import Sheet
from . import SUBJECT, drawing, raths
from .bearing import check_bearing
from .ends import check_restraint, check_upstand
from .ledge import check_ledge
from .loads import Factored, apply_loads, end_actions
from .member import check_member
from .model import Spandrel
from .section import properties

PRACTICE = raths("design and detailing")
STABILITY = Clause("ACI 318", {"05": "10.4.1", "19": "9.2.3.1"})

EXAMPLE = {
    "web_width": "10 in",
    "depth": "78 in",
    "ledge_projection": "8 in",
    "ledge_height": "14 in",
    "span": "30 ft",
    "lateral_pressure": "50 psf",
    "level": {"back_span": "60 ft", "dead": "80 psf", "live": "40 psf"},
    "restraint": {
        "kind": "connections",
        "top_above_ledge": "54 in",
        "couple_arm": "62 in",
        "strength": "60 kip",
    },
    "reinforcement": {"end_spacing": "4 in", "side_bar": "#5", "side_spacing": "7 in"},
}


@calculator("precast-spandrel", "Precast L-spandrel", SUBJECT, EXAMPLE)
def precast_spandrel(s: Sheet, beam: Spandrel) -> None:
    """A simply supported precast L-beam that carries tee stems on its ledge: flexure, shear and
    torsion by ACI 318, and after Raths its overturning, end web steel, hangers, ledge and
    bearing. In a project, the stem loads come from the level."""
    s.figure(lambda: drawing.section(beam, s.result.units), lead=True)
    s = s.part("Section and loads")
    properties(s, beam)
    _let_details(s, beam)
    loads = apply_loads(s, beam)
    end_actions(s, beam, loads)
    shear_steel = _member(s, beam, loads)
    added = check_restraint(s.part("Overturning"), beam, shear_steel)
    check_ledge(s, beam, added)
    p = s.part("Upstand, bearing and proportions")
    check_upstand(p, beam)
    _good_practice(p, beam)
    check_bearing(p, beam)
    s.assume(
        "The beam is simply supported, every stem is loaded alike, and the deck holds the web."
    )
    s.not_checked("Anchorage of the bars at the ends, bearing reinforcement, and any dap.")
    s.not_checked("The ties from the web to the deck, and the columns under the end torque.")
    s.not_checked("Stripping, handling and transport, and fire.")


def _let_details(s: Sheet, beam: Spandrel) -> None:
    stems, bars = beam.stems, beam.reinforcement
    s.let(u.SPAN, L=beam.span)
    s.let(u.LENGTH, s=stems.spacing, b_t=stems.bearing_width, l_b=stems.bearing_length)
    s.let(u.LENGTH, a=beam.load_offset, d_w=beam.web_width - bars.to_stirrup)
    s.let(u.AREA, A_b=BARS[bars.stirrup].area)
    s.let(u.CONCRETE_STRESS, f_c_prime=beam.fc)
    s.let(u.STRESS, f_y=beam.fy)
    s.let(u.NUMBER, λ=lightweight_factor(beam.density), k_N=stems.pull)
    s.step("v_o", "λ * sqrt(f_c_prime / psi) * psi", u.CONCRETE_STRESS, "Unit of shear strength")


def _member(s: Sheet, beam: Spandrel, loads: Factored) -> float:
    """Returns the shear steel that the ends need."""
    entered = beam.shear_steel or 0.0
    if beam.prestressed:
        s.incomplete("Flexure, shear and torsion of a prestressed beam are not checked.")
    elif beam.legacy:
        s.incomplete("Flexure, shear and torsion are not checked under the legacy factors.")
    else:
        return max(check_member(s.part("The beam"), beam, loads), entered)
    return entered


def _good_practice(s: Sheet, beam: Spandrel) -> None:
    bars, stems = beam.reinforcement, beam.stems
    s.require("Least web width", beam.web_width >= 8, "Use a web of 8 in or more.", PRACTICE)
    s.require("Lateral stability", beam.span <= 50 * beam.web_width,
              "Widen the web to 1/50 of the span.", STABILITY)  # fmt: skip
    s.require("Stem bears on the ledge",
              beam.load_offset + stems.bearing_length / 2 <= beam.ledge_projection + 1e-9,
              "Lengthen the ledge, or move the bearing in.", PRACTICE)  # fmt: skip
    clearance = 1.5 if beam.depth >= 48 else 1.0
    largest = max(BARS[bars.stirrup].diameter, BARS[bars.ledge_tie].diameter)
    for broken, advice in (
        (beam.web_width < 10, "A web under 10 in is hard to reinforce and to connect."),
        (beam.ledge_projection < 6, "A ledge should project at least 6 in."),
        (beam.ledge_height < 10, "A ledge should be at least 10 in high; 14 in for heavy stems."),
        (beam.load_offset - stems.bearing_length / 2 < clearance,
         "Leave 1 in between the tees and the web; 1 1/2 in at a deep beam or under long tees."),
        (bars.cover < 1.25, "Exposed bars should have at least 1 1/4 in of cover."),
        (beam.chlorides and bars.cover < 2.25,
         "With de-icing salt, Raths advises 2 1/4 in of cover and a water-cement ratio of 0.40."),
        (largest > 0.625, "Bent bars larger than #5 are hard to fit at ledges and connections."),
    ):  # fmt: skip
        if broken:
            s.warn(advice)
    s.note(
        "Detail so that: no bearing pad resists the torque in shear, or straddles steel and "
        "concrete; no bar is tack-welded, or welded near a cold bend; exposed plates are "
        "galvanized; and frame welds are inspected, and made after the dead load is on.",
        PRACTICE,
    )
