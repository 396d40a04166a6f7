"""The proposal that the engineer accepts or declines, as JSON."""

from collections.abc import Iterable, Sequence

from ...errors import InputError
from ..cost.totals import take_off
from ..model.project import ProjectFile
from .apply import with_designs
from .findings import Json, described, encoded, next_lighter, verdict
from .request import SizingRequest
from .settlement import FOR_JOINT, FOR_SIZES, WITHDRAWN, Settlement
from .site import Site
from .variety import with_fewer_shapes

# Span over depth, beyond which a floor beam is likely to feel lively.
_SHALLOW = 24


def settle(project: ProjectFile, request: SizingRequest, found: Sequence[Json]) -> Json:
    """`found` is what `search` gave for each batch, in any order."""
    site = Site(project, request)
    findings = {mark: one for batch in found for one in batch["found"] for mark in one["marks"]}
    if missing := [mark for mark in site.scope if mark not in findings]:
        raise InputError(None, f"“{missing[0]}” has not been searched")
    whole = Settlement(site, findings)
    if request.max_sizes:
        whole.adopt(with_fewer_shapes(site, whole.designs, request.max_sizes), FOR_SIZES)
    whole.mend_joints()
    if request.vary_masonry:
        whole.share_masonry()
    whole.withdraw_harm()
    return _proposal(whole)


def _proposal(whole: Settlement) -> Json:
    site, most = whole.site, whole.site.request.max_sizes
    rows = [_row(whole, mark) for mark in site.scope]
    before, after = take_off(site.project), take_off(with_designs(site.project, whole.designs))
    shapes = {design.shape for design in whole.designs.values()}
    too_many = most is not None and len(shapes) > most
    warnings = [f"No way was found to use only {most} shapes; {len(shapes)} are used."] * too_many
    if shallow := sum(_is_shallow(whole, mark) for mark in whole.designs):
        warnings.append(
            f"{shallow} of the shapes chosen span more than {_SHALLOW} times their depth. Vibration "
            "and ponding are not checked: consider a limit on span over depth."
        )
    passing = all(row["after"]["status"] == "pass" and not row["blocked_by"] for row in rows)
    return {
        "request": site.request.as_json(),
        "currency": before["currency"],
        "placeholder_rates": before["placeholder_rates"],
        "solved": passing and not too_many,
        "changed": sum(bool(row["change"]) for row in rows),
        "shapes": [shape.name for shape in sorted(shapes, key=lambda s: (s.weight, s.name))],
        "warnings": warnings,
        "before": before["total"] | _counts(row["before"] for row in rows),
        "after": after["total"] | _counts(row["after"] for row in rows),
        "spandrels": rows,
    }


def _is_shallow(whole: Settlement, mark: str) -> bool:
    return whole.site.spandrels[mark].span > _SHALLOW * whole.designs[mark].shape.d


def _row(whole: Settlement, mark: str) -> Json:
    site, found, note = whole.site, whole.findings[mark], whole.notes.get(mark)
    present, sizer = site.present(mark), site.sizer(mark)
    design = whole.designs.get(mark, present)
    row: Json = {
        "mark": mark,
        "before": described(sizer, present) | verdict(whole.result(mark, {})),
        "after": described(sizer, design) | verdict(whole.result(mark, whole.designs)),
        "change": encoded(design, present) if design.key != present.key else None,
        "note": None,
        "runners_up": [],
        "next_lighter": None,
        "blocked_by": None,
    }
    if note == WITHDRAWN:
        return row | {"blocked_by": {"kind": "neighbour", "reason": note}}
    if note:
        among = site.sizer(mark, whole.designs) if note == FOR_JOINT else sizer
        return row | {"note": note, "next_lighter": next_lighter(among, design)}
    return row | {name: found[name] for name in ("runners_up", "next_lighter", "blocked_by")}


def _counts(verdicts: Iterable[Json]) -> Json:
    statuses = [one["status"] for one in verdicts]
    return {status: statuses.count(status) for status in ("pass", "fail", "incomplete")}
