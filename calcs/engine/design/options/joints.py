"""Steel weight against joint width: the trade that DG22 asks engineer and architect to make."""

from collections import Counter
from typing import Self

from pydantic import model_validator

from ... import units as u
from ...errors import InputError
from ...figures import Diagram
from ...inputs import Model, quantity, text
from ...schema import Invalid
from ...sheet import Result
from ..cost.sheet import in_engine_units, new_sheet, state_rates, total_cells, total_headings
from ..cost.totals import Json
from ..model.joints import Joint
from ..model.project import ProjectFile
from ..sizing import SizingRequest, size
from .option import used_facade

_WIDTHS = ("1/2 in", "5/8 in", "3/4 in", "1 in", "1 1/4 in", "1 1/2 in", "2 in")
_MOST_WIDTHS = 12


class JointStudy(Model):
    facade: str = text("Façade")
    widths: tuple[float, ...] = quantity(
        u.LENGTH, "Joint widths", "1/8 in", "12 in", _WIDTHS,
        "A slip joint's travel changes by as much as its width.",
    )  # fmt: skip

    @model_validator(mode="after")
    def _a_few_widths(self) -> Self:
        if not 1 <= len(self.widths) <= _MOST_WIDTHS:
            raise Invalid("widths", f"expected 1 to {_MOST_WIDTHS} widths")
        return self

    def check(self, project: ProjectFile) -> None:
        if used_facade(project, self.facade).joint is None:
            raise InputError("facade", f"“{self.facade}” describes no horizontal joint")


def joint_study(project: ProjectFile, study: JointStudy, jobs: int = 1) -> Json:
    """The façade's spandrels, sized for each width of its joint."""
    study.check(project)
    facade = used_facade(project, study.facade)
    assert facade.joint
    request, points = SizingRequest().replace(facades=(facade.name,)), []
    for width in sorted(set(study.widths)):
        trial = facade.replace(joint=_widened(facade.joint, width))
        facades = tuple(trial if other is facade else other for other in project.facades)
        proposal = size(project.replace(facades=facades), request, jobs)
        points.append({"width": u.LENGTH.as_json(width), **_point(proposal)})
    return {
        "facade": facade.name,
        "present_width": u.LENGTH.as_json(facade.joint.width),
        "currency": proposal["currency"],
        "placeholder_rates": proposal["placeholder_rates"],
        "points": points,
    }


def _widened(joint: Joint, width: float) -> Joint:
    travel = None if joint.travel is None else max(joint.travel + width - joint.width, 0.0)
    return joint.replace(width=width, travel=travel)


def _point(proposal: Json) -> Json:
    sized = [row["after"] for row in proposal["spandrels"]]
    unsolved = [row for row in proposal["spandrels"] if row["after"]["status"] != "pass"]
    reasons = Counter(
        row["blocked_by"]["reason"] if row["blocked_by"] else " ".join(row["after"]["incomplete"])
        for row in unsolved
    )
    sums = {
        name: {"value": sum(one[name]["value"] for one in sized), "unit": sized[0][name]["unit"]}
        for name in ("steel_weight", "cost", "carbon")
    }
    return {
        **sums,
        "pieces": sum(one["pieces"] for one in sized),
        "unsolved": len(unsolved),
        "reason": reasons.most_common(1)[0][0] if reasons else None,
        "shapes": proposal["shapes"],
    }


def joint_study_sheet(result: Json, units: u.System) -> Result:
    s, points = new_sheet("joint-study", units), result["points"]
    drawn = in_engine_units(result["present_width"])
    s.note(
        f"The spandrels of “{result['facade']}”, at their cheapest for each width of the horizontal "
        f"joint. It is now {s.show(drawn, u.LENGTH)} wide. Only widths at which all pass are plotted."
    )
    state_rates(s, result)
    solved = [point for point in points if not point["unsolved"]]
    x, steel = (
        [in_engine_units(point[name]) for point in solved] for name in ("width", "steel_weight")
    )
    if len(solved) > 1:
        marks = [drawn] * (x[0] <= drawn <= x[-1])
        s.figure(
            lambda: Diagram(
                "Steel weight against joint width",
                x,
                {"Steel": steel},
                u.WEIGHT,
                u.LENGTH,
                "Joint width",
                marks,
            )
        )
    s.table(
        "",
        [
            f"Joint width ({u.LENGTH.unit(units)})",
            *total_headings(units, result["currency"]),
            "Shapes, or what blocks them",
        ],
        lambda: [_width_row(point, units) for point in points],
    )
    return s.result


def _width_row(point: Json, units: u.System) -> list[str]:
    width = f"{u.LENGTH.convert(in_engine_units(point['width']), units):.4g}"
    if point["unsolved"]:
        return [width, "", "", "", "", f"{point['unsolved']} not solved. {point['reason']}"]
    return [width, *total_cells(point, units), ", ".join(point["shapes"])]
