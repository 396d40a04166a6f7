"""Jobs that survive any crash. The database says what is left to do; a step may be delivered
twice or cut short, and its effects are committed exactly once."""

import errno
import logging
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from datetime import timedelta
from importlib import import_module
from typing import Any, NamedTuple
from uuid import UUID

from celery import current_app
from django.conf import settings
from django.db import DatabaseError, OperationalError, connection, transaction
from django.db.models import F, Q, QuerySet
from django.utils import timezone

from .engine.errors import InputError
from .models import UNFINISHED, Job, State, Step

HEARTBEAT = timedelta(seconds=2)
LEASE = timedelta(seconds=15)
RESEND = timedelta(seconds=15)
MAX_ATTEMPTS = 5

log = logging.getLogger(__name__)


class Planned(NamedTuple):
    handler: str
    arguments: dict[str, Any]
    weight: int = 1  # its share of the progress bar


@dataclass
class Done:
    """What a handler leaves behind. All of it is written in one transaction."""

    phases: Sequence[Sequence[Planned]] = ()
    outcome: dict[str, Any] = field(default_factory=dict)
    save: Callable[[], object] | None = None


Handler = Callable[..., Done]
_HANDLERS: dict[str, tuple[Handler, str]] = {}


def handler(name: str, queue: str) -> Callable[[Handler], Handler]:
    """Registers `function(job, **arguments)`. The name is stored with each step, so it is fixed."""

    def register(function: Handler) -> Handler:
        _HANDLERS[name] = function, queue
        return function

    return register


def handlers() -> dict[str, tuple[Handler, str]]:
    """Imported on first use, so that a command that runs no job starts sooner."""
    for module in settings.JOB_HANDLERS:
        import_module(module)
    return _HANDLERS


def submit(first: str, scope: UUID, snapshot: str) -> Job:
    with transaction.atomic():
        job = Job.objects.create(scope=scope, snapshot=snapshot)
        job.steps.create(phase=0, handler=first)
        transaction.on_commit(lambda: _send(_due().filter(job=job)), robust=True)
    return job


def _due() -> QuerySet[Step]:
    return Step.objects.filter(state=State.QUEUED, job__state__in=UNFINISHED, phase=F("job__phase"))


def _send(steps: QuerySet[Step]) -> None:
    due = dict(steps.order_by("id").values_list("id", "handler"))
    if not due:
        return
    try:
        for step, name in due.items():
            current_app.send_task("plumbline.perform", [step], queue=handlers()[name][1])
    except Exception as error:
        log.warning("the broker did not take a step, which the sweep will send again: %s", error)
    else:
        Step.objects.filter(id__in=due, state=State.QUEUED).update(seen=timezone.now())


def sweep() -> None:
    """Requeues steps whose worker fell silent, and sends again those that may have been lost."""
    now = timezone.now()
    silent = Step.objects.filter(state=State.RUNNING, seen__lt=now - LEASE)
    if silent.exists():
        silent.update(state=State.QUEUED, seen=None)
    _send(_due().filter(Q(seen=None) | Q(seen__lt=now - RESEND)))


def requeue_unfinished() -> None:
    """At start-up, when nothing can be running. A restart is not counted against a step."""
    Step.objects.filter(state__in=UNFINISHED).update(state=State.QUEUED, seen=None, attempts=0)


def perform(step_id: int) -> None:
    step = _claim(step_id)
    if step is None:
        return
    started = time.monotonic()
    extra = {"job": step.job_id, "step": step.handler, "attempt": step.attempts}
    try:
        if step.attempts > MAX_ATTEMPTS:
            raise InputError(
                None, f"The work was cut short {MAX_ATTEMPTS} times, and was given up."
            )
        with _heartbeat(step):
            _complete(step, handlers()[step.handler][0](step.job, **step.arguments))
    except OperationalError:
        log.exception("the database failed; the step will be tried again", extra=extra)
    except InputError as error:
        _fail(step, str(error))
    except Exception as error:
        log.exception("a step failed", extra=extra)
        full = isinstance(error, OSError) and error.errno in (
            errno.ENOSPC,
            errno.EDQUOT,
            errno.EFBIG,
        )
        _fail(step, "There is no space left in the data folder." if full else
              "A fault in Plumbline stopped the job. The server's log has the details.")  # fmt: skip
    else:
        log.debug("step done", extra={**extra, "seconds": round(time.monotonic() - started, 3)})


def _claim(step_id: int) -> Step | None:
    with transaction.atomic():
        # The state is tested again in the UPDATE itself, so only one of two rivals wins.
        queued = Step.objects.filter(id=step_id, state=State.QUEUED)
        if not _due().filter(id=step_id).exists() or not queued.update(
            state=State.RUNNING, attempts=F("attempts") + 1, seen=timezone.now()
        ):
            return None
        step = (
            Step.objects.select_related("job")
            .defer("job__snapshot", "job__outcome")
            .get(id=step_id)
        )
    if step.job.state == State.QUEUED:
        Job.objects.filter(id=step.job_id, state=State.QUEUED).update(state=State.RUNNING)
    return step


def _ours(step: Step) -> QuerySet[Step]:
    return Step.objects.filter(id=step.id, state=State.RUNNING, attempts=step.attempts)


@contextmanager
def _heartbeat(step: Step) -> Iterator[None]:
    stop = threading.Event()

    def beat() -> None:
        while not stop.wait(HEARTBEAT.total_seconds()):
            with suppress(DatabaseError):
                _ours(step).update(seen=timezone.now())
        connection.close()

    thread = threading.Thread(target=beat, daemon=True)
    thread.start()
    try:
        yield
    finally:
        stop.set()
        thread.join()


def _locked(step: Step) -> Job | None:
    jobs = Job.objects.select_for_update().defer("snapshot", "outcome")
    return jobs.filter(id=step.job_id, state__in=UNFINISHED).first()


def _complete(step: Step, done: Done) -> None:
    with transaction.atomic():
        job = _locked(step)
        if job is None or not _ours(step).update(state=State.DONE):
            return
        if done.save:
            done.save()
        added = Step.objects.bulk_create(
            Step(job=job, phase=phase, handler=name, arguments=arguments, weight=weight)
            for phase, steps in enumerate(done.phases, step.phase + 1)
            for name, arguments, weight in steps
        )
        job.total += sum(new.weight for new in added)
        job.done += step.weight
        if done.outcome:
            job.outcome = {**job.outcome, **done.outcome}
        waiting = job.steps.exclude(state=State.DONE).order_by("phase").first()
        if waiting is None:
            job.state, job.finished = State.DONE, timezone.now()
            job.steps.all().delete()
        elif waiting.phase != job.phase:
            job.phase = waiting.phase
            transaction.on_commit(lambda: _send(_due().filter(job=job)), robust=True)
        job.save()
    if not job.active:
        log.info("job done", extra={"job": job.id})


def _fail(step: Step, message: str) -> None:
    with transaction.atomic():
        if (job := _locked(step)) and _ours(step).exists():
            job.state, job.error, job.finished = State.FAILED, message, timezone.now()
            job.save()
            job.steps.all().delete()
