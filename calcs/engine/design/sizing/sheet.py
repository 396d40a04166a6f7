"""A proposal as a sheet."""

from collections.abc import Mapping

from ... import units as u
from ...sheet import Result, Sheet
from ..cost.sheet import amount, new_sheet, state_rates, total_cells, total_headings, weight
from .findings import Json


def proposal_sheet(proposal: Json, units: u.System) -> Result:
    s, rows, currency = new_sheet("sizing", units), proposal["spandrels"], proposal["currency"]
    s.note(
        f"{proposal['changed']} of {len(rows)} spandrels would change, and "
        f"{proposal['after']['pass']} would then pass. Nothing changes until this is accepted."
    )
    for warning in proposal["warnings"]:
        s.note(warning)
    state_rates(s, proposal)
    totals = s.scope("Totals")
    side_by_side(totals, {"Now": proposal["before"], "Proposed": proposal["after"]}, currency)
    totals.note("Steel, cost and carbon are the whole project's. Statuses are of those sized.")
    list_unsolved(s, rows)
    s.scope("Choices").table(
        "",
        ["Mark", "Now", "Proposed", "Status", "Ratio", "Governing", f"Steel ({u.WEIGHT.unit(units)})",
         f"Cost ({currency})", f"Saving ({currency})"],
        lambda: [_choice(row, units) for row in rows],
    )  # fmt: skip
    if sized := [row for row in rows if not row["blocked_by"]]:
        others = s.scope("Alternatives")
        others.note(
            "Runners-up were checked before their neighbours were sized: if you take one, run it."
        )
        others.table(
            "",
            ["Mark", "Next lighter shape", "What stops it", f"Runners-up, with cost ({currency})"],
            lambda: [_alternatives(row) for row in sized],
        )
    return s.result


def side_by_side(s: Sheet, columns: Mapping[str, Json], currency: str) -> None:
    units, statuses = s.result.units, ("pass", "fail", "incomplete")
    labels = [*total_headings(units, currency), *map(str.capitalize, statuses)]
    cells = [
        [*total_cells(column, units), *(str(column[status]) for status in statuses)]
        for column in columns.values()
    ]
    s.table("", ["", *columns], lambda: zip(labels, *cells, strict=True))


def list_unsolved(s: Sheet, rows: list[Json], title: str = "Not solved") -> None:
    marks: dict[str, list[str]] = {}
    for row in rows:
        if row["blocked_by"]:
            marks.setdefault(row["blocked_by"]["reason"], []).append(row["mark"])
        elif row["after"]["status"] != "pass":
            why = f"No size cures this: {' '.join(row['after']['incomplete'])}"
            marks.setdefault(why, []).append(row["mark"])
    if marks:
        s.scope(title).table(
            "", ["Why", "Spandrels"], lambda: [(why, ", ".join(of)) for why, of in marks.items()]
        )


def design_text(design: Json) -> str:
    return ", ".join(filter(None, (design["shape"], design["restraint"], design["parts"])))


def _choice(row: Json, units: u.System) -> list[str]:
    before, after = row["before"], row["after"]
    return [
        row["mark"],
        design_text(before) + ("" if before["status"] == "pass" else f" ({before['status']})"),
        design_text(after) if row["change"] else "No change",
        after["status"],
        u.ratio_text(after["ratio"]),
        after["governing"] or "",
        weight(after["steel_weight"], units),
        amount(after["cost"]),
        str(round(before["cost"]["value"] - after["cost"]["value"])),
    ]


def _alternatives(row: Json) -> list[str]:
    lighter = row["next_lighter"]
    others = (
        f"{one['shape']}, {one['restraint']}: {amount(one['cost'])}" for one in row["runners_up"]
    )
    stops = _stops(lighter, row["note"]) if lighter else "None is within the limits."
    return [
        row["mark"],
        lighter["shape"] if lighter else "",
        stops,
        "; ".join(others),
    ]


def _stops(lighter: Json, note: str | None) -> str:
    if lighter["status"] == "fail":
        ratio = lighter["ratio"]
        return lighter["governing"] + ("" if ratio is None else f", {u.ratio_text(ratio)}")
    return (
        " ".join(lighter["incomplete"]) or note or "It passes, but costs no less with its fittings."
    )
