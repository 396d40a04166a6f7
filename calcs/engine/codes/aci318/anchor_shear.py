"""Headed studs in shear."""

from math import inf
from typing import NamedTuple

from ... import units as u
from ...basis import Clause
from ...sheet import Sheet
from .anchor_tension import FACTORS
from .studs import StudGroup, finite, projected, stiff_plate

STEEL = Clause("ACI 318", {"05": "D.6.1", "19": "17.7.1"}, "19")
BREAKOUT = Clause("ACI 318", {"05": "D.6.2", "19": "17.7.2"}, "05 19")
WELDED = Clause("ACI 318", {"05": "D.6.2.3", "19": "17.7.2.2.2"})
PRYOUT = Clause("ACI 318", {"05": "D.6.3", "19": "17.7.3"}, "19")


class Shear(NamedTuple):
    """Design strengths of the group by direction, then the nominal strengths."""

    front: float
    back: float
    along: float
    V_sa: float  # of one stud
    V_cb: float  # toward the front
    V_cp: float


class _Edge(NamedTuple):
    """A free edge, and the line of studs that runs beside it."""

    name: str
    distance: float
    corners: tuple[float, float]
    per_row: int
    spacing: float
    behind: float  # from that line to the farthest one
    neighbour: float = inf
    offset: float = 0.0


def shear_strength(s: Sheet, group: StudGroup) -> Shear:
    """`s` holds the group's symbols, and its breakout in tension."""
    welded = group.plate_thickness > 0
    formula = "A_se * f_uta" if welded else "0.6 * A_se * f_uta"
    steel = s.step("V_sa", formula, u.FORCE, "Steel strength of a stud in shear", STEEL)
    formula = "2 * N_cb" if group.embedment >= 2.5 else "N_cb"
    pryout = s.step("V_cp", formula, u.FORCE, "Pryout", PRYOUT)
    formula = "min(0.65 * n_e * V_sa, 0.7 * V_cp)"
    s.step("φV_s", formula, u.FORCE, "Design shear, steel and pryout", FACTORS)
    s.step("l_e", "min(h_ef, 8 * d_a)", u.LENGTH, "Bearing length", BREAKOUT)
    front, back, side = _edges(group)
    edges = {"f": front, "b": back, "s": side}
    if back.distance == front.distance:
        del edges["b"]
    found = [key for key, edge in edges.items() if _breakout(s, group, edge, key)]

    def design(symbol: str, label: str, toward: str, beside: str) -> float:
        modes = [f"φ_c * V_cb_{key}" for key in found if key == toward]
        # Beside an edge the strength doubles, and the corner factor is dropped.
        modes += [f"2 * φ_c * V_cb_{key} / ψ_ed_{key}" for key in found if key in beside]
        formula = f"min(φV_s, {', '.join(modes)})" if modes else "φV_s"
        return s.step(symbol, formula, u.FORCE, f"Design shear, {label}", FACTORS)

    forward = design("φV_n", "toward the edge", "f", "s")
    reverse = design("φV_n_b", "reversed", "b", "s") if "b" in edges else forward
    along = design("φV_n_a", "along the edge", "s", "fb")
    return Shear(forward, reverse, along, steel, s["V_cb_f"] if "f" in found else inf, pryout)


def _edges(g: StudGroup) -> tuple[_Edge, _Edge, _Edge]:
    sides, deep = (g.side, g.far_side), (g.rows - 1) * g.row_spacing
    row = sides, g.per_row, g.spacing, deep, g.neighbour, abs(g.offset_along)
    column = (g.front, g.back), g.rows, g.row_spacing, (g.per_row - 1) * g.spacing
    return (
        _Edge("the edge", g.front, *row),
        _Edge("the opposite edge", g.back, *row),
        _Edge("the corner", min(sides), *column),
    )


def _coefficient(group: StudGroup, edge: _Edge) -> int:
    """8 needs a stiff plate, spaced studs and, at a corner, reinforcement."""
    spacings = ((group.per_row, group.spacing), (group.rows, group.row_spacing))
    stiff = group.plate_thickness >= stiff_plate(group.diameter) - 1e-6
    spaced = all(count == 1 or spacing >= 2.5 for count, spacing in spacings)
    corner = min(edge.corners) <= 1.5 * group.embedment and not group.supplementary
    return 8 if stiff and spaced and not corner else 7


def _edge_distance(s: Sheet, group: StudGroup, edge: _Edge) -> float:
    # A welded plate hands the shear to the farthest studs; otherwise the nearest take it all.
    distance = edge.distance + (edge.behind if group.plate_thickness else 0.0)
    if max(*edge.corners, group.depth) >= 1.5 * distance:
        s.let(u.LENGTH, c_a1=distance)
        return distance
    s.let(u.LENGTH, c_a=distance, c_a2_max=max(edge.corners), h_a=group.depth)
    s.let(u.LENGTH, s_max=edge.spacing * (edge.per_row > 1))
    formula = "min(c_a, max(c_a2_max / 1.5, h_a / 1.5, s_max / 3))"
    return s.step("c_a1", formula, u.LENGTH, "Edge distance used in a narrow member", BREAKOUT)


def _breakout(s: Sheet, group: StudGroup, edge: _Edge, key: str) -> bool:
    """Defines V_cb and ψ_ed with the subscript `key`; or returns False if there is no edge."""
    if edge.distance == inf:
        return False
    reach = 1.5 * _edge_distance(s, group, edge)
    near, far = sorted(min(corner, edge.neighbour / 2) for corner in edge.corners)
    cut = finite(c_3=near, c_4=far, h_a=group.depth)
    s.let(u.LENGTH, s_v=edge.spacing, e_V=edge.offset, **cut)
    c_3, c_4 = (c if c in cut else None for c in ("c_3", "c_4"))
    width = projected("1.5 * c_a1", c_3, c_4, edge.per_row, "s_v", edge.spacing > 2 * reach)
    depth = "h_a" if group.depth < reach else "1.5 * c_a1"
    s.step("A_Vc", f"({width}) * {depth}", u.AREA, f"Projected area at {edge.name}", BREAKOUT)
    coefficient, current = _coefficient(group, edge), s.edition("ACI 318") == "19"
    stiffness = f"{coefficient} * (l_e / d_a)**0.2 * sqrt(d_a / inch)"
    stiffness = f"min({stiffness}, 9)" if current else stiffness
    formula = f"{stiffness} * λ * sqrt(f_c_prime / psi) * (c_a1 / inch)**1.5 * lb"
    source = WELDED if coefficient == 8 else BREAKOUT
    s.step("V_b", formula, u.FORCE, "Basic breakout in shear", source)
    if min(edge.corners) < reach:
        s.let(u.LENGTH, c_a2=min(edge.corners))
        formula = "0.7 + 0.3 * c_a2 / (1.5 * c_a1)"
        s.step(f"ψ_ed_{key}", formula, u.NUMBER, "Corner factor", BREAKOUT)
    else:
        s.let(u.NUMBER, **{f"ψ_ed_{key}": 1.0})
    s.let(u.NUMBER, ψ_c_V=1.4 if not group.cracked else 1.2 if group.edge_bar else 1.0)
    formula = f"A_Vc / (4.5 * c_a1**2) * ψ_ed_{key} * ψ_c_V * V_b"
    if current and group.depth < reach:
        formula += " * sqrt(1.5 * c_a1 / h_a)"
    if edge.offset:
        formula += " / (1 + e_V / (1.5 * c_a1))"
    s.step(f"V_cb_{key}", formula, u.FORCE, f"Breakout toward {edge.name}", BREAKOUT)
    return True
