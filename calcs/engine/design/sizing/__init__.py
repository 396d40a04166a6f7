"""The cheapest design that passes the whole load path. See docs/methods/sizing.md."""

from .apply import applied
from .proposal import settle
from .request import SizingRequest
from .sheet import proposal_sheet
from .steps import batches, search, size

__all__ = ["SizingRequest", "applied", "batches", "proposal_sheet", "search", "settle", "size"]
