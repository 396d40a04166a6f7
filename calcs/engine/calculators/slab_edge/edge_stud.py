"""Headed studs and embed plates in the edge of a slab."""

from math import inf

from ... import inputs
from ... import units as u
from ...basis import STATICS
from ...codes.aci318.anchors import StudGroup, StudStrength, check_stud_layout, stud_strength
from ...codes.aci318.studs import stiff_plate
from ...errors import InputError
from ...figures import Drawing
from ...inputs import Inputs, quantity
from ...registry import calculator
from ...sheet import Sheet
from .demand import Demand
from .drawings import draw_stud
from .entered import SUBJECT, FacadeLoads, demand_of
from .geometry import Geometry
from .parts import Mix, Studs
from .studs import Seat, check_anchorage, check_stud_plate, neighbour, stud_group

EXAMPLE = {
    "fc": "4000 psi", "diameter": "1/2 in", "embedment": "6 in", "slab_thickness": "6.25 in",
    "count": 2, "facade_loads": {"kind": "attachment", "weight": "1.05 kip", "suction": "2 kip"},
}  # fmt: skip
_BEARING = 0.85  # of the plate's reach beyond the studs: to the centre of the concrete's reaction


class _Section(Inputs):
    slab_thickness: float = quantity(
        u.LENGTH, "Slab thickness", "2 in", "120 in", help="At the edge."
    )


class StudInputs(FacadeLoads, Studs, Mix, _Section):
    count: int = inputs.count("Studs in a row", 1, 8, 1, "Along the edge.")
    rows: int = inputs.count("Rows", 1, 4, 1, "One above another.")
    row_spacing: float = quantity(u.LENGTH, "Row spacing", "1 in", "24 in", "3 in")
    stud_height: float | None = quantity(
        u.LENGTH,
        "Studs above the soffit",
        "1 in",
        "120 in",
        None,
        "To their centre. By default, half.",
    )
    flute_height: float = quantity(
        u.LENGTH, "Height of flutes under the studs", "0 in", "8 in", "0 in",
        "The deck's height, if the studs reach over it.",
    )  # fmt: skip
    member_width: float | None = quantity(
        u.LENGTH, "Concrete along the studs", "2 in", "240 in", None, "For a curb or a beam."
    )
    head_area: float | None = quantity(
        u.AREA,
        "Bearing area of a head",
        "0.1 in^2",
        "10 in^2",
        None,
        "By default, a standard head.",
    )
    plate_thickness: float | None = quantity(
        u.LENGTH, "Plate thickness", "3/16 in", "2 in", None,
        "By default, 3/8 in or half the stud's diameter, whichever is more.",
    )  # fmt: skip
    plate_height: float | None = quantity(
        u.LENGTH, "Plate height", "2 in", "120 in", None, "Of an embed. By default, the slab's."
    )
    Fy: float = quantity(u.STRESS, "Plate yield stress", "30 ksi", "65 ksi", "36 ksi")
    attachment_width: float = quantity(u.LENGTH, "Width of the attachment", "0 in", "48 in", "4 in")


@calculator("edge-stud", "Headed studs in a slab edge", SUBJECT, EXAMPLE)
def edge_stud(s: Sheet, given: StudInputs) -> None:
    """One stud or a group, on a bent plate or an embed in the slab's edge: steel, breakout,
    pullout, side-face blowout and pryout, with corners, interaction and earthquake. Strengths
    are for the whole group. With no loads it gives them alone."""
    depth = given.slab_thickness
    height = given.stud_height or (depth + given.flute_height) / 2
    group = _group(given, height)
    s = s.scope(link="slab edge")
    if given.facade_loads is None:
        _report(s, group, stud_strength(s.scope("Strength of the studs"), group))
        _warn_of_layout(s, group)
    else:
        demand = demand_of(s, given, Geometry(0.0, 0.0, 2 * height))
        s = s.scope("Studs and plate")
        group = group._replace(neighbour=neighbour(given, demand))
        reach = (given.plate_height or inf) / 2
        levers = _BEARING * min(height, reach), _BEARING * min(depth - height, reach)
        if given.facade_loads.eccentricity > 0 or given.facade_loads.level is not None:
            # A moment loads the rows in proportion to their distance from the bearing.
            spread = given.row_spacing**2 * (given.rows**2 - 1) / 12
            group = group._replace(offset_across=spread / min(levers))
        _report(s, group, stud_strength(s.scratch(), group))
        seat = Seat(height, *levers, _prying(s, given, demand, given.facade_loads.eccentricity))
        check_anchorage(s, group, demand, seat)
        check_stud_plate(s, group, demand, seat, given.Fy, given.attachment_width)
        s.not_checked("The slab overhang, and the attachment's own clip and welds.")
    plate = s.show(group.plate_thickness, u.LENGTH)
    s.assume(f"The studs are welded to one {plate} plate, which shares the load among them.")
    s.figure(lambda: _section(given, group, height), lead=True)


