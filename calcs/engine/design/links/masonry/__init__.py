"""A masonry cavity wall's supports."""

from ....calculators.masonry import drawings
from ....calculators.masonry.lintel import check_lintel
from ....calculators.masonry.parts import Bolted
from ....calculators.masonry.practice import advise
from ....errors import InputError
from ....figures import Drawing
from ....sheet import Sheet
from ...handover import Path, Supported
from ...model.masonry import Hangers, Masonry
from . import hung, on_slab
from .layout import lay_out
from .wall import actions_on, solid_veneer


def support(s: Sheet, path: Path, system: Masonry) -> Supported:
    s, held = s.part("Masonry veneer", "facade"), system.support
    actions = actions_on(s, path)
    try:
        if isinstance(held, Hangers):
            supported = hung.support(s, path, system, held, actions)
        else:
            supported = on_slab.support(s, path, system, held, actions)
    except InputError as error:
        raise error.under("facade.system.support") if error.field == "drop" else error from None
    if system.lintel:
        check_lintel(s, system.lintel, solid_veneer(path), actions)
    advise(s, system.durability, isinstance(held, Hangers) and isinstance(held.fastening, Bolted))
    _advise_on_backup(s, path, system)
    return supported


def _advise_on_backup(s: Sheet, path: Path, system: Masonry) -> None:
    wall, on_hangers = path.wall, system.backup_support == "hangers"
    if system.backup == "block" and on_hangers:
        s.warn("Block back-up usually stands on the slab; hung, it cracks easily (DG22 §7.7).")
    if system.backup == "block":
        s.note("Keep the block clear of the columns, or it will act as a shear wall.")
    if wall.backup and not on_hangers and wall.backup_offset > 0:
        s.warn("The back-up is said to stand on the slab, but its centre is beyond the edge.")


def draw(drawing: Drawing, path: Path, system: Masonry) -> None:
    slab, shelf = path.bay.level.slab_thickness, system.shelf_angle
    if path.wall.backup:
        y = path.slab_edge + path.wall.backup_offset
        drawing.rectangle((y - 3, slab), (y + 3, slab + 6), "facade")
        drawing.label((y - 3, slab + 4), f"Back-up: {system.backup}", "left")
    if isinstance(system.support, Hangers):
        try:
            drawings.hung(drawing, lay_out(path, shelf, system.support).assembly, slab)
        except InputError:
            return  # `support` reports it
    else:
        shelf, heel = on_slab.place(path, shelf)
        drawings.veneer(drawing, shelf, heel, slab + 6)
        drawing.dimension(
            (0, heel[1] - 5), (heel[0] + shelf.legs.horizontal, heel[1] - 5), "to the tip"
        )
