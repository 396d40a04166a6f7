"""I8: the headed studs that make a beam composite, and the slab that they stand in."""

from math import ceil, floor
from typing import Literal, NamedTuple

from ... import units as u
from ...basis import Clause
from ...inputs import Model, count, flag, quantity
from ...sections import Shape
from ...sheet import Sheet

STRENGTH = Clause("AISC 360", {"05": "I3.2d(3)", "16": "I8.2a", "22": "I8.2a"})
DETAILING = Clause("AISC 360", {"05": "I3.2d(6)", "16": "I8.2d", "22": "I8.2d"})
DIAMETER = Clause("AISC 360", {"05": "I3.2d(6)", "16": "I8.1", "22": "I8.1"})
DECK = Clause("AISC 360", "I3.2c")
MATERIALS = Clause("AISC 360", {"05": "I1.2", "16": "I1.3", "22": "I1.3"})
_SLACK = 1e-6


class Slab(NamedTuple):
    """`thickness` includes the deck, and 0 for `deck_height` is a solid slab. `ribs` is their
    direction relative to the beam, and `rib_width` their average width."""

    thickness: float
    deck_height: float
    ribs: Literal["parallel", "perpendicular"]
    fc: float
    density: float
    rib_width: float = 6.0
    rib_spacing: float = 12.0

    @property
    def topping(self) -> float:
        return self.thickness - self.deck_height

    @property
    def ribs_cross(self) -> bool:
        return bool(self.deck_height) and self.ribs == "perpendicular"


class Studs(Model):
    number: int = count("Number of studs", 2, 600, help="On the whole span, evenly spaced.")
    diameter: float = quantity(u.LENGTH, "Stud diameter", "3/8 in", "1 in", "3/4 in")
    length: float | None = quantity(
        u.LENGTH, "Stud length", "1.5 in", "12 in", None,
        "After welding. Leave empty for the shortest allowed.",
    )  # fmt: skip
    Fu: float = quantity(u.STRESS, "Stud tensile strength", "50 ksi", "80 ksi", "65 ksi")
    strong_position: bool = flag(
        "In the strong position", False, "At least 2 in from the rib's web on the loaded side."
    )


def per_row(studs: Studs, slab: Slab, span: float) -> int:
    """How many must stand side by side to fit: in each rib, where the ribs cross the beam."""
    pitch = slab.rib_spacing if slab.ribs_cross else 6 * studs.diameter
    return ceil(studs.number / max(floor(span / pitch + _SLACK), 1))


def length(studs: Studs, slab: Slab) -> float:
    return studs.length or _shortest(studs, slab)


def _shortest(studs: Studs, slab: Slab) -> float:
    return max(4 * studs.diameter, slab.deck_height + 1.5 if slab.deck_height else 0.0)


def concrete_modulus(s: Sheet, slab: Slab) -> float:
    s = s.scope()
    s.let(u.DENSITY, w_c=slab.density)
    s.let(u.STRESS, f_c_prime=slab.fc)
    formula = "(w_c / pcf)**1.5 * sqrt(f_c_prime / ksi) * ksi"
    return s.step("E_c", formula, u.STRESS, "Modulus of the concrete", STRENGTH)


def strength(s: Sheet, studs: Studs, slab: Slab, Ec: float, in_row: int = 1) -> float:
    """Qn, the nominal shear of one stud. The beam's resistance factor covers it."""
    if not slab.deck_height:
        group, position = 1.0, 1.0 if s.edition("AISC 360") == "05" else 0.75
    elif slab.ribs_cross:
        group, position = {1: 1.0, 2: 0.85}.get(in_row, 0.7), 0.75 if studs.strong_position else 0.6
    else:
        group, position = 1.0 if slab.rib_width >= 1.5 * slab.deck_height else 0.85, 0.75
    s = s.scope()
    s.let(u.LENGTH, d=studs.diameter)
    s.let(u.STRESS, f_c_prime=slab.fc, E_c=Ec, F_u=studs.Fu)
    s.let(u.NUMBER, R_g=group, R_p=position)
    formula = "π * d**2 / 4 * min(0.5 * sqrt(f_c_prime * E_c), R_g * R_p * F_u)"
    return s.step("Q_n", formula, u.FORCE, "Strength of one stud", STRENGTH)


def check_detailing(s: Sheet, studs: Studs, slab: Slab, shape: Shape, span: float) -> None:
    d, across, deck = studs.diameter, per_row(studs, slab, span), slab.deck_height
    fits = _shortest(studs, slab) - _SLACK <= length(studs, slab) <= slab.thickness - 0.5 + _SLACK
    s.require("Stud length", fits,
              "A stud must be 4 diameters long, stand 1-1/2 in above the deck and have 1/2 in of "
              "cover.", DECK)  # fmt: skip
    thin = d <= (0.75 if deck else 1.0) + 0.005 and (across == 1 or d <= 2.5 * shape.tf + _SLACK)
    s.require("Stud diameter", thin,
              "Use 3/4 in at most through deck, and 2.5 flange thicknesses off the web.", DIAMETER)  # fmt: skip
    if across == 1 and d > 2.5 * shape.tf:
        s.warn("The flange is thin for these studs: they must be welded directly over the web.")
    close = span / studs.number <= min(8 * slab.thickness, 36.0) + _SLACK
    s.require("Greatest stud spacing", close,
              "Add studs: they may be 8 slab thicknesses or 36 in apart at most.", DETAILING)  # fmt: skip
    room = shape.bf if slab.ribs_cross or not deck else min(shape.bf, slab.rib_width)
    s.require("Room for the studs", across <= 3 and (across - 1) * 4 * d + 2 * d <= room + _SLACK,
              "Use fewer studs or a wider flange.", DETAILING)  # fmt: skip
    if deck:
        holds = deck <= 3 + _SLACK and min(slab.topping, slab.rib_width) >= 2 - _SLACK
        s.require("Deck for composite action", holds,
                  "Use deck up to 3 in deep, with 2 in ribs and 2 in of concrete above.", DECK)  # fmt: skip
    strongest = 6.0 if slab.density < 135 * u.PCF else 10.0
    if not 3 - 0.01 <= slab.fc <= strongest + _SLACK:
        s.incomplete(
            "Composite action is covered for concrete of 3 to 10 ksi, or 3 to 6 ksi if lightweight."
        )
