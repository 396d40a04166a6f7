"""What wall framing inherits from a project, and the loads that follow from it."""

from collections.abc import Iterable
from typing import Any, Literal, NamedTuple, Self

from pydantic import model_validator

from ... import loading as cases
from ... import units as u
from ...basis import STATICS
from ...codes.asce7 import combinations
from ...codes.asce7.editions import Edition, to_edition
from ...codes.asce7.seismic import Cladding
from ...codes.asce7.wind import FLAT_ROOF, Wind, entered_pressure
from ...errors import InputError
from ...inputs import Inputs, choice, flag, group, quantity, rows
from ...loading import Case, Loading
from ...sheet import Sheet
from ..loads.actions import require_suction, shaking_at, wind_on
from ..loads.criteria import Criteria
from ..loads.inherited import OwnCombination, View
from ..loads.layers import BuildUp
from ..loads.site import Building, Site

# What a span keeps of each load while its neighbour is fully loaded: ASCE 7 §4.3.3 and §7.5.
UNLOADED_SHARE = {cases.LIVE: 0.0, cases.ROOF_LIVE: 0.0, cases.SNOW: 0.5}
Finish = Literal["metal panels", "masonry"]
LIGHT_WALL = 6 * u.PSF
FINISH_HELP = "By default, a wall of more than 6 psf is taken to be as brittle as masonry."
_SYMBOLS = {
    cases.FRAME: ("D", "dead load"),
    cases.LIVE: ("L", "live load"),
    cases.ROOF_LIVE: ("Lr", "roof live load"),
    cases.SNOW: ("S", "snow"),
    cases.UPLIFT: ("up", "uplift"),
    cases.ROOF_PRESSURE: ("down", "wind down on the roof"),
    cases.SUCTION: ("out", "wind suction"),
    cases.PRESSURE: ("in", "wind pressure"),
    cases.QUAKE_OUT: ("E_out", "earthquake, outward"),
    cases.QUAKE_IN: ("E_in", "earthquake, inward"),
}


def required(field: str, value: float | None, hint: str) -> float:
    if value is None:
        raise InputError(field, f"is required, {hint}")
    return value


class Roof(View):
    elevation: float | None = quantity(u.SPAN, "Elevation above grade", "0 ft", "3000 ft", None)
    dead: float = quantity(u.PRESSURE, "Dead load", "0 psf", "500 psf", help="With the framing.")
    superimposed_dead: float = quantity(
        u.PRESSURE, "Superimposed dead load", "0 psf", "1000 psf", "0 psf"
    )
    live: float = quantity(u.PRESSURE, "Live load", "0 psf", "1000 psf", "0 psf")
    roof_live: float = quantity(u.PRESSURE, "Roof live load", "0 psf", "300 psf", "0 psf")
    snow: float = quantity(u.PRESSURE, "Snow load", "0 psf", "500 psf", "0 psf", "With any drift.")
    uplift: float | None = quantity(
        u.PRESSURE, "Wind uplift", "0 psf", "500 psf", None, "By default, derived from the site."
    )
    parapet: float | None = quantity(
        u.SPAN, "Parapet height", "0 ft", "20 ft", None, "By default, the building's."
    )
    load_edition: Edition | None = choice("Edition of the snow and uplift", None)

    def pressures(self, s: Sheet) -> dict[Case, float]:
        """The gravity loads that act. Dead load is always there."""
        snow = self.snow and self.snow * to_edition(s, "S", self.load_edition)
        varying = {cases.LIVE: self.live, cases.ROOF_LIVE: self.roof_live, cases.SNOW: snow}
        dead = self.dead + self.superimposed_dead
        return {cases.FRAME: dead} | {case: load for case, load in varying.items() if load}


