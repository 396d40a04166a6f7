"""A firm's own details and façade systems."""

from django.db.models import QuerySet

from calcs.engine.schema import validate
from calcs.refusals import NotFound

from .collections import DETAILS, FACADES, Collection
from .models import LibraryEntry, User

KEPT = {collection.field: collection for collection in (FACADES, DETAILS)}


def entries(user: User) -> QuerySet[LibraryEntry]:
    return LibraryEntry.objects.filter(firm_id=user.firm_id)


def find(user: User, entry_id: int) -> LibraryEntry:
    if (entry := entries(user).filter(id=entry_id).first()) is None:
        raise NotFound
    return entry


def keep(user: User, collection: Collection, data: object) -> LibraryEntry:
    """Replaces an entry of the same name."""
    part = validate(collection.model, data).as_json()
    return LibraryEntry.objects.update_or_create(
        firm_id=user.firm_id,
        collection=collection.field,
        name=part["name"],
        defaults={"data": part},
    )[0]
