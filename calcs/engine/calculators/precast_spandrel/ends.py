"""What holds the beam against overturning, and the web bending that follows."""

from ... import units as u
from ...basis import STATICS, Source
from ...codes.aci318.materials import BARS
from ...sheet import Sheet
from . import raths
from .loads import BARRIER, LEGACY
from .model import EndConnections, OnTopping, Spandrel

EQUILIBRIUM = raths("torsional equilibrium")
END_WEB = raths("Eq. 1 to 3")
TOPPING = raths("Eq. 13 to 16")
CONNECTIONS = raths("connections")
SPREAD = Source("Load spread at 45°")
_DEAD_TORQUE = "n_e * P_D * (e_1 - e_2) + w * L / 2 * (e_w - e_2)"


def check_restraint(s: Sheet, beam: Spandrel, shear_steel: float) -> float:
    """Returns the web steel per length that adds to the hangers."""
    restraint = beam.restraint
    if isinstance(restraint, EndConnections):
        s.let(u.LENGTH, z=restraint.couple_arm)
        _couple(s, beam)
        _end_web(s, beam, restraint, shear_steel)
        return 0.0
    s.let(u.LENGTH, y_b=restraint.bottom_connection)
    s.step("e_t", "y_d - 1 * inch", u.LENGTH, "Ledge to the bearing on the topping", TOPPING)
    s.step("z", "h + e_t - y_b", u.LENGTH, "Arm of the couple", TOPPING)
    _couple(s, beam)
    return _on_topping(s, restraint)


def _couple(s: Sheet, beam: Spandrel) -> None:
    formula = "T_e / z"
    if beam.stems.pull_reaches_ends:
        # The whole pull is given to each connection, since either may lie nearer the ledge.
        formula += " + k_N * n_e * P_u"
    s.step("H_u", formula, u.FORCE, "Force in each connection", EQUILIBRIUM, "connection_force")
    demand = "H_u"
    if beam.legacy:
        demand = "H_s"
        s.step("H_s", "γ_c * H_u", u.FORCE, "For an insert's steel", LEGACY, "insert_steel_demand")
        if s["P_u"]:
            s.step("H_c", "3 * H_u * P_s / P_u", u.FORCE, "For its concrete: three times service",
                   CONNECTIONS, "insert_concrete_demand")  # fmt: skip
    s.step("H_e", f"1.4 * max(abs(w * L / 2 * (e_w - e_2)), abs({_DEAD_TORQUE})) / z", u.FORCE,
           "During erection: alone, or with the deck's dead load", EQUILIBRIUM,
           "erection_force")  # fmt: skip
    s.require("Restraint during erection", beam.erection_restraint,
              "Connect or brace the beam before any tee is set on it.", EQUILIBRIUM)  # fmt: skip
    if beam.restraint.strength is None:
        if beam.connections_by_others:
            s.not_checked("The connections to the columns, for the force reported.")
        else:
            s.incomplete(
                "Only its connections to the columns stop the beam from rolling. Enter their "
                "strength, or state that they are by others."
            )
        return
    s.let(u.FORCE, H_n=beam.restraint.strength)
    s.check("Connection to the column", f"max({demand}, H_e)", "H_n", u.FORCE, EQUILIBRIUM,
            fix="Use stronger connections, or set them further apart.")  # fmt: skip


