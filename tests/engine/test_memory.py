"""Remembered work gives what fresh work gives, whatever came before it."""

import numpy as np
import pytest

from calcs.engine import units as u
from calcs.engine.design import files, load_path, samples
from calcs.engine.design.resolve import resolve
from calcs.engine.design.run import check_all, in_working_order
from calcs.engine.sheet import Result, Sheet
from calcs.engine.sheet.memory import Recent, remembered


@pytest.fixture
def counted():
    calls = []

    @remembered
    def plate(s, load):
        calls.append(load)
        s = s.scope()
        s.let(u.FORCE, P=np.max(load), R=10.0 if s.method == "LRFD" else 6.0)
        s.check("Plate", "P", "R", u.FORCE)
        s.output("strength", s["R"], u.FORCE)
        s.incomplete("Prying is not covered.")
        s.warn(f"It carries {s.show(s['P'], u.FORCE)}.")
        return np.array([s["R"]])

    def run(load=8.0, link=None, **settings):
        s = Sheet(Result(**settings), link)
        return plate(s, load), s.result

    return run, calls


def test_a_repeat_is_replayed_whole(counted):
    run, calls = counted
    first, second = (run(12.0)[1] for _ in range(2))
    assert calls == [12.0]
    assert second.as_json() == first.as_json()
    assert (second.status, second["strength"]) == ("fail", 10.0)
    assert list(second.incomplete) == ["Prying is not covered."]


@pytest.mark.parametrize(
    "change",
    [
        {"load": 9.0},
        {"method": "ASD"},
        {"basis": "IBC 2006"},
        {"units": "SI"},
        {"link": "joint"},
        {"recorded": True},
        {"load": np.array([8.0])},
    ],
)
def test_anything_else_is_worked_afresh(counted, change):
    run, calls = counted
    run()
    run(**change)
    assert len(calls) == 2


def test_a_caller_cannot_change_what_is_remembered(counted):
    strength, _ = counted[0]()
    with pytest.raises(ValueError, match="read-only"):
        strength[0] = 99.0


def test_the_value_longest_unused_is_forgotten():
    recent = Recent(2)
    for key in "abac":
        recent.get(key, lambda: "old")
    assert [recent.get(key, lambda: "new") for key in "acb"] == ["old", "old", "new"]


def test_summaries_are_those_of_the_printed_sheets():
    items = resolve(files.read_project(samples.office(24)))
    summaries = check_all(items)
    for item in items:
        printed, summary = item.run(record=True).as_json(), summaries[item.key]
        for part in ("status", "ratio", "values", "checks", "warnings", "incomplete"):
            assert summary[part] == printed[part], (item.mark, part)


def test_each_spandrel_is_followed_once_however_they_are_listed(monkeypatch):
    items = resolve(files.read_project(samples.office(48)))[::-1]
    followed, follow = [], load_path.follow
    monkeypatch.setattr(load_path, "_MOVING", Recent(4))
    monkeypatch.setattr(
        load_path, "follow", lambda s, bay: followed.append(bay.beam.mark) or follow(s, bay)
    )
    check_all(items)
    assert any(item.depends_on for item in items)
    assert followed == [item.mark for item in in_working_order(items)]
    assert len(followed) == 48
