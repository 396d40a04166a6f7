"""An aluminum curtain wall (DG22 chapter 9)."""

from .... import units as u
from ....basis import ELASTIC, STATICS
from ....calculators.curtain_wall import spans
from ....calculators.curtain_wall.clip import check_clip, draw_clip
from ....calculators.curtain_wall.mullion import check_deflection, check_mullion
from ....calculators.panels.demands import Forces
from ....calculators.panels.practice import check_finish, checklist
from ....errors import InputError
from ....figures import Drawing
from ....loading import CLADDING, PRESSURE, QUAKE_ALONG, QUAKE_IN, QUAKE_OUT, SUCTION
from ....sheet import Over, Sheet
from ...handover import Path, Supported
from ...model.systems import CurtainWall, Mullions
from .common import backup_loads, check_centroid
from .spread import NEXT_LEVEL, Action, along_span, at_stations, evenly


def support(s: Sheet, path: Path, system: CurtainWall) -> Supported:
    s = s.part("Curtain wall", "facade")
    s.not_checked("Glass, its clearance under drift, and the transoms.")
    if system.clearance < 2 - 1e-9:
        s.warn("Leave at least 2 in clear behind the mullions, after tolerances (DG22 §9.3.3).")
    supported = on_mullions(s, path, system)
    checklist(s, system.kind)
    return supported


def on_mullions(s: Sheet, path: Path, system: Mullions, brittle: bool = False) -> Supported:
    bay, wall, loading = path.bay, path.wall, path.loading
    check_centroid(s, path, system.clearance)
    check_finish(s, system.finish)
    stations = evenly(bay.beam.span, system.mullion_spacing)
    line = _line(s, path, system)
    reaction = max(line.reactions[1 if bay.storey_below else 0], wall.wind_height)
    width = s.given("s_m", stations[0].width, u.SPAN, "Mullion spacing")
    s.given("h_a", reaction, u.SPAN, "Height of wall whose wind reaches the anchor", ELASTIC)
    area = width * min(wall.wind_height, reaction)
    suction, pressure = wall.wind(s, area)
    ratio = wall.seismic(s)
    s.let(u.PRESSURE, p_c=wall.cladding, p_out=suction, p_in=pressure)
    s.let(u.SPAN, h_c=wall.height)
    weight = s.step("P_c", "p_c * h_c * s_m", u.FORCE, "Weight on an anchor", STATICS)
    s.step("H_W", "max(p_out, p_in) * h_a * s_m", u.FORCE, "Wind on an anchor", STATICS)
    quake = ratio * wall.cladding
    pushes = {SUCTION: suction, PRESSURE: -pressure, QUAKE_OUT: quake, QUAKE_IN: -quake}
    across, over = loading.vector(pushes), Over(loading.strength.names)
    down = loading.vector({CLADDING: weight})
    along = loading.vector({QUAKE_ALONG: quake * width * max(wall.height, wall.wind_height)})

    factors = loading.strength.factors
    _mullion(s.part("Mullion"), path, system, width, quake, brittle)
    body, fasteners = (
        Forces(f @ down, abs(f @ across) * (width * reaction), abs(f @ along))
        for f in (factors, wall.factors(s, loading, "fasteners"))
    )
    # The clip may take all of the frame's error, with the slab edge left as built.
    root = path.slab_edge if system.attached_to == "beam" else path.shift
    arm = root + max(system.clearance + system.clip.bolt_inset, wall.cladding_offset)
    flexibility = check_clip(s.part("Anchor clip", "attachment"), system.clip,
                             system.mullion.web, system.mullion.alloy, arm, body, fasteners, over)  # fmt: skip

    y, z = path.slab_edge + wall.cladding_offset, bay.detail.attachment_height
    actions = [Action(CLADDING, y, z, weight / width)]
    actions += [Action(QUAKE_ALONG, y, z, along=ratio * weight / width)]
    actions += [Action(case, y, z, out=p * reaction) for case, p in pushes.items()]
    anchors = at_stations("Anchor", actions, stations)
    # What continuity draws to this level, it takes from the levels beside it.
    drawn = reaction - wall.wind_height
    relief = (Action(case, y, z, out=-p * drawn) for case, p in pushes.items())
    elsewhere = along_span(NEXT_LEVEL, relief, bay.beam.span)
    on_edge, on_beam = ([], anchors) if system.attached_to == "beam" else (anchors, [])
    drop = {"Anchor clip": down * flexibility}
    return Supported(on_edge + backup_loads(s, path), on_beam, elsewhere, area, (y, z), drop)


