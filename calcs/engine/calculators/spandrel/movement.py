"""How far the façade's point of support drops and sways, and why."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ... import units as u
from ...basis import ELASTIC, Reference, guide
from ...figures import Bar, Diagram
from ...loading import FRAME, Combinations, Loading
from ...mechanics.beam import Response
from ...sheet import Over, Sheet
from .analysis import Behaviour, larger, longest_bay
from .composite import Acting, creep
from .edge_hss import Collected
from .member import Member
from .second_order import coupling
from .stability import buckling
from .twist import pinned_bay_by_hand

RIGID_BODY = guide("Ex. 6.1")
BEAM, TWIST, SLIP, HSS = "Beam deflection", "Twist", "Bolt slip", "Edge HSS"
_FIXES = {
    BEAM: "Use a stiffer beam.",
    "Creep": "Use a stiffer beam.",
    "Beam sway": "Use a wider or closed section.",
    TWIST: "Restrain the twist, or cut the eccentricity.",
    SLIP: "Use slip-critical or welded joints.",
    HSS: "Use a stiffer edge HSS, or closer restraints.",
}

# By source. Each array is (cases and then slip, stations).
Sources = dict[str, np.ndarray]


class Moved(NamedTuple):
    """The spandrel's part in the movement of the point (y, z)."""

    drop: Sources
    sway: Sources
    bay_twist: np.ndarray  # with the restraints' own rotation, in the exact method
    restraint_twist: np.ndarray
    lever: float  # from the shear centre to the point
    hss_sag: np.ndarray | float = 0.0
    hss_twist: np.ndarray | float = 0.0

    @property
    def rotation(self) -> np.ndarray:
        """Of whatever holds the point."""
        return self.bay_twist + self.restraint_twist + self.hss_twist


def movement_of(
    member: Member,
    beam: Behaviour,
    loading: Loading,
    point: tuple[float, float],
    composite: Acting | None,
    hss: Collected | None,
) -> Moved:
    x, (y, z) = beam.mesh.stations, point
    θ, turn, sag = beam.twist.rotation, beam.twist.restraint_rotation, beam.vertical.deflection
    sway = {"Beam sway": beam.lateral.deflection} if beam.lateral else {}
    if beam.lateral and beam.model.analysis == "exact":
        swayed, twisted = _coupling(member, beam, beam.lateral)
        sway = {"Beam sway": beam.lateral.deflection + swayed}
        # Near the deck, sagging stiffens the beam in twist. That benefit is never taken.
        θ = larger(θ, θ + twisted) if member.top_flange_held else θ + twisted
    if buckles := buckling(member, beam, beam.service.factors):
        # One amplifier, the worst combination's, lets the cases still be added.
        amplifier = buckles.amplifier().max(axis=0)
        θ, sway = θ * amplifier, {name: values * amplifier for name, values in sway.items()}
    drop = {BEAM: sag}
    if composite and composite.creep:
        drop["Creep"] = creep(composite, loading, sag)
    if member.camber:
        frame = loading.index[FRAME]
        drop["Camber"] = np.zeros_like(sag)
        credit = min(member.camber, max(sag[frame].max(), 0.0))
        drop["Camber"][frame] = -4 * credit * x / member.span * (1 - x / member.span)
    if hss:
        between = _between(beam, hss.outriggers)
        θ, turn = θ @ between, turn @ between
        drop, sway = ({name: v @ between for name, v in way.items()} for way in (drop, sway))
        drop[HSS] = _padded(hss.sag + (y - hss.y) * hss.twist)
        sway[HSS] = _padded(hss.sway + (z - hss.z) * hss.twist)
    lever = y - member.section.centre
    drop[TWIST] = lever * (θ + turn)
    sway[TWIST] = (z - beam.axis) * (θ + turn)
    of_hss = (_padded(hss.sag), _padded(hss.twist)) if hss else (0.0, 0.0)
    return Moved(drop, sway, θ, turn, lever, *of_hss)


def _coupling(member: Member, beam: Behaviour, sway: Response) -> tuple[np.ndarray, np.ndarray]:
    """Under the service combination with the greatest moment, so that the cases can be added."""
    moments = beam.service.factors @ beam.vertical.moment
    moment = moments[abs(moments).max(axis=1).argmax()]
    return coupling(
        member, beam.model, beam.mesh, beam.supports, moment, sway.moment, beam.twist.rotation
    )


def _between(beam: Behaviour, outriggers: list[float]) -> np.ndarray:
    """A matrix that draws straight lines between the values at the outriggers."""
    x = beam.mesh.stations
    matrix = np.zeros((len(x), len(x)))
    for at, hat in zip(outriggers, np.eye(len(outriggers)), strict=True):
        matrix[beam.mesh.station(at)] = np.interp(x, outriggers, hat)
    return matrix


def _padded(values: np.ndarray) -> np.ndarray:
    return np.vstack([values, np.zeros(values.shape[1])])


class Judged(NamedTuple):
    """How a movement is to be checked."""

    service: Combinations
    limit: float
    source: Reference
    local: Mapping[str, np.ndarray]  # of the façade and the edge, for each row


