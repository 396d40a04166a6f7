"""Who changed what, and when."""

from collections.abc import Iterator
from typing import Any

from django.db.models import QuerySet

from .access import Access
from .models import Change


def differences(before: Any, after: Any, path: str = "") -> Iterator[dict[str, Any]]:
    """Field by field, between two pieces of JSON."""
    if isinstance(before, dict) and isinstance(after, dict):
        for name in {**before, **after}:
            inner = f"{path}.{name}" if path else name
            yield from differences(before.get(name), after.get(name), inner)
    elif isinstance(before, list) and isinstance(after, list) and len(before) == len(after):
        for row, pair in enumerate(zip(before, after, strict=True)):
            yield from differences(pair[0], pair[1], f"{path}[{row}]")
    elif before != after:
        yield {"field": path, "before": before, "after": after}


def entry(
    access: Access, action: str, subject: str, name: str, before: Any = None, after: Any = None
) -> Change:
    return Change(
        project=access.project,
        user=access.user.username,
        action=action,
        subject=subject,
        name=name[:200],
        fields=list(differences(before or {}, after or {})),
    )


def record(
    access: Access, action: str, subject: str, name: str, before: Any = None, after: Any = None
) -> None:
    entry(access, action, subject, name, before, after).save()


def changes(access: Access, **filters: str) -> QuerySet[Change]:
    access.require("read")
    wanted = {name: filters[name] for name in ("user", "subject", "name") if filters.get(name)}
    return access.project.changes.filter(**wanted)
