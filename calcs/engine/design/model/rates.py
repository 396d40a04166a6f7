"""Prices, labour and carbon factors. No check depends on them."""

from typing import Literal

from ... import units as u
from ...inputs import Model, choice, number, quantity, text

_PLACEHOLDER = "A placeholder: use the firm's own."


class Rates(Model):
    """Every default is a placeholder. Hours, counts and mark-ups follow Nixon's chapter 7."""

    currency: str = text("Currency", "USD", longest=8)
    priced_per: Literal["lb", "kg"] = choice("Prices by weight are per", "lb")
    steel: float = number("Price of steel", 0.01, 1e6, 0.75, _PLACEHOLDER)
    reinforcement: float = number("Price of bars, placed", 0, 1e6, 1.1, _PLACEHOLDER)
    freight: float = number("Price of freight", 0, 1e6, 0.05, _PLACEHOLDER)
    bolt: float = number("Price of a bolt", 0, 1e6, 4, _PLACEHOLDER)
    stud: float = number("Price of a stud, welded", 0, 1e6, 4, _PLACEHOLDER)
    drafting_hour: float = number("Price of an hour's drafting", 0, 1e8, 75, _PLACEHOLDER)
    shop_hour: float = number("Price of a shop hour", 0, 1e8, 85, _PLACEHOLDER)
    crew_day: float = number("Price of a crew's day, with crane", 0, 1e9, 6000, _PLACEHOLDER)

    connections: float = quantity(u.PERCENT, "Connection material", "0 %", "50 %", "5 %")
    scrap: float = quantity(u.PERCENT, "Scrap", "0 %", "50 %", "2 %")
    overhead: float = quantity(u.PERCENT, "Shop overhead", "0 %", "200 %", "10 %")
    profit: float = quantity(u.PERCENT, "Profit", "0 %", "100 %", "10 %")

    drafting_per_project: float = number("Drafting hours for the project", 0, 1e4, 8)
    drafting_per_mark: float = number("Drafting hours for a spandrel", 0, 100, 1)
    beam_hours: float = number("Shop hours for a beam", 0, 100, 1.5)
    secondary_hours: float = number(
        "Shop hours for a secondary piece", 0, 100, 0.5, "A hanger, kicker, girt or stiffener."
    )
    edge_hours: float = number("Shop hours for an edge piece", 0, 100, 0.25, "A plate or angle.")
    beams_per_day: float = number("Beams erected in a day", 1, 1e4, 60)
    secondary_per_day: float = number("Secondary pieces erected in a day", 1, 1e4, 20)
    edges_per_day: float = number("Edge pieces erected in a day", 1, 1e4, 25)
    bolts_per_day: float = number("Bolts tightened in a day", 1, 1e5, 250)
    lifts_per_day: float = number("Pieces unloaded in a day", 1, 1e5, 150)

    edge_length: float = quantity(u.SPAN, "Length of an edge piece", "2 ft", "60 ft", "20 ft")
    plate_allowance: float = quantity(
        u.LENGTH, "Allowance for an edge plate", "1/16 in", "1 in", "1/4 in",
        "The thickness taken off where the check selects it.",
    )  # fmt: skip
    steel_carbon: float = number(
        "Embodied carbon of steel", 0, 20, 1.2, f"CO₂e per unit weight. {_PLACEHOLDER}"
    )
    reinforcement_carbon: float = number(
        "Embodied carbon of bars", 0, 20, 0.85, f"CO₂e per unit weight. {_PLACEHOLDER}"
    )

    @property
    def weight_unit(self) -> float:
        return u.LB if self.priced_per == "lb" else u.factor("kg")
