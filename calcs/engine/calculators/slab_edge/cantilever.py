"""A bent plate or angle that carries the façade back to the spandrel (DG22 §5.3.3)."""

from typing import NamedTuple

import numpy as np

from ... import units as u
from ...basis import ELASTIC, STATICS, guide
from ...codes.aisc360 import flexure
from ...codes.aisc360.elements import J4_2
from ...codes.aisc360.factors import available
from ...loading import Combinations
from ...sections import STEEL_DENSITY, E
from ...sheet import Sheet
from .couplers import check_leg_between, coupler_height
from .demand import Demand, distributed, effective_width, furthest, resultants
from .forms import PLATES, Pour, bent_plate, plate_under_pour, thicknesses
from .geometry import Built, Geometry
from .parts import Coupler, Plate
from .plate_welds import check_web, check_weld, least_overlap
from .selection import first_passing

METHOD = guide("Ex. 5.5")
_TIP = "V_u * l**2 * (l + s) / 3 + M_0 * l * (s / 3 + l / 2) + w * l**3 * (l / 8 + s / 6)"
_TURN = "V_u * l * (l / 2 + s / 3) + M_0 * (l + s / 3) + w * l**2 * (l + s) / 6"


class Cantilever(NamedTuple):
    plate: Plate
    at: Geometry
    demand: Demand
    width: float  # of an attachment
    density: float  # of the concrete on the plate
    limit: float | None  # on the drop of the heel
    coupler: Coupler | None = None  # takes the moment on the upright leg
    stiffeners: bool = True
    self_weight: bool = True
    # The spread and support of DG22 Example 6.1: from the attachment's height, and fixed.
    from_height: bool = False
    fixed: bool = False
    rolled: bool = False  # an angle, so no plate is bent or named

    @property
    def tie(self) -> float:
        """The height of the coupler, or zero."""
        return coupler_height(self.coupler, self.at) if self.coupler else 0.0


def check_cantilever(s: Sheet, edge: Cantilever) -> Built:
    s, edge = s.scope("Bent plate as a cantilever"), edge._replace(demand=edge.demand.on_plate())
    overlap = least_overlap(s, edge.plate.overlap, edge.at)
    options = thicknesses(edge.plate)
    if len(options) > 1:
        options = thicknesses(edge.plate, _thinnest(s.scratch(), edge, overlap))
    return first_passing(s, options, lambda s, t: check_thickness(s, edge, t, overlap))


def _thinnest(s: Sheet, edge: Cantilever, overlap: float) -> float:
    """A lower bound, since the plate's own weight only adds to the demand on the thinnest."""
    _symbols(s, edge, PLATES[0], overlap)
    bound = _check_flat_leg(s, edge) ** (1 / 2)
    if edge.limit:
        bound = max(bound, _check_deflection(s, edge) ** (1 / 3))
    return PLATES[0] * bound


def check_thickness(s: Sheet, edge: Cantilever, thickness: float, overlap: float) -> Built:
    s, at, edge = s.scope(), edge.at, edge._replace(demand=edge.demand.on_plate())
    if at.slab_thickness and edge.self_weight:
        pour = Pour(edge.density)
        plate_under_pour(s, thickness, edge.plate.Fy, at, pour, overlap)
    else:
        s.given("t", thickness, u.LENGTH, "Thickness of the steel")
    _symbols(s, edge, thickness, overlap)
    _check_flat_leg(s, edge)
    _check_shear(s, edge)
    if edge.demand.actions.present and not edge.tie:
        _check_upright_leg(s.part(""), edge)
    if edge.coupler and edge.demand.actions.lines:
        check_leg_between(s.part(""), edge.coupler, at, edge.demand.on_face())
    _check_welds(s, edge)
    _check_beam(s.part(""), edge)
    if edge.limit:
        _check_deflection(s, edge)
    drop = {"Edge": _drop(s, edge)} if edge.demand.actions.present else {}
    built = Built("", thickness, overlap) if edge.rolled else bent_plate(s, thickness, overlap)
    return built._replace(drop=drop, steel_takes_floor=True)


