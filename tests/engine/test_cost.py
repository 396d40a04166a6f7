"""The take-off, against a bill worked by hand."""

import pytest

from calcs.engine.design import cost, samples
from calcs.engine.design.model.project import ProjectFile
from calcs.engine.design.resolve import resolve
from calcs.engine.schema import validate
from calcs.engine.sheet.entries import Note, Table


def roll_beam_roof(**rates):
    data = samples.guide_roof()
    data["spandrels"] = data["spandrels"][1:]
    data["details"][1] |= {"stiffeners": None, "column_connection": {"kind": "by others"}}
    return validate(ProjectFile, {**data, "rates": rates})


def test_cost_follows_nixons_order():
    total = cost.take_off(roll_beam_roof())["total"]
    # A W18X40 of 30 ft, and two W10X12 of 10 ft with three bolts at each end.
    steel, beams, bolts = 40 * 30 + 2 * 12 * 10, 3, 12
    shop = 1.07 * steel * 0.75 + bolts * 4 + (8 + 1) * 75 + beams * 1.5 * 85
    site = 1.05 * steel * 0.05 + (beams / 60 + beams / 150 + bolts / 250) * 6000
    assert total["steel_weight"] == {"value": pytest.approx(steel), "unit": "lb"}
    assert total["pieces"] == beams
    assert total["cost"]["value"] == pytest.approx(1.1 * (1.1 * shop + site), abs=0.01)
    assert total["carbon"] == {
        "value": pytest.approx(1.07 * steel * 0.45359237 * 1.2),
        "unit": "kg",
    }


def test_prices_may_be_by_the_kilogram():
    per_kg = roll_beam_roof(priced_per="kg", steel=0.75 / 0.45359237, freight=0.05 / 0.45359237)
    assert (
        cost.take_off(per_kg)["total"]["cost"] == cost.take_off(roll_beam_roof())["total"]["cost"]
    )


def test_rates_make_no_result_stale():
    assert resolve(roll_beam_roof(steel=9))[0].key == resolve(roll_beam_roof())[0].key


def test_the_parts_add_up_to_the_whole():
    found = cost.take_off(validate(ProjectFile, samples.office()))
    whole = found["total"]["steel_weight"]["value"]
    for group in ("levels", "facades", "spandrels"):
        assert sum(row["steel_weight"]["value"] for row in found[group]) == pytest.approx(whole)
    bars = found["total"]["bar_weight"]["value"]
    assert sum(row["weight"]["value"] for row in found["items"]) == pytest.approx(whole + bars)
    assert {"Shelf angles", "Hangers", "Edge plates"} <= {row["item"] for row in found["items"]}


def test_the_sheet_names_the_placeholders_and_holds_plain_numbers():
    working = cost.take_off_sheet(cost.take_off(roll_beam_roof(steel=1)), "SI").working
    warning = next(entry.text for entry in working if isinstance(entry, Note))
    assert "price of a shop hour" in warning
    assert "price of steel" not in warning
    totals = next(entry for entry in working if isinstance(entry, Table))
    assert (totals.columns[1], totals.rows[0][1]) == ("Steel (kg)", "653")
