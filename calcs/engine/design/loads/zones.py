"""The wind pressures of a building, and where on each elevation they act."""

from dataclasses import replace
from functools import partial

from ... import units as u
from ...calculators.loads.actions import wind_on
from ...calculators.loads.site import Building, Face
from ...codes.asce7.wind import LOW_WALLS, TALL_CORNERS, Wind
from ...errors import InputError
from ...figures import Drawing
from ...sheet import Sheet
from ..model.project import ProjectFile
from .place import Setting

_AREAS = (10, 20, 50, 100, 200, 500)


def describe_wind(s: Sheet, project: ProjectFile) -> None:
    try:
        wind = wind_on(s, project.site, project.building)
    except InputError as error:
        s.note(f"Wind is not derived: {error.message}.")
        return
    building, setting = project.building, Setting(project)
    assert building is not None
    if building.width is None:
        s.note("The least plan dimension is not given, so every spandrel takes corner pressures.")
    else:
        clause = TALL_CORNERS if wind.tall else LOW_WALLS
        s.given("a", setting.wall_corner, u.SPAN, "Width of zone 5, from each corner", clause)
        if building.roof_height > min(400 * u.FT, 4 * building.width):
            s.warn("The building is tall or slender enough that a wind-tunnel study is advised.")
    _pressure_table(s, wind)
    s.note(
        "A spandrel that reaches into zone 5, or whose place is not given, takes zone 5 all along. "
        "It is drawn heavy. Each part takes the pressure for its own effective area."
    )
    if wind.tall:
        s.note("Positive pressure is shown at the roof, and is less lower down. Suction is not.")
    for face in building.faces:
        s.figure(partial(_elevation, s, project, building, setting, wind, face))


def _pressure_table(s: Sheet, corner: Wind) -> None:
    quiet, field = s.scratch(), replace(corner, zone=4, roof_zone=2)

    def row(area: float) -> list[str]:
        suction, pressure = field.wall(quiet, area)
        values = [pressure, -suction, -corner.wall(quiet, area)[0]]
        if corner.parapet_height:
            values += [max(place.parapet(quiet, area)) for place in (field, corner)]
        return [s.show(area, u.WALL_AREA), *(s.show(value, u.PRESSURE) for value in values)]

    columns = ["Effective area", "Zones 4 and 5, positive", "Zone 4, negative", "Zone 5, negative"]
    if corner.parapet_height:
        columns += ["Parapet, net", "Parapet at corners, net"]
    rows = [row(area * u.FT**2) for area in _AREAS]
    s.result.references |= quiet.result.references
    s.table("Cladding pressures, strength level", columns, lambda: rows)


def _elevation(
    s: Sheet, project: ProjectFile, building: Building, setting: Setting, wind: Wind, face: Face
) -> Drawing:
    drawing = Drawing(f"Pressure zones, {face.name}")
    length, h, a = face.length, building.roof_height, setting.wall_corner
    strips = [(0.0, length, 5)]
    if 2 * a < length:
        strips = [(0.0, a, 5), (a, length - a, 4), (length - a, length, 5)]
    for left, right, zone in strips:
        drawing.rectangle((left, 0), (right, h), "shade" if zone == 5 else "void")
        drawing.dimension((left, 0), (right, 0), "a" if zone == 5 else "")
    for (left, right, zone), share in zip(strips[::-1], (0.62, 0.31), strict=False):
        suction, pressure = replace(wind, zone=zone).wall(s.scratch(), _AREAS[0] * u.FT**2)
        text = f"Zone {zone}, at most +{s.show(pressure, u.PRESSURE)} and {s.show(-suction, u.PRESSURE)}"
        drawing.label((right - min(right - left, a) / 2, share * h), text)
    if building.parapet:
        drawing.rectangle((0, h), (length, h + building.parapet), "facade")
        drawing.label((length, h + building.parapet / 2), "Parapet")
    drawing.dimension((0, 0), (0, h), "h", "left")
    elevations = {level.name: level.elevation for level in project.levels}
    for spandrel in project.spandrels:
        if spandrel.face == face.name and spandrel.start is not None:
            # At about mid-depth, which also keeps a roof spandrel clear of the outline.
            gap, z = min(0.06 * spandrel.span, u.FT), elevations[spandrel.level] - u.FT
            ends = (spandrel.start + gap, z), (spandrel.start + spandrel.span - gap, z)
            drawing.line(*ends, stroke="bar" if setting.zone(spandrel) == 5 else "thin")
    return drawing
