"""A one-way strip of slab on steel deck, with top bars. All values are per unit of width."""

from typing import Any, Literal, NamedTuple

from ... import units as u
from ...basis import Clause, guide
from ...errors import InputError
from ...sheet import Sheet
from ...sheet.memory import remembered
from .materials import BARS, E_BAR, BarSize, Concrete

DeckDirection = Literal["parallel", "perpendicular"]

BLOCK = Clause("ACI 318", {"05": "10.2.7", "19": "22.2.2.4"}, "05")
PHI = Clause("ACI 318", {"05": "9.3.2", "19": "21.2.2"}, "05 19")
DUCTILITY = Clause("ACI 318", {"05": "10.3.5", "19": "7.3.3.1"}, "05")
SHEAR = Clause("ACI 318", {"05": "11.3", "19": "22.5.5.1"}, "19")
PUNCHING = Clause("ACI 318", {"05": "11.12.2.1", "19": "22.6.5.2"})
MINIMUM = Clause("ACI 318", {"05": "10.5.4", "19": "7.6.1.1"})
SPACING = Clause("ACI 318", {"05": "10.5.4", "19": "7.7.2.3"})
SECTION = guide("Fig. 5-7")
_SIZE_EFFECT = "min(sqrt(2 / (1 + d / (10 * inch))), 1)"


class Strip(NamedTuple):
    """The deck's direction is that of its ribs, against the spandrel. Its steel is ignored."""

    concrete: Concrete
    thickness: float  # with the deck
    deck_height: float
    deck_direction: DeckDirection
    bar: BarSize
    spacing: float
    cover: float = 1.0
    fy: float = 60.0
    rib_fraction: float = 0.5  # of the width that the ribs fill

    @property
    def ribbed(self) -> bool:
        """Whether the ribs run with the strip, so that it is deep but narrow."""
        return self.deck_direction == "perpendicular" and self.deck_height > 0

    @property
    def soffit(self) -> float:
        """Of the section, above the top of the steel."""
        return 0.0 if self.ribbed else self.deck_height

    @property
    def bar_level(self) -> float:
        return self.thickness - self.cover - BARS[self.bar].diameter / 2

    @property
    def steel(self) -> float:
        return BARS[self.bar].area / self.spacing

    @property
    def mean_thickness(self) -> float:
        """The concrete that a cut across the strip passes through."""
        return self.thickness - self.deck_height * (1 - self.rib_fraction * self.ribbed)

    @property
    def fits(self) -> bool:
        """Whether the bars lie wholly above the deck."""
        return self.thickness - self.cover - BARS[self.bar].diameter >= self.deck_height - 1e-9

    @property
    def has_minimum_steel(self) -> bool:
        ratio = 0.0018 if self.fy >= 60 else 0.002
        return self.steel >= ratio * self.mean_thickness * (1 - 1e-9)

    @property
    def well_spaced(self) -> bool:
        diameter = BARS[self.bar].diameter
        return diameter + max(diameter, 1.0) <= self.spacing <= min(3 * self.thickness, 18) + 1e-6


class Flexure(NamedTuple):
    moment: float  # φMn, with the bars fully developed and no axial force
    permitted: bool  # whether the section is ductile enough
    φ: float
    depth: float
    block: float
    strain: float


def section(s: Sheet, strip: Strip) -> Sheet:
    """A scope with the strip's symbols. `k_b` is the share of the width in compression."""
    s = s.scope()
    s.let(u.CONCRETE_STRESS, f_c_prime=strip.concrete.fc)
    s.let(u.STRESS, f_y=strip.fy, E_s=E_BAR)
    s.let(u.NUMBER, λ=strip.concrete.λ, k_b=strip.rib_fraction if strip.ribbed else 1.0)
    s.let(u.NUMBER, β_1=min(max(1.05 - 0.05 * strip.concrete.fc, 0.65), 0.85))
    s.let(u.LENGTH, h=strip.thickness, h_d=strip.deck_height, c_c=strip.cover)
    s.let(u.LENGTH, d_b=BARS[strip.bar].diameter, d=strip.bar_level - strip.soffit)
    s.let(u.STRIP_AREA, A_s=strip.steel)
    if s["d"] <= 0:
        raise InputError("top_cover", "leaves no concrete between the bars and the deck")
    return s


