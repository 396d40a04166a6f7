"""The signed-in user: profile, pictures, tokens, tasks and the firm's library."""

from typing import Any, Literal

from django.http import HttpResponse
from pydantic import Field
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from calcs.api import schema
from calcs.api.base import body, paged, uploaded
from calcs.api.schema import FILE, FLAG, MAYBE_TEXT, OBJECT, PAGING, TEXT, WHOLE, fields, operation
from calcs.engine.errors import InputError
from calcs.engine.inputs import Model, choice
from calcs.refusals import NotFound

from .. import accounts, library, profiles
from ..models import LibraryEntry, Token
from ..review import inbox
from .base import user_of

ACCOUNT = schema.named("AccountInfo", fields(user=TEXT, full_name=TEXT, licence=TEXT, firm=TEXT))
TOKEN = schema.named(
    "TokenInfo",
    fields(["token"], id=WHOLE, name=TEXT, read_only=FLAG, last_used=MAYBE_TEXT, token=TEXT),
)
TASK = schema.named(
    "InboxTask", fields(project=TEXT, text=TEXT, subject=TEXT, id={"type": ["integer", "null"]})
)
ENTRY = schema.named("LibraryItem", fields(id=WHOLE, collection=TEXT, name=TEXT, data=OBJECT))


class NewLibraryEntry(Model):
    collection: Literal["facades", "details"] = choice("Collection")
    data: dict[str, Any] = Field(title="The façade or detail")


class Account(APIView):
    @operation("account_read", "Your profile", ACCOUNT)
    def get(self, request: Request) -> Response:
        user = user_of(request)
        return Response({"user": user.username, **profiles.profile_of(user)})

    @operation("account_replace", "Change it", ACCOUNT, body=schema.of(profiles.Profile))
    def put(self, request: Request) -> Response:
        profiles.save_profile(user_of(request), body(request, profiles.Profile))
        return self.get(request)


def picture_view(name: str) -> Any:
    class Picture(APIView):
        parser_classes = [MultiPartParser]

        @operation(f"account_{name}", f"The {name}", FILE, media="image/png")
        def get(self, request: Request) -> HttpResponse:
            if not (image := profiles.image_of(user_of(request), name)):
                raise NotFound
            return HttpResponse(image, "image/png")

        @operation(
            f"account_{name}_upload", "Upload a PNG or JPEG", None, 204, form=fields(image=FILE)
        )
        def post(self, request: Request) -> Response:
            profiles.save_image(
                user_of(request), name, uploaded(request.FILES, "image", profiles.MAX_IMAGE)
            )
            return Response(status=204)

        @operation(f"account_{name}_remove", "Remove it", None, 204)
        def delete(self, request: Request) -> Response:
            profiles.save_image(user_of(request), name, None)
            return Response(status=204)

    return Picture.as_view()


def _token(token: Token) -> dict[str, Any]:
    return {name: getattr(token, name) for name in ("id", "name", "read_only", "last_used")}


class Tokens(APIView):
    @operation("account_tokens", "Your tokens", schema.page(TOKEN), parameters=PAGING)
    def get(self, request: Request) -> Response:
        return paged(request, user_of(request).tokens.all(), _token)

    @operation(
        "account_token_create",
        "Create one, shown only now",
        TOKEN,
        201,
        body=schema.of(accounts.NewToken),
    )
    def post(self, request: Request) -> Response:
        token, secret = accounts.create_token(user_of(request), body(request, accounts.NewToken))
        return Response({**_token(token), "token": secret}, 201)


class OneToken(APIView):
    @operation("account_token_revoke", "Revoke a token", None, 204)
    def delete(self, request: Request, token_id: int) -> Response:
        accounts.revoke_token(user_of(request), token_id)
        return Response(status=204)


class Inbox(APIView):
    @operation("account_inbox", "What awaits you", schema.page(TASK), parameters=PAGING)
    def get(self, request: Request) -> Response:
        tasks = inbox.for_user(user_of(request))
        return paged(request, tasks, lambda task: {**task._asdict(), "project": task.project.id})


def _entry(entry: LibraryEntry) -> dict[str, Any]:
    return {name: getattr(entry, name) for name in ("id", "collection", "name", "data")}


class Library(APIView):
    @operation(
        "library_list", "Your firm's façades and details", schema.page(ENTRY), parameters=PAGING
    )
    def get(self, request: Request) -> Response:
        return paged(request, library.entries(user_of(request)), _entry)

    @operation(
        "library_keep",
        "Keep one, replacing its namesake",
        ENTRY,
        201,
        body=schema.of(NewLibraryEntry),
    )
    def post(self, request: Request) -> Response:
        wanted = body(request, NewLibraryEntry)
        try:
            entry = library.keep(user_of(request), library.KEPT[wanted.collection], wanted.data)
        except InputError as error:
            raise error.under("data") from None
        return Response(_entry(entry), 201)


class OneEntry(APIView):
    @operation("library_delete", "Delete an entry", None, 204)
    def delete(self, request: Request, entry_id: int) -> Response:
        library.find(user_of(request), entry_id).delete()
        return Response(status=204)