class WallSkin(View):
    weight: float = quantity(u.PRESSURE, "Weight", "0 psf", "10000 psf")
    wind_suction: float | None = quantity(
        u.PRESSURE, "Wind suction", "0 psf", "500 psf", None, "By default, derived from the site."
    )
    wind_pressure: float | None = quantity(
        u.PRESSURE, "Wind pressure", "0 psf", "500 psf", None, "By default, equal to the suction."
    )
    corner_suction: float | None = quantity(u.PRESSURE, "Corner suction", "0 psf", "500 psf", None)
    parapet_wind: float | None = quantity(
        u.PRESSURE, "Net wind on a parapet", "0 psf", "1000 psf", None
    )
    load_edition: Edition | None = choice("Edition of the entered wind", None)
    seismic_component: Cladding = choice("For earthquake, it is a", "wall element")

    @model_validator(mode="before")
    @classmethod
    def _weigh_the_layers(cls, data: Any) -> Any:
        if not isinstance(data, BuildUp):
            return data
        weight = sum(layer.weight for layer in data.stack)
        if data.openings:  # they count only where the windows are the heavier
            weight += data.openings.share * max(data.openings.weight - weight, 0.0)
        fields = {name: getattr(data, name) for name in cls.model_fields}
        return fields | {"weight": f"{weight / u.PSF:.6g} psf"}

    @model_validator(mode="after")
    def _wind_is_whole(self) -> Self:
        require_suction(
            self.wind_suction, self.wind_pressure, self.corner_suction, self.parapet_wind
        )
        return self

    def finish(self, stated: Finish | None) -> Finish:
        return stated or ("metal panels" if self.weight <= LIGHT_WALL else "masonry")


class InBuilding(Inputs):
    height: float | None = quantity(
        u.SPAN, "Height, base to roof", "6 ft", "80 ft", None, "By default, the roof's elevation."
    )
    building: Building | None = group("Building", None)
    criteria: Criteria = group("Serviceability criteria", Criteria)

    @property
    def eave_height(self) -> float:
        level: Roof | None = getattr(self, "level", None)
        roof = self.building.roof_height if self.building else None
        known = (level.elevation if level else None) or roof
        height = required("height", self.height or known, "or describe the building")
        if height < 6 * u.FT:
            raise InputError("height", "is less than 6 ft")
        return height


class Loaded(Inputs):
    site: Site = group("Site", Site)
    building: Building | None = group("Building", None)
    criteria: Criteria = group("Serviceability criteria", Criteria)
    combinations: tuple[OwnCombination, ...] = rows("Further combinations", 50)
    code_combinations: bool = flag(
        "Use the standard's combinations", True, "Without them, nothing can pass."
    )

    @property
    def parapet(self) -> float:
        level: Roof | None = getattr(self, "level", None)
        if level and level.parapet is not None:
            return level.parapet
        return self.building.parapet if self.building else 0.0

    def combine(self, s: Sheet, acting: Iterable[Case]) -> Loading:
        strength, service = (
            tuple(own.formula for own in self.combinations if own.use == use)
            for use in ("strength", "service")
        )
        present = {cases.FRAME, *acting}
        ordered = tuple(case for case in cases.BUILT_IN if case in present)
        loading = combinations.loading(
            s.basis, s.method, ordered, strength, service, self.code_combinations, self.site.SDS
        )
        if not self.code_combinations:
            s.incomplete("Only the combinations entered were checked, not the standard's.")
        formulas = dict.fromkeys(name.partition(" (")[0] for name in loading.strength.names)
        s.note(f"Strength combinations: {'; '.join(formulas)}.", loading.reference)
        return loading


class Member(Loaded):
    at_corner: bool = flag(
        "In a corner zone", True, "Any part within 0.6 of the roof height, or zone 5, of a corner."
    )


class Lateral(NamedTuple):
    """Outward pressures by case: on the wall, and the larger of the two senses on a parapet."""

    wall: dict[Case, float]
    parapet: dict[Case, float]


