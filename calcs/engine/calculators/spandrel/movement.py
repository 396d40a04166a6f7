"""How far the façade's point of support drops, and why."""

import numpy as np

from ... import units as u
from ...basis import ELASTIC, Reference, guide
from ...figures import Bar, Diagram
from ...loading import Loading
from ...sheet import Over, Sheet
from .member import Behaviour, Member
from .twist import pinned_bay_by_hand

RIGID_BODY = guide("Ex. 6.1")


def check_movement(
    s: Sheet,
    member: Member,
    beam: Behaviour,
    loading: Loading,
    offset: float,
    local: np.ndarray,
    limit: float,
    limit_source: Reference,
) -> None:
    """`offset` is outward from the web. `local` is the edge's own deflection in each case."""
    factors, x = loading.service.factors, beam.mesh.stations
    over = Over(loading.service.names, x)
    twist = beam.twist.combined(factors)
    s.let(u.LENGTH, y=offset)
    s.given("Δ_lim", limit, u.LENGTH, "Limit", limit_source)
    s.given("Δ_b", factors @ beam.vertical.deflection, u.LENGTH, "Beam deflection", ELASTIC)
    if beam.model.analysis == "exact":
        s.given("θ", twist.rotation, u.ROTATION, "Twist", ELASTIC)
    else:
        s.given("θ_b", twist.rotation, u.ROTATION, "Twist between restraints", ELASTIC)
        s.given("θ_r", twist.restraint_rotation, u.ROTATION, "Rotation of the restraints", ELASTIC)
        s.step("θ", f"{beam.model.angle('θ_b')} + θ_r", u.ROTATION, "Twist")
    # Past a quarter turn sin θ falls again, and must not read as less movement.
    capped = "max(-π / 2, min(θ, π / 2))" if abs(s["θ"]).max() > np.pi / 2 else "θ"
    s.step("Δ_θ", f"y * sin({capped})", u.LENGTH, "Drop from twist", RIGID_BODY)
    sources = {"Beam deflection": "Δ_b", "Twist": "Δ_θ"}
    if local.any():
        s.given("Δ_e", (factors @ local)[:, None], u.LENGTH, "Deflection of the edge", ELASTIC)
        sources["Edge"] = "Δ_e"
    s.step("Δ", " + ".join(sources.values()), u.LENGTH, "Drop at the façade", RIGID_BODY)
    row, station = np.unravel_index(abs(s["Δ"]).argmax(), over.shape)
    parts = {
        name: float(np.broadcast_to(s[symbol], over.shape)[row, station])
        for name, symbol in sources.items()
    }
    twisting = abs(parts["Twist"]) > abs(parts["Beam deflection"])
    fix = "Restrain the twist, or cut the eccentricity." if twisting else "Use a stiffer beam."
    check = s.check("Movement at the façade", "abs(Δ)", "Δ_lim", u.LENGTH, limit_source,
                    over=over, group="movement", fix=fix)  # fmt: skip

    s.output("movement", check.demand, u.LENGTH)
    s.output("beam_deflection", parts["Beam deflection"], u.LENGTH)
    s.output("rotation_max", abs(s["θ"]).max(), u.ROTATION)
    s.output("rotation_between_restraints", abs(twist.rotation).max(), u.ROTATION)
    s.output("restraint_rotation", abs(twist.restraint_rotation).max(), u.ROTATION)
    if s.recording:
        pinned_bay_by_hand(s, beam.model, member.longest_bay, factors[row] @ beam.mean_torque)
        marks = [0.0, *member.restraint_positions, member.span]
        series = {over.combinations[row]: s["θ"][row]}
        s.figure(lambda: Diagram("Twist", x, series, u.ROTATION, marks=marks), lead=True)
        s.figure(lambda: Bar("Sources of the drop at the façade", parts, u.LENGTH, limit))
