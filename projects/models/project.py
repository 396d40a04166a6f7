"""A project and its parts. The engineering fields are JSON that the engine's input models
validate, so the database, the API and the project file cannot disagree about them."""

import uuid

from django.db import models

from calcs.models import Job

from .accounts import User


class Project(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    name = models.CharField(max_length=200)
    settings = models.JSONField()
    settings_version = models.PositiveIntegerField(default=1)
    # Rises with every change to the settings or to any part.
    version = models.PositiveIntegerField(default=1)
    created = models.DateTimeField(auto_now_add=True)
    updated = models.DateTimeField(auto_now=True)

    def __str__(self) -> str:
        return self.name


class Part(models.Model):
    id: int
    project = models.ForeignKey(Project, models.CASCADE, related_name="+")
    name = models.CharField(max_length=80)  # or mark
    data = models.JSONField()
    version = models.PositiveIntegerField(default=1)

    class Meta:
        abstract = True
        ordering = ["id"]

    def __str__(self) -> str:
        return self.name


class LoadCase(Part):
    pass


class Level(Part):
    pass


class FacadeSystem(Part):
    pass


class EdgeDetail(Part):
    pass


class Spandrel(Part):
    level = models.ForeignKey(Level, models.RESTRICT, related_name="+")
    facade = models.ForeignKey(FacadeSystem, models.RESTRICT, related_name="+")
    detail = models.ForeignKey(EdgeDetail, models.RESTRICT, related_name="+")


class Element(Part):
    level = models.ForeignKey(Level, models.RESTRICT, null=True, related_name="+")
    facade = models.ForeignKey(FacadeSystem, models.RESTRICT, null=True, related_name="+")


class Run(models.Model):
    project = models.ForeignKey(Project, models.CASCADE, related_name="runs")
    job = models.OneToOneField(Job, models.CASCADE, related_name="+")
    requested_by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"run {self.id}"


class Study(models.Model):
    """A sizing, an option or a joint study."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="studies")
    job = models.OneToOneField(Job, models.CASCADE, related_name="+")
    kind = models.CharField(max_length=20)
    request = models.JSONField()
    project_version = models.PositiveIntegerField()
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    accepted = models.BooleanField(default=False)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return self.request.get("name") or self.request.get("facade") or f"Sizing {self.id}"
