"""Accounts, API tokens and one-time links."""

import hashlib
import secrets
from datetime import timedelta

from django.contrib.auth import password_validation
from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction
from django.urls import reverse
from django.utils import timezone

from calcs.engine.errors import InputError
from calcs.engine.inputs import Model, flag, text
from calcs.refusals import NotFound

from .models import Firm, Invitation, Token, User

INVITATION_LIFE = timedelta(days=14)


class NewToken(Model):
    name: str = text("What it is for")
    read_only: bool = flag("Read only", False)


def digest(secret: str) -> str:
    """Secrets are long and random, so a fast hash is enough."""
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def create_user(
    username: str, password: str | None, firm: Firm | str, may_create_projects: bool
) -> User:
    """With a name for `firm`, the user starts a new firm of that name."""
    user = User(username=User.normalize_username(username), may_create_projects=may_create_projects)
    field = "username"
    try:
        User._meta.get_field("username").clean(user.username, user)
        if password is not None:
            field = "password"
            password_validation.validate_password(password, user)
    except ValidationError as error:
        raise InputError(field, " ".join(error.messages)) from None
    user.set_password(password)
    try:
        with transaction.atomic():
            if User.objects.filter(username__iexact=user.username).exists():
                raise IntegrityError
            user.firm = firm if isinstance(firm, Firm) else Firm.objects.create(name=firm[:120])
            user.save()
    except IntegrityError:
        raise InputError("username", f"“{username}” is taken") from None
    return user


def create_token(user: User, wanted: NewToken) -> tuple[Token, str]:
    secret = f"plb_{secrets.token_urlsafe(32)}"
    token = user.tokens.create(name=wanted.name, read_only=wanted.read_only, digest=digest(secret))
    return token, secret


def revoke_token(user: User, token_id: int) -> None:
    if not user.tokens.filter(id=token_id).delete()[0]:
        raise NotFound


def find_token(secret: str) -> Token | None:
    tokens = Token.objects.select_related("user").defer("user__seal")
    token = tokens.filter(digest=digest(secret), user__is_active=True).first()
    if token and token.last_used != (today := timezone.localdate()):
        Token.objects.filter(id=token.id).update(last_used=today)
    return token


def create_link(invitation: Invitation) -> str:
    """Saves the invitation, and returns the path that accepts it."""
    secret = secrets.token_urlsafe(32)
    invitation.digest, invitation.expires = digest(secret), timezone.now() + INVITATION_LIFE
    invitation.save()
    return reverse("join", args=[secret])


def first_account_link() -> str | None:
    """A fresh link while nobody can sign in with a password; None afterwards."""
    Invitation.objects.filter(project=None).delete()
    if User.objects.exclude(password__startswith="!").exists():
        return None
    return create_link(Invitation())
