"""From pieces to money, in the order of Nixon's chapter 7."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from ..model.rates import Rates
from .pieces import Bill, Piece, pieces

DRAFTING = "Drafting"


class Estimate(NamedTuple):
    """Each figure is an array where the weights are."""

    steel: Any
    reinforcement: Any
    erected: Any  # the number of pieces
    carbon: Any
    costs: dict[str, Any]

    @property
    def cost(self) -> Any:
        return sum(self.costs.values())


def estimate(found: Iterable[Piece], rates: Rates, drafting_hours: float = 0.0) -> Estimate:
    number: dict[str, Any] = dict.fromkeys(
        ("beam", "secondary", "edge", "fitting", "bar", "stud", "bolt"), 0
    )
    steel = bars = 0.0
    for piece in found:
        number[piece.handling] = number[piece.handling] + piece.number
        if piece.handling == "bar":
            bars = bars + piece.weight
        else:
            steel = steel + piece.weight
    erected = number["beam"] + number["secondary"] + number["edge"]
    hours = (
        number["beam"] * rates.beam_hours
        + (number["secondary"] + number["fitting"]) * rates.secondary_hours
        + number["edge"] * rates.edge_hours
    )
    days = (
        number["beam"] / rates.beams_per_day
        + number["secondary"] / rates.secondary_per_day
        + number["edge"] / rates.edges_per_day
        + number["bolt"] / rates.bolts_per_day
        + erected / rates.lifts_per_day
    )
    shipped, bought = steel * (1 + rates.connections), steel * (1 + rates.connections + rates.scrap)
    costs = {
        "Steel, with connections and scrap": bought / rates.weight_unit * rates.steel,
        "Bolts": number["bolt"] * rates.bolt,
        DRAFTING: drafting_hours * rates.drafting_hour,
        "Shop labour": hours * rates.shop_hour,
    }
    costs["Shop overhead"] = rates.overhead * sum(costs.values())
    costs["Freight"] = shipped / rates.weight_unit * rates.freight
    costs["Erection"] = days * rates.crew_day
    costs["Studs and bars"] = (
        number["stud"] * rates.stud + bars / rates.weight_unit * rates.reinforcement
    )
    costs["Profit"] = rates.profit * sum(costs.values())
    carbon = bought * rates.steel_carbon + bars * rates.reinforcement_carbon
    return Estimate(steel, bars, erected, carbon, costs)


def of_spandrel(bill: Bill, rates: Rates) -> Estimate:
    return estimate(pieces(bill, rates), rates, rates.drafting_per_mark)
