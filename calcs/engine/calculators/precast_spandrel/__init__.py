"""Precast concrete L-spandrels, after Raths (PCI Journal, 1984) and ACI 318."""

from ...basis import Source

SUBJECT = "Precast spandrels"


def raths(place: str) -> Source:
    return Source(f"Raths (1984), {place}")
