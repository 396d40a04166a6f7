"""The Celery app. Job state lives in the database; a message only says which step to look at."""

from typing import Any

from celery import Celery, signals
from django.conf import settings

SWEEP_SECONDS = 3.0

app = Celery("plumbline", include=["calcs.tasks"])
app.set_default()
app.conf.update(
    broker_url=settings.BROKER_URL,
    broker_connection_max_retries=None,
    broker_connection_retry_on_startup=True,
    broker_transport_options={
        "global_keyprefix": f"{settings.QUEUE_PREFIX}:",
        "socket_connect_timeout": 2,
        # A publisher gives up at once: the sweep sends again what was missed.
        "max_retries": 0,
    },
    task_acks_late=True,
    task_ignore_result=True,
    task_publish_retry=False,
    task_time_limit=1800,
    worker_cancel_long_running_tasks_on_connection_loss=False,
    worker_max_memory_per_child=600_000,
    worker_prefetch_multiplier=1,
    worker_proc_alive_timeout=60,
)


@signals.setup_logging.connect
def _keep_django_logging(**_: Any) -> None:
    """With a receiver here, Celery leaves logging as the settings made it."""


@signals.worker_ready.connect
def _sweep_regularly(sender: Any, **_: Any) -> None:
    from calcs.tasks import request_sweep

    request_sweep()
    sender.controller.timer.call_repeatedly(SWEEP_SECONDS, request_sweep)
