"""What the routes inside a project share."""

import re
from typing import Any, cast

from django.urls import reverse
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from calcs.refusals import Outdated

from ..access import Access, Action, open_project
from ..models import User


def user_of(request: Request) -> User:
    return cast(User, request.user)


class ProjectView(APIView):
    """Opens the project before the body is read, so an outsider learns nothing from an error."""

    access: Access
    reading: Action | None = "read"
    writing: Action | None = "edit"

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        action = self.reading if request.method in ("GET", "HEAD", "OPTIONS") else self.writing
        self.access = open_project(user_of(request), kwargs["project_id"], action)

    def url(self, name: str, *arguments: Any) -> str:
        path = reverse(f"api:{name}", args=[self.access.project.id, *arguments])
        return self.request.build_absolute_uri(path)


def based_on(request: Request, sent: Any = None) -> int | None:
    """The version that an edit is based on: from If-Match, or else the body's `version`."""
    header = request.headers.get("If-Match", "*").strip()
    if header == "*":
        return sent
    if match := re.fullmatch(r'(?:W/)?"?([0-9]{1,9})"?', header):
        return int(match[1])
    raise Outdated("If-Match holds no ETag of this resource.")


def tagged(data: dict[str, Any], status: int = 200) -> Response:
    return Response(data, status, headers={"ETag": f'"{data["version"]}"'})
