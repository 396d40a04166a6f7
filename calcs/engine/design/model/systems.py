"""The kinds of façade system."""

from typing import Literal

from ... import units as u
from ...inputs import Model, choice, quantity
from .masonry import Masonry


class ByOthers(Model):
    """Only its loads are known here. A specialty engineer designs it and its attachments."""

    kind: Literal["by others"] = "by others"
    attachment_spacing: float = quantity(
        u.SPAN, "Largest attachment spacing", "1 ft", "100 ft", "5 ft"
    )
    attachments: tuple[float, ...] = quantity(
        u.SPAN, "Attachment positions", "0 ft", "100 ft", (),
        "Along the beam, in place of even spacing. Each takes the wall nearest to it.",
    )  # fmt: skip
    attached_to: Literal["slab edge", "beam"] = choice("Attached to", "slab edge")


class Precast(ByOthers):
    kind: Literal["precast"] = "precast"  # type: ignore[assignment]


class CurtainWall(ByOthers):
    kind: Literal["curtain wall"] = "curtain wall"  # type: ignore[assignment]


class GFRC(ByOthers):
    kind: Literal["GFRC"] = "GFRC"  # type: ignore[assignment]


class EIFS(ByOthers):
    kind: Literal["EIFS"] = "EIFS"  # type: ignore[assignment]


class ThinStone(ByOthers):
    kind: Literal["thin stone"] = "thin stone"  # type: ignore[assignment]


class MetalSiding(ByOthers):
    kind: Literal["metal siding"] = "metal siding"  # type: ignore[assignment]


System = ByOthers | Masonry | Precast | CurtainWall | GFRC | EIFS | ThinStone | MetalSiding
