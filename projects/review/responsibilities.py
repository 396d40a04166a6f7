"""Who designs what, for each façade. It starts from the split in AISC Design Guide 22, sections
7.4, 8.4, 9.4, 10.4, 11.4 and 12.4; the contract decides."""

from typing import Any, Literal

from django.db import transaction

from calcs.engine.inputs import Model, choice, rows, text
from calcs.refusals import Outdated

from .. import editing, history
from ..access import Access
from ..collections import FACADES
from ..models import Responsibilities

_COMMON = [
    ("Wall layout, position, and weather performance", "Architect"),
    ("Joint locations, widths and sealant", "Architect"),
    ("Erection tolerances of the wall", "Architect"),
    ("Slab edge, spandrels, roll beams and kickers", "SER"),
    ("Stating the load points and loads assumed", "SER"),
    ("Stating the frame's movements", "SER"),
    ("Adjustment at the slab edge for frame tolerance", "SER"),
    ("Reviewing submittals for their effect on the frame", "SER"),
]
_ATTACHMENTS = [("Attachments to the frame", "SSE"), ("Shop and erection drawings", "SSE")]
_SETTING_OUT = ("Bench marks and offset lines", "Contractor")
_BY_SYSTEM = {
    "masonry": [
        ("Cavity, veneer ties and choice of back-up", "Architect"),
        ("Shelf angles, hangers, kickers and their connections", "SER"),
        ("Adjustment of the shelf angle", "SER"),
        ("Stud back-up and its anchors", "SSE"),
    ],
    "precast": [
        ("Panels and their reinforcement", "SSE"),
        ("Bearing plates embedded in the frame", "SER"),
        ("Added hangers and kickers, and adjustment of the panels", "SSE"),
        *_ATTACHMENTS,
    ],
    "curtain wall": [
        ("Mullion layout, and single or multi-storey spans", "Architect"),
        ("Mullions and framing", "SSE"),
        *_ATTACHMENTS,
        _SETTING_OUT,
    ],
    "GFRC": [
        ("Skin, its anchors and their tests, and the panel frame", "SSE"),
        *_ATTACHMENTS,
        _SETTING_OUT,
    ],
    "EIFS": [("Finish system, substrate and panel frame", "SSE"), *_ATTACHMENTS, _SETTING_OUT],
    "thin stone": [("Stone, its anchors, and frames or rails", "SSE"), *_ATTACHMENTS, _SETTING_OUT],
}


class Duty(Model):
    task: str = text("Task", longest=200)
    party: Literal["Architect", "SER", "SSE", "Contractor", "Owner"] = choice("By")


class Matrix(Model):
    duties: tuple[Duty, ...] = rows("Duties", 100)


def matrix(access: Access, facade_id: int) -> tuple[dict[str, Any], int]:
    """With its version, which is 0 until it is first changed."""
    facade = editing.find(access, FACADES, facade_id)
    if own := Responsibilities.objects.filter(facade_id=facade_id).first():
        return {"duties": own.rows}, own.version
    usual = _COMMON + _BY_SYSTEM.get(
        facade.data["system"]["kind"], [("The wall itself", "SSE"), *_ATTACHMENTS]
    )
    return {"duties": [{"task": task, "party": party} for task, party in usual]}, 0


@transaction.atomic
def save(access: Access, facade_id: int, wanted: Matrix, version: int | None) -> None:
    access.require("edit")
    editing.lock(access)
    before, current = matrix(access, facade_id)
    if version not in (None, current):
        raise Outdated("Someone changed the responsibilities after you opened them.")
    after = wanted.as_json()
    row, _ = Responsibilities.objects.update_or_create(
        facade_id=facade_id, defaults={"rows": after["duties"], "version": current + 1}
    )
    history.record(access, "changed", "responsibilities", row.facade.name, before, after)
