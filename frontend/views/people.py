"""Members, invitations, history and comments."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.http import require_POST

from calcs.engine.schema import validate
from projects import history, members, store
from projects.access import Access
from projects.review import comments

from ..forms import Form
from .base import go, one_page, project_page, show
from .parts import name_options


def _facades(access: Access) -> dict[str, list[str]]:
    return {"facades": name_options(store.load(access.project).file)["facade"]}


@project_page()
def member_list(request: HttpRequest, access: Access) -> HttpResponse:
    form, link = Form(request, members.Invite, options=_facades(access)), None
    if form.posted:
        access.require("edit")
        with form.attempt():
            link = request.build_absolute_uri(members.invite(access, form.value())[1])
    invitations = members.open_invitations(access) if "edit" in access.may else ()
    return show(request, access, "members", form=form, link=link, members=members.members(access),
                invitations=invitations)  # fmt: skip


@project_page("edit")
def member_edit(request: HttpRequest, access: Access, member_id: int) -> HttpResponse:
    member = members.find(access, member_id)
    initial = {"role": member.role, "facades": [facade.name for facade in member.facades.all()]}
    form = Form(request, members.Grant, initial, options=_facades(access))
    if form.posted:
        with form.attempt():
            members.change(
                access, member_id, None if "_remove_member" in request.POST else form.value()
            )
            return redirect("home") if member.user == access.user else go(access, "members")
    return show(request, access, "member", form=form, member=member)


@require_POST
@project_page("edit")
def withdraw(request: HttpRequest, access: Access, invitation_id: int) -> HttpResponse:
    members.withdraw(access, invitation_id)
    return go(access, "members")


@project_page(None)
def history_list(request: HttpRequest, access: Access) -> HttpResponse:
    filters = {name: request.GET.get(name, "") for name in ("user", "subject", "name")}
    return show(
        request, access, "history", page=one_page(request, history.changes(access, **filters), 50)
    )


def _back(request: HttpRequest, access: Access) -> HttpResponse:
    target = request.POST.get("next", "")
    safe = target.startswith("/") and url_has_allowed_host_and_scheme(target, None)
    return redirect(target) if safe else go(access, "overview")


@project_page()
def comment_list(request: HttpRequest, access: Access) -> HttpResponse:
    own = comments.visible(access).filter(submittal=None).order_by("resolved", "-id")
    return show(request, access, "comments", page=one_page(request, own))


@require_POST
@project_page(None)
def comment_add(request: HttpRequest, access: Access) -> HttpResponse:
    data = {
        name: request.POST[name]
        for name in comments.NewComment.model_fields
        if request.POST.get(name)
    }
    comments.add(access, validate(comments.NewComment, data))
    messages.success(request, "Added your comment.")
    return _back(request, access)


@require_POST
@project_page(None)
def comment_resolve(request: HttpRequest, access: Access, comment_id: int) -> HttpResponse:
    comments.resolve(access, comment_id)
    return _back(request, access)
