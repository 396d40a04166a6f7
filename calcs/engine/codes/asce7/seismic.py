"""Earthquake on cladding: ASCE 7 chapter 13."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from ... import units as u
from ...basis import Clause
from ...sheet import Result, Sheet
from ...sheet.memory import remembered

Cladding = Literal["wall element", "veneer, limited deformability", "veneer, low deformability"]
Part = Literal["wall element", "connection body", "fasteners", "concrete anchorage"]
Component = Literal[Part, Cladding, "cantilever parapet", "braced parapet"]

FORCE = Clause("ASCE 7", "Eq. 13.3-1", "16 22")
BOUNDS = Clause("ASCE 7", "Eq. 13.3-2, 13.3-3", "16 22")
HEIGHT = Clause("ASCE 7", "13.3.1.1", "22")
DUCTILITY = Clause("ASCE 7", "13.3.1.2", "22")
VERTICAL = Clause("ASCE 7", {"05": "13.3.1", "16": "13.3.1.2", "22": "13.3.1.6"}, "16")
ANCHORS = Clause("ASCE 7", "13.4.2")
EXEMPT = Clause("ASCE 7", "13.1.4")
DISPLACEMENT = Clause("ASCE 7", "13.3.2")
DRIFT_LIMIT = Clause("ASCE 7", "Table 12.12-1")
PANELS = Clause("ASCE 7", "13.5.3")
GLASS = Clause("ASCE 7", "13.5.9.1")


class Coefficients(NamedTuple):
    """A row of Table 13.5-1: first for 7-05 and 7-16, then for 7-22."""

    a_p: float
    R_p: float
    C_AR_at_grade: float
    C_AR: float
    R_po: float = 1.5
    Ω_op: float = 2.0


TABLE: dict[str, Coefficients] = {
    "wall element": Coefficients(1.0, 2.5, 1.0, 1.0),
    "connection body": Coefficients(1.0, 2.5, 1.0, 1.0),
    "fasteners": Coefficients(1.25, 1.0, 2.2, 2.8, Ω_op=1.0),
    "veneer, limited deformability": Coefficients(1.0, 2.5, 1.0, 1.0),
    "veneer, low deformability": Coefficients(1.0, 1.5, 1.0, 1.0),
    "cantilever parapet": Coefficients(2.5, 2.5, 1.8, 2.2, Ω_op=1.75),
    "braced parapet": Coefficients(1.0, 2.5, 1.0, 1.0),
}


class System(NamedTuple):
    """The building's lateral system."""

    R: float
    Ω_0: float
    I_e: float


@dataclass(frozen=True, slots=True)
class Shaking:
    """The earthquake at one height of a building."""

    SDS: float
    Ip: float
    z_over_h: float
    H_f: float = 1.0  # these two are for 7-22 only
    R_μ: float = 1.0
    _printed: dict[tuple[int, str], tuple[Result, float]] = field(
        default_factory=dict, compare=False
    )

    def force(self, s: Sheet, part: Component, cladding: Component = "wall element") -> float:
        """Fp/Wp for a part of this kind of cladding. No connection gets less than its cladding."""
        if part == "concrete anchorage":
            return self._anchorage(s, cladding)
        row = part if part not in ("wall element", "connection body") else cladding
        if part == "connection body" and cladding == "wall element":
            row = part
        if not s.recording:
            return _from_table(s, self, row)
        # A row is derived once on a sheet. Keeping the result stops its id from being used again.
        key = id(s.result), row
        if key not in self._printed:
            self._printed[key] = s.result, _from_table(s, self, row)
        return self._printed[key][1]

    def _anchorage(self, s: Sheet, cladding: Component) -> float:
        s = s.scope()
        s.let(u.NUMBER, C_fasteners=self.force(s, "fasteners"))
        if s.edition("ASCE 7") == "05":
            return s.step("C_p", "1.3 * C_fasteners", u.NUMBER, "Fp/Wp in concrete", ANCHORS)
        overstrength = TABLE[cladding].Ω_op if s.edition("ASCE 7") == "22" else 2.0
        s.let(u.NUMBER, Ω_0=overstrength, C_wall=self.force(s, cladding))
        label = "Fp/Wp in concrete, with overstrength"
        return s.step("C_p", "max(C_fasteners, Ω_0 * C_wall)", u.NUMBER, label, ANCHORS)


