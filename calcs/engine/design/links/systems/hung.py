"""Panels on two bearings: their reactions in each load case."""

from typing import NamedTuple

from .... import units as u
from ....basis import STATICS
from ....calculators.panels import statics
from ....calculators.panels.statics import Effect, Effects
from ....loading import CLADDING, PRESSURE, QUAKE_ALONG, QUAKE_IN, QUAKE_OUT, SUCTION
from ....sheet import Sheet
from ...handover import Path
from ...model.systems import Panels
from .common import check_centroid
from .layout import Layout, Piece, lay_out
from .panel_drawings import elevation


class Hung(NamedTuple):
    layout: Layout
    effects: list[Effects]  # for each of the layout's pieces
    on_connections: list[Effects]  # the same, but with a parapet's own wind and earthquake
    area: float


def resolve(s: Sheet, path: Path, system: Panels) -> Hung:
    wall, layout = path.wall, lay_out(path, system)
    check_centroid(s, path, system.clearance)
    area = layout.length * wall.wind_height / (2 * system.connections_per_row)
    suction, pressure = wall.wind(s, area)
    ratio = wall.seismic(s)
    s.figure(lambda: elevation(layout))
    s.let(u.PRESSURE, p_c=wall.cladding, p_out=suction, p_in=pressure)
    s.let(u.NUMBER, C_p=ratio)
    s.let(u.LENGTH, l_eos=path.slab_edge, e_f=wall.cladding_offset)
    s.given("y_b", layout.bearing[0], u.LENGTH, "Bearings, out from the web")
    s.step("e", "l_eos + e_f - y_b", u.LENGTH, "Weight, out from the bearings", STATICS)
    if system.layout == "storey":
        s.assume("Panel joints lie midway between a level's bearings and its tie-backs.")
        s.assume("The next level has the same panels and the same detail.")
    else:
        s.assume("The façade's weight is the average of panel and windows, over a whole storey.")
        bay = path.bay
        if (
            bay.facade.carried == "above"
            and not bay.storey_above
            and bay.beam.cladding_height is None
        ):
            s.incomplete(
                "The top spandrel panel has no storey above to give its weight. Enter the height "
                "of wall that it stands for, or let each level carry the storey below."
            )
    effects: list[Effects] = []
    first = layout.pieces[0]
    statics.describe(s, first.panel)
    for piece in layout.pieces:
        if effects and _alike(first, piece):
            s.note(f"{piece.name}: the same. Its tie-backs land on this level.")
            effects.append(effects[0])
        else:
            effects.append(_effects(s.part(piece.name), _as_handed_over(path, piece)))
    severe = effects
    if wall.parapet and first.bears_here and first.ties_here:
        severe = [
            _as_parapet(s.part("Parapet, for its connections"), path, first, area, effects[0]),
            *effects[1:],
        ]
    elif wall.cantilever:
        s.not_checked("The parapet's framing, and its fixing at the base.")
    return Hung(layout, effects, severe, area)


def _as_handed_over(path: Path, piece: Piece) -> Piece:
    """The beam is given a cantilever parapet's overturning apart, so none is handed over here."""
    if not (path.wall.cantilever and piece.bears_here and piece.ties_here):
        return piece
    roof = path.bay.level.slab_thickness
    return piece._replace(
        wind_level=min(piece.wind_level, roof), mass_level=min(piece.mass_level, roof)
    )


def _as_parapet(s: Sheet, path: Path, piece: Piece, area: float, usual: Effects) -> Effects:
    """All of the panel takes the parapet's loads, which the wall's average understates."""
    wall = path.wall
    suction, pressure = wall.parapet_wind(s, area)
    s.let(u.PRESSURE, p_out=max(suction, s["p_out"]), p_in=max(pressure, s["p_in"]))
    if wall.shaking:
        s.let(u.NUMBER, C_p=max(wall.shaking.force(s, "cantilever parapet"), s["C_p"]))
    return _effects(s, piece, usual[CLADDING])


def _alike(one: Piece, other: Piece) -> bool:
    def sizes(piece: Piece) -> tuple[float, ...]:
        return piece.top - piece.bottom, piece.weight_height, piece.wind_height

    same = all(abs(a - b) < 1e-9 for a, b in zip(sizes(one), sizes(other), strict=True))
    return same and not one.ties_here


def _effects(s: Sheet, piece: Piece, weight: Effect | None = None) -> Effects:
    """`weight` is its effect, if that has been printed already."""
    s.let(u.LENGTH, z_b=piece.panel.bearing_height, z_t=piece.panel.tie_height)
    s.let(u.SPAN, h_c=piece.weight_height, h_w=piece.wind_height)
    s.let(u.LENGTH, z_W=piece.wind_level, z_E=piece.mass_level)
    if weight is None:
        s.step("W", "p_c * h_c * L_p", u.FORCE, "Weight of a panel", STATICS)
        weight = statics.weight(s)
    s.let(u.FORCE, W=2 * weight.down)
    effects = {CLADDING: weight}
    governing = max(s["p_out"], s["p_in"])
    if governing:
        s.step("F_W", "max(p_out, p_in) * h_w * L_p", u.FORCE, "Wind on a panel", STATICS)
        wind = statics.across(s, "F_W", "z_W", "Wind")
        effects[SUCTION] = wind.times(s["p_out"] / governing)
        effects[PRESSURE] = wind.times(-s["p_in"] / governing)
    if s["C_p"]:
        mass = "max(h_c, h_w)" if piece.bears_here and piece.ties_here else "h_w"
        s.step("F_E", f"C_p * p_c * {mass} * L_p", u.FORCE, "Earthquake across a panel", STATICS)
        effects[QUAKE_OUT] = statics.across(s, "F_E", "z_E", "Earthquake")
        effects[QUAKE_IN] = effects[QUAKE_OUT].times(-1)
        s.step("F_a", "C_p * W", u.FORCE, "Earthquake along a panel", STATICS)
        effects[QUAKE_ALONG] = statics.in_plane(s, "F_a", "e", "z_E")
    return effects
