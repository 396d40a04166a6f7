"""The Celery tasks."""

from contextlib import suppress

from celery import current_app, shared_task

from . import jobs

UPKEEP = "upkeep"

perform = shared_task(name="plumbline.perform")(jobs.perform)
sweep = shared_task(name="plumbline.sweep")(jobs.sweep)


def request_sweep() -> None:
    # While the broker is down there is nothing to sweep into; the next call tries again.
    with suppress(Exception):
        current_app.send_task("plumbline.sweep", queue=UPKEEP)
