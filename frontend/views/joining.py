"""Accepting a one-time link."""

from allauth.account.utils import perform_login
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from calcs.engine.errors import InputError
from projects import invitations

from .base import user_of


def join(request: HttpRequest, secret: str) -> HttpResponse:
    invitation, error = invitations.find(secret), None
    after = (
        redirect("overview", invitation.project_id) if invitation.project_id else redirect("home")
    )
    if request.method == "POST":
        try:
            if request.user.is_authenticated and invitation.project_id:
                invitations.accept(secret, user_of(request))
                return after
            fields = {
                n: request.POST.get(n, "") for n in ("username", "password", "full_name", "firm")
            }
            user = invitations.accept_as_new_user(secret, **fields)
            return perform_login(request, user, redirect_url=after.url)
        except InputError as refused:
            error = refused
    return render(request, "frontend/join.html", {"invitation": invitation, "error": error})
