"""The project file."""

from typing import Literal

from ... import units as u
from ...calculators.loads.criteria import Criteria
from ...calculators.loads.layers import OwnMaterial
from ...calculators.loads.site import Building, Site
from ...inputs import Inputs, choice, group, rows, tag
from ...mechanics.torsion import Analysis
from .details import Detail
from .elements import Element
from .facades import Facade
from .levels import Level
from .load_cases import Combination, LoadCase
from .rates import Rates
from .spandrels import Spandrel

FORMAT_VERSION = 1
MAX_SPANDRELS = 20_000


class DesignBasis(Inputs):
    """What the whole project shares. Every field here is handed to each spandrel."""

    site: Site = group("Site", Site)
    building: Building | None = group("Building", None)
    criteria: Criteria = group("Serviceability criteria", Criteria)
    analysis: Analysis = choice("Torsion analysis", "exact", "Or one of DG22's hand methods.")
    combinations: tuple[Combination, ...] = rows("Further combinations", 50)


class Settings(DesignBasis):
    name: str = tag("Project name", longest=200)
    number: str = tag("Project number", "")
    location: str = tag("Location", "", longest=200)
    units: u.System = choice("Display units", "US")
    materials: tuple[OwnMaterial, ...] = rows("Changes to the library of materials", 100)
    rates: Rates = group("Cost and carbon rates", Rates, "Placeholders, until you enter your own.")


class ProjectFile(Settings):
    format: Literal["plumbline-project"] = choice("Format", "plumbline-project")
    format_version: Literal[1] = choice("Format version", FORMAT_VERSION)
    load_cases: tuple[LoadCase, ...] = rows("Load cases", 100)
    levels: tuple[Level, ...] = rows("Levels", 300)
    facades: tuple[Facade, ...] = rows("Façade systems", 300)
    details: tuple[Detail, ...] = rows("Edge details", 2000)
    spandrels: tuple[Spandrel, ...] = rows("Spandrels", MAX_SPANDRELS)
    elements: tuple[Element, ...] = rows("Other elements", 2000)
