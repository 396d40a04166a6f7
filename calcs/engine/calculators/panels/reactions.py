"""The reactions of a hung panel, from its real section."""

from collections.abc import Iterator
from typing import Any, Literal, Self

from pydantic import field_validator, model_validator

from ... import units as u
from ...basis import STATICS
from ...codes.asce7 import combinations, seismic
from ...figures import Drawing
from ...inputs import Inputs, Model, choice, count, flag, group, quantity
from ...loading import CLADDING, PRESSURE, QUAKE_ALONG, QUAKE_IN, QUAKE_OUT, QUAKES, SUCTION
from ...registry import calculator
from ...schema import Invalid
from ...sheet import Over, Sheet
from ..loads.actions import shaking_at, wind_on
from ..loads.site import Building, Site
from . import statics
from .demands import demands
from .elevation import draw_connections, name
from .required import entered_wind
from .section import PanelSection, draw_section, properties
from .statics import Effects, Panel


class Windows(Model):
    """The strip above stands on the panel. Half of each strip leans on it."""

    above: float = quantity(u.SPAN, "Strip above", "0 ft", "30 ft", "0 ft")
    below: float = quantity(u.SPAN, "Strip below", "0 ft", "30 ft", "0 ft")
    weight: float = quantity(u.PRESSURE, "Weight", "0 psf", "100 psf", "10 psf")
    setback: float = quantity(u.LENGTH, "Behind the panel's face", "-24 in", "60 in", "4 in")


class PanelReactions(PanelSection, Inputs):
    length: float = quantity(u.SPAN, "Panel length", "2 ft", "80 ft")
    bearings: int = count("Bearings", 1, 10, 2)
    inset: float = quantity(u.LENGTH, "Bearings from the ends", "0 in", "240 in", "12 in")
    support_line: float = quantity(u.LENGTH, "Bearings behind the face", "-24 in", "72 in")
    bearing_height: float = quantity(u.LENGTH, "Bearings above the bottom", "0 in", "600 in")
    tie_back_height: float = quantity(u.LENGTH, "Tie-backs above the bottom", "0 in", "600 in")
    connections_per_row: int = count("Connections in each row", 2, 9, 2, "Evenly spaced.")
    shear_plate: bool = flag(
        "Shear plate at mid-length", False, "Otherwise bearing A takes the force along the wall."
    )
    distribution: Literal["exact", "guide"] = choice(
        "Sharing along a row", "exact", "As a continuous beam. The Guide ignores its overhangs."
    )
    windows: Windows = group("Strip windows", Windows)
    wind_suction: float | None = quantity(
        u.PRESSURE, "Wind suction", "0 psf", "500 psf", None, "By default, the site's at a corner."
    )
    wind_pressure: float | None = quantity(
        u.PRESSURE, "Wind pressure", "0 psf", "500 psf", None, "By default, equal to the suction."
    )
    elevation: float | None = quantity(
        u.SPAN, "Attachment above grade", "0 ft", "3000 ft", None, "By default, the roof."
    )
    site: Site = group("Site", Site)
    building: Building | None = group("Building", None)

    _two_bearings = field_validator("bearings")(statics.two_bearings)

    @model_validator(mode="after")
    def _stable(self) -> Self:
        for field in ("bearing_height", "tie_back_height"):
            if getattr(self, field) > self.height + 1e-6:
                raise Invalid(field, "lies above the panel")
        if abs(self.bearing_height - self.tie_back_height) < 3:
            raise Invalid("tie_back_height", "is too near the bearings to hold the panel upright")
        if self.length - 2 * self.inset < 12:
            raise Invalid("inset", "leaves less than 1 ft between the bearings")
        return self


EXAMPLE: dict[str, Any] = {
    "length": "30 ft",
    "height": "6.5 ft",
    "returns": [{"bottom": at, "height": "6 in", "projection": "6 in"} for at in ("0 in", "72 in")],
    "inset": "6 in",
    "support_line": "10 in",
    "bearing_height": "54 in",
    "tie_back_height": "24 in",
    "connections_per_row": 3,
    "shear_plate": True,
    "windows": {"above": "6 ft", "below": "6 ft", "setback": "10 in"},
    "wind_suction": "35 psf",
    "elevation": "30 ft",
    "site": {"seismic": {"category": "C", "SDS": 0.28}},
    "building": {"roof_height": "50 ft"},
}