def _prying(s: Sheet, given: StudInputs, demand: Demand, eccentricity: float) -> float:
    """A force along the wall that acts beyond the plate turns it in plan. A row resists by its
    end studs; a single stud, by the attachment's bearing beside it."""
    if not (demand.actions.points and demand.actions.along and eccentricity > 0):
        return 0.0
    s = s.scope()
    s.let(u.LENGTH, e=eccentricity, s=given.spacing)
    s.let(u.LENGTH, b_a=max(given.attachment_width, 2 * given.diameter))
    s.let(u.NUMBER, n=given.count)
    formula = "6 * e / (s * (n + 1))" if given.count > 1 else f"2 * e / ({_BEARING} * b_a)"
    return s.step("k_y", formula, u.NUMBER, "Tension per unit of force along the wall", STATICS)


def _group(given: StudInputs, height: float) -> StudGroup:
    half = (given.rows - 1) * given.row_spacing / 2
    below, above = height - half - given.flute_height, given.slab_thickness - height - half
    if min(below, above) <= given.diameter / 2:
        raise InputError(
            "stud_height" if given.stud_height else "rows", "leaves a stud outside the concrete"
        )
    if given.member_width and given.member_width <= given.embedment:
        raise InputError("member_width", "must be more than the embedment")
    plate = given.plate_thickness or stiff_plate(given.diameter)
    return stud_group(given, given.concrete(), below, above, plate, inf)._replace(
        rows=given.rows,
        row_spacing=given.row_spacing,
        depth=given.member_width or inf,
        head_area=given.head_area,
    )


def _report(s: Sheet, group: StudGroup, strength: StudStrength) -> None:
    tension, shear = strength
    for name, force in (
        ("available_tension", strength.available_tension),
        ("available_shear", shear.front),
        ("available_shear_along", shear.along),
        ("available_tension_per_stud", strength.available_tension / group.total),
        ("available_shear_per_stud", shear.front / group.total),
        ("steel_tension", tension.N_sa),
        ("breakout_tension", tension.N_cb),
        ("pullout", tension.N_pn),
        ("steel_shear", shear.V_sa),
        ("breakout_shear", shear.V_cb),
        ("pryout", shear.V_cp),
    ):
        s.output(name, force, u.FORCE)


def _warn_of_layout(s: Sheet, group: StudGroup) -> None:
    """With no loads nothing is checked, but a layout that cannot be built should be said."""
    check_stud_layout(trial := s.scratch(), group)
    for text in (
        *trial.result.warnings,
        *(c.fix for c in trial.result.checks if c.status == "fail"),
    ):
        s.warn(text)


def _section(given: StudInputs, group: StudGroup, height: float) -> Drawing:
    drawing, depth = Drawing("Section through the studs"), given.slab_thickness
    inboard = -(given.member_width or given.embedment + 5)
    flute, rise = -given.embedment / 2, given.flute_height
    outline = [(inboard, rise), (flute, rise), (flute, 0), (0, 0), (0, depth), (inboard, depth)]
    drawing.polygon(outline, "concrete")
    reach = (given.plate_height or inf) / 2
    low, high = max(height - reach, 0), min(height + reach, depth)
    drawing.rectangle((0, low), (group.plate_thickness, high))
    drawing.label(
        (group.plate_thickness, low + 0.5), f"{u.feet_inches(group.plate_thickness)} plate"
    )
    draw_stud(drawing, group, 0.0, height)
    drawing.dimension((-given.embedment, depth), (0, depth), "embedment", "above")
    drawing.dimension((inboard, 0), (inboard, height), "", "left")
    drawing.dimension((inboard, 0), (inboard, depth), "slab", "left")
    return drawing
