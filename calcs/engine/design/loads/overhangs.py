"""What stands up or out from the wall and twists the beam: a parapet, and projections."""

from ... import loading as cases
from ... import units as u
from ...basis import STATICS, Clause
from ...codes.asce7.editions import to_edition
from ...codes.asce7.seismic import Shaking
from ...codes.asce7.wind import Wind
from ...loading import Case, Load
from ...sheet import Sheet
from ..links.systems.spread import Action, Station, at_stations, attachments, evenly
from ..model.bay import Bay
from ..model.facades import Projection
from ..model.masonry import Masonry, OnSlabEdge
from ..model.systems import ByOthers, Infill, Mullions, Panels
from .pressures import EnteredWind

ICE = Clause("ASCE 7", "10.4.1")
PROJECTION_SOURCES = ("Projection", "Maintenance")


def parapet_loads(
    s: Sheet, bay: Bay, wind: tuple[float, float], weight: float, shaking: Shaking | None
) -> list[Load]:
    """The overturning of a cantilever. Its shear comes through the attachments, with the wall's."""
    s = s.scope()
    s.let(u.SPAN, h_p=bay.parapet)
    # The shear is handed over at the attachment, which may lie below the parapet's base.
    s.let(u.LENGTH, z_p=max(bay.level.slab_thickness - bay.detail.attachment_height, 0.0))
    s.let(u.PRESSURE, p_p_out=wind[0], p_p_in=wind[1], p_wall=weight)

    def torque(symbol: str, pressure: str, label: str) -> float:
        formula = f"{pressure} * h_p * (h_p / 2 + z_p)"
        return s.step(symbol, formula, u.LINE_TORQUE, f"Parapet's torque, {label}", STATICS)

    torques = {
        cases.SUCTION: torque("t_out", "p_p_out", "outward wind"),
        cases.PRESSURE: -torque("t_in", "p_p_in", "inward wind"),
    }
    if shaking:
        s.let(u.NUMBER, C_p=shaking.force(s, "cantilever parapet"))
        quake = torque("t_E", "C_p * p_wall", "earthquake")
        torques |= {cases.QUAKE_OUT: quake, cases.QUAKE_IN: -quake}
    return [Load(case, "Parapet", 0.0, bay.beam.span, torque=t) for case, t in torques.items()]


def projection_cases(bay: Bay) -> set[Case]:
    """Wind on a projection is in the roof's cases, so that it meets either wind on the wall."""
    acting = set()
    for part in bay.facade.projections:
        loads = {cases.SNOW: part.snow, cases.ICE: part.ice, cases.LIVE: part.maintenance}
        acting |= {cases.UPLIFT, cases.ROOF_PRESSURE, *(case for case in loads if loads[case])}
    return acting


def projection_loads(
    s: Sheet,
    bay: Bay,
    wind: Wind | EnteredWind,
    shaking: Shaking | None,
    shift: float,
    on_edge: bool,
) -> list[Load]:
    """Of those that the slab edge carries, or else of those that go straight to the beam."""
    loads = []
    for number, part in enumerate(bay.facade.projections, 1):
        if _on_edge(bay, part) != on_edge:
            continue
        s.not_checked("Projections, and their brackets.")
        if part.fixed_to == "facade" and bay.facade.system.kind != "by others":
            _flag_attachments(s, part)
        p = s.scope(f"Projection {number}")
        p.let(u.LENGTH, l_eos=bay.slab_edge + shift)
        fixings = _fixings(bay, part) if on_edge else []
        length = min((fixing.width for fixing in fixings), default=bay.beam.span)
        found = _projection(p, bay, part, wind, shaking, length)
        loads += _at_fixings(found, bay, fixings) if on_edge else found
    return loads


def _flag_attachments(s: Sheet, part: Projection) -> None:
    if part.attachments_by_others:
        s.not_checked("The façade and its attachments with the projection's load added.")
        s.warn("The ratios of the façade's attachments leave out its projection.")
    else:
        s.incomplete(
            "A projection's load is counted on the frame, but not on the façade's attachments. "
            "Fix it to the slab edge or the spandrel, or state that others check them for it."
        )


