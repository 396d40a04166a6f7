"""J3: bolts. Strengths are for one bolt, and forces may be arrays over combinations."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ... import units as u
from ...basis import Clause, Source
from ...errors import InputError
from ...sheet import Over, Sheet
from ...sheet.formulas import acts
from ...sheet.memory import remembered
from . import holes
from .factors import available
from .fasteners import Bolt

STRENGTH = Clause("AISC 360", {"05": "J3.6", "16": "J3.6", "22": "J3.7"}, "16 22")
COMBINED = Clause("AISC 360", {"05": "J3.7", "16": "J3.7", "22": "J3.8"}, "22")
SLIP = Clause("AISC 360", {"05": "J3.8", "16": "J3.8", "22": "J3.9"}, "22")
SLIP_TENSION = Clause("AISC 360", {"05": "J3.9", "16": "J3.9", "22": "J3.10"}, "22")
BEARING = Clause("AISC 360", {"05": "J3.10", "16": "J3.10", "22": "J3.11"}, "16 22")
PRYING = Source("AISC Manual Part 9", "unconfirmed")

# Table J3.2: tension, then shear with threads included and excluded.
_STRESSES = {"A307": (45, 27, 27), "A325": (90, 54, 68), "A490": (113, 68, 84)}
_STRESSES_05 = {"A307": (45, 24, 24), "A325": (90, 48, 60), "A490": (113, 60, 75)}
# Table J3.1, from 1/2 in by eighths.
_PRETENSION = {"A325": (12, 19, 28, 39, 51, 64, 81), "A490": (15, 24, 35, 49, 64, 80, 102)}
_PRETENSION_05 = {**_PRETENSION, "A325": (12, 19, 28, 39, 51, 56, 71)}
_MORE = "Use more or larger bolts."


class Ply(NamedTuple):
    """A part that the bolt bears on. `edge` is from the centre of the hole, toward the load."""

    name: str
    thickness: float
    Fu: float
    edge: float | None = None


@remembered
def shear(s: Sheet, bolt: Bolt, planes: int = 1) -> float:
    s = _scope(s, bolt)
    s.let(u.NUMBER, n_s=planes)
    nominal = "n_s * F_nv * π * d**2 / 4" if planes > 1 else "F_nv * π * d**2 / 4"
    return available(s, "r_v", nominal, u.FORCE, "Shear strength of a bolt", STRENGTH, 0.75, 2.0)


def tension(s: Sheet, bolt: Bolt, shear_per_plane: Any = 0.0) -> Any:
    """Reduced for the shear that acts with it."""
    s = _scope(s, bolt)
    label = "Tensile strength of a bolt"
    if not acts(shear_per_plane):
        return available(s, "r_t", "F_nt * π * d**2 / 4", u.FORCE, label, STRENGTH, 0.75, 2.0)
    s.let(u.FORCE, V=abs(shear_per_plane))
    s.step("f_rv", "V / (π * d**2 / 4)", u.STRESS, "Shear stress in a bolt", COMBINED)
    used = "f_rv / (0.75 * F_nv)" if s.method == "LRFD" else "2 * f_rv / F_nv"
    reduced = f"F_nt * max(min(1.3 - {used}, 1), 0)"
    s.step("F_nt_prime", reduced, u.STRESS, "Tensile stress left by the shear", COMBINED)
    return available(s, "r_t", "F_nt_prime * π * d**2 / 4", u.FORCE, label, COMBINED, 0.75, 2.0)


@remembered
def bearing(s: Sheet, bolt: Bolt, ply: Ply, spacing: float | None = None) -> float:
    """Bearing and tearout of the worst hole, where deformation at service load matters."""
    s = s.scope()
    hole = holes.along_load(bolt, s.edition("AISC 360"))
    s.let(u.LENGTH, d=bolt.diameter, d_h=hole, t=ply.thickness)
    s.let(u.STRESS, F_u=ply.Fu)
    across = bolt.hole == "long slot" and not bolt.slot_along_load
    crushing, tearing = (2.0, 1.0) if across else (2.4, 1.2)
    nominal = f"{crushing} * d * t * F_u"
    clear = [(ply.edge - hole / 2, "l_e - d_h / 2")] if ply.edge is not None else []
    clear += [(spacing - hole, "s - d_h")] if spacing is not None else []
    if clear:
        s.let(u.LENGTH, l_e=ply.edge or 0.0, s=spacing or 0.0)
        distance, formula = min(clear)
        s.step("l_c", formula if distance > 0 else "0", u.LENGTH, "Clear distance", BEARING)
        nominal = f"min({crushing} * d, {tearing} * l_c) * t * F_u"
    label = f"Bearing and tearout of the {ply.name}"
    return available(s, "r_b", nominal, u.FORCE, label, BEARING, 0.75, 2.0)


def slip(s: Sheet, bolt: Bolt, planes: int = 1, applied_tension: Any = 0.0) -> Any:
    """Slip resistance with no more than one filler, against the strength combinations."""
    s = s.scope()
    older = s.edition("AISC 360") == "05"
    table = _PRETENSION_05 if older else _PRETENSION
    s.let(u.FORCE, T_b=table[bolt.grade][bolt.eighths - 4])
    s.let(u.NUMBER, μ=0.5 if bolt.surface == "B" else 0.35 if older else 0.3, D_u=1.13, n_s=planes)
    nominal = "μ * D_u * T_b * n_s"
    φ, Ω = (0.85, 1.76) if bolt.loose else (1.0, 1.5)
    if older:
        s.let(u.NUMBER, h_sc={"standard": 1.0, "long slot": 0.7}.get(bolt.hole, 0.85))
        nominal += " * h_sc"
    elif bolt.hole == "long slot":
        φ, Ω = 0.70, 2.14
    if acts(applied_tension):
        s.let(u.FORCE, T=applied_tension)
        lost = "T" if s.method == "LRFD" else "1.5 * T"
        formula = f"max(1 - {lost} / (D_u * T_b), 0)"
        s.step("k_sc", formula, u.NUMBER, "Clamping left by the tension", SLIP_TENSION)
        nominal += " * k_sc"
    return available(s, "r_s", nominal, u.FORCE, "Slip resistance of a bolt", SLIP, φ, Ω)


def prying(
    s: Sheet, bolt: Bolt, strength: Any, t: float, Fu: float, b: float, a: float, p: float
) -> Any:
    """Available tension per bolt through a flange or leg of thickness t.

    `strength` is from `tension`. b runs from the bolt to the face of a tee's stem, or to the
    middle of an angle's other leg; a to the free edge; p is the length of flange for each bolt.
    """
    s = s.scope()
    hole = holes.size(bolt, s.edition("AISC 360"))[1]
    s.let(u.LENGTH, d=bolt.diameter, d_h=hole, t=t, b=b, a=a)
    s.let(u.STRESS, F_u=Fu)
    s.let(u.FORCE, B=strength)
    s.given("p", min(p, (2.0 if s.edition("AISC 360") == "05" else 3.5) * b), u.LENGTH,
            "Length of flange that works with a bolt", PRYING)  # fmt: skip
    if s.step("b_prime", "b - d / 2", u.LENGTH, "Lever arm", PRYING) <= 0:
        raise InputError(None, "a bolt in tension lies within the stem or leg that loads it")
    s.step("ρ", "b_prime / (min(a, 1.25 * b) + d / 2)", u.NUMBER, "Ratio of lever arms", PRYING)
    s.step("δ", "max(1 - d_h / p, 0)", u.NUMBER, "Net share of the flange at the bolt", PRYING)
    available(s, "T_1", "F_u * p * t**2 / (4 * b_prime)", u.FORCE, "With one hinge", PRYING)
    # The Manual's B Q, written as its three modes: bolt, bolt and flange, flange.
    formula = "min(B, (B + ρ * T_1) / (1 + ρ), (1 + δ) * T_1)"
    return s.step("T_c", formula, u.FORCE, "Tensile strength with prying", PRYING)


def check(
    s: Sheet,
    name: str,
    bolt: Bolt,
    V: Any,
    plies: Sequence[Ply],
    *,
    T: Any = 0.0,
    spacing: float | None = None,
    planes: int = 1,
    over: Over | None = None,
) -> None:
    """Every check of the worst bolt, but for prying. V and T are its shear and tension; a
    negative T is compression. In double shear, give the two outer plies as one."""
    s = s.scope()
    V, T = abs(V), np.maximum(T, 0.0)
    s.let(u.FORCE, V_r=V, T_r=T, r_v=shear(s, bolt, planes))
    s.check(f"{name}: shear", "V_r", "r_v", u.FORCE, STRENGTH, over=over, fix=_MORE)
    if plies:
        shown = plies
        if s.recording:
            trial = s.scratch()
            shown = [min(plies, key=lambda ply: bearing(trial, bolt, ply, spacing))]
        s.let(u.FORCE, r_b=min(bearing(s, bolt, ply, spacing) for ply in shown))
        s.check(f"{name}: bearing and tearout", "V_r", "r_b", u.FORCE, BEARING, over=over,
                fix="Use more bolts, a thicker part or a greater edge distance.")  # fmt: skip
    if acts(T):
        s.let(u.FORCE, r_t=tension(s, bolt, V / planes))
        s.check(f"{name}: tension", "T_r", "r_t", u.FORCE, COMBINED, over=over, fix=_MORE)
    if bolt.joint == "slip-critical":
        s.let(u.FORCE, r_s=slip(s, bolt, planes, T))
        s.check(f"{name}: slip", "V_r", "r_s", u.FORCE, SLIP, over=over,
                fix="Use more or larger bolts, or a Class B surface.")  # fmt: skip
    elif bolt.loose and acts(V):
        fix = "Make the joint slip-critical, or use standard holes or slots across the load."
        s.require(f"{name}: hole type", False, fix, holes.HOLE_USE)
    if bolt.grade == "A307" and sum(ply.thickness for ply in plies) > 5 * bolt.diameter:
        s.incomplete(f"{name}: A307 bolts lose strength in a grip of more than five diameters.")
    edges = [ply.edge for ply in plies if ply.edge is not None]
    holes.check_layout(s, bolt, name, min(edges, default=None), spacing)


def _scope(s: Sheet, bolt: Bolt) -> Sheet:
    s = s.scope()
    stresses = (_STRESSES_05 if s.edition("AISC 360") == "05" else _STRESSES)[bolt.grade]
    s.let(u.STRESS, F_nt=stresses[0], F_nv=stresses[1 + bolt.threads_excluded])
    s.let(u.LENGTH, d=bolt.diameter)
    return s
