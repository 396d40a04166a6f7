"""The slab edge: it carries the façade to the spandrel, and decides whether torque goes with it."""

from functools import lru_cache

import numpy as np

from ... import loading as cases
from ... import units as u
from ...basis import guide
from ...calculators.slab_edge import details
from ...calculators.slab_edge.cantilever import Cantilever, check_thickness
from ...calculators.slab_edge.demand import Demand, gather
from ...calculators.slab_edge.drawings import draw_slab, section
from ...calculators.slab_edge.geometry import Built, Geometry
from ...calculators.slab_edge.parts import Plate
from ...calculators.slab_edge.plate_welds import least_overlap
from ...calculators.slab_edge.slab_edge import design_edge
from ...codes.aisc360.materials import CHANNELS, usual_grade
from ...codes.asce7.editions import to_edition
from ...figures import Drawing
from ...loading import Combinations, Load
from ...sheet import Sheet
from ..handover import Carried, Path, Supported
from ..loads.overhangs import PROJECTION_SOURCES
from ..model.edges import Designed, EdgeAngle, EdgeByOthers
from ..model.levels import Floor

NORMAL_WEIGHT = 150 * u.PCF
# Concrete below this, judged by the floor's weight, cannot be normal-weight.
_LIGHTWEIGHT = 130 * u.PCF
_DECK_WEIGHT = 2 * u.PSF
_DRAWN_THICKNESS = 0.25


def carry(s: Sheet, path: Path, facade: Supported) -> Carried:
    detail = path.bay.detail.edge
    if isinstance(detail, EdgeByOthers):
        s.not_checked("The slab edge: its pour stop or plate, studs and slab overhang.")
        return Carried(facade.on_edge, [])
    # The edge's values take a prefix, so that they cannot hide another link's.
    result, earlier = s.result, s.result.values
    result.values = {}
    carried = _carry(s.scope("Slab edge", "slab edge"), path, facade, detail)
    result.values = earlier | {f"edge_{name}": value for name, value in result.values.items()}
    return carried


def _carry(s: Sheet, path: Path, facade: Supported, detail: Designed) -> Carried:
    loads = facade.on_edge
    # The wall drops at least as far as the place where its weight hangs.
    wall = (load for load in loads if load.source not in PROJECTION_SOURCES)
    hung = [load.y for load in wall if load.down and load.case == cases.CLADDING]
    at = _geometry(s, path, max([facade.point[0], *hung]) - path.slab_edge)
    demand = _demand(s, path, at, loads)
    s.given("l_oh", at.overhang, u.LENGTH, "Overhang at its worst adjustment", out="overhang")
    if isinstance(detail, EdgeAngle):
        built, density = _edge_angle(s, path, detail, at, demand, loads), NORMAL_WEIGHT
    else:
        built, density = design_edge(s, detail, at, demand), detail.slab.concrete_density
        s.figure(lambda: section(at, built, detail.slab.deck_direction, demand.actions))
    if at.slab_thickness:
        s.not_checked("Twist of the spandrel under wet concrete, before the slab holds it.")
    on_beam, on_slab = _hand_on(s, built, at, loads)
    if built.steel_takes_floor and path.bay.analysis == "exact":
        torques = _floor_torques(
            path, at, demand.pressure(density * at.slab_thickness or demand.dead)
        )
        on_beam = on_beam + torques
        on_slab = on_slab + [load._replace(torque=-load.torque) for load in torques]
    # The joint moves with the edge only if the edge carries the cladding.
    return Carried(on_beam, on_slab, built.drop if hung else {})


def draw(drawing: Drawing, path: Path, inboard: float) -> None:
    """In outline, since sizes are selected later. The edge's own section gives them."""
    level, detail, edge = path.bay.level, path.bay.detail.edge, path.slab_edge
    top, tip = max(level.slab_thickness, level.deck_height), _flange_tip(path)
    if isinstance(detail, EdgeByOthers | EdgeAngle):
        drawing.rectangle(
            (inboard, 0), (edge, top), "concrete" if level.slab_thickness else "shade"
        )
        drawing.label((inboard + 3, top / 2), "Slab" if level.slab_thickness else "Deck", "left")
    else:
        at = Geometry(edge, 2 * tip, level.slab_thickness, level.deck_height)
        on_deck = isinstance(detail, details.DeckCantilever)
        draw_slab(drawing, at, inboard, detail.slab.deck_direction, on_deck)
        flat = 2.0 if on_deck else at.overhang + 2
        drawing.angle((edge, 0), -flat, max(top, 1.5), _DRAWN_THICKNESS)
    if isinstance(detail, EdgeAngle):
        flat, upright = detail.legs
        drawing.angle((edge, 0), -flat, upright, detail.shape.t)
        drawing.label((edge, upright), detail.shape.name)
    drawing.dimension((0, top), (edge, top), "worst edge" if path.shift else "slab edge", "above")


def is_lightweight(level: Floor) -> bool:
    """Whether the floor weighs too little to be of normal-weight concrete."""
    return level.dead - _DECK_WEIGHT < _LIGHTWEIGHT * (level.slab_thickness - level.deck_height / 2)


def _flange_tip(path: Path) -> float:
    shape = path.bay.beam.shape
    return (shape.tw if shape.family in CHANNELS else shape.bf) / 2


