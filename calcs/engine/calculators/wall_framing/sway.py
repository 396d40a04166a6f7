"""Wind from the walls through the roof to the end walls, and the sway that results."""

import numpy as np

from ... import units as u
from ...basis import STATICS, Clause
from ...codes.aisc360.amplifiers import B2, force_level, storey_amplifier
from ...figures import Bar, Drawing
from ...loading import FRAME, PRESSURE, Combinations, Loading
from ...registry import calculator
from ...sections import E
from ...sheet import Over, Sheet
from . import SUBJECT, nixon
from .loads import spread
from .sway_model import BuildingSway, Diaphragm
from .sway_strength import END_WALL, ROOF, check_diaphragm, check_end_wall
from .sway_wind import wind_at_roof
from .wall_sway import check_wall

SHAPE = nixon("Eq. 6.11")
NOTIONAL = Clause("AISC 360", {"05": "C2.2a", "16": "C2.2b", "22": "C2.2b"})
_STIFFEN = "Stiffen the deck or the end walls, or add a braced line."


@calculator(
    "building-sway",
    "Roof diaphragm and sway",
    SUBJECT,
    {
        "length": "200 ft",
        "depth": "120 ft",
        "diaphragm": {
            "flexibility": "0.04 in/kip",
            "available_shear": "400 lb/ft",
            "chord": "L4X4X5/16",
            "chord_length": "80 in",
        },
        "braces": {"area": "1.75 in^2", "bay": "20 ft"},
        "wall": {"material": "metal panels"},
        "level": {"dead": "20 psf", "roof_live": "20 psf", "snow": "35 psf"},
        "facade": {"weight": "3 psf"},
        "site": {"wind": {"speed": "110 mph", "exposure": "C"}},
        "building": {"roof_height": "21 ft"},
    },
)
def building_sway(s: Sheet, given: BuildingSway) -> None:
    """Wind on one face of a rectangular single-storey building: the deck, its chords and the end
    walls under amplified load, and the sway against what the walls can take."""
    s.assume("The roof is a simple beam between equal end walls, with few openings.")
    s.assume("The walls span from the ground to the roof, and every column is pin-ended.")
    s.not_checked("Earthquake on the lateral system, and wind on the other face.")
    s.not_checked("Collectors, chord splices, connections, braced-bay columns and foundations.")
    s.not_checked("Racking of cladding on the end walls: its ties must allow their sway.")
    s.not_checked("The deck's fasteners under shear and uplift together.")
    if given.site.SDS:
        s.warn("This is wind alone. On this site, earthquake may govern the deck and end walls.")
    s.let(u.SPAN, L=given.length, d=given.depth, h=given.eave_height)
    p = s.part("Loads")
    s.let(u.LINE_LOAD, w=wind_at_roof(p, given))
    loading, gravity = _gravity(p, given)

    s = s.part("Sway under the unfactored wind")
    s.step("H", "w * L", u.FORCE, "Wind on the storey", STATICS)
    if given.diaphragm:
        _stiffness(s, given, given.diaphragm)
    else:
        s.incomplete("The sway is assumed, so the deck and the end walls are not checked.")
        s.given("Δ", given.assumed_sway, u.LENGTH, "Sway, as assumed")
        s.let(u.NUMBER, k_Δ=1.0)
    s.step("P_e", "H * h / (k_Δ * Δ)", u.FORCE, "Sway buckling load", B2, "buckling_load")
    _strength(s.part("Amplified wind"), given, loading, gravity)
    _service(s.part("Service sway"), given, loading, gravity)
    s.figure(lambda: _plan(given), lead=True)


def _gravity(s: Sheet, given: BuildingSway) -> tuple[Loading, np.ndarray]:
    loads = spread(s, given.level.pressures(s), "P", "p * L * d", u.FORCE, "On the roof")
    if given.facade:
        s.let(u.PRESSURE, p_w=given.facade.weight)
        leaning = "P_D + p_w * 2 * (L + d) * (h / 2 + h_p)"
        loads[FRAME] = s.step("P_D", leaning, u.FORCE, "With the walls that lean on it", STATICS)
    else:
        s.assume("The walls' own weight is left out of the amplifier.")
        if given.wall.material != "metal panels":
            s.incomplete("Heavy walls lean on the roof and add to its sway: give their weight.")
    loading = given.combine(s, [*loads, PRESSURE])
    return loading, loading.vector(loads)


