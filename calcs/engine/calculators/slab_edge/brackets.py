"""Steel that projects from a web stiffener: brackets for the façade, outriggers for a form."""

from typing import Any

import numpy as np

from ... import units as u
from ...basis import ELASTIC, STATICS, Clause, guide
from ...codes.aisc360 import angles, elements, flexure, shear, welds
from ...codes.aisc360.factors import available
from ...codes.aisc360.materials import A36, I_SHAPES, tensile_strength
from ...loading import Combinations
from ...sections import STEEL_DENSITY, E
from ...sheet import Over, Sheet
from ...sheet.memory import remembered
from .demand import Demand, furthest, resultants
from .forms import CONSTRUCTION_LIVE, LONGEST_GAGE, WORKER
from .geometry import Built, Geometry
from .parts import Bracket, Outrigger
from .plate_welds import PAPER, fillet
from .selection import first_passing

METHOD = guide("Fig. 5-14")
COMBINED = Clause("AISC 360", "H2")
# Thickness and depth, lightest first.
BRACKETS = ((0.375, 4.0), (0.375, 6.0), (0.5, 6.0), (0.5, 8.0), (0.625, 10.0), (0.75, 12.0))
FORMS = (0.1046, 0.1345, 3 / 16, 1 / 4, 5 / 16, 3 / 8)


def _check_lap(
    s: Sheet, name: str, part: welds.Part, depth: float, at: Geometry, forces: tuple[Any, ...],
    over: Over | None = None,
) -> None:  # fmt: skip
    """Two fillets, along the top and bottom of the lap. `forces` are the moment and shear at the
    flange tip, the axial force, and the moment in plan."""
    s, lap = s.scope(), max(at.flange_width / 2 - 0.5, 1.5)
    s.let(u.LENGTH, l_w=lap, d=depth)
    s.let(u.MOMENT_IN, M=forces[0], M_y=forces[3])
    s.let(u.FORCE, V=forces[1], H=forces[2])
    formula = (
        "sqrt((abs(M + V * l_w / 2) / d + abs(H) / 2)**2 + (V / 2)**2 + (3 * M_y / l_w)**2) / l_w"
    )
    flow = s.step("f_r", formula, welds.FLOW, "Force on the welds to the stiffener", STATICS)
    if over:
        s.worst("f_r", over)
    size = min(welds.greatest_size(part.thickness), max(5 / 16, part.thickness / 2), lap / 4)
    s.given("w", size, u.LENGTH, "Size of those fillets", out="support_weld")
    welds.check(s, f"{name} weld", fillet(size, 70.0), flow, [part], length=lap, over=over)
    s.assume(f"Each {name.lower()} laps a full-depth stiffener as thick, with the same welds.")
    if at.beam and at.beam.family not in I_SHAPES:
        s.incomplete(f"{name}s are covered only on I-shaped spandrels.")
    if depth > at.web_depth:
        s.require(f"{name}: fits between the flanges", False, "Use a shallower one.", METHOD)


def check_brackets(s: Sheet, bracket: Bracket, at: Geometry, demand: Demand) -> Built:
    sizes = dict.fromkeys((bracket.thickness or t, bracket.depth or d) for t, d in BRACKETS)
    fitting = [size for size in sizes if size[1] <= at.web_depth] or list(sizes)[:1]
    s = s.scope("Brackets")
    return first_passing(s, fitting, lambda s, size: _check_bracket(s, bracket, *size, at, demand))


def _bracket_loads(s: Sheet, demand: Demand, combinations: Combinations) -> None:
    resultants(s, demand.actions, combinations)
    s.step("M_0", "M_e + M_z + H_u * z_b", u.MOMENT_IN, "Moment at the slab edge", STATICS)
    s.step("M_u", "V_u * l + M_0", u.MOMENT_IN, "Moment at the flange tip", STATICS)