def _on_edge(bay: Bay, part: Projection) -> bool:
    """One that is fixed to the façade follows the façade's weight."""
    if part.fixed_to != "facade":
        return part.fixed_to == "slab edge"
    match _framing(bay):
        case ByOthers(attached_to=to) | Mullions(attached_to=to):
            return to == "slab edge"
        case Panels(bearing_on=on):
            return on == "slab edge"
        case Masonry(support=OnSlabEdge()) | Infill():
            return True
    return False


def _framing(bay: Bay) -> object:
    return getattr(bay.facade.system, "framing", bay.facade.system)


def _fixings(bay: Bay, part: Projection) -> list[Station]:
    span = bay.beam.span
    match _framing(bay) if part.fixed_to == "facade" else None:
        case ByOthers() as system:
            return attachments(span, system)
        case Mullions(mullion_spacing=spacing):
            return evenly(span, spacing)
        case Panels(panel_length=longest, inset=inset):
            return [
                half
                for middle, start, end in evenly(span, longest)
                for half in (
                    Station(start + inset, start, middle),
                    Station(end - inset, middle, end),
                )
            ]
    return evenly(span, part.bracket_spacing)


def _at_fixings(loads: list[Load], bay: Bay, stations: list[Station]) -> list[Load]:
    """A slab edge feels each fixing. One of them also takes all of the maintenance load."""
    span, z = bay.beam.span, bay.detail.attachment_height
    lines = [Action(x.case, x.y, z, x.down, x.out) for x in loads if x.end is not None]
    widest = max(stations, key=lambda one: (round(one.width, 6), -abs(one.at - span / 2)))
    points = [x._replace(start=widest.at, z=z) for x in loads if x.end is None]
    return at_stations("Projection", lines, stations) + points


def _projection(
    s: Sheet,
    bay: Bay,
    part: Projection,
    wind: Wind | EnteredWind,
    shaking: Shaking | None,
    length: float,
) -> list[Load]:
    """`length` sets its effective wind area."""
    span, edition = bay.beam.span, bay.facade.load_edition
    s.let(u.LENGTH, b=part.width, e_0=part.start, t_d=part.ice)
    y = s.step("e", "l_eos + e_0 + b / 2", u.LENGTH, "Eccentricity from the web", STATICS)
    if part.wind is None:
        p_out, p_in = wind.wall(s, length * part.width)
        s.let(u.PRESSURE, p_out=p_out, p_in=p_in)
        s.step("p_W", "p_out + p_in", u.PRESSURE, "Net wind, on both faces", STATICS)
    else:
        s.let(u.PRESSURE, p_W=part.wind * to_edition(s, "W", edition))
    s.let(u.PRESSURE, p_D=part.weight)
    gust = s.step("w_W", "p_W * b", u.LINE_LOAD, "Wind, up or down", STATICS)
    weight = s.step("w_D", "p_D * b", u.LINE_LOAD, "Weight", STATICS)
    lines = {cases.CLADDING: weight, cases.ROOF_PRESSURE: gust, cases.UPLIFT: -gust}
    if part.snow:
        s.let(u.PRESSURE, p_S=part.snow * to_edition(s, "S", edition))
        lines[cases.SNOW] = s.step("w_S", "p_S * b", u.LINE_LOAD, "Snow", STATICS)
    if part.ice:
        s.not_checked("Wind on ice.")
        lines[cases.ICE] = s.step("w_i", "2 * t_d * b * 56 * pcf", u.LINE_LOAD, "Ice", ICE)
    loads = [Load(case, "Projection", 0.0, span, down, y=y) for case, down in lines.items()]
    if part.maintenance:
        tip = y + part.width / 2
        loads.append(Load(cases.LIVE, "Maintenance", span / 2, None, part.maintenance, y=tip))
    if shaking:
        s.let(u.NUMBER, C_p=shaking.force(s, "cantilever parapet"))
        quake = s.step("w_E", "C_p * w_D", u.LINE_LOAD, "Earthquake, as on a cantilever", STATICS)
        loads += [
            Load(case, "Projection", 0.0, span, out=sign * quake, y=y)
            for case, sign in ((cases.QUAKE_OUT, 1), (cases.QUAKE_IN, -1))
        ]
    return loads