def _mullion(
    s: Sheet, path: Path, system: Mullions, width: float, quake: float, brittle: bool
) -> None:
    bay, wall, loading, mullion = path.bay, path.wall, path.loading, system.mullion
    span = min(height for height in (bay.storey_below, bay.storey_above) if height)
    area, raised = span * max(width, span / 3), 1.0
    suction, pressure = wall.wind(s, area)
    wind = max(suction, pressure)
    if wall.parapet and wind:
        raised = max(max(wall.parapet_wind(s, area)) / wind, 1.0)
    line = _line(s, path, system, raised)
    pushes = loading.vector(
        {SUCTION: suction, PRESSURE: pressure, QUAKE_OUT: quake, QUAKE_IN: quake}
    )
    check_mullion(
        s, mullion, line, width, loading.strength.factors @ pushes, Over(loading.strength.names)
    )
    check_deflection(s, mullion, line, wind, bay.criteria, brittle or mullion.brittle_finish)


def _line(s: Sheet, path: Path, system: Mullions, raised: float = 1.0) -> spans.Line:
    """The mullions either side of this level."""
    bay = path.bay
    above, below = bay.storey_above, bay.storey_below
    storeys = tuple(height for height in (below, above) if height)
    if not storeys or min(storeys) < 24:
        raise InputError("storey_below", "mullions need storeys of at least 2 ft to span")
    overhang = 0.0 if above else _parapet(path)
    if system.construction == "unitized":
        if system.stack_joint > min(storeys) / 2:
            raise InputError(
                "facade.system", "the stack joint is over half a storey from its anchor"
            )
        line = spans.stacked(storeys, overhang, system.stack_joint, raised)
    elif system.storeys == 1:
        line = spans.stacked(storeys, overhang, 0.0, raised)
    else:
        if bay.beam.cladding_height is None:
            s.incomplete(
                "Mullions span two storeys: give the height of wall that this spandrel carries, "
                "both storeys at a fixed anchor and none at a sliding one."
            )
        s.assume("Each level takes the wind reaction of a two-storey mullion's middle anchor.")
        line = spans.continuous(storeys, overhang, raised)
    return line


def _parapet(path: Path) -> float:
    return max(path.wall.wind_height - path.bay.storey_below / 2, 0.0)


def draw(drawing: Drawing, path: Path, system: Mullions) -> None:
    bay, z = path.bay, path.bay.detail.attachment_height
    back = path.slab_edge + system.clearance
    face, centroid = back + system.mullion.depth, path.slab_edge + path.wall.cladding_offset
    joint = z + (system.stack_joint if system.construction == "unitized" else system.clip.height)
    low, high = min(-bay.beam.shape.d, z) - 6, max(bay.level.slab_thickness, joint) + 8
    drawing.rectangle((back, low), (face, high), "facade")
    drawing.rectangle((face, low), (face + 1, high), "glass")
    drawing.label((face + 1, low + 3), "Mullion and glazing")
    if system.construction == "unitized" or system.storeys == 1:
        drawing.rectangle((back, joint - 0.25), (face, joint + 0.25), "void")
        drawing.label(
            (face, joint), "Stack joint" if system.construction == "unitized" else "Splice"
        )
    root = 0.0 if system.attached_to == "beam" else path.slab_edge
    draw_clip(drawing, system.clip, (root, z), back + system.clip.bolt_inset - root)
    drawing.force((centroid, z - system.clip.height), (0, -1), "Weight")
    drawing.force((face + 1, z), (1, 0), "Wind")
    drawing.dimension((path.slab_edge, high), (back, high), "gap", "above")
    drawing.dimension((0, low), (centroid, low), "eccentricity")