def flexural_strength(s: Sheet, strip: Strip) -> Flexure:
    """With the top in tension, at the deck's first flute."""
    s = section(s, strip)
    s.let(u.AREA, A_b=BARS[strip.bar].area)
    s.let(u.LENGTH, s=strip.spacing)
    s.step("A_s", "A_b / s", u.STRIP_AREA, "Top steel")
    formula = "h - c_c - d_b / 2" if strip.ribbed else "h - h_d - c_c - d_b / 2"
    depth = s.step("d", formula, u.LENGTH, "Effective depth", SECTION)
    block = s.step("a", "A_s * f_y / (0.85 * f_c_prime * k_b)", u.LENGTH, "Stress block", BLOCK)
    strain = s.step("ε_t", "0.003 * (β_1 * d / a - 1)", u.NUMBER, "Strain in the bars", BLOCK)
    if s.edition("ACI 318") == "19":
        yielding = strip.fy / E_BAR
        least = yielding + 0.003
        formula = "min(max(0.65 + 0.25 * (ε_t - ε_ty) / 0.003, 0.65), 0.9)"
    else:
        yielding, least = 0.002 if strip.fy == 60 else strip.fy / E_BAR, 0.004
        formula = "min(max(0.65 + 0.25 * (ε_t - ε_ty) / (0.005 - ε_ty), 0.65), 0.9)"
    s.let(u.NUMBER, ε_ty=yielding)
    φ = s.step("φ", formula, u.NUMBER, "Strength reduction factor", PHI)
    formula = "φ * A_s * f_y * (d - a / 2)"
    moment = s.step("φM_n", formula, u.STRIP_MOMENT, "Design flexural strength", BLOCK)
    return Flexure(moment, strain >= least, φ, depth, block, strain)


def shear_strength(s: Sheet, strip: Strip, tension: Any = 0.0) -> Any:
    """φVc with no stirrups. `tension` is the factored axial force, and may be an array."""
    s = section(s, strip)
    s.let(u.CONCRETE_STRESS, f_c_prime=min(strip.concrete.fc, 10.0))
    s.let(u.LINE_LOAD, N_u=tension)
    s.let(u.LENGTH, h_c=strip.mean_thickness)
    root = "λ * sqrt(f_c_prime / psi) * psi"
    if s.edition("ACI 318") == "05":
        stress = f"2 * {root} * max(1 - N_u / (500 * psi * h_c), 0)"
    else:
        s.step("λ_s", _SIZE_EFFECT, u.NUMBER, "Size effect", SHEAR)
        s.step("ρ_w", "A_s / (k_b * d)", u.NUMBER, "Steel ratio", SHEAR)
        stress = f"max(min(8 * λ_s * ρ_w**(1 / 3), 5) * {root} - N_u / (6 * h_c), 0)"
    s.step("v_c", stress, u.CONCRETE_STRESS, "Shear stress that the concrete takes", SHEAR)
    return s.step("φV_c", "0.75 * v_c * k_b * d", u.LINE_LOAD, "Design shear strength", SHEAR)


@remembered
def punching_strength(s: Sheet, concrete: Concrete, depth: float, side: float) -> float:
    """φVc under a square bearing at a free edge: a perimeter of three sides."""
    s = s.scope()
    s.let(u.CONCRETE_STRESS, f_c_prime=min(concrete.fc, 10.0))
    s.let(u.NUMBER, λ=concrete.λ)
    s.let(u.LENGTH, d=depth, b_a=side)
    s.step("b_o", "3 * b_a + 2 * d", u.LENGTH, "Punching perimeter", PUNCHING)
    formula = "0.75 * min(4, 2 + 30 * d / b_o) * λ * sqrt(f_c_prime / psi) * psi * b_o * d"
    if s.edition("ACI 318") == "19" and depth > 10:
        formula += f" * {_SIZE_EFFECT}"
    return s.step("φV_p", formula, u.FORCE, "Design punching strength", PUNCHING)


def check_ductility(s: Sheet, flexure: Flexure, name: str = "Slab") -> bool:
    fix = "There is too much steel for the depth: use fewer bars or a thicker slab."
    return s.require(f"{name}: bars yield well before crushing", flexure.permitted, fix, DUCTILITY)


def check_bar_layout(s: Sheet, strip: Strip, name: str = "Slab") -> None:
    fix = "Use larger or closer top bars."
    s.require(f"{name}: minimum steel", strip.has_minimum_steel, fix, MINIMUM)
    fix = "Keep bars above the deck, 1 in clear of each other, and within 3h and 18 in."
    s.require(f"{name}: bar spacing and fit", strip.well_spaced and strip.fits, fix, SPACING)
    if strip.spacing > min(15 * 60 / strip.fy - 2.5 * strip.cover, 12 * 60 / strip.fy) + 1e-6:
        s.warn("The top bars are too far apart to control cracks in an exposed slab.")
