"""What a change of façade, slab edge or joint would do to the steel."""

from collections import Counter
from typing import Any, Self

from pydantic import model_validator

from .. import units as u
from ..calculators.spandrel.restraints import FloorBeams
from ..errors import InputError
from ..figures import Diagram
from ..inputs import Model, quantity, text
from ..schema import Invalid, validate
from ..sheet import Result
from . import typical
from .cost.sheet import in_engine_units, new_sheet, state_rates, total_cells, total_headings
from .model.details import Detail
from .model.facades import Facade
from .model.joints import Joint
from .model.project import ProjectFile
from .model.spandrels import Spandrel
from .sizing import SizingRequest, applied, size
from .sizing.apply import free_name
from .sizing.sheet import design_text, list_unsolved, side_by_side

Json = dict[str, Any]
# What belongs to the place, and not to the kind of wall.
_OF_THE_PLACE = (
    "wind_suction", "wind_pressure", "corner_suction", "parapet_wind", "load_edition", "projections",
)  # fmt: skip
_WIDTHS = ("1/2 in", "5/8 in", "3/4 in", "1 in", "1 1/4 in", "1 1/2 in", "2 in")
_MOST_WIDTHS = 12


class Option(Model):
    name: str = text("Name", "Option")
    facade: str = text("Façade", "", "Leave empty for the whole building.")
    replace_with: str = text(
        "Replace it with", "", "Another façade of the project, or a typical wall with its details."
    )
    slab_edge: float | None = quantity(
        u.LENGTH, "New slab edge", "0 in", "72 in", None, "From the beam's centreline."
    )

    @model_validator(mode="after")
    def _changes_something(self) -> Self:
        if not self.replace_with and self.slab_edge is None:
            raise Invalid("replace_with", "give another façade, a new slab edge, or both")
        if self.replace_with and self.replace_with == self.facade:
            raise Invalid("replace_with", "is the façade that it would replace")
        return self

    def check(self, project: ProjectFile) -> None:
        if self.facade:
            _facade(project, self.facade)
        known = dict.fromkeys([*(facade.name for facade in project.facades), *typical.WALLS])
        if self.replace_with and self.replace_with not in known:
            raise InputError("replace_with", f"expected one of: {', '.join(known)}")
        if not project.spandrels:
            raise InputError(None, "the project has no spandrels")

    def covers(self, spandrel: Spandrel) -> bool:
        return self.facade in ("", spandrel.facade)


def _facade(project: ProjectFile, name: str) -> Facade:
    facades = {facade.name: facade for facade in project.facades}
    if name not in facades:
        raise InputError(
            "facade", f"“{name}” is not in the project; expected one of: {', '.join(facades)}"
        )
    if not any(spandrel.facade == name for spandrel in project.spandrels):
        raise InputError("facade", f"no spandrel carries “{name}”")
    return facades[name]


class _Copy:
    """A project as an option changes it. New parts are added, and none is altered."""

    def __init__(self, project: ProjectFile, option: Option) -> None:
        self.project, self.option = project, option
        self.facades = {facade.name: facade for facade in project.facades}
        self.details = {detail.name: detail for detail in project.details}
        self.roofs = {level.name: level.kind == "roof" for level in project.levels}
        self.is_typical = option.replace_with not in self.facades
        usual = Counter(
            (self.roofs[spandrel.level], spandrel.detail)
            for spandrel in project.spandrels
            if spandrel.facade == option.replace_with
        )
        self.usual = dict(pair for pair, _ in reversed(usual.most_common()))
        self._made: dict[tuple[str, str, bool], dict[str, str]] = {}

    def changed(self) -> ProjectFile:
        spandrels = tuple(
            self._spandrel(spandrel) if self.option.covers(spandrel) else spandrel
            for spandrel in self.project.spandrels
        )
        return self.project.replace(
            facades=tuple(self.facades.values()),
            details=tuple(self.details.values()),
            spandrels=spandrels,
        )

    def _spandrel(self, spandrel: Spandrel) -> Spandrel:
        key = spandrel.facade, spandrel.detail, self.roofs[spandrel.level]
        if key not in self._made:
            self._made[key] = self._parts(self.facades[key[0]], self.details[key[1]], key[2])
        own = spandrel.slab_edge if self.option.slab_edge is None else None
        return spandrel.replace(**self._made[key], slab_edge=own)

    def _parts(self, facade: Facade, drawn: Detail, roof: bool) -> dict[str, str]:
        wall, detail = self.option.replace_with, drawn
        if wall and wall != facade.name:
            facade, detail = self._wall(facade, drawn, roof)
            # The floor's own framing stays, whatever the wall.
            if isinstance(drawn.restraint, FloorBeams) or isinstance(detail.restraint, FloorBeams):
                detail = detail.replace(restraint=drawn.restraint)
            detail = detail.replace(top_flange_held=drawn.top_flange_held)
        if self.option.slab_edge is not None:
            detail = detail.replace(slab_edge=self.option.slab_edge)
        return {
            "facade": self._added(self.facades, facade),
            "detail": self._added(self.details, detail),
        }

    def _wall(self, facade: Facade, drawn: Detail, roof: bool) -> tuple[Facade, Detail]:
        """A wall brings its edge detail."""
        wall = self.option.replace_with
        if not self.is_typical:
            return self.facades[wall], self.details[self.usual.get(roof, drawn.name)]
        place = {name: getattr(facade, name) for name in _OF_THE_PLACE}
        name = f"{wall} at {'roof' if roof else 'floor'}"
        new = validate(Facade, typical.facade(wall, wall)).replace(**place)
        return new, validate(Detail, typical.detail(wall, name, roof))

    def _added(self, parts: dict[str, Any], part: Facade | Detail) -> str:
        """Its name in the copy."""
        for name, other in parts.items():
            if (
                name.startswith(part.name[:20])
                and other.digest == part.digest
                and part.name in (name, name.rpartition(" [")[0])
            ):
                return name
        name = free_name(part.name, self.option.name, parts) if part.name in parts else part.name
        parts[name] = part.replace(name=name)
        return name


def changed(project: ProjectFile, option: Option) -> ProjectFile:
    """With the option made, and the steel as it was."""
    option.check(project)
    return _Copy(project, option).changed()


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
        if _facade(project, self.facade).joint is None:
            raise InputError("facade", f"“{self.facade}” describes no horizontal joint")


def joint_study(project: ProjectFile, study: JointStudy, jobs: int = 1) -> Json:
    """The façade's spandrels, sized for each width of its joint."""
    study.check(project)
    facade = _facade(project, study.facade)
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
