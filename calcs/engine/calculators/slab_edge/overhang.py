"""The slab as a cantilever over the spandrel (DG22 §5.2.2)."""

from functools import lru_cache
from itertools import product
from math import inf
from typing import NamedTuple

import numpy as np

from ... import units as u
from ...basis import STATICS, Basis, Clause, guide
from ...codes.aci318 import development, slabs
from ...codes.aci318.materials import BARS, BarSize, Concrete
from ...codes.aci318.slabs import Flexure, Strip
from ...errors import InputError
from ...sheet import Over, Result, Sheet
from ...sheet.memory import remembered
from .back_span import back_span, slab_drop
from .demand import Demand, at_peak, concentrated, effective_width, resultants
from .geometry import Built, Geometry
from .parts import Slab
from .selection import first_passing, verdict

METHOD = guide("Ex. 5.4")
PLAIN = Clause("ACI 318", {"05": "22.5.3", "19": "14.5.2.1"})
SIZES: tuple[BarSize, ...] = ("#3", "#4", "#5", "#6")
SPACINGS = (18.0, 16.0, 12.0, 10.0, 8.0, 6.0, 4.0)
_BEAM_STUD = 0.75


class Candidate(NamedTuple):
    """A layout of bars, with its strengths under no axial force."""

    strip: Strip
    moment: float
    shear: float
    hook: float


class _Forces(NamedTuple):
    """Factored, per unit width."""

    over: Over
    shear: np.ndarray
    gravity: np.ndarray  # moment
    out: np.ndarray
    out_moment: np.ndarray  # about the top of the steel


@lru_cache(maxsize=256)
def bars_name(bar: BarSize, spacing: float) -> str:
    return f"{bar} at {u.fraction(spacing)} in"


def strip_of(slab: Slab, at: Geometry, bar: BarSize, spacing: float) -> Strip:
    return Strip(
        slab.concrete(at.lightweight), at.slab_thickness, at.deck_height, slab.deck_direction,
        bar, spacing, slab.top_cover, slab.fy, slab.rib_fraction,
    )  # fmt: skip


def check_overhang(
    s: Sheet,
    slab: Slab,
    at: Geometry,
    demand: Demand,
    width: float,
    *,
    bearing: bool = True,
    solid: bool = True,
    self_weight: bool = True,
) -> Built:
    """An attachment of this `width` either bears on the slab or is anchored in its edge. The
    overhang is `solid` unless the deck runs out under it."""
    s = s.scope("Slab overhang")
    own_weight = slab.concrete_density * at.slab_thickness * self_weight
    pressure = demand.pressure(own_weight)
    forces = _forces(s, slab, at, demand, pressure, width)
    if _needs_no_bars(slab, at, demand):
        return _check_plain(s, slab.concrete(at.lightweight), at, forces)
    options = _options(s, slab, at, forces)
    strip = first_passing(s, options, lambda s, strip: _check_strip(s, strip, slab, at, forces))
    if bearing and demand.actions.points:
        _check_punching(s, strip, demand, width, solid)
    s.assume("The top bars are hooked at the edge. The deck's own steel is ignored.")
    s.output("bars", bars_name(strip.bar, strip.spacing))
    length = back_span(s, strip, at, demand.dead, s["M_g"].max())
    drop = {}
    if demand.actions.outermost > -inf:
        drop = slab_drop(s, strip, at, demand, pressure)
    return Built(
        strip=strip, bar_length=length, slab_takes_moment=True, slab_takes_wind=True, drop=drop
    )


