"""Appendix 8: the sway amplifier of a storey. The member amplifier is in `interaction`."""

from typing import Any

from ... import units as u
from ...basis import Clause
from ...sheet import Sheet

B2 = Clause("AISC 360", {"05": "C2.1b", "16": "App. 8.2.2", "22": "App. 8.1.3"})


def force_level(s: Sheet) -> float:
    """α, which brings ASD loads up to strength level."""
    return 1.0 if s.method == "LRFD" else 1.6


def storey_amplifier(s: Sheet, gravity: Any, buckling: float, service: bool = False) -> Any:
    """Defines B_2 on the caller's sheet, so that a check prints it where it governs. `gravity`
    may be an array over combinations."""
    s.given("P_story", gravity, u.FORCE, "Gravity load on the storey")
    s.let(u.FORCE, P_e=buckling)
    s.let(u.NUMBER, α=1.0 if service else force_level(s))
    # Past buckling the formula would change sign. The floor keeps it large, so that checks fail.
    return s.step("B_2", "1 / max(1 - α * P_story / P_e, 0.001)", u.NUMBER, "Sway amplifier", B2)
