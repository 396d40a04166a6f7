"""The actions on a spandrel's wall."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from typing import Any, TypeVar

import numpy as np

from ... import units as u
from ...basis import STATICS, Clause
from ...calculators.loads.actions import shaking_at
from ...calculators.loads.layers import LayerStage, Openings, list_layers, solid_mass, with_openings
from ...codes.asce7 import seismic
from ...codes.asce7.seismic import Part, Shaking
from ...codes.asce7.wind import Wind
from ...loading import BACKUP, CLADDING, PRESSURE, QUAKES, SUCTION, Case, Load, Loading
from ...sheet import Result, Sheet
from ..model.bay import Bay
from .drift import storey_drift
from .overhangs import PROJECTION_SOURCES, parapet_loads, projection_loads
from .pressures import EnteredWind, wall_wind
from .roof import roof_wind

__all__ = ["Part", "WallLoads", "wall_loads"]

T = TypeVar("T")
_STAGES: dict[Case, LayerStage] = {CLADDING: "cladding", BACKUP: "back-up"}
EFFECTIVE_AREA = Clause("ASCE 7", {"05": "6.2", "16": "26.2", "22": "26.2"}, "16")


@dataclass
class WallLoads:
    bay: Bay
    height: float  # of the wall whose weight this spandrel carries
    wind_height: float  # of the wall whose wind and earthquake reach this level
    # Per unit of gross wall area, and where they act, beyond the slab edge.
    cladding: float
    cladding_offset: float
    backup: float
    backup_offset: float
    parapet: float  # its height, which both heights above include
    pressures: Wind | EnteredWind
    shaking: Shaking | None
    # Weight per unit area that punched openings take off the beam, but not off an attachment.
    relief: dict[Case, float]
    _home: Result
    shift: float = 0.0  # outward, at the worst tolerance
    _known: dict[Hashable, Any] = field(default_factory=dict)

    def _once(self, s: Sheet, key: Hashable, derive: Callable[[], T]) -> T:
        """Prints a derivation once. A trial on a scratch sheet does not count as printed."""
        if key in self._known:
            return self._known[key]
        value = derive()
        if s.result is self._home:
            self._known[key] = value
        return value

    def wind(self, s: Sheet, area: float) -> tuple[float, float]:
        """Suction and pressure, both positive, on a part with this effective area.

        Under a parapet they are raised so that, over `wind_height`, they give the whole reaction.
        """
        area = self._matters(area)
        return self._once(s, ("wind", area), lambda: self._wind(s, area))

    def parapet_wind(self, s: Sheet, area: float) -> tuple[float, float]:
        """Outward and inward, on both faces of the parapet together."""
        area = self._matters(area)
        return self._once(s, ("parapet", area), lambda: self.pressures.parapet(s, area))

    def _matters(self, area: float) -> float:
        return round(area, 6) if isinstance(self.pressures, Wind) else 0.0

    def _wind(self, s: Sheet, area: float) -> tuple[float, float]:
        on_wall = self.pressures.wall(s, area)
        if not self.parapet:
            return on_wall
        on_parapet = self.parapet_wind(s, area)
        s = s.scope()
        s.let(u.SPAN, h_w=self.wind_height, h_p=self.parapet, h_s=self.bay.storey_below)
        s.let(u.PRESSURE, p_out=on_wall[0], p_in=on_wall[1])
        s.let(u.PRESSURE, p_p_out=on_parapet[0], p_p_in=on_parapet[1])
        lever = self._lever
        out, inward = (
            s.step(
                f"p_eq_{way}", f"(p_{way} * (h_w - h_p) + p_p_{way} * h_p{lever}) / h_w",
                u.PRESSURE, f"{name} on wall and parapet together", STATICS,
            )
            for way, name in (("out", "Suction"), ("in", "Pressure"))
        )  # fmt: skip
        return max(out, on_wall[0]), max(inward, on_wall[1])

    @property
    def _lever(self) -> str:
        """A wall that runs past the roof pries on it, which raises the reaction there."""
        continuous = self.bay.storey_below and not self.cantilever
        return " * (1 + h_p / (2 * h_s))" if continuous else ""

    @property
    def cantilever(self) -> bool:
        """Whether a parapet stands on this spandrel by itself."""
        building = self.bay.building
        return self.parapet > 0 and (building is None or building.parapet_support == "cantilever")

    def seismic(self, s: Sheet, part: Part = "wall element") -> float:
        """Fp/Wp. Zero where earthquake does not act, and then the loading has no E cases."""
        shaking = self.shaking
        if shaking is None:
            return 0.0
        part = "wall element" if part == "connection body" else part  # their rows are alike
        return self._once(s, part, lambda: self._seismic(s, shaking, part))

    def _seismic(self, s: Sheet, shaking: Shaking, part: Part) -> float:
        kind = self.bay.facade.seismic_component
        on_wall = shaking.force(s, part, kind)
        if not self.parapet:
            return on_wall
        s = s.scope()
        s.let(u.NUMBER, C_wall=on_wall, C_parapet=shaking.force(s, part, "cantilever parapet"))
        s.let(u.SPAN, h_w=self.wind_height, h_p=self.parapet, h_s=self.bay.storey_below)
        formula = f"(C_wall * (h_w - h_p) + C_parapet * h_p{self._lever}) / h_w"
        return s.step("C_p", formula, u.NUMBER, "Fp/Wp, wall and parapet together", STATICS)

    def factors(self, s: Sheet, loading: Loading, part: Part, concrete: bool = False) -> np.ndarray:
        """The strength factors, with the earthquake raised from a wall element's to this part's.

        The rows are `loading.concrete`'s for concrete and its anchors, else `loading.strength`'s.
        """
        by_strength = concrete or part == "concrete anchorage"
        factors = (loading.concrete if by_strength else loading.strength).factors
        if self.shaking is None or part in ("wall element", "connection body"):
            return factors
        raised = self._once(s, ("raised", part), lambda: self._raised(s, part))
        return factors * np.array([raised if case in QUAKES else 1.0 for case in loading.cases])

    def _raised(self, s: Sheet, part: Part) -> float:
        s = s.scope()
        s.let(u.NUMBER, C_wall=self.seismic(s), C_p=self.seismic(s, part))
        label = f"Multiplier on E for {part}"
        return s.step("k_E", "max(C_p / C_wall, 1)", u.NUMBER, label, seismic.FORCE)

    def drift(self, s: Sheet) -> tuple[float, float]:
        """Of the storey: under service wind, and the seismic drift that connections must take."""
        return self._once(s, "drift", lambda: storey_drift(s, self.bay))

    def for_beam(self, s: Sheet, loads: list[Load], area: float) -> list[Load]:
        """The wall's loads as the beam feels them.

        Wind that was worked out for `area` is rescaled to the beam's own effective area, and
        punched openings are deducted. Wind on the roof, a parapet's overturning and projections,
        where they pass through no slab edge, are added.
        """
        bay = self.bay
        derived = isinstance(self.pressures, Wind)
        more = self.relief or self.parapet or bay.facade.projections or bay.level.kind == "roof"
        if not (derived or more):
            return loads
        s = s.scope("Further loads on the beam", "spandrel")
        others = [load for load in loads if load.source in PROJECTION_SOURCES]
        loads = [load for load in loads if load.source not in PROJECTION_SOURCES]
        scales, own = self._weight_scales(s, loads), area
        if derived:
            s.let(u.SPAN, L=bay.beam.span, h_w=self.wind_height)
            own = s.step("A", "L * max(h_w, L / 3)", u.WALL_AREA, "The beam's area", EFFECTIVE_AREA)
            pairs = zip((SUCTION, PRESSURE), self.wind(s, own), self.wind(s, area), strict=True)
            scales |= {case: ours / theirs for case, ours, theirs in pairs}
        loads = [_scaled(x, scales[x.case]) if x.case in scales else x for x in loads]
        loads += others + roof_wind(s, bay, self.pressures)
        if self.cantilever:
            mass = sum(layer.weight for layer in bay.facade.stack)
            loads += parapet_loads(s, bay, self.parapet_wind(s, own), mass, self.shaking)
        return loads + self._projections(s, on_edge=False)

    def for_edge(self, s: Sheet) -> list[Load]:
        """What the slab edge carries beside the façade's own reactions."""
        return self._projections(s, on_edge=True)

    def _projections(self, s: Sheet, on_edge: bool) -> list[Load]:
        return projection_loads(s, self.bay, self.pressures, self.shaking, self.shift, on_edge)

    def _weight_scales(self, s: Sheet, loads: list[Load]) -> dict[Case, float]:
        """The loads may hold the supports' own weight too, and that is not reduced."""
        scales, gross = {}, self.height * self.bay.beam.span
        for case, relief in self.relief.items():
            total = sum(load.down * load.length for load in loads if load.case == case)
            solid = self.cladding if case == CLADDING else self.backup
            if total > 0 and solid:
                scale = 1 - relief * min(gross / total, 1 / solid)
                label = f"Share of {case.name} left by the openings"
                scales[case] = s.given("k_o", scale, u.NUMBER, label, STATICS)
        return scales


