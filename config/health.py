"""`/healthz`."""

import http.client
from collections.abc import Callable

from django.db import connection
from django.http import HttpRequest, JsonResponse
from django.views.decorators.http import require_safe

from .celery import app


def _database() -> bool:
    with connection.cursor() as cursor:
        cursor.execute("SELECT 1 FROM calcs_job LIMIT 1")
    return True


def _broker() -> bool:
    with app.connection_for_write() as broker:
        return bool(broker.default_channel.client.ping())


def worker_answers(pattern: str | None = None) -> bool:
    """Any worker, or one whose name fits the pattern."""
    with app.connection_for_write() as broker:
        replies = app.control.broadcast(
            "ping",
            connection=broker,
            reply=True,
            timeout=2,
            limit=1,
            pattern=pattern,
            matcher="glob",
        )
        return bool(replies)


def _answers(probe: Callable[[], bool]) -> bool:
    try:
        return probe()
    except Exception:
        return False


@require_safe
def healthz(request: HttpRequest) -> JsonResponse:
    parts = {"database": _answers(_database), "broker": _answers(_broker)}
    parts["worker"] = parts["broker"] and _answers(worker_answers)
    return JsonResponse(parts, status=200 if all(parts.values()) else 503)


def web_answers(port: int) -> bool:
    local = http.client.HTTPConnection("127.0.0.1", port, timeout=10)
    try:
        local.request("GET", "/healthz")
        return local.getresponse().status == 200
    except (OSError, http.client.HTTPException):
        return False
    finally:
        local.close()
