"""The recorded calculation."""

from .entries import Check, Group, Link, Status
from .recorder import Over, Sheet
from .result import Result

__all__ = ["Check", "Group", "Link", "Over", "Result", "Sheet", "Status"]
