"""Holding the top flange lowers twist but may raise warping stress, so both are reported."""

from ... import units as u
from ...mechanics.mesh import LineLoads
from ...sections import E
from ...sheet import Sheet
from .analysis import Behaviour
from .member import Member
from .twist import torsion_model

NAMES = tuple(
    f"{value}_{way}" for way in ("held", "free") for value in ("rotation", "warping_stress")
)


def compare(s: Sheet, member: Member, beam: Behaviour) -> None:
    """First order, with the restraints' far ends firm."""
    rows, applied = len(beam.firm.rotation), beam.applied
    for way, axis in (("held", 0.0), ("free", -member.section.shape.d / 2)):
        model, twist = beam.model, beam.firm
        if axis != beam.axis or member.openings:
            torques = LineLoads(beam.mesh, 0)
            torques.point = (applied.torques.point + (beam.axis - axis) * applied.out.point)[:rows]
            torques.line = (applied.torques.line + (beam.axis - axis) * applied.out.line)[:rows]
            model = torsion_model(s.scratch(), member.section, way == "held", "exact")
            twist = model.solve(torques, beam.supports)
        rotation = abs(beam.service.factors @ twist.rotation).max()
        stress = E * model.Wn * abs(beam.strength.factors @ twist.curvature).max()
        s.output(f"rotation_{way}", rotation, u.ROTATION)
        s.output(f"warping_stress_{way}", stress, u.STRESS)
    if s.result["rotation_free"] > 1e-9:
        table(s)


def table(s: Sheet) -> None:
    s.table(
        "The top flange held or free, first order",
        ["Top flange", "Peak twist, service", "Peak warping stress"],
        lambda: [
            (way.capitalize(), s.show(s.result[f"rotation_{way}"], u.ROTATION),
             s.show(s.result[f"warping_stress_{way}"], u.STRESS))
            for way in ("held", "free")
        ],
    )  # fmt: skip