def _forces(
    s: Sheet, slab: Slab, at: Geometry, demand: Demand, pressure: np.ndarray, width: float
) -> _Forces:
    actions, combinations = demand.actions, demand.concrete
    arm = at.slab_edge if slab.moment_section == "centreline" else at.overhang
    s.let(u.LENGTH, l=arm, l_oh=at.overhang, b_a=width, e_in=actions.inset)
    spread = "b_a + 2 * max(l_oh - e_in, 0)" if actions.inset else "b_a + 2 * l_oh"
    if not width and at.overhang <= actions.inset:
        # A point load over the flange has no overhang to spread through, only the slab's depth.
        s.let(u.LENGTH, h=at.slab_thickness)
        spread = "h"
    effective_width(s, actions, spread)
    resultants(s, actions, combinations)
    s.given("q_u", demand.combined(combinations, pressure), u.PRESSURE, "Load on the floor")
    s.step("v_f", "V_u / b_e", u.LINE_LOAD, "Façade weight, spread", METHOD)
    shear = s.step("v_u", "v_f + q_u * l", u.LINE_LOAD, "Shear", STATICS)
    formula = "v_f * l + M_e / b_e + q_u * l**2 / 2"
    moment = s.step("M_g", formula, u.STRIP_MOMENT, "Moment from gravity", STATICS)
    s.step("n_u", "H_u / b_e", u.LINE_LOAD, "Outward force, spread", METHOD)
    s.step("m_z", "M_z / b_e", u.STRIP_MOMENT, "Its moment about the top of steel", STATICS)
    s.output("facade_load", at_peak(s["v_f"], moment), u.LINE_LOAD)
    s.worst("M_g", demand.over(combinations))
    return _Forces(demand.over(combinations), shear, moment, s["n_u"], s["m_z"])


def _hook_room(slab: Slab, at: Geometry, bar: BarSize) -> float:
    """With the edge at its shortest. No flute lies outboard of the beam's own studs."""
    centred = slab.moment_section == "centreline"
    section = -_BEAM_STUD / 2 if centred else at.flange_width / 2
    return at.shortest_edge - section - slab.end_cover - BARS[bar].diameter / 2


def _needs_no_bars(slab: Slab, at: Geometry, demand: Demand) -> bool:
    """A stub no longer than it is deep, with none of the façade's weight beyond the flange."""
    if slab.bar or slab.bar_spacing or at.overhang > at.slab_thickness:
        return False
    if not demand.actions.present:
        return True
    return demand.actions.outermost <= at.flange_width / 2 and _hook_room(slab, at, "#3") < 9


def _check_plain(s: Sheet, concrete: Concrete, at: Geometry, forces: _Forces) -> Built:
    s.let(u.CONCRETE_STRESS, f_c_prime=concrete.fc)
    s.let(u.NUMBER, λ=concrete.λ, φ=0.55 if s.edition("ACI 318") == "05" else 0.60)
    s.let(u.LENGTH, h=at.slab_thickness)
    formula = "6 * (q_u * l_oh**2 / 2 + abs(m_z - n_u * h / 2)) / h**2 + max(n_u, 0) / h"
    s.step("f_t", formula, u.CONCRETE_STRESS, "Tension at the flange tip", STATICS)
    s.check(
        "Slab: short overhang without bars", "f_t", "φ * 5 * λ * sqrt(f_c_prime / psi) * psi",
        u.CONCRETE_STRESS, PLAIN, over=forces.over, fix="Enter top bars.",
    )  # fmt: skip
    s.assume("The overhang is no longer than the slab is thick, and needs no added bars.")
    s.output("bars", "none")
    return Built()


@lru_cache(maxsize=512)
def candidates(basis: Basis, slab: Slab, at: Geometry) -> list[Candidate]:
    """The layouts that ACI 318 permits in this slab, lightest first."""
    s, found = Sheet(Result(basis=basis)), []
    sizes = (slab.bar,) if slab.bar else SIZES
    for bar, spacing in product(sizes, (slab.bar_spacing,) if slab.bar_spacing else SPACINGS):
        strip = strip_of(slab, at, bar, spacing)
        if not (strip.fits and strip.well_spaced and strip.has_minimum_steel):
            continue
        if (flexure := slabs.flexural_strength(s, strip)).permitted:
            hook = development.hook_length(s, strip.concrete, bar, strip.fy, spacing)
            found.append(Candidate(strip, flexure.moment, slabs.shear_strength(s, strip), hook))
    return sorted(found, key=lambda candidate: (candidate.strip.steel, -candidate.strip.spacing))


