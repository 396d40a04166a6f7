from typing import Any

from django.apps import AppConfig
from django.db import transaction
from django.db.models.signals import pre_delete

from calcs.refusals import Conflict


def _before_deleting(instance: Any, **_: Any) -> None:
    from . import storage

    if instance.packages.exclude(issued=None).exists():
        raise Conflict("The project has issued packages, which are never deleted.")
    project_id = instance.id
    transaction.on_commit(lambda: storage.forget_project(project_id))


class ReportsConfig(AppConfig):
    name = "reports"

    def ready(self) -> None:
        pre_delete.connect(_before_deleting, "projects.Project")
