"""A project and an option, side by side."""

from ... import units as u
from ...sheet import Result
from ..cost.sheet import new_sheet, state_rates
from ..cost.totals import Json
from ..model.project import ProjectFile
from ..sizing import SizingRequest, applied, size
from ..sizing.sheet import design_text, list_unsolved, side_by_side
from .option import Option, changed


def compare(project: ProjectFile, option: Option, jobs: int = 1) -> Json:
    """Both sides are sized, so that spare steel in the present design is not put down to the option."""
    copy = changed(project, option)
    marks = tuple(spandrel.mark for spandrel in project.spandrels if option.covers(spandrel))
    request = SizingRequest().replace(marks=marks if option.facade else ())
    present, proposal = size(project, request, jobs), size(copy, request, jobs)
    return {
        "option": option.as_json(),
        "currency": present["currency"],
        "placeholder_rates": present["placeholder_rates"],
        "present": present["before"],
        "present_resized": present["after"],
        "changed": proposal["before"],
        "changed_resized": proposal["after"],
        "spandrels": [
            {
                "mark": now["mark"],
                "present": now["before"],
                "present_resized": now["after"],
                "changed": then["before"],
                "changed_resized": then["after"],
            }
            for now, then in zip(present["spandrels"], proposal["spandrels"], strict=True)
        ],
        "proposal": proposal,
    }


def resized(project: ProjectFile, option: Option, comparison: Json) -> ProjectFile:
    return applied(changed(project, option), comparison["proposal"])


def comparison_sheet(comparison: Json, units: u.System) -> Result:
    s, option, rows = new_sheet("option", units), comparison["option"], comparison["spandrels"]
    changes = [f"replaced with “{option['replace_with']}”"] * bool(option["replace_with"])
    if "slab_edge" in option:
        changes.append(f"slab edge at {option['slab_edge']}")
    subject = f"“{option['facade']}”" if option["facade"] else "Every façade"
    s.note(
        f"{option['name']}. {subject}: {'; '.join(changes)}. The façade's own cost is not included."
    )
    state_rates(s, comparison)
    columns = {
        "As it is": "present",
        "As it is, resized": "present_resized",
        "Option, same steel": "changed",
        "Option, resized": "changed_resized",
    }
    totals = s.scope("Side by side")
    side_by_side(
        totals, {title: comparison[key] for title, key in columns.items()}, comparison["currency"]
    )
    before, after = (
        comparison[key]["cost"]["value"] for key in ("present_resized", "changed_resized")
    )
    totals.note(
        f"With both resized, the option's steel costs {abs(after - before):.0f} "
        f"{comparison['currency']} {'more' if after >= before else 'less'}."
    )
    if failing := [row for row in rows if row["changed"]["status"] != "pass"]:
        s.scope("What would not pass with the same steel").table(
            "", ["Mark", "As it is", "Option", "Ratio", "Why"], lambda: map(_failure, failing)
        )
    list_unsolved(s, comparison["proposal"]["spandrels"], "What resizing does not solve")
    kinds = ("present", "present_resized", "changed_resized")
    if differing := [row for row in rows if len({design_text(row[kind]) for kind in kinds}) > 1]:
        s.scope("What resizes").table(
            "",
            ["Mark", "As it is", "As it is, resized", "Option, resized"],
            lambda: [
                (row["mark"], *(design_text(row[kind]) for kind in kinds)) for row in differing
            ],
        )
    return s.result


def _failure(row: Json) -> list[str]:
    then = row["changed"]
    why = then["governing"] if then["status"] == "fail" else " ".join(then["incomplete"])
    return [row["mark"], row["present"]["status"], then["status"], u.ratio_text(then["ratio"]), why]
