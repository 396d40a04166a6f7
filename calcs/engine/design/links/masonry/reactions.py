"""What hangers and their braces hand on, and what else the braces attract."""

import numpy as np

from .... import units as u
from ....basis import ELASTIC
from ....calculators.masonry.assembly import Assembly
from ....calculators.masonry.frame import on_brace_support, solve
from ....loading import BACKUP, CLADDING, FRAME, LIVE, SUPERIMPOSED, Load
from ....sections import E
from ....sheet import Sheet
from ...handover import Path
from ...loads.frame import entered_loads
from .layout import Layout
from .wall import SOURCE, Shared

UNIT_TORQUE = np.array([0.0, 0.0, 0.0, 1.0])


def hand_over(
    path: Path, layout: Layout, shared: Shared, held: bool
) -> tuple[list[Load], list[Load]]:
    """To the spandrel, at the top of its web; and to the braces' supports and the columns."""
    span, frame = path.bay.beam.span, layout.assembly.frame()
    y, z = frame.offset, -frame.foot
    far = (y - frame.run, 0.0) if frame.kicker else (y, z)
    taken = on_brace_support(frame, solve(frame, held, shared.foot))
    rows = np.array([*shared.foot[:3], shared.along, *taken]).T.tolist()
    share = sum(hanger.wall for hanger in layout.hangers) / span
    on_beam, elsewhere = [], []
    for case, row in zip(path.loading.cases, rows, strict=True):
        if not any(row):
            continue
        down, moment, inward, along, brace_down, brace_out = row
        torque = moment + down * y - inward * z - brace_down * far[0] - brace_out * far[1]
        v, h, t = down - brace_down, -inward - brace_out, torque if held else 0.0
        on_beam += [
            Load(case, SOURCE, x, None, v * n, h * n, t * n, 0.0, 0.0, strip, along * n)
            for x, strip, n in layout.hangers
        ]
        if brace_down or brace_out:
            forces = brace_down * share, brace_out * share, 0.0
            elsewhere.append(Load(case, "Hanger braces", 0.0, span, *forces, *far))
        if n := layout.at_columns:
            forces = down * n, -inward * n, moment * n
            elsewhere += [
                Load(case, "Column brackets", x, None, *forces, y, z, None, along * n)
                for x in (0.0, span)
            ]
    return on_beam, elsewhere


def other_torque(
    s: Sheet, path: Path, shared: Shared, tributary: float
) -> tuple[np.ndarray, np.ndarray]:
    """What else may twist the spandrel, by case: the most at one hanger, and the mean per unit
    length. The slab is given no credit for taking any of it."""
    bay, index, level, edge = path.bay, path.loading.index, path.bay.level, path.slab_edge
    others = shared.on_edge + entered_loads(bay) + path.wall.for_beam(s.scratch(), [], shared.area)
    others += path.wall.for_edge(s.scratch())
    floor = (FRAME, level.dead), (SUPERIMPOSED, level.superimposed_dead), (LIVE, level.live)
    others += [
        Load(case, "Overhang", 0.0, bay.beam.span, p * edge, y=edge / 2) for case, p in floor
    ]
    most, mean = [0.0] * len(index), [0.0] * len(index)
    for load in others:
        if torque := load.torque_about(0.0):
            row = index[load.case]
            most[row] += torque * (1.0 if load.end is None else min(tributary, load.length))
            mean[row] += torque * load.length / bay.beam.span
    return np.array(most), np.array(mean)


def add_pushes(
    path: Path, assembly: Assembly, torque: np.ndarray, on_beam: list[Load], elsewhere: list[Load]
) -> None:
    """A kicker that resists the spandrel's twist pushes it down, and the floor up. The spandrel
    accounts for the torque itself, so this pair of forces has no moment."""
    frame, span = assembly.frame(), path.bay.beam.span
    lift = on_brace_support(frame, solve(frame, False, UNIT_TORQUE))[0]
    for case, push in zip(path.loading.cases, (-lift * torque).tolist(), strict=True):
        if push > 0:
            on_beam.append(Load(case, "Kickers' push", 0.0, span, push))
            elsewhere.append(Load(case, "Kickers' push", 0.0, span, -push))


def floor_tilt(s: Sheet, path: Path, assembly: Assembly, shared: Shared) -> np.ndarray:
    """Kickers turn with the floor, which tilts as the wall's weight bends the spandrel. Under the
    floor's own load the next beam is taken to sag as far. Returns the tip's drop, by case."""
    bay, index, s = path.bay, path.loading.index, s.scope(link="attachment")
    s.let(u.STRESS, E=E)
    s.let(u.INERTIA, I=bay.beam.shape.Ix)
    s.let(u.LENGTH, L=bay.beam.span, L_back=bay.level.back_span, y=assembly.tip)
    s.let(u.LINE_LOAD, w=(weight := float(shared.foot[0, index[CLADDING]])))
    drop = s.step("Δ_tilt", "5 * w * L**4 / (384 * E * I) * y / L_back", u.LENGTH,
                  "Drop of the tip as the floor tilts under the veneer", ELASTIC)  # fmt: skip
    backup = drop * path.wall.backup / path.wall.cladding if weight else 0.0
    return path.loading.vector({CLADDING: drop, BACKUP: backup})


def from_kicker_top(assembly: Assembly, rise: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The tip's drop and outward sway as the kicker's top rises. By reciprocity, each is the rise
    times the lift from a unit force at the tip."""
    frame = assembly.frame()
    units = np.array([[1.0, 0.0], [assembly.tip - assembly.offset, 0.0], [0.0, -1.0], [0.0, 0.0]])
    drop, sway = -on_brace_support(frame, solve(frame, False, units))[0]
    return drop * rise, sway * rise