class Weather:
    """Wind and earthquake on one member. The velocity pressure is printed once, when first used."""

    def __init__(self, s: Sheet, member: Member) -> None:
        self.s, self.member = s, member
        self._wind: Wind | None = None

    @property
    def wind(self) -> Wind:
        if self._wind is None:
            zone, roof_zone = (5, 3) if self.member.at_corner else (4, 2)
            site, building, parapet = self.member.site, self.member.building, self.member.parapet
            self._wind = wind_on(self.s, site, building, zone, roof_zone=roof_zone, parapet=parapet)
        return self._wind

    def on_wall(self, skin: WallSkin, span: float, width: float, parapet: float = 0.0) -> Lateral:
        s, member = self.s, self.member
        if skin.wind_suction is None:
            suction, pressure = self.wind.wall(s, effective_area(span, width))
            top = max(self.wind.parapet(s, effective_area(parapet, width))) if parapet else 0.0
        else:
            suction, pressure, top = _entered_wind(s, skin, member.at_corner, parapet)
        found = Lateral(
            {cases.SUCTION: suction, cases.PRESSURE: -pressure},
            {cases.SUCTION: top, cases.PRESSURE: -top},
        )
        if shaking := shaking_at(s, member.site, member.building):
            wall = _quake(s, shaking.force(s, skin.seismic_component), skin.weight)
            top = _quake(s, shaking.force(s, "cantilever parapet"), skin.weight) if parapet else 0.0
            found.wall.update({cases.QUAKE_OUT: wall, cases.QUAKE_IN: -wall})
            found.parapet.update({cases.QUAKE_OUT: top, cases.QUAKE_IN: -top})
        return found

    def on_roof(self, roof: Roof, area: float) -> dict[Case, float]:
        """Downward pressures by case, with gravity."""
        s, site, building = self.s, self.member.site, self.member.building
        s.assume("The roof's dead load includes its joists and girders.")
        found = roof.pressures(s)
        if roof.uplift:
            found[cases.UPLIFT] = -roof.uplift * to_edition(s, "W", roof.load_edition)
        if roof.uplift is not None:
            return found
        flat = building is not None and building.roof_slope <= FLAT_ROOF + 1e-9
        if not (flat and site.wind and s.edition("ASCE 7") != "05"):
            s.incomplete(
                "Roof uplift is not checked: it is derived only from a site's wind, for a slope up "
                "to 7°. Enter it on the roof; 0 psf states that there is none."
            )
            return found
        up, down = self.wind.roof(s, area)
        return found | {cases.UPLIFT: -up, cases.ROOF_PRESSURE: down}


def _entered_wind(
    s: Sheet, skin: WallSkin, at_corner: bool, parapet: float
) -> tuple[float, float, float]:
    suction = skin.wind_suction or 0.0
    pressure = suction if skin.wind_pressure is None else skin.wind_pressure
    if at_corner:
        suction = max(suction, skin.corner_suction or 0.0)
    top = required("facade.parapet_wind", skin.parapet_wind, "with a parapet") if parapet else 0.0
    scale = to_edition(s, "W", skin.load_edition)
    return (
        entered_pressure(s, "p_out", scale * suction, "Wind suction"),
        entered_pressure(s, "p_in", scale * pressure, "Wind pressure"),
        entered_pressure(s, "p_p", scale * top, "Net wind on the parapet") if parapet else 0.0,
    )


def _quake(s: Sheet, ratio: float, weight: float) -> float:
    s = s.scope()
    s.let(u.NUMBER, k_p=ratio)
    s.let(u.PRESSURE, p_w=weight)
    return s.step("p_E", "k_p * p_w", u.PRESSURE, "Earthquake on the wall", STATICS)


def effective_area(span: float, width: float) -> float:
    return span * max(width, span / 3)


def spread(
    s: Sheet, pressures: dict[Case, float], symbol: str, formula: str, kind: u.Kind, label: str
) -> dict[Case, float]:
    """One step for each case. `formula` names the pressure p, and the sheet's own symbols."""
    found = {}
    for case, pressure in pressures.items():
        mark, name = _SYMBOLS[case]
        s.let(u.PRESSURE, p=pressure)
        found[case] = s.step(f"{symbol}_{mark}", formula, kind, f"{label}: {name}", STATICS)
    return found
