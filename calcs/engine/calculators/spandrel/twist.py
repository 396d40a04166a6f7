"""The torsional model of a section under each method, and what the sheet says about it."""

from collections.abc import Sequence
from typing import NamedTuple

from ... import units as u
from ...basis import Source, guide
from ...mechanics import torsion
from ...mechanics.beam import Support
from ...mechanics.mesh import LineLoads
from ...mechanics.torsion import Analysis, Twist
from ...sections import E, G
from ...sheet import Sheet
from ...sheet.memory import remembered
from .section import Section

VLASOV = Source("Vlasov torsion theory")
HAND = guide("Ex. 6.1")
# A closed section does not warp. The solver is given this torsional length, in inches, for zero.
CLOSED_LENGTH = 0.01
METHOD_NAMES: dict[Analysis, str] = {
    "exact": "Exact solution",
    "guide": "DG22 hand method",
    "flexural analogy": "Flexural analogy",
}


class TorsionModel(NamedTuple):
    analysis: Analysis
    Cw: float
    J: float
    Wn: float  # warping function at the most stressed flange tip
    Sw: float  # warping statical moment at the middle of that flange

    def solve(self, torques: LineLoads, supports: Sequence[Support]) -> Twist:
        method = torsion.continuous if self.analysis == "exact" else torsion.bay_by_bay
        return method(torques, supports, E * self.Cw, G * self.J)

    def angle(self, symbol: str) -> str:
        """The formula for the twist. The analogy solves for the flange's sway over the depth."""
        return f"asin(max(-1, min(1, {symbol})))" if self.analysis == "flexural analogy" else symbol


def closed_model(J: float, analysis: Analysis = "exact") -> TorsionModel:
    return TorsionModel(analysis, G * J / E * CLOSED_LENGTH**2, J, 0.0, 0.0)


@remembered
def torsion_model(s: Sheet, section: Section, held: bool, analysis: Analysis) -> TorsionModel:
    """`held` is whether the top flange is held sideways."""
    s, shape = s.scope(), section.shape
    if section.closed:
        s.note("A closed section twists without warping: G·J·θ′ = T.", VLASOV)
        return closed_model(section.J, "exact" if analysis == "exact" else "guide")
    s.let(u.STRESS, E=E, G=G)
    s.let(u.LENGTH, d=shape.d, b_f=shape.bf, t_f=shape.tf)
    s.let(u.INERTIA, I_y=shape.Iy, J=section.J)
    s.let(u.WARPING, C_w=shape.Cw)
    if analysis == "flexural analogy":
        return _analogy(s, section)
    if held and analysis == "exact":
        return _held(s, section)
    if analysis == "guide":
        s.note("Each bay twists as a bare beam, pinned at its restraints.", HAND)
    else:
        s.note("The beam twists about its shear centre: E·Cw·θ′′′′ − G·J·θ″ = t.", VLASOV)
    s.step("a", "sqrt(E * C_w / (G * J))", u.LENGTH, "Torsional length", VLASOV)
    return TorsionModel(analysis, shape.Cw, section.J, shape.Wno, shape.Sw1)


def _tip(section: Section) -> float:
    """From the centroid to a flange's tip."""
    return section.shape.bf - section.shape.x if section.is_channel else section.shape.bf / 2


def _analogy(s: Sheet, section: Section) -> TorsionModel:
    s.note(
        "The torque is a couple between the flanges. The bottom half of the beam bends "
        "sideways between restraints, and St Venant stiffness is ignored.",
        HAND,
    )
    s.let(u.LENGTH, c=_tip(section))
    Cw = s.step("C_eq", "I_y / 2 * d**2", u.WARPING, "Equivalent warping constant", HAND)
    Wn = s.step("W_n", "c * d", u.AREA, "Flange tip term", HAND)
    return TorsionModel("flexural analogy", Cw, 0.0, Wn, Wn * s["c"] * s["t_f"] / 2)


def _held(s: Sheet, section: Section) -> TorsionModel:
    s.note(
        "The beam twists about its held top flange: E·Cw,R·θ′′′′ − G·J·θ″ = t. It is "
        "continuous across its restraints.",
        VLASOV,
    )
    shape, tip = section.shape, _tip(section)
    ho = s.step("h_o", "d - t_f", u.LENGTH, "Between flange centres")
    Cw = s.step("C_w_R", "C_w + I_y * h_o**2 / 4", u.WARPING, "Warping constant, held", VLASOV)
    s.let(u.AREA, W_no=shape.Wno)
    s.let(u.LENGTH, c=tip)
    formula = "W_no + c * h_o / 2" if section.is_channel else "b_f * h_o / 2"
    Wn = s.step("W_n", formula, u.AREA, "Warping function, bottom flange tip", VLASOV)
    s.step("a", "sqrt(E * C_w_R / (G * J))", u.LENGTH, "Torsional length", VLASOV)
    return TorsionModel("exact", Cw, section.J, Wn, shape.Sw1 + ho * shape.tf * tip**2 / 4)


def pinned_bay_by_hand(s: Sheet, model: TorsionModel, bay: float, torque: float) -> None:
    """A closed form that a reviewer can key in: one pinned bay under a uniform torque."""
    s = s.scope()
    s.let(u.STRESS, E=E, G=G)
    s.let(u.LENGTH, L_T=bay)
    s.let(u.LINE_TORQUE, t=torque)
    s.let(u.INERTIA, J=model.J)
    if not model.Wn:
        formula = "t * L_T**2 / (8 * G * J)"
    elif model.J:
        s.let(u.LENGTH, a=(E * model.Cw / (G * model.J)) ** 0.5)
        formula = "t / (G * J) * (L_T**2 / 8 - a**2 * (1 - 1 / cosh(L_T / (2 * a))))"
    else:
        s.let(u.WARPING, C_eq=model.Cw)
        formula = "5 * t * L_T**4 / (384 * E * C_eq)"
    label = "For comparison: the longest bay, pinned, under the mean torque"
    s.step("θ_bay", formula, u.ROTATION, label, VLASOV if model.J else HAND)
