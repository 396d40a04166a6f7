"""The torsional model of an I-shape under each method, and what the sheet says about it."""

from collections.abc import Sequence
from typing import NamedTuple

from ... import units as u
from ...basis import Source, guide
from ...mechanics import torsion
from ...mechanics.beam import Support
from ...mechanics.mesh import LineLoads
from ...mechanics.torsion import Analysis, Twist
from ...sections import E, G, Shape
from ...sheet import Sheet

VLASOV = Source("Vlasov torsion theory")
HAND = guide("Ex. 6.1")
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


def torsion_model(s: Sheet, shape: Shape, held: bool, analysis: Analysis) -> TorsionModel:
    """`held` is whether the top flange is held sideways."""
    s = s.scope()
    s.let(u.STRESS, E=E, G=G)
    s.let(u.LENGTH, d=shape.d, b_f=shape.bf, t_f=shape.tf)
    s.let(u.INERTIA, I_y=shape.Iy, J=shape.J)
    s.let(u.WARPING, C_w=shape.Cw)
    if analysis == "flexural analogy":
        s.note(
            "The torque is a couple between the flanges. The bottom half of the beam bends "
            "sideways between restraints, and St Venant stiffness is ignored.",
            HAND,
        )
        Cw = s.step("C_eq", "I_y / 2 * d**2", u.WARPING, "Equivalent warping constant", HAND)
        Wn = s.step("W_n", "b_f * d / 2", u.AREA, "Flange tip term", HAND)
        return TorsionModel(analysis, Cw, 0.0, Wn, Wn * shape.bf * shape.tf / 4)
    if held and analysis == "exact":
        s.note(
            "The beam twists about its held top flange: E·Cw,R·θ′′′′ − G·J·θ″ = t. It is "
            "continuous across its restraints.",
            VLASOV,
        )
        s.step("h_o", "d - t_f", u.LENGTH, "Between flange centres")
        formula = "C_w + I_y * h_o**2 / 4"
        Cw = s.step("C_w_R", formula, u.WARPING, "Warping constant, flange held", VLASOV)
        Wn = s.step("W_n", "b_f * h_o / 2", u.AREA, "Warping function, bottom flange tip", VLASOV)
        s.step("a", "sqrt(E * C_w_R / (G * J))", u.LENGTH, "Torsional length", VLASOV)
        return TorsionModel(analysis, Cw, shape.J, Wn, Wn * shape.bf * shape.tf / 4)
    if analysis == "guide":
        s.note("Each bay twists as a bare beam, pinned at its restraints.", HAND)
    else:
        s.note("The beam twists about its shear centre: E·Cw·θ′′′′ − G·J·θ″ = t.", VLASOV)
    s.step("a", "sqrt(E * C_w / (G * J))", u.LENGTH, "Torsional length", VLASOV)
    return TorsionModel(analysis, shape.Cw, shape.J, shape.Wno, shape.Sw1)


def pinned_bay_by_hand(s: Sheet, model: TorsionModel, bay: float, torque: float) -> None:
    """A closed form that a reviewer can key in: one pinned bay under a uniform torque."""
    s = s.scope()
    s.let(u.STRESS, E=E, G=G)
    s.let(u.LENGTH, L_T=bay)
    s.let(u.LINE_TORQUE, t=torque)
    if model.J:
        s.let(u.INERTIA, J=model.J)
        s.let(u.LENGTH, a=(E * model.Cw / (G * model.J)) ** 0.5)
        formula = "t / (G * J) * (L_T**2 / 8 - a**2 * (1 - 1 / cosh(L_T / (2 * a))))"
    else:
        s.let(u.WARPING, C_eq=model.Cw)
        formula = "5 * t * L_T**4 / (384 * E * C_eq)"
    label = "For comparison: the longest bay, pinned, under the mean torque"
    s.step("θ_bay", formula, u.ROTATION, label, VLASOV if model.J else HAND)
