"""Where a kicker meets the floor: its embed, and the slab that it lifts."""

from math import inf

import numpy as np

from .... import units as u
from ....basis import ELASTIC, STATICS
from ....calculators.masonry.assembly import Assembly
from ....calculators.masonry.braces import KICKER_TOP
from ....calculators.masonry.frame import on_brace_support, solve
from ....calculators.masonry.hanger_strength import combine
from ....calculators.panels.bowing import MODULUS, RUPTURE
from ....codes.aci318 import slabs
from ....codes.aci318.anchors import StudGroup, check_studs
from ....codes.aci318.materials import Concrete
from ....loading import BACKUP, CLADDING, FRAME, QUAKES, SUPERIMPOSED, Combinations
from ....sheet import Over, Sheet
from ...handover import Path
from ...model.masonry import Hangers, KickerEmbed
from ..edge import is_lightweight
from .kicker_beam import check_kicker_beam

_RIB_PITCH = 12.0
_CRACKED = 0.25  # of the gross inertia, as ACI 318 takes a flat slab
_CREEP = 2.0


def check_kicker_top(
    s: Sheet, path: Path, assembly: Assembly, hangers: Hangers, loads: np.ndarray
) -> np.ndarray:
    """`loads` is as `frame.solve` takes it. Returns how far the kicker's top rises, by case."""
    level, frame = path.bay.level, assembly.frame()
    embed, beam = hangers.kicker_embed, hangers.kicker_beam
    slab, inboard = level.slab_thickness > level.deck_height, frame.run - frame.offset
    lift = -on_brace_support(frame, solve(frame, False, loads))[0]
    if not slab and (beam or hangers.kicker_top_by_others):
        embed = None
    if not (embed or beam):
        if hangers.kicker_top_by_others:
            s.not_checked(KICKER_TOP)
            s.assume("What others design at the kickers' tops does not deflect.")
        else:
            s.incomplete(
                "Nothing is described at the kickers' tops. Give an embed in the slab or a beam, "
                "or state that they are by others."
            )
        return 0 * lift
    s = s.scope("Top of the kicker", "attachment")
    lands = 0 < inboard < level.back_span
    if embed:
        fix = "An embed needs a slab. Steepen the kicker, or take it to a beam."
        lands = s.require("Kicker embed: lies in the slab's back span", slab and lands, fix)
    else:
        s.require("Kicker beam: lies in the back span", lands, "Steepen the kicker.")
    if not lands:
        return 0 * lift
    s.given("a_k", inboard, u.LENGTH, "Kicker's top, from the spandrel")
    s.let(u.LENGTH, L_back=level.back_span, s_t=assembly.tributary)
    if embed is None:
        assert beam
        return lift * check_kicker_beam(s, path, assembly, beam, loads)
    concrete = embed.concrete(is_lightweight(level))
    _studs(s.scope(), path, assembly, embed, concrete, loads)
    strip = slabs.Strip(
        concrete, level.slab_thickness, level.deck_height, embed.deck_direction, embed.bar,
        embed.bar_spacing, rib_fraction=min(embed.rib_width / _RIB_PITCH, 0.5),
    )  # fmt: skip
    _slab(s, path, assembly, strip, loads)
    s.assume("The kicker's gusset lies along the embed's studs, so its plate does not bend.")
    s.not_checked("The floor under its own load, with the kickers' pull added.")
    return _slab_rise(s, path, strip, embed.concrete_density, lift)


def _slab_rise(
    s: Sheet, path: Path, strip: slabs.Strip, density: float, lift: np.ndarray
) -> np.ndarray:
    """A simple span of the slab's mean thickness. Creep comes after the joint is sealed."""
    loading, concrete = path.loading, strip.concrete
    s.let(u.LENGTH, t_m=strip.mean_thickness)
    s.let(u.CONCRETE_STRESS, f_c_prime=concrete.fc)
    s.let(u.DENSITY, w_c=min(density, 115 * u.PCF) if concrete.λ < 1 else density)
    s.let(u.NUMBER, λ=concrete.λ)
    s.let(u.FORCE, R_s=float(abs(loading.service.factors @ lift).max()))
    s.step("E_c", "33 * (w_c / pcf)**1.5 * sqrt(f_c_prime / psi) * psi", u.STRESS,
           "Modulus of concrete", MODULUS)  # fmt: skip
    cracked = s.step(
        "r_cr", "6 * R_s * a_k * (1 - a_k / L_back) / (s_t * t_m**2 * 7.5 * λ * sqrt(f_c_prime / psi) * psi)",
        u.NUMBER, "Stress from a kicker in service, over the modulus of rupture", RUPTURE,
    )  # fmt: skip
    share = f"{_CRACKED} * " if cracked > 1 else ""
    s.step("I_s", f"{share}s_t * t_m**3 / 12", u.INERTIA, "Inertia of the slab at one kicker")
    rise = lift * s.step("c_k", "a_k**2 * (L_back - a_k)**2 / (3 * E_c * I_s * L_back)",
                         u.FLEXIBILITY, "Rise of the slab under a unit lift", ELASTIC)  # fmt: skip
    s.assume("Creep adds twice the slab's rise under the wall's weight, once the joint is sealed.")
    wall = rise[loading.index[CLADDING]] + rise[loading.index[BACKUP]]
    return rise + loading.vector({SUPERIMPOSED: _CREEP * wall})


