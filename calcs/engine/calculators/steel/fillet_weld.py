"""A group of fillet welds in one plane."""

from math import atan2, dist, hypot
from typing import Literal, Self

from pydantic import model_validator

from ... import units as u
from ...basis import STATICS
from ...codes.aisc360 import groups, welds
from ...codes.aisc360.fasteners import Fillet
from ...figures import Drawing
from ...inputs import Inputs, Model, choice, flag, group, quantity
from ...registry import calculator
from ...schema import Invalid
from ...sheet import Sheet
from .common import SUBJECT

Pattern = Literal["one line", "both faces", "two vertical", "two horizontal", "L", "C", "box"]
_SIDES: dict[Pattern, tuple[str, ...]] = {
    "one line": ("left",),
    "both faces": ("left", "right"),
    "two vertical": ("left", "right"),
    "two horizontal": ("top", "bottom"),
    "L": ("left", "top"),
    "C": ("left", "top", "bottom"),
    "box": ("left", "right", "top", "bottom"),
}


class WeldedPart(Model):
    thickness: float = quantity(u.LENGTH, "Thickness", "0.1 in", "6 in")
    Fu: float = quantity(u.STRESS, "Tensile strength", "40 ksi", "100 ksi", "58 ksi")


class FilletWeld(Inputs):
    weld: Fillet = group("Weld", Fillet)
    pattern: Pattern = choice("Pattern", "both faces", "Both faces is a plate welded on edge.")
    height: float = quantity(u.LENGTH, "Height of the group", "1/2 in", "240 in")
    width: float | None = quantity(
        u.LENGTH, "Width of the group", "1/2 in", "240 in", None, "Not for one line or both faces."
    )
    attached: WeldedPart = group("Attached part")
    support: WeldedPart = group("Supporting part")
    lapped: bool = flag("Welds lie along the attached part's edges", False, "As in a lap joint.")
    shear: float = quantity(u.FORCE, "Downward shear", "-5000 kip", "5000 kip", "0 kip")
    horizontal_shear: float = quantity(
        u.FORCE, "Shear to the right", "-5000 kip", "5000 kip", "0 kip"
    )
    tension: float = quantity(
        u.FORCE, "Tension, out of the plane", "-5000 kip", "5000 kip", "0 kip"
    )
    eccentricity: float = quantity(
        u.LENGTH, "Eccentricity in the plane", "-120 in", "120 in", "0 in",
        "Of the downward shear, to the right of the welds' centroid.",
    )  # fmt: skip
    standoff: float = quantity(
        u.LENGTH, "Eccentricity out of the plane", "0 in", "120 in", "0 in", "Of both shears."
    )
    directional_increase: bool = flag(
        "Directional increase", False,
        "Used only for parallel welds loaded through their centroid. Not for the end of an HSS.",
    )  # fmt: skip

    @model_validator(mode="after")
    def _is_a_group(self) -> Self:
        if self.width is None and self.pattern not in ("one line", "both faces"):
            raise Invalid("width", "is needed for this pattern")
        if self.pattern == "one line" and self.horizontal_shear * self.standoff:
            raise Invalid("pattern", "a single line of weld cannot be bent about its own axis")
        return self

    @property
    def runs(self) -> list[groups.Run]:
        h = self.height
        b = self.attached.thickness if self.pattern == "both faces" else self.width or 0.0
        sides = {
            "left": ((0.0, 0.0), (0.0, h)), "right": ((b, 0.0), (b, h)),
            "bottom": ((0.0, 0.0), (b, 0.0)), "top": ((0.0, h), (b, h)),
        }  # fmt: skip
        return [sides[side] for side in _SIDES[self.pattern]]


@calculator(
    "fillet-weld",
    "Fillet weld group",
    SUBJECT,
    {
        "weld": {"size": "1/4 in"},
        "pattern": "C",
        "height": "10 in",
        "width": "4 in",
        "attached": {"thickness": "3/8 in"},
        "support": {"thickness": "1/2 in", "Fu": "65 ksi"},
        "lapped": True,
        "shear": "20 kip",
        "eccentricity": "6 in",
    },
)
def fillet_weld(s: Sheet, joint: FilletWeld) -> None:
    """Weld metal, base metal and size limits of a weld group under eccentric load, by the elastic
    method. The forces are of one combination, factored for LRFD."""
    runs = joint.runs
    s.figure(lambda: _drawing(joint), lead=True)
    s.not_checked("The two parts beyond the welds: yielding, bending, buckling and block shear.")
    s = s.part("Welds")
    s.let(u.FORCE, V=joint.shear, H=joint.horizontal_shear)
    s.let(u.LENGTH, e=joint.eccentricity, e_z=joint.standoff)
    Mx, My, Mz = (
        s.step(symbol, formula, u.MOMENT_IN, label, STATICS) if acts else 0.0
        for symbol, formula, label, acts in (
            ("M_x", "V * e_z", "Moment about the horizontal axis", joint.shear * joint.standoff),
            ("M_y", "-H * e_z", "Moment about the vertical axis", joint.horizontal_shear * joint.standoff),
            ("M_z", "-V * e", "Moment in the plane", joint.shear * joint.eccentricity),
        )
    )  # fmt: skip
    flow = groups.weld_force(
        s, runs, joint.horizontal_shear, -joint.shear, joint.tension, Mx, My, Mz
    )
    if joint.pattern == "one line" and joint.tension:
        s.incomplete(
            "A one-sided fillet in tension hinges about its root, unless the part is held."
        )
    faces = 2 if joint.pattern == "both faces" else 1
    parts = [
        welds.Part(
            "attached part", joint.attached.thickness, joint.attached.Fu, faces, joint.lapped
        ),
        welds.Part("supporting part", joint.support.thickness, joint.support.Fu),
    ]
    lengths = [dist(*run) for run in runs]
    angle = _load_angle(s, joint, concentric=not (Mx or My or Mz))
    strength = welds.check(s, "Weld", joint.weld, flow, parts, angle=angle, length=min(lengths),
                           end_loaded=max(lengths) if joint.lapped else 0.0)  # fmt: skip
    s.output("weld_force", flow, welds.FLOW)
    s.output("available_weld_force", strength, welds.FLOW)


def _load_angle(s: Sheet, joint: FilletWeld, concentric: bool) -> float:
    if not joint.directional_increase:
        return 0.0
    if not concentric or joint.pattern in ("L", "C", "box"):
        s.warn(
            "The directional increase is not used: it needs parallel welds, loaded concentrically."
        )
        return 0.0
    along, across = joint.shear, joint.horizontal_shear
    if joint.pattern == "two horizontal":
        along, across = across, along
    return atan2(hypot(across, joint.tension), abs(along))


def _drawing(joint: FilletWeld) -> Drawing:
    drawing, runs = Drawing("Weld group"), joint.runs
    right = max(x for run in runs for x, _ in run)
    x, y = groups.weld_centroid(runs)
    drawing.rectangle((0, 0), (right or joint.height / 4, joint.height), "beyond")
    for run in runs:
        drawing.line(*run, stroke="bar")
    drawing.circle((x, y), joint.height / 80)
    drawing.dimension((0, 0), (0, joint.height), side="left")
    drawing.dimension((0, 0), (right, 0))
    if joint.shear:
        drawing.force((x + joint.eccentricity, y), (0, -1 if joint.shear > 0 else 1), "V")
        drawing.dimension((x, y), (x + joint.eccentricity, y), "e", "above")
    if joint.horizontal_shear:
        drawing.force((x, y), (1 if joint.horizontal_shear > 0 else -1, 0), "H")
    return drawing
