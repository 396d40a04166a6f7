"""What may be tried: shapes, arrangements of restraint, and the sizes of smaller parts."""

from collections.abc import Iterator
from dataclasses import fields
from functools import cache, lru_cache
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from ... import sections
from ... import units as u
from ...calculators.slab_edge.details import Conditions
from ...calculators.slab_edge.forms import PLATES
from ...calculators.slab_edge.parts import Plate
from ...calculators.spandrel.connections import Stiffeners
from ...calculators.spandrel.restraints import FloorBeams, Kickers, RollBeams, Unrestrained
from ...codes.aisc360.materials import CHANNELS
from ...schema import validate
from ...sections import Shape
from ..cost.pieces import Bill
from ..model.bay import Bay
from ..model.details import Edge
from ..model.edges import EdgeAngle
from ..model.masonry import Hangers, Masonry
from ..model.systems import System
from .request import SizingRequest

MOST_BAYS = 4
_SPACINGS = {
    "US": ("30 ft", "20 ft", "15 ft", "10 ft", "7.5 ft", "5 ft"),
    "SI": ("9 m", "6 m", "4.5 m", "3 m", "2.25 m", "1.5 m"),
}
_HANGER_SPACINGS = {
    "US": ("48 in", "42 in", "36 in", "30 in", "24 in"),
    "SI": ("1200 mm", "1050 mm", "900 mm", "750 mm", "600 mm"),
}
_ROLL_BEAMS = ("W10X12", "W14X22")
_HANGERS = ("L3X3X1/4", "L4X4X1/4", "L4X4X3/8", "L5X5X3/8", "L6X6X1/2")
_BARS = ("#3", "#4", "#5", "#6")
_SLIP_CRITICAL = {"kind": "bolted", "bolt": {"diameter": "7/8 in", "surface": "B"}}
_THINNEST_SHELF = 5 / 16  # for corrosion


class Design(NamedTuple):
    """All of a spandrel that sizing may change."""

    shape: Shape
    detail: Edge
    system: System

    @classmethod
    def of(cls, bay: Bay) -> "Design":
        return cls(bay.beam.shape, bay.detail, bay.facade.system)

    @property
    def key(self) -> tuple[str, str, str]:
        return self.shape.name, self.detail.digest, self.system.digest

    def on(self, bay: Bay) -> Bay:
        facade = bay.facade
        if self.system is not facade.system:
            facade = facade.replace(system=self.system)
        return bay.replace(
            beam=bay.beam.replace(shape=self.shape), detail=self.detail, facade=facade
        )

    def bill(self, bay: Bay) -> Bill:
        return Bill(bay.beam, self.shape, bay.level, self.detail, self.system)


class Catalogue(NamedTuple):
    shapes: tuple[Shape, ...]
    table: Shape  # whose every property is an array over those shapes


@cache
def catalogue(family: str) -> Catalogue:
    """The shapes that may replace one of this family, lightest first."""
    names = CHANNELS if family in CHANNELS else (family,)
    found = (shape for name in names for shape in sections.family(name))
    shapes = tuple(sorted(found, key=lambda shape: (shape.weight, -shape.Ix, shape.name)))
    columns: dict[str, Any] = {
        field.name: np.array([getattr(shape, field.name) for shape in shapes])
        for field in fields(Shape)[2:]
    }
    return Catalogue(shapes, Shape("", family, **columns))


def admissible(bay: Bay, detail: Edge, request: SizingRequest) -> np.ndarray:
    """Which of the catalogue's shapes the limits allow with this detail."""
    present = Design.of(bay)
    shapes, table = catalogue(present.shape.family)
    allowed = np.asarray(table.d >= bay.beam.span / (request.max_span_to_depth or np.inf))
    if isinstance(restraint := detail.restraint, RollBeams | FloorBeams):
        # What frames in must not hang below the spandrel, unless it already does.
        needed = restraint.shape.d - 0.5
        as_drawn = restraint == present.detail.restraint
        allowed &= table.d >= (min(needed, present.shape.d) if as_drawn else needed)
    for values, least, most in (
        (table.d, request.min_depth, request.max_depth),
        (table.bf, request.min_flange_width, request.max_flange_width),
    ):
        allowed &= (values >= (least or 0.0) - 1e-6) & (values <= (most or np.inf) + 1e-6)
    if not request.vary_shape:
        allowed &= np.arange(len(shapes)) == shapes.index(present.shape)
    return allowed


def arrangements(bay: Bay, detail: Edge, request: SizingRequest, units: u.System) -> list[Edge]:
    """The detail with each restraint that may be tried, its own first."""
    found, present, span = [detail], detail.restraint, bay.beam.span
    if request.vary_restraints and not isinstance(present, FloorBeams):
        # An HSS's wall is not checked at a restraint, and a hanger's kicker already is one.
        needless = bay.beam.shape.family == "HSS" or (
            _has_kickers(bay) and request.allow_unrestrained
        )
        spacings = () if needless else _spacings(span, units)
        seen = {_layout(detail, span)}
        for variant in _variants(detail, spacings):
            if _layout(variant, span) not in seen:
                seen.add(_layout(variant, span))
                found.append(variant)
    return [variant for variant in found if request.allows(variant.restraint.kind)]


