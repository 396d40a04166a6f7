"""A loose lintel: an angle that spans an opening and bears on the veneer."""

from typing import Literal

from ... import units as u
from ...basis import ELASTIC, STATICS, Source
from ...figures import Drawing
from ...inputs import choice, flag, group, quantity, shape_name
from ...registry import calculator
from ...sections import Shape
from ...sheet import Sheet
from . import drawings
from .actions import Actions, Sited, standard
from .continuous import VENEER_SUPPORT
from .parts import Brickwork, Shelf, free_inertia
from .practice import Durability, advise, check_seat
from .shelf_deflection import Run, define
from .shelf_strength import check_twisted

MASONRY_BEARING = Source("TMS 402, allowable bearing stress", "unconfirmed")
ARCHING = Source("BIA Technical Note 31B", "unconfirmed")
ROTATION = Source("AISC DG3 chapter 4")
_HEAVIER = "Use a deeper or thicker angle, or hang a shelf angle over this opening."


class Lintel(Shelf):
    shape: Shape = shape_name("Lintel", "L", default="L5X3-1/2X3/8")
    long_leg: Literal["horizontal", "vertical"] = choice("Long leg", "vertical")
    cavity: float | None = quantity(
        u.LENGTH, "Back of the angle to the veneer", "1/4 in", "12 in", None,
        "By default, the vertical leg is 1/8 in clear of the veneer.",
    )  # fmt: skip
    tip_limit: float | None = quantity(  # type: ignore[assignment]
        u.LENGTH, "Limit on deflection", "0.01 in", "1 in", None,
        "By default, span/600 and at most 0.3 in.",
    )  # fmt: skip
    opening: float = quantity(u.SPAN, "Clear opening", "1 ft", "16 ft")
    brick_height: float = quantity(u.SPAN, "Height of veneer above it", "4 in", "40 ft")
    end_bearing: float = quantity(u.LENGTH, "Bearing at each end", "3 in", "16 in", "6 in")
    masonry_strength: float = quantity(
        u.CONCRETE_STRESS, "Masonry strength, f′m", "500 psi", "6000 psi", "1500 psi"
    )
    arching: bool = flag(
        "The veneer arches over the opening", False,
        "Only in running bond, with piers to take the thrust and no movement joint nearby.",
    )  # fmt: skip

    @property
    def gap(self) -> float:
        return self.shape.t + 1 / 8 if self.cavity is None else self.cavity


class LintelInputs(Sited, Lintel, Brickwork):
    durability: Durability = group("Durability", Durability)


@calculator("loose-lintel", "Loose lintel", "Masonry", {"opening": "6 ft", "brick_height": "4 ft"})
def loose_lintel(s: Sheet, given: LintelInputs) -> None:
    """A single angle over an opening in masonry veneer, bearing on the veneer at each end and
    fastened to nothing: bending with torsion, deflection and bearing."""
    s.figure(lambda: _section(given), lead=True)
    check_lintel(s, given, given.brick_weight, standard(s, given))
    advise(s, given.durability)


def check_lintel(s: Sheet, lintel: Lintel, weight: float, actions: Actions) -> None:
    s = s.scope("Loose lintel", "attachment")
    check_seat(s, lintel, "Lintel")
    define(s, lintel, Run(weight, lintel.brick_height, lintel.opening))
    s.let(u.LENGTH, l_b=lintel.end_bearing)
    s.let(u.LINE_LOAD, w_a=lintel.shape.weight)
    span = s.step("L", "s + l_b", u.SPAN, "Span between centres of bearing", STATICS)
    if lintel.arching and lintel.brick_height >= span / 2 + 8:
        s.assume("The veneer arches, and the lintel is propped until the mortar has set.")
        s.step("w", "p_c * L / 3 + w_a", u.LINE_LOAD, "Uniform load for a 45° triangle", ARCHING)
    else:
        if lintel.arching:
            s.warn("The veneer is too low to arch over the opening, so arching is not counted.")
        s.step("w", "p_c * h + w_a", u.LINE_LOAD, "Service load", STATICS)
    inertia = free_inertia(lintel.shape, lintel.legs.inertia)
    s.given("I", inertia, u.INERTIA, "Inertia, free to deflect sideways", ELASTIC)
    s.step("θ", "w * e * L**2 / (8 * G * J)", u.ROTATION, "Twist at midspan", ELASTIC)
    s.step("Δ", "5 * w * L**4 / (384 * E * I) + θ * e", u.LENGTH, "Drop under the load", ELASTIC,
           out="lintel_deflection")  # fmt: skip
    s.check("Lintel: drop from heel to toe", "θ * a", "inch / 16", u.LENGTH, ROTATION,
            group="movement", fix=_HEAVIER)  # fmt: skip
    s.let(u.LENGTH, Δ_lim=lintel.tip_limit or min(span / 600, 0.3))
    s.check("Lintel: deflection", "Δ", "Δ_lim", u.LENGTH, VENEER_SUPPORT, group="movement",
            fix=_HEAVIER)  # fmt: skip

    actions.dead_factor(s)
    s.step("V_r", "λ_D * w * L / 2", u.FORCE, "Shear", STATICS)
    s.step("M_r", "V_r * L / 4", u.MOMENT_IN, "Moment", STATICS)
    s.step("T_r", "V_r * e", u.MOMENT_IN, "Torque at a bearing", STATICS)
    check_twisted(s, "Lintel", lintel, span, _HEAVIER)
    s.let(u.CONCRETE_STRESS, f_m_prime=lintel.masonry_strength)
    s.let(u.LENGTH, b_b=max(min(lintel.legs.horizontal - lintel.gap, lintel.brick_thickness), 0.01))
    s.step("f_p", "2 * (p_c * h + w_a) * L / 2 / (l_b * b_b)", u.CONCRETE_STRESS,
           "Peak of a triangular bearing stress, no arching", STATICS)  # fmt: skip
    s.check("Lintel: bearing on the veneer", "f_p", "0.25 * f_m_prime", u.CONCRETE_STRESS,
            MASONRY_BEARING, fix="Lengthen the bearing.")  # fmt: skip
    s.assume("The lintel's ends are built into the veneer, which stops them twisting.")


def _section(lintel: Lintel) -> Drawing:
    drawing = Drawing("Section through the lintel")
    drawings.seat(drawing, lintel, below=0.0)
    return drawing
