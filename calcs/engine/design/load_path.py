"""One spandrel's load path, link by link."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from ..errors import InputError
from ..figures import Drawing
from ..loading import Load
from ..registry import calculator
from ..sheet import Sheet
from ..sheet.memory import Recent, read_only
from .handover import Carried, Deflected, Path, Supported
from .links import edge, facade, joint, spandrel, tolerance
from .loads.cases import combine
from .loads.frame import entered_loads, floor_loads
from .loads.wall import wall_loads
from .model.bay import Bay

EXAMPLE = {
    "site": {"seismic": {"category": "A"}},
    "beam": {"shape": "W18X40", "span": "30 ft", "cladding_height": "28 ft"},
    "level": {
        "kind": "roof",
        "elevation": "28 ft",
        "dead": "15 psf",
        "snow": "30 psf",
        "uplift": "0 psf",
    },
    "facade": {
        "weight": "15 psf",
        "centroid": "3 in",
        "wind_suction": "30 psf",
        "movement_limit": "0.9 in",
    },
    "detail": {
        "slab_edge": "6 in",
        "attachment_height": "2 in",
        "restraint": {"kind": "roll beams", "shape": "W10X12", "slip_prevented": True},
    },
    "storey_below": "14 ft",
}
_MOVING: Recent[tuple[Path, Deflected]] = Recent(128)


@calculator("spandrel", "Spandrel, whole load path", "Steel spandrels", EXAMPLE)
def load_path(s: Sheet, bay: Bay) -> None:
    """A spandrel from its façade to its joint: loads, attachments, slab edge, beam and twist,
    restraints, movement and tolerance. A project runs this for each of its spandrels."""
    followed = follow(s, bay)
    check_joint(s, followed)
    if not s.recording:
        _moving(s, bay, followed)


class Followed(NamedTuple):
    """What each link handed on."""

    path: Path
    facade: Supported
    edge: Carried
    on_steel: list[Load]
    deflected: Deflected


def check_joint(s: Sheet, followed: Followed) -> None:
    below = []
    for neighbour in followed.path.bay.below:
        try:
            below.append((neighbour.offset, *_moving(s, neighbour.bay)))
        except InputError as error:
            s.incomplete(f"A spandrel below the joint could not be checked: {error}")
    joint.check(s, followed.path, followed.deflected, below)


def _moving(s: Sheet, bay: Bay, followed: Followed | None = None) -> tuple[Path, Deflected]:
    """What the joint above needs of a spandrel, which is followed only if it was not lately."""

    def work() -> tuple[Path, Deflected]:
        found = followed or follow(s.scratch(), bay)
        x, drop, sway, _ = found.deflected
        return found.path, Deflected(read_only(x), read_only(drop), read_only(sway))

    alone = bay.replace(below=()) if bay.below else bay
    return _MOVING.get((alone.digest, s.basis, s.method), work)


def follow(
    s: Sheet, bay: Bay, submitted: Callable[[Path, Supported], Supported] | None = None
) -> Followed:
    """All but the joint, which also needs the spandrels below.

    `submitted` swaps the façade's assumed loads for a specialty engineer's. The attachments are
    then theirs to check, except a veneer's supports, and their wind is taken as it is.
    """
    p = s.part("Loads")
    wall, frame = wall_loads(p, bay), floor_loads(p, bay) + entered_loads(bay)
    loading, shift = combine(p, bay), tolerance.check(s, bay)
    wall = replace(wall, shift=shift)
    path = Path(bay, loading, wall, shift)
    s.figure(lambda: section(path), lead=True)
    theirs = submitted and bay.facade.system.kind != "masonry"
    supported = facade.support(s.scratch() if theirs else s, path)
    if submitted:
        supported = submitted(path, supported)
    if projecting := wall.for_edge(s.scope(link="slab edge")):
        supported = supported._replace(on_edge=supported.on_edge + projecting)
    carried = edge.carry(s, path, supported)
    handed = carried.on_beam + supported.on_beam
    if submitted:  # not rescaled, but roof wind, parapet and projections still act
        on_steel = frame + handed + wall.for_beam(s, [], supported.wind_area)
    else:
        on_steel = frame + wall.for_beam(s, handed, supported.wind_area)
    deflected = spandrel.check(s, path, supported, carried, on_steel)
    return Followed(path, supported, carried, on_steel, deflected)


def section(path: Path) -> Drawing:
    shape, drawing = path.bay.beam.shape, Drawing("Section")
    for link in (edge, spandrel, facade):
        link.draw(drawing, path, -max(18.0, shape.bf))
    drawing.line((0, path.bay.level.slab_thickness + 3), (0, -shape.d - 3), stroke="centre")
    return drawing
