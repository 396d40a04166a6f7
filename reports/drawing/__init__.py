"""Renders the engine's figures."""

from django.utils.safestring import SafeString

from calcs.engine.figures import Diagram, Drawing, Figure
from calcs.engine.units import System

from .charts import bar_svg, diagram_svg
from .sections import drawing_svg


def figure_svg(figure: Figure, system: System) -> SafeString:
    if isinstance(figure, Drawing):
        return drawing_svg(figure, system)
    return diagram_svg(figure, system) if isinstance(figure, Diagram) else bar_svg(figure, system)