def _check_bracket(
    s: Sheet, bracket: Bracket, t: float, d: float, at: Geometry, demand: Demand
) -> Built:
    s, actions, Fy = s.scope(), demand.actions, bracket.Fy
    length = max(at.slab_edge, actions.outermost) - at.flange_width / 2
    s.given("t", t, u.LENGTH, "Thickness of the bracket", out="bracket_thickness")
    s.given("d", d, u.LENGTH, "Depth of the bracket", out="bracket_depth")
    s.let(u.LENGTH, l=at.overhang, l_b=max(length, 0.0), e=at.reach, b_e=bracket.spacing)
    s.let(u.LENGTH, z_b=d / 2 + at.flange_thickness, e_v=actions.height)
    s.let(u.STRESS, E=E, F_y=Fy)
    # A cantilever that is free at its tip buckles over twice its length.
    s.let(u.MOMENT_IN, M_c=flexure.plate(s, d, t, Fy, 2 * s["l_b"]))
    s.let(u.FORCE, P_c=elements.compression(s, d, t, Fy, 2.1 * s["l_b"]))
    available(s, "V_c", "0.6 * F_y * d * t", u.FORCE, "Available shear", elements.J4_2, 1.0, 1.5)
    formula = "abs(M_u) / M_c + abs(H_u) / P_c + (V_u / V_c)**2"
    if actions.along:
        available(s, "M_cy", "F_y * d * t**2 / 4", u.MOMENT_IN, "Weak-axis strength", flexure.F11)
        available(s, "T_c", "0.6 * F_y * d * t**2 / 3", u.MOMENT_IN, "Torsional strength", COMBINED)
        formula += " + A_u * (l_b / M_cy + (e_v + z_b) / T_c)"
    _bracket_loads(s, demand, demand.steel)
    s.check("Bracket: combined strength", formula, "1", u.NUMBER, COMBINED,
            over=demand.over(demand.steel), fix="Use a deeper or thicker bracket.")  # fmt: skip
    _bracket_loads(s, demand, demand.fasteners)
    part = welds.Part("bracket", t, tensile_strength(Fy), along_edge=True)
    forces = s["M_u"], s["V_u"], s["H_u"], s["A_u"] * s["l_b"]
    _check_lap(s, "Bracket", part, d, at, forces, demand.over(demand.fasteners))
    cases = demand.by_case
    _bracket_loads(s, demand, cases)
    formula = "12 * (V_u * l**2 * (l / 3 + e / 2) + M_0 * (l + e)**2 / 2) / (E * t * d**3)"
    drop = s.step("Δ", formula, u.LENGTH, "Drop at the façade, unfactored", ELASTIC)
    s.worst("Δ", demand.over(cases))
    name = f"{u.fraction(t)} × {u.fraction(d)} in bracket"
    return Built(support=(name, d), drop={"Bracket": furthest(drop)})


@remembered
def check_outriggers(
    s: Sheet, outrigger: Outrigger, at: Geometry, density: float, floor: float = 0.0
) -> Built:
    """`floor` is the required pressure where no slab takes over from the form."""
    s = s.scope("Form on outriggers")
    s.assume("The form's flat leg spans from the flange to its upright leg, which spans the bay.")
    s.warn("Outriggers on the spandrel are costly: prefer an edge member on column cantilevers.")
    if outrigger.spacing > 60 + 1e-6:
        s.warn("Outriggers are usually no more than 60 in apart.")
    options = [outrigger.thickness] if outrigger.thickness else FORMS
    return first_passing(s, options, lambda s, t: _check_form(s, outrigger, t, at, density, floor))


