"""Reads a submittal's reactions."""

from typing import Any

from calcs.engine.design.interface import CASES, Reaction
from calcs.engine.errors import InputError
from calcs.engine.inputs import Measure
from calcs.engine.schema import fields_of, validate

from ..review.content import reaction_problems
from .records import Column, plain, read_table


def _column(field: str, headings: str) -> Column:
    view = fields_of(Reaction)[field]
    measure = view.spec if isinstance(view.spec, Measure) else None
    return Column(field, view.label, headings, measure, view.required)


COLUMNS = (
    _column("mark", "Mark, Spandrel, Beam"),
    _column("case", "Case, Load case"),
    _column("at", "Position, At, Location, x"),
    _column("down", "Down, Vertical, Downward"),
    _column("out", "Out, Outward, Out of plane, Horizontal"),
    _column("along", "Along, In plane"),
    _column("eccentricity", "Eccentricity, Eccentricity from the web, e"),
    _column("height", "Height, Height above top of steel"),
    _column("moment", "Moment, Torque"),
    _column("to", "To, Attached to"),
)
_REMARKS = {"note", "notes", "comment", "comments", "remark", "remarks", "description"}
_CASES = {
    **{plain(name): name for name in CASES},
    **dict.fromkeys(("dead", "dl", "deadload"), "D"),
    "snow": "S",
    "windsuction": "W suction",
    "windpressure": "W pressure",
}


def read_reactions(content: bytes, published: dict[str, Any]) -> list[dict[str, Any]]:
    """A column that is not understood is refused, since it could hold a load."""
    table, reactions = read_table(content, COLUMNS), []
    table.raise_problems()
    for place, heading in enumerate(table.headings):
        if heading and place not in table.places.values() and plain(heading) not in _REMARKS:
            known = ", ".join(column.headings.split(",")[0] for column in COLUMNS)
            raise InputError(f"column “{heading}”", f"is not understood; expected {known} or Note")
    for row, cells in table.records:
        cells["case"] = _CASES.get(plain(cells["case"]), cells["case"])
        if "to" in cells:
            cells["to"] = cells["to"].lower()
        try:
            reaction = validate(Reaction, cells)
            problems = reaction_problems(published, reaction)
            reactions.append(reaction.as_json())
        except InputError as error:
            problems = error.problems
        for field, message in problems:
            table.blame(row, field, message)
    table.raise_problems()
    return reactions
