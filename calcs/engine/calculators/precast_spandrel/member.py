"""The beam as a whole, by ACI 318: flexure, shear and torsion at every station."""

import math

import numpy as np

from ... import units as u
from ...basis import STATICS, Clause
from ...codes.aci318 import beams, torsion
from ...codes.aci318.beams import MAIN_BARS, Web
from ...codes.aci318.materials import Concrete
from ...figures import Diagram
from ...sheet import Over, Sheet
from .loads import Factored
from .model import Spandrel

LEAST_DEPTH = Clause("ACI 318", {"05": "Table 9.5(a)", "19": "Table 9.3.1.1"})
CLEAR_SPACING = Clause("ACI 318", {"05": "7.6.1", "19": "25.2.1"})
TORSION_BARS = Clause("ACI 318", {"05": "11.6.6.2", "19": "9.7.5"})
BEARING = Clause("ACI 318", {"05": "10.17.1", "19": "22.8.3.2"})


def side_bar_count(beam: Spandrel) -> int:
    """On each face, between the bottom bars and the top ones."""
    bars = beam.reinforcement
    clear = beam.depth - bars.inside - bars.layers[-1][0]
    return max(math.ceil(clear / bars.side_spacing - 1e-9) - 1, 0)


def check_member(s: Sheet, beam: Spandrel, loads: Factored) -> float:
    """Returns the shear steel that the ends need: both legs, per length."""
    bars, x = beam.reinforcement, _stations(beam)
    over = Over(loads.names, x)
    _actions(s, beam, loads, x)
    centroid = sum(height * n for height, n in bars.layers) / bars.bottom_bars
    depth = s.given(
        "d", beam.depth - centroid, u.LENGTH, "Depth to the centroid of the bottom bars"
    )
    web = Web(beam.web_width, depth, Concrete(beam.fc, s["λ"]), beam.fy)
    near_end = np.minimum(x, beam.span - x) < bars.end_zone - 1e-6
    cage = torsion.Cage(
        beam.web_width - 2 * bars.to_stirrup,
        beam.depth - 2 * bars.to_stirrup,
        MAIN_BARS[bars.stirrup].area,
        np.where(near_end, bars.near_ends, bars.stirrup_spacing),
    )
    p = s.part("Shear and torsion")
    needs = torsion.check_shear_and_torsion(p, web, cage, s["A"], over)
    _torsion_bars(p, beam)
    s.let(u.AREA, A_l=needs.longitudinal_steel)
    s.let(u.LENGTH, x_o=cage.width, p_h=p["p_h"])
    _flexure(s.part("Flexure"), beam, web, over)
    s.output("shear", s["V_u"].max(), u.FORCE)
    s.output("torque", s["T_u"].max(), u.MOMENT)
    s.output("longitudinal_torsion_steel", needs.longitudinal_steel, u.AREA)
    return needs.shear_steel


def _stations(beam: Spandrel) -> np.ndarray:
    """With a station on each side of every stem, and where the stirrup spacing changes."""
    stems, zone = np.array(beam.stem_positions), min(beam.reinforcement.end_zone, beam.span / 2)
    regular = np.linspace(0, beam.span, 41)
    return np.unique(
        np.concatenate([regular, stems - 1e-3, stems + 1e-3, [zone, beam.span - zone]])
    )


def _actions(s: Sheet, beam: Spandrel, loads: Factored, x: np.ndarray) -> None:
    """A ledge loads the beam from below, so no load near a support is left out."""
    span, at = beam.span, np.array(beam.stem_positions)[:, None]
    shear = (1 - at / span - (x > at)).sum(axis=0)
    moment = (np.minimum(x, at) * (1 - np.maximum(x, at) / span)).sum(axis=0)
    stems, own = np.outer(loads.stem, shear), np.outer(loads.weight, span / 2 - x)
    bending = np.outer(loads.stem, moment) + np.outer(loads.weight, x * (span - x) / 2)
    s.given("M_u", bending, u.MOMENT, "Required moment", STATICS)
    s.given("V_p", stems, u.FORCE, "Shear from the stems", STATICS)
    s.given("V_w", own, u.FORCE, "Shear from own weight", STATICS)
    s.step("V_u", "abs(V_p + V_w)", u.FORCE, "Required shear", STATICS)
    s.step("T_u", "abs(V_p * e_1 + V_w * e_w) + T_h", u.MOMENT_IN, "Required torque", STATICS)
    row = int(bending.max(axis=1).argmax())
    series = {loads.names[row]: bending[row]}
    s.figure(lambda: Diagram("Moment", x, series, u.MOMENT, positive_down=True))
    s.given("M_s", float((s["P_s"] * moment + s["w"] * x * (span - x) / 2).max()), u.MOMENT,
            "Service moment", STATICS)  # fmt: skip
    s.step("f_b", "M_s / S_b", u.CONCRETE_STRESS, "Peak tension, uncracked and free to bend "
           "sideways", STATICS, "bottom_stress")  # fmt: skip


