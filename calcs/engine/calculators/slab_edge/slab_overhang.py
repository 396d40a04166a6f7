"""The slab overhang calculator."""

from ... import units as u
from ...codes.aci318 import development, slabs
from ...errors import InputError
from ...inputs import Inputs, flag, quantity
from ...registry import calculator
from ...sheet import Sheet
from .drawings import section
from .entered import ASSUMED_FLANGE, SUBJECT, EdgeLoads, Reach, demand_of
from .geometry import Built, Geometry
from .overhang import check_overhang, section_strength, strip_of
from .parts import Slab

EXAMPLE = {
    "fc": "4000 psi", "slab_thickness": "6.25 in", "deck_height": "3 in", "slab_edge": "12 in",
    "beam": "W18X35", "superimposed_dead": "15 psf", "live": "100 psf",
    "facade_loads": {"kind": "wall", "weight": "15 psf", "height": "14 ft", "suction": "40 psf",
               "spacing": "5 ft", "eccentricity": "2 in"},
}  # fmt: skip


class _Section(Inputs):
    slab_thickness: float = quantity(
        u.LENGTH, "Slab thickness", "2 in", "24 in", help="With the deck."
    )
    deck_height: float = quantity(u.LENGTH, "Deck height", "0 in", "8 in", "3 in")


class OverhangInputs(EdgeLoads, Slab, Reach, _Section):
    back_span: float = quantity(u.SPAN, "Back span", "1 ft", "80 ft", "10 ft")
    attachment_width: float = quantity(
        u.LENGTH, "Width of an attachment", "0 in", "48 in", "4 in", "Or across its studs."
    )
    self_weight: bool = flag(
        "The slab carries its own overhang", True, "Turn off only if a bent plate does so for good."
    )


@calculator("slab-overhang", "Slab overhang", SUBJECT, EXAMPLE)
def slab_overhang(s: Sheet, given: OverhangInputs) -> None:
    """A slab on deck as a cantilever over the spandrel: flexure with direct tension, shear,
    punching, hooks, the back span and minimum steel. With no bars it selects them; with no
    overhang or loads it gives the section's strength alone."""
    if given.slab_thickness <= given.deck_height:
        raise InputError("slab_thickness", "must be more than the deck's height")
    if not (given.placed or given.facade_loads or given.live or given.superimposed_dead):
        return _strength_alone(s, given)
    if given.placed and given.beam is None and given.moment_section == "centreline":
        raise InputError("beam", "is needed to take the moment at its centreline")
    at = given.geometry(s, given.slab_thickness, given.deck_height)
    at = at._replace(
        back_span=given.back_span,
        reach=max(given.facade_loads.eccentricity, 0) if given.facade_loads else 0,
    )
    dead = given.concrete_density * (
        given.slab_thickness - given.deck_height * (1 - given.rib_fraction)
    )
    demand = demand_of(s, given, at, dead)
    if given.facade_loads:
        arm = at.slab_edge if given.moment_section == "centreline" else at.overhang
        s.output("moment_arm", arm + given.facade_loads.eccentricity, u.LENGTH)
        s.not_checked("The anchorage of the façade to the slab.")
    built = check_overhang(
        s, given, at, demand, given.attachment_width, self_weight=given.self_weight
    )
    s.not_checked("The pour stop, and the back span under its own floor load.")
    s.figure(lambda: section(at, built, given.deck_direction, demand.actions), lead=True)


def _strength_alone(s: Sheet, given: OverhangInputs) -> None:
    if given.bar is None or given.bar_spacing is None:
        field = "bar_spacing" if given.bar else "bar"
        raise InputError(field, "is required, unless there is an overhang to select bars for")
    at = Geometry(12.0, ASSUMED_FLANGE, given.slab_thickness, given.deck_height)
    strip = strip_of(given, at, given.bar, given.bar_spacing)
    s = s.part("Strength of the section", "slab edge")
    if not (flexure := section_strength(s, strip)).permitted:
        slabs.check_ductility(s, flexure)
    s.output("available_shear", slabs.shear_strength(s, strip), u.LINE_LOAD)
    hook = development.hook_length(s, strip.concrete, strip.bar, strip.fy, strip.spacing)
    s.output("hook_development", hook, u.LENGTH)
    s.assume("The bars are fully developed, and there is no axial force.")
    if not strip.has_minimum_steel:
        s.warn("These bars are less than the minimum steel.")
    if not (strip.well_spaced and strip.fits):
        s.warn("These bars break the limits on spacing, or do not fit above the deck.")
    s.figure(lambda: section(at, Built(strip=strip), given.deck_direction), lead=True)
