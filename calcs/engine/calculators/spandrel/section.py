"""The cross-section of a spandrel: rolled, boxed by a side plate, or with an HSS added."""

from functools import lru_cache
from typing import NamedTuple

from ... import units as u
from ...basis import ELASTIC, Source, guide
from ...errors import InputError
from ...sections import STEEL_DENSITY, Shape
from ...sheet import Sheet
from ...sheet.memory import remembered
from .parts import AddedHSS, SidePlate

TABLES = Source("AISC Shapes Database v16.0")
BOX = guide("Ex. 6.6")


class Section(NamedTuple):
    """What is added to a W stiffens it in twist and sideways. Its vertical stiffness and its
    flexural strength remain the W's."""

    shape: Shape
    built_up: SidePlate | AddedHSS | None
    Iy: float
    J: float
    centre: float = 0.0  # the shear centre, outward from the web
    added_weight: float = 0.0
    closed: bool = False  # then it does not warp

    @property
    def ho(self) -> float:
        return self.shape.d - (self.shape.tdes if self.shape.family == "HSS" else self.shape.tf)

    @property
    def Cw(self) -> float:
        return 0.0 if self.closed else self.shape.Cw

    @property
    def is_channel(self) -> bool:
        return self.shape.family in ("C", "MC")


@remembered
def section_of(s: Sheet, shape: Shape, built_up: SidePlate | AddedHSS | None = None) -> Section:
    """Prints the properties used."""
    s = s.scope()
    s.table(f"Properties of {shape.name}", _columns(shape), lambda: [_row(s, shape)])
    if built_up and shape.family != "W":
        raise InputError("built_up", f"only a W-shape may be built up, not {shape.name}")
    if isinstance(built_up, SidePlate):
        return _boxed(s, shape, built_up)
    if isinstance(built_up, AddedHSS):
        hss = built_up.shape
        s.let(u.INERTIA, J_W=shape.J, J_HSS=hss.J, I_y_W=shape.Iy, I_y_HSS=hss.Iy)
        J = s.step("J", "J_W + J_HSS", u.INERTIA, f"Torsional constant with {hss.name}", ELASTIC)
        Iy = s.step("I_y", "I_y_W + I_y_HSS", u.INERTIA, "Weak-axis inertia", ELASTIC)
        return Section(shape, built_up, Iy, J, added_weight=hss.weight)
    if shape.family in ("C", "MC"):
        s.let(u.LENGTH, e_o=shape.eo, t_w=shape.tw)
        label = "Shear centre, outward from the web (toes inward)"
        centre = s.step("y_s", "e_o + t_w / 2", u.LENGTH, label, TABLES)
        return Section(shape, None, shape.Iy, shape.J, centre)
    return Section(shape, None, shape.Iy, shape.J, closed=shape.family == "HSS")


def cell(shape: Shape, plate: SidePlate) -> tuple[float, float, float]:
    """Width, height and thinner web of a side-plated box, between centrelines."""
    return (shape.bf + plate.thickness) / 2, shape.ho, min(shape.tw, plate.thickness)


def _boxed(s: Sheet, shape: Shape, plate: SidePlate) -> Section:
    s.let(u.LENGTH, b_f=shape.bf, t_f=shape.tf, t_w=shape.tw, t_p=plate.thickness, d=shape.d)
    s.let(u.AREA, A=shape.area)
    s.let(u.INERTIA, I_y_W=shape.Iy)
    s.step("b", "(b_f + t_p) / 2", u.LENGTH, "Width of the cell", BOX)
    s.step("h", "d - t_f", u.LENGTH, "Height of the cell", BOX)
    s.step("t", "min(t_w, t_p)", u.LENGTH, "Thinner web", BOX)
    J = s.step("J", "2 * (b * h)**2 / (b / t_f + h / t)", u.INERTIA, "Torsional constant", BOX)
    area = s.step("A_p", "t_p * h", u.AREA, "Area of the plate")
    Iy = s.step("I_y", "I_y_W + A * A_p / (A + A_p) * b**2", u.INERTIA, "Weak-axis inertia")
    label = "Shear centre, outward from the web, by shear flow"
    centre = s.given("y_s", box_centre(shape, plate.thickness), u.LENGTH, label, ELASTIC)
    return Section(shape, plate, Iy, J, centre, area * STEEL_DENSITY, closed=True)


def box_centre(shape: Shape, t: float) -> float:
    """Thin-walled theory. Flows run up the plate, outward along the top, and down the web."""
    b, c, h, tf, tw = (shape.bf + t) / 2, shape.bf / 2, shape.ho, shape.tf, shape.tw
    corner = -t * h**2 / 8
    plate = -t * h**3 / 24
    flange = b * (corner - tf * h * b / 4)
    web = (corner - tf * h * (b + c) / 2) * h - tw * h**3 / 12
    # The flow round the cell that leaves it untwisted.
    flow = -(plate / t + 2 * flange / tf + web / tw) / (h / t + 2 * b / tf + h / tw)
    inertia = (tw + t) * h**3 / 12 + tf * (b + c) * h**2 / 2
    moment = b * (plate + flow * h) + h * (flange + flow * b + tf * h * c**2 / 4)
    return -moment / inertia


_PROPERTIES = {
    "d": u.LENGTH, "bf": u.LENGTH, "tf": u.LENGTH, "tw": u.LENGTH, "tdes": u.LENGTH,
    "Ix": u.INERTIA, "Sx": u.MODULUS, "Iy": u.INERTIA, "J": u.INERTIA, "Cw": u.WARPING,
    "Wno": u.AREA,
}  # fmt: skip


@lru_cache(maxsize=1024)
def _columns(shape: Shape) -> tuple[str, ...]:
    return tuple(name for name in _PROPERTIES if getattr(shape, name) > 0)


def _row(s: Sheet, shape: Shape) -> list[str]:
    return [s.show(getattr(shape, name), _PROPERTIES[name]) for name in _columns(shape)]
