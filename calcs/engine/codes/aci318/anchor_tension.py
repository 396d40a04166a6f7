"""Headed studs in tension."""

from typing import NamedTuple

from ... import units as u
from ...basis import Clause
from ...sheet import Sheet
from .studs import StudGroup, finite, projected

STEEL = Clause("ACI 318", {"05": "D.5.1", "19": "17.6.1"}, "19")
BREAKOUT = Clause("ACI 318", {"05": "D.5.2", "19": "17.6.2"}, "05 19")
PULLOUT = Clause("ACI 318", {"05": "D.5.3", "19": "17.6.3"}, "19")
BLOWOUT = Clause("ACI 318", {"05": "D.5.4", "19": "17.6.4"}, "19")
FACTORS = Clause("ACI 318", {"05": "D.4.4", "19": "17.5.3"}, "19")


class Tension(NamedTuple):
    """Design strengths of the group, then the nominal strengths that they come from."""

    steel: float
    concrete: float
    N_sa: float  # of one stud
    N_cb: float
    N_pn: float  # of one stud


def tension_strength(s: Sheet, group: StudGroup) -> Tension:
    """`s` holds the group's symbols: see `anchors.stud_strength`."""
    steel = s.step("N_sa", "A_se * f_uta", u.FORCE, "Steel strength of a stud", STEEL)
    breakout = _breakout(s, group)
    if group.head_area is None:
        s.let(u.LENGTH, d_h=group.head_diameter)
        s.step("A_brg", "π * (d_h**2 - d_a**2) / 4", u.AREA, "Bearing area of a head", PULLOUT)
    else:
        s.let(u.AREA, A_brg=group.head_area)
    formula = "8 * A_brg * f_c_prime" if group.cracked else "1.4 * 8 * A_brg * f_c_prime"
    pullout = s.step("N_pn", formula, u.FORCE, "Pullout of a stud", PULLOUT)
    modes = "φ_c * N_cb, 0.7 * n_e * N_pn" + (", φ_c * N_sb" if _blowout(s, group) else "")
    return Tension(
        s.step("φN_s", "0.75 * n_e * N_sa", u.FORCE, "Design tension, steel", FACTORS),
        s.step("φN_c", f"min({modes})", u.FORCE, "Design tension, concrete", FACTORS),
        steel,
        breakout,
        pullout,
    )


def _effective_embedment(s: Sheet, group: StudGroup) -> str:
    edges = (group.front, group.back, group.side, group.far_side)
    near = [edge for edge in edges if edge < 1.5 * group.embedment]
    if len(near) < 3:
        return "h_ef"
    widest = max(group.spacing * (group.per_row > 1), group.row_spacing * (group.rows > 1))
    s.let(u.LENGTH, c_a_max=max(near), s_max=widest)
    formula = "min(h_ef, max(c_a_max / 1.5, s_max / 3))"
    s.step("h_ef_prime", formula, u.LENGTH, "Embedment used near three edges", BREAKOUT)
    return "h_ef_prime"


def _breakout(s: Sheet, group: StudGroup) -> float:
    h = _effective_embedment(s, group)
    reach, cone = f"1.5 * {h}", 3 * s[h]
    side, far_side = sorted(min(c, group.neighbour / 2) for c in (group.side, group.far_side))
    front, back = sorted((group.front, group.back))
    cut = finite(c_1=front, c_2=back, c_3=side, c_4=far_side)
    s.let(u.LENGTH, **cut)
    c_1, c_2, c_3, c_4 = (c if c in cut else None for c in ("c_1", "c_2", "c_3", "c_4"))
    across = projected(reach, c_1, c_2, group.rows, "s_r", group.row_spacing > cone)
    along = projected(reach, c_3, c_4, group.per_row, "s", group.spacing > cone)
    s.step("A_Nc", f"({across}) * ({along})", u.AREA, "Projected area", BREAKOUT)
    basic = f"24 * λ * sqrt(f_c_prime / psi) * ({h} / inch)**1.5 * lb"
    s.step("N_b", basic, u.FORCE, "Basic breakout in tension", BREAKOUT)
    factors = "" if group.cracked else "1.25 * "
    if (nearest := min(front, group.side, group.far_side)) < cone / 2:
        s.let(u.LENGTH, c_a_min=nearest)
        s.step("ψ_ed_N", f"0.7 + 0.3 * c_a_min / ({reach})", u.NUMBER, "Edge factor", BREAKOUT)
        factors += "ψ_ed_N * "
    if group.offset_along or group.offset_across:
        s.let(u.LENGTH, e_1=abs(group.offset_along), e_2=abs(group.offset_across))
        formula = f"1 / ((1 + e_1 / ({reach})) * (1 + e_2 / ({reach})))"
        s.step("ψ_ec_N", formula, u.NUMBER, "Eccentricity factor", BREAKOUT)
        factors += "ψ_ec_N * "
    formula = f"A_Nc / (9 * {h}**2) * {factors}N_b"
    return s.step("N_cb", formula, u.FORCE, "Breakout in tension", BREAKOUT)


def _blowout(s: Sheet, group: StudGroup) -> bool:
    """Defines N_sb, for the whole group, at the weaker edge; or returns False if none is near."""
    across, along = min(group.front, group.back), min(group.side, group.far_side)
    lines = [
        (edge, corner, count, spacing)
        for edge, corner, count, spacing in (
            (across, along, group.per_row, group.spacing),
            (along, across, group.rows, group.row_spacing),
        )
        if group.embedment > 2.5 * edge
    ]
    for index, (edge, corner, count, spacing) in enumerate(lines):
        s.let(u.LENGTH, c_a1=edge, s_b=spacing)
        formula = "160 * c_a1 * sqrt(A_brg) * λ * sqrt(f_c_prime / psi) * psi * n_e"
        if corner < 3 * edge:
            s.let(u.LENGTH, c_a2=max(corner, edge))
            formula += " * (1 + c_a2 / c_a1) / 4"
        if count > 1 and spacing < 6 * edge:
            formula += f" * (1 + {count - 1} * s_b / (6 * c_a1)) / {count}"
        formula = f"min(N_sb, {formula})" if index else formula
        s.step("N_sb", formula, u.FORCE, "Side-face blowout", BLOWOUT)
    return bool(lines)
