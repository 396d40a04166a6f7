"""The kinds of façade system. Each takes its weight and centroid from its façade."""

from typing import Any, Literal

from pydantic import field_validator

from ... import units as u
from ...basis import Method
from ...calculators.curtain_wall.clip import Clip
from ...calculators.curtain_wall.mullion import Mullion
from ...calculators.loads.rated import rated_for
from ...calculators.panels.bowing import ConcreteSlab
from ...calculators.panels.bracket import Bracket
from ...calculators.panels.plate import QuarterInch, ShearPlate
from ...calculators.panels.practice import Hardware
from ...calculators.panels.statics import two_bearings
from ...calculators.panels.tie_back import TieBack
from ...codes.aisc360.fasteners import Bolt
from ...inputs import Model, choice, count, flag, group, number, one_of, quantity, shape_name
from ...sections import Shape
from .masonry import Masonry

BearingOn = Literal["slab edge", "beam", "columns"]


class ByOthers(Model):
    """Only its loads are known here. A specialty engineer designs it and its attachments."""

    kind: Literal["by others"] = "by others"
    attachment_spacing: float = quantity(
        u.SPAN, "Largest attachment spacing", "1 ft", "100 ft", "5 ft"
    )
    attachments: tuple[float, ...] = quantity(
        u.SPAN, "Attachment positions", "0 ft", "100 ft", (),
        "Along the beam, in place of even spacing. Each takes the wall nearest to it.",
    )  # fmt: skip
    attached_to: Literal["slab edge", "beam"] = choice("Attached to", "slab edge")


def _bearing_on(default: BearingOn) -> Any:
    return choice("Panels bear on", default, "On the beam, they bear over its web.")


def _panel_length(default: str) -> Any:
    return quantity(
        u.SPAN, "Longest panel", "3 ft", "100 ft", default,
        "A bay has equal panels. On columns, one panel spans the bay.",
    )  # fmt: skip


def _clearance(default: str) -> Any:
    return quantity(u.LENGTH, "Gap behind the wall, at the slab edge", "0 in", "24 in", default)


class Panels(Hardware):
    """Panels that each stand on two bearings, with a row of tie-backs."""

    layout: Literal["storey", "spandrel"] = choice(
        "Panel layout", "storey",
        "A storey panel ties back to the next level. A spandrel panel, between strip windows, "
        "ties back to its own.",
    )  # fmt: skip
    bearing_on: BearingOn = _bearing_on("slab edge")
    panel_length: float = _panel_length("10 ft")
    bearings: int = count("Bearings for each panel", 1, 10, 2)
    connections_per_row: int = count("Connections in each row", 2, 9, 2)
    inset: float = quantity(u.LENGTH, "Bearings from the panel's ends", "0 in", "120 in", "12 in")
    clearance: float = _clearance("1 1/2 in")
    bearing_setback: float = quantity(
        u.LENGTH, "Bearing inside the slab edge", "1 in", "48 in", "3 in", "On the slab edge only."
    )
    column_face: float = quantity(
        u.LENGTH, "Column face from the beam's web", "0 in", "36 in", "0 in",
        "Where a bracket on a column starts.",
    )  # fmt: skip
    tie_back_height: float | None = quantity(
        u.LENGTH, "Tie-backs above the top of steel", "-120 in", "60 in", None,
        "By default, just under the beam; or above the slab where storey panels hang.",
    )  # fmt: skip
    panel_height: float = quantity(u.SPAN, "Height of a spandrel panel", "2 ft", "20 ft", "6.5 ft")
    panel_top: float = quantity(
        u.LENGTH, "Its top, above the top of steel", "0 in", "120 in", "36 in"
    )
    bracket: Bracket = group("Bearing bracket", Bracket)
    bolt: Bolt = group("Bolts at a bearing", Bolt, "They hold it down, in and out, and along.")
    bolts: int = count("Number of them", 1, 8, 2)
    tie_back: TieBack = group("Tie-back", TieBack)
    shear_plate: ShearPlate | None = group(
        "Shear plate", None, "At mid-length. Without one, a bearing takes the force along the wall."
    )

    _two_bearings = field_validator("bearings")(two_bearings)


class HeavyWeld(QuarterInch):
    size: float = quantity(u.LENGTH, "Weld size", "1/8 in", "1 in", "1/2 in", "The leg.")


class HeavyBracket(Bracket):
    shape: Shape = shape_name("Tube", "HSS", default="HSS8X8X1/2")
    weld: HeavyWeld = group("Weld, all round", HeavyWeld)


