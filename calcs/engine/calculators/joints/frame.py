"""How far a spandrel may stand from where it is drawn, within the Code of Standard Practice."""

from typing import NamedTuple

import numpy as np

from ... import units as u
from ...basis import guide
from ...figures import Diagram
from ...inputs import Inputs, count, quantity
from ...registry import calculator
from ...sheet import Sheet
from .practice import entered_or
from .width import SUBJECT

STEEL = guide("§4.2")
NARROW_FLANGE = 6.0


class Frame(NamedTuple):
    """Magnitudes, at midspan."""

    inward: float
    outward: float
    vertical: float


def frame_tolerance(s: Sheet, storey: int, height: float, span: float, flange: float) -> Frame:
    s = s.scope()
    s.let(u.NUMBER, n=storey)
    s.let(u.SPAN, H=height, L=span)
    s.step("Δ_p", "0.25 * inch + H / 500", u.LENGTH, "Column base and plumbness", STEEL)
    extra = ""
    if storey > 20:
        s.step("Δ_n", "min((n - 20) / 16, 1) * inch", u.LENGTH, "Added above storey 20", STEEL)
        extra = " + Δ_n"
    s.step("Δ_sw", "L / 480" if flange < NARROW_FLANGE else "L / 960", u.LENGTH, "Sweep", STEEL)
    inward = s.step("Δ_in", f"min(Δ_p, 2 * inch{extra}) + Δ_sw", u.LENGTH, "Frame inward", STEEL)
    outward = s.step("Δ_out", f"min(Δ_p, 1 * inch{extra}) + Δ_sw", u.LENGTH, "Frame outward", STEEL)
    # The work point may be 5/16 in off one way and 3/16 in the other. DG22 and DG3 disagree on
    # which way is which, so the larger serves for both.
    vertical = s.step("Δ_v", "(1 / 8 + ceil(n / 2) / 32 + 5 / 16) * inch + L / 960", u.LENGTH,
                      "Frame up or down: base, columns, work point, camber", STEEL)  # fmt: skip
    s.assume("Columns are spliced every second storey, and finished to 1/32 in of their length.")
    return Frame(inward, outward, float(vertical))


class FrameInputs(Inputs):
    story: int = count("Storey", 1, 200, help="Counted from the column bases.")
    story_height: float = quantity(u.SPAN, "Storey height", "6 ft", "100 ft")
    span: float = quantity(u.SPAN, "Span of the spandrel", "2 ft", "100 ft")
    flange_width: float = quantity(
        u.LENGTH, "Flange width", "1 in", "24 in", "6 in", "Under 6 in, the sweep doubles."
    )
    height: float | None = quantity(
        u.SPAN, "Height above the column bases", "1 ft", "3000 ft", None, "If the storeys differ."
    )

    def frame(self, s: Sheet) -> Frame:
        height = entered_or(self.height, self.story * self.story_height)
        return frame_tolerance(s, self.story, height, self.span, self.flange_width)


EXAMPLE = {"story": 5, "story_height": "12 ft", "span": "30 ft"}


@calculator("frame-tolerance", "Steel frame tolerance", SUBJECT, EXAMPLE)
def frame(s: Sheet, given: FrameInputs) -> None:
    """How far the middle of a spandrel may stand inward, outward, up or down from its drawn
    position, at any storey, with the frame inside AISC's erection and mill tolerances."""
    for name, value in given.frame(s)._asdict().items():
        s.output(name, value, u.LENGTH)
    s.figure(lambda: _envelope(s, given), lead=True)


def _envelope(s: Sheet, given: FrameInputs) -> Diagram:
    storeys = np.arange(given.story + 1)
    heights = storeys * entered_or(given.height, given.story * given.story_height) / given.story
    frames = [
        frame_tolerance(s.scratch(), int(n), float(height), given.span, given.flange_width)
        for n, height in zip(storeys, heights, strict=True)
    ]
    series = {"Outward": [f.outward for f in frames], "Inward": [-f.inward for f in frames]}
    return Diagram("Tolerance up the building", heights, series, u.LENGTH, x_title="Height")
