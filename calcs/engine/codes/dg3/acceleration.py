"""Occupants' comfort under 10-year wind."""

from typing import Literal

from ...basis import Source

Level = Literal["low", "target", "high"]

SOURCE = Source("AISC DG3 Table 2")
# In thousandths of g.
PEAKS: dict[str, dict[Level, float]] = {
    "commercial": {"low": 15, "target": 21, "high": 27},
    "residential": {"low": 10, "target": 15, "high": 20},
}


def peak_factor(period: float) -> float:
    """Peak over RMS, for a period of 1 s or more."""
    if period < 4:
        return 4.0
    return 3.75 if period < 10 else 3.5
