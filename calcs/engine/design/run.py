"""Checks a whole project, in one process or several."""

import logging
import multiprocessing
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from typing import Any

from .. import units as u
from ..sheet.result import worst_status
from .model.spandrels import Spandrel
from .resolve import Item

Summary = dict[str, Any]
log = logging.getLogger(__name__)
_shared: Sequence[Item] = ()


def summarise(item: Item) -> Summary:
    """An item's result as JSON, without its working. A fault in one item stays in that item."""
    try:
        return item.run().as_json()
    except Exception:
        log.exception("the %s calculator failed", item.calculator)
        return item.unchecked("Could not be checked: a fault in Plumbline. See the log.").as_json()


def _share(items: Sequence[Item]) -> None:
    global _shared
    _shared = items


def _summarise_shared(index: int) -> Summary:
    return summarise(_shared[index])


def check_all(items: Sequence[Item], jobs: int = 1) -> dict[str, Summary]:
    """Summaries by key. Identical items are computed once."""
    distinct = list({item.key: item for item in items}.values())
    if jobs == 1 or len(distinct) < 50:
        return {item.key: summarise(item) for item in distinct}
    forks = "fork" in multiprocessing.get_all_start_methods()
    context = multiprocessing.get_context("fork" if forks else "spawn")
    with ProcessPoolExecutor(jobs, context, _share, (distinct,)) as pool:
        summaries = pool.map(_summarise_shared, range(len(distinct)), chunksize=25)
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
