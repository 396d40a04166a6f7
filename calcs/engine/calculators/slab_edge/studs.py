"""Headed studs that hand the façade's loads from a plate into the slab's edge (DG22 §5.3.2)."""

from math import inf
from typing import NamedTuple

import numpy as np

from ... import units as u
from ...basis import STATICS, guide
from ...codes.aci318.anchors import StudGroup, check_studs, stud_strength
from ...codes.aci318.materials import Concrete
from ...codes.aisc360 import flexure
from ...sheet import Sheet
from .demand import Demand, resultants
from .parts import Studs
from .selection import verdict

METHOD = guide("Ex. 5.4")


class Seat(NamedTuple):
    """How the plate sits against the slab's edge."""

    height: float  # of the studs' centre, above the top of the steel
    below: float  # from there to where the plate bears on the concrete
    above: float
    prying: float = 0.0  # tension on the studs, for each unit of force along the wall


def stud_group(
    studs: Studs, concrete: Concrete, below: float, above: float, plate: float, neighbour: float
) -> StudGroup:
    """`below` and `above` are the concrete beside the studs."""
    return StudGroup(
        concrete, studs.diameter, studs.embedment, below, above, studs.corner_distance or inf,
        per_row=studs.count, spacing=studs.spacing, plate_thickness=plate, neighbour=neighbour,
        futa=studs.futa, cracked=studs.cracked, supplementary=studs.supplementary_reinforcement,
        edge_bar=studs.edge_bar,
    )  # fmt: skip


def neighbour(studs: Studs, demand: Demand) -> float:
    """The distance to the next group. Under a continuous wall the row is continuous too."""
    between = demand.actions.closest - (studs.count - 1) * studs.spacing
    return max(min(between, studs.spacing) if demand.actions.lines else between, 1e-3)


def check_anchorage(s: Sheet, group: StudGroup, demand: Demand, seat: Seat) -> None:
    s = s.scope()
    strength = stud_strength(s, group)
    over = demand.over(demand.anchorage)
    _forces(s, group, demand, seat, anchorage=True)
    s.worst("N_u", over)
    s.output("stud_tension", max(s["N_u"].max(), 0.0) / group.total, u.FORCE)
    s.output("stud_shear", np.abs(s["V_u"]).max() / group.total, u.FORCE)
    total = check_studs(
        s, group, over, s["N_u"], s["V_u"], s["A_u"], demand.seismic, "Edge studs", strength
    )
    s.output("interaction", total)
    s.output("interaction_check", verdict(total <= 1.2))


def _forces(s: Sheet, group: StudGroup, demand: Demand, seat: Seat, anchorage: bool) -> None:
    s.let(u.LENGTH, b_e=group.per_row * group.spacing)
    s.let(u.LENGTH, z_s=seat.height, j_b=seat.below, j_t=seat.above)
    resultants(s, demand.actions, demand.anchorage if anchorage else demand.steel)
    # A weight that stands inboard bears on the slab, and is given no credit here.
    s.step("M_s", "max(M_e, 0) + M_z - H_u * z_s", u.MOMENT_IN, "Moment about the studs", STATICS)
    s.let(u.NUMBER, k_y=seat.prying)
    pull = "H_u + max(M_s / j_b, -M_s / j_t)" + (" + k_y * A_u" if seat.prying else "")
    s.step("N_u", f"max({pull}, 0)", u.FORCE, "Tension on them", STATICS)


def check_stud_plate(
    s: Sheet, group: StudGroup, demand: Demand, seat: Seat, Fy: float, width: float
) -> None:
    """The plate spans along the edge, from an attachment of this `width` to the studs."""
    s, count = s.scope(), group.per_row
    s.assume("The attachment stiffens the plate over its height.")
    arm = group.spacing * (count**2 - count % 2) / (8 * count) - width / 4
    if not demand.actions.points:
        arm = group.spacing / (8 * count)
    if arm <= 0:
        return
    _forces(s, group, demand, seat, anchorage=False)
    s.given("a_p", arm, u.LENGTH, "Moment in the plate per unit of tension", STATICS)
    s.let(u.STRIP_MOMENT, m_c=flexure.plate_strip(s, group.plate_thickness, Fy))
    s.let(u.LENGTH, h_p=seat.below + seat.above)
    s.check("Plate: flexure between the studs", "N_u * a_p", "m_c * h_p", u.MOMENT_IN, flexure.F11,
            over=demand.over(demand.steel),
            fix="Use a thicker plate, closer studs or a wider attachment.")  # fmt: skip
