"""What describes a precast L-spandrel."""

from typing import Literal, Self

from pydantic import model_validator

from ... import units as u
from ...codes.aci318.beams import MAIN_BARS, MainBarSize
from ...codes.aci318.materials import BarSize
from ...codes.asce7.editions import Edition
from ...inputs import Inputs, Model, choice, count, flag, group, number, one_of, quantity, rows
from ...schema import Invalid
from ..loads.inherited import OwnCombination, View
from ..loads.site import Building, Site
from .section import LSection


class Deck(View):
    """A project's level fills this in."""

    back_span: float = quantity(u.SPAN, "Span of the tees", "1 ft", "120 ft")
    dead: float = quantity(u.PRESSURE, "Weight of the tees", "0 psf", "500 psf")
    superimposed_dead: float = quantity(
        u.PRESSURE, "Superimposed dead load", "0 psf", "1000 psf", "0 psf"
    )
    live: float = quantity(u.PRESSURE, "Live load", "0 psf", "1000 psf", "0 psf")
    roof_live: float = quantity(u.PRESSURE, "Roof live load", "0 psf", "300 psf", "0 psf")
    snow: float = quantity(u.PRESSURE, "Snow load", "0 psf", "500 psf", "0 psf")
    load_edition: Edition | None = choice("Edition of the snow load", None)
    elevation: float | None = quantity(
        u.SPAN, "Elevation above grade", "0 ft", "3000 ft", None, "By default, the roof's."
    )


class Stems(Model):
    spacing: float = quantity(u.LENGTH, "Spacing", "12 in", "144 in", "60 in")
    first: float = quantity(u.LENGTH, "First stem from the end", "2 in", "144 in", "30 in")
    bearing_width: float = quantity(u.LENGTH, "Bearing width", "2 in", "24 in", "4.75 in")
    bearing_length: float = quantity(u.LENGTH, "Bearing length", "2 in", "12 in", "3 in")
    offset: float | None = quantity(
        u.LENGTH, "Load from the web face", "1 in", "18 in", None, "By default, 3/4 of the ledge."
    )
    dead: float | None = quantity(
        u.FORCE, "Dead load of a stem", "0 kip", "200 kip", None, "By default, from the level."
    )
    live: float | None = quantity(
        u.FORCE, "Live load of a stem", "0 kip", "200 kip", None, "By default, from the level."
    )
    pull: float = number("Horizontal pull, over the vertical load", 0.15, 1, 0.2)
    pull_reaches_ends: bool = flag(
        "The pull reaches the end connections", True, "Not if the deck is tied to the columns."
    )


class Reinforcement(Model):
    cover: float = quantity(u.LENGTH, "Cover to the stirrups", "3/4 in", "2.5 in", "1 1/2 in")
    bottom_bar: MainBarSize = choice("Bottom bars", "#8")
    bottom_bars: int = count("Number of bottom bars", 2, 30, 6)
    bottom_layers: int = count("Layers of bottom bars", 1, 5, 2)
    top_bar: MainBarSize = choice("Top bars", "#5")
    top_bars: int = count("Number of top bars", 2, 8, 2)
    side_bar: BarSize = choice("Side bars, on each face", "#4")
    side_spacing: float = quantity(u.LENGTH, "Spacing of side bars", "2 in", "24 in", "6 in")
    stirrup: BarSize = choice("Closed stirrups", "#4")
    stirrup_spacing: float = quantity(u.LENGTH, "Stirrup spacing", "2 in", "24 in", "6 in")
    end_spacing: float | None = quantity(
        u.LENGTH, "Stirrup spacing near the ends", "2 in", "24 in", None, "If closer."
    )
    end_zone: float = quantity(u.SPAN, "Length of that zone", "1 ft", "40 ft", "6 ft")
    ledge_tie: BarSize = choice("Closed ledge ties", "#4")
    ledge_tie_spacing: float = quantity(u.LENGTH, "Spacing of ledge ties", "2 in", "24 in", "6 in")
    ledge_bar: BarSize = choice("Two bars along the top of the ledge", "#5")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.bottom_bars < 2 * self.bottom_layers:
            raise Invalid("bottom_layers", "each layer needs at least two bars")
        if self.near_ends > self.stirrup_spacing:
            raise Invalid("end_spacing", "may not exceed the stirrup spacing")
        return self

    @property
    def near_ends(self) -> float:
        return self.end_spacing or self.stirrup_spacing

    def spacing_within(self, length: float) -> float:
        """The widest stirrup spacing within this length of an end."""
        return self.near_ends if length <= self.end_zone else self.stirrup_spacing

    @property
    def to_stirrup(self) -> float:
        """From a face to the stirrup's centre."""
        return self.cover + MAIN_BARS[self.stirrup].diameter / 2

    @property
    def inside(self) -> float:
        """From a face to the inside of the stirrups."""
        return self.cover + MAIN_BARS[self.stirrup].diameter

    @property
    def layers(self) -> list[tuple[float, int]]:
        """The height and the bar count of each bottom layer, with 1 in clear between them."""
        diameter = MAIN_BARS[self.bottom_bar].diameter
        each, spare = divmod(self.bottom_bars, self.bottom_layers)
        return [
            (self.inside + diameter / 2 + n * (diameter + 1), each + (n < spare))
            for n in range(self.bottom_layers)
        ]