@remembered
def _from_table(s: Sheet, at: Shaking, row: Component) -> float:
    s, values = s.scope(), TABLE[row]
    s.let(u.NUMBER, S_DS=at.SDS, I_p=at.Ip)
    if s.edition("ASCE 7") == "22":
        resonance = values.C_AR if at.z_over_h > 0 else values.C_AR_at_grade
        s.let(u.NUMBER, H_f=at.H_f, R_μ=at.R_μ, C_AR=resonance, R_po=values.R_po)
        formula = "0.4 * S_DS * I_p * (H_f / R_μ) * (C_AR / R_po)"
    else:
        s.let(u.NUMBER, a_p=values.a_p, R_p=values.R_p, ζ=at.z_over_h)
        formula = "0.4 * a_p * S_DS * (1 + 2 * ζ) * I_p / R_p"
    s.step("C_0", formula, u.NUMBER, f"Fp/Wp, {row} (Table 13.5-1)", FORCE)
    bounded = "min(max(C_0, 0.3 * S_DS * I_p), 1.6 * S_DS * I_p)"
    return s.step("C_p", bounded, u.NUMBER, "Fp/Wp within its bounds", BOUNDS)


def shaking(
    s: Sheet,
    SDS: float,
    Ip: float,
    height: float,
    roof_height: float,
    period: float | None = None,
    system: System | None = None,
) -> Shaking:
    s = s.scope()
    s.let(u.SPAN, z=max(height, 0.0), h=roof_height)
    ζ = s.step("ζ", "min(z / h, 1)", u.NUMBER, "Height of attachment, z/h", FORCE)
    if s.edition("ASCE 7") != "22":
        return Shaking(SDS, Ip, ζ)
    if ζ == 0:
        s.note("At or below grade, Hf and Rμ are 1.", HEIGHT)
        return Shaking(SDS, Ip, ζ)
    return Shaking(SDS, Ip, ζ, _amplification(s, period), _ductility(s, system))


def _amplification(s: Sheet, period: float | None) -> float:
    if period is None:
        return s.step("H_f", "1 + 2.5 * ζ", u.NUMBER, "Amplification, period unknown", HEIGHT)
    s.let(u.TIME, T_a=period)
    s.step("a_1", "min(1 * sec / T_a, 2.5)", u.NUMBER, "First-mode term", HEIGHT)
    s.step("a_2", "max(1 - (0.4 * sec / T_a)**2, 0)", u.NUMBER, "Higher-mode term", HEIGHT)
    return s.step("H_f", "1 + a_1 * ζ + a_2 * ζ**10", u.NUMBER, "Amplification", HEIGHT)


def _ductility(s: Sheet, system: System | None) -> float:
    if system is None:
        return s.given("R_μ", 1.3, u.NUMBER, "Ductility reduction, system unknown", DUCTILITY)
    s.let(u.NUMBER, **system._asdict())
    formula = "max(sqrt(1.1 * R / (I_e * Ω_0)), 1.3)"
    return s.step("R_μ", formula, u.NUMBER, "Ductility reduction", DUCTILITY)


def relative_displacement(s: Sheet, drift: float, Ie: float) -> float:
    """Defines D_pI, from the design storey drift. The importance factor came in after 7-05."""
    s.let(u.LENGTH, D_p=drift)
    s.let(u.NUMBER, I_e=1.0 if s.edition("ASCE 7") == "05" else Ie)
    return s.step("D_pI", "I_e * D_p", u.LENGTH, "Seismic relative displacement", DISPLACEMENT)


def connection_drift(s: Sheet) -> float:
    """From D_pI."""
    label = "Drift that connections and joints must take"
    return s.step("Δ_E", "max(D_pI, 0.5 * inch)", u.LENGTH, label, PANELS)
