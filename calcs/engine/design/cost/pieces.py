"""The pieces that belong to one spandrel. Its shape may be a table of shapes, and then each weight
is an array."""

import math
from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

import numpy as np

from ... import units as u
from ...calculators.masonry.parts import Girt, Kicker
from ...calculators.slab_edge import details as edges
from ...calculators.slab_edge.forms import GAGES
from ...calculators.slab_edge.parts import Plate
from ...calculators.spandrel.connections import Bolted, EndPlate, SinglePlate
from ...calculators.spandrel.parts import AddedHSS
from ...calculators.spandrel.restraints import Kickers, RollBeams, Unrestrained
from ...codes.aci318.materials import BARS
from ...sections import STEEL_DENSITY, Shape
from ..model.details import Edge
from ..model.edges import EdgeAngle, EdgeByOthers
from ..model.levels import Floor
from ..model.masonry import Hangers, Masonry
from ..model.rates import Rates
from ..model.spandrels import Beam
from ..model.systems import System

# How a piece is made and put up. A fitting is welded on in the shop.
Handling = Literal["beam", "secondary", "edge", "fitting", "bar", "stud", "bolt"]

# Allowances for what only the check decides.
_LAP, _BAR_SPACING, _BAR_TAIL, _BELOW_SPANDREL = 4.0, 12.0, 30.0, 12.0
_BRACKET, _BOLT_ROWS, _EMBED_AREA = (0.5, 6.0), 4, 2.0
_TWISTING_EDGES = (EdgeByOthers, EdgeAngle, edges.CantileverPlate)


class Piece(NamedTuple):
    item: str
    size: str
    handling: Handling
    number: Any
    weight: Any = 0.0  # of them all


class Bill(NamedTuple):
    """What a spandrel's pieces depend on."""

    beam: Beam
    shape: Shape
    level: Floor
    detail: Edge
    system: System

    @property
    def slab_edge(self) -> float:
        return self.detail.slab_edge if self.beam.slab_edge is None else self.beam.slab_edge


def pieces(bill: Bill, rates: Rates) -> list[Piece]:
    """Floor beams belong to the floor, and panels and mullions to the façade, so they are left out."""
    found = [*_beam(bill), *_restraints(bill), *_stiffeners(bill), *_edge(bill, rates)]
    if isinstance(bill.system, Masonry):
        found += _masonry(bill, bill.system, rates)
    return found


def _length(beam: Beam) -> float:
    return beam.span + sum(overhang.length for overhang in beam.overhangs)


def _rolled(item: str, shape: Shape, handling: Handling, number: int, length: Any) -> Piece:
    """`length` is that of them all."""
    return Piece(item, shape.name, handling, number, shape.weight * length)


def _beam(bill: Bill) -> Iterator[Piece]:
    beam, shape, detail = bill.beam, bill.shape, bill.detail
    yield _rolled("Spandrels", shape, "beam", 1, _length(beam))
    if isinstance(added := beam.built_up, AddedHSS):
        yield _rolled("Built-up parts", added.shape, "fitting", 1, beam.span)
    elif added:
        weight = added.thickness * shape.d * beam.span * STEEL_DENSITY
        yield Piece("Built-up parts", _plate(added.thickness), "fitting", 1, weight)
    if detail.edge_hss:
        yield _rolled("Edge HSS", detail.edge_hss.shape, "secondary", 1, beam.span)
    if beam.composite:
        yield Piece("Studs", "", "stud", beam.composite.studs or max(2, int(beam.span / u.FT)))
    if isinstance(joint := detail.column_connection, EndPlate | SinglePlate):
        rows = joint.rows or _BOLT_ROWS
        yield Piece("Bolts", "", "bolt", rows * (4 if isinstance(joint, EndPlate) else 2))


def _restraints(bill: Bill) -> Iterator[Piece]:
    restraint = bill.detail.restraint
    if not isinstance(restraint, RollBeams | Kickers):
        return
    if not (number := len(restraint.positions(bill.beam.span))):
        return
    reach = restraint.length or bill.level.back_span
    if isinstance(restraint, Kickers):
        length = np.hypot(reach, bill.shape.d - restraint.work_point)
        yield _rolled("Kickers", restraint.shape, "secondary", number, number * length)
    else:
        yield _rolled("Roll beams", restraint.shape, "beam", number, number * reach)
    if isinstance(restraint.connection, Bolted):
        yield Piece("Bolts", "", "bolt", 2 * number * restraint.connection.count(restraint.shape))


def _stiffeners(bill: Bill) -> Iterator[Piece]:
    """At each restraint, and at their spacing where the edge twists the beam."""
    given, shape, restraint = bill.detail.stiffeners, bill.shape, bill.detail.restraint
    if given is None or shape.family == "HSS":
        return
    number = 0 if isinstance(restraint, Unrestrained) else len(restraint.positions(bill.beam.span))
    hung = isinstance(bill.system, Masonry) and isinstance(bill.system.support, Hangers)
    if isinstance(bill.detail.edge, _TWISTING_EDGES) and not hung:
        number = max(number, _spaces(bill.beam.span, given.spacing) - 1)
    if number:
        thickness = given.thickness or np.maximum(3, np.ceil(8 * shape.tw - 1e-6)) / 8
        weight = number * thickness * _between_flanges(shape) * STEEL_DENSITY
        yield Piece("Stiffeners", "", "fitting", number, weight)