class EndConnections(Model):
    """Two connections to each column resist the torque."""

    kind: Literal["connections"] = "connections"
    top_above_ledge: float = quantity(u.LENGTH, "Top connection above the ledge", "4 in", "140 in")
    top_from_end: float = quantity(u.LENGTH, "Top connection from the end", "2 in", "24 in", "6 in")
    couple_arm: float = quantity(u.LENGTH, "Distance between the connections", "6 in", "144 in")
    strength: float | None = quantity(
        u.FORCE, "Design strength of each", "1 kip", "500 kip", None, "Horizontal, either way."
    )


class OnTopping(Model):
    """The web bears on the topping, against a bottom connection at each column."""

    kind: Literal["topping"] = "topping"
    bottom_connection: float = quantity(
        u.LENGTH, "Bottom connection above the soffit", "0 in", "24 in", "3 in"
    )
    strip_steel: float = quantity(
        u.AREA, "Extra bars along the back of the bottom strip", "0 in^2", "20 in^2", "0 in^2"
    )
    strength: float | None = quantity(
        u.FORCE, "Design strength of the connection", "1 kip", "500 kip", None
    )


class Corbel(Model):
    """The bars over a bearing that lies under the ledge. A count left empty is selected."""

    bottom_bar: BarSize = choice("Bars across the soffit", "#5")
    bottom_bars: int | None = count("Their number", 1, 30, None)
    back_bar: BarSize = choice("Bars up the back face", "#4")
    back_bars: int | None = count("Their number", 1, 30, None)
    effective_depth: float | None = quantity(
        u.LENGTH, "Ledge top to the soffit bars", "3 in", "48 in", None, "By default, by the cover."
    )


