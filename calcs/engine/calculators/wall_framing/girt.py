"""A girt between columns, with sag rods: hot-rolled, or cold-formed with its maker's capacities."""

from typing import NamedTuple

import numpy as np

from ... import units as u
from ...basis import ELASTIC, STATICS, Clause, Source
from ...codes.aisc360 import flexure, interaction, shear
from ...codes.aisc360.factors import available
from ...codes.aisc360.materials import CHANNELS, I_SHAPES, usual_grade
from ...codes.aisc360.moment_gradient import F1_1, ONE_FLANGE
from ...figures import Drawing
from ...loading import FRAME, PRESSURE, SUCTION
from ...mechanics.beam import Support, solve
from ...mechanics.mesh import LineLoads, Mesh
from ...registry import calculator
from ...sections import E
from ...sheet import Over, Sheet
from ..loads.rated import suits
from . import SUBJECT
from .deflection import check_wind_deflection
from .girt_model import Girt, MakersGirt, RolledGirt
from .loads import Weather, spread

MAKER = Source("Maker's data, as entered")
THREADED = Clause("AISC 360", "Table J3.2")
_HEAVIER = "Use a heavier girt, set the girts closer, or add a line of sag rods."


class _Strengths(NamedTuple):
    suction: float
    pressure: float
    weak: float | None
    shear: float
    inertia: float


@calculator(
    "girt",
    "Girt and sag rods",
    SUBJECT,
    {
        "section": {"kind": "hot-rolled", "shape": "C9X15", "held_by_siding": True},
        "span": "20 ft",
        "spacing": "6 ft",
        "sag_rods": 2,
        "girts_hung": 3,
        "at_corner": False,
        "facade": {"weight": "3 psf"},
        "site": {"wind": {"speed": "105 mph", "exposure": "B"}, "seismic": {"category": "A"}},
        "building": {"roof_height": "21 ft"},
    },
)
def girt(s: Sheet, given: Girt) -> None:
    """A simply supported girt: wind and earthquake about its strong axis, weight about its weak
    axis between sag rods, deflection, and the rods. Suction compresses the free inner flange."""
    s.assume("Simply supported, and held against twist at the columns. No axial force.")
    s.not_checked("End connections, the siding, and the member that the sag rods hang from.")
    s.not_checked("Vertical sag, which matters at window heads and before the siding is on.")
    section = given.section
    s.let(u.SPAN, L=given.span, b=given.spacing)
    p = s.part("Loads")
    wall = Weather(p, given).on_wall(given.facade, given.span, given.spacing).wall
    lateral = spread(p, wall, "w", "p * b", u.LINE_LOAD, "Outward load")
    own = section.shape.weight if isinstance(section, RolledGirt) else section.weight
    s.given("w_g", own, u.LINE_WEIGHT, "Weight of the girt")
    s.let(u.PRESSURE, p_w=0.0 if given.wall_on_foundation else given.facade.weight)
    s.step("w_s", "p_w * b", u.LINE_WEIGHT, "Weight of siding on the girt", STATICS)
    loading = given.combine(p, lateral)
    has = _rolled(s, given, section) if isinstance(section, RolledGirt) else _makers(s, section)

    mesh, weak, reactions = _unit_weight(given)
    factors = loading.strength.factors
    outward, dead = factors @ loading.vector(lateral), factors[:, loading.index[FRAME]]
    over = Over(loading.strength.names, mesh.stations)
    if isinstance(section, RolledGirt) or suits(s, section.strength_method, "the girt"):
        _bending(s.part("Bending"), has, outward[:, None], dead[:, None], weak, over)
        p = s.part("Shear")
        p.let(u.FORCE, V_c=has.shear)
        p.given("w_r", outward, u.LINE_LOAD, "Outward load", STATICS)
        p.step("V_r", "abs(w_r) * L / 2", u.FORCE, "End reaction", STATICS)
        source = shear.G2_1 if isinstance(section, RolledGirt) else MAKER
        p.check("Shear", "V_r", "V_c", u.FORCE, source, over=Over(over[0]), fix=_HEAVIER)
    s.output("end_reaction", abs(outward).max() * given.span / 2, u.FORCE)
    if given.sag_rods:
        _rods(s.part("Sag rods"), given, reactions[1:-1].max(), dead, Over(over[0]))
    wind = max(abs(lateral[SUCTION]), abs(lateral[PRESSURE]))
    criterion = given.criteria, f"girt, {given.facade.finish(given.finish)}"
    check_wind_deflection(s, *criterion, wind, loading.service_wind, given.span, has.inertia)
    s.figure(lambda: _elevation(given), lead=True)


def _unit_weight(given: Girt) -> tuple[Mesh, np.ndarray, np.ndarray]:
    """Weak-axis moments and reactions under a unit line load, continuous over the rods."""
    supports = [0.0, *given.rod_positions, given.span]
    mesh = Mesh(supports, per_bay=24)
    loads = LineLoads(mesh, 1)
    loads.add(0, 1.0, 0.0, given.span)
    found = solve(loads, [Support(x) for x in supports], E)
    return mesh, np.abs(found.moment[0]), found.reactions[0]


