"""Geometry and loads as they are entered in the stand-alone slab-edge calculators."""

from typing import Literal, Self

import numpy as np
from pydantic import model_validator

from ... import loading as cases
from ... import units as u
from ...basis import STATICS
from ...codes.asce7 import combinations
from ...codes.asce7.seismic import ANCHORS
from ...errors import InputError
from ...inputs import Inputs, Model, group, number, one_of, quantity, shape_name, text
from ...loading import Case, Combinations, Load, Loading
from ...schema import Invalid
from ...sections import Shape
from ...sheet import Sheet
from .demand import Demand, gather
from .geometry import Geometry

SUBJECT = "Slab edges"
ASSUMED_FLANGE = 7.5
_QUAKES = (cases.QUAKE_OUT, cases.QUAKE_IN, cases.QUAKE_ALONG)
_WIND = "At the level of the code basis: strength level, except under IBC 2006."


class Reach(Model):
    """How far the edge stands out, at its worst adjustment."""

    overhang: float | None = quantity(
        u.LENGTH, "Overhang", "0 in", "72 in", None, "From the flange tip. Or give the slab edge."
    )
    slab_edge: float | None = quantity(
        u.LENGTH, "Slab edge", "0 in", "72 in", None, "From the beam's centreline."
    )
    beam: Shape | None = shape_name(
        "Spandrel", "W", default=None, help="Without one, its flange and web are not checked."
    )

    @model_validator(mode="after")
    def _placed_once(self) -> Self:
        if self.overhang is not None and self.slab_edge is not None:
            raise Invalid("overhang", "give the overhang or the slab edge, not both")
        if self.slab_edge is not None and self.beam is None:
            raise Invalid("beam", "is needed to find the overhang from the slab edge")
        return self

    @property
    def placed(self) -> bool:
        return self.overhang is not None or self.slab_edge is not None

    def geometry(self, s: Sheet, slab_thickness: float, deck_height: float = 0.0) -> Geometry:
        if not self.placed:
            raise InputError("overhang", "is required, unless the slab edge and spandrel are given")
        flange = self.beam.bf if self.beam else ASSUMED_FLANGE
        if self.slab_edge is None:
            edge = (self.overhang or 0.0) + flange / 2
            s.output("overhang", self.overhang, u.LENGTH)
        else:
            s = s.scope("Geometry")
            s.let(u.LENGTH, l_eos=(edge := self.slab_edge), b_f=flange)
            s.step("l_oh", "max(l_eos - b_f / 2, 0)", u.LENGTH, "Overhang", STATICS, "overhang")
        return Geometry(edge, flange, slab_thickness, deck_height, beam=self.beam)


class Earthquake(Model):
    ratio: float = number("Fp/Wp for the wall", 0.01, 5)
    SDS: float = number("SDS", 0.01, 3, help="For the vertical effect.")
    fastener_factor: float = number("Force on fasteners over that on the wall", 1, 5, 3.125)
    overstrength: float = number(
        "Overstrength for anchors in concrete", 1, 4, 2.2, "They take no less than fasteners do."
    )


class _Placed(Model):
    eccentricity: float = quantity(
        u.LENGTH, "Weight beyond the slab edge", "-24 in", "36 in", "0 in", "Outward is positive."
    )
    level: float | None = quantity(
        u.LENGTH, "Wind above the top of steel", "-60 in", "60 in", None, "By default, mid-slab."
    )
    earthquake: Earthquake | None = group("Earthquake", None)


class WallLoad(_Placed):
    kind: Literal["wall"] = "wall"
    weight: float = quantity(u.PRESSURE, "Weight of the wall", "0 psf", "300 psf")
    height: float = quantity(u.SPAN, "Height of wall carried", "0 ft", "100 ft")
    suction: float = quantity(u.PRESSURE, "Wind suction", "0 psf", "300 psf", "0 psf", _WIND)
    pressure: float | None = quantity(
        u.PRESSURE, "Wind pressure", "0 psf", "300 psf", None, "By default, equal to the suction."
    )
    wind_height: float | None = quantity(
        u.SPAN, "Height of wall for wind", "0 ft", "100 ft", None, "By default, the height carried."
    )
    spacing: float | None = quantity(
        u.SPAN, "Attachment spacing", "1 ft", "40 ft", None, "Leave empty for a continuous wall."
    )


class AttachmentLoad(_Placed):
    kind: Literal["attachment"] = "attachment"
    weight: float = quantity(u.FORCE, "Weight on an attachment", "0 kip", "200 kip")
    suction: float = quantity(u.FORCE, "Wind suction", "0 kip", "200 kip", "0 kip", _WIND)
    pressure: float | None = quantity(
        u.FORCE, "Wind pressure", "0 kip", "200 kip", None, "By default, equal to the suction."
    )
    spacing: float = quantity(u.SPAN, "Attachment spacing", "1 ft", "40 ft", "5 ft")
    seismic_weight: float | None = quantity(
        u.FORCE, "Weight that it holds in an earthquake", "0 kip", "200 kip", None,
        "By default, the weight that it carries.",
    )  # fmt: skip


class FacadeLoads(Inputs):
    facade_loads: WallLoad | AttachmentLoad | None = one_of("Façade loads", None)
    combination: str = text(
        "Only this strength combination", "", "Such as 1.2D + 1.6W. The result cannot be a pass."
    )
    service_combination: str = text("Only this service combination", "", "Such as D + W.")

    @model_validator(mode="after")
    def _readable(self) -> Self:
        for name in ("combination", "service_combination"):
            try:
                for term in filter(None, [getattr(self, name)]):
                    list(map(combinations.parse_term, term.split("+")))
            except ValueError as error:
                raise Invalid(name, str(error)) from error
        return self


