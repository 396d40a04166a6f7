"""Who changed what, and when."""

from collections.abc import Iterator
from typing import Any

from django.db.models import QuerySet

from .access import Access
from .models import Change, Submittal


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
    access: Access,
    action: str,
    subject: str,
    name: str,
    before: Any = None,
    after: Any = None,
    fields: list[dict[str, Any]] | None = None,
    about: Submittal | None = None,
) -> Change:
    """An entry `about` a submittal is seen by whoever may see that submittal."""
    return Change(
        project=access.project,
        user=access.user.username,
        action=action,
        subject=subject,
        name=name[:200],
        fields=fields or list(differences(before or {}, after or {})),
        firm_id=about.firm_id if about else None,
        private=bool(about and not about.submitted),
    )


def record(access: Access, action: str, subject: str, name: str, *values: Any, **more: Any) -> None:
    entry(access, action, subject, name, *values, **more).save()


def changes(access: Access, **filters: str) -> QuerySet[Change]:
    seen = {"private": False} if "read" in access.may else {"firm_id": access.user.firm_id}
    wanted = {name: filters[name] for name in ("user", "subject", "name") if filters.get(name)}
    return access.project.changes.filter(**seen, **wanted)
