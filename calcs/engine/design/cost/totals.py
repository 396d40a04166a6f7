"""A project's take-off, as JSON."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from ... import units as u
from ..model.project import ProjectFile
from ..model.rates import Rates
from .pieces import Bill, Piece, pieces
from .pricing import Estimate, estimate

Json = dict[str, Any]
CARBON = u.Kind("embodied carbon", "kg", "kg")


def take_off(project: ProjectFile) -> Json:
    """From the project as it is described: nothing is calculated, so nothing need pass."""
    rates = project.rates
    levels = {level.name: level for level in project.levels}
    systems = {facade.name: facade.system for facade in project.facades}
    details = {detail.name: detail for detail in project.details}
    groups: dict[str, dict[str, list[list[Piece]]]] = {
        "level": defaultdict(list),
        "facade": defaultdict(list),
    }
    everything, spandrels = [], []
    for beam in project.spandrels:
        bill = Bill(
            beam, beam.shape, levels[beam.level], details[beam.detail], systems[beam.facade]
        )
        found = pieces(bill, rates)
        everything += found
        groups["level"][beam.level].append(found)
        groups["facade"][beam.facade].append(found)
        spandrels.append({"mark": beam.mark, "shape": beam.shape.name, **_figures([found], rates)})
    hours = rates.drafting_per_mark * len(spandrels) + rates.drafting_per_project * bool(spandrels)
    whole = estimate(everything, rates, hours)
    return {
        "currency": rates.currency,
        "placeholder_rates": placeholders(rates),
        "total": figures(whole, rates),
        "costs": [{"item": item, "cost": money(cost, rates)} for item, cost in whole.costs.items()],
        "items": _items(everything),
        **{
            f"{group}s": [{"name": name, **_figures(bills, rates)} for name, bills in named.items()]
            for group, named in groups.items()
        },
        "spandrels": spandrels,
    }


def placeholders(rates: Rates) -> list[str]:
    """The labels of the prices and carbon factors that still have their defaults."""
    return [
        field.title or name
        for name, field in Rates.model_fields.items()
        if "placeholder" in (field.description or "") and getattr(rates, name) == field.default
    ]


def money(amount: float, rates: Rates) -> Json:
    return {"value": round(float(amount), 2), "unit": rates.currency}


def figures(priced: Estimate, rates: Rates) -> Json:
    return {
        "steel_weight": u.WEIGHT.as_json(float(priced.steel)),
        "bar_weight": u.WEIGHT.as_json(float(priced.reinforcement)),
        "pieces": int(priced.erected),
        "cost": money(priced.cost, rates),
        "carbon": CARBON.as_json(float(priced.carbon)),
    }


def _figures(bills: list[list[Piece]], rates: Rates) -> Json:
    found = (piece for bill in bills for piece in bill)
    return figures(estimate(found, rates, rates.drafting_per_mark * len(bills)), rates)


def _items(found: Iterable[Piece]) -> list[Json]:
    sums: dict[str, dict[str, list[float]]] = defaultdict(lambda: defaultdict(lambda: [0.0, 0.0]))
    for piece in found:
        entry = sums[piece.item][piece.size]
        entry[0] += piece.number
        entry[1] += piece.weight
    return [
        {
            "item": item,
            "size": size,
            "number": int(number),
            "weight": u.WEIGHT.as_json(float(weight)),
        }
        for item, sizes in sums.items()
        for size, (number, weight) in sorted(sizes.items())
    ]