def _has_kickers(bay: Bay) -> bool:
    support = getattr(bay.facade.system, "support", None)
    return isinstance(support, Hangers) and support.brace.kind == "kicker"


def _layout(detail: Edge, span: float) -> tuple[object, ...]:
    if isinstance(restraint := detail.restraint, Unrestrained):
        return ()
    return restraint.kind, restraint.shape, *restraint.positions(span)


def _spacings(span: float, units: u.System) -> tuple[str, ...]:
    """Round ones, so that spandrels of unlike spans can share a detail."""
    by_bays: dict[int, str] = {}
    for spacing in _SPACINGS[units]:
        by_bays.setdefault(int(np.ceil(span / u.parse(spacing, u.SPAN) - 1e-9)), spacing)
    return tuple(spacing for bays, spacing in by_bays.items() if 1 < bays <= MOST_BAYS)


@lru_cache(maxsize=256)
def _variants(detail: Edge, spacings: tuple[str, ...]) -> list[Edge]:
    """A restraint of the kind that is drawn keeps its connection, and any keeps its far end."""
    present = detail.restraint
    drawn: dict[str, Any] = present.as_json() | {"at": []}
    far_end: dict[str, Any] = {
        name: drawn[name] for name in ("length", "neighbour") if name in drawn
    }
    kicker: dict[str, Any] = {**far_end, "connection": {"kind": "welded"}}
    roll_beam: dict[str, Any] = {**far_end, "connection": _SLIP_CRITICAL, "slip_prevented": True}
    kinds: list[tuple[type[Kickers | RollBeams], dict[str, Any]]] = [
        (Kickers, drawn if isinstance(present, Kickers) else kicker)
    ]
    if isinstance(present, RollBeams):
        roll_beam = drawn
        kinds.append((RollBeams, drawn))
    for name in _ROLL_BEAMS:
        data = {**roll_beam, "shape": name}
        if "rows" in data.get("connection", {}):
            data["connection"] = data["connection"] | {"rows": None}
        kinds.append((RollBeams, data))
    stiffened = detail.replace(stiffeners=detail.stiffeners or Stiffeners())
    return [
        detail.replace(restraint=Unrestrained()),
        *(
            stiffened.replace(restraint=validate(model, {**data, "spacing": spacing}))
            for (model, data), spacing in product(kinds, spacings)
        ),
    ]


def with_edge_selected(detail: Edge) -> Edge:
    """With the plate and the bars left for the check to select."""
    edge = detail.edge
    if isinstance(edge, Plate):
        edge = edge.replace(thickness=None)
    if isinstance(edge, Conditions):
        edge = edge.replace(slab=edge.slab.replace(bar=None))
    return detail if edge == detail.edge else detail.replace(edge=edge)


def plates(detail: Edge, drawn: Edge) -> Iterator[Edge]:
    """With each thickness of plate or angle, thinnest first, if the drawn detail gives one."""
    if isinstance(drawn.edge, EdgeAngle):
        for shape in _thicknesses(drawn.edge.shape):
            yield detail.replace(edge=detail.edge.replace(shape=shape))
    elif isinstance(drawn.edge, Plate) and drawn.edge.thickness:
        for thickness in PLATES:
            typed = u.parse(f"{u.fraction(thickness)} in", u.LENGTH)
            yield detail.replace(edge=detail.edge.replace(thickness=typed))


def bars(detail: Edge, drawn: Edge) -> Iterator[Edge]:
    """With each size of top bar, smallest first, if the drawn detail gives one."""
    edge = detail.edge
    if isinstance(edge, Conditions) and isinstance(drawn.edge, Conditions) and drawn.edge.slab.bar:
        for bar in _BARS:
            yield detail.replace(edge=edge.replace(slab=edge.slab.replace(bar=bar)))


def _thicknesses(angle: Shape) -> list[Shape]:
    """The legs stay, since they set where the wall bears."""
    like = (other for other in sections.family("L") if (other.d, other.b) == (angle.d, angle.b))
    return sorted(like, key=lambda other: other.t)


@lru_cache(maxsize=64)
def masonry_supports(system: Masonry, units: u.System) -> list[Masonry]:
    """With each thickness of shelf angle, and each hanger and spacing."""
    shelf, held = system.shelf_angle, system.support
    least = min(_THINNEST_SHELF, shelf.shape.t)
    shelves = [
        shelf.replace(shape=shape) for shape in _thicknesses(shelf.shape) if shape.t >= least
    ]
    supports = [held]
    if isinstance(held, Hangers):
        shapes, spacings = [held.shape], [held.spacing]
        if held.shape.family == "L":
            shapes += map(sections.shape, _HANGERS)
        if not held.backing:
            spacings += (u.parse(spacing, u.LENGTH) for spacing in _HANGER_SPACINGS[units])
        pairs = dict.fromkeys(product(shapes, spacings))
        supports = [held.replace(shape=shape, spacing=spacing) for shape, spacing in pairs]
    return [system.replace(shelf_angle=a, support=b) for a, b in product(shelves, supports)]
