"""Each kind of slab edge, from wet concrete to the finished façade."""

from ...basis import guide
from ...codes.aci318.materials import BARS
from ...codes.aci318.studs import StudGroup
from ...sections import STEEL_DENSITY
from ...sheet import Sheet
from . import details
from .brackets import FORMS, check_brackets, check_outriggers, floor_pressure
from .cantilever import Cantilever, check_cantilever
from .couplers import check_coupler
from .deck import check_deck
from .demand import Demand
from .forms import LONGEST_GAGE, Pour, check_gage, check_plate_form, thicknesses
from .geometry import Built, Geometry
from .overhang import check_overhang
from .parts import Plate, Slab
from .plate_welds import PAPER
from .selection import first_passing
from .studs import Seat, check_anchorage, check_stud_plate, neighbour, stud_group

BACK_SPAN = guide("§5.1")
_SELECTED_PLATE = Plate()


def check_edge(s: Sheet, detail: details.Sized, at: Geometry, demand: Demand) -> Built:
    welded = isinstance(detail, details.StuddedPlate | details.CantileverPlate)
    if detail.curved and welded and demand.actions.present:
        fix = "A plate whose flat leg is cut cannot carry the façade: use brackets, or the slab."
        s.require("Edge: a curved plate carries no façade", False, fix, PAPER)
    match detail:
        case details.CantileverPlate():
            return _cantilever(s, detail, at, demand)
        case details.Brackets():
            return _brackets(s, detail, at, demand)
        case details.DeckCantilever():
            return _deck(s, detail, at, demand)
        case details.Outriggers():
            return _outriggers(s, detail, at, demand)
    if not _has_slab(s, at):
        return Built()
    density = detail.slab.concrete_density
    match detail:
        case details.PourStop():
            form = check_gage(s, detail.gage, detail.overlap, at, density)
        case details.PlatePourStop():
            form = check_plate_form(s, detail, at, Pour(density))
        case details.StuddedPlate():
            return _studded(s, detail, at, demand)
    return _with_slab(s, form, detail, at, demand)


def _has_slab(s: Sheet, at: Geometry) -> bool:
    if at.no_slab:
        fix = f"No slab can do it, as {at.no_slab}: use a bent plate as a cantilever, or brackets."
        s.require("Edge: a slab carries the overhang", False, fix, BACK_SPAN)
    return not at.no_slab


def _with_slab(
    s: Sheet, form: Built, detail: details.Conditions, at: Geometry, demand: Demand
) -> Built:
    width, bearing = detail.attachment_width, form.studs is None
    if form.studs:
        width = (form.studs.per_row - 1) * form.studs.spacing
    elif demand.actions.present:
        s.not_checked("Any embeds that anchor the façade to the slab, unless checked with it.")
    slab = check_overhang(
        s, detail.slab, at, demand, width, bearing=bearing, solid=not form.on_deck
    )
    return slab._replace(
        form=form.form, thickness=form.thickness, overlap=form.overlap, studs=form.studs,
        support=form.support, on_deck=form.on_deck,
    )  # fmt: skip


def _studded(s: Sheet, detail: details.StuddedPlate, at: Geometry, demand: Demand) -> Built:
    studs, face, depth = detail.studs, demand.on_face(), at.slab_thickness
    # Studs that reach the deck's flutes have only the concrete above them.
    soffit = at.deck_height if studs.embedment > at.shortest_edge else 0.0
    height = (depth + soffit) / 2
    concrete = detail.slab.concrete(at.lightweight)
    # The flat leg is stiff in plan, so a force along the wall does not pry on the studs.
    seat = Seat(height, height, 0.85 * (depth - height))
    group = stud_group(
        studs, concrete, height - soffit, depth - height, 0.0, neighbour(studs, face)
    )
    pour = Pour(detail.slab.concrete_density)
    thinnest = max(0.25, studs.diameter / 2.5)
    if detail.thickness is None:
        thinnest = max(thinnest, check_plate_form(s.scratch(), detail, at, pour).thickness)

    def check(s: Sheet, thickness: float) -> StudGroup:
        welded = group._replace(plate_thickness=thickness)
        if face.actions.present:
            check_stud_plate(s, welded, face, seat, detail.Fy, detail.attachment_width)
            check_anchorage(s, welded, face, seat)
        return welded

    options = [t for t in thicknesses(detail, thinnest) if t <= max(0.5, thinnest)]
    group = first_passing(
        s.scope("Studs in the slab's edge"), options or thicknesses(detail), check
    )
    form = check_plate_form(s, detail, at, pour, group.plate_thickness)
    s.assume("The studs lie within the hooks of the slab's top bars.")
    return _with_slab(s, form._replace(studs=group), detail, at, demand)


