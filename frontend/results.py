"""What a page needs to show a result."""

from typing import Any, get_args

from calcs.engine.figures import Drawing
from calcs.engine.inputs import Inputs
from calcs.engine.sheet import Link, Result
from calcs.engine.sheet.result import worst_status


def _chain(result: Result) -> list[dict[str, Any]]:
    """The load path's links, each with its worst check."""
    links = []
    for name in get_args(Link):
        if checks := [check for check in result.checks if check.link == name]:
            worst = max(checks, key=lambda check: (check.status == "fail", check.ratio or 0))
            status = worst_status(check.status for check in checks)
            title = name.replace("facade", "façade").capitalize()
            links.append({"name": title, "check": worst, "status": status})
    return links


def result_context(result: Result, inputs: Inputs) -> dict[str, Any]:
    first = next((figure for figure in result.lead_figures if isinstance(figure, Drawing)), None)
    return {
        "result": result,
        "inputs": inputs,
        "chain": _chain(result),
        "section": first,
        "diagrams": [figure for figure in result.lead_figures if figure is not first],
    }