def _torsion_bars(s: Sheet, beam: Spandrel) -> None:
    bars = beam.reinforcement
    side, top = MAIN_BARS[bars.side_bar], MAIN_BARS[bars.top_bar]
    s.let(u.AREA, A_side=side.area, A_top=top.area)
    s.let(u.NUMBER, n_s=side_bar_count(beam), n_t=bars.top_bars)
    s.check("Longitudinal bars for torsion", "A_l * (1 - x_o / p_h)",
            "2 * n_s * A_side + n_t * A_top", u.AREA, torsion.TRUSS,
            fix="Use larger or closer side bars.")  # fmt: skip
    widest = beams.crack_control_spacing(s, beam.fy, bars.inside) if beam.depth > 36 else 12.0
    thick = min(side.diameter, top.diameter) >= 0.042 * bars.stirrup_spacing
    s.require("Side bars", bars.side_spacing <= min(widest, 12.0) and thick,
              "Use larger side bars, or space them more closely.", TORSION_BARS)  # fmt: skip
    s.require("Top bars", s["x_o"] <= 12 * (bars.top_bars - 1), "Keep them within 12 in.",
              TORSION_BARS)  # fmt: skip


def _flexure(s: Sheet, beam: Spandrel, web: Web, over: Over) -> None:
    bars, bar = beam.reinforcement, MAIN_BARS[beam.reinforcement.bottom_bar]
    s.let(u.NUMBER, n=bars.bottom_bars)
    s.let(u.AREA, A_b=bar.area)
    steel = s.step("A_s", "max(n * A_b - A_l * x_o / p_h, 0)", u.AREA,
                   "Bottom steel, less the soffit's share for torsion", torsion.COMBINED)  # fmt: skip
    innermost = beam.depth - bars.layers[-1][0]
    peak = float(s["M_u"].max())
    strength = beams.flexural_strength(s, web, steel, innermost, peak) if steel else 0.0
    s.let(u.MOMENT, φM_n=strength)
    check = s.check("Flexure", "M_u", "φM_n", u.MOMENT, beams.FLEXURE, over=over,
                    fix="Add bottom bars, or deepen the beam.")  # fmt: skip
    s.output("moment", check.demand, u.MOMENT)
    s.output("available_moment", s["φM_n"], u.MOMENT)
    pitch = (beam.web_width - 2 * bars.inside - bar.diameter) / (bars.layers[0][1] - 1)
    s.require("Bottom bars fit", pitch - bar.diameter >= max(bar.diameter, 1.0) - 1e-9,
              "Use more layers, or fewer and larger bars.", CLEAR_SPACING)  # fmt: skip
    s.require("Crack control", pitch <= beams.crack_control_spacing(s, beam.fy, bars.inside),
              "Use more and smaller bottom bars.", beams.CRACK_CONTROL)  # fmt: skip
    lightweight = max(1.65 - 0.005 * beam.density / u.PCF, 1.09) if web.concrete.λ < 1 else 1.0
    if beam.depth < lightweight * beam.span / 16:
        s.incomplete(
            "The beam is shallower than ACI 318's least depth, so deflection must be found."
        )
    else:
        s.note("The beam is deep enough that its deflection need not be found.", LEAST_DEPTH)
    s.check("Bearing of a stem", "P_u", "0.65 * 0.85 * f_c_prime * b_t * l_b", u.FORCE, BEARING,
            fix="Use a larger bearing pad under the stems.")  # fmt: skip
