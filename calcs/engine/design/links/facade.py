"""The façade and its attachments: each system has a module that supports and draws it."""

from types import ModuleType

from ...figures import Drawing
from ...sheet import Sheet
from ..handover import Path, Supported
from . import masonry
from .systems import by_others

_MODULES: dict[str, ModuleType] = {"masonry": masonry}


def support(s: Sheet, path: Path) -> Supported:
    system = path.bay.facade.system
    return _MODULES.get(system.kind, by_others).support(s, path, system)


def draw(drawing: Drawing, path: Path, inboard: float) -> None:
    system = path.bay.facade.system
    _MODULES.get(system.kind, by_others).draw(drawing, path, system)
