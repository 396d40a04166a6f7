"""Sizing whole projects. Every claim is checked by a fresh run of the applied proposal."""

from functools import cache

import pytest

from calcs.engine.design import samples, sizing, typical
from calcs.engine.design.model.project import ProjectFile
from calcs.engine.design.sizing import trial
from calcs.engine.errors import InputError
from calcs.engine.schema import validate
from calcs.engine.sheet.entries import Table
from tests.support.sizing import SEALANT, sized, stack, statuses


@cache
def guide():
    return validate(ProjectFile, samples.guide_roof())


def test_every_spandrel_of_the_office_comes_to_pass():
    project = validate(ProjectFile, samples.office())
    failing = [mark for mark, status in statuses(project).items() if status != "pass"]
    assert failing
    proposal, after = sized(project, marks=failing)
    assert proposal["solved"]
    assert set(statuses(after).values()) == {"pass"}


def test_sizing_saves_money_in_few_runs_of_the_load_path(monkeypatch):
    project, runs, follow = validate(ProjectFile, samples.office(8)), [], trial.follow
    monkeypatch.setattr(trial, "follow", lambda *given: runs.append(None) or follow(*given))
    proposal, _ = sized(project)
    assert proposal["solved"]
    assert proposal["after"]["cost"]["value"] < proposal["before"]["cost"]["value"]
    assert len(runs) < 30 * len(project.spandrels)


def test_the_guides_roof_passes_by_its_own_method():
    proposal, after = sized(guide())
    assert set(statuses(after).values()) == {"pass"}
    for row in proposal["spandrels"]:
        assert row["next_lighter"]["status"] != "pass"
        assert row["runners_up"]
        assert all(other["status"] == "pass" for other in row["runners_up"])


def test_batching_changes_nothing():
    project, request = stack(spans=(24, 30)), sizing.SizingRequest()
    singly = [sizing.search(project, request, [one.mark]) for one in reversed(project.spandrels)]
    assert sizing.settle(project, request, singly) == sizing.size(project, request)


def test_processes_change_nothing(monkeypatch):
    monkeypatch.setattr(sizing.steps, "BATCH", 1)
    project, request = stack(spans=(24, 30), floors=1), sizing.SizingRequest()
    assert sizing.size(project, request, jobs=2) == sizing.size(project, request)


def test_limits_are_kept():
    _, after = sized(guide(), max_depth="17 in", allow_kickers=False)
    assert set(statuses(after).values()) == {"pass"}
    used = {spandrel.detail for spandrel in after.spandrels}
    assert all(spandrel.shape.d <= 17 for spandrel in after.spandrels)
    assert all(one.restraint.kind != "kickers" for one in after.details if one.name in used)


def test_the_limit_that_blocks_is_named():
    project = stack(floors=1)
    proposal, after = sized(project, max_depth="7 in")
    assert not proposal["solved"]
    assert "the greatest depth" in proposal["spandrels"][0]["blocked_by"]["reason"]
    assert after.spandrels == project.spandrels


def test_a_check_that_no_size_cures_is_named():
    project = stack(
        floors=1,
        facade={"joint": SEALANT},
        detail={"adjustment": {"outward": "1/4 in", "vertical": "2 in"}},
    )
    proposal, _ = sized(project)
    assert "adjustment" in proposal["spandrels"][0]["blocked_by"]["reason"]
    assert proposal["changed"] == 0


def test_an_incomplete_spandrel_is_not_made_lighter():
    proposal, _ = sized(stack(floors=1, detail={"column_connection": None}))
    (row,) = proposal["spandrels"]
    assert (row["change"], row["blocked_by"]["kind"]) == (None, "incomplete")
    assert "connection to the columns" in row["blocked_by"]["reason"]


def test_an_incomplete_spandrel_has_its_failure_cured_but_is_not_solved():
    project = stack(floors=1, detail={"column_connection": None}, beam={"shape": "W12X26"})
    proposal, after = sized(project)
    assert (statuses(project), statuses(after)) == ({"2-1": "fail"}, {"2-1": "incomplete"})
    assert not proposal["solved"]


def test_at_most_so_many_shapes():
    project = stack(spans=(16, 22, 28, 34), floors=1)
    free, _ = sized(project)
    proposal, after = sized(project, max_sizes=2)
    assert len(free["shapes"]) > 2
    assert proposal["solved"]
    assert len({spandrel.shape for spandrel in after.spandrels}) == 2


