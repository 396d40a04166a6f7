"""The take-off as a sheet, and the tables that sizing and options share with it."""

from collections.abc import Mapping

from ... import units as u
from ...sheet import Result, Sheet
from .totals import Json


def take_off_sheet(take_off: Json, units: u.System) -> Result:
    s, currency = new_sheet("take-off", units), take_off["currency"]
    state_rates(s, take_off)
    s.note(
        "Spandrels and what serves them. Floor beams, columns, deck, concrete, panels and their "
        "connections, and the project's other elements are left out. “Allowance” stands for a size "
        "that the check selects."
    )
    totals_table(s.scope("Totals"), {"Project": take_off["total"]}, currency)
    s.scope("Cost").table(
        "",
        ["Item", f"Cost ({currency})"],
        lambda: [(row["item"], amount(row["cost"])) for row in take_off["costs"]],
    )
    s.scope("Pieces").table(
        "",
        ["Item", "Size", "Number", f"Weight ({u.WEIGHT.unit(units)})"],
        lambda: [
            (row["item"], row["size"], str(row["number"]), weight(row["weight"], units))
            for row in take_off["items"]
        ],
    )
    for title, group, key in (
        ("Level", "levels", "name"),
        ("Façade", "facades", "name"),
        ("Spandrel", "spandrels", "mark"),
    ):
        rows = {row[key]: row for row in take_off[group]}
        totals_table(s.scope(f"By {title.lower()}"), rows, currency, title)
    return s.result


def new_sheet(name: str, units: u.System) -> Sheet:
    return Sheet(Result(name, units=units, recorded=True))


def state_rates(s: Sheet, data: Json) -> None:
    if labels := data["placeholder_rates"]:
        listed = "; ".join(label[0].lower() + label[1:] for label in labels)
        s.note(
            "Costs and carbon are for comparison only. These rates are placeholders, to be replaced "
            f"by the firm's own in the project's settings: {listed}."
        )


def totals_table(s: Sheet, rows: Mapping[str, Json], currency: str, heading: str = "") -> None:
    units = s.result.units
    s.table(
        "",
        [heading, *total_headings(units, currency)],
        lambda: [(name, *total_cells(row, units)) for name, row in rows.items()],
    )


def total_headings(units: u.System, currency: str) -> list[str]:
    return [f"Steel ({u.WEIGHT.unit(units)})", "Pieces", f"Cost ({currency})", "Carbon (kg CO₂e)"]


def total_cells(row: Json, units: u.System) -> list[str]:
    steel = weight(row["steel_weight"], units)
    return [steel, str(row["pieces"]), amount(row["cost"]), amount(row["carbon"])]


def in_engine_units(quantity: Json) -> float:
    return quantity["value"] * u.factor(quantity["unit"])


def weight(quantity: Json, units: u.System) -> str:
    return _whole(u.WEIGHT.convert(in_engine_units(quantity), units))


def amount(quantity: Json) -> str:
    return _whole(quantity["value"])


def _whole(value: float) -> str:
    return f"{round(value):,}" if abs(round(value)) >= 10_000 else str(round(value))
