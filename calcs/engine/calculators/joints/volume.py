"""How a wall grows and shrinks with temperature and moisture."""

from typing import NamedTuple

from ... import units as u
from ...basis import Source, guide
from ...inputs import Model, number, quantity
from ...sheet import Sheet
from ...sheet.memory import remembered
from .practice import PRACTICE, entered_or

GROWTH = guide("Ex. 7.1")
TYPICAL = Source("Typical thermal and moisture strains of the façade material", "unconfirmed")
_BY_SYSTEM = "By default, typical of the system."


class Material(Model):
    thermal_coefficient: float | None = quantity(
        u.EXPANSION, "Thermal coefficient", "0 /degF", "1e-4 /degF", None, _BY_SYSTEM
    )
    temperature_rise: float | None = quantity(
        u.TEMPERATURE, "Rise in wall temperature", "0 degF", "250 degF", None,
        "After sealing. By default 100 °F; 120 °F for EIFS and 140 °F for metal.",
    )  # fmt: skip
    temperature_fall: float = quantity(
        u.TEMPERATURE, "Fall in wall temperature", "0 degF", "250 degF", "100 degF"
    )
    moisture_expansion: float | None = number(
        "Moisture expansion, as a strain", 0, 0.005, None,
        "By default 0.0003 for clay brick; the Brick Industry Association uses 0.0005.",
    )  # fmt: skip
    shrinkage: float | None = number("Shrinkage, as a strain", 0, 0.005, None, _BY_SYSTEM)


class Strains(NamedTuple):
    coefficient: float
    rise: float
    fall: float
    moisture: float
    shrinkage: float
    typical: bool

    @property
    def growth(self) -> float:
        return self.coefficient * self.rise + self.moisture

    @property
    def contraction(self) -> float:
        return self.coefficient * self.fall + self.shrinkage


def strains(material: Material, system: str) -> Strains:
    usual = PRACTICE[system]
    return Strains(
        entered_or(material.thermal_coefficient, usual.thermal_coefficient),
        entered_or(material.temperature_rise, usual.temperature_rise),
        material.temperature_fall,
        entered_or(material.moisture_expansion, usual.moisture_expansion),
        entered_or(material.shrinkage, usual.shrinkage),
        material.thermal_coefficient is None and system != "masonry",
    )


@remembered
def growth(s: Sheet, wall: Strains, length: float) -> float:
    s = s.scope()
    s.let(u.EXPANSION, α=wall.coefficient)
    s.let(u.TEMPERATURE, T_rise=wall.rise)
    s.let(u.NUMBER, k_e=wall.moisture)
    s.let(u.SPAN, l=length)
    source = TYPICAL if wall.typical else GROWTH
    return float(s.step("δ_g", "(α * T_rise + k_e) * l", u.LENGTH, "Growth of the wall", source))


@remembered
def contraction(s: Sheet, wall: Strains, length: float) -> float:
    """Moisture expansion takes years, so the first winter has no relief from it."""
    s = s.scope()
    s.let(u.EXPANSION, α=wall.coefficient)
    s.let(u.TEMPERATURE, T_fall=wall.fall)
    s.let(u.NUMBER, k_s=wall.shrinkage)
    s.let(u.SPAN, l=length)
    source, label = TYPICAL if wall.typical else GROWTH, "Contraction of the wall"
    return float(s.step("δ_c", "(α * T_fall + k_s) * l", u.LENGTH, label, source))
