"""A façade of which only the loads are known."""

from .... import units as u
from ....basis import STATICS
from ....figures import Drawing
from ....loading import BACKUP, CLADDING, PRESSURE, QUAKE_ALONG, QUAKE_IN, QUAKE_OUT, SUCTION
from ....sheet import Sheet
from ...handover import Path, Supported
from ...model.systems import ByOthers
from .spread import Action, at_stations, attachments


def support(s: Sheet, path: Path, system: ByOthers) -> Supported:
    wall, z = path.wall, path.bay.detail.attachment_height
    s = s.part("Façade", "facade")
    s.not_checked("The façade itself and its attachments.")
    stations = attachments(path.bay.beam.span, system)
    s.let(u.SPAN, h_c=wall.height, h_w=wall.wind_height)
    s.let(u.LENGTH, l_eos=path.slab_edge, e_f=wall.cladding_offset, e_b=wall.backup_offset)
    width = max(station.width for station in stations)
    s.given("s_a", width, u.SPAN, f"Most wall on one of the {len(stations)} attachments")
    # The narrowest strip has the highest pressure.
    area = min(station.width for station in stations) * wall.wind_height
    suction, pressure = wall.wind(s, area)
    s.let(u.PRESSURE, p_c=wall.cladding, p_b=wall.backup, p_out=suction, p_in=pressure)

    def force(symbol: str, formula: str, label: str) -> float:
        return s.step(symbol, formula, u.FORCE, f"{label} on an attachment", STATICS) / width

    y = s.step("e", "l_eos + e_f", u.LENGTH, "Eccentricity of the wall from the web")
    actions = [Action(CLADDING, y, z, force("P_c", "p_c * h_c * s_a", "Weight"))]
    if wall.backup:
        inner = s.step("e_bu", "l_eos + e_b", u.LENGTH, "Eccentricity of the back-up")
        actions.append(Action(BACKUP, inner, z, force("P_b", "p_b * h_c * s_a", "Back-up")))
    actions.append(Action(SUCTION, y, z, out=force("H_out", "p_out * h_w * s_a", "Suction")))
    actions.append(Action(PRESSURE, y, z, out=-force("H_in", "p_in * h_w * s_a", "Pressure")))
    if ratio := wall.seismic(s):
        s.let(u.NUMBER, C_p=ratio)
        out = force("H_E", "C_p * (p_c + p_b) * h_w * s_a", "Earthquake")
        along = force("V_E", "C_p * (p_c + p_b) * h_c * s_a", "Earthquake along the wall")
        actions += [Action(QUAKE_OUT, y, z, out=out), Action(QUAKE_IN, y, z, out=-out)]
        actions.append(Action(QUAKE_ALONG, y, z, along=along))
    loads, point = at_stations("Façade", actions, stations), (path.slab_edge, 0.0)
    on_edge, on_beam = ([], loads) if system.attached_to == "beam" else (loads, [])
    return Supported(on_edge, on_beam, [], area, point, joint_offset=max(wall.cladding_offset, 0.0))


def draw(drawing: Drawing, path: Path, system: ByOthers) -> None:
    bay = path.bay
    depth, y = bay.beam.shape.d, path.slab_edge + path.wall.cladding_offset
    half = min(max(path.wall.cladding_offset - 0.5, 1.0), 4.0)
    drawing.rectangle((y - half, bay.level.slab_thickness + 9), (y + half, -depth - 2), "facade")
    drawing.force((y, -depth / 3), (0, -1), "Weight")
    drawing.force((y, bay.detail.attachment_height), (1, 0), "Wind")
    drawing.dimension((0, -depth), (y, -depth), "eccentricity")
