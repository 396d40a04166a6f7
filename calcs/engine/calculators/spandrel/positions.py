"""Rules for positions along a span, for use in model validators."""

from collections.abc import Sequence

from ... import units as u
from ...schema import Invalid

# Restraints nearer than this share of the span would clamp the beam between them, which no real
# pair of stiffeners does.
NEAREST = 1 / 500


def check_on_span(field: str, x: float, span: float) -> None:
    if x > span * (1 + 1e-9):
        raise Invalid(field, f"lies beyond the span of {u.show(span, u.SPAN)}")


def check_restraints(field: str, positions: Sequence[float], span: float) -> None:
    """`field` has a {} for the row. One exactly at an end adds nothing to it, and is let be."""
    for row, x in enumerate(positions):
        check_on_span(field.format(row), x, span)
        others = () if x in (0.0, span) else (0.0, span, *positions[:row])
        if any(abs(x - other) < NEAREST * span for other in others):
            raise Invalid(field.format(row), "coincides with an end or with another restraint")