def _symbols(s: Sheet, edge: Cantilever, thickness: float, overlap: float) -> None:
    at, actions = edge.at, edge.demand.actions
    s.let(u.STRESS, E=E, F_y=edge.plate.Fy)
    s.let(u.LENGTH, t=thickness, l=at.overhang, s=overlap, b_a=edge.width, e_v=actions.height)
    s.let(u.LENGTH, e_in=actions.inset, e=at.reach, b_f=at.flange_width, h=at.slab_thickness)
    arm = "max(l - e_in, 0)" if actions.inset else "l"
    spread = f"b_a + 2 * ({arm} + e_v)" if edge.from_height else f"b_a + 2 * {arm}"
    effective_width(s, actions, f"max({spread}, t)" if at.overhang <= actions.inset else spread)
    s.let(u.STRIP_MOMENT, m_c=flexure.plate_strip(s, thickness, edge.plate.Fy))


def _loads(s: Sheet, edge: Cantilever, combinations: Combinations) -> None:
    """Defines M_0 at the heel, w on the flat leg, and M_u at the flange tip, all on b_e."""
    demand, slab = edge.demand, edge.density * edge.at.slab_thickness or edge.demand.dead
    own_weight = (slab + STEEL_DENSITY * s["t"]) * edge.self_weight
    resultants(s, demand.actions, combinations)
    s.let(u.PRESSURE, q=demand.combined(combinations, demand.pressure(own_weight)))
    s.step("w", "q * b_e", u.STIFFNESS, "Floor load and self-weight on that width")
    if edge.tie:
        s.let(u.MOMENT_IN, M_0=0.0)
    else:
        s.step("M_0", "M_e + M_z", u.MOMENT_IN, "Moment at the heel", STATICS)
    s.step("M_u", "V_u * l + M_0 + w * l**2 / 2", u.MOMENT_IN, "Moment at the flange tip", STATICS)


def _check_flat_leg(s: Sheet, edge: Cantilever) -> float:
    steel = edge.demand.steel
    _loads(s, edge, steel)
    fix = "Use a thicker plate, a shorter overhang, couplers or brackets."
    check = s.check("Plate: flexure at the flange tip", "abs(M_u)", "m_c * b_e", u.MOMENT_IN,
                    flexure.F11, over=edge.demand.over(steel), fix=fix)  # fmt: skip
    s.output("plate_moment", check.demand or 0.0, u.MOMENT_IN)
    s.output("available_moment", check.capacity or 0.0, u.MOMENT_IN)
    return check.ratio or 0.0


def _check_shear(s: Sheet, edge: Cantilever) -> None:
    """Shear and tension are small beside bending, so they are printed only where they matter."""
    shear = np.maximum(np.abs(s["M_u"]) / s["s"], np.abs(s["V_u"] + s["w"] * s["l"]))
    force = np.maximum(shear, np.abs(s["H_u"]) + s["A_u"])
    if (force / s["b_e"]).max() < 0.05 * s["F_y"] * s["t"]:
        return
    s.given("R_u", force, u.FORCE, "Largest of the shear and the horizontal force in the plate")
    available(s, "R_c", "0.6 * F_y * t * b_e", u.FORCE, "Available shear", J4_2, 1.0, 1.5)
    s.check("Plate: flexure with shear or tension", "abs(M_u) / (m_c * b_e) + (R_u / R_c)**2", "1",
            u.NUMBER, J4_2, over=edge.demand.over(edge.demand.steel),
            fix="Use a thicker plate or more overlap.")  # fmt: skip


def _check_upright_leg(s: Sheet, edge: Cantilever) -> None:
    """The attachment's own moment has only the upright leg's height over which to spread."""
    actions = edge.demand.actions
    s.let(u.LENGTH, b_u=s["b_e"])
    if actions.points:
        formula = "min(b_a + max(2 * e_v, h, 4 * t), b_e)"
        s.step("b_u", formula, u.LENGTH, "Effective width at the heel", METHOD)
    # The line load is counted over all of b_e, which errs on the safe side.
    s.check("Plate: flexure at the heel", "abs(M_0)", "m_c * b_u", u.MOMENT_IN, flexure.F11,
            over=edge.demand.over(edge.demand.steel),
            fix="Use a thicker plate, a wider attachment or couplers.")  # fmt: skip


