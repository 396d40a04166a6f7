"""Where the spandrel's loads go, and the tables by which a reviewer follows them."""

from collections.abc import Iterator, Sequence

from ... import units as u
from ...loading import Load, Loading
from ...sheet import Sheet
from .analysis import Behaviour
from .member import Member


def reactions(
    member: Member, beam: Behaviour, loading: Loading, added: Sequence[Load], given: Loading
) -> list[Load]:
    """Loads on the columns, the restraints' far ends and the deck. What the spandrel added to the
    loads that it was given comes back negative, so that the whole list balances those."""
    rows, centre, axis = len(loading.cases), member.section.centre, beam.axis
    names = {case.name: case for case in given.cases}
    cases = [names[case.name.removesuffix(" on overhang")] for case in loading.cases]
    out = (
        beam.applied.out.point[:rows].sum(axis=1) + beam.applied.out.line[:rows] @ beam.mesh.lengths
    )
    sideways = beam.lateral.reactions[:rows].tolist() if beam.lateral else [[0.0, 0.0]] * rows
    found = [load._replace(down=-load.down, out=-load.out, torque=-load.torque) for load in added]
    for case, (V0, V1), (H0, H1), torques, H in zip(
        cases, beam.vertical.reactions.tolist(), sideways, beam.twist.reactions.tolist(),
        out.tolist(), strict=False,
    ):  # fmt: skip
        if not (V0 or V1 or H or any(torques)):
            continue
        found.append(Load(case, "Column", 0.0, None, V0, H0, torques[0], centre, axis))
        found.append(Load(case, "Column", member.span, None, V1, H1, torques[-1], centre, axis))
        for spring, T in zip(beam.springs[1:-1], torques[1:-1], strict=True):
            if spring.reach:
                far = centre - spring.reach
                found.append(Load(case, "Neighbour", spring.at, None, -T / spring.reach, y=far))
            else:
                found.append(Load(case, spring.source, spring.at, torque=T))
        if member.top_flange_held and H - H0 - H1:
            found.append(Load(case, "Deck", 0.0, member.span, out=(H - H0 - H1) / member.span))
    return found


def print_loads(s: Sheet, member: Member, beam: Behaviour, loads: Sequence[Load]) -> None:
    columns = ["Case", "From", "Position", "Down", "Outward", "Torque"]
    where = "the top flange" if beam.axis == 0 else "the shear centre"
    title = f"Loads on the beam, unfactored, with torques about {where}"
    s.table(title, columns, lambda: _load_rows(s, member, beam, loads))


def _load_rows(
    s: Sheet, member: Member, beam: Behaviour, loads: Sequence[Load]
) -> Iterator[list[str]]:
    """Equal loads share a row."""
    places: dict[tuple[str, ...], list[Load]] = {}
    for load in loads:
        torque = load.torque_about(beam.axis) - load.down * member.section.centre
        force, moment = (u.FORCE, u.MOMENT) if load.end is None else (u.LINE_LOAD, u.LINE_TORQUE)
        values = (load.down, force), (load.out, force), (torque, moment)
        shown = [s.show(value, kind) if abs(value) > 1e-9 else "" for value, kind in values]
        if any(shown):
            places.setdefault((load.case.name, load.source, *shown), []).append(load)
    for (case, source, *shown), alike in places.items():
        yield [case, source, _places(s, alike), *shown]


def _places(s: Sheet, loads: Sequence[Load]) -> str:
    places = [
        " to ".join(s.show(x, u.SPAN) for x in (load.start, load.end) if x is not None)
        for load in loads
    ]
    if len(places) > 4:
        return f"{len(places)} at {places[0]}, {places[1]} … {places[-1]}"
    return ", ".join(places)


def print_reactions(s: Sheet, beam: Behaviour, loading: Loading) -> None:
    def rows() -> Iterator[list[str]]:
        for row, case in enumerate(loading.cases):
            forces, torques = beam.vertical.reactions[row], beam.twist.reactions[row]
            if max(abs(forces).max(), abs(torques).max()) > 1e-6:
                inner = max(torques[1:-1], key=abs, default=0.0)
                yield [
                    case.name,
                    *(s.show(round(force, 6), u.FORCE) for force in forces),
                    *(s.show(round(T, 6), u.MOMENT) for T in (torques[0], torques[-1], inner)),
                ]

    columns = ["Case", "Start", "End", "Torque, start", "Torque, end", "Largest at a restraint"]
    s.table("Reactions, unfactored", columns, rows)
    if any(spring.reach for spring in beam.springs):
        s.note("A restraint's moment over its length also pushes the spandrel down there.")