def _on_floor(
    assembly: Assembly, combinations: Combinations, loads: np.ndarray
) -> tuple[Over, np.ndarray, np.ndarray]:
    """Down and outward."""
    forces = combine(assembly, combinations, loads, np.zeros(loads.shape[1]))
    return forces.over, *on_brace_support(assembly.frame(), forces.response)


def _studs(
    s: Sheet, path: Path, assembly: Assembly, embed: KickerEmbed, concrete: Concrete,
    loads: np.ndarray,
) -> None:  # fmt: skip
    """The rib's sides are taken as free edges, over the studs' whole length."""
    loading, level = path.loading, path.bay.level
    factors = path.wall.factors(s, loading, "concrete anchorage")
    over, down, out = _on_floor(assembly, Combinations(loading.concrete.names, factors), loads)
    side = embed.rib_width / 2
    row = (embed.count - 1) * embed.spacing
    along_rib = embed.deck_direction == "perpendicular"
    group = StudGroup(
        concrete, embed.diameter, embed.embedment, side, side, depth=level.slab_thickness,
        per_row=embed.count, spacing=embed.spacing,
        neighbour=inf if along_rib else max(assembly.tributary - row, 1e-3),
    )  # fmt: skip
    quakes = [loading.index[case] for case in QUAKES if case in loading.index]
    shaken = np.resize(factors[:, quakes].any(axis=1), len(down))
    shear, along = (0.0, abs(out)) if along_rib else (out, 0.0)
    seismic = shaken if path.bay.site.category >= "C" else None
    check_studs(s, group, over, down, shear, along, seismic, "Kicker embed")


def _slab(s: Sheet, path: Path, assembly: Assembly, strip: slabs.Strip, loads: np.ndarray) -> None:
    """A simple span, with only its own weight to hold it down."""
    loading, level = path.loading, path.bay.level
    over, down, _ = _on_floor(assembly, loading.concrete, loads)
    slabs.check_bar_layout(s, strip, "Slab over the kickers")
    if not strip.fits:
        return
    weight = np.resize(loading.concrete.factors[:, loading.index[FRAME]] * level.dead, len(down))
    s.given("q_u", weight, u.PRESSURE, "Weight of the slab")
    s.given("R_u", -down, u.FORCE, "Lift from a kicker", ELASTIC)
    s.step("b_k", "min(2 * a_k * (1 - a_k / L_back), s_t)", u.LENGTH, "Width of slab that takes it")
    s.step("M_u", "max(R_u / (b_k * L_back) - q_u / 2, 0) * a_k * (L_back - a_k)", u.STRIP_MOMENT,
           "Hogging moment at the kicker", STATICS)  # fmt: skip
    flexure = slabs.flexural_strength(s, strip)
    s.let(u.STRIP_MOMENT, φM_n=flexure.moment)
    s.let(u.LINE_LOAD, φV_c=slabs.shear_strength(s, strip))
    s.check("Slab over the kickers: flexure", "M_u", "φM_n", u.STRIP_MOMENT, slabs.BLOCK, over=over,
            fix="Use more top bars, or take the kickers to a beam.")  # fmt: skip
    s.check("Slab over the kickers: shear", "abs(R_u) * max(a_k, L_back - a_k) / (b_k * L_back)",
            "φV_c", u.LINE_LOAD, slabs.SHEAR, over=over,
            fix="Use a thicker slab, or take the kickers to a beam.")  # fmt: skip
    slabs.check_ductility(s, flexure, "Slab over the kickers")
