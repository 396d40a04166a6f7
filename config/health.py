"""`/healthz`."""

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


def _worker() -> bool:
    with app.connection_for_write() as broker:
        return bool(app.control.ping(timeout=2, limit=1, connection=broker))


def _answers(probe: Callable[[], bool]) -> bool:
    try:
        return probe()
    except Exception:
        return False


@require_safe
def healthz(request: HttpRequest) -> JsonResponse:
    parts = {"database": _answers(_database), "broker": _answers(_broker)}
    parts["worker"] = parts["broker"] and _answers(_worker)
    return JsonResponse(parts, status=200 if all(parts.values()) else 503)
