"""The engine against PyNiteFEA, sizing against checking, and the workers against the command line."""

import time

from Pynite import FEModel3D

from calcs.engine.design import samples
from tests.support.server import Server

from .measuring import Row, command, office_file, timed

COMBINATIONS = (
    {"D": 1.4},
    {"D": 1.2, "L": 1.6, "S": 0.5},
    {"D": 1.2, "S": 1.6, "L": 1.0},
    {"D": 1.2, "W": 1.0, "L": 1.0},
    {"D": 0.9, "W": 1.0},
    {"D": 1.0, "L": 1.0},
)


def _pynite_beam(span):
    """Bending alone: four loads and six combinations, with each one's peak moment and deflection."""
    model = FEModel3D()
    model.add_node("A", 0, 0, 0)
    model.add_node("B", span, 0, 0)
    model.add_material("steel", 29_000, 11_200, 0.3, 0)
    model.add_section("W18X40", 11.8, 19.1, 612, 0.81)
    model.add_member("M", "A", "B", "steel", "W18X40")
    model.def_support("A", True, True, True, True)
    model.def_support("B", False, True, True)
    for case, load in (("D", -0.05), ("L", -0.04), ("S", -0.01)):
        model.add_member_dist_load("M", "Fy", load, load, case=case)
    model.add_member_pt_load("M", "Fy", -2.0, span / 3, "W")
    for number, factors in enumerate(COMBINATIONS):
        model.add_load_combo(str(number), factors)
    model.analyze_linear()
    member = model.members["M"]
    return [
        (member.min_moment("Mz", name), member.min_deflection("dy", name))
        for name in model.load_combos
    ]


def pynite_seconds():
    _pynite_beam(360)
    started = time.process_time()
    for beam in range(100):
        _pynite_beam(300 + beam)
    return (time.process_time() - started) / 100


def _best(*arguments, by="cpu"):
    return min((command(*arguments) for _ in range(3)), key=lambda usage: getattr(usage, by))


def load_path(folder):
    peer = min(pynite_seconds() for _ in range(3))
    small, large = (
        _best("design", office_file(folder, count), "--jobs", 1) for count in (200, 2000)
    )
    each = large.cpu / 2000
    measured = f"{each * 1e3:.2f} ms against {peer * 1e3:.1f} ms: {each / peer:.2f}"
    yield Row(
        "A whole load path, against PyNiteFEA's bending", measured, "≤ 0.33", each <= peer / 3
    )
    growth = large.cpu / small.cpu
    measured = (
        f"{large.cpu:.1f} s against {small.cpu:.1f} s: {growth:.1f}; {large.megabytes:.0f} MB"
    )
    met = growth <= 11 and large.megabytes < 500
    yield Row("2,000 spandrels, against 200", measured, "≤ 11; < 500 MB", met)


def sizing(folder):
    start_up = _best("design", office_file(folder, 1)).cpu
    file = office_file(folder, 400)
    check, size = (
        _best("design", file).cpu - start_up,
        command("design", file, "--optimize").cpu - start_up,
    )
    measured = f"{size / 0.4:.0f} ms against {check / 0.4:.1f} ms: {size / check:.0f}"
    yield Row("Sizing a spandrel, against its check", measured, "≤ 30", size <= 30 * check)


def workers(folder):
    direct = _best("design", office_file(folder, 2000), "--jobs", 2, by="wall").wall
    with Server(folder) as server:
        api = server.api()
        projects = (
            api("POST", "projects/", json=samples.office(2000)).json()["url"] for _ in range(3)
        )
        queued = min(timed(api, project + "runs/")[0] for project in projects)
    measured = f"{queued:.1f} s against {direct:.1f} s: {queued / direct:.2f}"
    yield Row(
        "2,000 through two workers, against `design --jobs 2`",
        measured,
        "≤ 1.5",
        queued <= 1.5 * direct,
    )
