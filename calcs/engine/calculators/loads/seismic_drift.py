"""The seismic drift that cladding connections and glass must take."""

from typing import Literal, Self

from pydantic import model_validator

from ... import units as u
from ...codes.asce7 import seismic
from ...codes.asce7.seismic import GLASS, PANELS
from ...figures import Drawing
from ...inputs import Inputs, Model, choice, group, number, quantity
from ...registry import calculator
from ...schema import Invalid
from ...sheet import Sheet


class Pane(Model):
    width: float = quantity(u.LENGTH, "Width", "6 in", "480 in")
    height: float = quantity(u.LENGTH, "Height", "6 in", "480 in")
    side_clearance: float = quantity(
        u.LENGTH, "Clearance at the sides", "0 in", "3 in", help="Glass to frame; the average."
    )
    end_clearance: float = quantity(u.LENGTH, "Clearance at head and sill", "0 in", "3 in")
    takes: Literal["all the drift", "its share by height"] = choice(
        "The pane takes", "all the drift",
        "All, between stiff spandrel panels. A share, where mullions rack over the whole storey.",
    )  # fmt: skip
    fallout: float | None = quantity(
        u.LENGTH, "Drift at fallout", "0 in", "24 in", None, "By AAMA 501.6; replaces clearance."
    )


class Rod(Model):
    action: Literal["slides", "bends"] = choice("To follow the drift, it")
    diameter: float = quantity(u.LENGTH, "Diameter", "1/4 in", "3 in")
    length: float = quantity(u.LENGTH, "Clear length", "0.1 in", "120 in")


class SeismicDrift(Inputs):
    storey_height: float = quantity(u.SPAN, "Storey height", "4 ft", "100 ft")
    drift: float = quantity(
        u.LENGTH, "Design storey drift", "0 in", "36 in",
        help="Amplified by Cd. Between two structures, the sum of their displacements.",
    )  # fmt: skip
    Ie: float = number("Building's importance factor", 1, 1.5, 1)
    movement: float | None = quantity(
        u.LENGTH, "Movement provided, each way", "0 in", "36 in", None,
        "By the slot or joint, after tolerance is used up.",
    )  # fmt: skip
    rod: Rod | None = group("Threaded rod", None)
    pane: Pane | None = group("Glass", None)

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.pane and self.pane.height > self.storey_height:
            raise Invalid("pane.height", "may not exceed the storey height")
        if self.rod and self.rod.action == "slides" and self.movement is None:
            raise Invalid("movement", "is required for a rod that slides")
        return self


@calculator(
    "seismic-drift",
    "Seismic drift and glass clearance",
    "Loads",
    {"storey_height": "13 ft", "drift": "1.2 in", "movement": "1.5 in",
     "pane": {"width": "48 in", "height": "72 in", "side_clearance": "3/8 in",
              "end_clearance": "3/8 in"}},
)  # fmt: skip
def seismic_drift(s: Sheet, given: SeismicDrift) -> None:
    """The drift that cladding must take in an earthquake, against the movement that its slots or
    rods allow, and against the clearance or tested fallout drift of its glass."""
    s = s.part("Drift", "facade")
    s.output("DpI", seismic.relative_displacement(s, given.drift, given.Ie), u.LENGTH)
    s.output("required_movement", seismic.connection_drift(s), u.LENGTH)
    if given.movement is not None:
        s.let(u.LENGTH, Δ_provided=given.movement)
        s.check(
            "Movement of the connection", "Δ_E", "Δ_provided", u.LENGTH, PANELS, group="movement",
            fix="Lengthen the slot or widen the joint, or stiffen the frame.",
        )  # fmt: skip
    if given.rod:
        _rod(s.part("Threaded rod", "attachment"), given.rod)
    if given.pane:
        _glass(s.part("Glass"), given, given.pane)


def _rod(s: Sheet, rod: Rod) -> None:
    s.let(u.LENGTH, L=rod.length, d=rod.diameter)
    s.assume("Rods are of low-carbon or stainless steel.")
    if rod.action == "slides":
        s.assume("Nuts are finger-tight, and locked.")
        fix = "Use a shorter or thicker rod, so that it slides and does not bind."
        s.check("Slenderness of a sliding rod", "L / d", "4", u.NUMBER, PANELS, fix=fix)
    else:
        fix = "Use a longer or thinner rod."
        s.check("Length of a bending rod", "6 * D_pI / inch", "L / d", u.NUMBER, PANELS, fix=fix)
    s.not_checked("The strength of the rod.")


def _glass(s: Sheet, given: SeismicDrift, pane: Pane) -> None:
    s.let(
        u.LENGTH, h_p=pane.height, b_p=pane.width, c_1=pane.side_clearance, c_2=pane.end_clearance
    )
    s.let(u.SPAN, h_s=given.storey_height)
    s.let(u.NUMBER, I_e=given.Ie)
    share = "" if pane.takes == "all the drift" else " * h_p / h_s"
    s.step("D_g", f"I_e * D_p{share}", u.LENGTH, "Drift over the pane", GLASS)
    label = "Drift at which the glass meets the frame"
    s.step("D_clear", "2 * (c_1 + h_p * c_2 / b_p)", u.LENGTH, label, GLASS, "glass_clearance")
    s.figure(lambda: _elevation(pane))
    if pane.fallout is None or s["D_clear"] >= 1.25 * s["D_g"]:
        s.check(
            "Glass clearance", "1.25 * D_g", "D_clear", u.LENGTH, GLASS, group="movement",
            fix="Widen the clearances, or enter a tested fallout drift.",
        )  # fmt: skip
        return
    s.let(u.LENGTH, Δ_fallout=pane.fallout)
    s.check(
        "Glass fallout", "max(1.25 * D_g, 0.5 * inch)", "Δ_fallout", u.LENGTH, GLASS,
        group="movement", fix="Use a glazing system tested to a larger drift.",
    )  # fmt: skip


def _elevation(pane: Pane) -> Drawing:
    drawing, b, h = Drawing("Pane in its frame"), pane.width, pane.height
    x, y = pane.side_clearance, pane.end_clearance
    drawing.rectangle((-x - 2.5, -y - 2.5), (b + x + 2.5, h + y + 2.5), "beyond")
    drawing.rectangle((-x, -y), (b + x, h + y), "void")
    drawing.rectangle((0, 0), (b, h), "glass")
    drawing.dimension((0, 0), (b, 0), "bp")
    drawing.dimension((0, 0), (0, h), "hp", "left")
    drawing.label((b + x / 2, h / 2), "Clearance c1")
    drawing.label((0.8 * b, h + y / 2), "Clearance c2")
    return drawing
