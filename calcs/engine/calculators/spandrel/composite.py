"""A spandrel that acts with its slab: its properties, its creep, and the stage before it does."""

from functools import lru_cache
from typing import Literal, NamedTuple

import numpy as np

from ... import units as u
from ...basis import Clause
from ...codes.aisc360 import composite, flexure
from ...errors import InputError
from ...loading import SUPERIMPOSED, Loading
from ...sheet import Sheet
from .member import Member
from .restraints import FloorBeams


class Acting(NamedTuple):
    section: composite.Section
    inertia: float
    creep: float  # the deflection that sustained load adds with time, over its first
    modulus: float
    steel: float  # available moment of the steel alone
    before: np.ndarray  # which rows act on the steel alone
    clause: Clause = composite.I3_2A


@lru_cache(maxsize=256)
def _studs(number: int, diameter: float) -> composite.Studs:
    return composite.Studs.model_construct(number=number, diameter=diameter)


def acting(s: Sheet, member: Member, loading: Loading) -> Acting | None:
    given, shape, span, slab = member.composite, member.section.shape, member.span, member.slab
    if not given:
        return None
    if shape.family != "W" or member.section.built_up:
        raise InputError("beam.composite", "only a plain W-shape may be composite")
    if slab.thickness <= slab.deck_height:
        raise InputError("beam.composite", "the level has no slab above its deck")
    if member.unheld:
        s.warn("The slab does not hold the whole top flange, so no composite action is taken.")
        return None
    s = s.scope("Composite section", "spandrel")
    s.assume("The beam is unshored, and the slab reaches the slab edge.")
    ribs: Literal["parallel", "perpendicular"] = (
        "parallel" if isinstance(member.restraint, FloorBeams) else "perpendicular"
    )
    concrete = composite.Slab(
        slab.thickness, slab.deck_height, ribs, given.fc, given.concrete_density
    )
    studs = _studs(given.studs or max(2, int(span / u.FT)), given.stud_diameter)
    width = composite.effective_width(s, span, slab.back_span, slab.edge)
    section = composite.section(s, shape, member.Fy, concrete, studs, span, width)
    steel = flexure.major_axis(s, shape, member.Fy)
    bound, first = composite.lower_bound_inertia(s, section), composite.elastic(s, section)
    s.let(u.INERTIA, I_LB=bound, I_eq=first.inertia, I_s=shape.Ix)
    inertia = s.step(
        "I_c", "min(I_LB, I_eq)", u.INERTIA, "For short-term load", composite.COMMENTARY
    )
    later = composite.elastic(s.scratch(), section, given.creep).inertia
    s.given("I_cr", later, u.INERTIA, f"Ieq with a creep coefficient of {given.creep:g}")
    s.step("I_lt", "I_s + (I_c - I_s) * (I_cr - I_s) / (I_eq - I_s)", u.INERTIA,
           "For sustained load: the slab's part falls in the same ratio")  # fmt: skip
    growth = s.step("k_cr", "I_c / I_lt - 1", u.NUMBER, "Creep over first deflection")
    s.output("composite_inertia", inertia, u.INERTIA)
    before = np.array([case.stage == "construction" for case in loading.cases] + [False])
    return Acting(section, inertia, growth, first.modulus, steel, before)


def sagging_strength(s: Sheet, beam: Acting, x: np.ndarray, moment: np.ndarray) -> np.ndarray:
    """At each station, with the studs between it and the nearer point of no moment. `moment` is
    (combinations, stations); the steel alone resists hogging."""
    sagging = moment > 1e-6 * abs(moment).max()
    if (sagging == sagging[0]).all():
        sagging = sagging[:1]
    left = np.maximum.accumulate(np.where(sagging, x[0], x), axis=1)
    right = np.minimum.accumulate(np.where(sagging, x[-1], x)[:, ::-1], axis=1)[:, ::-1]
    reach = np.minimum(x - left, right - x)
    strength = composite.flexure(s.scratch(), beam.section, reach)
    if s.recording:
        row, station = np.unravel_index(
            (moment / np.maximum(strength, beam.steel)).argmax(), moment.shape
        )
        composite.flexure(
            s, beam.section, float(np.broadcast_to(reach, moment.shape)[row, station])
        )
    s.note("Only the studs between a section and the nearer point of no moment count.", beam.clause)
    return np.where(sagging, np.maximum(strength, beam.steel), beam.steel)


def creep(beam: Acting, loading: Loading, deflection: np.ndarray) -> np.ndarray:
    """It comes once the joints are sealed, whenever its dead load came."""
    sustained = np.array([case.action == "D" for case in loading.cases] + [False]) & ~beam.before
    added = np.zeros_like(deflection)
    row = loading.index.get(SUPERIMPOSED, int(sustained.argmax()))
    added[row] = beam.creep * (sustained @ deflection)
    return added