def _scaled(load: Load, k: float) -> Load:
    return Load._make((*load[:4], k * load.down, k * load.out, k * load.torque, *load[7:]))


def _heights(bay: Bay) -> tuple[float, float, float]:
    """For weight, for wind, and of the parapet. An entered height includes the parapet."""
    beam, parapet = bay.beam, bay.parapet
    storey = bay.storey_above if bay.facade.carried == "above" else bay.storey_below
    halves = (bay.storey_above + bay.storey_below) / 2
    height = storey + parapet if beam.cladding_height is None else beam.cladding_height
    wind_height = halves + parapet if beam.wind_height is None else beam.wind_height
    return height, max(wind_height, parapet), parapet


def _require_storey_above(s: Sheet, bay: Bay) -> None:
    """Else a wall that stands on the highest floor described would weigh nothing."""
    beam = bay.beam
    if bay.level.kind == "roof" or bay.storey_above or bay.facade.carried == "below":
        return
    if beam.cladding_height is None or (beam.cladding_height and beam.wind_height is None):
        s.incomplete(
            "A wall stands on this floor, but no storey above is described. Add the level above, "
            "or enter the heights of wall carried and for wind."
        )


def _openings(s: Sheet, bay: Bay, height: float) -> Openings | None:
    """Over all the wall that is carried, of which a parapet is solid."""
    openings = bay.facade.openings
    if openings is None or height <= bay.parapet:
        return None
    if not bay.parapet:
        return openings
    s = s.scope()
    s.let(u.NUMBER, r_s=openings.share)
    s.let(u.SPAN, h_c=height, h_p=bay.parapet)
    label = "Share of openings, with a solid parapet"
    return openings.replace(share=s.step("r_o", "r_s * (1 - h_p / h_c)", u.NUMBER, label, STATICS))


def wall_loads(s: Sheet, bay: Bay) -> WallLoads:
    facade, (height, wind_height, parapet) = bay.facade, _heights(bay)
    list_layers(s, facade)
    _require_storey_above(s, bay)
    openings, masses, relief = _openings(s, bay, height), [], {}
    for case, stage in _STAGES.items():
        mass = solid_mass(s, facade, stage)
        net = with_openings(s, mass, openings, stage)
        if openings and openings.layout == "punched" and net.weight < mass.weight:
            relief[case], net = mass.weight - net.weight, mass
        masses.append(net)
    pressures = wall_wind(s, bay)
    # A wall that stands on this level is also held by the next, where the shaking is stronger.
    top = bay.level.elevation + (bay.storey_above if facade.carried == "above" else 0.0)
    shaking = shaking_at(s, bay.site, bay.building, top)
    if parapet:
        s.not_checked("The parapet itself, and the connection that takes its base moment.")
    if parapet and bay.site.category == "B" and not shaking:
        s.incomplete("A parapet is not exempt in seismic design category B: give the site's SDS.")
    return WallLoads(
        bay, height, wind_height, *masses[0], *masses[1], parapet, pressures, shaking, relief,
        s.result,
    )  # fmt: skip
