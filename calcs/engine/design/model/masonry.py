"""A masonry cavity wall, and what supports its veneer."""

from typing import Literal, Self

from pydantic import model_validator

from ... import units as u
from ...calculators.masonry.lintel import Lintel
from ...calculators.masonry.parts import Backing, Hanger, Seam, Shelf, Spanning
from ...calculators.masonry.practice import Durability
from ...calculators.panels.bracket import Bracket
from ...calculators.slab_edge.parts import Mix
from ...codes.aci318.materials import BarSize
from ...codes.aci318.slabs import DeckDirection
from ...codes.aisc360.fasteners import Fillet
from ...inputs import Model, choice, count, flag, group, one_of, quantity, shape_name
from ...schema import Invalid
from ...sections import Shape


class KickerEmbed(Mix):
    """A plate in the slab's soffit, with one row of studs along a rib, and the top bars over it."""

    diameter: float = quantity(u.LENGTH, "Stud diameter", "1/4 in", "1 in", "1/2 in")
    embedment: float = quantity(u.LENGTH, "Embedment", "1.5 in", "12 in", "4 1/2 in")
    count: int = count("Studs", 1, 8, 3)
    spacing: float = quantity(u.LENGTH, "Stud spacing", "1.5 in", "18 in", "6 in")
    rib_width: float = quantity(
        u.LENGTH, "Width of the rib", "2 in", "60 in", "6 in", "Or of a solid strip of slab."
    )
    deck_direction: DeckDirection = choice(
        "Deck direction", "perpendicular", "Of its ribs, against the spandrel."
    )
    bar: BarSize = choice("Top bar", "#4", "From the spandrel to the first interior beam.")
    bar_spacing: float = quantity(u.LENGTH, "Bar spacing", "2 in", "36 in", "12 in")


class ColumnBracket(Bracket):
    shape: Shape = shape_name("Tube", "HSS", default="HSS6X6X3/8")


class KickerBeam(Model):
    """A tube along the kickers' tops, on cross tubes from the spandrel to the first interior beam.
    They carry nothing else."""

    shape: Shape = shape_name(
        "Tubes", "HSS", default="HSS8X4X5/16", help="The long side is upright."
    )
    spacing: float = quantity(u.SPAN, "Spacing of the cross tubes", "2 ft", "40 ft", "10 ft")
    weld: Fillet = group("Weld down each side, at each end", Fillet)


class Hangers(Spanning, Hanger):
    kind: Literal["hangers"] = "hangers"
    spacing: float = quantity(
        u.LENGTH, "Largest spacing", "12 in", "240 in", "36 in", "The span is divided evenly."
    )
    drop: float | None = quantity(
        u.LENGTH, "Top of slab to the angle's underside", "8 in", "180 in", None,
        "By default, the angle is 12 in below the spandrel.",
    )  # fmt: skip
    end_distance: float = quantity(
        u.LENGTH, "Column to the first hanger", "6 in", "48 in", "15 in",
        "The angle overhangs to the column's centre.",
    )  # fmt: skip
    corner: Literal["column bracket", "cantilever"] = choice(
        "At a corner, the angle's end is on a", "column bracket"
    )
    backing: Backing | None = group("HSS behind the angle, for hangers far apart", None)
    kicker_embed: KickerEmbed | None = group(
        "Embed at each kicker's top", None, "At levels with a slab."
    )
    kicker_beam: KickerBeam | None = group(
        "Beam at the kickers' tops", None, "At levels with no slab, or if there is no embed."
    )
    kicker_top_by_others: bool = flag(
        "The kickers' tops are designed by others", False, "Where neither of those applies."
    )
    column_bracket: ColumnBracket = group(
        "Bracket on a column", ColumnBracket, "At a corner, and under the ends of a backing HSS."
    )


class OnSlabEdge(Model):
    """Welded to the slab's bent plate."""

    kind: Literal["slab edge"] = "slab edge"
    seam: Seam = group("Weld along the top", Seam)


class Masonry(Model):
    kind: Literal["masonry"] = "masonry"
    backup: Literal["studs", "block"] = choice("Back-up", "studs")
    backup_support: Literal["slab", "hangers"] = choice(
        "The back-up stands on the", "slab", "On the hangers, it runs past the slab edge."
    )
    shelf_angle: Shelf = group("Shelf angle", Shelf)
    support: Hangers | OnSlabEdge = one_of("Support of the angle", Hangers)
    lintel: Lintel | None = group("Loose lintel, over the worst opening", None)
    durability: Durability = group("Durability", Durability)

    @model_validator(mode="after")
    def _backup_is_carried(self) -> Self:
        if self.backup_support == "hangers" and isinstance(self.support, OnSlabEdge):
            raise Invalid("backup_support", "there are no hangers with an angle on the slab edge")
        return self
