"""Frame and façade tolerance against the adjustment, slots and gaps of a detail."""

from typing import Self

from pydantic import model_validator

from ... import units as u
from ...basis import Source, guide
from ...figures import Bar
from ...inputs import Model, choice, flag, group, quantity
from ...registry import calculator
from ...schema import Invalid
from ...sheet import Sheet
from .frame import STEEL, Frame, FrameInputs
from .practice import PRACTICE, SystemKind, entered_or
from .width import SUBJECT

ACCUMULATED = guide("§4.1")
CLEARANCE = guide("§2.4")
LISTING = Source("Listing of the perimeter fire barrier")
_BY_SYSTEM = "By default, the system's."


class Gap(Model):
    """Between the slab edge and the back of the façade."""

    width: float = quantity(u.LENGTH, "Width as drawn", "0 in", "36 in")
    net_clearance: float | None = quantity(
        u.LENGTH, "Clearance that must remain", "0 in", "12 in", None,
        "By default 2 in for curtain wall and 1 1/2 in for GFRC.",
    )  # fmt: skip
    edge_adjustable: bool = flag("Slab edge is set in the field", False, "To within 3/8 in.")
    widest_safing: float | None = quantity(
        u.LENGTH, "Widest gap the fire safing is listed for", "1/2 in", "36 in", None
    )


class Adjustment(Model):
    """How far the façade can be moved from its drawn position on the frame."""

    outward: float = quantity(u.LENGTH, "Outward", "0 in", "12 in", "2 in")
    inward: float | None = quantity(
        u.LENGTH, "Inward", "0 in", "12 in", None, "By default, the same as outward."
    )
    vertical: float = quantity(u.LENGTH, "Up and down, each", "0 in", "12 in", "1 in")
    facade_tolerance: float | None = quantity(
        u.LENGTH, "Façade tolerance, in and out", "0 in", "3 in", None, _BY_SYSTEM
    )
    facade_vertical_tolerance: float | None = quantity(
        u.LENGTH, "Façade tolerance, up and down", "0 in", "3 in", None, _BY_SYSTEM
    )
    slot_length: float | None = quantity(
        u.LENGTH, "Slot length, in and out", "1/2 in", "24 in", None, "Overall, if a slot is used."
    )
    vertical_slot_length: float | None = quantity(
        u.LENGTH, "Slot length, vertical", "1/2 in", "24 in", None, "Overall, if a slot is used."
    )
    bolt_diameter: float = quantity(u.LENGTH, "Bolt in the slots", "1/4 in", "2 in", "3/4 in")
    gap: Gap | None = group("Gap behind the façade", None)

    @model_validator(mode="after")
    def _bolt_fits(self) -> Self:
        for name in ("slot_length", "vertical_slot_length"):
            if entered_or(getattr(self, name), self.bolt_diameter) < self.bolt_diameter:
                raise Invalid(name, "is shorter than the bolt's diameter")
        return self


def check_adjustment(
    s: Sheet, given: Adjustment, frame: Frame, system: str, all_slots: bool = True
) -> float:
    """Returns how much further from the beam than drawn the façade may stand. Without `all_slots`,
    only the slots that the detail has are worked out."""
    s, usual = s.scope(), PRACTICE[system]
    s.let(u.LENGTH, Δ_in=frame.inward, Δ_out=frame.outward, Δ_v=frame.vertical)
    s.let(u.LENGTH, t_f=entered_or(given.facade_tolerance, usual.plan_tolerance))
    s.let(u.LENGTH, t_v=entered_or(given.facade_vertical_tolerance, usual.elevation_tolerance))
    s.assume("Frame and façade tolerances add in full, and the façade is held to its drawn plane.")
    # A frame that stands inward needs the façade moved outward from it.
    for name, symbol, formula, provided in (
        ("outward", "a_out", "Δ_in + t_f", given.outward),
        ("inward", "a_in", "Δ_out + t_f", entered_or(given.inward, given.outward)),
        ("vertical", "a_v", "Δ_v + t_v", given.vertical),
    ):
        title = f"{name.capitalize()} adjustment"
        s.step(symbol, formula, u.LENGTH, f"{title} required: frame plus façade", ACCUMULATED,
               f"{name}_adjustment_required")  # fmt: skip
        s.let(u.LENGTH, a=provided)
        s.check(title, symbol, "a", u.LENGTH, ACCUMULATED, group="tolerance",
                fix="Give the detail more adjustment, or specify a tighter frame.")  # fmt: skip
    s.let(u.LENGTH, d_b=given.bolt_diameter)
    if all_slots or given.slot_length:
        _slot(s, "Slot length", "slot_length_required", "a_out + a_in + d_b", given.slot_length)
    if all_slots or given.vertical_slot_length:
        _slot(s, "Vertical slot length", "vertical_slot_length_required", "2 * a_v + d_b",
          given.vertical_slot_length)  # fmt: skip
    if given.gap:
        _gap(s, given.gap, usual.net_clearance)
    else:
        s.not_checked("Clearance and fire safing behind the façade.")
    return float(s["a_out"])


