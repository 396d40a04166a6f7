"""A dowel, threaded into a coupler on the plate's upright leg (DG22 Example 5.6)."""

import math

from ... import units as u
from ...basis import STATICS, guide
from ...codes.aci318.development import LAP, development_length
from ...codes.aci318.materials import BARS, BarSize
from ...codes.aisc360 import welds
from ...codes.aisc360.flexure import F11
from ...codes.aisc360.materials import tensile_strength
from ...loading import Combinations
from ...sheet import Sheet
from .demand import Demand, at_peak, distributed, resultants
from .geometry import Geometry
from .parts import Coupler, Plate, Slab
from .plate_welds import fillet

METHOD = guide("Ex. 5.6")
DOWELS: tuple[BarSize, ...] = ("#4", "#5", "#6")


def coupler_height(coupler: Coupler, at: Geometry) -> float:
    return coupler.height or max(at.slab_thickness / 2, at.deck_height + 0.75)


def check_coupler(
    s: Sheet, coupler: Coupler, plate: Plate, thickness: float, slab: Slab, at: Geometry,
    demand: Demand,
) -> tuple[str, float, float]:  # fmt: skip
    """Returns the dowel's size, height and length."""
    s, height = s.scope("Coupler and dowel"), coupler_height(coupler, at)
    s.let(u.LENGTH, z_c=height, b_e=coupler.spacing, d_c=coupler.diameter)
    s.assume("Each attachment is in line with a coupler, and bears on the plate down to its heel.")
    _tension(s, demand, demand.loading.service)
    s.output("eccentric_moment", s["M_e"].max(), u.MOMENT_IN)
    _tension(s, demand, demand.anchorage)
    s.output("coupler_tension", s["T_u"].max(), u.FORCE)
    s.output("heel_compression", at_peak(s["T_u"] - s["H_u"], s["T_u"]), u.FORCE)
    strong = (bar for bar in DOWELS if 0.9 * BARS[bar].area * slab.fy >= s["T_u"].max())
    bar = coupler.bar or next(strong, DOWELS[-1])
    s.given("A_b", BARS[bar].area, u.AREA, f"Area of the {bar} dowel")
    s.let(u.STRESS, f_y=slab.fy)
    s.check("Dowel: tension", "T_u", "0.9 * A_b * f_y", u.FORCE, METHOD,
            over=demand.over(demand.anchorage), fix="Use a larger dowel, or raise it.")  # fmt: skip
    length = _lap(s, bar, height, slab, at, min(demand.actions.closest, coupler.spacing))
    _tension(s, demand, demand.fasteners)
    flow = s.step("f_r", "T_u / (π * d_c)", welds.FLOW, "Force on the weld around it", STATICS)
    s.worst("f_r", demand.over(demand.fasteners))
    welds.check(
        s, "Coupler weld", fillet(coupler.weld_size, plate.electrode), flow,
        [welds.Part("plate", thickness, tensile_strength(plate.Fy))],
        length=math.pi * coupler.diameter, over=demand.over(demand.fasteners),
    )  # fmt: skip
    s.output("dowel", bar)
    s.not_checked("The coupler itself: its maker must show that it develops 125% of the bar.")
    return bar, height, length


def check_leg_between(s: Sheet, coupler: Coupler, at: Geometry, demand: Demand) -> None:
    """Under a continuous wall, the upright leg spans from coupler to coupler. `s` holds the
    plate's strength, m_c."""
    s.let(u.LENGTH, z_c=coupler_height(coupler, at), b_e=coupler.spacing, h=at.slab_thickness)
    _tension(s, demand._replace(actions=distributed(demand.actions)), demand.steel)
    s.check("Plate: flexure between the couplers", "T_u * b_e / 10", "m_c * h", u.MOMENT_IN, F11,
            over=demand.over(demand.steel), fix="Use a thicker plate or closer couplers.")  # fmt: skip


def _tension(s: Sheet, demand: Demand, combinations: Combinations) -> None:
    resultants(s, demand.actions, combinations)
    s.step("T_u", "max((max(M_e, 0) + M_z) / z_c, 0)", u.FORCE, "Tension, about the heel", METHOD)


def _lap(s: Sheet, bar: BarSize, height: float, slab: Slab, at: Geometry, spacing: float) -> float:
    radius = BARS[bar].diameter / 2
    above, below = at.slab_thickness - height - radius, height - radius - at.deck_height
    fix = "Set the coupler above the deck, with 3/4 in of cover over the dowel."
    s.require("Dowel: clear of the deck, with cover", above >= 0.75 and below >= 0, fix, METHOD)
    dowel = slab.concrete(at.lightweight), bar, slab.fy, max(min(above, below), 0.0), spacing
    s.let(u.LENGTH, l_d=development_length(s, *dowel), l_eos=at.slab_edge)
    s.let(u.STRESS, f_y=slab.fy)
    label = "Length of dowel, lapped inboard of the web"
    length = s.step("l_t", "l_eos + 1.3 * l_d", u.LENGTH, label, LAP, "dowel_length")
    s.assume("Slab steel of at least the dowel's area laps with it, and runs into the diaphragm.")
    return length
