"""Wind on components and cladding: ASCE 7-16 and 7-22, chapters 26 and 30."""

from dataclasses import dataclass
from functools import cache
from typing import Literal, NamedTuple

from ... import units as u
from ...basis import Clause, Source
from ...errors import InputError
from ...sheet import Sheet

Exposure = Literal["B", "C", "D"]
Enclosure = Literal["enclosed", "partially open", "partially enclosed", "open"]

LOW_RISE = 60 * u.FT
TALL_PARAPET = 3 * u.FT
FLAT_ROOF = 7 * u.DEG
LOW_SLOPE = 10 * u.DEG

ENTERED = Source("Entered")
KZ = Clause("ASCE 7", "Table 26.10-1", "16 22")
KE = Clause("ASCE 7", "Table 26.9-1", "16 22")
VELOCITY = Clause("ASCE 7", "Eq. 26.10-1", "16 22")
INTERNAL = Clause("ASCE 7", "Table 26.13-1", "16 22")
MINIMUM = Clause("ASCE 7", {"05": "6.1.4.2", "16": "30.2.2", "22": "30.2.2"}, "16 22")
LOW_WALLS = Clause("ASCE 7", "Fig. 30.3-1", "16 22")
LOW_ROOFS = Clause("ASCE 7", "Fig. 30.3-2A", "16")
TALL = Clause("ASCE 7", {"05": "Fig. 6-17", "16": "Fig. 30.5-1", "22": "Fig. 30.4-1"}, "16")
ROOF_POSITIVE = Clause("ASCE 7", "Fig. 30.3-2A, positive values")
TALL_CORNERS = Clause("ASCE 7", {"16": "Fig. 30.5-1, notation", "22": "Fig. 30.4-1, notation"})
LOW_PRESSURE = Clause("ASCE 7", "Eq. 30.3-1, §30.2.2", "16 22")
TALL_PRESSURE = Clause(
    "ASCE 7", {"16": "Eq. 30.5-1, §30.2.2", "22": "Eq. 30.4-1, §30.2.2"}, "16 22"
)
PARAPETS = Clause("ASCE 7", {"16": "30.8", "22": "30.6"}, "22")

# The power law's α, and the gradient height in feet.
_TERRAIN = {
    "16": {"B": (7.0, 1200), "C": (9.5, 900), "D": (11.5, 700)},
    "22": {"B": (7.5, 3280), "C": (9.8, 2460), "D": (11.5, 1935)},
}
_INTERNAL = {"enclosed": 0.18, "partially open": 0.18, "partially enclosed": 0.55}


class Curve(NamedTuple):
    """The size of GCp, falling with the logarithm of the area in ft²."""

    first: float
    last: float
    smallest: int = 10
    largest: int = 500


# By whether the building is tall, then by zone. Zone 0 is positive pressure on any wall.
_CURVES = {
    False: {
        0: Curve(1.0, 0.7), 4: Curve(1.1, 0.8), 5: Curve(1.4, 0.8),
        2: Curve(2.3, 1.4), 3: Curve(3.2, 1.4),
    },
    True: {
        0: Curve(0.9, 0.6, 20), 4: Curve(0.9, 0.7, 20), 5: Curve(1.8, 1.0, 20),
        2: Curve(2.3, 1.6), 3: Curve(3.2, 2.3),
    },
}  # fmt: skip
_ROOF_POSITIVE = Curve(0.3, 0.2, 10, 100)


def is_tall(roof_height: float) -> bool:
    return roof_height > LOW_RISE + 1e-6


def corner_width(roof_height: float, least_width: float, roof_slope: float = 0.0) -> float:
    """The width a of wall zone 5."""
    if is_tall(roof_height):
        return max(0.1 * least_width, 3 * u.FT)
    width = max(min(0.1 * least_width, 0.4 * roof_height), 0.04 * least_width, 3 * u.FT)
    if roof_slope <= FLAT_ROOF and least_width > 300 * u.FT:
        return max(min(width, 0.8 * roof_height), 3 * u.FT)
    return width


