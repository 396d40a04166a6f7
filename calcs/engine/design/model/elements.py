"""Any calculator, kept in a project."""

from typing import Any

from pydantic import Field

from ...codes.asce7.editions import Edition
from ...inputs import Model, choice, tag, text


class Element(Model):
    """A calculator's input fields named `level`, `facade`, `site` or `building`, and its basis and
    method, are filled in by the project."""

    mark: str = tag("Mark", longest=40)
    calculator: str = text("Calculator")
    level: str = tag("Level", "")
    facade: str = tag("Façade", "")
    note: str = tag("Note", "", longest=2000)
    load_edition: Edition | None = choice(
        "Edition of its wind and snow", None, "For those among its own inputs."
    )
    inputs: dict[str, Any] = Field(title="Inputs")
