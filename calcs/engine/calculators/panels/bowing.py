"""Thermal bowing of a concrete panel, and the force that holds it straight."""

from functools import cache

import numpy as np

from ... import units as u
from ...basis import ELASTIC, Clause, Source, guide
from ...figures import Diagram
from ...inputs import Inputs, Model, flag, quantity
from ...registry import calculator
from ...sheet import Sheet

BOWING = Source("PCI Design Handbook, thermal bowing", "unconfirmed")
MODULUS = Clause("ACI 318", {"05": "8.5.1", "19": "19.2.2.1"})
RUPTURE = Clause("ACI 318", {"05": "9.5.2.3", "19": "19.2.3.1"})


class ConcreteSlab(Model):
    thickness: float = quantity(u.LENGTH, "Panel thickness", "2 in", "24 in", "6 in")
    fc: float = quantity(
        u.CONCRETE_STRESS, "Concrete strength", "2500 psi", "10000 psi", "5000 psi"
    )
    temperature_difference: float = quantity(
        u.TEMPERATURE, "Temperature difference between the faces", "0 degF", "150 degF", "35 degF"
    )
    expansion: float = quantity(
        u.EXPANSION, "Thermal coefficient", "2e-6 /degF", "10e-6 /degF", "6e-6 /degF"
    )


def free_bow(s: Sheet, slab: ConcreteSlab, span: float) -> float:
    s.let(u.LENGTH, t=slab.thickness)
    s.let(u.SPAN, L_s=span)
    s.let(u.EXPANSION, α=slab.expansion)
    s.let(u.TEMPERATURE, ΔT=slab.temperature_difference)
    s.let(u.CONCRETE_STRESS, f_c_prime=slab.fc)
    return s.step("Δ_T", "α * ΔT * L_s**2 / (8 * t)", u.LENGTH, "Free thermal bow", BOWING)


def restraint(s: Sheet, width: float, spans: int = 2) -> float:
    """At a line of tie-backs between the ends; after `free_bow`. Exact for up to four equal spans,
    and an upper bound for more."""
    s.let(u.SPAN, b=width)
    s.let(u.NUMBER, n_s=spans)
    s.given("k_T", {2: 2.0, 3: 0.8}.get(spans, 8 / 7), u.NUMBER, "Reaction coefficient", ELASTIC)
    s.step("E_c", "57000 * sqrt(f_c_prime / psi) * psi", u.STRESS, "Modulus of concrete", MODULUS)
    s.step("M_T", "E_c * b * t**2 * α * ΔT / 8", u.MOMENT, "Moment from restraint", ELASTIC)
    return s.step("P_T", "k_T * n_s * M_T / L_s", u.FORCE, "Force that holds the bow", BOWING)


@cache
def restraint_pattern(spans: int) -> tuple[float, ...]:
    """The force at each line of connections over the largest between the ends, by the
    three-moment equation for a uniform curvature. They are in equilibrium by themselves."""
    inner = spans - 1
    equations = 4 * np.eye(inner) + np.eye(inner, k=1) + np.eye(inner, k=-1)
    moments = np.pad(np.linalg.solve(equations, np.ones(inner)), 2)
    forces = -np.diff(moments, 2)
    return tuple((forces / forces.max()).tolist())


class PanelBowing(ConcreteSlab, Inputs):
    span: float = quantity(u.SPAN, "Between the end connections", "2 ft", "80 ft")
    width: float = quantity(u.SPAN, "Panel size across that span", "1 ft", "60 ft")
    held_at_midspan: bool = flag("Tied back at midspan", False)
    clearance: float | None = quantity(
        u.LENGTH, "Bow that can be accepted", "0.01 in", "12 in", None,
        "By the joints, the finishes and the gap behind. By default, span/360.",
    )  # fmt: skip


@calculator(
    "panel-bowing", "Thermal bowing of a panel", "Panels", {"span": "29 ft", "width": "6.5 ft"}
)
def panel_bowing(s: Sheet, panel: PanelBowing) -> None:
    """How far a solid concrete panel bows when its faces differ in temperature; or, if it is tied
    back at midspan, the force on that tie-back and the stress in the panel."""
    s.assume("Solid, uncracked, normalweight concrete; no relief from creep or flexible supports.")
    s.not_checked("Bowing from shrinkage, or from a facing of another material.")
    s = s.part("Bowing", "facade")
    bow = free_bow(s, panel, panel.span)
    s.output("bow", bow, u.LENGTH)
    x = [panel.span * n / 24 for n in range(25)]
    curve = {"Free bow": [4 * bow * n * (24 - n) / 24**2 for n in range(25)]}
    s.figure(lambda: Diagram("Bow", x, curve, u.LENGTH, x_title="Distance along the panel"), True)
    if not panel.held_at_midspan:
        s.let(u.LENGTH, Δ_max=panel.clearance or panel.span / 360)
        s.check("Thermal bow", "Δ_T", "Δ_max", u.LENGTH, guide("§8.3.2"), group="movement",
                fix="Use a thicker or shorter panel, or tie it back at midspan.")  # fmt: skip
        return
    s.output("restraint_force", restraint(s, panel.width), u.FORCE)
    s.step(
        "f_T", "6 * M_T / (b * t**2)", u.CONCRETE_STRESS, "Stress from restraint", ELASTIC, "stress"
    )
    s.step(
        "f_r", "7.5 * sqrt(f_c_prime / psi) * psi", u.CONCRETE_STRESS, "Modulus of rupture", RUPTURE
    )
    s.check("Cracking from restrained bow", "f_T", "f_r", u.CONCRETE_STRESS, RUPTURE,
            group="movement", fix="Let the panel bow, or prestress it.")  # fmt: skip
    s.not_checked("The tie-back, which takes this force together with wind or earthquake.")
