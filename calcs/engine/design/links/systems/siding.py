"""Metal siding on girts."""

from .... import units as u
from ....basis import STATICS, Source
from ....calculators.loads.rated import suits
from ....figures import Drawing
from ....loading import CLADDING, PRESSURE, QUAKE_ALONG, QUAKE_IN, QUAKE_OUT, SUCTION, Load
from ....sheet import Over, Sheet
from ...handover import Path, Supported
from ...model.systems import MetalSiding
from .common import backup_loads
from .spread import Action, along_span, at_stations, nearest

MAKER = Source("The maker's load table")


def support(s: Sheet, path: Path, system: MetalSiding) -> Supported:
    bay, wall, span = path.bay, path.wall, path.bay.beam.span
    s = s.part("Metal siding", "facade")
    s.not_checked("Girts, sag rods and wind posts: add them to the project as elements.")
    area = system.girt_spacing**2 / 3
    suction, pressure = wall.wind(s, area)
    s.let(u.PRESSURE, p_c=wall.cladding, p_out=suction, p_in=pressure)
    s.let(u.SPAN, h_w=wall.wind_height, h_b=bay.storey_below, s_g=system.girt_spacing)
    # Above a roof, all that stands past it; at a floor, the middle reaction of a two-span sheet.
    strip = "1.25 * s_g" if bay.storey_above else "s_g / 2 + max(h_w - h_b / 2, 0 * ft)"
    direct = s.step("h_d", f"min({strip}, h_w)", u.SPAN, "Siding that spans to this beam", STATICS)
    s.step("w_W", "max(p_out, p_in) * h_d", u.LINE_LOAD, "Its wind", STATICS)
    by_girts = s.step("h_g", "h_w - h_d", u.SPAN, "Siding whose wind goes by the girts", STATICS)
    _check_sheet(s, path, system, suction, pressure)

    y, z = path.slab_edge + wall.cladding_offset, bay.detail.attachment_height
    ratio = wall.seismic(s)
    quake = ratio * wall.cladding
    pushes = (SUCTION, suction), (PRESSURE, -pressure), (QUAKE_OUT, quake), (QUAKE_IN, -quake)
    on_edge = along_span("Siding", (Action(c, y, z, out=p * direct) for c, p in pushes), span)
    bays = system.wind_posts + 1
    first, *posts, last = nearest(span, (span * n / bays for n in range(bays + 1)))
    # A post's head is slotted under the beam, and its foot stands on the floor.
    head = min(max(bay.storey_below / 2 - direct / (2 if bay.storey_above else 1), 0.0), by_girts)
    head = head if bay.storey_above else by_girts
    girts = [Action(case, 0.0, -bay.beam.shape.d, out=p * head) for case, p in pushes]
    girts += [Action(case, 0.0, 0.0, out=p * (by_girts - head)) for case, p in pushes]
    on_beam, elsewhere = (
        at_stations("Wind post", girts, posts),
        at_stations("Girts", girts, (first, last)),
    )

    weight = wall.cladding * wall.height
    hung, away = _weight(s, path, system, Action(CLADDING, y, 0.0, weight))
    elsewhere += away + along_span(
        "Siding", [Action(QUAKE_ALONG, y, z, along=ratio * weight)], span
    )
    on_edge += backup_loads(s, path)
    apart = system.weight_on != "sag rods"
    return Supported(on_edge, on_beam + hung, elsewhere, area, (y, 0.0), on_columns=apart)


def _weight(
    s: Sheet, path: Path, system: MetalSiding, weight: Action
) -> tuple[list[Load], list[Load]]:
    """On the beam, and elsewhere."""
    span = path.bay.beam.span
    if system.weight_on != "sag rods":
        s.note(f"The siding's weight goes to the {system.weight_on}, not to this beam.")
        return [], along_span(system.weight_on.capitalize(), [weight], span)
    per_girt = system.sag_rods + 1
    spaces = per_girt * (system.wind_posts + 1)
    rods = [span * n / spaces for n in range(spaces) if n % per_girt]
    s.let(u.SPAN, L=span, h_c=path.wall.height)
    s.let(u.NUMBER, n_s=spaces)
    force = s.step("P_s", "1.25 * p_c * h_c * L / n_s", u.FORCE,
                   "On a line of sag rods, with the girts' continuity", STATICS)  # fmt: skip
    # Many rods cannot take more than the whole wall between them.
    force = min(force, weight.down * span / len(rods))
    hung = [Load(CLADDING, "Sag rods", x, None, force, y=weight.y) for x in rods]
    rest = weight._replace(down=weight.down - force * len(rods) / span)
    return hung, along_span("Girts", [rest], span)


def _check_sheet(
    s: Sheet, path: Path, system: MetalSiding, suction: float, pressure: float
) -> None:
    if system.available_pressure is None:
        s.not_checked("The siding and its fasteners: enter the maker's strength to check them.")
        return
    if not suits(s, system.strength_method, "the siding"):
        return
    strength = path.loading.strength
    required = strength.factors @ path.loading.vector({SUCTION: suction, PRESSURE: pressure})
    s.given("p_r", required, u.PRESSURE, "Required strength")
    s.let(u.PRESSURE, p_a=system.available_pressure)
    s.check("Siding under wind", "p_r", "p_a", u.PRESSURE, MAKER, over=Over(strength.names),
            fix="Set the girts closer, or use a stronger sheet.")  # fmt: skip


def draw(drawing: Drawing, path: Path, system: MetalSiding) -> None:
    y, z = path.slab_edge + path.wall.cladding_offset, path.bay.detail.attachment_height
    top, girt = path.bay.level.slab_thickness + 6, z - system.girt_spacing
    low = min(girt, -path.bay.beam.shape.d) - 6
    drawing.rectangle((y - 0.75, low), (y + 0.75, top), "facade")
    drawing.angle((y - 0.75, girt), -8, -2.5, 0.25)
    drawing.label((y - 8, girt), "Girt", "left")
    drawing.label((y + 0.75, top - 3), f"Siding, weight on {system.weight_on}")
    if system.weight_on == "sag rods":
        drawing.line((y - 2, 0), (y - 2, low), stroke="thin")
    drawing.force((y, z), (1, 0), "Wind")
    drawing.dimension((y, girt), (y, z), "girt spacing", "right")
    drawing.dimension((0, low), (y, low), "eccentricity")