def _options(s: Sheet, slab: Slab, at: Geometry, forces: _Forces) -> list[Strip]:
    """The layouts worth a full check; or, if there is none, the one that comes nearest."""
    section = Geometry(0, 0, at.slab_thickness, at.deck_height, lightweight=at.lightweight)
    permitted = [] if slab.bar and slab.bar_spacing else candidates(s.basis, slab, section)
    if not permitted:
        return [strip_of(slab, at, slab.bar or "#3", slab.bar_spacing or 12.0)]
    moment, shear = forces.gravity.max(), forces.shear.max()
    prorated = s.edition("ACI 318") == "05"
    anchored = [
        c for c in permitted if _hook_room(slab, at, c.strip.bar) >= (6 if prorated else c.hook)
    ]
    # No layout with less steel than this can take the moment and the tension together.
    depth = max(c.strip.bar_level - c.strip.soffit for c in permitted)
    steel = (forces.gravity / depth + np.maximum(forces.out, 0)).max() / (0.9 * slab.fy)
    strong = [
        c.strip
        for c in anchored
        if c.moment >= moment and c.shear >= shear and c.strip.steel >= steel
    ]
    return strong or [max(anchored or permitted[:1], key=lambda c: c.moment).strip]


def section_strength(s: Sheet, strip: Strip) -> Flexure:
    flexure = slabs.flexural_strength(s, strip)
    if strip.ribbed and strip.deck_height < 2 and strip.rib_fraction >= 0.5:
        s.warn("The ribs of 1-1/2 in deck usually fill only 0.35 of the width: enter their share.")
    s.output("steel_area", strip.steel, u.STRIP_AREA)
    s.output("effective_depth", flexure.depth, u.LENGTH)
    s.output("stress_block", flexure.block, u.LENGTH)
    s.output("steel_strain", flexure.strain)
    if flexure.permitted:
        s.output("available_moment", flexure.moment, u.STRIP_MOMENT)
    return flexure


@remembered
def _detail(s: Sheet, strip: Strip) -> tuple[Flexure, float]:
    flexure = section_strength(s, strip)
    slabs.check_ductility(s, flexure)
    slabs.check_bar_layout(s, strip)
    return flexure, development.hook_length(s, strip.concrete, strip.bar, strip.fy, strip.spacing)


def _check_strip(s: Sheet, strip: Strip, slab: Slab, at: Geometry, forces: _Forces) -> Strip:
    s.note(f"Top bars: {bars_name(strip.bar, strip.spacing)}.")
    flexure, hook = _detail(s, strip)
    s = slabs.section(s, strip)
    _check_hook(s, slab, hook, _hook_room(slab, at, strip.bar), strip.bar)
    s.let(u.NUMBER, φ=flexure.φ)
    s.let(u.STRIP_MOMENT, M_g=forces.gravity, m_z=forces.out_moment)
    s.let(u.LINE_LOAD, n_u=forces.out, v_u=forces.shear)
    s.let(u.LENGTH, z_s=strip.bar_level, z_c=strip.soffit + flexure.block / 2)
    _check_flexure(s, forces.over)
    _check_reversal(s, forces.over)
    s.let(u.LINE_LOAD, φV_c=slabs.shear_strength(s, strip, np.maximum(forces.out, 0).max()))
    fix = "Use a thicker slab, more top steel, or wider or closer attachments."
    s.check("Slab: shear", "abs(v_u)", "φV_c", u.LINE_LOAD, slabs.SHEAR, over=forces.over, fix=fix)
    return strip