def roof_corner_length(roof_height: float, least_width: float) -> float:
    """How far roof zone 3 runs along an edge."""
    if is_tall(roof_height):
        return 2 * corner_width(roof_height, least_width)
    return max(0.6 * roof_height, corner_width(roof_height, least_width))


def require_procedure(s: Sheet, field: str) -> None:
    if s.edition("ASCE 7") == "05":
        raise InputError(
            field,
            "wind is not derived under IBC 2006, whose speeds and factors differ; "
            "enter the ASCE 7-05 pressures, or choose a later basis",
        )


def internal_coefficient(s: Sheet, enclosure: Enclosure, field: str) -> float:
    if enclosure == "open":
        raise InputError(field, "the wall coefficients do not cover an open building")
    label = f"Internal pressure, either sign: {enclosure}"
    return s.given("GC_pi", _INTERNAL[enclosure], u.NUMBER, label, INTERNAL)


def define_air(s: Sheet, speed: float, exposure: Exposure, Kzt: float, elevation: float) -> None:
    """Defines what `velocity_pressure` needs."""
    α, gradient = _TERRAIN[s.edition("ASCE 7")][exposure]
    s.let(u.SPEED, V=speed)
    s.let(u.NUMBER, α=α, K_zt=Kzt, K_d=0.85, K_e=1.0)
    s.let(u.SPAN, z_g=gradient * u.FT, z_e=elevation)
    if elevation:
        s.step("K_e", "exp(-0.0000362 * z_e / ft)", u.NUMBER, "Ground elevation factor", KE)


def velocity_pressure(s: Sheet, mark: str, height: float, where: str) -> float:
    """Defines K and q with the subscript `mark`. Kd is inside q in 7-16, and outside in 7-22."""
    peak, Kd = ("2.01", " * K_d") if s.edition("ASCE 7") == "16" else ("2.41", "")
    s.let(u.SPAN, z=height)
    z = "max(z, 15 * ft)" if height < 15 * u.FT else "min(z, z_g)" if height > s["z_g"] else "z"
    formula = f"{peak} * ({z} / z_g)**(2 / α)"
    s.step(f"K_{mark}", formula, u.NUMBER, f"Exposure coefficient {where}", KZ)
    formula = f"0.00256 * K_{mark} * K_zt{Kd} * K_e * (V / mph)**2 * psf"
    return s.step(f"q_{mark}", formula, u.PRESSURE, f"Velocity pressure {where}", VELOCITY)


def entered_pressure(s: Sheet, symbol: str, value: float, label: str) -> float:
    """The minimum holds for wind-tunnel pressures too. Zero states that wind does not act."""
    s, least = s.scope(), 10 if s.edition("ASCE 7") == "05" else 16
    if not value:
        s.warn(f"{label} is entered as zero, which is not allowed for an exterior wall.")
    if not value or value >= least * u.PSF:
        return s.given(symbol, value, u.PRESSURE, label, ENTERED)
    s.let(u.PRESSURE, p_entered=value)
    return s.step(symbol, f"max(p_entered, {least} * psf)", u.PRESSURE, label, MINIMUM)


