"""Sample projects, as project-file data."""

from collections.abc import Callable
from typing import NamedTuple

from .sample_industrial import industrial_building
from .sample_office import office
from .sample_parking import parking_deck
from .typical import Data


def guide_roof() -> Data:
    """DG22 Examples 6.1 and 6.2."""
    edge = {
        "slab_edge": "6 in",
        "attachment_height": "2 in",
        "stiffeners": {},
        "deck_welds": {"spacing": "6 in"},
        "column_connection": {"kind": "end plate", "slip_prevented": True},
    }
    roll = {"kind": "roll beams", "shape": "W10X12", "spacing": "10 ft", "slip_prevented": True}
    bolted = {"kind": "bolted", "rows": 3, "bolt": {"diameter": "3/4 in", "surface": "B"}}
    common = {"level": "Roof", "facade": "Curtain wall", "span": "30 ft", "face": "North"}
    common["cladding_height"] = "28 ft"
    return {
        "name": "Design Guide 22, Examples 6.1 and 6.2",
        "basis": "IBC 2006",
        "analysis": "guide",
        "site": {"seismic": {"category": "A"}},
        "combinations": [{"use": "service", "formula": "D + S + W"}],
        "levels": [
            {"name": "2", "elevation": "14 ft", "dead": "45 psf", "slab_thickness": "6 1/4 in"},
            {
                "name": "Roof",
                "kind": "roof",
                "elevation": "28 ft",
                "dead": "15 psf",
                "snow": "30 psf",
                "uplift": "0 psf",
                "load_edition": "ASCE 7-05",
            },
        ],
        "facades": [
            {
                "name": "Curtain wall",
                "weight": "15 psf",
                "centroid": "3 in",
                "carried": "below",
                "wind_suction": "30 psf",
                "load_edition": "ASCE 7-05",
                "movement_limit": "0.9 in",
            }
        ],
        "details": [
            {"name": "Edge angle", **edge, "edge": {"kind": "edge angle", "shape": "L6X4X7/16"}},
            {"name": "Roll beams", **edge, "restraint": {**roll, "connection": bolted}},
        ],
        "spandrels": [
            {"mark": "EX-6.1", "shape": "W21X50", "detail": "Edge angle", **common},
            {"mark": "EX-6.2", "shape": "W18X40", "detail": "Roll beams", **common},
        ],
    }


class Sample(NamedTuple):
    title: str
    description: str
    data: Callable[[], Data]


SAMPLES = {
    "office": Sample("Sample office", "Six storeys and four walls, with faults to find.", office),
    "guide": Sample(
        "Design Guide 22 roof", "Examples 6.1 and 6.2, by the hand method.", guide_roof
    ),
    "parking": Sample(
        "Sample parking deck", "Precast L-spandrels under double tees.", parking_deck
    ),
    "industrial": Sample(
        "Sample industrial building",
        "Girts, wind columns and perimeter beams.",
        industrial_building,
    ),
}
