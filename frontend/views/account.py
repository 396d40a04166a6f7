"""The user's own pages: profile, tokens, the firm's library, and verifying a package."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from calcs.api.base import uploaded
from calcs.engine.errors import InputError
from projects import accounts, library, profiles
from reports.api.files import verify_upload

from ..forms import Form
from .base import posted_number, user_of


@login_required
def account(request: HttpRequest) -> HttpResponse:
    user, secret = user_of(request), None
    profile = Form(request, profiles.Profile, profiles.profile_of(user), "profile")
    token = Form(request, accounts.NewToken, name="token")
    if profile.posted:
        with profile.attempt():
            profiles.save_profile(user, profile.value())
            messages.success(request, "Saved your profile.")
            return redirect("account")
    if token.posted:
        with token.attempt():
            secret = accounts.create_token(user, token.value())[1]
    pictures = [
        ("seal", "Your seal", "Shown with your signature.", bool(user.seal)),
        ("logo", "The firm's logo", "Shown in the title block.", bool(user.firm.logo)),
    ]
    context = {"profile": profile, "token": token, "secret": secret, "pictures": pictures}
    return render(request, "frontend/account.html", {**context, "entries": library.entries(user)})


@require_POST
@login_required
def picture(request: HttpRequest, name: str) -> HttpResponse:
    try:
        image = (
            None
            if "_clear" in request.POST
            else uploaded(request.FILES, "image", profiles.MAX_IMAGE)
        )
        profiles.save_image(user_of(request), name, image)
    except InputError as error:
        messages.error(request, str(error))
    return redirect("account")


@require_POST
@login_required
def forget(request: HttpRequest) -> HttpResponse:
    """Revokes a token, or deletes a library entry."""
    if (token_id := posted_number(request, "token")) is not None:
        accounts.revoke_token(user_of(request), token_id)
    else:
        library.find(user_of(request), posted_number(request, "entry") or 0).delete()
    return redirect("account")


@login_required
def verify(request: HttpRequest) -> HttpResponse:
    report = verify_upload(request.FILES) if request.method == "POST" else None
    return render(request, "frontend/verify.html", {"report": report})
