"""A whole project for a rectangular building, from a few answers."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, Self

from pydantic import model_validator

from .. import units as u
from ..calculators.loads.site import Category, RiskCategory, Site
from ..codes.asce7.editions import edition_of
from ..codes.asce7.wind import Exposure
from ..errors import InputError
from ..inputs import Inputs, choice, quantity, tag
from ..inputs import number as plain_number
from ..schema import Invalid, validate
from . import typical
from .model.project import MAX_SPANDRELS
from .typical import Data

if TYPE_CHECKING:
    WallName = str
else:
    WallName = Literal[tuple(typical.WALLS)]

# From the corner column's centre to the corner of the cladding, in inches.
CORNER = 18.0
_GRID_LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ"
# Starting shapes by the longest span in feet: for a light wall, and for masonry.
_SHAPES = (
    (15, "W16X31", "W18X40"),
    (20, "W18X40", "W21X50"),
    (25, "W21X50", "W24X68"),
    (30, "W24X68", "W27X84"),
    (35, "W27X84", "W30X108"),
    (40, "W30X108", "W36X135"),
    (60, "W36X150", "W40X199"),
)


def _wall(face: str) -> Any:
    return choice(f"{face} wall", "Unitized curtain wall")


class NewProject(Inputs):
    name: str = tag("Project name", longest=200)
    number: str = tag("Project number", "")
    units: u.System = choice("Display units", "US")
    risk_category: RiskCategory = choice("Risk category", "II")
    wind_speed: float = quantity(
        u.SPEED, "Basic wind speed", "85 mph", "300 mph", "115 mph", "Strength level."
    )
    exposure: Exposure = choice("Exposure", "C")
    wall_wind: float | None = quantity(
        u.PRESSURE, "Wind on the walls", "1 psf", "500 psf", None,
        "In place of the speed, by the basis's edition. Required under IBC 2006.",
    )  # fmt: skip
    parapet_wind: float | None = quantity(
        u.PRESSURE, "Net wind on the parapet", "1 psf", "1000 psf", None, "Goes with the walls'."
    )
    roof_uplift: float | None = quantity(
        u.PRESSURE, "Wind uplift on the roof", "0 psf", "500 psf", None, "As for the walls."
    )
    seismic_category: Category = choice("Seismic design category", help="In A, cladding is exempt.")
    SDS: float | None = plain_number("SDS", 0.01, 3, None, "May be left out in category A.")
    snow: float = quantity(
        u.PRESSURE, "Roof snow load", "0 psf", "500 psf", "0 psf",
        "With any drift, by the basis's edition.",
    )  # fmt: skip
    bays_east_west: tuple[float, ...] = quantity(
        u.SPAN, "Bays, west to east", "8 ft", "60 ft", (), "Leave empty to import the spandrels."
    )
    bays_north_south: tuple[float, ...] = quantity(
        u.SPAN, "Bays, north to south", "8 ft", "60 ft", ()
    )
    storey_heights: tuple[float, ...] = quantity(
        u.SPAN, "Storey heights", "8 ft", "40 ft", help="From the ground up."
    )
    parapet: float = quantity(u.SPAN, "Parapet height", "0 ft", "20 ft", "2 ft")
    north_wall: WallName = _wall("North")
    east_wall: WallName = _wall("East")
    south_wall: WallName = _wall("South")
    west_wall: WallName = _wall("West")

    @model_validator(mode="after")
    def _makes_a_project(self) -> Self:
        if not self.storey_heights or sum(self.storey_heights) > 3000 * u.FT:
            raise Invalid("storey_heights", "expected at least one storey, and at most 3000 ft")
        for field in ("bays_east_west", "bays_north_south"):
            if sum(getattr(self, field)) + 2 * CORNER > 5000 * u.FT:
                raise Invalid(field, "a face may be at most 5000 ft long")
        bays = len(self.bays_east_west) + len(self.bays_north_south)
        if 2 * bays * len(self.storey_heights) > MAX_SPANDRELS:
            raise Invalid("storey_heights", f"a project holds at most {MAX_SPANDRELS:,} spandrels")
        for field in ("wall_wind", "roof_uplift"):
            if self.basis == "IBC 2006" and getattr(self, field) is None:
                raise Invalid(field, "is required under IBC 2006, whose wind is not derived")
        if self.wall_wind is None and self.parapet_wind is not None:
            raise Invalid("wall_wind", "is required when the parapet's wind is entered")
        if self.wall_wind is not None and self.parapet and self.parapet_wind is None:
            raise Invalid("parapet_wind", "is required when the walls' wind is entered")
        if self.SDS is None and self.seismic_category != "A":
            raise Invalid("SDS", "is required, except in seismic design category A")
        try:
            validate(Site, _site(self))
        except InputError as error:
            raise Invalid("seismic_category", error.message) from None
        return self


EXAMPLE: Data = {
    "name": "New project",
    "wind_speed": "115 mph",
    "exposure": "B",
    "seismic_category": "B",
    "SDS": 0.2,
    "snow": "25 psf",
    "bays_east_west": ["30 ft", "30 ft", "30 ft", "30 ft"],
    "bays_north_south": ["30 ft", "30 ft", "30 ft"],
    "storey_heights": ["14 ft", "13 ft", "13 ft"],
    "north_wall": "Brick on steel studs",
    "east_wall": "Brick on steel studs",
    "south_wall": "Unitized curtain wall",
    "west_wall": "Brick on steel studs",
}


class Face(NamedTuple):
    """Its bays and columns run from left to right, seen from outside."""

    name: str
    wall: str
    bays: Sequence[float]
    columns: list[str]

    @property
    def length(self) -> float:
        return sum(self.bays) + 2 * CORNER

    def data(self, units: u.System) -> Data:
        return {"name": self.name, "length": _length(self.length, units)}


def project(wanted: NewProject) -> Data:
    """As project-file data."""
    typed, levels = wanted.as_json(), _levels(wanted)
    chosen = wanted.north_wall, wanted.east_wall, wanted.south_wall, wanted.west_wall
    sides = faces(wanted.bays_east_west, wanted.bays_north_south, chosen)
    walls = dict.fromkeys(chosen)
    entered = _dated(
        wanted, wind_suction=typed.get("wall_wind"), parapet_wind=typed.get("parapet_wind")
    )
    return {
        **{field: typed[field] for field in ("name", "number", "units", "basis", "method")},
        "site": _site(wanted),
        "building": {
            "roof_height": levels[-1]["elevation"],
            "parapet": typed["parapet"],
            "faces": [face.data(wanted.units) for face in sides if face.bays],
        },
        "levels": levels,
        "facades": [typical.facade(wall, wall) | entered for wall in walls],
        "details": [
            typical.detail(wall, typical.detail_name(wall, roof), roof)
            for wall in walls
            for roof in (False, True)
        ],
        "spandrels": [
            spandrel
            for level in levels
            for face in sides
            for spandrel in spandrels(face, level, wanted.units)
        ],
    }


def grid_letter(index: int) -> str:
    """A to Z, then AA and on. Drawings skip I and O."""
    rounds, place = divmod(index, len(_GRID_LETTERS))
    return (grid_letter(rounds - 1) if rounds else "") + _GRID_LETTERS[place]


def starting_shape(wall: str, span: float) -> str:
    light, heavy = next(row[1:] for row in _SHAPES if span <= row[0] * u.FT + 6)
    return heavy if typical.WALLS[wall].facade["system"]["kind"] == "masonry" else light


def _length(inches: float, units: u.System) -> str:
    return f"{u.SPAN.convert(inches, units):.10g} {u.SPAN.unit(units)}"


def _dated(wanted: NewProject, **loads: str | None) -> Data:
    """The loads that are given, with the edition that they were worked out by."""
    given = {name: load for name, load in loads.items() if load}
    return given and {**given, "load_edition": edition_of(wanted.basis)}


def _site(wanted: NewProject) -> Data:
    seismic = {"category": wanted.seismic_category, "SDS": wanted.SDS}
    site = {"risk_category": wanted.risk_category, "seismic": seismic}
    if wanted.wall_wind is not None and wanted.roof_uplift is not None:
        return site
    return site | {"wind": {"speed": wanted.as_json()["wind_speed"], "exposure": wanted.exposure}}


def _levels(wanted: NewProject) -> list[Data]:
    *floors, top = (_length(height, wanted.units) for height in accumulate(wanted.storey_heights))
    typed = wanted.as_json()
    snow = typed["snow"] if wanted.snow else None
    return [
        *(typical.level(str(n), height, roof=False) for n, height in enumerate(floors, 2)),
        typical.level("Roof", top, roof=True)
        | _dated(wanted, snow=snow, uplift=typed.get("roof_uplift")),
    ]


def faces(across: Sequence[float], down: Sequence[float], walls: Sequence[str]) -> list[Face]:
    """Numbered grid lines run from the west, and lettered ones from the north."""
    north, east, south, west = walls
    numbers = [str(n + 1) for n in range(max(len(across), 1) + 1)]
    letters = [grid_letter(n) for n in range(max(len(down), 1) + 1)]
    return [
        Face("North", north, across[::-1], [letters[0] + n for n in numbers[::-1]]),
        Face("East", east, down[::-1], [x + numbers[-1] for x in letters[::-1]]),
        Face("South", south, across, [letters[-1] + n for n in numbers]),
        Face("West", west, down, [x + numbers[0] for x in letters]),
    ]


def spandrels(face: Face, level: Data, units: u.System) -> Iterator[Data]:
    roof, start = level["kind"] == "roof", CORNER
    for n, span in enumerate(face.bays):
        ends = sorted(face.columns[n : n + 2], key=lambda column: (len(column), column))
        yield {
            "mark": f"{'R' if roof else level['name']}-{ends[0]}-{ends[1]}",
            "level": level["name"],
            "facade": face.wall,
            "detail": typical.detail_name(face.wall, roof),
            "face": face.name,
            "start": _length(start, units),
            "span": _length(span, units),
            "shape": starting_shape(face.wall, span),
            **({} if roof else {"composite": {"fc": "4000 psi"}}),
        }
        start += span
