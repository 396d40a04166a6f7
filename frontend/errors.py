"""What the user sees when a request cannot be met."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render

from calcs.engine.errors import InputError
from calcs.refusals import NotFound, Refusal

from .forms.form import Reshaped

TITLES = {403: "Not allowed", 404: "Not found", 500: "Something went wrong"}


def _answer(request: HttpRequest, message: str, status: int) -> HttpResponse:
    if request.path.startswith("/api/"):
        return JsonResponse({"error": {"field": None, "message": message}}, status=status)
    context = {"title": TITLES.get(status, "That could not be done"), "message": message}
    return render(request, "frontend/error.html", context, status=status)


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return _answer(request, str(NotFound()), 404)


def server_error(request: HttpRequest) -> HttpResponse:
    return _answer(request, "The request failed, and nothing was half-saved. Try again.", 500)


class RefusalMiddleware:
    def __init__(self, respond: Callable[[HttpRequest], HttpResponse]) -> None:
        self.respond = respond

    def __call__(self, request: HttpRequest) -> HttpResponse:
        return self.respond(request)

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if isinstance(error, Reshaped):
            return error.response
        if isinstance(error, Refusal | InputError):
            return _answer(request, str(error), getattr(error, "status", 400))
        return None
