"""Appendix 6: what a column, beam or beam-column asks of its bracing."""

from typing import NamedTuple

from ... import units as u
from ...basis import Clause
from ...sheet import Sheet

BRACING = Clause("AISC 360", "App. 6", "22")


class Panel(NamedTuple):
    shear: float
    rigidity: float  # shear per unit of shear strain: the stiffness β times the brace spacing


def panel_bracing(s: Sheet, axial: float = 0.0, flange_force: float = 0.0) -> Panel:
    """`flange_force` is Mr·Cd/ho. The demands of the two add in a beam-column."""
    s = s.scope()
    s.let(u.FORCE, P_r=axial, P_f=flange_force)
    column, beam = (0.004, 0.008) if s.edition("AISC 360") == "05" else (0.005, 0.01)
    terms = [(f"{column} * P_r", "2 * P_r")] if axial else []
    if flange_force or not axial:
        terms.append((f"{beam} * P_f", "4 * P_f"))
    strength, ideal = (" + ".join(parts) for parts in zip(*terms, strict=True))
    s.let(u.NUMBER, φ=0.75, Ω=2.0)
    rigidity = f"({ideal}) / φ" if s.method == "LRFD" else f"Ω * ({ideal})"
    return Panel(
        s.step("V_br", strength, u.FORCE, "Required shear strength of the panel", BRACING),
        s.step("Q_br", rigidity, u.FORCE, "Required shear rigidity, βbr Lbr", BRACING),
    )
