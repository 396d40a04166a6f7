"""The façade and its attachments."""

import math

from ... import units as u
from ...basis import STATICS
from ...figures import Drawing
from ...loading import CLADDING, PRESSURE, SUCTION, Load
from ...sheet import Sheet
from ..handover import Path, Supported
from ..model.masonry import Masonry
from . import masonry


def support(s: Sheet, path: Path) -> Supported:
    bay, wall, system = path.bay, path.wall, path.bay.facade.system
    if isinstance(system, Masonry):
        return masonry.support(s, path, system)
    s = s.part("Façade", "facade")
    s.not_checked("The façade itself and its attachments.")
    count = math.ceil(bay.beam.span / system.attachment_spacing - 1e-9)
    s.let(u.NUMBER, n=count)
    s.let(u.SPAN, L=bay.beam.span, h_c=wall.height, h_w=wall.wind_height)
    s.let(u.LENGTH, l_eos=path.slab_edge, e_f=wall.cladding_offset)
    spacing = s.step("s_a", "L / n", u.SPAN, "Attachment spacing")
    area = spacing * wall.wind_height
    suction, pressure = wall.wind(s, area)
    s.let(u.PRESSURE, p_c=wall.cladding, p_out=suction, p_in=pressure)
    y = s.step("e", "l_eos + e_f", u.LENGTH, "Eccentricity of the wall from the web")
    weight = s.step("P_c", "p_c * h_c * s_a", u.FORCE, "Weight on an attachment", STATICS)
    suction = s.step("H_out", "p_out * h_w * s_a", u.FORCE, "Suction on an attachment", STATICS)
    pressure = s.step("H_in", "p_in * h_w * s_a", u.FORCE, "Pressure on an attachment", STATICS)
    z = bay.detail.attachment_height
    loads = [
        Load(
            case,
            "Façade",
            (n + 0.5) * spacing,
            None,
            down,
            out,
            0.0,
            y,
            z,
            (n * spacing, (n + 1) * spacing),
        )
        for case, down, out in (
            (CLADDING, weight, 0.0),
            (SUCTION, 0.0, suction),
            (PRESSURE, 0.0, -pressure),
        )
        if down or out
        for n in range(count)
    ]
    return Supported(loads, [], [], area, (path.slab_edge, 0.0))


def draw(drawing: Drawing, path: Path, inboard: float) -> None:
    bay, system = path.bay, path.bay.facade.system
    if isinstance(system, Masonry):
        return masonry.draw(drawing, path, system)
    depth, y = bay.beam.shape.d, path.slab_edge + path.wall.cladding_offset
    half = min(max(path.wall.cladding_offset - 0.5, 1.0), 4.0)
    drawing.rectangle((y - half, bay.level.slab_thickness + 9), (y + half, -depth - 2), "facade")
    drawing.force((y, -depth / 3), (0, -1), "Weight")
    drawing.force((y, bay.detail.attachment_height), (1, 0), "Wind")
    drawing.dimension((0, -depth), (y, -depth), "eccentricity")