def _check_hook(s: Sheet, slab: Slab, calculated: float, room: float, bar: BarSize) -> None:
    """Defines k_d, the share of the bars' strength that their hooks develop."""
    needed = slab.hook_development or calculated
    if needed < calculated - 1e-6:
        s.incomplete("The hook's development length was entered shorter than ACI 318 gives.")
    s.let(u.LENGTH, l_dh=needed)
    s.given("l_h", room, u.LENGTH, "Length of hook beyond the section", METHOD, "hook_length")
    if s.edition("ACI 318") == "05":
        needed = max(6.0, 8 * BARS[bar].diameter)
        s.step("k_d", "min(max(l_h, 0) / l_dh, 1)", u.NUMBER, "Share developed", development.HOOK)
    else:
        s.let(u.NUMBER, k_d=1.0)
    fix = "Use smaller bars, move the slab edge out, or let steel carry the façade."
    s.require("Slab: hooks developed", room >= needed - 1e-6, fix, development.HOOK)


def _check_flexure(s: Sheet, over: Over) -> None:
    # An outward force above the bars adds to the moment, as does an inward one below the block.
    formula = "M_g + max(m_z - n_u * where(n_u > 0, z_s, z_c), 0)"
    moment = s.step("M_u", formula, u.STRIP_MOMENT, "Required moment", STATICS)
    # The Guide prorates the difference. But a short hook weakens the bars, not the force on them.
    formula = "k_d * A_s - max(n_u, 0) / (φ * f_y)"
    steel = s.step("A_se", formula, u.STRIP_AREA, "Steel left after direct tension", METHOD)
    block = s.step("a", "A_se * f_y / (0.85 * f_c_prime * k_b)", u.LENGTH, "Stress block")
    formula = "φ * A_se * f_y * (d - a / 2)"
    strength = s.step("φM_n", formula, u.STRIP_MOMENT, "Design flexural strength", slabs.BLOCK)
    fix = "Use more top steel, a thicker slab or a shorter overhang."
    name = "Slab: flexure with tension"
    check = s.check(name, "max(M_u, 0)", "φM_n", u.STRIP_MOMENT, slabs.BLOCK, over=over, fix=fix)
    s.output("flexure_check", verdict(check.status == "pass"))
    usage = moment / np.maximum(strength, 1e-9)
    s.output("slab_moment", at_peak(moment, usage), u.STRIP_MOMENT)
    s.output("effective_steel", at_peak(steel, usage), u.STRIP_AREA)
    s.output("effective_moment", at_peak(strength, usage), u.STRIP_MOMENT)
    if (depth := at_peak(block, usage)) > 0:
        s.output("effective_strain", 0.003 * (s["β_1"] * s["d"] / depth - 1))


def _check_reversal(s: Sheet, over: Over) -> None:
    """Uplift, or a horizontal force far from the bars, puts the soffit in tension."""
    formula = "n_u * z_s - m_z - M_g"
    if s.step("M_r", formula, u.STRIP_MOMENT, "Reversed moment, about the bars").max() <= 0:
        return
    s.step("d_r", "c_c + d_b / 2", u.LENGTH, "Depth of the bars from the top")
    formula = "min(A_se * f_y / (0.85 * f_c_prime), 0.35 * β_1 * d_r)"
    s.step("a_r", formula, u.LENGTH, "Stress block, kept tension-controlled", slabs.BLOCK)
    s.check(
        "Slab: reversed flexure", "max(M_r, 0)", "φ * 0.85 * f_c_prime * a_r * (d_r - a_r / 2)",
        u.STRIP_MOMENT, slabs.BLOCK, over=over,
        fix="Attach nearer the level of the bars, or take the horizontal force with a kicker.",
    )  # fmt: skip


def _check_punching(s: Sheet, strip: Strip, demand: Demand, width: float, solid: bool) -> None:
    depth = strip.bar_level - (0.0 if solid else strip.deck_height)
    if depth <= 0:
        raise InputError("top_cover", "leaves no concrete between the bars and the deck")
    s = s.scope()
    s.let(u.FORCE, φV_p=slabs.punching_strength(s, strip.concrete, depth, width))
    resultants(s, concentrated(demand.actions), demand.concrete)
    s.check(
        "Slab: punching", "abs(V_u)", "φV_p", u.FORCE, slabs.PUNCHING,
        over=demand.over(demand.concrete), fix="Use a wider bearing or a thicker slab.",
    )  # fmt: skip
