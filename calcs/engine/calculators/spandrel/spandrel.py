"""A spandrel from its loads to its connections."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ...loading import FRAME, Load, Loading
from ...mechanics.torsion import Analysis
from ...sheet import Sheet
from . import edge_hss, held_or_free
from .analysis import Behaviour, analyse, mesh_for
from .column_connection import check_column_connection
from .composite import Acting, acting
from .construction import check_construction
from .deck import check_deck
from .member import Member
from .movement import Moved, movement_of
from .placing import Placed, place
from .reactions import print_loads, print_reactions
from .restraint_design import check_restraints, spring_torques
from .springs import springs_of
from .stiffeners import check_stiffeners
from .strength import along, check_strength
from .twist import METHOD_NAMES


class Designed(NamedTuple):
    placed: Placed
    beam: Behaviour
    composite: Acting | None
    moved: Moved


def design(
    s: Sheet,
    member: Member,
    loads: Sequence[Load],
    loading: Loading,
    analysis: Analysis,
    point: tuple[float, float],
    on_edge: Callable[[Load], bool],
) -> Designed:
    """Makes every check of strength, and finds the movement of `point`. `on_edge` picks the loads
    that an edge HSS would carry."""
    placed = place(member, loads, loading)
    loads, loading = placed.loads, placed.loading
    springs = springs_of(s, member)
    mesh, hss = mesh_for(member, springs, loads), None
    if member.edge_hss:
        carried = [load for load in loads if on_edge(load)]
        hss = edge_hss.collect(
            s, member, member.edge_hss, mesh, carried, loading, analysis != "exact"
        )
        loads = [load for load in loads if not on_edge(load)] + hss.loads
    composite = acting(s, member, loading)
    inertia = composite.inertia if composite else member.section.shape.Ix
    p = s.scope(f"Bending and twist: {METHOD_NAMES[analysis]}", "spandrel")
    beam = analyse(p, member, springs, mesh, loads, loading, analysis, inertia)
    print_loads(p, member, beam, loads)
    print_reactions(p, beam, loading)
    if analysis == "exact" and not member.section.closed:
        held_or_free.compare(p, member, beam)

    pull = along(beam, placed.loads, loading)
    buckles = check_strength(
        s.scope("Strength of the spandrel", "spandrel"), member, beam, composite, pull
    )
    if composite and member.composite:
        check_construction(s, member, member.composite, composite, beam, loads)
    torques, demand = spring_torques(s, beam, buckles), None
    if member.restraint and member.positions:
        p = s.scope(member.restraint.kind.capitalize(), "restraint")
        demand = check_restraints(
            p, member, member.restraint, beam, loading, placed.floor_beam_loads, torques, buckles
        )
    check_stiffeners(s, member, beam, demand)
    if member.top_flange_held:
        check_deck(s.scope("Holding the top flange", "restraint"), member, beam, composite, pull)
    check_column_connection(
        s.scope("Connections to the columns", "spandrel"), member, beam, torques
    )
    if member.camber > max(beam.vertical.deflection[loading.index[FRAME]].max(), 0.0):
        s.warn(
            "The camber exceeds the deflection under the frame's weight, which is all it is credited."
        )
    s.not_checked("Stability during erection, before the deck is fastened.")
    return Designed(
        placed, beam, composite, movement_of(member, beam, loading, point, composite, hss)
    )
