"""Jobs and results. `scope` is an opaque id from the caller: this app knows no project table."""

import uuid

from django.db import models


class State(models.TextChoices):
    QUEUED = "queued"
    RUNNING = "running"
    DONE = "done"
    FAILED = "failed"


UNFINISHED = (State.QUEUED, State.RUNNING)


class Job(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    scope = models.UUIDField(db_index=True)
    # JSON text, fixed when the job is accepted, so that later edits cannot reach it.
    snapshot = models.TextField()
    outcome = models.JSONField(default=dict)
    state = models.CharField(max_length=10, choices=State, default=State.QUEUED, db_index=True)
    phase = models.PositiveIntegerField(default=0)
    done = models.PositiveIntegerField(default=0)
    total = models.PositiveIntegerField(default=0)
    error = models.TextField(blank=True)
    created = models.DateTimeField(auto_now_add=True)
    finished = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return f"job {self.id}"

    @property
    def active(self) -> bool:
        return self.state in UNFINISHED


class Step(models.Model):
    """A piece of a job. The steps of one phase run side by side, and phases run in order."""

    job = models.ForeignKey(Job, models.CASCADE, related_name="steps")
    phase = models.PositiveIntegerField()
    handler = models.CharField(max_length=60)
    arguments = models.JSONField(default=dict)
    weight = models.PositiveIntegerField(default=0)
    state = models.CharField(max_length=10, choices=State, default=State.QUEUED)
    attempts = models.PositiveIntegerField(default=0)
    # When it was last sent to the broker or, while it runs, when its worker last reported.
    seen = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return f"{self.handler} of {self.job_id}"


class Result(models.Model):
    scope = models.UUIDField()
    key = models.CharField(max_length=40)
    status = models.CharField(max_length=10)
    ratio = models.FloatField(null=True)
    governing = models.TextField(blank=True)
    # {group: [status, ratio]}, so that a list of results need not read `summary`.
    groups = models.JSONField()
    summary = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["scope", "key"], name="one_result_per_key")]

    def __str__(self) -> str:
        return self.key
