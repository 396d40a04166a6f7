"""What several systems share."""

from .... import units as u
from ....basis import STATICS
from ....loading import BACKUP, QUAKE_ALONG, QUAKE_IN, QUAKE_OUT, Load
from ....sheet import Sheet
from ...handover import Path
from .spread import Action, along_span


def backup_loads(s: Sheet, path: Path) -> list[Load]:
    """An inner wall that stands on the slab, clear of the cladding's attachments."""
    wall = path.wall
    if not wall.backup:
        return []
    s = s.scope()
    s.let(u.PRESSURE, p_b=wall.backup)
    s.let(u.SPAN, h_c=wall.height)
    weight = s.step("w_bu", "p_b * h_c", u.LINE_LOAD, "Back-up wall, on the slab", STATICS)
    y, z = path.slab_edge + wall.backup_offset, path.bay.level.slab_thickness
    ratio = wall.seismic(s)
    out = ratio * wall.backup * wall.wind_height
    actions = (
        Action(BACKUP, y, z, weight),
        Action(QUAKE_OUT, y, z, out=out),
        Action(QUAKE_IN, y, z, out=-out),
        Action(QUAKE_ALONG, y, z, along=ratio * weight),
    )
    return along_span("Back-up", actions, path.bay.beam.span)


def check_centroid(s: Sheet, path: Path, clearance: float) -> None:
    if path.wall.cladding_offset < clearance - 1e-9:
        s.incomplete(
            "The façade's centroid lies in the gap behind the wall, so its eccentricity is "
            "understated. Correct the centroid or the gap."
        )
