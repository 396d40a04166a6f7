"""Options and the joint study."""

import json

import pytest

from calcs.engine.design import cost, options
from calcs.engine.design.model.project import ProjectFile
from calcs.engine.errors import InputError
from calcs.engine.figures import Diagram
from calcs.engine.schema import validate
from calcs.engine.sheet.entries import Heading
from tests.support.sizing import SEALANT, sized, stack, statuses


def compared(project, **fields):
    option = validate(options.Option, fields)
    comparison = json.loads(json.dumps(options.compare(project, option)))
    after = validate(ProjectFile, options.resized(project, option, comparison).as_json())
    return comparison, after


def test_brick_for_a_light_wall_fails_the_steel_and_costs_more():
    _, project = sized(stack())
    comparison, after = compared(project, facade="Wall", replace_with="Brick on steel studs")
    assert (comparison["present"]["pass"], comparison["changed"]["fail"]) == (2, 2)
    assert set(statuses(after).values()) == {"pass"}
    assert cost.take_off(after)["total"]["cost"] == comparison["changed_resized"]["cost"]
    for name in ("steel_weight", "cost", "carbon"):
        assert comparison["changed_resized"][name]["value"] > comparison["present"][name]["value"]
    assert after.facades[1].wind_suction == project.facades[0].wind_suction
    sheet = options.comparison_sheet(comparison, "US")
    headings = [entry.text for entry in sheet.working if isinstance(entry, Heading)]
    assert headings == ["Side by side", "What would not pass with the same steel", "What resizes"]


def test_a_new_slab_edge_reaches_only_the_facade_named():
    project = stack(spans=(24, 24), floors=1, beam={"slab_edge": "9 in"})
    other, (first, second) = project.facades[0].replace(name="Other"), project.spandrels
    project = project.replace(
        facades=(*project.facades, other), spandrels=(first, second.replace(facade="Other"))
    )
    _, after = compared(project, facade="Other", slab_edge="14 in")
    details = {detail.name: detail for detail in after.details}
    assert after.spandrels[0] == first
    assert details["Edge"] == project.details[0]
    assert (after.spandrels[1].slab_edge, details[after.spandrels[1].detail].slab_edge) == (
        None,
        14,
    )


@pytest.mark.parametrize(
    ("fields", "field"),
    [
        ({}, "replace_with"),
        ({"replace_with": "Straw"}, "replace_with"),
        ({"facade": "X", "slab_edge": "9 in"}, "facade"),
    ],
)
def test_an_option_must_make_sense(fields, field):
    with pytest.raises(InputError) as error:
        validate(options.Option, fields).check(stack())
    assert error.value.field == field


def test_a_wider_joint_needs_less_steel():
    study = validate(
        options.JointStudy, {"facade": "Wall", "widths": ["2 in", "1/8 in", "1 1/4 in", "1 1/2 in"]}
    )
    result = json.loads(json.dumps(options.joint_study(stack(facade={"joint": SEALANT}), study)))
    hopeless, *solved = result["points"]
    assert hopeless["unsolved"] == 2
    assert "Joint" in hopeless["reason"]
    weights = [point["steel_weight"]["value"] for point in solved]
    assert weights[0] > weights[1] > weights[2]
    (plot,) = (
        one for one in options.joint_study_sheet(result, "US").working if isinstance(one, Diagram)
    )
    assert list(plot.x) == [1.25, 1.5, 2]


def test_a_study_needs_a_joint():
    with pytest.raises(InputError, match="no horizontal joint"):
        validate(options.JointStudy, {"facade": "Wall"}).check(stack())
