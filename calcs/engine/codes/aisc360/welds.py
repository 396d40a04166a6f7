"""J2: fillet welds. Strengths and forces are per unit length of one weld."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from ... import units as u
from ...basis import Clause
from ...sheet import Over, Sheet
from ...sheet.memory import remembered
from .factors import available
from .fasteners import Fillet, StitchedFillet

J2_2 = Clause("AISC 360", "J2.2b", "22")
J2_4 = Clause("AISC 360", "J2.4", "16 22")
J4_2 = Clause("AISC 360", "J4.2", "22")
LEAST_SIZE = Clause("AISC 360", "Table J2.4")

FLOW = u.Kind("force per length", "kip/in", "kN/m", u.STIFFNESS)


class Part(NamedTuple):
    """A part that is joined. `welds` is 2 where welds on both faces load the same thickness;
    `along_edge` is where the weld's leg lies on its edge, as in a lap."""

    name: str
    thickness: float
    Fu: float
    welds: int = 1
    along_edge: bool = False


@remembered
def fillet(s: Sheet, weld: Fillet, angle: float = 0.0, length: float = 0.0) -> float:
    """`angle`, from the weld's axis to the load, gives the directional increase: use it only for
    parallel welds loaded through their centroid, and not on the end of a rectangular HSS. Give
    the `length` of an end-loaded weld, which is less effective beyond 100 sizes."""
    s = s.scope()
    s.let(u.STRESS, F_EXX=weld.electrode)
    s.let(u.LENGTH, w=weld.size, l=length)
    nominal = "0.6 * F_EXX * w / sqrt(2)"
    if angle:
        s.let(u.DEGREES, θ=angle)
        s.step("k_ds", "1 + 0.5 * abs(sin(θ))**1.5", u.NUMBER, "Directional increase", J2_4)
        nominal += " * k_ds"
    if length > 100 * weld.size:
        formula = "1.2 - 0.002 * l / w" if length <= 300 * weld.size else "180 * w / l"
        s.step("β", formula, u.NUMBER, "Long weld factor", J2_2)
        nominal += " * β"
    return available(s, "r_w", nominal, FLOW, "Strength of the fillet", J2_4, 0.75, 2.0)


@remembered
def base_metal(s: Sheet, part: Part) -> float:
    """Shear rupture beside the weld."""
    s = s.scope()
    s.let(u.STRESS, F_u=part.Fu)
    s.let(u.LENGTH, t=part.thickness)
    nominal = "0.6 * F_u * t" if part.welds == 1 else f"0.6 * F_u * t / {part.welds}"
    return available(s, "r_m", nominal, FLOW, f"Rupture of the {part.name}", J4_2, 0.75, 2.0)


def least_size(thinner: float) -> float:
    limits = ((0.25, 2), (0.5, 3), (0.75, 4))
    return next((size for limit, size in limits if thinner <= limit + 1e-6), 5) / 16


def greatest_size(edge_thickness: float) -> float:
    return edge_thickness if edge_thickness < 0.25 - 1e-6 else edge_thickness - 1 / 16


def check_size(
    s: Sheet, name: str, weld: Fillet, parts: Sequence[Part], length: float | None = None
) -> None:
    """The detailing rules. `length` is that of the shortest run."""
    slack = 0.005  # lets 3 mm stand for 1/8 in, and so on
    if parts:
        holds = weld.size >= least_size(min(part.thickness for part in parts)) - 2 * slack
        fix = "Use the least fillet for the thinner part, or a larger one."
        s.require(f"{name}: least size", holds, fix, LEAST_SIZE)
    edges = [part.thickness for part in parts if part.along_edge]
    if edges:
        holds = weld.size <= greatest_size(min(edges)) + slack
        s.require(f"{name}: greatest size", holds, "Use a smaller, longer weld on this edge.", J2_2)
    if isinstance(weld, StitchedFillet) and weld.length is not None:
        holds = weld.length >= max(4 * weld.size, 1.5) - slack
        fix = "Make each weld at least four sizes and 1-1/2 in long."
        s.require(f"{name}: intermittent length", holds, fix, J2_2)
    elif length is not None:
        holds = length >= 4 * weld.size - slack
        s.require(f"{name}: least length", holds, "Make the weld at least four sizes long.", J2_2)


def check(
    s: Sheet,
    name: str,
    weld: Fillet,
    flow: Any,
    parts: Sequence[Part],
    *,
    angle: float = 0.0,
    length: float | None = None,
    end_loaded: float = 0.0,
    over: Over | None = None,
) -> float:
    """Weld metal, base metal and size, under a force per unit length. For an intermittent weld
    that is per unit length of the member. Returns the available force in the same terms.

    `length` is of the shortest run, and `end_loaded` of the longest that is loaded from its end.
    """
    s = s.scope()
    s.let(FLOW, f_r=abs(flow), r_w=fillet(s, weld, angle, end_loaded))
    share, demand = 1.0, "f_r"
    if isinstance(weld, StitchedFillet) and weld.length is not None:
        s.let(u.LENGTH, l_w=weld.length, p=weld.pitch)
        share, demand = weld.length / weld.pitch, "f_r * p / l_w"
    s.check(f"{name}: weld metal", demand, "r_w", FLOW, J2_4, over=over,
            fix="Use a larger or longer weld.")  # fmt: skip
    strength = s["r_w"]
    if parts:
        s.let(FLOW, r_m=base_metal(s, min(parts, key=lambda p: p.thickness * p.Fu / p.welds)))
        s.check(f"{name}: base metal", demand, "r_m", FLOW, J4_2, over=over,
                fix="Use a longer weld or a thicker part.")  # fmt: skip
        strength = min(strength, s["r_m"])
    check_size(s, name, weld, parts, length)
    return strength * share