@calculator("panel-reactions", "Panel reactions", "Panels", EXAMPLE)
def panel_reactions(s: Sheet, given: PanelReactions) -> None:
    """The forces that a panel on two bearings, with tie-backs and a shear plate, puts on the frame
    under weight, wind and earthquake; and the required strength of each connection."""
    panel = Panel(
        given.length, given.inset, given.connections_per_row, given.bearing_height,
        given.tie_back_height, given.shear_plate, given.distribution == "exact",
    )  # fmt: skip
    s.assume("The panel is rigid. Its weight is held upright by the four corner connections.")
    s.not_checked("The panel, its connections, handling and erection, and restraint of bowing.")
    s = s.part("Panel", "attachment")
    properties(s, given)
    statics.describe(s, panel)
    effects = _dead(s, given)
    s.figure(lambda: _section(given, s["y_p"], s["z_p"]), lead=True)
    s.figure(lambda: _elevation(given, panel), lead=True)
    effects |= _wind(s.part("Wind"), given, panel)
    quakes, raised = _earthquake(s.part("Earthquake"), given, panel)
    effects |= quakes
    columns = ["Case", "Point", "Down", "Outward", "Along"]
    s.table("Unfactored forces on the structure", columns, lambda: _rows(s, panel, effects))
    _required(s.part("Required strengths"), given, panel, effects, raised)


def _dead(s: Sheet, given: PanelReactions) -> Effects:
    windows = given.windows
    s.let(u.DENSITY, γ=given.density)
    s.let(u.PRESSURE, p_g=windows.weight)
    s.let(u.SPAN, h_a=windows.above, h_u=windows.below)
    s.let(u.LENGTH, y_s=given.support_line, y_g=windows.setback)
    s.step("W_c", "γ * A_p * L_p", u.FORCE, "Weight of the panel", STATICS, "panel_weight")
    s.step("W_g", "p_g * h_a * L_p", u.FORCE, "Weight of the window above", STATICS)
    s.step("W", "W_c + W_g", u.FORCE, "Dead load", STATICS, "dead_load")
    s.step(
        "e",
        "y_s - (W_c * y_p + W_g * y_g) / W",
        u.LENGTH,
        "Out from the bearings",
        STATICS,
        "eccentricity",
    )
    effect = statics.weight(s)
    s.output("dead_vertical", effect.down, u.FORCE)
    s.output("dead_horizontal", effect.couple, u.FORCE)
    return {CLADDING: effect}


def _wind(s: Sheet, given: PanelReactions, panel: Panel) -> Effects:
    height = s.step("h_w", "h + (h_a + h_u) / 2", u.SPAN, "Height of wall held", STATICS)
    if given.wind_suction is not None:
        suction, pressure = entered_wind(s, given.wind_suction, given.wind_pressure)
    elif given.site.wind:
        top = None if given.elevation is None else given.elevation + given.height
        area = height * given.length * min(panel.shares) / 2
        suction, pressure = wind_on(s, given.site, given.building, height=top).wall(s, abs(area))
        pressure = max(pressure, given.wind_pressure or 0.0)
    else:
        s.incomplete("Wind is not included: enter the suction, or the site's wind.")
        return {}
    if not (governing := max(suction, pressure)):
        return {}
    s.let(u.PRESSURE, p_out=suction, p_in=pressure)
    s.step(
        "F_W", "max(p_out, p_in) * h_w * L_p", u.FORCE, "Wind on the panel", STATICS, "wind_force"
    )
    s.step("z_W", "h * (h + h_a) / (2 * h_w)", u.LENGTH, "Its height", STATICS)
    effect = statics.across(s, "F_W", "z_W", "Wind")
    return {
        SUCTION: effect.times(suction / governing),
        PRESSURE: effect.times(-pressure / governing),
    }


