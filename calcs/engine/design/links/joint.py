"""The joints."""

from collections.abc import Sequence

from ...sheet import Sheet
from ..handover import Deflected, Path


def check(
    s: Sheet, path: Path, own: Deflected, below: Sequence[tuple[float, Path, Deflected]]
) -> None:
    """`below` has each spandrel under this one, with its offset."""
    s.not_checked("Joints.")
