"""The parts of a slab edge, as they are entered. A size left empty is selected."""

from typing import Literal

from ... import units as u
from ...codes.aci318.materials import BarSize, Concrete, lightweight_factor
from ...codes.aci318.slabs import DeckDirection
from ...inputs import Model, choice, count, flag, number, quantity, shape_name
from ...sections import Shape

Gage = Literal["20", "18", "16", "14", "12", "10"]
DECK_INERTIA = u.Kind("inertia per length", "in^4/ft", "mm^4/m", u.Kind("I", "in^4/in", "mm^4/mm"))
DECK_MODULUS = u.Kind("modulus per length", "in^3/ft", "mm^3/m", u.Kind("S", "in^3/in", "mm^3/mm"))


class Mix(Model):
    fc: float = quantity(
        u.CONCRETE_STRESS, "Concrete strength", "2500 psi", "12000 psi", "3000 psi"
    )
    concrete_density: float = quantity(
        u.DENSITY, "Concrete density", "90 pcf", "160 pcf", "150 pcf"
    )
    lightweight_factor: float | None = number(
        "Lightweight factor λ", 0.75, 1.0, None, "By default 1.0, or 0.75 below 135 pcf."
    )

    def concrete(self, lightweight: bool = False) -> Concrete:
        by_weight = 0.75 if lightweight else lightweight_factor(self.concrete_density)
        return Concrete(self.fc, self.lightweight_factor or by_weight)


class Slab(Mix):
    deck_direction: DeckDirection = choice(
        "Deck direction", "parallel", "Of its ribs, against the spandrel."
    )
    rib_fraction: float = number(
        "Share of the width in ribs", 0.2, 1.0, 0.5, "About 0.35 for 1-1/2 in deck."
    )
    bar: BarSize | None = choice("Top bar", None, "Leave empty to select.")
    bar_spacing: float | None = quantity(
        u.LENGTH, "Bar spacing", "2 in", "36 in", None, "Leave empty to select."
    )
    fy: float = quantity(u.STRESS, "Bar yield stress", "40 ksi", "80 ksi", "60 ksi")
    top_cover: float = quantity(u.LENGTH, "Top cover", "3/4 in", "4 in", "1 in")
    end_cover: float = quantity(u.LENGTH, "Cover to the hook", "3/4 in", "4 in", "3/4 in")
    hook_development: float | None = quantity(
        u.LENGTH, "Development length of the hook", "6 in", "48 in", None, "By default, calculated."
    )
    moment_section: Literal["centreline", "flange tip"] = choice(
        "Moment taken at the", "centreline", "The deck's first flute may lie near the centreline."
    )


class Plate(Model):
    thickness: float | None = quantity(
        u.LENGTH, "Plate thickness", "1/8 in", "1 in", None, "Leave empty to select."
    )
    Fy: float = quantity(u.STRESS, "Plate yield stress", "30 ksi", "65 ksi", "36 ksi")
    overlap: float | None = quantity(
        u.LENGTH, "Overlap on the flange", "1 in", "12 in", None,
        "As drawn. By default, 2 in more than the outward adjustment.",
    )  # fmt: skip
    weld_size: float | None = quantity(
        u.LENGTH, "Weld size", "1/8 in", "3/4 in", None, "Leave empty to select."
    )
    weld_length: float | None = quantity(
        u.LENGTH, "Length of each weld", "1 in", "48 in", None, "Leave empty to select."
    )
    weld_pitch: float = quantity(u.LENGTH, "Weld pitch", "2 in", "24 in", "12 in")
    electrode: float = quantity(u.STRESS, "Electrode strength", "60 ksi", "90 ksi", "70 ksi")


class Studs(Model):
    diameter: float = quantity(u.LENGTH, "Stud diameter", "1/4 in", "1 in", "1/2 in")
    embedment: float = quantity(
        u.LENGTH, "Embedment", "1-1/2 in", "24 in", "6 in", "To the underside of the head."
    )
    count: int = count("Studs at each attachment", 1, 8, 2, "In one row along the edge.")
    spacing: float = quantity(u.LENGTH, "Stud spacing", "1 in", "48 in", "8 in")
    futa: float = quantity(u.STRESS, "Stud tensile strength", "50 ksi", "80 ksi", "65 ksi")
    corner_distance: float | None = quantity(
        u.LENGTH, "Distance to a corner", "1 in", "240 in", None, "From the nearest stud."
    )
    cracked: bool = flag("Cracked concrete", True)
    supplementary_reinforcement: bool = flag(
        "Supplementary reinforcement", False, "Bars that cross the breakout surfaces."
    )
    edge_bar: bool = flag("Edge bars", False, "A #4 or larger between the studs and each face.")


class Coupler(Model):
    bar: BarSize | None = choice("Dowel", None, "Leave empty to select.")
    height: float | None = quantity(
        u.LENGTH, "Height above the top of steel", "1 in", "24 in", None,
        "By default, mid-depth, or just clear of the deck.",
    )  # fmt: skip
    diameter: float = quantity(u.LENGTH, "Coupler's outside diameter", "3/4 in", "3 in", "1 in")
    weld_size: float = quantity(u.LENGTH, "Weld around it", "1/8 in", "1/2 in", "1/4 in")
    spacing: float = quantity(
        u.LENGTH, "Spacing under a continuous wall", "6 in", "48 in", "24 in",
        "Otherwise there is one at each attachment.",
    )  # fmt: skip


class Bracket(Model):
    """A plate on edge, lapped on a full-depth stiffener of the same thickness."""

    thickness: float | None = quantity(
        u.LENGTH, "Bracket thickness", "1/4 in", "1-1/2 in", None, "Leave empty to select."
    )
    depth: float | None = quantity(
        u.LENGTH, "Bracket depth", "3 in", "24 in", None, "Leave empty to select."
    )
    Fy: float = quantity(u.STRESS, "Yield stress", "30 ksi", "65 ksi", "36 ksi")
    spacing: float = quantity(
        u.LENGTH, "Spacing under a continuous wall", "12 in", "120 in", "48 in",
        "Otherwise there is one at each attachment.",
    )  # fmt: skip


class Outrigger(Model):
    """An angle, lapped on a stiffener, with a form that spans from one to the next."""

    shape: Shape = shape_name("Outrigger", "L", default="L3X3X1/4")
    spacing: float = quantity(u.LENGTH, "Outrigger spacing", "12 in", "96 in", "48 in")
    thickness: float | None = quantity(
        u.LENGTH, "Thickness of the form", "0.07 in", "1/2 in", None, "Leave empty to select."
    )
    Fy: float = quantity(u.STRESS, "Yield stress of the form", "30 ksi", "50 ksi", "33 ksi")


class Deck(Model):
    """From its maker's tables, for negative bending."""

    inertia: float = quantity(DECK_INERTIA, "Moment of inertia", "0.05 in^4/ft", "30 in^4/ft")
    section_modulus: float = quantity(DECK_MODULUS, "Section modulus", "0.05 in^3/ft", "10 in^3/ft")
    allowable_stress: float = quantity(u.STRESS, "Allowable stress", "15 ksi", "36 ksi", "20 ksi")
    load_width: float = quantity(
        u.LENGTH, "Width that carries a worker", "6 in", "36 in", "12 in", "Of a 250 lb load."
    )
