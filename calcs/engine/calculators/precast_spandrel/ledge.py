"""The ledge: how it hangs from the web, punching, and its own bending."""

from ... import units as u
from ...basis import Source
from ...codes.aci318.materials import BARS
from ...sheet import Sheet
from . import raths
from .model import Spandrel

ATTACHMENT = raths("Eq. 4 and 5")
PUNCHING = raths("Eq. 6 to 10")
HANGERS = raths("Eq. 11")
FLEXURE = raths("Eq. 12")
PCI_LEDGE = Source("PCI Design Handbook, 8th edition, §5.6", "unconfirmed")


def check_ledge(s: Sheet, beam: Spandrel, added: float) -> None:
    """`added` is web steel per length that the hangers must also supply."""
    positions = beam.stem_positions
    s.let(u.LENGTH, d_e=min(positions[0], beam.span - positions[-1]))
    _attachment(s.part("Hangers: the ledge's attachment to the web"), beam, added)
    s.let(u.LENGTH, l_s=_spread(s.part("Ledge under a stem")))
    p = s.part("Punching")
    _punching_by_raths(p)
    if beam.legacy:
        _punching_steel(p, beam)
    else:
        _punching_today(p)
    _flexure(s.part("Bending of the ledge"), beam)


def _attachment(s: Sheet, beam: Spandrel, added: float) -> None:
    bars = beam.reinforcement
    s.step("s_max", "b_t + 4 * h", u.LENGTH, "Longest length that one stem engages", ATTACHMENT,
           "effective_length_limit")  # fmt: skip
    s.step("m_i", "min(s, s_max)", u.LENGTH, "Length at an inner stem", ATTACHMENT)
    s.step("m_e", "min(d_e, 2 * h) + m_i / 2", u.LENGTH, "Length at the end stem", ATTACHMENT,
           "effective_length_end")  # fmt: skip
    stress = s.step("f_t", "V_l * (1 + 6 * e_1 / b_w) / (b_w * min(m_e, m_i))", u.CONCRETE_STRESS,
                    "Tension in the web above the ledge", ATTACHMENT, "attachment_stress")  # fmt: skip
    limit = s.step("f_lim", "3 * v_o", u.CONCRETE_STRESS, "Raths's limit for plain concrete",
                   ATTACHMENT, "attachment_stress_limit")  # fmt: skip
    s.output("attachment_steel_by_raths", "required" if stress > limit else "not required")
    s.note("Hangers are checked whatever this stress is. They do not add to torsion stirrups.")
    steel = s.step("A_s", "V_l * (b_w + a - 0.5 * inch) / (φ * f_y * (d_w - 0.5 * inch))", u.AREA,
                   "Hanger steel for a stem", ATTACHMENT, "hanger_steel")  # fmt: skip
    s.let(u.STRIP_AREA, a_w=added)
    reach = s["d_e"] + s["m_i"] / 2
    for where, length, spacing in (
        ("end", "m_e", bars.spacing_within(reach)),
        ("inner", "m_i", bars.stirrup_spacing),
    ):
        s.let(u.LENGTH, s_h=spacing)
        needed = f"A_s / {length} + a_w" if added else f"A_s / {length}"
        check = s.check(f"Hangers at an {where} stem", needed, "A_b / s_h", u.STRIP_AREA,
                        ATTACHMENT, fix="Use larger or closer stirrups.")  # fmt: skip
        if steel and check.demand:
            s.output(f"hanger_spacing_{where}", s["A_b"] / check.demand, u.LENGTH)
    s.require("Hanger spacing", bars.stirrup_spacing <= 18, "Keep within 18 in.", ATTACHMENT)


def _spread(s: Sheet) -> float:
    """The length of ledge whose bars serve one stem."""
    short = s["d_e"] < (s["b_t"] + s["h"]) / 2
    formula = "min(d_e + (b_t + h) / 4, s)" if short else "min(b_t + h, s)"
    return float(s.step("l_s", formula, u.LENGTH, "Length that serves it", HANGERS, "ledge_length"))


