from .accounts import Firm, LibraryEntry, Token, User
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
    Study,
)
from .review import Comment, Criteria, Disposition, Responsibilities, Submittal

__all__ = [
    "Change", "Comment", "Criteria", "Disposition", "EdgeDetail", "Element", "FacadeSystem", "Firm",
    "Invitation", "Level", "LibraryEntry", "LoadCase", "Membership", "Part", "Project",
    "Responsibilities", "Role", "Run", "Spandrel", "Study", "Submittal", "Token", "User",
]  # fmt: skip
