"""Customary values for each façade system. Every one can be overridden by an input."""

from typing import Literal, NamedTuple

SystemKind = Literal[
    "masonry", "precast", "curtain wall", "GFRC", "EIFS", "thin stone", "metal siding", "by others"
]


class Practice(NamedTuple):
    """Strains are plain numbers, temperatures °F and lengths inches."""

    thermal_coefficient: float
    moisture_expansion: float
    shrinkage: float
    temperature_rise: float
    narrowest_joint: float
    plan_tolerance: float
    elevation_tolerance: float
    net_clearance: float
    # Rigid panels turn with the beam that they stand on, which works their vertical joints.
    rigid_panels: bool = False


# Tolerances are from DG22 §4.3; joint widths and clearances from §9.3.3, §10.3 and §11.3.2; the
# strains of brick from Ex. 7.1. The other strains are typical values, not from a standard.
PRACTICE: dict[str, Practice] = {
    "masonry": Practice(4e-6, 3e-4, 0.0, 100, 0.25, 0.5, 0.25, 0.0),
    "precast": Practice(6e-6, 0.0, 2e-4, 100, 0.25, 0.5, 0.5, 0.0, True),
    "curtain wall": Practice(13e-6, 0.0, 0.0, 140, 0.25, 0.5, 0.125, 2.0),
    "GFRC": Practice(9e-6, 3e-4, 6e-4, 100, 0.75, 0.5, 0.5, 1.5, True),
    "EIFS": Practice(7.5e-6, 0.0, 0.0, 120, 0.75, 0.5, 0.25, 0.0, True),
    "thin stone": Practice(7e-6, 0.0, 0.0, 100, 0.25, 0.5, 0.25, 0.0, True),
    "metal siding": Practice(6.5e-6, 0.0, 0.0, 140, 0.25, 0.25, 0.25, 0.0),
    # Of unknown material, so taken as aluminum, which moves most.
    "by others": Practice(13e-6, 0.0, 0.0, 140, 0.25, 0.5, 0.25, 0.0),
}


def entered_or(entered: float | None, customary: float) -> float:
    return customary if entered is None else entered
