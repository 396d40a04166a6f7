"""What a number measures, and the unit in which engineers like to read it."""

from dataclasses import dataclass
from typing import Literal

from .table import factor

System = Literal["US", "SI"]


@dataclass(frozen=True, slots=True)
class Kind:
    name: str
    us: str
    si: str
    # What to print instead where a formula mixes feet with inches.
    fine: "Kind | None" = None

    def unit(self, system: System = "US") -> str:
        return self.us if system == "US" else self.si

    def convert(self, value: float, system: System = "US") -> float:
        return value / factor(self.unit(system))

    def as_json(self, value: float) -> dict[str, object]:
        return {"value": value / factor(self.us), "unit": self.us}


NUMBER = Kind("number", "", "")
PERCENT = Kind("percentage", "%", "%", NUMBER)
LENGTH = Kind("length", "in", "mm")
SPAN = Kind("length", "ft", "m", LENGTH)
AREA = Kind("area", "in^2", "mm^2")
WALL_AREA = Kind("area", "ft^2", "m^2", AREA)
MODULUS = Kind("section modulus", "in^3", "mm^3")
INERTIA = Kind("moment of inertia", "in^4", "mm^4")
WARPING = Kind("warping constant", "in^6", "mm^6")
FORCE = Kind("force", "kip", "kN", Kind("force", "kip", "N"))
POUNDS = Kind("force", "lb", "N", FORCE.fine)
WEIGHT = Kind("weight", "lb", "kg", FORCE.fine)
MOMENT_IN = Kind("moment", "kip-in", "kN-m", Kind("moment", "kip-in", "N-mm"))
MOMENT = Kind("moment", "kip-ft", "kN-m", MOMENT_IN.fine)
STIFFNESS = Kind("force per length", "kip/in", "N/mm")
LINE_LOAD = Kind("force per length", "kip/ft", "kN/m", STIFFNESS)
LINE_WEIGHT = Kind("force per length", "lb/ft", "kN/m", STIFFNESS)
STRIP_MOMENT = Kind(
    "moment per length", "kip-in/ft", "kN-m/m", Kind("moment per length", "kip-in/in", "N-mm/mm")
)
LINE_TORQUE = Kind("moment per length", "kip-ft/ft", "kN-m/m", STRIP_MOMENT.fine)
STRIP_AREA = Kind("area per length", "in^2/ft", "mm^2/m", Kind("area", "in^2/in", "mm^2/mm"))
STRESS = Kind("stress", "ksi", "MPa")
CONCRETE_STRESS = Kind("stress", "psi", "MPa", STRESS)
PRESSURE = Kind("pressure", "psf", "kPa")
DENSITY = Kind("unit weight", "pcf", "kN/m^3")
FLEXIBILITY = Kind("flexibility", "in/kip", "mm/N")
ROTATION = Kind("angle", "rad", "rad")
DEGREES = Kind("angle", "deg", "deg", ROTATION)
TWIST_RATE = Kind("rate of twist", "rad/in", "rad/mm")
TWIST_CURVATURE = Kind("second derivative of twist", "rad/in^2", "rad/mm^2")
TWIST_THIRD = Kind("third derivative of twist", "rad/in^3", "rad/mm^3")
ROTATIONAL_STIFFNESS = Kind(
    "rotational stiffness", "kip-in/rad", "kN-m/rad", Kind("stiffness", "kip-in/rad", "N-mm/rad")
)
SPEED = Kind("speed", "mph", "m/s")
TIME = Kind("time", "s", "s")
ACCELERATION = Kind("acceleration", "milli-g", "milli-g")
TEMPERATURE = Kind("temperature change", "degF", "degC")
EXPANSION = Kind("thermal coefficient", "/degF", "/degC")
