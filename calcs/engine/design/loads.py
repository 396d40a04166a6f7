"""A spandrel's loads, derived from its level, its façade and its detail."""

import math

from .. import loading as cases
from .. import units as u
from ..basis import STATICS
from ..codes.asce7 import combinations
from ..loading import Load, Loading
from ..sheet import Sheet
from .model.bay import Bay
from .model.load_cases import PointLoad


def floor_loads(s: Sheet, bay: Bay) -> list[Load]:
    level, span = bay.level, bay.beam.span
    s.let(u.SPAN, L_back=level.back_span, l_eos=bay.slab_edge)
    s.step("b_t", "L_back / 2 + l_eos", u.SPAN, "Tributary width", STATICS)
    weight = s.given("w_b", bay.beam.shape.weight, u.LINE_LOAD, "Weight of the beam")
    loads = [Load(cases.FRAME, "Beam", 0.0, span, weight)]
    for case, symbol, pressure, label in (
        (cases.FRAME, "D", level.dead, "Deck and slab"),
        (cases.SUPERIMPOSED, "SD", level.superimposed_dead, "Superimposed dead load"),
        (cases.LIVE, "L", level.live, "Live load"),
        (cases.ROOF_LIVE, "Lr", level.roof_live, "Roof live load"),
        (cases.SNOW, "S", level.snow, "Snow"),
    ):
        if pressure:
            s.let(u.PRESSURE, **{f"p_{symbol}": pressure})
            line = s.step(f"w_{symbol}", f"p_{symbol} * b_t", u.LINE_LOAD, label, STATICS)
            loads.append(Load(case, level.kind.capitalize(), 0.0, span, line))
    return loads


def facade_loads(s: Sheet, bay: Bay) -> list[Load]:
    beam, facade = bay.beam, bay.facade
    storey = bay.storey_above if facade.carried == "above" else bay.storey_below
    wind_height = (bay.storey_above + bay.storey_below) / 2
    count = math.ceil(beam.span / facade.attachment_spacing - 1e-9)
    s.let(u.NUMBER, n=count)
    s.let(u.SPAN, L=beam.span, h_c=storey if beam.cladding_height is None else beam.cladding_height)
    s.let(u.SPAN, h_w=wind_height if beam.wind_height is None else beam.wind_height)
    s.let(u.LENGTH, l_eos=bay.slab_edge, e_f=facade.centroid)
    inward = facade.wind_suction if facade.wind_pressure is None else facade.wind_pressure
    s.let(u.PRESSURE, p_c=facade.weight, p_out=facade.wind_suction, p_in=inward)
    spacing = s.step("s_a", "L / n", u.SPAN, "Attachment spacing")
    y = s.step("e", "l_eos + e_f", u.LENGTH, "Eccentricity of the wall from the web")
    weight = s.step("P_c", "p_c * h_c * s_a", u.FORCE, "Weight on an attachment", STATICS)
    suction = s.step("H_out", "p_out * h_w * s_a", u.FORCE, "Suction on an attachment", STATICS)
    pressure = s.step("H_in", "p_in * h_w * s_a", u.FORCE, "Pressure on an attachment", STATICS)
    return [
        Load(case, "Façade", (n + 0.5) * spacing, None, down, out, 0.0, y,
             bay.detail.attachment_height, (n * spacing, (n + 1) * spacing))
        for case, down, out in (
            (cases.CLADDING, weight, 0.0),
            (cases.SUCTION, 0.0, suction),
            (cases.PRESSURE, 0.0, -pressure),
        )
        if down or out
        for n in range(count)
    ]  # fmt: skip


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


def combine(s: Sheet, bay: Bay, loads: list[Load]) -> Loading:
    strength, service = (
        tuple(c.formula for c in bay.combinations if c.use == use)
        for use in ("strength", "service")
    )
    loading = combinations.loading(
        bay.basis, bay.method, cases.cases_of(loads), strength, service, bay.code_combinations
    )
    if not bay.code_combinations:
        s.incomplete("Only the combinations entered were checked, not the standard's.")
    s.note(f"Strength: {'; '.join(loading.strength.names)}.", loading.reference)
    s.note(f"Service: {'; '.join(loading.service.names)}.")
    return loading
