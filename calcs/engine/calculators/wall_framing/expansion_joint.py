"""Whether a single-storey building needs an expansion joint, and how wide one must be."""

from typing import Literal

from ... import units as u
from ...codes.aisc360.factors import available
from ...codes.aisc360.tension import D2
from ...figures import Drawing
from ...inputs import Model, choice, group, number, quantity
from ...registry import calculator
from ...sheet import Sheet
from . import SUBJECT, nixon
from .loads import InBuilding
from .wall_sway import StandingWall, check_wall

THERMAL = nixon("App. C")
Bracing = Literal["symmetric", "unsymmetric", "at one end"]
# The length that feeds the end which moves most.
MOVING_LENGTH: dict[Bracing, str] = {
    "symmetric": "{} / 2",
    "unsymmetric": "3 * {} / 4",
    "at one end": "{}",
}
_DIVIDE = "Add an expansion joint, or move the bracing to the middle of the length."


class EndBrace(Model):
    area: float = quantity(u.AREA, "Area", "0.1 in^2", "50 in^2")
    slope: float = quantity(u.DEGREES, "Slope", "15 deg", "75 deg", "45 deg")
    Fy: float = quantity(u.STRESS, "Yield stress", "30 ksi", "105 ksi", "36 ksi")
    E: float = quantity(u.STRESS, "Elastic modulus", "29000 ksi", "30000 ksi", "29000 ksi")
    load_factor: float | None = number(
        "Load factor on temperature", 1, 2, None, "By default, 1.2 for LRFD and 1.0 for ASD."
    )


class JointToNext(Model):
    width: float = quantity(u.LENGTH, "Width provided", "0.25 in", "36 in")
    length: float = quantity(u.SPAN, "Length of the next part", "10 ft", "2000 ft")
    bracing: Bracing = choice("Its bracing", "at one end")
    seismic_separation: float = quantity(
        u.LENGTH, "Seismic separation required", "0 in", "36 in", help="From the frames' analysis."
    )


class ExpansionJoint(InBuilding):
    length: float = quantity(u.SPAN, "Length between ends or joints", "10 ft", "2000 ft")
    bracing: Bracing = choice("Bracing along that length", "at one end")
    temperature_change: float = quantity(
        u.TEMPERATURE, "Temperature change of the roof steel", "10 degF", "200 degF",
        help="The larger of the rise and the fall from erection. Nixon takes 60 °F if heated.",
    )  # fmt: skip
    coefficient: float = quantity(
        u.EXPANSION, "Thermal coefficient", "5e-6 /degF", "15e-6 /degF", "6.5e-6 /degF"
    )
    column_sway_ratio: float = number("Column limit: height over sway", 100, 1000, 400)
    wall: StandingWall = group("End wall")
    brace: EndBrace | None = group("Brace in an end bay", None, "In a wall along the length.")
    joint: JointToNext | None = group("Joint to the next part", None)


@calculator(
    "expansion-joint",
    "Building expansion joint",
    SUBJECT,
    {
        "length": "200 ft",
        "height": "21 ft",
        "bracing": "symmetric",
        "temperature_change": "60 degF",
        "wall": {"material": "reinforced masonry", "thickness": "10 in"},
        "brace": {"area": "1.5 in^2"},
        "joint": {
            "width": "2 in",
            "length": "160 ft",
            "bracing": "symmetric",
            "seismic_separation": "1.5 in",
        },
    },
)
def expansion_joint(s: Sheet, part: ExpansionJoint) -> None:
    """Thermal movement of a roof over its foundation, against the end columns, end wall and
    bracing. A pass means that this length needs no further joint. It also sizes a joint."""
    s.assume("The foundation does not move, and wind sway is not added to the thermal movement.")
    s.not_checked("The roofing's and the walls' own movement joints, and the braces' connections.")
    height = part.eave_height
    s.let(u.SPAN, L=part.length, h=height)
    s.let(u.TEMPERATURE, ΔT=part.temperature_change)
    s.let(u.EXPANSION, α=part.coefficient)
    s.let(u.NUMBER, n=part.column_sway_ratio)
    s.step("L_eff", MOVING_LENGTH[part.bracing].format("L"), u.SPAN, "Moving length", THERMAL)
    movement = s.step("m", "L_eff * α * ΔT", u.LENGTH, "Movement at the end", THERMAL, "movement")
    s.step("Δ_c", "h / n", u.LENGTH, "Limit for the columns", THERMAL, "column_limit")
    name = "Thermal sway of the end columns"
    check = s.check(name, "m", "Δ_c", u.LENGTH, THERMAL, group="movement", fix=_DIVIDE)
    met = [check.status == "pass"]
    met.append(check_wall(s, part.wall, part.criteria, height, movement, _DIVIDE))
    if part.brace:
        met.append(_brace(s.part("Brace in an end bay"), part.brace))
    else:
        s.assume("No braced bay lies near an end that moves.")
    s.output("further_joint", "not needed" if all(met) else "needed")
    if part.joint:
        _width(s.part("Width of the joint"), part.joint)
    if part.length > 200 * u.FT:
        s.warn("The roofing needs its own joints, 150 to 200 ft apart by Design Guide 3.")
    s.figure(lambda: _elevation(part), lead=True)


def _brace(s: Sheet, brace: EndBrace) -> bool:
    s.let(u.AREA, A_b=brace.area)
    s.let(u.DEGREES, θ=brace.slope)
    s.let(u.STRESS, E=brace.E, F_y=brace.Fy)
    s.let(u.NUMBER, γ=brace.load_factor or (1.2 if s.method == "LRFD" else 1.0))
    force = "γ * A_b * E * α * ΔT * abs(L_eff / h * sin(θ) * cos(θ) - 1)"
    s.step("T_r", force, u.FORCE, "Force, if the roof is not held back", THERMAL, "brace_force")
    available(s, "T_c", "F_y * A_b", u.FORCE, "Available tension", D2, out="brace_strength")
    check = s.check("Thermal yielding of the brace", "T_r", "T_c", u.FORCE, D2, fix=_DIVIDE)
    return check.status == "pass"


def _width(s: Sheet, joint: JointToNext) -> None:
    s.let(u.SPAN, L_2=joint.length)
    s.let(u.LENGTH, w=joint.width, δ_MT=joint.seismic_separation)
    label = "Moving length of the next part"
    s.step("L_eff2", MOVING_LENGTH[joint.bracing].format("L_2"), u.SPAN, label, THERMAL)
    needed = "max(1.25 * (L_eff + L_eff2) * α * ΔT, δ_MT)"
    s.step("w_r", needed, u.LENGTH, "Required width", THERMAL, "required_width")
    s.check("Joint width", "w_r", "w", u.LENGTH, THERMAL, group="joint", fix="Widen the joint.")


def _elevation(part: ExpansionJoint) -> Drawing:
    length, height = part.length, part.eave_height
    still = length * {"symmetric": 0.5, "unsymmetric": 0.25, "at one end": 0.0}[part.bracing]
    view = Drawing("Elevation, with the point that does not move")
    view.rectangle((0, 0), (length, height), "shade")
    view.line((still, -0.2 * height), (still, 1.2 * height), stroke="centre")
    view.force((length, height), (1, 0), "m")
    view.dimension((0, 0), (length, 0), "L")
    view.dimension((still, height), (length, height), "Leff", "above")
    view.dimension((0, 0), (0, height), "h", "left")
    return view
