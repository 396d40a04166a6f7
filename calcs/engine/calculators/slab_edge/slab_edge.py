"""Calculators for a whole edge: the plate that carries a façade, and the choice of detail."""

from ... import units as u
from ...errors import InputError
from ...inputs import Inputs, flag, group, one_of, quantity
from ...registry import calculator
from ...sheet import Sheet
from . import details
from .advice import advise
from .cantilever import Cantilever, check_cantilever
from .checks import check_edge
from .couplers import check_coupler
from .demand import Demand
from .drawings import section
from .entered import SUBJECT, EdgeLoads, Reach, demand_of
from .geometry import Built, Geometry
from .parts import Coupler, Plate, Slab
from .recommend import recommend

_TORQUE = "The spandrel, which takes the torque of the façade."


def design_edge(
    s: Sheet, detail: details.Sized | details.Simplest, at: Geometry, demand: Demand
) -> Built:
    """Selects what is left open, checks it, and adds the notes."""
    if isinstance(detail, details.Simplest):
        built = recommend(s, detail, at, demand)
    else:
        built = check_edge(s, detail, at, demand)
    torque = demand.actions.present and not built.slab_takes_moment
    s.output("torque_on_spandrel", "yes" if torque else "no")
    advise(s, detail, at, built)
    return built


class _Section(Inputs):
    slab_thickness: float = quantity(
        u.LENGTH, "Slab thickness", "0 in", "24 in", help="With the deck. Zero for bare deck."
    )
    deck_height: float = quantity(u.LENGTH, "Deck height", "0 in", "8 in", "3 in")


class _Edge(EdgeLoads, Reach, _Section):
    def placed_at(self, s: Sheet) -> Geometry:
        reach = max(self.facade_loads.eccentricity, 0.0) if self.facade_loads else 0.0
        return self.geometry(s, self.slab_thickness, self.deck_height)._replace(reach=reach)


class PlateInputs(Plate, _Edge):
    slab: Slab = group("Slab", Slab)
    attachment_width: float = quantity(u.LENGTH, "Width of an attachment", "0 in", "48 in", "0 in")
    coupler: Coupler | None = group("Coupler into the slab", None)
    deflection_limit: float = quantity(
        u.LENGTH, "Limit on the heel's drop", "1/32 in", "1 in", "3/16 in", "Under service load."
    )
    stiffeners: bool = flag("Web stiffener at each attachment", True)
    self_weight: bool = flag(
        "Include the plate's weight and its concrete",
        True,
        "Without it the result is for information.",
    )


@calculator(
    "bent-plate", "Bent plate carrying a façade", SUBJECT,
    {"slab_thickness": "6.25 in", "overhang": "7 in", "beam": "W18X50", "attachment_width": "4 in",
     "facade_loads": {"kind": "attachment", "weight": "1.2 kip", "suction": "1.5 kip",
                "eccentricity": "3 in"}},
)  # fmt: skip
def bent_plate(s: Sheet, given: PlateInputs) -> None:
    """A bent plate as the sole cantilever, or tied into the slab by couplers: both legs, its
    deflection, its weld and the beam's web. With no thickness it selects the thinnest."""
    at, coupler = given.placed_at(s), given.coupler
    if coupler and at.no_slab:
        raise InputError("coupler", f"needs a slab, but {at.no_slab}")
    demand = demand_of(s, given, at)
    if not given.self_weight:
        s.for_information("The weight of the plate and its concrete is left out.")
    edge = Cantilever(
        given, at, demand, given.attachment_width, given.slab.concrete_density,
        given.deflection_limit, coupler,
        given.stiffeners, given.self_weight,
    )  # fmt: skip
    built = check_cantilever(s.scope(link="slab edge"), edge)
    if coupler:
        dowel = check_coupler(s, coupler, given, built.thickness, given.slab, at, demand)
        built = built._replace(dowel=dowel)
    s.not_checked(_TORQUE)
    s.figure(lambda: section(at, built, given.slab.deck_direction, demand.actions), lead=True)


class EdgeInputs(_Edge):
    edge: details.Sized | details.Simplest = one_of("Slab edge", details.Simplest)
    adjustment: float = quantity(
        u.LENGTH,
        "Adjustment of the edge",
        "0 in",
        "4 in",
        "0 in",
        "In or out from where it is drawn.",
    )
    back_span: float = quantity(u.SPAN, "Back span", "1 ft", "80 ft", "10 ft")
    opening: bool = flag("Floor opening behind the spandrel", False)
    bare_deck_weight: float = quantity(
        u.PRESSURE, "Weight of bare deck", "1 psf", "50 psf", "3 psf"
    )


@calculator(
    "slab-edge", "Slab edge: choose and design", SUBJECT,
    {"slab_thickness": "6.25 in", "slab_edge": "12 in", "beam": "W18X35", "adjustment": "1 in",
     "superimposed_dead": "15 psf", "live": "80 psf",
     "facade_loads": {"kind": "wall", "weight": "15 psf", "height": "14 ft", "suction": "35 psf",
                "spacing": "5 ft", "eccentricity": "2 in"}},
)  # fmt: skip
def slab_edge(s: Sheet, given: EdgeInputs) -> None:
    """Given an overhang and a façade, the simplest edge that works, sized, and why each simpler
    one does not; or a check of the edge that you name. It says whether torque reaches the
    spandrel, and gives notes for the drawings."""
    if given.beam is None:
        raise InputError("beam", "is required")
    drawn, slab = given.placed_at(s), given.edge.slab
    at = drawn._replace(
        slab_edge=drawn.slab_edge + given.adjustment, shift=given.adjustment,
        back_span=given.back_span, opening=given.opening,
    )  # fmt: skip
    concrete = max(at.slab_thickness - at.deck_height * (1 - slab.rib_fraction), 0.0)
    demand = demand_of(s, given, at, given.bare_deck_weight + slab.concrete_density * concrete)
    s.given(
        "l_max", at.overhang, u.LENGTH, "Overhang at its worst adjustment", out="design_overhang"
    )
    built = design_edge(s.scope(link="slab edge"), given.edge, at, demand)
    s.not_checked("The façade's own attachments, and the spandrel.")
    s.figure(lambda: section(at, built, slab.deck_direction, demand.actions), lead=True)
