"""A wall that stands on the slab, and slips in a track under the beam above."""

from .... import units as u
from ....basis import STATICS
from ....errors import InputError
from ....figures import Drawing
from ....loading import CLADDING, PRESSURE, QUAKE_ALONG, QUAKE_IN, QUAKE_OUT, SUCTION
from ....sheet import Sheet
from ...handover import Path, Supported
from ...model.systems import Infill
from .common import backup_loads
from .spread import Action, along_span

_STUD_SPACING = 16.0


def support(s: Sheet, path: Path) -> Supported:
    bay, wall = path.bay, path.wall
    if bay.facade.carried == "below":
        raise InputError("facade.carried", "this wall stands on the slab, so choose “above”")
    s.not_checked("The wall's studs or block, its tracks and their fasteners.")
    s.assume("The head of the wall below slips, up and along, at the beam's bottom flange.")
    area = wall.wind_height * max(_STUD_SPACING, wall.wind_height / 3)
    suction, pressure = wall.wind(s, area)
    ratio, head = wall.seismic(s), min(bay.storey_below / 2, wall.wind_height)
    s.let(u.PRESSURE, p_c=wall.cladding, p_out=suction, p_in=pressure)
    s.let(u.SPAN, h_c=wall.height, h_head=head, h_foot=wall.wind_height - head)
    weight = s.step("w_c", "p_c * h_c", u.LINE_LOAD, "Weight on the slab", STATICS)
    s.step("w_foot", "max(p_out, p_in) * h_foot", u.LINE_LOAD, "Wind at the foot", STATICS)
    s.step("w_head", "max(p_out, p_in) * h_head", u.LINE_LOAD, "Wind from the wall below", STATICS)
    if wall.parapet:
        s.not_checked("The parapet's framing, and its fixing at the base.")
    elif not bay.storey_above and s["h_foot"] > 1e-6:
        s.incomplete("The wall above this level has no head to lean on: its base is not checked.")
    y, top = path.slab_edge + wall.cladding_offset, bay.level.slab_thickness
    quake = ratio * wall.cladding
    pushes = (SUCTION, suction), (PRESSURE, -pressure), (QUAKE_OUT, quake), (QUAKE_IN, -quake)
    at_foot = [Action(CLADDING, y, top, weight), Action(QUAKE_ALONG, y, top, along=ratio * weight)]
    at_foot += [Action(case, y, top, out=p * s["h_foot"]) for case, p in pushes]
    at_head = [Action(case, 0.0, -bay.beam.shape.d, out=p * head) for case, p in pushes]
    on_edge = along_span("Wall", at_foot, bay.beam.span) + backup_loads(s, path)
    return Supported(on_edge, along_span("Head track", at_head, bay.beam.span), [], area, (y, top))


def draw(drawing: Drawing, path: Path, system: Infill, skin: float) -> None:
    top, shape = path.bay.level.slab_thickness, path.bay.beam.shape
    centroid = path.slab_edge + path.wall.cladding_offset
    face = max(path.slab_edge + skin, centroid + skin / 2)
    back, low = path.slab_edge + skin - system.thickness, -shape.d - 10
    drawing.rectangle((back, top), (path.slab_edge, top + 14), "beyond")
    drawing.rectangle((back, -shape.d - 1), (path.slab_edge, low), "beyond")
    drawing.rectangle((face - skin, low), (face, top + 14), "facade")
    drawing.angle((path.slab_edge, -shape.d), min(back, 0) - path.slab_edge, -3, 0.25)
    drawing.label((back, top + 8), "Wall on the slab", "left")
    drawing.label((back, -shape.d - 2), "Slip track", "left")
    drawing.force((centroid, top + 10), (0, -1), "Weight")
    drawing.dimension((0, low), (centroid, low), "eccentricity")
    drawing.dimension((back, top + 14), (face, top + 14), "wall", "above")