def _rolled(s: Sheet, given: Girt, section: RolledGirt) -> _Strengths:
    shape = section.shape
    Fy = section.Fy or usual_grade(shape, s.edition("AISC 360")).Fy
    struts = given.sag_rods if section.inner_flange_braced else 0
    free = given.span / (struts + 1)
    if shape.family in CHANNELS and section.held_by_siding:
        s.assume("The siding resists the twist from wind that misses the shear centre.")
    elif shape.family in CHANNELS:
        s.incomplete("A channel that the siding does not hold twists, and that is not checked.")

    p = s.part("Strength in suction")
    if struts:
        Cb = 1.0
    elif section.held_by_siding and shape.family in I_SHAPES:
        Cb = p.given("C_b", 2.0, u.NUMBER, "Suction on a held flange", ONE_FLANGE)
    else:
        Cb = p.given("C_b", 1.14, u.NUMBER, "Uniform load on a simple span", F1_1)
    suction = flexure.major_axis(p, shape, Fy, free, Cb)

    p = s.part("Strength in pressure")
    if section.held_by_siding:
        pressure = flexure.major_axis(p, shape, Fy)
    else:
        label = "Load on a free compression flange: 1.14 / 1.4"
        Cb = p.given("C_b", 0.81, u.NUMBER, label, ONE_FLANGE)
        pressure = flexure.major_axis(p, shape, Fy, free, Cb)
    p = s.part("Weak-axis and shear strength")
    weak = flexure.minor_axis(p, shape, Fy)
    return _Strengths(suction, pressure, weak, shear.web_shear(p, shape, Fy), shape.Ix)


def _makers(s: Sheet, section: MakersGirt) -> _Strengths:
    s.note(f"Strengths are entered from: {section.product}.", MAKER)
    s.not_checked("That the maker's values suit this span, siding and bracing.")
    if section.weak_moment is None and s["w_s"]:
        s.incomplete("The girt carries siding about its weak axis: enter its strength there.")
    elif section.weak_moment is None:
        s.assume("The siding, standing on the foundation, carries the girt's own weight.")
    moments = section.suction_moment, section.pressure_moment, section.weak_moment
    return _Strengths(*moments, section.reaction, section.inertia)


def _bending(
    s: Sheet, has: _Strengths, outward: np.ndarray, dead: np.ndarray, weak: np.ndarray, over: Over
) -> None:
    s.let(u.SPAN, x=over.stations)
    s.let(u.MOMENT, M_c_out=has.suction, M_c_in=has.pressure)
    s.given("w_r", outward, u.LINE_LOAD, "Outward load", STATICS)
    s.step("M_rx", "abs(w_r) * x * (L - x) / 2", u.MOMENT, "Strong-axis moment", STATICS)
    s.step("M_cx", "where(w_r > 0, M_c_out, M_c_in)", u.MOMENT, "Available moment in that sense")
    ratio = "M_rx / M_cx"
    if has.weak is not None:
        s.let(u.MOMENT, M_cy=has.weak)
        s.given("γ_D", dead, u.NUMBER, "Factor on dead load")
        s.given("k", weak / s["L"] ** 2, u.NUMBER, "Moment coefficient, weak axis", ELASTIC)
        label = "Weak-axis moment; the siding's is doubled, as it bends one flange alone"
        s.step("M_ry", "γ_D * k * (w_g + 2 * w_s) * L**2", u.MOMENT, label, STATICS)
        ratio += " + M_ry / M_cy"
    check = s.check("Bending", ratio, "1", u.NUMBER, interaction.H1, over=over, fix=_HEAVIER)
    s.output("interaction_ratio", check.ratio or 0.0)
    s.output("moment", s["M_rx"].max(), u.MOMENT)


def _rods(s: Sheet, given: Girt, length: float, dead: np.ndarray, over: Over) -> None:
    s.let(u.NUMBER, n=given.girts_hung)
    s.let(u.LENGTH, d=given.rod_diameter)
    s.let(u.STRESS, F_u=58.0)
    s.given("L_t", float(length), u.SPAN, "Length of girt on the worst rod", ELASTIC)
    s.given("γ_D", dead, u.NUMBER, "Factor on dead load")
    s.step("T_r", "γ_D * n * (w_g + w_s) * L_t", u.FORCE, "Tension at the top", STATICS)
    nominal, label = "0.75 * F_u * π * d**2 / 4", "Available tension of a threaded A36 rod"
    available(s, "T_c", nominal, u.FORCE, label, THREADED, 0.75, 2.0)
    fix = "Use a thicker rod, or another line of them."
    check = s.check("Sag rod", "T_r", "T_c", u.FORCE, THREADED, over=over, fix=fix)
    s.output("rod_tension", check.demand or 0.0, u.FORCE)


def _elevation(given: Girt) -> Drawing:
    span, half, section = given.span, given.spacing / 2, given.section
    name = section.shape.name if isinstance(section, RolledGirt) else "Girt"
    flange = section.shape.bf / 2 if isinstance(section, RolledGirt) else 1.4
    view = Drawing("Elevation, with the wall that the girt carries")
    view.rectangle((0, -half), (span, half), "shade")
    for x in (0, span):
        view.rectangle((x - 4, -1.4 * half), (x + 4, 1.4 * half), "beyond")
    view.rectangle((0, -flange), (span, flange))
    for x in given.rod_positions:
        view.line((x, 0), (x, 1.4 * half), stroke="bar")
    if given.sag_rods:
        view.label((given.rod_positions[-1], 1.2 * half), "Sag rod")
        view.dimension((0, -half), (given.rod_positions[0], -half))
    view.label((0.93 * span, 0), name)
    view.dimension((0, -half), (span, -half), "L")
    view.dimension((0, -half), (0, half), "b", "left")
    return view
