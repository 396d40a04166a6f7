"""What a spandrel carries beside its façade."""

from ... import loading as cases
from ... import units as u
from ...basis import STATICS
from ...codes.asce7.editions import to_edition
from ...loading import Load
from ...sheet import Sheet
from ..model.bay import Bay
from ..model.load_cases import PointLoad


def floor_loads(s: Sheet, bay: Bay) -> list[Load]:
    level, span = bay.level, bay.beam.span
    s.let(u.SPAN, L_back=level.back_span, l_eos=bay.slab_edge)
    s.step("b_t", "L_back / 2 + l_eos", u.SPAN, "Tributary width", STATICS)
    weight = s.given("w_b", bay.beam.shape.weight, u.LINE_LOAD, "Weight of the beam")
    loads = [Load(cases.FRAME, "Beam", 0.0, span, weight)]
    snow = level.snow and level.snow * to_edition(s, "S", level.load_edition)
    for case, symbol, pressure, label in (
        (cases.FRAME, "D", level.dead, "Deck and slab"),
        (cases.SUPERIMPOSED, "SD", level.superimposed_dead, "Superimposed dead load"),
        (cases.LIVE, "L", level.live, "Live load"),
        (cases.ROOF_LIVE, "Lr", level.roof_live, "Roof live load"),
        (cases.SNOW, "S", snow, "Snow"),
    ):
        if pressure:
            s.let(u.PRESSURE, **{f"p_{symbol}": pressure})
            line = s.step(f"w_{symbol}", f"p_{symbol} * b_t", u.LINE_LOAD, label, STATICS)
            loads.append(Load(case, level.kind.capitalize(), 0.0, span, line))
    return loads


def entered_loads(bay: Bay) -> list[Load]:
    known = {case.name: case for case in (*cases.BUILT_IN, *(c.case for c in bay.load_cases))}
    loads = []
    for load in bay.beam.loads:
        if isinstance(load, PointLoad):
            start, end = load.at, None
        else:
            start, end = load.start, bay.beam.span if load.end is None else load.end
        forces = load.down, load.out, load.torque
        loads.append(
            Load(known[load.case], "Entered", start, end, *forces, load.offset, load.height)
        )
    return loads