def check_drop(s: Sheet, beam: Behaviour, moved: Moved | None, judged: Judged) -> None:
    """`moved` is None where the façade stands on the columns."""
    factors, x = judged.service.factors, beam.mesh.stations
    over, symbols = Over(judged.service.names, x), {}
    s.given("Δ_lim", judged.limit, u.LENGTH, "Limit", judged.source)
    sources = {**(moved.drop if moved else {}), **{n: v[:, None] for n, v in judged.local.items()}}
    for number, (name, values) in enumerate(sources.items(), 1):
        symbols[name] = symbol = {BEAM: "Δ_b", TWIST: "Δ_θ"}.get(name, f"Δ_{number}")
        if moved and name == TWIST:
            _twist_drop(s, beam, moved, factors)
        else:
            s.given(symbol, factors @ values, u.LENGTH, name, ELASTIC)
    drop = s.step("Δ", " + ".join(symbols.values()), u.LENGTH, "Drop at the façade", RIGID_BODY)
    row, station = divmod(int(abs(np.broadcast_to(drop, over.shape)).argmax()), len(x))
    parts = {name: _at(s[symbol], row, station) for name, symbol in symbols.items()}
    if moved and beam.slips:
        _separate_slip(parts, moved.drop, factors[row, -1], station)
    check = s.check("Movement at the façade", "abs(Δ)", "Δ_lim", u.LENGTH, judged.source,
                    over=over, group="movement", fix=_fix(parts))  # fmt: skip
    s.output("movement", check.demand, u.LENGTH)
    s.figure(lambda: Bar("Sources of the drop at the façade", parts, u.LENGTH, judged.limit))
    if not moved:
        return
    s.output("beam_deflection", parts[BEAM], u.LENGTH)
    s.output("rotation_max", abs(s["θ"]).max(), u.ROTATION)
    if beam.model.analysis != "exact":
        s.output("rotation_between_restraints", abs(s["θ_b"]).max(), u.ROTATION)
        s.output("restraint_rotation", abs(s["θ_r"]).max(), u.ROTATION)
    if s.recording:
        mean = factors[row] @ beam.twist.reactions.sum(axis=1) / (x[-1] - x[0])
        if abs(mean) > 1e-9:
            pinned_bay_by_hand(s, beam.model, longest_bay(beam.springs), mean)
        marks, series = (
            [spring.at for spring in beam.springs],
            {over.combinations[row]: s["θ"][row]},
        )
        s.figure(lambda: Diagram("Twist", x, series, u.ROTATION, marks=marks), lead=True)


def _twist_drop(s: Sheet, beam: Behaviour, moved: Moved, factors: np.ndarray) -> None:
    s.let(u.LENGTH, y=moved.lever)
    if beam.model.analysis == "exact":
        s.given("θ", factors @ moved.bay_twist, u.ROTATION, "Twist", ELASTIC)
    else:
        s.given("θ_b", factors @ moved.bay_twist, u.ROTATION, "Twist between restraints", ELASTIC)
        label = "Rotation of the restraints, with any slip"
        s.given("θ_r", factors @ moved.restraint_twist, u.ROTATION, label, ELASTIC)
        s.step("θ", f"{beam.model.angle('θ_b')} + θ_r", u.ROTATION, "Twist")
    # Past a quarter turn sin θ falls again, and must not read as less movement.
    capped = "max(-π / 2, min(θ, π / 2))" if abs(s["θ"]).max() > np.pi / 2 else "θ"
    s.step("Δ_θ", f"y * sin({capped})", u.LENGTH, "Drop from twist", RIGID_BODY)


def check_sway(s: Sheet, beam: Behaviour, moved: Moved, judged: Judged) -> None:
    """The limit is on the spandrel's own part. The bar also shows the façade's."""
    factors, x = judged.service.factors, beam.mesh.stations
    s = s.scope()
    s.given("u_lim", judged.limit, u.LENGTH, "Limit", judged.source)
    symbols = {name: f"u_{number}" for number, name in enumerate(moved.sway, 1)}
    for name, symbol in symbols.items():
        s.given(symbol, factors @ moved.sway[name], u.LENGTH, f"Outward: {name.lower()}", ELASTIC)
    total = " + ".join(symbols.values())
    row, station = divmod(
        int(abs(np.sum([s[symbol] for symbol in symbols.values()], axis=0)).argmax()), len(x)
    )
    parts = {name: _at(s[symbol], row, station) for name, symbol in symbols.items()}
    if beam.slips and TWIST in parts:
        _separate_slip(parts, moved.sway, factors[row, -1], station)
    check = s.check("Horizontal movement of the spandrel", f"abs({total})", "u_lim", u.LENGTH,
                    judged.source, over=Over(judged.service.names, x), group="movement",
                    fix=_fix(parts))  # fmt: skip
    s.output("horizontal_movement", check.demand, u.LENGTH)
    parts |= {name: float(factors[row] @ values) for name, values in judged.local.items()}
    limit = None if judged.local else judged.limit
    s.figure(lambda: Bar("Sources of the outward movement at the façade", parts, u.LENGTH, limit))


def report_edge_hss(s: Sheet, beam: Behaviour, moved: Moved) -> None:
    factors = beam.service.factors
    s.output("edge_hss_deflection", abs(factors @ moved.hss_sag).max(), u.LENGTH)
    bending = abs(factors @ (moved.drop[BEAM] + moved.hss_sag)).max()
    s.given("Δ_f", float(bending), u.LENGTH, "Of this, from bending alone", guide("Ex. 6.3"),
            "movement_from_bending")  # fmt: skip


def _at(values: np.ndarray, row: int, station: int) -> float:
    return float(values[row, min(station, values.shape[1] - 1)])


def _separate_slip(parts: dict[str, float], sources: Sources, sign: float, station: int) -> None:
    parts[SLIP] = float(sign * sources[TWIST][-1, station])
    parts[TWIST] -= parts[SLIP]


def _fix(parts: Mapping[str, float]) -> str:
    largest = max(parts, key=lambda name: abs(parts[name]))
    return _FIXES.get(largest, f"Stiffen the largest source: {largest.lower()}.")