def _stiffness(s: Sheet, given: BuildingSway, roof: Diaphragm) -> None:
    s.let(u.STRESS, E=E)
    springs = []
    if braces := given.braces:
        s.let(u.NUMBER, n=braces.number)
        s.let(u.AREA, A_b=braces.area)
        s.let(u.SPAN, a=braces.bay)
        s.step("l", "sqrt(a**2 + h**2)", u.SPAN, "Length of a brace")
        formula = "n * A_b * E / l * (a / l)**2"
        s.step("k_b", formula, u.STIFFNESS, "Stiffness of the braces", END_WALL, "brace_stiffness")
        springs.append("k_b")
    if panel := given.panel:
        s.let(u.STIFFNESS, G_prime=panel.shear_stiffness)
        s.let(u.SPAN, L_s=panel.length)
        formula = "G_prime * L_s / h"
        s.step("k_s", formula, u.STIFFNESS, "Stiffness of the panel", END_WALL, "panel_stiffness")
        springs.append("k_s")
    s.step("k", " + ".join(springs), u.STIFFNESS, "Stiffness of an end wall", END_WALL)
    s.step("Δ_b", "H / (2 * k)", u.LENGTH, "Sway of the end walls", END_WALL)
    s.let(u.AREA, A_c=roof.chord.area)
    s.let(u.FLEXIBILITY, F=roof.flexibility)
    s.step("I", "A_c * d**2 / 2", u.INERTIA, "Inertia of the two chords", ROOF)
    s.step("Δ_f", "5 * w * L**4 / (384 * E * I)", u.LENGTH, "Bending of the roof", ROOF)
    s.step("Δ_w", "w * L**2 * F / (8 * d)", u.LENGTH, "Shear of the deck", ROOF)
    s.step("Δ", "Δ_b + Δ_f + Δ_w", u.LENGTH, "Sway at mid-length", ROOF)
    squares = "Δ_b**2 / 4 + Δ_f**2 / 8 + Δ_w**2 / 12"
    products = "Δ_b * Δ_f / π + Δ_b * Δ_w / 4 + 2 * Δ_f * Δ_w / π**2"
    s.step("S", f"{squares} + {products}", u.AREA, "Sum for the work of gravity", SHAPE)
    shape = "S / (Δ * (Δ_b / 4 + Δ_f / (2 * π) + Δ_w / 8))"
    s.step("k_Δ", shape, u.NUMBER, "Effective share of the peak sway", SHAPE, "shape_factor")


def _wind_factors(loading: Loading, combined: Combinations) -> np.ndarray:
    return combined.factors[:, loading.index[PRESSURE]]


def _strength(s: Sheet, given: BuildingSway, loading: Loading, gravity: np.ndarray) -> None:
    combined = loading.strength
    over, wind = Over(combined.names), _wind_factors(loading, combined)
    amplifier = storey_amplifier(s, combined.factors @ gravity, s["P_e"])
    s.given("γ_W", wind, u.NUMBER, "Factor on wind")
    lateral, label = "where(γ_W > 0, γ_W * H, 0.002 * P_story)", "Wind, or else the notional load"
    s.step("H_1", lateral, u.FORCE, label, NOTIONAL)
    row = int(s.step("H_r", "B_2 * H_1", u.FORCE, "Amplified lateral load", B2).argmax())
    for symbol, name, kind in (
        ("P_story", "gravity_load", u.FORCE),
        ("H_1", "lateral_load", u.FORCE),
        ("B_2", "amplifier", u.NUMBER),
    ):
        s.output(name, s[symbol][row], kind)
    stable = bool(force_level(s) * s["P_story"].max() < s["P_e"])
    if not s.require("The storey is stable", stable, _STIFFEN, B2):
        return
    if amplifier.max() > 1.5:
        s.incomplete("B2 exceeds 1.5, so AISC 360 asks for a direct analysis. Stiffen the storey.")
    s.let(u.FORCE, H_r=s.worst("H_r", over, "amplified_load", u.FORCE))
    if given.diaphragm:
        governing = Over([combined.names[row]])
        check_diaphragm(s.part("Roof diaphragm"), given.diaphragm, governing)
        check_end_wall(s.part("End walls"), given.braces, given.panel, governing)


def _service(s: Sheet, given: BuildingSway, loading: Loading, gravity: np.ndarray) -> None:
    combined = loading.service
    storey_amplifier(s, combined.factors @ gravity, s["P_e"], service=True)
    factors = s.given("γ_W", _wind_factors(loading, combined), u.NUMBER, "Factor on wind")
    sways = s.step("Δ_s", "B_2 * γ_W * Δ", u.LENGTH, "Amplified sway", B2)
    sway = s.worst("Δ_s", Over(combined.names), "amplified_sway", u.LENGTH)
    wind = float(factors[sways.argmax()])
    s.output("sway", wind * s["Δ"], u.LENGTH)
    s.output("service_wall_shear", wind * s["H"] / 2, u.FORCE)
    check_wall(s, given.wall, given.criteria, given.eave_height, sway, _STIFFEN)
    if given.diaphragm:
        s.output("end_wall_sway", wind * s["Δ_b"], u.LENGTH)
        names = {"End walls": "Δ_b", "Roof bending": "Δ_f", "Deck shear": "Δ_w"}
        parts = {name: wind * s[symbol] for name, symbol in names.items()}
        parts["Second order"] = sway - wind * s["Δ"]
        limit = s.result["sway_limit"]
        s.figure(lambda: Bar("Service sway at mid-length", parts, u.LENGTH, limit), lead=True)


def _plan(given: BuildingSway) -> Drawing:
    length, depth = given.length, given.depth
    view = Drawing("Roof plan")
    view.rectangle((0, 0), (length, depth), "shade")
    for x in (0, length):
        view.line((x, 0), (x, depth), stroke="bar")
    for n in range(1, 6):
        view.force((length * n / 6, depth), (0, 1), "Wind" if n == 3 else "")
    view.label((length, depth / 2), "End wall")
    if given.diaphragm:
        view.label((0.9 * length, 0), f"Chord {given.diaphragm.chord.name}")
    view.dimension((0, 0), (length, 0), "L")
    view.dimension((0, 0), (0, depth), "d", "left")
    return view
