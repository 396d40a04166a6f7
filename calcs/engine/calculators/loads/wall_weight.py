"""The weight and centroid of a wall, from its layers."""

from ... import units as u
from ...basis import STATICS
from ...figures import Drawing, Material
from ...inputs import Inputs, group, quantity
from ...registry import calculator
from ...sheet import Sheet
from .layers import BuildUp, list_layers, solid_mass, with_openings

_HATCHES: dict[str, Material] = {
    "brick": "masonry", "block": "masonry", "precast": "concrete", "insulating glass": "glass",
    "air": "void",
}  # fmt: skip


class WallWeight(Inputs):
    wall: BuildUp = group("Wall")
    height: float | None = quantity(u.SPAN, "Height carried", "0 ft", "100 ft", None)


@calculator(
    "wall-weight",
    "Wall build-up",
    "Loads",
    {"wall": {"build_up": "brick on steel studs", "openings": {"share": 0.3}}, "height": "13 ft"},
)
def wall_weight(s: Sheet, given: WallWeight) -> None:
    """The weight and centroid of a wall's back-up and cladding, from a usual wall or from its
    layers, with a deduction for openings."""
    wall = given.wall
    if wall.weight is None:
        s.figure(lambda: section(wall), lead=True)
    s = s.part("Weight")
    list_layers(s, wall)
    cladding = with_openings(s, solid_mass(s, wall, "cladding"), wall.openings, "cladding")
    backup = with_openings(s, solid_mass(s, wall, "back-up"), wall.openings, "back-up")
    for name, mass in (("cladding", cladding), ("backup", backup)):
        s.output(f"{name}_weight", mass.weight, u.PRESSURE)
        s.output(f"{name}_centroid", mass.offset, u.LENGTH)
    s.output("solid_weight", sum(layer.weight for layer in wall.stack), u.PRESSURE)
    s.let(u.PRESSURE, p_c=cladding.weight, p_b=backup.weight)
    s.let(u.LENGTH, e_c=cladding.offset, e_b=backup.offset)
    if s.step("p", "p_c + p_b", u.PRESSURE, "Weight of the wall", STATICS, "weight"):
        label = "Centroid beyond the slab edge"
        s.step("e", "(p_c * e_c + p_b * e_b) / p", u.LENGTH, label, STATICS, "centroid")
    if given.height is not None:
        s.let(u.SPAN, h=given.height)
        s.step("w", "p * h", u.LINE_LOAD, "Load on the support", STATICS, "line_load")
    if wall.openings and wall.openings.layout == "punched":
        s.warn("Between punched openings the wall is solid: design attachments for that weight.")


def section(wall: BuildUp, title: str = "Section through the wall") -> Drawing:
    drawing, step = Drawing(title), 2.5
    top = max(step * (len(wall.stack) + 1), 14.0)
    inner = min(wall.stack[0].centre - wall.stack[0].thickness / 2, 0.0)
    drawing.rectangle((inner - 5, -5), (0, 0), "concrete")
    drawing.label((inner - 3, -2.5), "Slab", "left")
    for number, layer in enumerate(wall.stack, 1):
        half = max(layer.thickness, 0.1) / 2
        plain: Material = "shade" if layer.stage == "back-up" else "facade"
        hatch = next((h for start, h in _HATCHES.items() if layer.name.startswith(start)), plain)
        bottom = 0.0 if layer.centre - half < -1e-6 else -5.0
        drawing.rectangle((layer.centre - half, bottom), (layer.centre + half, top), hatch)
        drawing.label((layer.centre, top - step * number), f"{number}. {layer.name}")
    last = wall.stack[-1]
    drawing.dimension((0, -5), (last.centre + last.thickness / 2, -5), "to the face")
    return drawing
