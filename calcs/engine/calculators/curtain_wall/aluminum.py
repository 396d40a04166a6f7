"""Aluminum extrusions."""

from typing import Literal, NamedTuple

from ...basis import Source

E_ALUMINUM = 10_100.0
EXPANSION = 13e-6  # per °F
Alloy = Literal["6063-T5", "6063-T6", "6061-T6"]


class Temper(NamedTuple):
    Fty: float
    Ftu: float


ALLOYS: dict[Alloy, Temper] = {
    "6063-T5": Temper(16.0, 22.0),
    "6063-T6": Temper(25.0, 30.0),
    "6061-T6": Temper(35.0, 38.0),
}


def manual(place: str) -> Source:
    return Source(f"Aluminum Design Manual {place}", "unconfirmed")
