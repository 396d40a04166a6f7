"""A spandrel's connections. Whatever is left empty follows from the shapes that are joined."""

import math
from functools import lru_cache
from typing import Literal

from ... import units as u
from ...codes.aisc360 import groups, holes
from ...codes.aisc360.fasteners import Bolt, Fillet
from ...errors import InputError
from ...inputs import Model, count, flag, group, quantity
from ...sections import Shape

_FIT = "By default, as many as fit the web."


def flat_depth(shape: Shape) -> float:
    """Of the web, between fillets or corners."""
    return shape.h if shape.family == "HSS" else shape.T


@lru_cache(maxsize=64)
def fillet(size: float) -> Fillet:
    return Fillet().replace(size=size)


def developing(thickness: float) -> float:
    """The size of a pair of fillets that develop a plate: 5/8 of it, in sixteenths."""
    return max(3, math.ceil(10 * thickness - 1e-6)) / 16


@lru_cache(maxsize=64)
def slip_critical(bolt: Bolt) -> Bolt:
    if bolt.grade == "A307":
        raise InputError("slip_prevented", "A307 bolts cannot be made slip-critical")
    return bolt.replace(joint="slip-critical")


class BoltLine(Model):
    bolt: Bolt = group("Bolts", Bolt)
    rows: int | None = count("Bolts in a line", 2, 14, None, _FIT)
    pitch: float = quantity(u.LENGTH, "Pitch", "1.5 in", "12 in", "3 in")
    edge_distance: float = quantity(u.LENGTH, "Edge distance", "3/4 in", "6 in", "1.5 in")

    def count(self, shape: Shape) -> int:
        if shape.family == "L":
            return self.rows or 2
        return self.rows or max(2, self._most(shape))

    def _most(self, shape: Shape) -> int:
        # The outer bolts need about 1-1/8 in to the fillets, for the plate and a wrench.
        return int((flat_depth(shape) - 2.25) / self.pitch + 1e-9) + 1

    def fits(self, shape: Shape) -> bool:
        return shape.family == "L" or self.count(shape) <= self._most(shape)

    def length(self, shape: Shape) -> float:
        """Of the plate that holds the line."""
        return (self.count(shape) - 1) * self.pitch + 2 * self.edge_distance

    def clearance(self, edition: str) -> float:
        return holes.along_load(self.bolt, edition) - self.bolt.diameter


class Bolted(BoltLine):
    """One line of bolts through the stiffener, which reaches out so that nothing is coped."""

    kind: Literal["bolted"] = "bolted"


class Welded(Model):
    """Two lines of fillet weld, in a lap on the stiffener."""

    kind: Literal["welded"] = "welded"
    weld: float = quantity(u.LENGTH, "Fillet weld", "1/8 in", "1 in", "3/16 in")
    length: float | None = quantity(
        u.LENGTH, "Length of each line", "2 in", "36 in", None,
        "By default, the depth of a beam's web, or 4 in along a kicker.",
    )  # fmt: skip
    lap: float = quantity(u.LENGTH, "Lap on a beam's web", "1 in", "12 in", "3 in")


class _Plate(BoltLine):
    thickness: float = quantity(u.LENGTH, "Plate thickness", "1/4 in", "2 in", "3/8 in")
    Fy: float = quantity(u.STRESS, "Plate yield stress", "30 ksi", "70 ksi", "36 ksi")
    weld: float = quantity(u.LENGTH, "Fillet weld", "1/8 in", "1 in", "1/4 in")


class EndPlate(_Plate):
    """Welded to the web and both flanges, with two lines of bolts into the column."""

    kind: Literal["end plate"] = "end plate"
    gauge: float | None = quantity(
        u.LENGTH, "Gauge", "2.5 in", "30 in", None, "By default, 5-1/2 in, or clear of an HSS."
    )
    slip_prevented: bool = flag(
        "Bolt slip prevented", False, "The bolts are slip-critical, and are checked for it."
    )

    @property
    def slips(self) -> bool:
        return not (self.slip_prevented or self.bolt.joint == "slip-critical")

    def points(self, shape: Shape) -> list[groups.Point]:
        gauge = self.gauge or (shape.bf + 3 if shape.family == "HSS" else 5.5)
        return groups.grid(2, self.count(shape), gauge, self.pitch)

    def radius(self, shape: Shape) -> float:
        return max(math.hypot(*point) for point in self.points(shape))


class SinglePlate(_Plate):
    """A shear tab. It is weak and flexible in twist."""

    kind: Literal["single plate"] = "single plate"
    offset: float = quantity(u.LENGTH, "Weld to the bolt line", "2 in", "3.5 in", "3 in")


class ConnectionByOthers(Model):
    """Delegated, with the forces that the sheet gives. It must hold the twist without slip."""

    kind: Literal["by others"] = "by others"


ColumnConnection = EndPlate | SinglePlate | ConnectionByOthers


class Stiffeners(Model):
    """Full depth and the flanges' full width, at every restraint and wherever a torque enters.
    On an HSS they pass through both walls."""

    thickness: float | None = quantity(
        u.LENGTH, "Thickness", "1/4 in", "2 in", None, "By default, the web's, and at least 3/8 in."
    )
    Fy: float = quantity(u.STRESS, "Yield stress", "30 ksi", "70 ksi", "36 ksi")
    weld: float | None = quantity(
        u.LENGTH, "Fillet weld", "1/8 in", "1 in", None,
        "On both faces, to the web and flanges. By default, 5/8 of the thickness.",
    )  # fmt: skip
    spacing: float = quantity(u.SPAN, "Spacing under a continuous torque", "1 ft", "10 ft", "4 ft")

    def plate(self, shape: Shape) -> float:
        web = shape.tdes if shape.family == "HSS" else shape.tw
        return self.thickness or max(3, math.ceil(8 * web - 1e-6)) / 8


class DeckWelds(Model):
    """Puddle welds, by which the deck holds the top flange."""

    thickness: float = quantity(u.LENGTH, "Deck thickness", "0.028 in", "0.08 in", "0.0358 in")
    Fu: float = quantity(u.STRESS, "Deck tensile strength", "40 ksi", "82 ksi", "45 ksi")
    diameter: float = quantity(u.LENGTH, "Weld diameter", "1/2 in", "1 in", "5/8 in")
    spacing: float = quantity(u.LENGTH, "Weld spacing", "2 in", "36 in", "12 in")
    width: float = quantity(u.LENGTH, "Width that shares a force", "12 in", "48 in", "36 in")
    at_restraints: int | None = count(
        "Welds in that width at a restraint", 1, 40, None,
        "At both ends of a kicker. By default, only those of the spacing.",
    )  # fmt: skip
