"""Tolerance against adjustment."""

from ...sheet import Sheet
from ..model.bay import Bay


def check(s: Sheet, bay: Bay) -> float:
    """Returns how much further out than drawn the façade may stand."""
    s.not_checked("Tolerances.")
    return 0.0
