"""The façade and its attachments: each system has a module that supports and draws it."""

from types import ModuleType

from ...figures import Drawing
from ...sheet import Sheet
from ..handover import Path, Supported
from . import masonry
from .systems import by_others, curtain_wall, framed, gfrc, precast, siding

_MODULES: dict[str, ModuleType] = {
    "by others": by_others,
    "masonry": masonry,
    "precast": precast,
    "curtain wall": curtain_wall,
    "GFRC": gfrc,
    "EIFS": framed,
    "thin stone": framed,
    "metal siding": siding,
}


def support(s: Sheet, path: Path) -> Supported:
    system = path.bay.facade.system
    return _MODULES[system.kind].support(s, path, system)


def draw(drawing: Drawing, path: Path, inboard: float) -> None:
    system = path.bay.facade.system
    _MODULES[system.kind].draw(drawing, path, system)
