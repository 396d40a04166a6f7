"""Keeps a load that was worked out by one edition away from another's factors."""

from typing import Literal

from ... import units as u
from ...basis import EDITIONS, Basis, Source
from ...sheet import Sheet

Edition = Literal["ASCE 7-05", "ASCE 7-16", "ASCE 7-22"]

# Each edition's strength factor on the load where it is the principal one.
_PRINCIPAL = {"W": {"05": 1.6, "16": 1.0, "22": 1.0}, "S": {"05": 1.6, "16": 1.6, "22": 1.0}}
_NAMES = {"W": "wind", "S": "snow"}
_SAME_DEMAND = Source("Equal factored load")


def edition_of(basis: Basis) -> str:
    return f"ASCE 7-{EDITIONS[basis]['ASCE 7']}"


def to_edition(s: Sheet, action: str, entered: Edition | None) -> float:
    """What an entered load is multiplied by to suit the sheet's factors. None is its own edition.

    Maps change with editions too, so a converted load is an estimate and cannot give a pass.
    """
    ours = s.edition("ASCE 7")
    if entered is None or entered[-2:] == ours or action not in _PRINCIPAL:
        return 1.0
    s, name = s.scope(), _NAMES[action]
    s.incomplete(
        f"The {name} load was entered by {entered}, but the basis uses ASCE 7-{ours}. It is "
        f"converted as an estimate: enter it again by ASCE 7-{ours}."
    )
    s.let(u.NUMBER, γ_entered=_PRINCIPAL[action][entered[-2:]], γ=_PRINCIPAL[action][ours])
    label = f"Conversion of {name} from {entered}"
    return s.step(f"k_{action}", "γ_entered / γ", u.NUMBER, label, _SAME_DEMAND)
