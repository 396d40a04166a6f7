"""The walls of single-storey steel buildings, after C. D. Nixon, The Design of Light Industrial
Buildings (University of Alberta, 1979). The mechanics are his; loads and strengths are today's."""

from ...basis import Source

SUBJECT = "Wall framing"


def nixon(place: str) -> Source:
    return Source(f"Nixon (1979) {place}")