def _end_web(s: Sheet, beam: Spandrel, top: EndConnections, shear_steel: float) -> None:
    """The top connection bends the web about a 45° crack that rises from the end of the ledge."""
    s, bars = s.part("Bending of the web at an end"), beam.reinforcement
    s.let(u.LENGTH, y=top.top_above_ledge, x=top.top_from_end)
    s.let(u.STRIP_AREA, a_v=shear_steel)
    s.step("e_d", "(y + x) / sqrt(2)", u.LENGTH, "Along the crack", END_WEB, "crack_length")
    s.step("e_c", "(y - x) / sqrt(2)", u.LENGTH, "Arm about the crack", END_WEB, "crack_arm")
    s.step("A_w", "H_u * e_c / (φ * d_w * f_y)", u.AREA, "Across it", END_WEB, "end_web_steel")
    s.step("A_wv", "A_w / sqrt(2)", u.AREA, "Each way", END_WEB, "end_web_steel_each_way")
    length = s.step("l_w", "x + y", u.LENGTH, "Spread over", END_WEB, "end_web_length")
    s.step("a_wl", "A_wv / l_w", u.STRIP_AREA, "On the ledge face", END_WEB, "end_web_horizontal")
    s.let(u.LENGTH, s_e=bars.spacing_within(length), s_l=bars.side_spacing)
    s.let(u.AREA, A_side=BARS[bars.side_bar].area)
    check = s.check("End web, vertical steel", "a_wl + a_v / 2", "A_b / s_e", u.STRIP_AREA, END_WEB,
                    fix="Use larger or closer stirrups near the ends.")  # fmt: skip
    if check.demand:
        s.output("end_stirrup_spacing", s["A_b"] / check.demand, u.LENGTH)
    s.check("End web, horizontal steel", "a_wl", "A_side / s_l", u.STRIP_AREA, END_WEB,
            fix="Use larger or closer side bars, hooked at the ends.")  # fmt: skip
    s.require("End web bar spacing", max(s["s_e"], s["s_l"]) <= 12, "Keep within 12 in.", END_WEB)


def _on_topping(s: Sheet, topping: OnTopping) -> float:
    s = s.part("Web bearing on the topping")
    inward = s.step("T_D", _DEAD_TORQUE, u.MOMENT_IN, "Dead-load torque, toward the deck", STATICS)
    s.require("The web presses on the topping", inward >= 0,
              "Move the bearing toward the web, or use a top connection.", TOPPING)  # fmt: skip
    if 0 <= 0.9 * inward < s["T_h"]:
        s.warn("Impact or wind can pull the web off the topping: tie the two together for it.")
    s.step("w_t", "2 * T_e / (z * L)", u.LINE_LOAD, "Push on the topping", TOPPING, "topping_force")
    s.step("f_w", "6 * w_t * e_t / b_w**2", u.CONCRETE_STRESS, "Bending stress in the web", TOPPING,
           "web_bending_stress")  # fmt: skip
    added = s.step("a_w", "w_t * e_t / (φ * d_w * f_y)", u.STRIP_AREA,
                   "Web steel, added to the hangers", TOPPING, "web_bending_steel")  # fmt: skip
    s.step("M_y", "H_u * L / 4", u.MOMENT, "Sideways moment in the bottom strip", STATICS)
    s.step("A_y", "M_y / (φ * f_y * 0.9 * d_w)", u.AREA, "Extra bars in it", TOPPING, "strip_steel")
    s.let(u.AREA, A_strip=topping.strip_steel)
    s.check("Bottom strip", "A_y", "A_strip", u.AREA, TOPPING,
            fix="Add bars along the bottom strip, or use a top connection.")  # fmt: skip
    s.step("h_w", "min(2 * b_w + h, h + e_t / 2)", u.LENGTH, "Height of the strip", TOPPING)
    s.check("Concrete of the bottom strip", "A_y * f_y / (0.85 * f_c_prime * h_w)", "0.2 * d_w",
            u.LENGTH, TOPPING, fix="Widen the web, or use a top connection.")  # fmt: skip
    s.warn("Until the topping hardens, a temporary top connection must carry the erection force.")
    return float(added)


def check_upstand(s: Sheet, beam: Spandrel) -> None:
    """The web above the deck, as a cantilever."""
    rise = beam.depth - beam.ledge_height - beam.deck_height
    if beam.vehicle_impact:
        s.require("Height as a vehicle barrier", rise >= 33,
                  "Raise the web 33 in above the deck, or use a separate barrier.", BARRIER)  # fmt: skip
    if rise <= 0 or not (s["F_u"] or s["p_u"]):
        return
    s.let(u.LENGTH, h_u=rise, s_h=beam.reinforcement.stirrup_spacing)
    s.step("m_u", "F_u * 27 * inch / (39 * inch) + p_u * h_u**2 / 2", u.STRIP_MOMENT,
           "Moment at the deck, with a 12 in impact at an end", SPREAD)  # fmt: skip
    s.step("a_c", "A_b * f_y / (0.85 * f_c_prime * s_h)", u.LENGTH, "Stress block", STATICS)
    s.check("Web above the deck", "m_u", "φ * A_b / s_h * f_y * max(d_w - a_c / 2, 0)",
            u.STRIP_MOMENT, BARRIER, fix="Use larger or closer stirrups.")  # fmt: skip
