"""Members, invitations and responsibilities."""

from typing import Any

from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from calcs.api import schema
from calcs.api.base import body, paged
from calcs.api.schema import IF_MATCH, OBJECT, PAGING, TEXT, WHOLE, fields, listing, operation
from calcs.engine.inputs import Model, text
from calcs.engine.schema import validate
from calcs.refusals import NotFound

from .. import invitations, members
from ..models import Invitation, Membership
from ..review import responsibilities
from .base import ProjectView, based_on, tagged, user_of
from .parts import split_record
from .projects import PROJECT, project_json

_GRANT = {"id": WHOLE, "role": TEXT, "facades": listing(TEXT)}
MEMBER = schema.named("MemberInfo", fields(**_GRANT, user=TEXT, name=TEXT, firm=TEXT))
INVITATION = schema.named(
    "InvitationInfo", fields(["link"], **_GRANT, note=TEXT, expires=TEXT, link=TEXT)
)
MATRIX = fields(version=WHOLE, duties=listing(OBJECT))


class Acceptance(Model):
    link: str = text("The invitation's link", longest=200)


def _grant(holder: Membership | Invitation) -> dict[str, Any]:
    return {"id": holder.id, "role": holder.role, "facades": [f.name for f in holder.facades.all()]}


def _member(member: Membership) -> dict[str, Any]:
    user = member.user
    return {**_grant(member), "user": user.username, "name": str(user), "firm": user.firm.name}


def _invitation(invitation: Invitation) -> dict[str, Any]:
    return {**_grant(invitation), "note": invitation.note, "expires": invitation.expires}


class Members(ProjectView):
    @operation("members_list", "Members", schema.page(MEMBER), parameters=PAGING)
    def get(self, request: Request, **_: Any) -> Response:
        return paged(request, members.members(self.access), _member)


class Member(ProjectView):
    @operation("members_change", "Change a role", MEMBER, body=schema.of(members.Grant))
    def put(self, request: Request, member_id: int, **_: Any) -> Response:
        members.change(self.access, member_id, body(request, members.Grant))
        return Response(_member(members.find(self.access, member_id)))

    @operation("members_remove", "Remove a member", None, 204)
    def delete(self, request: Request, member_id: int, **_: Any) -> Response:
        members.change(self.access, member_id, None)
        return Response(status=204)


class Invitations(ProjectView):
    reading = "edit"

    @operation(
        "members_invitations", "Open invitations", schema.page(INVITATION), parameters=PAGING
    )
    def get(self, request: Request, **_: Any) -> Response:
        return paged(request, members.open_invitations(self.access), _invitation)

    @operation(
        "members_invite",
        "Invite by a link, shown only now",
        INVITATION,
        201,
        body=schema.of(members.Invite),
    )
    def post(self, request: Request, **_: Any) -> Response:
        invitation, path = members.invite(self.access, body(request, members.Invite))
        return Response({**_invitation(invitation), "link": request.build_absolute_uri(path)}, 201)


class OneInvitation(ProjectView):
    @operation("members_withdraw", "Withdraw an invitation", None, 204)
    def delete(self, request: Request, invitation_id: int, **_: Any) -> Response:
        members.withdraw(self.access, invitation_id)
        return Response(status=204)


class Accept(APIView):
    @operation("members_accept", "Accept an invitation", PROJECT, body=schema.of(Acceptance))
    def post(self, request: Request) -> Response:
        secret, user = (
            body(request, Acceptance).link.rstrip("/").rpartition("/")[2],
            user_of(request),
        )
        if (project := invitations.find(secret).project) is None:
            raise NotFound
        invitations.accept(secret, user)
        return Response(project_json(request, project.members.get(user=user)))


class Responsibilities(ProjectView):
    @operation("facades_responsibilities", "Who designs what", MATRIX)
    def get(self, request: Request, part_id: int, **_: Any) -> Response:
        matrix, version = responsibilities.matrix(self.access, part_id)
        return tagged({**matrix, "version": version})

    @operation(
        "facades_responsibilities_replace", "Change who designs what", MATRIX,
        body=schema.of(responsibilities.Matrix), parameters=IF_MATCH,
    )  # fmt: skip
    def put(self, request: Request, part_id: int, **_: Any) -> Response:
        data, _id, version = split_record(request.data)
        wanted = validate(responsibilities.Matrix, data)
        responsibilities.save(self.access, part_id, wanted, based_on(request, version))
        return self.get(request, part_id)