class Spandrel(LSection, Inputs):
    span: float = quantity(u.SPAN, "Length", "6 ft", "70 ft", help="End to end; taken as the span.")
    factors: Literal["current", "Raths 1984"] = choice(
        "Load and strength factors", "current", "Raths's are a legacy, for existing designs."
    )
    fc: float = quantity(
        u.CONCRETE_STRESS, "Concrete strength", "3000 psi", "10000 psi", "5000 psi"
    )
    fy: float = quantity(u.STRESS, "Yield stress of the bars", "40 ksi", "60 ksi", "60 ksi")
    density: float = quantity(u.DENSITY, "Unit weight", "90 pcf", "160 pcf", "150 pcf")
    prestressed: bool = flag("Prestressed", False, "Then flexure, shear and torsion are left out.")
    shear_steel: float | None = quantity(
        u.STRIP_AREA, "Shear steel needed at the ends", "0 in^2/ft", "5 in^2/ft", None,
        "Both legs, from a separate design, where the beam's shear is not checked here.",
    )  # fmt: skip
    own_weight: bool = flag("Include its own weight", True, "Without it, for information only.")
    chlorides: bool = flag("Exposed to de-icing salt", False)
    level: Deck | None = group("Deck", None)
    stems: Stems = group("Tee stems", Stems)
    deck_height: float = quantity(
        u.LENGTH, "Top of the deck above the ledge", "4 in", "60 in", "26 in"
    )
    site: Site | None = group("Site", None)
    building: Building | None = group("Building", None)
    combinations: tuple[OwnCombination, ...] = rows("Further combinations", 50)
    lateral_pressure: float | None = quantity(
        u.PRESSURE, "Wind or earthquake on the face", "0 psf", "500 psf", None,
        "Factored. By default, derived from the site.",
    )  # fmt: skip
    vehicle_impact: float = quantity(
        u.FORCE, "Vehicle impact", "0 kip", "30 kip", "6 kip", "Zero if it is not a barrier."
    )
    bearing_offset: float = quantity(
        u.LENGTH, "Bearing from the web's centreline", "-12 in", "36 in", "0 in",
        "Toward the ledge is positive.",
    )  # fmt: skip
    pad_area: float | None = quantity(u.AREA, "Area of a bearing pad", "4 in^2", "600 in^2", None)
    restraint: EndConnections | OnTopping = one_of("Restraint against overturning")
    connections_by_others: bool = flag(
        "Its connections are designed by others", False, "If their strength is not entered."
    )
    erection_restraint: bool = flag("Held against overturning before the tees are set", True)
    reinforcement: Reinforcement = group("Reinforcement", Reinforcement)
    corbel: Corbel = group("Ledge as a corbel", Corbel)

    @model_validator(mode="after")
    def _fits(self) -> Self:
        stems, bars, restraint = self.stems, self.reinforcement, self.restraint
        above, half = self.depth - self.ledge_height, self.web_width / 2
        rules = [
            ("stems.dead", self.level or None not in (stems.dead, stems.live),
             "enter the dead and live load of a stem, or give the level"),
            ("stems.first", stems.bearing_width / 2 <= stems.first <= self.span / 2,
             "the first stem must bear wholly on the ledge, in the first half of the beam"),
            ("stems.offset", self.load_offset <= self.ledge_projection, "lies beyond the ledge"),
            ("bearing_offset", -half < self.bearing_offset < half + self.ledge_projection,
             "lies outside the beam"),
            ("reinforcement.cover", 2 * bars.inside + 1 < min(self.web_width, self.ledge_height),
             "leaves no room inside the stirrups"),
            ("reinforcement.bottom_layers", bars.layers[-1][0] < self.depth / 2,
             "the bottom bars reach mid-depth"),
            ("corbel.effective_depth",
             (self.corbel.effective_depth or 0) <= self.ledge_height - bars.cover,
             "puts the bars in the cover"),
        ]  # fmt: skip
        if isinstance(restraint, EndConnections):
            rules += [
                ("restraint.top_above_ledge", restraint.top_above_ledge < above,
                 "lies above the beam"),
                ("restraint.top_from_end", restraint.top_from_end < restraint.top_above_ledge,
                 "must be less than the connection's height above the ledge"),
                ("restraint.couple_arm",
                 restraint.couple_arm <= restraint.top_above_ledge + self.ledge_height,
                 "puts the bottom connection below the beam"),
            ]  # fmt: skip
        else:
            rules += [
                ("deck_height", self.deck_height <= above, "the web must reach the topping"),
                ("restraint.bottom_connection", restraint.bottom_connection < self.ledge_height,
                 "must lie within the ledge's height"),
            ]  # fmt: skip
        for field, holds, message in rules:
            if not holds:
                raise Invalid(field, message)
        return self

    @property
    def legacy(self) -> bool:
        return self.factors != "current"

    @property
    def load_offset(self) -> float:
        return self.stems.offset or 0.75 * self.ledge_projection

    @property
    def stem_positions(self) -> list[float]:
        stems = self.stems
        room = self.span - stems.first - stems.bearing_width / 2
        return [
            stems.first + n * stems.spacing for n in range(int(room / stems.spacing + 1e-9) + 1)
        ]