class Embed(Model):
    """A plate with four headed studs, in a square."""

    diameter: float = quantity(u.LENGTH, "Stud diameter", "1/4 in", "1 in", "1/2 in")
    embedment: float = quantity(u.LENGTH, "Embedment", "1.5 in", "12 in", "4 1/2 in")
    spacing: float = quantity(u.LENGTH, "Stud spacing", "1.5 in", "18 in", "6 in")


class Precast(ConcreteSlab, Panels):
    kind: Literal["precast"] = "precast"
    bearing_on: BearingOn = _bearing_on("columns")
    panel_length: float = _panel_length("30 ft")
    lightweight: bool = flag("Lightweight concrete", False)
    bracket: HeavyBracket = group(
        "Bearing bracket", HeavyBracket, "Welded to a column; otherwise cast into the panel."
    )
    embed: Embed = group("Embed at each tie-back", Embed)


class StudPanels(Panels):
    """A thin skin on a frame of steel studs."""

    kind: Literal["panels"] = "panels"
    thickness: float = quantity(u.LENGTH, "Depth of skin and frame", "2 in", "36 in", "8 in")
    stud_spacing: float = quantity(u.LENGTH, "Stud spacing", "6 in", "72 in", "16 in")
    stud_inertia: float = quantity(
        u.INERTIA, "Inertia of a stud", "0.1 in^4", "500 in^4", "2.86 in^4",
        "The default is a 600S162-54's.",
    )  # fmt: skip
    deflection_ratio: float = number("Deflection limit, span over", 100, 2000, 240)


class GFRC(StudPanels):
    kind: Literal["GFRC"] = "GFRC"  # type: ignore[assignment]
    skin_gap: float = quantity(u.LENGTH, "Gap from skin to frame", "0 in", "12 in", "1 in")


class StonePanels(StudPanels):
    deflection_ratio: float = number("Deflection limit, span over", 100, 2000, 600)


class Infill(Model):
    """A wall that stands on the slab, with a slip joint under the beam above."""

    kind: Literal["infill"] = "infill"
    thickness: float = quantity(u.LENGTH, "Depth of the wall", "2 in", "36 in", "8 in")


class Rails(Infill):
    """Stone on rails, fixed to a back-up wall that stands on the slab."""

    kind: Literal["rails"] = "rails"  # type: ignore[assignment]
    rail_support_spacing: float = quantity(
        u.SPAN, "Rail support spacing", "0.5 ft", "10 ft", "2 ft"
    )


class Mullions(Hardware):
    kind: Literal["mullions"] = "mullions"
    construction: Literal["stick", "unitized"] = choice("Construction", "stick")
    mullion_spacing: float = quantity(u.SPAN, "Largest mullion spacing", "1 ft", "20 ft", "5 ft")
    storeys: int = count(
        "Storeys that a stick mullion spans", 1, 2, 1,
        "With two, give each spandrel the height of wall that it carries: none at a sliding anchor.",
    )  # fmt: skip
    stack_joint: float = quantity(
        u.LENGTH, "Stack joint above the anchor", "0 in", "60 in", "18 in", "Unitized walls only."
    )
    clearance: float = _clearance("2 in")
    attached_to: Literal["slab edge", "beam"] = choice("Anchored to", "slab edge")
    mullion: Mullion = group("Mullion", Mullion)
    clip: Clip = group("Anchor clip", Clip)


class CurtainWall(Mullions):
    kind: Literal["curtain wall"] = "curtain wall"  # type: ignore[assignment]


class EIFS(Model):
    kind: Literal["EIFS"] = "EIFS"
    framing: StudPanels | Infill = one_of("Framing", StudPanels)


class ThinStone(Model):
    kind: Literal["thin stone"] = "thin stone"
    framing: StonePanels | Rails | Mullions = one_of("Framing", StonePanels)


class MetalSiding(Model):
    """Sheets that span upright between girts. The girts are elements of their own."""

    kind: Literal["metal siding"] = "metal siding"
    weight_on: Literal["foundation", "girts", "sag rods"] = choice(
        "Weight is carried by", "foundation", "Sag rods hang the girts from this spandrel."
    )
    girt_spacing: float = quantity(u.SPAN, "Girt spacing", "1 ft", "30 ft", "6 ft")
    wind_posts: int = count(
        "Wind posts in a bay", 0, 10, 0, "With none, the girts span between the columns."
    )
    sag_rods: int = count("Lines of sag rods in each girt span", 1, 4, 1)
    available_pressure: float | None = quantity(
        u.PRESSURE, "Available strength of the siding", "1 psf", "1000 psf", None,
        "The maker's, with its fasteners, at this girt spacing.",
    )  # fmt: skip
    strength_method: Method = rated_for()


System = ByOthers | Masonry | Precast | CurtainWall | GFRC | EIFS | ThinStone | MetalSiding
