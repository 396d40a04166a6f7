"""The commands that need no database or broker, as their users run them."""

import json

import pytest

from calcs.engine.design import samples
from tests.support.server import ROOT, environment, manage

TORSION = {
    "calculator": "beam-torsion",
    "inputs": {"shape": "w21 × 50", "span": "30'", "top_flange_held": True},
}
TORSION["inputs"]["uniform_torque"] = "0.35 kip-ft/ft"


@pytest.fixture
def run(tmp_path):
    def command(*arguments, expect=0, **options):
        done = manage(
            *arguments,
            env=environment(PLUMBLINE_DATA=str(tmp_path / "data")),
            cwd=tmp_path,
            **options,
        )
        assert done.returncode == expect and "Traceback" not in done.stderr, done.stderr
        assert not (tmp_path / "data").exists()
        return done

    return command


def test_calc_answers_every_line_in_order(run):
    lines = [
        json.dumps(TORSION),
        "{not JSON",
        json.dumps({**TORSION, "inputs": {"shape": "W21X50", "span": 30}}),
    ]
    good, broken, bare = map(
        json.loads, run("calc", "-", "--steps", input="\n".join(lines)).stdout.splitlines()
    )
    assert good["values"]["rotation_max"] == {
        "value": pytest.approx(0.2412, rel=1e-3),
        "unit": "rad",
    }
    assert any(step["substituted"] for step in good["steps"])
    assert "JSON" in broken["error"]["message"] and bare["error"]["field"] == "span"


def test_design_exits_by_its_result(run, tmp_path):
    (tmp_path / "roof.json").write_text(json.dumps(samples.guide_roof()), encoding="utf-16")
    checked = json.loads(
        run("design", "roof.json", "--pdf", "roof.pdf", "--depth", "summary", expect=1).stdout
    )
    assert [row["status"] for row in checked["spandrels"]] == ["fail", "pass"]
    assert (
        checked["steel_weight"]["unit"] == "lb"
        and checked["steel_weight"]["value"] >= (50 + 40) * 30
    )
    assert "not signed" in run("verify", "roof.pdf", expect=1).stdout
    assert (
        "levels[0].elevation"
        in run("design", "-", expect=2, input='{"name": "A", "levels": [{}]}').stderr
    )


def test_a_sized_project_passes_when_it_is_checked_again(run):
    project = run("sample", "--spandrels", "60").stdout
    sized = json.loads(
        run(
            "design", "-", "--optimize", "--jobs", "2", "--save", "sized.json", input=project
        ).stdout
    )
    again = json.loads(run("design", "sized.json", "--jobs", "2").stdout)
    assert again["spandrels"] == sized["spandrels"] and len(again["spandrels"]) == 60


def test_schedule_names_row_column_and_cause(run, tmp_path):
    (tmp_path / "beams.csv").write_text(
        "Mark,Level,Shape,Span,Slab edge,Facade\nB1,2,C12X20.7,20 ft,x,Brick"
    )
    assert (
        "row 2, column E (Slab edge): cannot read" in run("schedule", "beams.csv", expect=2).stderr
    )


def test_examples_prints_a_line_for_each(run):
    lines = {
        line["id"]: line["values"] for line in map(json.loads, run("examples").stdout.splitlines())
    }
    assert lines["dg22-6.2"]["deflection_total"] == pytest.approx(0.879, abs=5e-4)


def test_the_generated_pages_are_current(run, tmp_path):
    run("write_docs", "pages")
    for page in (tmp_path / "pages").iterdir():
        current = page.read_text("utf-8") == (ROOT / "docs" / "reference" / page.name).read_text(
            "utf-8"
        )
        assert current, f"{page.name} is out of date: run python manage.py write_docs"
