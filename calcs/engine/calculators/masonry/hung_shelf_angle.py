"""A shelf angle hung below a spandrel."""

import numpy as np

from ... import units as u
from ...basis import ELASTIC, STATICS
from ...codes.asce7.wind import entered_pressure
from ...errors import InputError
from ...figures import Drawing
from ...inputs import choice, group, quantity, shape_name
from ...loading import BACKUP, CLADDING, FRAME, PRESSURE, QUAKE_ALONG, QUAKE_IN, QUAKE_OUT, SUCTION
from ...registry import calculator
from ...sections import Shape
from ...sheet import Sheet
from . import drawings, hanger_movement
from .actions import WIND_AND_WEIGHT, Actions, Sited, standard
from .assembly import Assembly
from .braces import KICKER_TOP, check_girt_deflection
from .continuous import VENEER_SUPPORT
from .frame import solve
from .hanger_strength import check_fit, check_hanger
from .ledge import check_ledge
from .parts import Bolted, Brickwork, Girt, Hanger, Kicker, Shelf, Spanning
from .practice import Durability, advise
from .shelf_angle import Analysis, check_spanning
from .shelf_deflection import Run


class HungInputs(Sited, Spanning, Brickwork):
    spandrel: Shape = shape_name("Spandrel", "W")
    span: float = quantity(u.SPAN, "Span of the spandrel", "5 ft", "100 ft")
    slab_thickness: float = quantity(u.LENGTH, "Slab thickness", "0 in", "24 in")
    angle_offset: float = quantity(
        u.LENGTH, "Web to the back of the angle", "3 in", "48 in", help="At the worst tolerance."
    )
    drop: float = quantity(u.LENGTH, "Top of slab to the angle's underside", "8 in", "180 in")
    spacing: float = quantity(u.LENGTH, "Hanger spacing", "12 in", "120 in", "36 in")
    shelf_angle: Shelf = group("Shelf angle", Shelf)
    hanger: Hanger = group("Hanger", Hanger)
    storey_below: float | None = quantity(
        u.SPAN, "Storey below", "6 ft", "40 ft", None, "By default, the height of veneer."
    )
    backup_weight: float = quantity(
        u.PRESSURE, "Weight of back-up", "0 psf", "120 psf", "10 psf", "From the angle to the slab."
    )
    backup_offset: float = quantity(
        u.LENGTH, "Its centre, inboard of the angle", "0 in", "12 in", "3 in"
    )
    wind: float = quantity(
        u.PRESSURE,
        "Design wind pressure",
        "0 psf",
        "300 psf",
        help="Inward and outward. At strength level, except under IBC 2006.",
    )
    service_wind: float | None = quantity(
        u.PRESSURE, "Wind for movement", "0 psf", "300 psf", None,
        "By default, the service combination's share of the design wind.",
    )  # fmt: skip
    spandrel_deflection: float = quantity(
        u.LENGTH, "Deflection of the spandrel", "0 in", "6 in", help="Under superimposed load."
    )
    roll_beam_spacing: float | None = quantity(
        u.SPAN, "Roll beam spacing", "2 ft", "50 ft", None,
        "Leave empty if the spandrel's twist is stopped at every hanger.",
    )  # fmt: skip
    deflection_limit: float | None = quantity(
        u.LENGTH, "Limit on the total drop", "0.01 in", "6 in", None, "By default, span/600."
    )
    model: Analysis = choice("Deflection model", "real", "“guide” is DG22's hand method.")
    durability: Durability = group("Durability", Durability)


EXAMPLE = {
    "spandrel": "W21X44",
    "span": "27 ft",
    "slab_thickness": "6.25 in",
    "angle_offset": "13 in",
    "drop": "60 in",
    "brick_height": "14 ft",
    "wind": "40 psf",
    "spandrel_deflection": "0.2 in",
}


