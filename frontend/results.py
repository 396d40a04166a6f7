"""What a page needs to show a result."""

from typing import Any

from calcs.engine.figures import Drawing
from calcs.engine.inputs import Inputs
from calcs.engine.sheet import Result


def result_context(result: Result, inputs: Inputs) -> dict[str, Any]:
    first = next((figure for figure in result.lead_figures if isinstance(figure, Drawing)), None)
    return {
        "result": result,
        "inputs": inputs,
        "section": first,
        "diagrams": [figure for figure in result.lead_figures if figure is not first],
    }
