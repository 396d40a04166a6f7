"""The greatest strength and stiffness that each shape of a catalogue can have in a spandrel."""

from typing import Any, Literal, NamedTuple

import numpy as np

from ... import units as u
from ...calculators.spandrel.restraints import FloorBeams
from ...codes.aisc360 import composite, flexure, stud_anchors
from ...codes.aisc360.factors import available
from ...codes.aisc360.materials import usual_grade
from ...loading import SUPERIMPOSED
from ...sections import Shape
from ...sheet import Sheet
from ..loads.cases import combine
from ..model.bay import Bay


class Sections(NamedTuple):
    """Arrays over shapes. Strengths are available ones."""

    bay: Bay
    stress: float
    steel_strength: Any
    strength: Any
    elastic_strength: Any
    inertia: np.ndarray  # (cases, shapes)
    before: np.ndarray  # the cases that a composite beam carries as bare steel
    creep: Any = 0.0
    creeping: np.ndarray | None = None  # (cases, cases): where sustained load's creep is put

    def construction(self, moment: np.ndarray) -> np.ndarray:
        """The ratio before the slab hardens, given the dead load's moment."""
        bay = self.bay
        live = bay.beam.composite.construction_live if bay.beam.composite else 0.0
        live *= (bay.level.back_span / 2 + bay.slab_edge) * bay.beam.span**2 / 8
        required = 1.2 * moment + 1.6 * live if bay.method == "LRFD" else moment + live
        return required[None] / self.steel_strength

    def with_creep_and_camber(self, deflection: np.ndarray, frame: int) -> np.ndarray:
        total = deflection.copy()
        if self.creeping is not None:
            total += self.creep * (self.creeping @ deflection)
        if self.bay.beam.camber:
            total[frame] = np.maximum(total[frame] - self.bay.beam.camber, 0.0)
        return total


def sections_of(s: Sheet, bay: Bay, table: Shape) -> Sections:
    beam, level, loading = bay.beam, bay.level, combine(s, bay)
    Fy = beam.Fy or usual_grade(table, s.edition("AISC 360")).Fy
    s.let(u.STRESS, F_y=Fy)
    stress = available(s, "F_c", "F_y", u.STRESS, "Available stress", flexure.F1)
    plastic, rows = stress * table.Zx, len(loading.cases)
    steel = Sections(
        bay, stress, plastic, plastic, stress * table.Sx,
        np.tile(table.Ix, (rows, 1)), np.zeros(rows, dtype=bool),
    )  # fmt: skip
    held = bay.detail.top_flange_held and not beam.openings
    if not (beam.composite and held and level.slab_thickness > level.deck_height):
        return steel

    section = _composite(s, bay, table, Fy)
    first = composite.elastic(s, section)
    later = composite.elastic(s, section, beam.composite.creep).inertia
    inertia = np.minimum(composite.lower_bound_inertia(s, section), first.inertia)
    sustained = table.Ix + (inertia - table.Ix) * (later - table.Ix) / (first.inertia - table.Ix)
    before = np.array([case.stage == "construction" for case in loading.cases])
    dead = np.array([case.action == "D" for case in loading.cases]) & ~before
    creeping = np.zeros((rows, rows))
    creeping[loading.index.get(SUPERIMPOSED, int(dead.argmax()))] = dead
    return steel._replace(
        strength=np.maximum(composite.flexure(s, section), plastic),
        elastic_strength=stress * np.maximum(first.modulus, table.Sx),
        inertia=np.where(before[:, None], table.Ix, inertia),
        before=before,
        creep=inertia / sustained - 1,
        creeping=creeping,
    )


def _composite(s: Sheet, bay: Bay, table: Shape, Fy: float) -> composite.Section:
    given, level, span = bay.beam.composite, bay.level, bay.beam.span
    assert given
    ribs: Literal["parallel", "perpendicular"] = (
        "parallel" if isinstance(bay.detail.restraint, FloorBeams) else "perpendicular"
    )
    slab = composite.Slab(
        level.slab_thickness, level.deck_height, ribs, given.fc, given.concrete_density
    )
    number = given.studs or max(2, int(span / u.FT))
    studs = composite.Studs.model_construct(number=number, diameter=given.stud_diameter)
    width = composite.effective_width(s, span, level.back_span, bay.slab_edge)
    Ec = stud_anchors.concrete_modulus(s, slab)
    Qn = stud_anchors.strength(s, studs, slab, Ec, stud_anchors.per_row(studs, slab, span))
    full = np.minimum(table.area * Fy, 0.85 * slab.fc * width * slab.topping)
    force: Any = np.minimum(number // 2 * Qn, full)
    return composite.Section(table, Fy, slab, width, Ec, Qn, number / span, force, full)
