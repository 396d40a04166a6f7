"""Where a kicker meets the floor: its embed, and the slab that it lifts."""

from math import inf

import numpy as np

from .... import units as u
from ....basis import ELASTIC, STATICS
from ....calculators.masonry.assembly import Assembly
from ....calculators.masonry.braces import KICKER_TOP
from ....calculators.masonry.frame import on_brace_support
from ....calculators.masonry.hanger_strength import combine
from ....codes.aci318 import slabs
from ....codes.aci318.anchors import StudGroup, check_studs
from ....codes.aci318.materials import Concrete
from ....loading import FRAME, QUAKES, Combinations
from ....sheet import Over, Sheet
from ...handover import Path
from ...model.masonry import KickerEmbed
from ..edge import is_lightweight

_RIB_PITCH = 12.0


def check_kicker_top(
    s: Sheet, path: Path, assembly: Assembly, embed: KickerEmbed | None, loads: np.ndarray
) -> None:
    """`loads` is as `frame.solve` takes it."""
    level, frame = path.bay.level, assembly.frame()
    inboard = frame.run - frame.offset
    if embed is None:
        s.not_checked(KICKER_TOP)
        if level.slab_thickness:
            s.warn("Kickers lift the slab, which may need top bars. Enter their embed to check it.")
        else:
            s.warn("Bare deck cannot take a kicker: give each one a beam to bear on.")
        return
    s = s.scope("Top of the kicker", "attachment")
    fix = "An embed needs a slab. Steepen the kicker, or take it to a beam."
    lands = level.slab_thickness > level.deck_height and inboard < level.back_span
    if not s.require("Kicker embed: lies in the slab's back span", lands, fix):
        return
    concrete = embed.concrete(is_lightweight(level))
    _studs(s.scope(), path, assembly, embed, concrete, loads)
    s.given("a_k", inboard, u.LENGTH, "Kicker's top, from the spandrel")
    _slab(s, path, assembly, embed, concrete, loads)
    s.not_checked("The embed's plate, and the floor in sagging where a kicker pulls on it.")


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


def _slab(
    s: Sheet, path: Path, assembly: Assembly, embed: KickerEmbed, concrete: Concrete,
    loads: np.ndarray,
) -> None:  # fmt: skip
    """A simple span, with only its own weight to hold it down."""
    loading, level = path.loading, path.bay.level
    over, down, _ = _on_floor(assembly, loading.concrete, loads)
    strip = slabs.Strip(
        concrete, level.slab_thickness, level.deck_height, embed.deck_direction, embed.bar,
        embed.bar_spacing, rib_fraction=min(embed.rib_width / _RIB_PITCH, 0.5),
    )  # fmt: skip
    slabs.check_bar_layout(s, strip, "Slab over the kickers")
    if not strip.fits:
        return
    s.let(u.LENGTH, L_back=level.back_span, s_t=assembly.tributary)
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
