"""Rules for every request."""

from collections.abc import Callable

from django.conf import settings
from django.http import HttpRequest, HttpResponse, JsonResponse

Handler = Callable[[HttpRequest], HttpResponse]

POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'{}; img-src 'self' data:; "
    "font-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; "
    "frame-ancestors 'none'"
)


def content_security_policy(respond: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        response = respond(request)
        # Swagger UI styles itself inline. That page shows no user's text.
        inline = " 'unsafe-inline'" if request.path == "/api/v1/docs/" else ""
        response["Content-Security-Policy"] = POLICY.format(inline)
        response.setdefault("Cache-Control", "private, no-cache")
        return response

    return middleware


def request_limits(respond: Handler) -> Handler:
    """Refuses a request by its stated size, before anything reads it."""

    def middleware(request: HttpRequest) -> HttpResponse:
        limit = settings.DATA_UPLOAD_MAX_MEMORY_SIZE
        if request.path.endswith("/signatures/"):
            # Well below the size at which an upload is spooled, so no key reaches the disk.
            limit = settings.MAX_SIGNING_REQUEST
        elif request.content_type == "multipart/form-data":
            limit = settings.MAX_REQUEST
        stated = request.META.get("CONTENT_LENGTH", "")
        if stated.isdigit() and int(stated) > limit:
            message = f"The request is larger than the limit of {limit // 2**20} MB."
            return JsonResponse({"error": {"field": None, "message": message}}, status=413)
        if "\x00" in request.path or "%00" in request.META.get("QUERY_STRING", ""):
            message = "The address holds a character that is not text."
            return JsonResponse({"error": {"field": None, "message": message}}, status=400)
        return respond(request)

    return middleware
