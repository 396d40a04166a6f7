"""A perimeter roof beam that runs over wind posts, with its bottom flange free between them."""

from itertools import pairwise

import numpy as np

from ... import units as u
from ...basis import ELASTIC, STATICS
from ...codes.aisc360 import concentrated, flexure, moment_gradient, shear
from ...codes.aisc360.materials import usual_grade
from ...errors import InputError
from ...figures import Diagram, Drawing
from ...loading import FRAME, Case, Combinations, Loading
from ...registry import calculator
from ...sheet import Over, Sheet
from ..loads.inherited import service_factor
from . import SUBJECT, nixon
from .loads import Weather, effective_area, spread
from .perimeter_model import Analysis, Patterned, PerimeterBeam

POSTS = nixon("§4.5")
_HEAVIER = "Use a heavier beam, or add a post."
_WIDER = "Use a beam with wider flanges, or add a post."


@calculator(
    "perimeter-beam",
    "Perimeter beam over posts",
    SUBJECT,
    {
        "shape": "W14X26",
        "span": "40 ft",
        "posts": 1,
        "braced_at_posts": True,
        "joists": 2,
        "width": "20 ft",
        "level": {"dead": "20 psf", "roof_live": "20 psf", "snow": "35 psf"},
        "site": {"wind": {"speed": "110 mph", "exposure": "C"}},
        "building": {"roof_height": "21 ft"},
    },
)
def perimeter_beam(s: Sheet, beam: PerimeterBeam) -> None:
    """A roof beam continuous over wind posts, under patterned snow and live load and under uplift.
    The roof holds its top flange; its bottom flange is free between supports."""
    s.assume("Joists and deck hold the top flange, and load it over the web: there is no torsion.")
    s.assume("Wall wind and diaphragm forces go to the deck and its edge angle, not to this beam.")
    s.assume("Every post, even a slotted one, has a joist or kicker to take its wind to the deck.")
    s.assume("Columns and posts do not settle, and hold the beam down under uplift.")
    s.not_checked("End connections, the posts and their caps, joist seats, and ponding.")
    if beam.posts:
        fix = "Put a joist with a bottom-chord extension, or a kicker, at each post."
        s.require("Twist is prevented at the posts", beam.braced_at_posts, fix, POSTS)
    loading, roof, own = _loads(s.part("Loads"), beam)
    analysis = Analysis(beam)
    found = analysis.under(loading.strength, loading.cases, roof, own)
    over = Over(found.names, analysis.mesh.stations)
    Fy = beam.Fy or usual_grade(beam.shape, s.edition("AISC 360")).Fy
    _sagging(s.part("Top flange in compression"), beam, Fy, found, over)
    _hogging(s, beam, Fy, found, analysis.mesh.stations)
    _shear(s.part("Shear and bearing"), beam, Fy, found, over)
    _deflections(s.part("Deflection"), beam, analysis, loading, roof, own)

    moment = found.response.moment
    envelope = {"Greatest": moment.max(axis=0), "Least": moment.min(axis=0)}
    x, marks = analysis.mesh.stations, beam.supports
    s.figure(lambda: _elevation(beam), lead=True)
    s.figure(
        lambda: Diagram("Moment envelope", x, envelope, u.MOMENT, marks=marks, positive_down=True),
        lead=True,
    )


def _loads(s: Sheet, beam: PerimeterBeam) -> tuple[Loading, np.ndarray, np.ndarray]:
    s.let(u.SPAN, b=beam.width, h_w=beam.wall_height)
    pressures = Weather(s, beam).on_roof(beam.level, effective_area(beam.bay, beam.width))
    roof = spread(s, pressures, "w", "p * b", u.LINE_LOAD, "Roof load")
    own = s.given("w_b", beam.shape.weight, u.LINE_LOAD, "Weight of the beam")
    if beam.wall_height:
        if beam.facade is None:
            raise InputError("facade", "is required when the beam carries a wall")
        s.let(u.PRESSURE, p_w=beam.facade.weight)
        own = s.step("w_w", "w_b + p_w * h_w", u.LINE_LOAD, "With the wall's weight", STATICS)
        if not beam.wall_on_centre:
            s.incomplete("Torsion from an eccentric wall is not covered: design it as a spandrel.")
    loading = beam.combine(s, roof)
    s.note("Any spans may be left with no live load, or with half the snow.")
    return loading, loading.vector(roof), loading.vector({FRAME: own})


def _sagging(s: Sheet, beam: PerimeterBeam, Fy: float, found: Patterned, over: Over) -> None:
    unbraced = beam.bay / (beam.joists + 1) if beam.joists else 0.0
    s.let(u.MOMENT, M_c=flexure.major_axis(s, beam.shape, Fy, unbraced))
    s.given("M_r", found.response.moment, u.MOMENT, "Sagging moment", ELASTIC)
    check = s.check("Sagging moment", "M_r", "M_c", u.MOMENT, flexure.F1, over=over, fix=_HEAVIER)
    s.output("sagging_moment", check.demand or 0.0, u.MOMENT)


