"""Exterior columns and wind posts: beam-columns that the wall holds in one of four ways."""

from ... import units as u
from ...basis import STATICS
from ...loading import FRAME, PRESSURE, SUCTION
from ...registry import calculator
from ...sheet import Sheet
from . import SUBJECT
from .column_drawings import elevation, plan
from .column_model import WallColumn, restraint_of
from .column_strength import Actions, check_strength
from .deflection import check_wind_deflection
from .loads import LIGHT_WALL, Weather, spread


@calculator(
    "wall-column",
    "Exterior column or wind post",
    SUBJECT,
    {
        "shape": "W10X33",
        "spacing": "20 ft",
        "detail": "girts outside",
        "girt_spacing": "7 ft",
        "girts_anchored": True,
        "roof_area": "600 ft^2",
        "level": {"dead": "20 psf", "roof_live": "20 psf", "snow": "35 psf"},
        "facade": {"weight": "3 psf"},
        "site": {"wind": {"speed": "110 mph", "exposure": "C"}, "seismic": {"category": "A"}},
        "building": {"roof_height": "21 ft"},
    },
)
def wall_column(s: Sheet, column: WallColumn) -> None:
    """A pin-ended column in the wall of a braced single-storey building, under roof load, wind
    and earthquake. The wall detail sets its buckling lengths, with twist about a held flange."""
    held = restraint_of(column)
    s.assume("Pinned at both ends, where it is held against sway and twist.")
    s.assume(held.description)
    s.assume("The wall's load is spread evenly over the height, and its weight adds no moment.")
    s.not_checked("End connections, base plate and anchors; forces from a braced bay or a canopy.")
    s.not_checked("Wind on a second wall, at a corner column.")
    hung_outside = column.detail.endswith("outside") and not column.wall_on_foundation
    if hung_outside and column.facade.weight > LIGHT_WALL:
        s.incomplete(
            "A wall of more than 6 psf that hangs outside the column bends it, and that is not "
            "checked. State that its weight bears on the foundation, or carry it on a spandrel."
        )
    s.let(u.SPAN, h=column.eave_height, b=column.spacing)
    actions = _actions(s.part("Loads"), column)
    check_strength(s, column, held, actions)
    loading, height = actions.loading, column.eave_height
    wind = max(abs(actions.lateral[loading.index[case]]) for case in (SUCTION, PRESSURE))
    finish = column.facade.finish(column.finish) if column.has_girts else "masonry"
    criterion = column.criteria, f"wind column, {finish}"
    check_wind_deflection(s, *criterion, wind, loading.service_wind, height, column.shape.Ix)
    s.figure(lambda: plan(column), lead=True)
    s.figure(lambda: elevation(column), lead=True)


def _actions(s: Sheet, column: WallColumn) -> Actions:
    weather = Weather(s, column)
    s.let(u.SPAN, h_p=column.parapet)
    s.let(u.WALL_AREA, A_r=column.roof_area)
    wall = weather.on_wall(column.facade, s["h"], s["b"], column.parapet)
    lateral = spread(s, wall.wall, "w", "p * b", u.LINE_LOAD, "Outward load")
    roof, parapet = {}, {}
    if column.level and column.roof_area:
        pressures = weather.on_roof(column.level, column.roof_area)
        roof = spread(s, pressures, "R", "p * A_r", u.FORCE, "Roof reaction")
        s.given("e", column.roof_offset, u.LENGTH, "Eccentricity of the roof reaction")
    if column.parapet:
        s.assume("The parapet's moment is taken to add to the wall's, though it may relieve it.")
        parapet = spread(s, wall.parapet, "M", "p * b * h_p**2 / 2", u.MOMENT, "Parapet moment")
    s.let(u.LINE_WEIGHT, w_c=column.shape.weight)
    s.let(u.PRESSURE, p_w=column.facade.weight)
    weight = "w_c * h" if column.wall_on_foundation else "w_c * h + p_w * b * (h + h_p)"
    s.step("P_w", weight, u.FORCE, "Weight of the column and the wall on it", STATICS)
    loading = column.combine(s, [*lateral, *roof])
    reaction = loading.vector(roof)
    return Actions(
        loading,
        reaction + loading.vector({FRAME: s["P_w"]}),
        loading.vector(lateral),
        reaction * column.roof_offset + loading.vector(parapet),
    )
