"""Development of uncoated bars in tension, with less than 12 in of concrete cast below them."""

from ... import units as u
from ...basis import Clause
from ...sheet import Sheet
from ...sheet.memory import remembered
from .materials import BARS, BarSize, Concrete

HOOK = Clause("ACI 318", {"05": "12.5", "19": "25.4.3"}, "19")
STRAIGHT = Clause("ACI 318", {"05": "12.2.3", "19": "25.4.2.4"})
LAP = Clause("ACI 318", {"05": "12.15.1", "19": "25.5.2.1"})


def _scope(s: Sheet, concrete: Concrete, bar: BarSize, fy: float) -> Sheet:
    s = s.scope()
    s.let(u.CONCRETE_STRESS, f_c_prime=min(concrete.fc, 10.0), f_y=fy)
    s.let(u.LENGTH, d_b=BARS[bar].diameter)
    # For development, any lightweight aggregate takes the full penalty.
    lightweight = 0.75 if s.edition("ACI 318") == "19" else 1 / 1.3
    s.let(u.NUMBER, λ=1.0 if concrete.λ >= 1 else lightweight)
    return s


def hook_length(s: Sheet, concrete: Concrete, bar: BarSize, fy: float, spacing: float) -> float:
    """A standard hook. It may be laid nearly flat, so side cover earns no credit."""
    s = _scope(s, concrete, bar, fy)
    if s.edition("ACI 318") == "05":
        basic = "0.02 * (f_y / psi) / (λ * sqrt(f_c_prime / psi)) * d_b"
    else:
        s.let(u.NUMBER, ψ_r=1.0 if spacing >= 6 * s["d_b"] else 1.6, ψ_o=1.25)
        s.let(u.NUMBER, ψ_c=min(concrete.fc / 15 + 0.6, 1.0))
        basic = (
            "(f_y / psi) * ψ_r * ψ_o * ψ_c / (55 * λ * sqrt(f_c_prime / psi))"
            " * (d_b / inch)**1.5 * inch"
        )
    formula = f"max({basic}, 8 * d_b, 6 * inch)"
    return s.step("l_dh", formula, u.LENGTH, "Development length of a hook", HOOK)


@remembered
def development_length(
    s: Sheet, concrete: Concrete, bar: BarSize, fy: float, cover: float, spacing: float
) -> float:
    """A straight bar with no transverse reinforcement. `cover` is clear."""
    s = _scope(s, concrete, bar, fy)
    s.let(u.LENGTH, c_b=min(cover + s["d_b"] / 2, spacing / 2))
    grade = 1.0 if fy <= 60 or s.edition("ACI 318") == "05" else 1.15
    s.let(u.NUMBER, ψ_s=0.8 if s["d_b"] <= 0.75 else 1.0, ψ_g=grade)
    formula = (
        "max(3 * (f_y / psi) * ψ_s * ψ_g * d_b"
        " / (40 * λ * sqrt(f_c_prime / psi) * min(c_b / d_b, 2.5)), 12 * inch)"
    )
    return s.step("l_d", formula, u.LENGTH, "Development length of a straight bar", STRAIGHT)
