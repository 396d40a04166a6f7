"""The cheapest design that passes the whole load path. See docs/methods/sizing.md."""

from .apply import applied
from .request import SizingRequest
from .settlement import settle
from .sheet import proposal_sheet
from .steps import batches, search, size

__all__ = ["SizingRequest", "applied", "batches", "proposal_sheet", "search", "settle", "size"]