def under_a_narrow_joint():
    """The upper floor has no live load, so it is the lower spandrel that opens its joint."""
    project = stack(facade={"joint": SEALANT | {"width": "3 in"}})
    (wall,), (lower, upper) = project.facades, project.spandrels
    narrow = wall.replace(name="Narrow", joint=wall.joint.replace(width=1.125))
    return project.replace(
        levels=tuple(one.replace(live=0.0) if one.name == "3" else one for one in project.levels),
        facades=(wall, narrow),
        spandrels=(lower, upper.replace(facade="Narrow")),
    )


def test_a_neighbour_outside_the_scope_is_not_broken():
    project = under_a_narrow_joint()
    lower, upper = project.spandrels
    assert set(statuses(project).values()) == {"pass"}
    _, alone = sized(project.replace(spandrels=(lower,)))
    assert statuses(project.replace(spandrels=(*alone.spandrels, upper)))["3-1"] == "fail"
    proposal, after = sized(project, marks=["2-1"])
    assert set(statuses(after).values()) == {"pass"}
    assert after.spandrels[1].shape is upper.shape
    assert "spandrel above" in proposal["spandrels"][0]["next_lighter"]["governing"]


def test_a_shared_joint_is_mended():
    proposal, after = sized(under_a_narrow_joint())
    assert proposal["solved"]
    assert set(statuses(after).values()) == {"pass"}
    assert any(row["note"] for row in proposal["spandrels"])


def test_floor_beams_stay():
    bolted = {"kind": "bolted", "bolt": {"diameter": "1 in"}}
    project = stack(
        floors=1,
        detail={
            "restraint": {
                "kind": "floor beams",
                "shape": "W16X26",
                "connection": bolted,
                "slip_prevented": True,
            }
        },
    )
    proposal, after = sized(project, allow_unrestrained=False)
    assert proposal["solved"]
    assert after.details == project.details
    assert 15 < after.spandrels[0].shape.d < 24


@pytest.mark.parametrize(
    ("shape", "families"), [("HSS20X12X1/2", {"HSS"}), ("MC18X58", {"C", "MC"})]
)
def test_a_shape_keeps_its_family(shape, families):
    project = stack(
        spans=(18,),
        floors=1,
        beam={"shape": shape},
        detail={
            "edge": {"kind": "by others"},
            "slab_edge": "6 in",
            "stiffeners": {"spacing": "2 ft"},
        },
        method="ASD",
    )
    proposal, after = sized(project)
    assert proposal["solved"]
    assert after.spandrels[0].shape.family in families
    assert after.spandrels[0].shape.weight < project.spandrels[0].shape.weight


def thin_shelves():
    system = typical.facade("Brick on steel studs", "")["system"] | {
        "shelf_angle": {"shape": "L7X4X3/8"}
    }
    return stack("Brick on steel studs", spans=(20, 20), floors=1, facade={"system": system})


def test_a_facade_wholly_in_scope_changes_in_place():
    project = thin_shelves()
    assert set(statuses(project).values()) == {"fail"}
    proposal, after = sized(project)
    assert proposal["solved"]
    assert [facade.name for facade in after.facades] == ["Wall"]


def test_a_facade_partly_in_scope_is_copied():
    project = thin_shelves()
    proposal, _ = sized(project, marks=["2-1"])
    after = sizing.applied(project, proposal)
    assert proposal["solved"]
    assert after.facades[0] is project.facades[0]
    assert after.spandrels[1] is project.spandrels[1]
    assert after.spandrels[0].facade.startswith("Wall [")


def test_a_variant_detail_is_shared_and_sizing_again_changes_nothing():
    first = guide().spandrels[1]
    project = guide().replace(spandrels=(first, first.replace(mark="Twin")))
    proposal, _ = sized(project)
    after = sizing.applied(project, proposal)
    assert after.details[:2] == project.details
    assert {spandrel.detail for spandrel in after.spandrels} == {after.details[2].name}
    assert sized(after)[0]["changed"] == 0


@pytest.mark.parametrize(
    ("limits", "field"),
    [
        ({"marks": ["X"]}, "marks"),
        ({"levels": ["X"]}, "levels"),
        ({"facades": ["X"]}, "facades"),
        ({"levels": ["2"]}, None),
    ],
)
def test_a_scope_must_name_something(limits, field):
    with pytest.raises(InputError) as error:
        validate(sizing.SizingRequest, limits).check(guide())
    assert error.value.field == field


def test_the_sheet_gives_each_choice_and_what_stops_the_next():
    proposal, _ = sized(guide())
    tables = [
        one for one in sizing.proposal_sheet(proposal, "SI").working if isinstance(one, Table)
    ]
    _, choices, alternatives = tables
    for row, choice, other in zip(
        proposal["spandrels"], choices.rows, alternatives.rows, strict=True
    ):
        assert choice[2].startswith(row["after"]["shape"])
        assert other[1] == row["next_lighter"]["shape"]
    assert "Steel (kg)" in choices.columns
