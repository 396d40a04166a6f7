"""What the steel at a building's edge weighs, costs and emits."""

from .sheet import take_off_sheet
from .totals import take_off

__all__ = ["take_off", "take_off_sheet"]
