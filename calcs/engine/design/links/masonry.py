"""A masonry cavity wall's supports."""

from ...errors import InputError
from ...figures import Drawing
from ...sheet import Sheet
from ..handover import Path, Supported
from ..model.masonry import Masonry


def support(s: Sheet, path: Path, system: Masonry) -> Supported:
    raise InputError("facade.system", "masonry is not covered")


def draw(drawing: Drawing, path: Path, system: Masonry) -> None:
    pass