@calculator("hung-shelf-angle", "Hung shelf angle", "Masonry", EXAMPLE)
def hung_shelf_angle(s: Sheet, given: HungInputs) -> None:
    """A shelf angle on hangers, with or without kickers or a girt: the strength of each piece and
    weld, and the movement of the angle's tip from all its sources."""
    foot = given.drop - given.slab_thickness
    if foot < given.shelf_angle.legs.vertical:
        raise InputError("drop", "puts the angle within the slab; see the slab-edge shelf angle")
    shelf, hanger = given.shelf_angle, given.hanger
    assembly = Assembly(shelf, hanger, given.spandrel, given.span, given.angle_offset, foot,
                        given.spacing)  # fmt: skip
    s.figure(lambda: _section(assembly, given.slab_thickness), lead=True)
    actions = standard(s, given, WIND_AND_WEIGHT)
    run = Run(given.brick_weight, given.brick_height, given.spacing)
    tip = check_spanning(s, shelf, given, run, actions, given.model)
    s = s.part("Loads on one hanger", "attachment")
    loads, along = _loads(s, given, assembly, actions)
    check_fit(s, assembly)
    check_hanger(s, assembly, actions, loads, along)
    check_ledge(s, hanger, given.spacing, 0.0, actions, loads / given.spacing)
    if isinstance(hanger.brace, Kicker):
        s.not_checked(KICKER_TOP)
    if isinstance(hanger.brace, Girt):
        check_girt_deflection(s, assembly, hanger.brace, actions.loading, loads, held=False)
    _movement(s.part("Movement of the angle's tip"), given, assembly, tip)
    advise(s, given.durability, isinstance(given.fastening, Bolted))
    s.not_checked("The spandrel and what stops its twist; the angle's end spans and corners.")


def _loads(
    s: Sheet, given: HungInputs, assembly: Assembly, actions: Actions
) -> tuple[np.ndarray, np.ndarray]:
    """As `frame.solve` takes them; and along the wall."""
    pressure = entered_pressure(s, "p_w", given.wind, "Design wind pressure")
    service, vector = pressure * actions.loading.service_wind, actions.loading.vector
    s.let(u.PRESSURE, p_c=given.brick_weight, p_b=given.backup_weight, p_w=pressure)
    s.let(u.PRESSURE, p_s=service if given.service_wind is None else given.service_wind)
    s.let(u.SPAN, h=given.brick_height, h_b=given.storey_below or given.brick_height)
    s.let(u.LENGTH, s=given.spacing, z=assembly.foot, t_s=given.slab_thickness)
    s.let(u.LENGTH, e=given.shelf_angle.support_arm, e_b=given.backup_offset)
    s.let(u.LENGTH, x_h=given.hanger.centroid, y_h=assembly.offset)
    s.given("L", assembly.foot - assembly.top, u.LENGTH, "Free length", out="hanger_length")
    steel = s.given("N_a", assembly.own_weight(given.spacing), u.FORCE, "Steel")
    veneer = s.step("N_b", "p_c * h * s", u.FORCE, "Veneer", STATICS, out="brick_load")
    backup = s.step("N_s", "p_b * z * s", u.FORCE, "Back-up", STATICS, out="backup_load")
    s.step("A_w", "s * max(h_b - t_s, z) / 2", u.WALL_AREA, "Half the wall above and below it")
    wind = s.step("W", "p_w * A_w", u.FORCE, "Design wind", STATICS)
    s.step("H", "p_s * A_w", u.FORCE, "Wind for movement, inward", STATICS, out="wind_load")
    s.step("M", "N_b * (e + x_h) + N_s * (x_h - e_b)", u.MOMENT_IN, "Moment at the foot", STATICS,
           out="hanger_moment")  # fmt: skip
    arm = s["x_h"] + s["e"]
    shaken = 0.0
    if actions.along:
        s.let(u.NUMBER, C_p=actions.along)
        shaken = s.step("F_p", "C_p * (p_c + p_b) * A_w", u.FORCE, "Earthquake", STATICS)
    loads = [
        {FRAME: steel, BACKUP: backup, CLADDING: veneer},
        {FRAME: steel * s["x_h"], BACKUP: s["M"] - veneer * arm, CLADDING: veneer * arm},
        {SUCTION: -wind, PRESSURE: wind, QUAKE_OUT: -shaken, QUAKE_IN: shaken},
        {},
    ]
    along = vector({QUAKE_ALONG: actions.along * (veneer + backup)})
    return np.array([vector(row) for row in loads]), along


