"""Strength of a shelf angle on separate supports, and of its fastening.

Arching is never counted, since fresh masonry has none.
"""

from ... import units as u
from ...basis import ELASTIC, STATICS, Clause, Source
from ...codes.aisc360 import bolts, welds
from ...codes.aisc360.factors import available
from ...codes.aisc360.materials import tensile_strength
from ...sheet import Sheet
from .actions import Actions
from .parts import Bolted, Shelf, Welded
from .shelf_deflection import TABLES, Run, define
from .strengths import upright_bending

H3_3 = Clause("AISC 360", "H3.3", "16 22")
PRYING = Source("Prying, with the leg fixed at the bolt")
_THICKER = "Use a thicker angle or closer supports."


def check_shelf(
    s: Sheet, shelf: Shelf, fastening: Welded | Bolted, run: Run, actions: Actions
) -> None:
    s = s.scope()
    define(s, shelf, run)
    s.let(u.LINE_LOAD, w_a=shelf.shape.weight)
    s.let(u.LENGTH, s_t=run.tributary, e_s=shelf.support_arm)
    actions.dead_factor(s)
    s.step("w_r", "λ_D * (p_c * h + w_a)", u.LINE_LOAD, "Required load, no arching", STATICS)
    s.step("M_r", "w_r * max(s**2 / 8, c**2 / 2)", u.MOMENT_IN, "Moment", STATICS)
    s.step("T_r", "w_r * e * max(s / 2, c)", u.MOMENT_IN, "Torque at a support", STATICS)
    s.step("V_r", "w_r * max(5 * s / 8, c)", u.FORCE, "Shear", STATICS)
    check_twisted(s, "Shelf angle", shelf, max(run.spacing, 2 * run.overhang), _THICKER)

    s.step("R_r", "w_r * s_t", u.FORCE, "Reaction", STATICS)
    s.step("b_e", "min(3 * inch + 2 * (e + b), s_t)", u.LENGTH, "Effective length", TABLES)
    available(s, "M_cl", "F_y * b_e * t**2 / 6", u.MOMENT_IN, "First yield of a leg", H3_3)
    s.check("Shelf angle: leg bending at a support", "R_r * (e - t / 2)", "M_cl", u.MOMENT_IN,
            H3_3, fix=_THICKER)  # fmt: skip

    s.let(u.NUMBER, k_E=actions.along_on_fasteners)
    if actions.along:
        s.step("A_r", "k_E * p_c * h * s_t", u.FORCE, "Earthquake along the wall", STATICS)
    if isinstance(fastening, Bolted):
        _bolt(s, shelf, fastening, bool(actions.along))
    else:
        _welds(s, shelf, fastening, bool(actions.along))


def check_twisted(s: Sheet, name: str, shelf: Shelf, unbraced: float, fix: str) -> None:
    """An angle under the M_r, T_r and V_r that `s` holds, all taken to act together."""
    s.let(u.MOMENT_IN, M_c=upright_bending(s, shelf.legs, shelf.Fy, unbraced))
    s.step("τ", "T_r * t / J + 1.5 * V_r / (b * t)", u.STRESS, "Shear stress", ELASTIC)
    available(s, "F_v", "0.6 * F_y", u.STRESS, "Available shear stress", H3_3)
    s.check(f"{name}: torsion and shear", "τ", "F_v", u.STRESS, H3_3, fix=fix)
    s.check(f"{name}: bending with torsion", "M_r / M_c + (τ / F_v)**2", "1", u.NUMBER, H3_3,
            fix=fix)  # fmt: skip


def _welds(s: Sheet, shelf: Shelf, weld: Welded, along: bool) -> None:
    formula = "sqrt((R_r / (2 * b))**2 + (3 * R_r * e_s / b**2)**2"
    formula += " + (A_r / (2 * b))**2)" if along else ")"
    flow = s.step("f_r", formula, welds.FLOW, "Force on each of two welds", ELASTIC)
    part = welds.Part("shelf angle", shelf.shape.t, tensile_strength(shelf.Fy))
    welds.check(s, "Shelf angle weld", weld, flow, [part], length=shelf.legs.vertical)


def _bolt(s: Sheet, shelf: Shelf, bolt: Bolted, along: bool) -> None:
    s.let(u.LENGTH, d_b=bolt.diameter, t_s=bolt.shim)
    shear = s.step("V_b", "sqrt(R_r**2 + A_r**2)" if along else "R_r", u.FORCE, "Bolt shear")
    pull = s.step("T_b", "1.5 * R_r * e_s / g", u.FORCE, "Bolt tension, with prying", PRYING)
    if bolt.shim:
        label = "The same, with bending across the shim"
        pull = s.step("T_e", "T_b + 3 * π * V_b * t_s / (4 * d_b)", u.FORCE, label, ELASTIC)
    edge = shelf.legs.vertical - shelf.legs.gage
    ply = bolts.Ply("shelf angle", shelf.shape.t, tensile_strength(shelf.Fy), edge)
    bolts.check(s, "Shelf angle bolt", bolt, shear, [ply], T=pull)
    s.assume("Shims are solid, and reach from above the bolt down to the heel.")
    s.not_checked("The part that the shelf angle is bolted to, at its hole; any concrete anchor.")
