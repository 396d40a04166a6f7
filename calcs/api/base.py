"""What every route shares: parsing, errors and paging."""

from collections.abc import Callable, Sequence
from typing import IO, Any, TypeVar

from django.conf import settings
from django.core.exceptions import SuspiciousOperation
from django.db.models import QuerySet
from django.http import HttpResponse
from django.utils.http import content_disposition_header
from rest_framework import parsers, views
from rest_framework.exceptions import APIException
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.pagination import PageNumberPagination
from rest_framework.request import Request
from rest_framework.response import Response

from ..engine.design.files import load_json
from ..engine.errors import InputError
from ..engine.inputs import Model
from ..engine.schema import validate
from ..refusals import Refusal

M = TypeVar("M", bound=Model)


class JSONParser(parsers.BaseParser):
    media_type = "application/json"

    def parse(self, stream: IO[Any], media_type: Any = None, parser_context: Any = None) -> Any:
        return load_json(stream.read(settings.DATA_UPLOAD_MAX_MEMORY_SIZE))


class FirstRenderer(DefaultContentNegotiation):
    """Ignores Accept: each route has one format, and a client that asks for a PDF must get it."""

    def select_renderer(self, request: Request, renderers: Any, format_suffix: Any = None) -> Any:
        return renderers[0], renderers[0].media_type


def handle_exception(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, InputError):
        return Response({"error": error.as_json()}, 400)
    if isinstance(error, Refusal | SuspiciousOperation):
        status = getattr(error, "status", 400)
        return Response({"error": {"field": None, "message": str(error)}}, status)
    response = views.exception_handler(error, context)
    if response is not None:
        message = error.detail if isinstance(error, APIException) else "Not found."
        response.data = {"error": {"field": None, "message": str(message)}}
    return response


class Pages(PageNumberPagination):
    page_size = 100
    page_size_query_param = "page_size"
    max_page_size = 2000


def paged(request: Request, rows: QuerySet | Sequence[Any], show: Callable[[Any], Any]) -> Response:
    pages = Pages()
    page: Any = pages.paginate_queryset(rows, request)
    return pages.get_paginated_response([show(row) for row in page])


def body(request: Request, model: type[M]) -> M:
    """The JSON body as an input model. An empty body is an empty object."""
    data = request.data
    return validate(model, data.dict() if hasattr(data, "dict") else data)


def uploaded(files: Any, name: str, limit: int = 20 * 2**20) -> bytes:
    if name not in files:
        raise InputError(name, "is required; expected a file")
    if files[name].size > limit:
        raise InputError(name, f"is larger than the limit of {limit // 1024:,} kB")
    return files[name].read()


MEDIA_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "dxf": "image/vnd.dxf",
    "json": "application/json",
    "pdf": "application/pdf",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


def download(content: bytes | str, name: str, extension: str) -> HttpResponse:
    plain = "".join(c if c.isalnum() or c in " -_." else "_" for c in name)[:100].strip(". ")
    disposition = content_disposition_header(True, f"{plain or 'plumbline'}.{extension}")
    headers = {"Content-Disposition": disposition}
    return HttpResponse(content, content_type=MEDIA_TYPES[extension], headers=headers)