class _FloorLoads(Inputs):
    superimposed_dead: float = quantity(
        u.PRESSURE, "Superimposed dead load", "0 psf", "1000 psf", "0 psf", "On the overhang."
    )
    live: float = quantity(
        u.PRESSURE, "Live load", "0 psf", "1000 psf", "0 psf", "On the overhang."
    )


class EdgeLoads(FacadeLoads, _FloorLoads):
    """A form lists the fields of the last base first, so the overrides come after the loads."""


def demand_of(s: Sheet, given: FacadeLoads, at: Geometry, dead: float = 0.0) -> Demand:
    """`dead` is the weight of the back span."""
    s, facade, floor = s.scope("Loads"), given.facade_loads, {}
    if isinstance(given, EdgeLoads):
        floor = {cases.SUPERIMPOSED: given.superimposed_dead, cases.LIVE: given.live}
    loads, span = _loads(s, facade, at) if facade else ([], u.FT)
    acting = [load.case for load in loads] + [case for case, load in floor.items() if load]
    quake = facade.earthquake if facade else None
    loading = _loading(s, given, acting, quake.SDS if quake else 0.0)
    steel, concrete = loading.strength, loading.concrete
    seismic = np.array([case in _QUAKES for case in loading.cases])

    def raised(base: Combinations, factor: float) -> Combinations:
        return Combinations(base.names, base.factors * np.where(seismic, factor, 1.0))

    return Demand(
        loading, gather(loads, loading, at, span), loading.vector(floor), dead,
        steel, raised(steel, quake.fastener_factor) if quake else steel,
        concrete, raised(concrete, _on_anchors(s, quake)) if quake else concrete,
        concrete.factors[:, seismic].sum(axis=1) > 0,
    )  # fmt: skip


def _on_anchors(s: Sheet, quake: Earthquake) -> float:
    """A stud or dowel is one of the connection's fasteners, as well as an anchor."""
    s.let(u.NUMBER, k_f=quake.fastener_factor, Ω_0=quake.overstrength)
    formula = "1.3 * k_f" if s.edition("ASCE 7") == "05" else "max(k_f, Ω_0)"
    return s.step("k_a", formula, u.NUMBER, "Multiplier on E for anchors in concrete", ANCHORS)


def _loading(s: Sheet, given: FacadeLoads, acting: list[Case], SDS: float) -> Loading:
    present = tuple(dict.fromkeys([cases.FRAME, cases.CLADDING, cases.SUPERIMPOSED, *acting]))
    only, service = (
        (text,) if text else () for text in (given.combination, given.service_combination)
    )
    if only or service:
        s.incomplete("Only the combination entered was checked, not the standard's.")
    loading = combinations.loading(s.basis, s.method, present, only, service, False, SDS)
    s.note(f"Combinations: {'; '.join(loading.strength.names)}.", loading.reference)
    return loading


def _loads(s: Sheet, facade: WallLoad | AttachmentLoad, at: Geometry) -> tuple[list[Load], float]:
    pressure = facade.suction if facade.pressure is None else facade.pressure
    if isinstance(facade, WallLoad):
        weight, suction, pressure, shaken = _from_wall(s.scope(), facade, pressure)
    else:
        weight, suction = facade.weight, facade.suction
        shaken = weight if facade.seismic_weight is None else facade.seismic_weight
    quake = facade.earthquake.ratio * shaken if facade.earthquake else 0.0
    span = facade.spacing or u.FT
    start, end = (span / 2, None) if facade.spacing else (0.0, span)
    y = at.slab_edge + facade.eccentricity
    z = at.slab_thickness / 2 if facade.level is None else facade.level
    loads = [
        Load(case, "Façade", start, end, down, out, y=y, z=z, along=along)
        for case, down, out, along in (
            (cases.CLADDING, weight, 0.0, 0.0),
            (cases.SUCTION, 0.0, suction, 0.0),
            (cases.PRESSURE, 0.0, -pressure, 0.0),
            (cases.QUAKE_OUT, 0.0, quake, 0.0),
            (cases.QUAKE_IN, 0.0, -quake, 0.0),
            (cases.QUAKE_ALONG, 0.0, 0.0, quake),
        )
        if down or out or along
    ]
    return loads, span


def _from_wall(s: Sheet, wall: WallLoad, pressure: float) -> tuple[float, float, float, float]:
    """Weight, suction, pressure and the weight shaken: on an attachment, or per unit length."""
    s.let(u.PRESSURE, p_c=wall.weight, p_out=wall.suction, p_in=pressure)
    s.let(u.SPAN, h_c=wall.height, s_a=wall.spacing or 0.0)
    s.let(u.SPAN, h_w=wall.height if wall.wind_height is None else wall.wind_height)
    per, kind = (" * s_a", u.FORCE) if wall.spacing else ("", u.LINE_LOAD)
    s.output("wall_load", wall.weight * wall.height, u.LINE_LOAD)
    weight = s.step("F_V", f"p_c * h_c{per}", kind, "Weight of the wall", STATICS)
    suction = wall.suction and s.step("F_out", f"p_out * h_w{per}", kind, "Suction", STATICS)
    pressure = pressure and s.step("F_in", f"p_in * h_w{per}", kind, "Pressure", STATICS)
    return weight, suction, pressure, wall.weight * max(s["h_c"], s["h_w"]) * (wall.spacing or 1.0)