def _hogging(s: Sheet, beam: PerimeterBeam, Fy: float, found: Patterned, x: np.ndarray) -> None:
    """Each span has its own Cb under each pattern, so all are tried and the worst is printed."""
    trial, worst = s.scratch(), (0.0, 0, x < 0)
    uniform = flexure.major_axis(trial, beam.shape, Fy, beam.bay)
    braced = flexure.major_axis(trial, beam.shape, Fy)
    for start, end in pairwise(beam.supports):
        inside = (x > start - 1e-6) & (x < end + 1e-6)
        for row, moment in enumerate(found.response.moment[:, inside]):
            if (peak := -moment.min()) > 1e-6:
                Cb = _gradient(trial, beam, x[inside], moment)
                if (ratio := peak / min(Cb * uniform, braced)) > worst[0]:
                    worst = ratio, row, inside
    ratio, row, inside = worst
    s.output("hogging_moment", max(-found.response.moment.min(), 0.0), u.MOMENT)
    if not ratio:
        return
    s = s.part("Bottom flange in compression")
    moment = found.response.moment[row, inside]
    Cb = _gradient(s, beam, x[inside], moment)
    s.let(u.MOMENT, M_c=flexure.major_axis(s, beam.shape, Fy, beam.bay, Cb))
    s.given("M_r", -moment, u.MOMENT, "Hogging moment", ELASTIC)
    over = Over([found.names[row]], x[inside])
    s.check("Hogging moment", "M_r", "M_c", u.MOMENT, flexure.F1, over=over, fix=_WIDER)
    s.output("Cb", Cb)
    s.output("available_hogging_moment", s["M_c"], u.MOMENT)


def _gradient(s: Sheet, beam: PerimeterBeam, x: np.ndarray, moment: np.ndarray) -> float:
    if beam.joists == 1:  # one joist does not hold the top flange all along
        return moment_gradient.from_diagram(s, x, moment, x[0], x[-1])
    # A pinned end's moment is rounding error, whose sign would choose the formula.
    left, middle, right = np.interp([x[0], (x[0] + x[-1]) / 2, x[-1]], x, moment).round(6).tolist()
    return max(moment_gradient.top_flange_braced(s, left, middle, right), 1.0)


def _shear(s: Sheet, beam: PerimeterBeam, Fy: float, found: Patterned, over: Over) -> None:
    s.let(u.FORCE, V_c=shear.web_shear(s, beam.shape, Fy))
    s.given("V_r", found.response.shear, u.FORCE, "Shear", ELASTIC)
    s.check("Shear", "abs(V_r)", "V_c", u.FORCE, shear.G2_1, over=over, fix=_HEAVIER)
    reactions = found.response.reactions
    s.output("end_reaction", reactions[:, [0, -1]].max(), u.FORCE)
    s.output("uplift", max(-reactions.min(), 0.0), u.FORCE)
    if not beam.posts:
        return
    s.output("post_reaction", reactions[:, 1:-1].max(), u.FORCE)
    at_posts = Over(found.names, np.array(beam.supports[1:-1]))
    s.given("R_r", reactions[:, 1:-1], u.FORCE, "Reaction on a post", ELASTIC)
    fix = "Use a longer bearing, or a beam with a thicker web."
    for name, strength, clause in (
        ("Web yielding over a post", concentrated.web_yielding, concentrated.J10_2),
        ("Web crippling over a post", concentrated.web_crippling, concentrated.J10_3),
    ):
        s.let(u.FORCE, R_c=strength(s, beam.shape, Fy, beam.bearing_length))
        s.check(name, "R_r", "R_c", u.FORCE, clause, over=at_posts, fix=fix)


def _deflections(
    s: Sheet,
    beam: PerimeterBeam,
    analysis: Analysis,
    loading: Loading,
    roof: np.ndarray,
    own: np.ndarray,
) -> None:
    def factor(case: Case) -> float:
        return loading.service_wind if case.action == "W" else service_factor(s, case)

    alone = [case for case in loading.cases if case != FRAME]
    singly = Combinations(
        tuple(f"{factor(case):g} {case.name}".removeprefix("1 ") for case in alone),
        np.array([loading.vector({case: factor(case)}) for case in alone]),
    )
    for name, combined, criterion, out in (
        ("live load, snow or wind", singly, "roof, other ceiling", "deflection"),
        ("all load", loading.service, "roof, other ceiling, total load", "total_deflection"),
    ):
        if not combined.names:
            continue
        found = analysis.under(combined, loading.cases, roof, own)
        limit, source = beam.criteria.limit(s, criterion, beam.bay)
        s.let(u.LENGTH, Δ_lim=limit)
        s.given("Δ", found.response.deflection, u.LENGTH, "Deflection", ELASTIC)
        over = Over(found.names, analysis.mesh.stations)
        check = s.check(f"Deflection under {name}", "abs(Δ)", "Δ_lim", u.LENGTH, source, over=over,
                        group="movement", fix="Use a deeper beam, or add a post.")  # fmt: skip
        s.output(out, check.demand or 0.0, u.LENGTH)


def _elevation(beam: PerimeterBeam) -> Drawing:
    depth, stub = beam.shape.d, beam.span / 7
    view = Drawing("Elevation")
    view.rectangle((0, 0), (beam.span, -depth))
    for x, way in ((0.0, -1), (beam.span, 1)):
        view.rectangle((x, 0), (x + 8 * way, -depth - stub), "beyond")
    for x in beam.supports[1:-1]:
        view.rectangle((x - 3, -depth), (x + 3, -depth - stub), "beyond")
    for x in beam.joist_positions:
        view.rectangle((x - 2.5, 0), (x + 2.5, 3), "beyond")
    for start, end in pairwise(beam.supports):
        view.dimension((start, -depth - stub), (end, -depth - stub))
    if beam.joists:
        view.dimension((0, 3), (beam.joist_positions[1], 3), "Joists", "above")
    if beam.posts:
        view.label((beam.supports[-2], -depth - stub / 2), "Post")
    view.label((0.95 * beam.span, -depth / 2), beam.shape.name)
    return view