def _geometry(s: Sheet, path: Path, reach: float) -> Geometry:
    beam, level = path.bay.beam, path.bay.level
    return Geometry(
        path.slab_edge, 2 * _flange_tip(path), level.slab_thickness, level.deck_height,
        level.back_span, path.shift, beam.shape,
        beam.Fy or usual_grade(beam.shape, s.edition("AISC 360")).Fy,
        opening=bool(beam.openings),
        lightweight=is_lightweight(level),
        reach=max(reach, 0.0),
    )  # fmt: skip


def _demand(s: Sheet, path: Path, at: Geometry, loads: list[Load]) -> Demand:
    bay, loading, level = path.bay, path.loading, path.bay.level
    steel, concrete = loading.strength, loading.concrete
    floor = loading.vector({
        cases.SUPERIMPOSED: level.superimposed_dead,
        cases.LIVE: level.live,
        cases.ROOF_LIVE: level.roof_live,
        cases.SNOW: level.snow and level.snow * to_edition(s.scratch(), "S", level.load_edition),
    })  # fmt: skip
    actions = gather(loads, loading, at, bay.beam.span)
    demand = Demand(loading, actions, floor, level.dead, steel, steel, concrete, concrete)
    quakes = [row for row, case in enumerate(loading.cases) if case.action == "E"]
    if not (quakes and loads):
        return demand
    return demand._replace(
        fasteners=Combinations(steel.names, path.wall.factors(s, loading, "fasteners")),
        anchorage=Combinations(concrete.names, path.wall.factors(s, loading, "concrete anchorage")),
        seismic=concrete.factors[:, quakes].sum(axis=1) > 0 if bay.site.category >= "C" else None,
    )


def _hand_on(
    s: Sheet, built: Built, at: Geometry, loads: list[Load]
) -> tuple[list[Load], list[Load]]:
    """What reaches the beam, and what the slab keeps."""
    if built.slab_takes_moment:
        s.note("The slab takes the façade's moment, so no torque reaches the spandrel. It levers "
               "on the beam, which carries that much more than the weight.")  # fmt: skip
        return _levered(loads, at)
    if not built.slab_takes_wind:
        s.note("The façade's torque reaches the spandrel.")
        return loads, []
    s.note("The dowels take the horizontal forces. The weight's torque reaches the spandrel.")
    on_beam = [load._replace(out=0.0, along=0.0) for load in loads if load.down or load.torque]
    on_slab = [load._replace(down=0.0, torque=0.0) for load in loads if load.out or load.along]
    return on_beam, on_slab


def _levered(loads: list[Load], at: Geometry) -> tuple[list[Load], list[Load]]:
    """The moment becomes a couple between the spandrel and the first interior beam."""
    on_beam, on_slab, level, back = [], [], at.slab_thickness / 2, at.back_span
    for load in loads:
        case, source, start, end = load[:4]
        couple = load.torque_about(level) / back
        if down := load.down + couple:
            on_beam.append(Load(case, source, start, end, down, tributary=load.tributary))
        on_slab.append(
            Load(case, source, start, end, -couple, load.out, 0.0, -back, level, load.tributary,
                 load.along)
        )  # fmt: skip
    return on_beam, on_slab


def _floor_torques(path: Path, at: Geometry, pressures: np.ndarray) -> list[Load]:
    """The floor's load is already on the beam, at its web. These move the overhang's share of it
    out to where it acts, so each comes with an opposite on the floor and no load is added."""
    lever = at.overhang * (at.flange_width + at.overhang) / 2
    return [
        Load(case, "Floor overhang", 0.0, path.bay.beam.span, torque=pressure * lever)
        for case, pressure in zip(path.loading.cases, pressures.tolist(), strict=True)
        if pressure and lever
    ]


@lru_cache(maxsize=128)
def _as_plate(angle: EdgeAngle) -> Plate:
    welds = {
        name: getattr(angle, name) for name in ("Fy", "weld_size", "weld_length", "weld_pitch")
    }
    return Plate.model_construct(thickness=angle.shape.t, **welds)


def _edge_angle(
    s: Sheet, path: Path, angle: EdgeAngle, at: Geometry, demand: Demand, loads: list[Load]
) -> Built:
    flat, upright = angle.legs
    # The angle's heel is at the slab edge, and the rest of its flat leg laps the flange.
    overlap = least_overlap(s, max(flat - at.overhang, 1e-3) + at.shift, at)
    if upright < at.slab_thickness:
        s.warn("The edge angle is lower than the slab, so a pour stop must extend it.")
    exact = Cantilever(
        _as_plate(angle), at, demand, angle.attachment_width, NORMAL_WEIGHT, None,
        from_height=True, rolled=True,
    )  # fmt: skip
    if path.bay.analysis == "exact":
        return check_thickness(s, exact, angle.shape.t, overlap)
    s.note("As in the Guide, the angle is fixed at the flange tip and carries only the façade, "
           "whose weight acts at its heel.", guide("Ex. 6.1"))  # fmt: skip
    at_heel = [load._replace(y=min(load.y, at.slab_edge)) for load in loads]
    simple = demand._replace(
        actions=gather(at_heel, path.loading, at, path.bay.beam.span),
        floor=0 * demand.floor,
    )
    by_hand = exact._replace(
        at=at._replace(reach=0.0), demand=simple, self_weight=False, fixed=True
    )
    check_thickness(trial := s.scratch(), exact, angle.shape.t, overlap)
    if trial.result.status == "fail":
        s.incomplete("The edge angle fails once the wall's full eccentricity is counted.")
    return check_thickness(s, by_hand, angle.shape.t, overlap)