def _slot(s: Sheet, title: str, out: str, formula: str, provided: float | None) -> None:
    s.step("l_req", formula, u.LENGTH, f"{title}, if a slot gives it all", ACCUMULATED, out)
    if provided is not None:
        s.let(u.LENGTH, l_slot=provided)
        s.check(title, "l_req", "l_slot", u.LENGTH, ACCUMULATED, group="tolerance",
                fix="Lengthen the slot, or take up part of the tolerance with shims.")  # fmt: skip


def _gap(s: Sheet, gap: Gap, net: float) -> None:
    s.let(u.LENGTH, g=gap.width, c_net=entered_or(gap.net_clearance, net))
    inward, outward = "Δ_in", "Δ_out"
    if gap.edge_adjustable:
        s.given("Δ_e", 0.375, u.LENGTH, "Tolerance of an adjustable slab edge", STEEL)
        inward = outward = "Δ_e"
    s.step("g_req", f"{outward} + max(c_net, t_f)", u.LENGTH, "Gap required", CLEARANCE,
           "clearance_required")  # fmt: skip
    s.check("Clearance", "g_req", "g", u.LENGTH, CLEARANCE, group="tolerance",
            fix="Move the façade out, or set the slab edge in the field.")  # fmt: skip
    s.step("g_max", f"g + {inward} + t_f", u.LENGTH, "Widest gap", CLEARANCE, "safing_gap_widest")
    if gap.widest_safing is None:
        s.not_checked("Fire safing, which must be listed for the widest gap.")
        return
    s.let(u.LENGTH, g_fs=gap.widest_safing)
    s.check("Fire-safing gap", "g_max", "g_fs", u.LENGTH, LISTING, group="tolerance",
            fix="Use safing listed for a wider gap, or set the slab edge on site.")  # fmt: skip


class AdjustmentInputs(FrameInputs):
    system: SystemKind = choice("Façade system", "curtain wall")
    adjustment: Adjustment = group("Adjustment provided")


EXAMPLE = {
    "story": 5,
    "story_height": "12 ft",
    "span": "30 ft",
    "adjustment": {
        "outward": "2 3/4 in",
        "inward": "2 in",
        "vertical": "1 1/4 in",
        "slot_length": "5 1/2 in",
        "gap": {"width": "3 1/2 in", "widest_safing": "8 in"},
    },
}


@calculator("facade-adjustment", "Tolerance against adjustment", SUBJECT, EXAMPLE)
def facade_adjustment(s: Sheet, given: AdjustmentInputs) -> None:
    """Frame plus façade tolerance, in, out and vertically, against the adjustment of a detail,
    with the slot lengths, the clearance and the widest gap that fire safing must fill."""
    frame = given.frame(s)
    shift = check_adjustment(s, given.adjustment, frame, given.system)
    parts = {"Frame inward": frame.inward, "Façade": shift - frame.inward}
    s.figure(lambda: Bar("Outward adjustment", parts, u.LENGTH, given.adjustment.outward), True)
