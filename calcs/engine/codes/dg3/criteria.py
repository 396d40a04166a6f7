"""Deformation limits: Design Guide 3's recommendations, and the building code's that it quotes.

Where the guide gives a range, the stricter end is the default and the note gives the other.
"""

from typing import NamedTuple

from ...basis import Source, guide


class Criterion(NamedTuple):
    """At most the length over `ratio`, and at most `cap` inches."""

    subject: str
    source: Source
    ratio: float | None
    cap: float | None
    load: str
    note: str = ""
    length: str = "L"  # H for a height


def _chapter(number: int) -> Source:
    return Source(f"AISC DG3 ch. {number}")


BUILDING_CODE = "Building code"
_W10 = "10-year wind"
_GLAZED = "Loads after glazing"
_CRANE = "Crane, without impact"
_IBC = Source("IBC Table 1604.3", "secondary")

# Each row is the ratio, the cap, the load, and perhaps a note and the length's symbol.
# fmt: off
_GROUPS: list[tuple[str, Source, dict[str, tuple]]] = [
    ("Cladding", _chapter(4), {
        "spandrel, dead load before cladding": (None, 3 / 8, "Dead load before cladding"),
        "spandrel, total dead load": (480, 5 / 8, "All dead load"),
        "spandrel, heavy cladding": (600, 3 / 8, "Dead load up to and with the cladding",
                                     "Where cladding is over 25% of the dead load."),
        "spandrel, live load": (360, 1 / 4, "Half the live load", "Up to 1/2 in, by the detail."),
        "column shortening": (None, 1 / 4, f"Half the live load, or {_W10}",
                              "Between columns that carry cladding."),
    }),
    ("Cladding", guide("§9.3.2"), {
        "curtain wall mullion": (175, 3 / 4, "Service wind"),
        "curtain wall support": (360, None, "Service load"),
    }),
    ("Drift", _chapter(4), {
        "storey racking": (500, None, _W10, "Bare frame, with cladding on the frame.", "H"),
        "drift, metal panels": (100, None, _W10, "Up to H/60.", "H"),
        "drift, precast on foundations": (100, None, _W10, "Less if the base is restrained.", "H"),
        "drift, reinforced masonry": (200, None, _W10, "", "H"),
        "drift, reinforced masonry with hinged base": (100, None, _W10, "", "H"),
        "base crack, unreinforced masonry": (None, 1 / 16, _W10, "1/8 in with a control joint."),
    }),
    ("Girts", _chapter(4), {
        "girt, metal panels": (120, None, _W10),
        "girt, masonry": (240, 1.5, _W10),
        "girt above wainscot": (120, None, f"{_W10}, main-system pressure"),
        "wind column, metal panels": (120, None, _W10),
        "wind column, masonry": (240, 1.5, _W10),
    }),
    ("Lintels", _chapter(4), {
        "lintel": (600, 0.3, "Dead and live load"),
        "lintel rotation": (None, 1 / 16, "Dead and live load", "The drop from heel to toe."),
        "masonry beam, total load": (360, None, "All load"),
        "masonry beam, dead load": (600, None, "Dead load"),
    }),
    ("Roofs", _chapter(2), {
        "roof deck": (240, None, "Live load; 200 lb on a 1 ft strip; dead and live load"),
        "roof joist": (240, None, "Live load"),
        "purlin, metal roof": (150, None, "Snow"),
        "roof joint spacing, membrane or standing seam": (None, 1800, "Heat", "Up to 200 ft."),
        "roof joint spacing, through-fastened": (None, 1200, "Heat", "Up to 200 ft."),
    }),
    ("Skylights", _chapter(3), {
        "skylight racking, gasketed": (None, 1 / 4, _GLAZED),
        "skylight racking, flush glazed": (None, 1 / 8, _GLAZED),
        "skylight support beam": (300, 1.0, _GLAZED),
        "skylight spread, up to 25 degrees": (None, 1 / 8, _GLAZED),
        "skylight spread, 25 to 45 degrees": (None, 5 / 16, _GLAZED),
        "skylight spread, from 45 degrees": (None, 1 / 2, _GLAZED),
        "skylight support offset": (240, 1 / 2, _GLAZED, "L is the spacing of the supports."),
        "skylight framing": (175, 3 / 4, "Service load normal to the glass"),
        "skylight sway, glass": (160, None, "Lateral load", "", "H"),
        "skylight sway, other glazing": (100, None, "Lateral load", "", "H"),
        "skylight curb": (750, 1 / 2, "Lateral load", "Unless the curb is modelled.", "H"),
    }),
    ("Partitions and ceilings", _chapter(5), {
        "roof over plaster ceiling": (360, None, "Half the live load, or 50-year snow"),
        "roof over other ceiling": (240, None, "Half the live load, or 50-year snow"),
        "roof over partitions": (240, 3 / 8, "Half the live load, or 50-year snow", "Up to 1 in."),
        "floor bay, wet concrete": (360, 1.0, "Concrete, deck and steel"),
        "floor bay, live load": (360, 1.0, "Half the live load, and creep"),
        "floor at partitions": (360, 3 / 8, "Half the live load, and creep", "Up to 1 in."),
        "deck as form": (180, 3 / 4, "Wet concrete and deck"),
        "composite slab": (360, None, "Superimposed load"),
        "ceiling edge": (None, 1 / 4, "Service load", "Up to 1/2 in."),
        "drift, partitions": (500, None, _W10, "", "H"),
    }),
    ("Equipment", _chapter(7), {
        "drift, elevators": (500, None, _W10, "", "H"),
        "elevator machine beam": (1666, None, "Static dead and live load"),
        "equipment support, roof": (240, None, "Live load and equipment", "Up to L/150."),
        "equipment support, floor": (360, None, "Live load and equipment"),
        "drift, cab crane": (240, 2.0, f"Crane, or {_W10}", "At the runway.", "H"),
        "drift, pendant crane": (100, None, f"Crane, or {_W10}", "At the runway.", "H"),
        "runway, lateral": (400, None, "Crane side thrust"),
        "runway supports, inward": (None, 1 / 2, "Crane"),
        "runway supports, outward": (None, 1.0, "Half of snow over 13 psf; 0.75 over 31 psf"),
        "runway, CMAA A to C": (600, None, _CRANE),
        "runway, CMAA D": (800, None, _CRANE),
        "runway, CMAA E and F": (1000, None, _CRANE),
        "runway, underhung or monorail": (450, None, _CRANE),
        "runway, mill building A and B": (1000, None, _CRANE),
        "runway, mill building C and D": (600, None, _CRANE),
        "jib crane tip": (225, None, "Crane", "L is the boom."),
    }),
    (BUILDING_CODE, _IBC, {
        "floor, live load": (360, None, "Live load"),
        "floor, total load": (240, None, "Dead and live load"),
        "roof, plaster ceiling": (360, None, "Live load, snow or service wind"),
        "roof, plaster ceiling, total load": (240, None, "Dead and live load"),
        "roof, other ceiling": (240, None, "Live load, snow or service wind"),
        "roof, other ceiling, total load": (180, None, "Dead and live load"),
        "roof, no ceiling": (180, None, "Live load, snow or service wind"),
        "roof, no ceiling, total load": (120, None, "Dead and live load"),
        "support of metal roofing": (150, None, "Live load"),
        "support of metal siding": (90, None, "Service wind"),
        "wall, plaster or stucco": (360, None, "Service wind"),
        "wall, brittle finish": (240, None, "Service wind"),
        "wall, flexible finish": (120, None, "Service wind"),
    }),
]
# fmt: on

LIBRARY = {
    name: Criterion(subject, source, *row)
    for subject, source, rows in _GROUPS
    for name, row in rows.items()
}
