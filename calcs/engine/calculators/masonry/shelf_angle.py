"""A shelf angle on hangers, brackets or bolts."""

import math
from typing import Literal

from ... import sections
from ... import units as u
from ...basis import Source
from ...errors import InputError
from ...inputs import choice, group, quantity, shape_name
from ...registry import calculator
from ...sections import Shape
from ...sheet import Sheet
from . import drawings
from .actions import Actions, Sited, standard
from .parts import Bolted, Brickwork, Shelf, Spanning
from .practice import BEARING, Durability, advise, check_cavity, check_seat
from .shelf_deflection import Run, as_built, by_tables
from .shelf_strength import check_shelf

LIMIT = Source("Façade criterion")
Analysis = Literal["real", "guide"]
_USUAL_LEG = 6.0
_THINNEST = 5 / 16  # as in DG22's tables
_SHORTEST_UPRIGHT = 4.0


class ShelfAngleInputs(Sited, Spanning, Brickwork, Shelf):
    shape: Shape | None = shape_name(  # type: ignore[assignment]
        "Shelf angle", "L", default=None, help="Leave empty for the lightest that passes."
    )
    support_spacing: float = quantity(u.LENGTH, "Support spacing", "6 in", "240 in")
    model: Analysis = choice(
        "Deflection model", "real", "“guide” takes the assumptions of DG22's tables."
    )
    position: Literal["interior", "end"] = choice("Span", "interior")
    overhang: float = quantity(
        u.LENGTH, "Overhang past the last support", "0 in", "60 in", "0 in",
        "At a corner, measure to the far face of the veneer.",
    )  # fmt: skip
    durability: Durability = group("Durability", Durability)


@calculator(
    "shelf-angle",
    "Shelf angle",
    "Masonry",
    {"shape": "L6X4X1/2", "brick_height": "14 ft", "support_spacing": "36 in", "cavity": "3.5 in"},
)
def shelf_angle(s: Sheet, given: ShelfAngleInputs) -> None:
    """A shelf angle under masonry veneer, welded or bolted at intervals: bearing, tip deflection,
    bending with torsion, and its fastening. It covers end spans and overhangs, or selects a size."""
    actions = standard(s, given)
    if given.shape is None:
        given = _select(s, given, actions)
    s.figure(lambda: drawings.on_support(given, given.fastening), lead=True)
    s.output("shelf_angle", given.legs.name)
    _check(s, given, actions)
    advise(s, given.durability, isinstance(given.fastening, Bolted))
    s.not_checked("What the angle is fastened to, and its movement.")


def _check(s: Sheet, given: ShelfAngleInputs, actions: Actions) -> None:
    end = given.position == "end" or given.overhang > 0
    run = Run(given.brick_weight, given.brick_height, given.support_spacing, end, given.overhang)
    s.output("tip_deflection", check_spanning(s, given, given, run, actions, given.model), u.LENGTH)


def check_spanning(
    s: Sheet, shelf: Shelf, spanning: Spanning, run: Run, actions: Actions, model: Analysis = "real"
) -> float:
    """Every check of the angle and its fastening. Returns its tip deflection under the veneer."""
    p = s.scope("Shelf angle: bearing and deflection", "attachment")
    check_seat(p, shelf)
    check_cavity(p, shelf)
    if model == "guide":
        deflection = by_tables(p, shelf, run)
        _compare(p, shelf, spanning, run)
    else:
        deflection = as_built(p, shelf, spanning, run)
    check_tip(p, shelf, deflection, "Use a thicker angle, closer supports or a shorter overhang.")
    check_shelf(
        s.scope("Shelf angle: strength", "attachment"), shelf, spanning.fastening, run, actions
    )
    return deflection


def check_tip(s: Sheet, shelf: Shelf, deflection: float, fix: str) -> None:
    s.let(u.LENGTH, Δ_tip=deflection, Δ_lim=shelf.tip_limit)
    s.check("Shelf angle: tip deflection", "Δ_tip", "Δ_lim", u.LENGTH, LIMIT, group="movement",
            fix=fix)  # fmt: skip


def _compare(s: Sheet, shelf: Shelf, spanning: Spanning, run: Run) -> None:
    s.assume("As DG22's tables: an interior span, arching, friction, and rigid welded supports.")
    real = as_built(s.scratch(), shelf, spanning, run)
    s.given("Δ_real", real, u.LENGTH, "By the real-geometry model", out="real_tip_deflection")
    if real <= shelf.tip_limit:
        return
    s.warn("The real-geometry model exceeds the deflection limit. Confirm the tables' assumptions.")
    further_out = shelf.leg_arm > shelf.legs.horizontal - 2 / 3 * shelf.brick_thickness + 0.501
    if isinstance(spanning.fastening, Bolted) or run.end_span or further_out:
        s.incomplete("The tables read low for bolts, end spans, overhangs and a wider cavity.")


def _select(s: Sheet, given: ShelfAngleInputs, actions: Actions) -> ShelfAngleInputs:
    """The lightest angle with the leg that the cavity needs; failing that, the heaviest."""
    s, leg = s.scope("Selection"), _USUAL_LEG
    if given.cavity is not None:
        s.let(u.LENGTH, c_v=given.cavity, t_v=given.brick_thickness)
        needed = s.step("a_min", "c_v + 2 * t_v / 3", u.LENGTH, "Leg for two-thirds bearing",
                        BEARING, out="horizontal_leg_required")  # fmt: skip
        # DG22 rounds to the nearest leg, which the bearing check may then refuse.
        leg = max(round(needed) if given.model == "guide" else math.ceil(needed - 1e-6), 4)
    s.given("a", leg, u.LENGTH, "Horizontal leg", out="horizontal_leg")
    trials = [
        trial
        for shape in sorted(sections.family("L"), key=lambda shape: shape.weight)
        if (trial := given.replace(shape=shape)).legs.horizontal == leg
        and trial.legs.vertical >= _SHORTEST_UPRIGHT
        and trial.shape is not None
        and trial.shape.t >= _THINNEST
    ]
    if not trials:
        raise InputError("cavity", "no rolled angle has the leg that this needs; use a spacer")
    for trial in trials:
        _check(scratch := s.scratch(), trial, actions)
        if (scratch.result.ratio or 0) <= 1:
            return trial
    return trials[-1]