def _punching_by_raths(s: Sheet) -> None:
    close = s["s"] <= s["b_t"] + 2 * s["h"]
    inner = "φ * v_o * h * s" if close else "3 * φ * v_o * h * (2 * l_p + b_t + h)"
    end = "φ * v_o * h * " + ("(d_e + s / 2)" if close else "(2 * l_p + (b_t + h) / 2 + d_e)")
    for where, symbol, formula in (
        ("inner", "V_i", inner),
        ("end", "V_e", end if s["d_e"] < 2 * s["h"] else inner),
    ):
        strength = s.step(symbol, formula, u.FORCE, f"Raths's strength at an {where} stem",
                          PUNCHING, f"raths_punching_{where}")  # fmt: skip
        verdict = "required" if s["V_l"] > strength else "not required"
        s.output(f"punching_steel_by_raths_{where}", verdict)


def _punching_steel(s: Sheet, beam: Spandrel) -> None:
    bars = beam.reinforcement
    s.note("Later tests found Raths's strength too high, so it never waives this steel.")
    s.step("v_u", "V_l / (h * (b_t + h))", u.CONCRETE_STRESS, "Shear", HANGERS, "ledge_shear")
    s.step("v_lim", "10 * v_o", u.CONCRETE_STRESS, "Limit", HANGERS, "ledge_shear_limit")
    s.check("Shear stress in the ledge", "v_u", "v_lim", u.CONCRETE_STRESS, HANGERS,
            fix="Deepen the ledge.")  # fmt: skip
    s.step("A_sh", "V_l / (φ * f_y)", u.AREA, "Steel at a stem", HANGERS, "punching_steel")
    s.let(u.LENGTH, s_h=bars.stirrup_spacing)
    s.check("Punching steel", "A_sh", "A_b * l_s / s_h", u.AREA, HANGERS,
            fix="Use larger or closer stirrups.")  # fmt: skip
    s.step("A_h", "A_sh / 2", u.AREA, "Bars along the ledge", HANGERS, "ledge_longitudinal_steel")
    s.let(u.AREA, A_lb=BARS[bars.ledge_bar].area)
    s.check("Bars along the ledge", "A_h", "2 * A_lb", u.AREA, HANGERS, fix="Use larger bars.")


def _punching_today(s: Sheet) -> None:
    """PCI's equations at their lower bound: a highly stressed beam with no prestress."""
    s.step("b_i", "min(b_t + 2 * h + 2 * l_p, (b_t + 2 * h + s + 2 * l_p) / 2)", u.LENGTH,
           "Failure perimeter at an inner stem", PCI_LEDGE)  # fmt: skip
    s.step("b_e", "min(b_t / 2 + h + d_e + l_p, (b_t / 2 + h + d_e + s + l_p) / 2, b_i)", u.LENGTH,
           "Failure perimeter at the end stem", PCI_LEDGE)  # fmt: skip
    s.step("φV_n", "min(φ * v_o * h * b_e, V_i, V_e)", u.FORCE, "Least punching strength",
           PCI_LEDGE, "punching_strength")  # fmt: skip
    s.check("Ledge punching", "V_l", "φV_n", u.FORCE, PCI_LEDGE,
            fix="Deepen the ledge, or move the first stem from the end.")  # fmt: skip


def _flexure(s: Sheet, beam: Spandrel) -> None:
    bars, tie = beam.reinforcement, BARS[beam.reinforcement.ledge_tie]
    s.let(u.LENGTH, d=beam.ledge_height - bars.cover - tie.diameter / 2, s_t=bars.ledge_tie_spacing)
    s.let(u.AREA, A_t=tie.area, A_lb=BARS[bars.ledge_bar].area)
    if beam.legacy:
        formula, source = "V_l * (a + k_N * h) / (φ * f_y * d)", FLEXURE
    else:
        # Today's arm runs to the hangers, not to the face of the web.
        formula, source = "V_l * (a + b_w - d_w + k_N * h) / (φ * f_y * d)", PCI_LEDGE
    s.step("A_s", formula, u.AREA, "Ties at a stem", source, "ledge_flexure_steel")
    s.check("Ledge flexure", "A_s", "A_t * l_s / s_t", u.AREA, source,
            fix="Use larger or closer ledge ties.")  # fmt: skip
    s.require("Ledge tie spacing", bars.ledge_tie_spacing <= min(beam.ledge_height, 18),
              "Keep the ties within the ledge's height, and 18 in.", FLEXURE)  # fmt: skip
    if not beam.legacy:
        s.check("Bars along the ledge", "200 * psi * l_p * d / f_y", "2 * A_lb", u.AREA, PCI_LEDGE,
                fix="Use larger bars along the ledge.")  # fmt: skip
    if beam.load_offset > s["d"]:
        s.incomplete("The load lies further out than the ledge is deep, beyond the ledge method.")
