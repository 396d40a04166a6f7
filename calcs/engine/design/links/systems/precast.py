"""Precast concrete panels (DG22 chapter 8)."""

from .... import units as u
from ....basis import guide
from ....calculators.panels import bowing
from ....calculators.panels.bracket import check_cast_in
from ....calculators.panels.practice import checklist
from ....codes.aci318.anchors import StudGroup, check_stud_tension
from ....codes.aci318.materials import Concrete
from ....figures import Drawing
from ....loading import QUAKES
from ....sheet import Over, Sheet
from ...handover import Path, Supported
from ...model.systems import Precast
from . import connections, hung, panel_drawings
from .landing import hand_over
from .layout import Layout

_LIGHTEST = 110 * u.PCF
_COVER = 1.0  # beyond the end of a cast-in bracket


def support(s: Sheet, path: Path, system: Precast) -> Supported:
    s = s.part("Precast panels", "facade")
    s.not_checked("The panel and its reinforcement, in service, in handling and in erection.")
    panels = hung.resolve(s, path, system)
    if path.wall.cladding_offset < system.clearance + system.thickness / 2 - 0.5:
        s.warn("The façade's centroid is inboard of the panel's middle. Check it against the gap.")
    if system.layout == "storey" and path.wall.cladding < _LIGHTEST * system.thickness:
        s.warn("The façade weighs less than solid panels of this thickness. Check its weight.")
    held = _bowing(s.part("Thermal bowing"), system, panels.layout)
    cast_in = system.bearing_on != "columns"
    flexibility = connections.check(s, path, system, panels, held, welded=not cast_in)
    _embeds(s.part("Embeds in the panel", "attachment"), path, system, panels, held)
    checklist(s, system.kind)
    return hand_over(s, path, system, panels, flexibility, held)


def _bowing(s: Sheet, system: Precast, layout: Layout) -> float:
    """Returns the force on a tie-back between the ends. The two rows share the restraint."""
    height = max(piece.top - piece.bottom for piece in layout.pieces)
    length, spans = layout.length - 2 * system.inset, system.connections_per_row - 1
    held = 0.0
    if spans > 1:
        bowing.free_bow(s, system, length)
        held = bowing.restraint(s, height, spans) / 2
    bowing.free_bow(s, system, height if spans > 1 else max(length, height))
    s.let(u.LENGTH, g=system.clearance)
    s.check("Thermal bow within the gap", "Δ_T", "g", u.LENGTH, guide("§8.3.2"), group="movement",
            fix="Widen the gap, or use a thicker or shorter panel.")  # fmt: skip
    return held


def _embeds(s: Sheet, path: Path, system: Precast, panels: hung.Hung, held: float) -> None:
    loading, layout, embed = path.loading, panels.layout, system.embed
    over, factors = (
        Over(loading.concrete.names),
        path.wall.factors(s, loading, "concrete anchorage"),
    )
    found = connections.worst(panels, loading.cases, factors, held)
    if system.bearing_on == "columns":
        s.not_checked("The panel's seat on each bracket, and its anchorage there.")
    elif layout.pieces[0].bears_here:
        depth = system.thickness - _COVER
        check_cast_in(s, system.bracket.shape, layout.arm, depth, system.fc, found.bearing, over)
    edge = min(
        min(piece.top - piece.panel.tie_height, piece.panel.tie_height - piece.bottom)
        for piece in layout.pieces
    )
    # Where a row lies at or past the panel's edge, the embed is as near to it as cover allows.
    front, side = (max(reach - embed.spacing / 2, 1.5) for reach in (edge, system.inset))
    studs = StudGroup(
        Concrete(system.fc, 0.75 if system.lightweight else 1.0), embed.diameter, embed.embedment,
        front, side=side, depth=system.thickness,
        per_row=2, spacing=embed.spacing, rows=2, row_spacing=embed.spacing,
    )  # fmt: skip
    quakes = [loading.index[case] for case in QUAKES if case in loading.index]
    severe = abs(factors[:, quakes]).sum(axis=1) > 0 if path.bay.site.category >= "C" else None
    check_stud_tension(s, studs, over, found.tie_back, severe, "Tie-back embed")


def draw(drawing: Drawing, path: Path, system: Precast) -> None:
    panel_drawings.draw(drawing, path, system, system.thickness)