def _check_welds(s: Sheet, edge: Cantilever) -> None:
    demand, pitch = edge.demand, edge.plate.weld_pitch
    _loads(s, edge, demand.fasteners)
    s.let(u.LENGTH, p=pitch, z_c=edge.tie)
    if demand.actions.points:
        s.assume("One weld, placed at each attachment, takes all of that attachment's moment.")
    s.step(
        "k", "max(p / b_e, 1)" if demand.actions.points else "p / b_e", u.NUMBER, "Share on a weld"
    )
    formula = "k * max(abs(M_u) / s, -M_u / s - V_u - w * l)"
    uplift = s.step("R_z", formula, u.FORCE, "Uplift on a weld", STATICS)
    if (s["M_u"] / s["s"] + s["V_u"] + s["w"] * s["l"]).min() < 0:
        s.warn("The plate can lift off the flange tip: weld it there as at its inner edge.")
    # With a coupler, a push at the heel bears on the concrete.
    out = np.maximum(s["H_u"] - (s["M_e"] + s["M_z"]) / edge.tie, 0) if edge.tie else s["H_u"]
    over = demand.over(demand.fasteners)
    s.worst("R_z", over)
    check_weld(s, edge.plate, s["t"], edge.at, uplift, s["k"] * out, s["k"] * s["A_u"], over)


def _check_beam(s: Sheet, edge: Cantilever) -> None:
    demand, spread = edge.demand, "(b_e + b_f)"
    if not demand.actions.points or edge.stiffeners:
        if demand.actions.points:
            s.assume("The spandrel has a full-depth stiffener at each attachment.")
        edge, spread = (
            edge._replace(demand=demand._replace(actions=distributed(demand.actions))),
            "b_e",
        )
    elif demand.actions.lines or demand.actions.closest < np.max(s["b_e"]) + s["b_f"]:
        spread = "b_e"
    _loads(s, edge, demand.steel)
    formula = f"(V_u * (l + b_f / 2) + M_0) / {spread} + q * l * (l + b_f) / 2"
    moment = s.step("m_w", formula, u.STRIP_MOMENT, "Moment on the web", STATICS)
    if edge.at.beam:
        s.worst("m_w", demand.over(demand.steel))
    check_web(s, edge.at, moment, demand.over(demand.steel))


def _stiffness(s: Sheet, edge: Cantilever, combinations: Combinations) -> None:
    _loads(s, edge, combinations)
    s.step("I", "b_e * t**3 / 12", u.INERTIA, "Inertia of the effective width", METHOD)
    if edge.fixed:
        s.let(u.LENGTH, s=0.0)


def _check_deflection(s: Sheet, edge: Cantilever) -> float:
    s, service = s.part(""), edge.demand.loading.service
    _stiffness(s, edge, service)
    s.step("Δ", f"({_TIP}) / (E * I)", u.LENGTH, "Drop of the heel, service", ELASTIC)
    s.let(u.LENGTH, Δ_max=edge.limit)
    fix = "Use a thicker plate, a shorter overhang, couplers or brackets."
    check = s.check("Plate: deflection", "abs(Δ)", "Δ_max", u.LENGTH, METHOD,
                    over=edge.demand.over(service), group="movement", fix=fix)  # fmt: skip
    s.output("plate_deflection", check.demand or 0.0, u.LENGTH)
    return check.ratio or 0.0


def _drop(s: Sheet, edge: Cantilever) -> np.ndarray:
    """By case, at the end of a rigid clip."""
    s, cases = s.part(""), edge.demand.by_case
    _stiffness(s, edge, cases)
    formula = f"({_TIP} + e * ({_TURN})) / (E * I)" if edge.at.reach else f"({_TIP}) / (E * I)"
    drop = s.step("Δ_f", formula, u.LENGTH, "Drop at the façade, unfactored", ELASTIC)
    s.worst("Δ_f", edge.demand.over(cases), "drop_at_facade", u.LENGTH)
    return furthest(drop)
