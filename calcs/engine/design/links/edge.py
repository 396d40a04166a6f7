"""The slab edge."""

import numpy as np

from ... import units as u
from ...basis import guide
from ...figures import Drawing
from ...loading import CLADDING, SUCTION, Load, Loading
from ...sections import E
from ...sheet import Sheet
from ..handover import Carried, Path, Supported
from ..model.bay import Bay
from ..model.edges import EdgeAngle


def carry(s: Sheet, path: Path, facade: Supported) -> Carried:
    local = _edge_angle(s, path.bay, facade.on_edge, path.loading)
    return Carried(facade.on_edge, [], {"Edge": local})


def draw(drawing: Drawing, path: Path, inboard: float) -> None:
    level, detail, edge = path.bay.level, path.bay.detail, path.slab_edge
    top = max(level.slab_thickness, level.deck_height)
    drawing.rectangle((inboard, 0), (edge, top), "concrete" if level.slab_thickness else "shade")
    drawing.label((inboard + 3, top / 2), "Slab" if level.slab_thickness else "Deck", "left")
    if isinstance(angle := detail.edge, EdgeAngle):
        drawing.angle((edge, 0), -angle.shape.d, angle.shape.b, angle.shape.t)
        drawing.label((edge, angle.shape.b), angle.shape.name)
    drawing.dimension((0, top), (edge, top), "slab edge", "above")


def _edge_angle(s: Sheet, bay: Bay, wall: list[Load], loading: Loading) -> np.ndarray:
    """The drop of the angle's heel in each load case."""
    local = np.zeros(len(loading.cases))
    angle, overhang = bay.detail.edge, bay.slab_edge - bay.beam.shape.bf / 2
    if not isinstance(angle, EdgeAngle) or overhang <= 0:
        return local
    s, source = s.part("Edge angle", "slab edge"), guide("Ex. 6.1")
    s.incomplete("The strength of the edge angle is not checked.")
    s.let(u.STRESS, E=E)
    s.let(u.LENGTH, l_oh=overhang, t=angle.shape.t, b_a=angle.attachment_width)
    s.let(u.LENGTH, e_v=abs(bay.detail.attachment_height))
    s.step("b_eff", "2 * (l_oh + e_v) + b_a", u.LENGTH, "Effective width", source)
    s.step("I", "b_eff * t**3 / 12", u.INERTIA, "Inertia of the leg", source)
    for case, load in {load.case: load for load in wall}.items():
        s.let(u.FORCE, P=load.down, H=load.out)
        formula = (
            "P * l_oh**3 / (3 * E * I)" if case == CLADDING else "H * e_v * l_oh**2 / (2 * E * I)"
        )
        symbol = {CLADDING: "Δ_D", SUCTION: "Δ_out"}.get(case, "Δ_in")
        local[loading.index[case]] = s.step(symbol, formula, u.LENGTH, f"Drop, {case.name}", source)
    return local
