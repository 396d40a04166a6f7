from .accounts import Firm, Token, User
from .history import Change
from .members import Invitation, Membership, Role
from .project import (
    EdgeDetail,
    Element,
    FacadeSystem,
    Level,
    LoadCase,
    Part,
    Project,
    Run,
    Spandrel,
)

__all__ = [
    "Change", "EdgeDetail", "Element", "FacadeSystem", "Firm", "Invitation", "Level", "LoadCase",
    "Membership", "Part", "Project", "Role", "Run", "Spandrel", "Token", "User",
]  # fmt: skip
