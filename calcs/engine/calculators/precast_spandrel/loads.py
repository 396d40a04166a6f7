"""Loads on an L-spandrel, under one set of factors or the other, never both."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ... import units as u
from ...basis import STATICS, Clause, Reference
from ...codes.aci318.beams import SHEAR_PHI
from ...codes.asce7 import combinations
from ...codes.asce7.editions import to_edition
from ...errors import InputError
from ...loading import FRAME, LIVE, QUAKE_OUT, ROOF_LIVE, SNOW, Case
from ...sheet import Over, Sheet
from ..loads.actions import seismic_on, wind_on
from ..loads.inherited import service_factor
from . import raths
from .model import Spandrel

LEGACY = raths("with ACI 318-77 factors")
BARRIER = Clause("ASCE 7", {"05": "4.4.2", "16": "4.5.3", "22": "4.5.3"})
SHEAR_FACTOR = Clause("ACI 318", {"05": "9.3.2.3", "19": "Table 21.2.1"})


class Factored(NamedTuple):
    """For each combination."""

    names: tuple[str, ...]
    stem: np.ndarray
    weight: np.ndarray


def apply_loads(s: Sheet, beam: Spandrel) -> Factored:
    """Defines the service loads P_D, P_s and w, the worst stem load P_u, the ledge's load V_l,
    the lateral loads p_u and F_u, the torque T_h that they add, and the factors φ and γ_c."""
    loads = _stem_loads(s, beam)
    s.let(u.DENSITY, γ=beam.density)
    if beam.own_weight:
        s.step("w", "γ * A", u.LINE_LOAD, "Weight of the beam", STATICS)
    else:
        s.let(u.LINE_LOAD, w=0.0)
        s.for_information("The beam's own weight is left out, so this is not a design check.")
    names, factors, source = _combinations(s, beam, tuple(loads))
    stem = factors @ np.array([s[symbol] for symbol in loads.values()])
    row = int(stem.argmax())
    service = _sum([service_factor(s, case) for case in loads], loads.values())
    s.step("P_s", service, u.FORCE, "Stem load, all service loads", STATICS)
    factored = _sum(factors[row], loads.values())
    s.step("P_u", factored, u.FORCE, "Stem load, factored", source, "stem_load")
    if s["P_s"]:
        s.output("load_factor", s["P_u"] / s["P_s"])
    if beam.legacy:
        s.given("φ", 0.85, u.NUMBER, "Strength reduction", LEGACY)
        s.given("γ_c", 4 / 3, u.NUMBER, "Further factor on ledges and connections", LEGACY)
        s.step("V_l", "γ_c * P_u", u.FORCE, "Load on the ledge", LEGACY)
    else:
        s.given("φ", SHEAR_PHI, u.NUMBER, "Strength reduction, ledge and ends", SHEAR_FACTOR)
        s.let(u.FORCE, V_l=s["P_u"])
    s.output("ledge_load", s["V_l"], u.FORCE)
    _lateral(s, beam)
    return Factored(names, stem, factors[:, 0] * s["w"])


def _sum(factors: Iterable[float], symbols: Iterable[str]) -> str:
    terms = [f"{f:g} * {symbol}" for f, symbol in zip(factors, symbols, strict=True) if f]
    return " + ".join(term.removeprefix("1 * ") for term in terms) or "0 * P_D"


def _stem_loads(s: Sheet, beam: Spandrel) -> dict[Case, str]:
    """The symbol of each case that acts, dead load first."""
    stems, deck, symbols = beam.stems, beam.level, {}
    if deck:
        s.let(u.SPAN, L_t=deck.back_span)
        s.step("A_t", "s * L_t / 2", u.WALL_AREA, "Deck area on a stem", STATICS)
        if None in (stems.dead, stems.live):
            _deck_beyond_the_stems(s, beam)
    for case, name, entered, pressure in (
        (FRAME, "D", stems.dead, deck and deck.dead + deck.superimposed_dead),
        (LIVE, "L", stems.live, deck and deck.live),
        (ROOF_LIVE, "Lr", None, deck and deck.roof_live),
        (SNOW, "S", None, deck and deck.snow and deck.snow * to_edition(s, "S", deck.load_edition)),
    ):
        if entered is not None:
            s.let(u.FORCE, **{f"P_{name}": entered})
        elif pressure or case is FRAME:
            s.let(u.PRESSURE, **{f"p_{name}": pressure})
            s.step(f"P_{name}", f"p_{name} * A_t", u.FORCE, f"Stem load, {name}", STATICS)
        else:
            continue
        symbols[case] = f"P_{name}"
    return symbols


def _deck_beyond_the_stems(s: Sheet, beam: Spandrel) -> None:
    """A stem takes one spacing of deck, so any more at an end has to go somewhere else."""
    positions, spacing = beam.stem_positions, beam.stems.spacing
    if positions[0] > spacing + beam.stems.bearing_width:
        s.incomplete(
            "The first stem is more than one spacing from the end, so some of the deck is not "
            "carried. Move it, or enter the load of a stem."
        )
    elif max(positions[0], beam.span - positions[-1]) > 0.55 * spacing:
        s.warn(
            "Deck more than half a spacing beyond an end stem is taken to bear on the next beam. "
            "If it does not, enter the load of that stem."
        )


def _combinations(
    s: Sheet, beam: Spandrel, cases: tuple[Case, ...]
) -> tuple[tuple[str, ...], np.ndarray, Reference]:
    if beam.legacy:
        s.warn("Legacy factors: Raths's 1984 load and strength factors are not a current design.")
        # His factors are for service loads, which today's snow may not be.
        row = [1.4 if case is FRAME else 1.7 * service_factor(s, case) for case in cases]
        return ("1.4D + 1.7L",), np.array([row]), LEGACY
    SDS = beam.site.SDS if beam.site else 0.0
    further = tuple(c.formula for c in beam.combinations if c.use == "strength")
    # An ASD project's own combinations are not for concrete. Earthquake joins for its vertical part.
    acting = (*cases, QUAKE_OUT) if SDS else cases
    loading = combinations.loading(s.basis, "LRFD", acting, further * (s.method == "LRFD"), SDS=SDS)
    return loading.strength.names, loading.strength.factors[:, : len(cases)], loading.reference


def _lateral_pressure(s: Sheet, beam: Spandrel) -> None:
    """Defines p_u, the largest of the pressures that are entered or derived."""
    site, terms = beam.site, ["p_w"]
    height = beam.level.elevation if beam.level else None
    if beam.lateral_pressure is not None:
        s.let(u.PRESSURE, p_w=beam.lateral_pressure)
        if not beam.legacy and beam.lateral_pressure < 16 * u.PSF:
            terms.append("16 * psf")  # the least wind, factored, in every edition
    elif beam.legacy:
        raise InputError("lateral_pressure", "must be entered with the legacy factors")
    else:
        suction, pressure = wind_on(s, site, beam.building).wall(s, beam.span * beam.depth)
        s.let(u.PRESSURE, p_out=suction, p_in=pressure)
        s.step("p_w", "p_out + p_in", u.PRESSURE, "Wind, on both faces of an open deck", STATICS)
    if not beam.legacy and (beam.lateral_pressure is None or (site and site.SDS)):
        s.let(u.NUMBER, k_E=seismic_on(s, site, beam.building, height=height))
        terms.append("k_E * γ * A / D")
    formula = f"max({', '.join(terms)})" if len(terms) > 1 else "p_w"
    s.step("p_u", formula, u.PRESSURE, "Lateral pressure, factored", out="lateral_pressure")


def _lateral(s: Sheet, beam: Spandrel) -> None:
    """The deck holds the web along its length, so these turn the beam about the deck."""
    _lateral_pressure(s, beam)
    s.let(u.FORCE, F=beam.vehicle_impact)
    s.let(u.LENGTH, y_d=beam.deck_height)
    s.step("F_u", "1.7 * F" if beam.legacy else "1.6 * F", u.FORCE, "Vehicle impact", BARRIER)
    s.step("T_h", "F_u * 27 * inch + p_u * D * L / 2 * abs(D / 2 - h - y_d)", u.MOMENT_IN,
           "Torque from impact, 27 in above the deck, and lateral pressure", STATICS)  # fmt: skip
    s.assume("Impact and lateral pressure act together, in full, with every gravity combination.")


def end_actions(s: Sheet, beam: Spandrel, loads: Factored) -> None:
    """Defines the stems n_e that reach the heavier end, the eccentricities e_1, e_2 and e_w from
    the web's centreline, the reaction R_u, and the torque T_e that the restraint must resist."""
    positions = beam.stem_positions
    far = sum(positions) / beam.span
    s.given("n_e", max(far, len(positions) - far), u.NUMBER, "Stems on the heavier end", STATICS)
    s.step("e_1", "b_w / 2 + a", u.LENGTH, "Stem load from the web's centreline", STATICS)
    s.step("e_w", "x_c - b_w / 2", u.LENGTH, "Own weight from the web's centreline", STATICS)
    s.let(u.LENGTH, e_2=beam.bearing_offset)
    p, over = s.part("At the heavier end"), Over(loads.names)
    p.given("P_u", loads.stem, u.FORCE, "Stem load")
    p.given("w_u", loads.weight, u.LINE_LOAD, "Own weight, factored")
    p.step("R_u", "n_e * P_u + w_u * L / 2", u.FORCE, "Reaction", STATICS)
    s.let(u.FORCE, R_u=p.worst("R_u", over, "reaction", u.FORCE))
    p.step("T_e", "abs(n_e * P_u * (e_1 - e_2) + w_u * L / 2 * (e_w - e_2)) + T_h", u.MOMENT_IN,
           "Torque about the bearing", STATICS)  # fmt: skip
    s.let(u.MOMENT_IN, T_e=p.worst("T_e", over, "end_torque", u.MOMENT))