def _cantilever(s: Sheet, detail: details.CantileverPlate, at: Geometry, demand: Demand) -> Built:
    coupler = detail.coupler if detail.coupler and _has_slab(s, at) else None
    edge = Cantilever(
        detail, at, demand, detail.attachment_width, detail.slab.concrete_density,
        detail.deflection_limit, coupler, detail.stiffeners,
    )  # fmt: skip
    built = check_cantilever(s, edge)
    if coupler is None:
        return built
    dowel = check_coupler(s, coupler, detail, built.thickness, detail.slab, at, demand.on_face())
    return built._replace(dowel=dowel, slab_takes_wind=True)


def _brackets(s: Sheet, detail: details.Brackets, at: Geometry, demand: Demand) -> Built:
    floor = demand.on_floor()
    form = first_passing(
        s, _forms(detail.slab, at), lambda s, way: _form(s, way, detail.slab, at, floor)
    )
    brackets = check_brackets(s, detail.bracket, at, demand)
    return form._replace(
        support=brackets.support, drop=brackets.drop, slab_takes_moment=False, slab_takes_wind=False
    )


def _forms(slab: Slab, at: Geometry) -> list[str]:
    if at.no_slab or at.slab_thickness - at.deck_height < slab.top_cover + BARS["#3"].diameter:
        return ["cantilever"]
    return ["gage", "plate", "cantilever"][at.overhang > LONGEST_GAGE :]


def _form(s: Sheet, way: str, slab: Slab, at: Geometry, floor: Demand) -> Built:
    """An edge that carries only the floor, and any wall that stands on it."""
    density = slab.concrete_density
    if way == "cantilever":
        return check_cantilever(s, Cantilever(_SELECTED_PLATE, at, floor, 0.0, density, 0.25))
    if way == "gage":
        form = check_gage(s, None, None, at, density)
    else:
        form = check_plate_form(s, _SELECTED_PLATE, at, Pour(density))
    bars = check_overhang(s, slab, at, floor, 0.0, bearing=False)
    return form._replace(strip=bars.strip, bar_length=bars.bar_length)


def _without_slab(s: Sheet, form: Built, demand: Demand) -> Built:
    if demand.actions.present:
        fix = "With no slab to carry it, attach the façade to brackets or to the spandrel."
        s.require("Edge: the form carries no façade", False, fix, PAPER)
    return form


def _deck(s: Sheet, detail: details.DeckCantilever, at: Geometry, demand: Demand) -> Built:
    if detail.slab.deck_direction != "perpendicular" or at.opening:
        fix = "Only deck that runs square to the spandrel, with a back span, can cantilever."
        s.require("Deck: runs out over the spandrel", False, fix, PAPER)
    # Every floor load at once, which is more than any allowable-stress combination.
    live = float(demand.floor.clip(0).sum()) if at.no_slab else 0.0
    check_deck(s, detail.deck, at.overhang or 0.5, at.back_span + at.flange_width / 2,
               demand.dead, live)  # fmt: skip
    if at.no_slab:
        return _without_slab(s, Built(on_deck=True), demand)
    closure = Geometry(0.0, 0.0, at.slab_thickness)
    form = check_gage(s, None, None, closure, detail.slab.concrete_density)
    return _with_slab(s, form._replace(on_deck=True), detail, at, demand)


def _outriggers(s: Sheet, detail: details.Outriggers, at: Geometry, demand: Demand) -> Built:
    density = detail.slab.concrete_density
    if not at.no_slab:
        form = check_outriggers(s, detail.outrigger, at, density)
        return _with_slab(s, form, detail, at, demand)
    weight = (density * at.slab_thickness or demand.dead) + STEEL_DENSITY * FORMS[-1]
    form = check_outriggers(s, detail.outrigger, at, density, floor_pressure(demand, weight))
    return _without_slab(s, form._replace(steel_takes_floor=True), demand)
