"""Links that work once: to join a project, or to create the first account."""

from django.db import transaction
from django.utils import timezone

from calcs.engine.inputs import Model, text
from calcs.engine.schema import validate
from calcs.refusals import Conflict, NotFound

from . import accounts, history
from .access import Access
from .models import Invitation, Role, User

GONE = "This link has been used, withdrawn or has expired. Ask for a new one."


class _Names(Model):
    full_name: str = text("Full name", "", longest=120)
    firm: str = text("Firm", "", longest=120)


def find(secret: str) -> Invitation:
    live = Invitation.objects.filter(expires__gt=timezone.now()).select_related("project", "firm")
    if (invitation := live.filter(digest=accounts.digest(secret)).first()) is None:
        raise NotFound(GONE)
    return invitation


def _use(invitation: Invitation, user: User) -> None:
    facades, project = list(invitation.facades.all()), invitation.project
    if not Invitation.objects.filter(id=invitation.id).delete()[1].get("projects.Invitation"):
        raise NotFound(GONE)
    if project is None:
        return
    if project.members.filter(user=user).exists():
        raise Conflict("You are already a member of this project. The link is still unused.")
    member = project.members.create(user=user, role=invitation.role)
    member.facades.set(facades)
    after = {"role": member.role, "facades": [facade.name for facade in facades]}
    history.record(Access(user, project, member), "joined", "member", user.username, after=after)


@transaction.atomic
def accept(secret: str, user: User) -> Invitation:
    invitation = find(secret)
    _use(invitation, user)
    return invitation


@transaction.atomic
def accept_as_new_user(
    secret: str, username: str, password: str, full_name: str, firm: str
) -> User:
    invitation, names = find(secret), validate(_Names, {"full_name": full_name, "firm": firm})
    may_create = invitation.role == Role.SER
    user = accounts.create_user(
        username.strip(), password, invitation.firm or names.firm, may_create
    )
    user.full_name = names.full_name
    user.save(update_fields=["full_name"])
    _use(invitation, user)
    return user
