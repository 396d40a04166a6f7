"""Checks a whole project, in one process or several."""

import logging
from collections.abc import Sequence
from functools import partial
from typing import Any

from .. import units as u
from ..sheet.result import Result, worst_status
from .model.spandrels import Spandrel
from .parallel import in_processes
from .resolve import Item

Summary = dict[str, Any]
log = logging.getLogger(__name__)


def summarise(item: Item, brief: bool = False) -> Summary:
    """An item's result as JSON, without its working. A fault in one item stays in that item."""
    shown = _verdict if brief else Result.as_json
    try:
        return shown(item.run())
    except Exception:
        log.exception("the %s calculator failed", item.calculator)
        return shown(item.unchecked("Could not be checked: a fault in Plumbline. See the log."))


def _verdict(result: Result) -> Summary:
    governing = result.governing
    return {
        "status": result.status,
        "ratio": result.ratio,
        "governing": governing and governing.name,
        "incomplete": list(result.incomplete),
    }


def in_working_order(items: Sequence[Item]) -> list[Item]:
    """One item of each key, with every spandrel soon after those below it, while the load path
    still remembers how they move. Like façades come together, since they share the most work."""
    waiting = {item.mark: item for item in items}
    ordered: dict[str, Item] = {}

    def visit(item: Item) -> None:
        waiting.pop(item.mark, None)
        for mark in item.depends_on:
            if mark in waiting:
                visit(waiting[mark])
        ordered.setdefault(item.key, item)

    supporting = {mark for item in items for mark in item.depends_on}
    for item in sorted(items, key=lambda item: (item.mark in supporting, item.source.facade)):
        visit(item)
    return list(ordered.values())


def check_all(items: Sequence[Item], jobs: int = 1, brief: bool = False) -> dict[str, Summary]:
    """Summaries by key. Identical items are computed once. `brief` keeps only what `overview` reads."""
    distinct = in_working_order(items)
    jobs = jobs if len(distinct) >= 50 else 1
    chunk = min(max(len(distinct) // (4 * jobs), 10), 100)
    summaries = in_processes(partial(summarise, brief=brief), distinct, jobs, chunk)
    return {item.key: summary for item, summary in zip(distinct, summaries, strict=True)}


def overview(items: Sequence[Item], summaries: dict[str, Summary]) -> dict[str, Any]:
    """What `design` prints."""
    spandrels, elements, weight = [], [], 0.0
    for item in items:
        summary, source = summaries[item.key], item.source
        row = {name: summary[name] for name in ("status", "ratio", "governing", "incomplete")}
        if isinstance(source, Spandrel):
            spandrels.append({"mark": item.mark, "shape": source.shape.name, **row})
            weight += source.shape.weight * source.span
        else:
            elements.append({"mark": item.mark, "calculator": item.calculator, **row})
    return {
        "status": worst_status(row["status"] for row in spandrels + elements),
        "steel_weight": u.WEIGHT.as_json(weight),
        "spandrels": spandrels,
        "elements": elements,
    }