def _check_form(
    s: Sheet, outrigger: Outrigger, t: float, at: Geometry, density: float, floor: float
) -> Built:
    s, angle, height = s.scope(), outrigger.shape, max(at.slab_thickness, at.deck_height, 1.5)
    s.given("t", t, u.LENGTH, "Thickness of the form", out="thickness")
    s.let(u.LENGTH, l=max(at.overhang, 1.0), a=outrigger.spacing, h=height, h_c=at.slab_thickness)
    s.let(u.DENSITY, w_c=density, w_s=STEEL_DENSITY)
    s.let(u.PRESSURE, q_L=CONSTRUCTION_LIVE, q_f=floor)
    s.let(u.FORCE, P_L=WORKER * (at.overhang > LONGEST_GAGE))
    s.let(u.NUMBER, γ=1.6 if s.method == "LRFD" else 1.0)
    s.step("q", "w_c * h_c + w_s * t", u.PRESSURE, "Concrete and form")
    s.step("M_H", "w_c * h_c**3 / 6", u.STRIP_MOMENT, "Moment of the fluid pressure", STATICS)
    s.step("q_u", "max(γ * (q + q_L), q_f)", u.PRESSURE, "Required pressure")
    s.step("p_u", "q_u * l / 2 + γ * M_H / l", u.LINE_LOAD, "Load on the upright leg", STATICS)
    fix = "Use a thicker form, or closer outriggers."
    s.let(u.STRIP_MOMENT, m_c=flexure.plate_strip(s, t, outrigger.Fy))
    s.check("Form: flat leg", "max(q_u * l**2 / 8, γ * M_H)", "m_c", u.STRIP_MOMENT, flexure.F11,
            fix=fix)  # fmt: skip
    s.let(u.MOMENT_IN, M_c=flexure.plate(s, height, t, outrigger.Fy, outrigger.spacing, 1.14))
    s.check("Form: upright leg", "p_u * a**2 / 8 + γ * P_L * a / 4", "M_c", u.MOMENT_IN,
            flexure.F11, fix=fix)  # fmt: skip
    s.step("V_o", "p_u * a + γ * P_L", u.FORCE, "Load on an outrigger's tip", STATICS)
    s.step("M_o", "V_o * l", u.MOMENT_IN, "Moment on an outrigger", STATICS, "outrigger_moment")
    fix = "Use a larger angle, or closer outriggers."
    s.let(u.MOMENT_IN, M_co=angles.geometric(s, angle, A36.Fy, 2 * s["l"]))
    s.check("Outrigger: flexure", "M_o", "M_co", u.MOMENT_IN, angles.F10, fix=fix)
    s.let(u.FORCE, V_co=shear.web_shear(s, angle, A36.Fy))
    s.check("Outrigger: shear", "V_o", "V_co", u.FORCE, shear.ANGLES, fix=fix)
    part = welds.Part("outrigger", angle.t, A36.Fu, along_edge=True)
    _check_lap(s, "Outrigger", part, angle.d, at, (s["M_o"], s["V_o"], 0.0, 0.0))
    _check_sag(s, angle.Ix)
    name = f"{u.fraction(t)} in form"
    return Built(name, t, 2.0, support=(f"{angle.name} outrigger", angle.d))


def _check_sag(s: Sheet, inertia: float) -> None:
    s.let(u.STRESS, E=E)
    s.let(u.INERTIA, I_o=inertia)
    s.step("p", "q * l / 2 + M_H / l", u.LINE_LOAD, "Concrete on the upright leg", STATICS)
    # An angle that is free to move sideways deflects about 1.6 times as much.
    formula = "1.6 * p * a * l**3 / (3 * E * I_o) + 5 * p * a**4 / (32 * E * t * h**3)"
    s.step("Δ_e", formula, u.LENGTH, "Drop of the edge between outriggers", ELASTIC)
    s.step("Δ_f", "5 * q * l**4 / (32 * E * t**3)", u.LENGTH, "Sag of the flat leg", ELASTIC)
    s.check("Form: deflection", "max(Δ_e, Δ_e / 2 + Δ_f)", "0.25 * inch", u.LENGTH, PAPER,
            group="movement", fix="Use a thicker form, or stiffer or closer outriggers.")  # fmt: skip


def floor_pressure(demand: Demand, own_weight: float) -> float:
    """The largest combined pressure on the overhang, for steel."""
    return float(np.abs(demand.steel.factors @ demand.pressure(own_weight)).max())
