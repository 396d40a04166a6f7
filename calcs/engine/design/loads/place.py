"""Where a spandrel lies on the building."""

from ..model.place import Place
from ..model.project import ProjectFile
from ..model.spandrels import Spandrel


def place_of(project: ProjectFile, spandrel: Spandrel) -> Place:
    return Place()
