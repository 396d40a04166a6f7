"""Who may do what in a project. Every service takes an `Access`, and asks it."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal
from uuid import UUID

from calcs.refusals import Forbidden, NotFound

from .models import Membership, Project, Role, User

Action = Literal["read", "edit", "review", "submit"]

# “read” is the SER's own work: the project file, its results, drafts and history.
_MAY: dict[str, set[Action]] = {
    Role.SER: {"read", "edit", "review"},
    Role.REVIEWER: {"read", "review"},
    Role.VIEWER: {"read"},
    Role.SSE: {"submit"},
}


@dataclass
class Access:
    user: User
    project: Project
    membership: Membership

    @property
    def role(self) -> str:
        return self.membership.role

    @property
    def may(self) -> set[Action]:
        return _MAY[self.role]

    @cached_property
    def facade_ids(self) -> set[int]:
        return set(self.membership.facades.values_list("id", flat=True))

    def require(self, action: Action) -> None:
        """An SSE is not even told that the SER's side of the project is there."""
        if action not in self.may:
            if "read" not in self.may:
                raise NotFound
            raise Forbidden(
                f"Your role on this project ({Role(self.role).label}) does not allow it."
            )


def open_project(user: User, project_id: UUID, action: Action | None = None) -> Access:
    memberships = Membership.objects.select_related("project")
    membership = memberships.filter(project_id=project_id, user=user).first()
    if membership is None:
        raise NotFound
    access = Access(user, membership.project, membership)
    if action:
        access.require(action)
    return access
