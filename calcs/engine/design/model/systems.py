"""The kinds of façade system."""

from typing import Literal

from ... import units as u
from ...inputs import Model, quantity
from .masonry import Masonry


class ByOthers(Model):
    """Only its loads are known here. A specialty engineer designs it and its attachments."""

    kind: Literal["by others"] = "by others"
    attachment_spacing: float = quantity(
        u.SPAN, "Largest attachment spacing", "1 ft", "100 ft", "5 ft"
    )


System = ByOthers | Masonry
