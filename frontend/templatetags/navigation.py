"""The project menu."""

from typing import Any

from django import template
from django.urls import reverse

register = template.Library()

# Heading, then (label, route, the action that it needs).
MENU: list[tuple[str, list[tuple[str, str, str | None]]]] = [
    ("", [("Overview", "overview", "read"), ("Schedule", "spandrels", "read")]),
    (
        "Describe",
        [
            ("Design basis", "settings", "read"),
            ("Levels", "levels", "read"),
            ("Façades", "facades", "read"),
            ("Edge details", "details", "read"),
            ("Load cases", "load-cases", "read"),
            ("Other elements", "elements", "read"),
        ],
    ),
    (
        "Design",
        [
            ("Sizing", "sizings", "read"),
            ("Options", "options", "read"),
            ("Take-off", "take-off", "read"),
            ("Design tables", "tables", "read"),
        ],
    ),
    (
        "Issue",
        [
            ("Packages", "packages", "read"),
            ("Criteria", "criteria", None),
            ("Submittals", "submittals", None),
            ("Comments", "comments", "read"),
        ],
    ),
    (
        "Project",
        [("Members", "members", "read"), ("History", "history", None), ("Files", "files", "read")],
    ),
]


@register.simple_tag(takes_context=True)
def project_menu(context: Any) -> list[tuple[str, list[tuple[str, str, bool]]]]:
    access, path, menu = context["access"], context["request"].path, []
    for heading, entries in MENU:
        links = []
        for label, route, action in entries:
            if action is None or action in access.may:
                url = reverse(route, args=[access.project.id])
                links.append(
                    (label, url, path == url if route == "overview" else path.startswith(url))
                )
        if links:
            menu.append((heading, links))
    return menu
