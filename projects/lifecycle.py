"""Creating, copying and deleting projects."""

from typing import Any

from django.db import transaction
from django.db.models import QuerySet

from calcs.engine.design.files import read_project
from calcs.models import Job, Result
from calcs.refusals import Forbidden

from . import history, store
from .access import Access
from .collections import ALL
from .models import Membership, Project, Role, User


def memberships(user: User) -> QuerySet[Membership]:
    return user.memberships.select_related("project").order_by("-project__updated", "id")


def create(user: User, data: Any) -> Access:
    """From a project file's data. The creator is its SER."""
    if not user.may_create_projects:
        raise Forbidden("Your account may not create projects.")
    file = read_project(data)
    with transaction.atomic():
        project = Project.objects.create(name=file.name, settings=store.settings_of(file))
        for collection in ALL:
            pairs = [(collection.table(), part) for part in getattr(file, collection.field)]
            store.fill(collection, project, pairs)
            collection.table._default_manager.bulk_create([row for row, _ in pairs], 500)
        access = Access(user, project, project.members.create(user=user, role=Role.SER))
        history.record(access, "created", "project", project.name)
    return access


def duplicate(access: Access, name: str) -> Access:
    access.require("read")
    return create(access.user, {**store.load(access.project).as_json, "name": name})


def delete(access: Access) -> None:
    """Other apps may refuse, through `pre_delete`: an issued package must stay."""
    access.require("edit")
    scope = access.project.id
    with transaction.atomic():
        access.project.delete()
        Job.objects.filter(scope=scope).delete()
        Result.objects.filter(scope=scope).delete()
