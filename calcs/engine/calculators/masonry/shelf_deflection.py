"""Tip deflection of a shelf angle on separate supports: DG22's table model, and the real one."""

from typing import NamedTuple

from ... import units as u
from ...basis import ELASTIC, STATICS, Source, guide
from ...sections import E, G
from ...sheet import Sheet
from .parts import Bolted, Shelf, Spanning, free_inertia

TABLES = guide("Tables 7-1 to 7-5")
SHELL = Source("Strip model, checked against shell analysis")
# The tables are blank above this torsional stress. It is inferred from them, and is no code limit.
_BLANK_ABOVE = 10.8
_BOLT_GRIP = 1.0  # of the support, nut and washer
_FIRST_INTERIOR = 1.15  # bounds the reaction of three or more equal spans


class Run(NamedTuple):
    """The veneer on an angle, and where the angle is held."""

    weight: float  # per unit area
    height: float
    spacing: float
    end_span: bool = False
    overhang: float = 0.0

    @property
    def tributary(self) -> float:
        """The most wall on one support. An overhang levers load onto the last; without one,
        continuity draws it to the next."""
        s, c = self.spacing, self.overhang
        if not (self.end_span or c):
            return s
        return max(s, (c + s) ** 2 / (2 * s), _FIRST_INTERIOR * s - 0.8 * c**2 / s)


def define(s: Sheet, shelf: Shelf, run: Run) -> None:
    legs = shelf.legs
    s.let(u.STRESS, E=E, G=G, F_y=shelf.Fy)
    s.let(u.LENGTH, a=legs.horizontal, b=legs.vertical, t=shelf.shape.t, g=legs.gage)
    s.let(u.LENGTH, s=run.spacing, c=run.overhang, e=shelf.leg_arm, t_v=shelf.brick_thickness)
    s.let(u.INERTIA, J=shelf.shape.J)
    s.let(u.PRESSURE, p_c=run.weight)
    s.let(u.SPAN, h=run.height)


def by_tables(s: Sheet, shelf: Shelf, run: Run) -> float:
    """Interior spans, arching, friction, and supports that cannot turn."""
    s = s.scope()
    define(s, shelf, run)
    s.let(u.INERTIA, I=shelf.legs.inertia)
    s.step("e", "a - 2 * t_v / 3 + 0.5 * inch", u.LENGTH, "Load line, from the back", TABLES)
    s.step("b_e", "3 * inch + 2 * (e + b)", u.LENGTH, "Effective length at a support", TABLES)
    s.step("x", "min(b_e / 4, s)", u.LENGTH, "Arched load, from the support", TABLES)
    s.step("w", "p_c * min(s / 2, h)", u.LINE_LOAD, "Load beneath the arch", TABLES)
    s.step("P", "(p_c * h - w) * s / 2", u.FORCE, "Arched load, each side", TABLES)
    s.step("e_t", "max(e - 0.2 * g, 0)", u.LENGTH, "Arm for twist, less friction", TABLES)
    s.step("T", "(P * (1 - x / s) + w * (s / 2 - x)) * e_t", u.MOMENT_IN, "Torque", TABLES)
    leg = "2 * e**2 * (3 * a - e) / (E * t**3)"
    near = f"{leg} * (2 * P / b_e + w) + T * x * a / (G * J)"
    s.step("Δ_1", near, u.LENGTH, "Near a support", TABLES)
    middle = f"{leg} * w + (P * x + w * s**2 / 8) * e_t * a / (G * J) + w * s**4 / (384 * E * I)"
    s.step("Δ_2", middle, u.LENGTH, "At midspan", TABLES)
    if s.step("τ", "T * t / J", u.STRESS, "Torsional shear stress", TABLES) > _BLANK_ABOVE:
        s.incomplete("DG22's tables mark an angle with this much torsion as overstressed.")
    return s.step("Δ_tip", "max(Δ_1, Δ_2)", u.LENGTH, "Tip deflection", TABLES)


def as_built(s: Sheet, shelf: Shelf, spanning: Spanning, run: Run) -> float:
    """No friction. Each term is taken at its own peak, so the sum reads high."""
    s = s.scope()
    define(s, shelf, run)
    inertia = free_inertia(shelf.shape, shelf.legs.inertia)
    s.given("I", inertia, u.INERTIA, "Inertia, free to deflect sideways", ELASTIC)
    s.step("b_e", "min(3 * inch + 2 * (e + b), s)", u.LENGTH, "Effective length", TABLES)
    s.step("w", "p_c * h", u.LINE_LOAD, "Weight of veneer", STATICS)
    leg = "2 * e**2 * (3 * a - e) / (E * t**3)"
    if _arches(s, spanning, run):
        s.step("w_a", "p_c * s / 2", u.LINE_LOAD, "Load beneath the arch", TABLES)
        s.step("P", "(w - w_a) * s / 2", u.FORCE, "Arched load, each side", TABLES)
        s.step("Δ_leg", f"{leg} * (2 * P / b_e + w_a)", u.LENGTH, "Bending of the leg", SHELL)
        twist = "(P * b_e / 4 + w_a * s**2 / 8) * e * a / (G * J)"
    else:
        s.step("Δ_leg", f"{leg} * w", u.LENGTH, "Bending of the leg", SHELL)
        twist = "w * s**2 * e * a / (8 * G * J)"
    ends = "5 * " if run.end_span or run.overhang else ""
    s.step("Δ_span", f"{twist} + {ends}w * s**4 / (384 * E * I)", u.LENGTH,
           "Twist and sag of a span", SHELL)  # fmt: skip
    total = "Δ_leg + Δ_span"
    if run.overhang:
        formula = "w * c**2 * e * a / (2 * G * J) + w * c**3 * (3 * c + 4 * s) / (24 * E * I)"
        s.step("Δ_end", formula, u.LENGTH, "Twist and sag of the overhang", SHELL)
        total = "Δ_leg + max(Δ_span, Δ_end)"
    if isinstance(bolt := spanning.fastening, Bolted):
        s.let(u.LENGTH, s_t=run.tributary, d_b=bolt.diameter)
        s.let(u.LENGTH, l_b=shelf.shape.t + bolt.shim + _BOLT_GRIP)
        formula = "4 * w * s_t * e * a / E * (g / (b_e * t**3) + l_b / (π * d_b**2 * g**2))"
        s.step("Δ_bolt", formula, u.LENGTH, "Vertical leg bending, and bolt stretch", SHELL)
        total += " + Δ_bolt"
    return s.step("Δ_tip", total, u.LENGTH, "Tip deflection", SHELL)


def _arches(s: Sheet, spanning: Spanning, run: Run) -> bool:
    if not spanning.arching:
        return False
    if run.end_span:
        s.note("Arching is not counted: in an end span nothing may take its thrust.")
        return False
    if run.height < run.spacing / 2 + 8:
        s.warn("The veneer is too low to arch between supports, so arching is not counted.")
        return False
    s.assume("The veneer arches, and the angle is propped until the mortar has set.")
    return True