def _earthquake(s: Sheet, given: PanelReactions, panel: Panel) -> tuple[Effects, float]:
    """Also returns how many times more the fasteners take."""
    shaking = shaking_at(s, given.site, given.building, given.elevation)
    if shaking is None:
        return {}, 1.0
    s.step(
        "W_p",
        "W_c + p_g * L_p * (h_a + h_u) / 2",
        u.FORCE,
        "Seismic weight",
        STATICS,
        "seismic_weight",
    )
    s.step("z_E", "(W_c * z_p + W_g * h / 2) / W_p", u.LENGTH, "Its height", STATICS)
    s.step(
        "e_E",
        "y_s - (W_c * y_p + (W_p - W_c) * y_g) / W_p",
        u.LENGTH,
        "Out from the bearings",
        STATICS,
    )
    s.let(u.NUMBER, S_DS=shaking.SDS, I_p=shaking.Ip, C_p=shaking.force(s, "wall element"))
    s.step("F_p", "C_p * W_p", u.FORCE, "Seismic force", seismic.FORCE, "Fp")
    s.step(
        "F_p_min", "0.3 * S_DS * I_p * W_p", u.FORCE, "Its lower bound", seismic.BOUNDS, "Fp_min"
    )
    s.step(
        "F_p_max", "1.6 * S_DS * I_p * W_p", u.FORCE, "Its upper bound", seismic.BOUNDS, "Fp_max"
    )
    s.let(u.NUMBER, C_f=shaking.force(s, "fasteners"))
    s.step("F_f", "C_f * W_p", u.FORCE, "Seismic force on fasteners", seismic.FORCE, "Fp_fasteners")
    out, along = (
        statics.across(s, "F_p", "z_E", "Earthquake"),
        statics.in_plane(s, "F_p", "e_E", "z_E"),
    )
    row, shares = max(abs(out.bearing_row), abs(out.tie_row)), panel.shares
    s.output("seismic_at_corner", row * shares[0], u.FORCE)
    s.output("seismic_between", row * max(shares[1:-1], default=0.0), u.FORCE)
    s.output("in_plane_shear", along.along, u.FORCE)
    s.output("in_plane_vertical", abs(along.rock), u.FORCE)
    s.output("in_plane_horizontal", abs(along.yaw), u.FORCE)
    effects = {QUAKE_OUT: out, QUAKE_IN: out.times(-1), QUAKE_ALONG: along}
    return effects, max(s["C_f"] / s["C_p"], 1.0)


def _rows(s: Sheet, panel: Panel, effects: Effects) -> Iterator[list[str]]:
    for case, effect in effects.items():
        for point in statics.reactions(panel, effect) if case != QUAKE_IN else ():
            forces = (s.show(f, u.FORCE) if f else "" for f in (point.down, point.out, point.along))
            yield [case.name, name(panel, point.at, point.in_bearing_row), *forces]


def _required(
    s: Sheet, given: PanelReactions, panel: Panel, effects: Effects, raised: float
) -> None:
    loading = combinations.loading(given.basis, given.method, tuple(effects), SDS=given.site.SDS)
    over, factors = Over(loading.strength.names), loading.strength.factors
    parts = {"": factors}
    if QUAKE_OUT in effects:
        s.note("Earthquake reverses. With it, the factor on D includes the vertical earthquake.")
        parts["fastener_"] = factors * [raised if c in QUAKES else 1.0 for c in loading.cases]
    for prefix, scaled in parts.items():
        found = demands(panel, effects, loading.cases, scaled)
        for symbol, values, key, label in (
            ("V_r", found.bearing.down, "bearing_vertical", "Bearing, vertical"),
            ("H_r", found.bearing.out, "bearing_horizontal", "Bearing, in or out"),
            ("T_r", found.tie_back, "tie_back", "Tie-back"),
            ("A_r", found.shear, "in_plane", "Along the wall"),
        ):
            if values.any():
                s.given(
                    symbol,
                    values,
                    u.FORCE,
                    label + ", on fasteners" * bool(prefix),
                    loading.reference,
                )
                s.worst(symbol, over, f"required_{prefix}{key}", u.FORCE)
        if found.least_bearing.min() < -1e-9:
            s.warn("An earthquake lifts the panel off a bearing, so it needs a hold-down.")


def _section(given: PanelReactions, behind: float, above: float) -> Drawing:
    drawing, y = Drawing("Section"), -given.support_line
    draw_section(drawing, given)
    for z, text in ((given.bearing_height, "Bearings"), (given.tie_back_height, "Tie-backs")):
        drawing.line((y, z), (-given.thickness, z))
        drawing.circle((y, z), 0.75)
        drawing.label((y, z), text, "left")
    drawing.force((-behind, above), (0, -1), "Weight")
    drawing.dimension((y, 0), (0, 0))
    return drawing


def _elevation(given: PanelReactions, panel: Panel) -> Drawing:
    drawing = Drawing("Connections")
    draw_connections(drawing, panel, 0.0, given.height)
    return drawing