def _between_flanges(shape: Shape) -> Any:
    """The area of a full-depth plate."""
    if shape.family == "HSS":
        return shape.bf * shape.d
    return (shape.bf - shape.tw) * (shape.d - 2 * shape.tf)


def _edge(bill: Bill, rates: Rates) -> Iterator[Piece]:
    edge, level, length = bill.detail.edge, bill.level, _length(bill.beam)
    if isinstance(edge, EdgeByOthers):
        return
    number = _spaces(length, rates.edge_length)
    if isinstance(edge, EdgeAngle):
        yield _rolled("Edge angles", edge.shape, "edge", number, length)
        return
    overhang = np.maximum(bill.slab_edge - bill.shape.bf / 2, 0.0)
    lap = getattr(edge, "overlap", None) or _LAP
    girth = overhang + lap + max(level.slab_thickness, level.deck_height)
    if not isinstance(edge, edges.DeckCantilever):
        size, thickness = _form(edge, rates)
        yield Piece("Edge plates", size, "edge", number, thickness * girth * length * STEEL_DENSITY)
    if isinstance(edge, edges.Outriggers):
        number = _spaces(length, edge.outrigger.spacing) + 1
        yield _rolled(
            "Outriggers", edge.outrigger.shape, "fitting", number, number * bill.slab_edge
        )
    if isinstance(edge, edges.Brackets):
        number, bracket = _spaces(length, edge.bracket.spacing) + 1, edge.bracket
        area = (bracket.thickness or _BRACKET[0]) * (bracket.depth or _BRACKET[1])
        yield Piece(
            "Brackets", "", "fitting", number, number * area * bill.slab_edge * STEEL_DENSITY
        )
    if level.slab_thickness and not isinstance(edge, edges.CantileverPlate | edges.Brackets):
        number = _spaces(length, edge.slab.bar_spacing or _BAR_SPACING)
        volume = number * BARS[edge.slab.bar or "#4"].area * (bill.slab_edge + _BAR_TAIL)
        yield Piece("Top bars", edge.slab.bar or "allowance", "bar", number, volume * STEEL_DENSITY)


def _form(edge: edges.Conditions, rates: Rates) -> tuple[str, float]:
    if isinstance(edge, edges.PourStop):
        return (f"{edge.gage} gage" if edge.gage else "allowance"), GAGES[edge.gage or "10"]
    if isinstance(edge, Plate) and edge.thickness:
        return _plate(edge.thickness), edge.thickness
    return "allowance", rates.plate_allowance


def _masonry(bill: Bill, system: Masonry, rates: Rates) -> Iterator[Piece]:
    span, hangers, length = bill.beam.span, system.support, _length(bill.beam)
    number = _spaces(length, rates.edge_length)
    yield _rolled("Shelf angles", system.shelf_angle.shape, "edge", number, length)
    if not isinstance(hangers, Hangers):
        return
    if hangers.backing:
        yield _rolled("Backing HSS", hangers.backing.shape, "secondary", 1, span)
        number = max(_spaces(span, hangers.spacing), 2) - 1
    else:
        number = _spaces(span - 2 * min(hangers.end_distance, span / 4), hangers.spacing) + 1
    foot = bill.shape.d + _BELOW_SPANDREL
    if hangers.drop is not None:
        foot = hangers.drop - bill.level.slab_thickness
    yield _rolled("Hangers", hangers.shape, "secondary", number, number * foot)
    plate = hangers.bracket_thickness * bill.shape.d * bill.slab_edge * STEEL_DENSITY
    yield Piece(
        "Hanger brackets", _plate(hangers.bracket_thickness), "fitting", number, number * plate
    )
    if isinstance(brace := hangers.brace, Kicker):
        length = number * foot / math.cos(brace.angle or math.pi / 4)
        yield _rolled("Hanger kickers", brace.shape, "secondary", number, length)
        yield from _kicker_tops(bill, hangers, number)
    elif isinstance(brace, Girt):
        yield _rolled("Girts", brace.shape, "secondary", 1, span)


def _kicker_tops(bill: Bill, hangers: Hangers, kickers: int) -> Iterator[Piece]:
    if bill.level.slab_thickness and (embed := hangers.kicker_embed):
        weight = _EMBED_AREA * embed.count * embed.spacing * STEEL_DENSITY
        yield Piece("Kicker embeds", "allowance", "fitting", kickers, kickers * weight)
        yield Piece("Studs", "", "stud", kickers * embed.count)
    elif beam := hangers.kicker_beam:
        across = _spaces(bill.beam.span, beam.spacing) + 1
        length = bill.beam.span + across * bill.level.back_span
        yield _rolled("Kicker beams", beam.shape, "secondary", across + 1, length)


def _spaces(length: float, largest: float) -> int:
    return math.ceil(length / largest - 1e-9)


def _plate(thickness: float) -> str:
    return f"PL {u.fraction(thickness)}"