@dataclass(frozen=True, slots=True)
class Wind:
    """The wind at one place on a building. Pressures are magnitudes, at strength level."""

    q_h: float
    q_z: float
    q_p: float
    internal: float
    tall: bool
    zone: int
    roof_zone: int
    parapet_height: float = 0.0
    reduced: bool = False  # by 10%, on the walls of a low building with a low slope

    def wall(self, s: Sheet, area: float) -> tuple[float, float]:
        """Suction and pressure."""
        s = self._scope(s, area)
        clause = TALL_PRESSURE if self.tall else LOW_PRESSURE
        self._wall_coefficients(s)
        inward = "(q_z * GC_p_in + q_h * GC_pi)" if self.tall else "q_h * (GC_p_in + GC_pi)"
        return (
            _pressure(s, "p_out", "q_h * (GC_p_out + GC_pi)", "Wind suction", clause),
            _pressure(s, "p_in", inward, "Wind pressure", clause),
        )

    def parapet(self, s: Sheet, area: float) -> tuple[float, float]:
        """Outward and inward, on both faces together, so that internal pressure cancels."""
        s = self._scope(s, area)
        self._wall_coefficients(s)
        self._roof_coefficient(s)
        return (
            _pressure(s, "p_p_out", "q_p * (GC_p_in + GC_p_out)", "Parapet, outward", PARAPETS),
            _pressure(s, "p_p_in", "q_p * (GC_p_in + GC_p_roof)", "Parapet, inward", PARAPETS),
        )

    def roof(self, s: Sheet, area: float) -> tuple[float, float]:
        """Uplift and downward pressure at the edge of a flat roof."""
        s = self._scope(s, area)
        clause = TALL_PRESSURE if self.tall else LOW_PRESSURE
        self._roof_coefficient(s)
        # Behind a tall parapet the roof's edge feels the wall's positive pressure.
        curve = _CURVES[self.tall][0] if self._sheltered else _ROOF_POSITIVE
        _coefficient(s, "GC_p_down", curve, "Roof, pressure", ROOF_POSITIVE)
        return (
            _pressure(s, "p_up", "q_h * (GC_p_roof + GC_pi)", "Roof uplift", clause),
            _pressure(s, "p_down", "q_h * (GC_p_down + GC_pi)", "Wind down on the roof", clause),
        )

    @property
    def _sheltered(self) -> bool:
        return self.parapet_height >= TALL_PARAPET - 1e-6

    def _scope(self, s: Sheet, area: float) -> Sheet:
        s = s.scope()
        s.let(u.PRESSURE, q_h=self.q_h, q_z=self.q_z, q_p=self.q_p)
        s.let(u.NUMBER, GC_pi=self.internal, K_d=0.85)
        s.given("A", area, u.WALL_AREA, "Effective wind area")
        return s

    def _wall_coefficients(self, s: Sheet) -> None:
        curves, clause = _CURVES[self.tall], TALL if self.tall else LOW_WALLS
        label = f"Wall zone {self.zone}, suction"
        _coefficient(s, "GC_p_out", curves[self.zone], label, clause, self.reduced)
        _coefficient(s, "GC_p_in", curves[0], "Wall, pressure", clause, self.reduced)

    def _roof_coefficient(self, s: Sheet) -> None:
        zone = 2 if self._sheltered else self.roof_zone
        clause = TALL if self.tall else LOW_ROOFS
        _coefficient(s, "GC_p_roof", _CURVES[self.tall][zone], f"Roof zone {zone}, suction", clause)


@cache
def _falling(curve: Curve) -> str:
    first, last, smallest, largest = curve
    return f"{first} - {first - last:.3g} * log10(A / A_1) / log10({largest // smallest})"


def _coefficient(
    s: Sheet, symbol: str, curve: Curve, label: str, clause: Clause, reduced: bool = False
) -> None:
    first, last, smallest, largest = curve
    area = s["A"] / u.FT**2
    if area <= smallest or area >= largest:
        formula = str(first if area <= smallest else last)
    else:
        s.let(u.WALL_AREA, A_1=smallest * u.FT**2)
        formula = _falling(curve)
    s.step(symbol, f"0.9 * ({formula})" if reduced else formula, u.NUMBER, label, clause)


def _pressure(s: Sheet, symbol: str, product: str, label: str, clause: Clause) -> float:
    Kd = "K_d * " if s.edition("ASCE 7") == "22" else ""
    return s.step(symbol, f"max({Kd}{product}, 16 * psf)", u.PRESSURE, label, clause)
