"""Tolerance against adjustment."""

import math

from ... import units as u
from ...calculators.joints.adjustment import check_adjustment
from ...calculators.joints.frame import frame_tolerance
from ...sheet import Sheet
from ..model.bay import Bay


def check(s: Sheet, bay: Bay) -> float:
    """Returns how much further out than drawn the façade may stand."""
    s, beam, system = s.scope("Tolerances", "tolerance"), bay.beam, bay.facade.system.kind
    frame = frame_tolerance(s, _storey(s, bay), bay.level.elevation, beam.span, beam.shape.bf)
    s.output("frame_tolerance_inward", frame.inward, u.LENGTH)
    s.output("frame_tolerance_outward", frame.outward, u.LENGTH)
    s.output("frame_tolerance_vertical", frame.vertical, u.LENGTH)
    if bay.detail.adjustment is None:
        if system == "by others":
            s.not_checked("Adjustment for tolerance, and the eccentricity that it adds.")
        else:
            s.incomplete("The detail describes no adjustment, so tolerances are not checked.")
        return 0.0
    shift = check_adjustment(s, bay.detail.adjustment, frame, system, all_slots=False)
    if gap := bay.detail.adjustment.gap:
        _check_gap_is_as_loaded(s, bay, gap.width)
    s.note("All that follows takes the façade at its full outward adjustment required.")
    return shift


def _check_gap_is_as_loaded(s: Sheet, bay: Bay, width: float) -> None:
    """Widening the gap must not mend the clearance and leave the wall's lever arm as it was."""
    system = bay.facade.system
    clearance = getattr(getattr(system, "framing", system), "clearance", width)
    outermost = max(layer.centre for layer in bay.facade.stack)
    if width > min(clearance, outermost) + 1e-6:
        s.incomplete(
            "The detail's gap is wider than the façade's clearance or centroid allows, so the "
            "wall's eccentricity is understated. Make them agree."
        )


def _storey(s: Sheet, bay: Bay) -> int:
    """A project that leaves out its lower levels must not get a low building's tolerance."""
    if bay.level.elevation <= 30 * u.FT * max(bay.storey, 1):
        return bay.storey
    s.assume("The levels described are too few for this height, so storeys are taken as 10 ft.")
    return math.ceil(bay.level.elevation / (10 * u.FT))
