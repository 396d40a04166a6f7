"""A shelf angle welded to the slab's edge. The next link checks the plate, its studs and the slab."""

from .... import units as u
from ....basis import ELASTIC, STATICS, guide
from ....calculators.masonry.actions import Actions
from ....calculators.masonry.continuous import check_continuous
from ....calculators.masonry.parts import Shelf
from ....calculators.masonry.shelf_deflection import Run
from ....calculators.slab_edge import details
from ....codes.aisc360 import flexure
from ....figures import Point
from ....loading import BACKUP, CLADDING, FRAME, QUAKE_ALONG, Load
from ....sections import E
from ....sheet import Sheet
from ...handover import Path, Supported
from ...model.edges import EdgeAngle, EdgeByOthers
from ...model.masonry import Masonry, OnSlabEdge
from .wall import SOURCE, angle_back, carried_height, out_of_plane

_ROOM_FOR_WELD = 1.0  # above the angle, with its vertical adjustment
_THICKEST_SHIM = 1.0
_THINNEST_STUDDED = 0.25  # that the slab edge selects
_WELDABLE = details.StuddedPlate | details.CantileverPlate | EdgeAngle | EdgeByOthers


def place(path: Path, shelf: Shelf) -> tuple[Shelf, Point]:
    """The angle's heel. With no cavity entered, or too wide a one, it lies against the edge."""
    level, spare = path.bay.level, angle_back(path, shelf) - path.slab_edge
    if shelf.cavity is None or spare < 0:
        shelf, spare = shelf.replace(cavity=max(shelf.gap + spare, 0.0)), 0.0
    top = max(level.slab_thickness, level.deck_height) - _ROOM_FOR_WELD
    return shelf, (path.slab_edge + spare, top - shelf.legs.vertical)


def support(s: Sheet, path: Path, system: Masonry, held: OnSlabEdge, actions: Actions) -> Supported:
    bay, wall, edge, span = path.bay, path.wall, path.slab_edge, path.bay.beam.span
    shelf, (back, heel) = place(path, system.shelf_angle)
    height = carried_height(s, path, max(bay.level.slab_thickness - heel, 0.0))
    tip = check_continuous(s, shelf, held.seam, Run(wall.cladding, height, span), actions)
    plate = _check_plate(s.scope(link="attachment"), path, shelf, wall.cladding * height, actions)
    if back - edge > _THICKEST_SHIM + 1e-6:
        s.incomplete(
            "The shelf angle stands over 1 in from the slab edge; its spacer is not checked."
        )
    if heel < -1e-6:
        s.incomplete("The shelf angle's heel is below the slab's edge, with nothing to bear on.")

    area, z = wall.wind_height**2 / 3, bay.detail.attachment_height
    veneer, backup = edge + wall.cladding_offset, edge + wall.backup_offset
    loads = [
        Load(FRAME, SOURCE, 0.0, span, shelf.shape.weight, y=back + shelf.legs.horizontal / 3),
        Load(CLADDING, SOURCE, 0.0, span, wall.cladding * height, y=veneer, z=heel),
    ]
    if wall.backup:
        loads.append(Load(BACKUP, SOURCE, 0.0, span, wall.backup * height, y=backup, z=z))
    for case, pressure in out_of_plane(s, path, area, actions.along).items():
        loads.append(Load(case, SOURCE, 0.0, span, out=pressure * wall.wind_height, y=edge, z=z))
    if actions.along:
        along = actions.along * (wall.cladding + wall.backup) * height
        loads.append(Load(QUAKE_ALONG, SOURCE, 0.0, span, y=edge, z=z, along=along))
    drop = {"Shelf angle": path.loading.vector({CLADDING: tip})}
    if plate:
        drop["Plate above its studs"] = path.loading.vector({CLADDING: plate})
    return Supported(loads, [], [], area, (back + shelf.legs.horizontal, heel), drop)


def _check_plate(s: Sheet, path: Path, shelf: Shelf, veneer: float, actions: Actions) -> float:
    """What the next link cannot know: that the wall is welded to the edge, and how high up.
    Returns the tip's drop as the plate bends above its studs."""
    edge, slab = path.bay.detail.edge, path.bay.level.slab_thickness
    weldable = edge.welded_to_edge if isinstance(edge, details.Simplest) else False
    fix = "This edge is only a form. Use a bent plate with studs, a bent plate or an edge angle."
    name = "Shelf angle: the slab edge can carry it"
    s.require(name, weldable or isinstance(edge, _WELDABLE), fix, guide("Ex. 7.5"))
    if isinstance(edge, EdgeAngle):
        holds = edge.legs[1] >= max(slab, path.bay.level.deck_height) - _ROOM_FOR_WELD
        s.require("Shelf angle: the edge angle reaches its weld", holds, "Use a taller edge angle.")
    if not (slab and isinstance(edge, details.StuddedPlate | details.Simplest)):
        return 0.0
    plate = edge if isinstance(edge, details.StuddedPlate) else details.StuddedPlate()
    actions.dead_factor(s)
    s.let(u.LINE_LOAD, w=veneer + shelf.shape.weight)
    s.let(u.LENGTH, e_s=shelf.support_arm, b=shelf.legs.vertical, h_s=slab, c_w=_ROOM_FOR_WELD)
    s.step("m_p", "λ_D * w * e_s * min((h_s / 2 - c_w) / b, 1)", u.STRIP_MOMENT,
           "Moment in the bent plate, from the weld's pull above its studs", STATICS)  # fmt: skip
    thickness = plate.thickness or _THINNEST_STUDDED
    s.let(u.STRIP_MOMENT, m_c=flexure.plate_strip(s, thickness, plate.Fy))
    s.check("Shelf angle: bent plate above its studs", "m_p", "m_c", u.STRIP_MOMENT, flexure.F11,
            fix="Choose a bent plate with studs, and enter a greater thickness.")  # fmt: skip
    s.let(u.STRESS, E=E)
    s.let(u.LENGTH, t=thickness, b_h=shelf.legs.horizontal)
    s.step("c", "max(h_s / 2 - c_w, 0)", u.LENGTH, "From the studs up to the weld")
    # The plate overhangs its studs, with a back span down to its bend.
    return s.step("Δ_p", "4 * w * e_s * c**2 * (c + h_s / 2) * b_h / (E * t**3 * b**2)", u.LENGTH,
                  "Drop of the tip as the plate bends above its studs", ELASTIC)  # fmt: skip