def _movement(s: Sheet, given: HungInputs, assembly: Assembly, tip: float) -> None:
    frame = assembly.frame()
    # Wind of either sign may add to the weight.
    loads = np.array([[s["N_b"] + s["N_s"]] * 2, [s["M"]] * 2, [s["H"], -s["H"]], [0, 0]])
    drops, sways = hanger_movement.by_frame(assembly, True, loads)
    if given.model == "guide" and not frame.spring:
        hanger_movement.by_hand(s, assembly)
    else:
        s.given("Δ_h", float(drops.max()), u.LENGTH, "Drop from the hanger and its brace", ELASTIC)
        s.given("Δ_s", float(abs(sways).max()), u.LENGTH, "Sway", ELASTIC)
    s.output("hanger_drop", s["Δ_h"], u.LENGTH)
    _torque(s, assembly, loads)
    drop, sway = "Δ_b + Δ_a + Δ_h", "Δ_s"
    if given.roll_beam_spacing:
        hanger_movement.between_roll_beams(s, assembly, given.roll_beam_spacing)
        drop, sway = f"{drop} + abs(Δ_θ)", "Δ_s + abs(Δ_θs)"
    else:
        s.assume("The spandrel's twist is stopped at every hanger, by a floor that stays level.")
    s.let(u.LENGTH, Δ_b=given.spandrel_deflection, Δ_a=tip, L_b=given.span)
    s.let(u.LENGTH, Δ_lim=given.deflection_limit or given.span / 600)
    s.step("Δ_y", sway, u.LENGTH, "Total sway", out="sway")
    total = s.step("Δ", drop, u.LENGTH, "Total drop, with spandrel and angle", out="total_drop")
    s.step("n_Δ", "L_b / Δ", u.NUMBER, "Span over drop", out="span_over_drop")
    s.check("Total drop of the angle's tip", "Δ", "Δ_lim", u.LENGTH, VENEER_SUPPORT,
            group="movement", fix="Stiffen whichever part gives the most of it.")  # fmt: skip
    if total <= s["Δ_lim"] < total - s["Δ_h"] + drops.max():
        s.incomplete("The drop passes by the hand method but fails by frame analysis.")


def _torque(s: Sheet, assembly: Assembly, loads: np.ndarray) -> None:
    """Defines T, about the top of the spandrel."""
    frame, label = assembly.frame(), "Torque on the spandrel"
    if not (frame.kicker or frame.spring):
        s.step("T", "(N_b + N_s) * y_h + M + H * z", u.MOMENT_IN, label, STATICS, out="torque")
        return
    held = solve(frame, True, loads)
    shear = -(held.top_moment + held.foot_moment) / frame.length
    torque = held.tension * frame.offset - held.top_moment + shear * frame.top
    s.given("T", float(abs(torque).max()), u.MOMENT_IN, label, ELASTIC, out="torque")


def _section(assembly: Assembly, slab: float) -> Drawing:
    drawing, inboard = Drawing("Section"), -max(18.0, assembly.beam.bf)
    drawing.rectangle((inboard, 0), (assembly.back - 1, slab), "concrete")
    drawing.section(assembly.beam)
    drawing.label((-assembly.beam.bf / 4, -assembly.beam.d), assembly.beam.name, "left")
    drawings.hung(drawing, assembly, slab, inboard)
    return drawing
