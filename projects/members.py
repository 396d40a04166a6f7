"""A project's members, and invitations to it."""

from typing import Literal

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from calcs.engine.errors import InputError
from calcs.engine.inputs import Model, choice, flag, text
from calcs.refusals import Conflict, NotFound

from . import accounts, editing, history
from .access import Access
from .models import FacadeSystem, Invitation, Membership, Role


class Grant(Model):
    role: Literal["ser", "sse", "reviewer", "viewer"] = choice("Role")
    facades: tuple[str, ...] = text("Façades", (), "The systems that an SSE answers for.")


class Invite(Grant):
    same_firm: bool = flag("Of my own firm", False, "A new account then shares its library.")
    note: str = text("Who it is for", "", longest=120)


def _facades(access: Access, grant: Grant) -> list[FacadeSystem]:
    if grant.role != Role.SSE:
        return []
    found = list(FacadeSystem.objects.filter(project=access.project, name__in=grant.facades))
    if not found or len(found) < len(set(grant.facades)):
        raise InputError("facades", "an SSE needs one or more of the project's façades")
    return found


def _grant_of(holder: Membership | Invitation) -> dict[str, object]:
    return {"role": holder.role, "facades": [facade.name for facade in holder.facades.all()]}


def members(access: Access) -> QuerySet[Membership]:
    access.require("read")
    return access.project.members.select_related("user__firm").prefetch_related("facades")


def open_invitations(access: Access) -> QuerySet[Invitation]:
    access.require("edit")
    return access.project.invitations.filter(expires__gt=timezone.now()).prefetch_related("facades")


@transaction.atomic
def invite(access: Access, wanted: Invite) -> tuple[Invitation, str]:
    """Also returns the link's path, which is shown only now."""
    access.require("edit")
    facades, firm = _facades(access, wanted), access.user.firm if wanted.same_firm else None
    invitation = Invitation(project=access.project, role=wanted.role, firm=firm, note=wanted.note)
    path = accounts.create_link(invitation)
    invitation.facades.set(facades)
    history.record(access, "created", "invitation", wanted.note, after=_grant_of(invitation))
    return invitation, path


@transaction.atomic
def withdraw(access: Access, invitation_id: int) -> None:
    if (invitation := open_invitations(access).filter(id=invitation_id).first()) is None:
        raise NotFound
    history.record(access, "withdrew", "invitation", invitation.note, _grant_of(invitation))
    invitation.delete()


def find(access: Access, member_id: int) -> Membership:
    if (member := members(access).filter(id=member_id).first()) is None:
        raise NotFound
    return member


@transaction.atomic
def change(access: Access, member_id: int, grant: Grant | None) -> None:
    """With no grant, the member is removed."""
    access.require("edit")
    editing.lock(access)
    member = find(access, member_id)
    others = access.project.members.filter(role=Role.SER).exclude(id=member.id)
    if not others.exists() and (grant is None or grant.role != Role.SER):
        raise Conflict("A project must keep at least one engineer of record.")
    before, name = _grant_of(member), member.user.username
    if grant is None:
        member.delete()
        history.record(access, "removed", "member", name, before)
        return
    member.facades.set(_facades(access, grant))
    member.role = grant.role
    member.save()
    history.record(access, "changed", "member", name, before, _grant_of(member))
