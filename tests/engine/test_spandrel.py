"""The spandrel's link: statics, closed forms, and a bad design for each limit state."""

import copy
import math

import numpy as np
import pytest

from calcs.engine import registry, sections
from calcs.engine.calculators.spandrel.section import box_centre
from calcs.engine.design.links import spandrel
from calcs.engine.design.load_path import follow
from calcs.engine.design.model.bay import Bay
from calcs.engine.design.model.project import ProjectFile
from calcs.engine.design.resolve import resolve
from calcs.engine.design.samples import guide_roof
from calcs.engine.errors import InputError
from calcs.engine.examples.dg22_roof_spandrels import KICKERS, on_edge_hss
from calcs.engine.loading import CLADDING, FRAME, LIVE, SUPERIMPOSED
from calcs.engine.schema import validate
from calcs.engine.sheet import Result, Sheet
from tests.support.printed import assert_lines_hold

E, G, L = 29_000, 11_200, 360
BASE = {
    "site": {"seismic": {"category": "A"}},
    "beam": {"shape": "W21X50", "span": "30 ft"},
    "level": {"elevation": "14 ft", "dead": "45 psf", "live": "50 psf", "slab_thickness": "6.25 in"},
    "facade": {
        "weight": "15 psf", "centroid": "3 in", "wind_suction": "30 psf", "movement_limit": "1.5 in",
    },
    "detail": {
        "slab_edge": "9 in",
        "stiffeners": {},
        "deck_welds": {"spacing": "6 in"},
        "column_connection": {"kind": "end plate", "slip_prevented": True},
    },
    "storey_above": "14 ft",
    "storey_below": "14 ft",
}  # fmt: skip
ROLL = {"kind": "roll beams", "slip_prevented": True, "connection": {"kind": "bolted"}}
SNUG = {**ROLL, "slip_prevented": False}
STRONG = {**ROLL, "connection": {"kind": "bolted", "bolt": {"diameter": "7/8 in", "surface": "B"}}}
FLOOR_BEAMS = {**STRONG, "kind": "floor beams"}
WELDED = {**ROLL, "connection": {"kind": "welded"}}
KICK = {"kind": "kickers", "connection": {"kind": "welded"}}
OPENING = [{"start": "0 ft", "end": "20 ft"}]
NO_WALL = {"weight": "0 psf", "wind_suction": "0 psf"}


def bay(**changes):
    data = copy.deepcopy(BASE)
    for key, value in changes.items():
        data[key] = {**data[key], **value} if key in data else value
    return data


def run(record=False, **changes):
    return registry.calculate("spandrel", bay(**changes), record=record)


def followed(**changes):
    with np.errstate(all="ignore"):
        return follow(Sheet(Result()), validate(Bay, bay(**changes)))


def checks(result):
    return {check.name: check for check in result.checks}


def drop(path, source, case, x):
    values = path.deflected.drop[source][path.path.loading.index[case]]
    return np.interp(x, path.deflected.stations, values)


def point(case, at, **forces):
    return {"kind": "point", "case": case, "at": at, **forces}


STRATEGIES = {
    "unrestrained": {"beam": {"shape": "W21X68"}},
    "roll beams": {"detail": {"restraint": ROLL}},
    "snug bolts": {"detail": {"restraint": SNUG, "column_connection": {"kind": "end plate"}}},
    "welded": {"detail": {"restraint": WELDED}},
    "single plate": {
        "detail": {"restraint": {**ROLL, "spacing": "5 ft"}, "column_connection": {"kind": "single plate"}}
    },
    "floor beams": {"detail": {"restraint": FLOOR_BEAMS}, "beam": {"composite": {}}},
    "kickers": {"detail": {"restraint": KICK}},
    "bolted kickers": {"detail": {"restraint": {**KICK, "connection": {"kind": "bolted"}}}},
    "edge HSS": {"detail": {"restraint": {**STRONG, "shape": "W14X22"}, "edge_hss": {}, "slab_edge": "15 in"}},
    "composite": {"detail": {"restraint": ROLL}, "beam": {"composite": {}, "camber": "1/4 in"}},
    "channel": {"detail": {"restraint": ROLL}, "beam": {"shape": "MC18X58"}},
    "restrained HSS": {"beam": {"shape": "HSS20X8X3/8"}, "detail": {"restraint": WELDED}},
    "HSS": {"beam": {"shape": "HSS20X8X3/8"}},
    "opening": {
        "detail": {"restraint": FLOOR_BEAMS, "deck_welds": {"spacing": "6 in", "at_restraints": 10}},
        "beam": {"shape": "W24X84", "openings": OPENING},
    },
    "box": {"beam": {"openings": OPENING, "shape": "W24X84", "built_up": {"kind": "side plate"}}},
    "W with HSS": {"beam": {"openings": OPENING, "shape": "W24X84", "built_up": {"kind": "HSS"}}},
    "free": {"beam": {"shape": "HSS20X12X1/2"}, "detail": {"top_flange_held": False}},
    "overhang": {
        "detail": {"restraint": ROLL},
        "beam": {"composite": {}, "overhangs": [{"end": "start", "length": "5 ft", "return_wall": "4 ft"}]},
    },
    "end moments": {
        "detail": {"restraint": STRONG},
        "beam": {"end_moments": [{"case": "L", "start": "40 kip-ft", "end": "20 kip-ft"}]},
    },
}  # fmt: skip


@pytest.mark.parametrize("name", STRATEGIES)
@pytest.mark.parametrize("method", ["LRFD", "ASD"])
def test_each_strategy_can_pass_and_its_lines_hold(name, method):
    result = run(True, method=method, criteria={}, **STRATEGIES[name])
    assert (result.status, list(result.incomplete)) == ("pass", []), result.governing.name
    assert len(checks(result)) == len(result.checks)
    assert_lines_hold(result)


def test_a_point_load_on_a_bare_hss_wall_is_incomplete():
    beam = {"shape": "HSS20X8X3/8", "loads": [point("L", "10 ft", down="2 kip")]}
    assert run(beam=beam).status == "pass"
    assert run(beam=beam, detail={"stiffeners": None}).status == "incomplete"


@pytest.mark.parametrize("name", STRATEGIES)
@pytest.mark.parametrize("analysis", ["exact", "guide"])
def test_reactions_balance_the_loads(name, analysis):
    path = followed(analysis=analysis, **STRATEGIES[name])

    def totals(loads, case):
        own = [load for load in loads if load.case == case]
        return [sum(part(load) * load.length for load in own) for part in (
            lambda load: load.down, lambda load: load.out, lambda load: load.torque_about(0.0),
        )]  # fmt: skip

    for case in path.path.loading.cases:
        given = totals(path.on_steel, case)
        assert totals(path.deflected.reactions(), case) == pytest.approx(given, abs=2e-3), case


def guide_results(**restraint):
    data = guide_roof()
    data["details"][1]["restraint"].update(restraint)
    return [item.run() for item in resolve(validate(ProjectFile, data))]


def test_the_guides_roof():
    bare, restrained = guide_results()
    assert checks(bare)["Movement at the façade"].status == "fail"
    assert restrained.status == "pass"
    assert restrained["movement"] == pytest.approx(0.879, abs=0.001)
    # 1/16 in at 3 in from the middle bolt, seen 6 in from the web.
    snug = guide_results(slip_prevented=False)[1]
    assert snug["movement"] - restrained["movement"] == pytest.approx(6 / 16 / 3, rel=0.01)
    assert snug.status == "fail"


def test_the_deck_welds_of_example_6_4_fail_under_the_wind_combination():
    assert (
        checks(registry.calculate("spandrel", on_edge_hss(KICKERS)))["Deck welds"].status == "pass"
    )
    whole = registry.calculate("spandrel", {**on_edge_hss(KICKERS), "code_combinations": True})
    welds = checks(whole)["Deck welds"]
    assert welds.status == "fail"
    assert welds.combination.startswith("1.2D + 1.6W")


@pytest.mark.parametrize("missing", ["stiffeners", "deck_welds", "column_connection", "restraint"])
def test_a_connection_that_is_not_described_is_incomplete(missing):
    empty = {**ROLL, "connection": None} if missing == "restraint" else None
    assert run(detail={"restraint": ROLL, missing: empty}).status == "incomplete"


def test_floor_beams_bring_the_floor_once():
    path = followed(detail={"restraint": FLOOR_BEAMS}, facade=NO_WALL, analysis="guide")
    p, EI = 0.05 / 144, E * 984
    expected = 23 * (p * 60 * 120) * L**3 / (648 * EI) + 5 * (p * 9) * L**4 / (384 * EI)
    assert drop(path, "Beam deflection", LIVE, 180) == pytest.approx(expected, rel=1e-6)


def test_an_opening_takes_its_floor_away():
    path = followed(beam={"openings": OPENING})
    live = [r.down for r in path.deflected.reactions() if r.case == LIVE and r.source == "Column"]
    assert sum(live) == pytest.approx(0.05 / 144 * (9 * 360 + 60 * 120))


def test_a_held_sliver_tends_to_the_held_beam_and_a_long_opening_to_the_free_one():
    held = run()
    sliver = run(
        beam={"openings": [{"start": "14.7 ft", "end": "15.3 ft", "floor_load_stops": False}]}
    )
    assert sliver["rotation_max"] == pytest.approx(held["rotation_max"], rel=0.02)
    stiff = {"shape": "W24X146"}
    free = run(beam=stiff, detail={"top_flange_held": False})
    bare = run(
        beam={**stiff, "openings": [{"start": "0 ft", "end": "30 ft", "floor_load_stops": False}]}
    )
    for name in ("rotation_max", "horizontal_movement", "normal_stress_ratio"):
        assert bare[name] == pytest.approx(free[name], rel=0.05)


def test_chord_rotation_against_the_compatibility_of_one_roll_beam():
    """A central load on a closed section, with one roll beam under it."""
    hss, P, Lr = sections.shape("HSS20X8X3/8"), 10, 120
    path = followed(
        beam={"shape": hss.name, "loads": [point("D cladding", "15 ft", down=f"{P} kip")]},
        detail={"restraint": {**ROLL, "spacing": "15 ft"}}, facade=NO_WALL,
    )  # fmt: skip
    f, twisting, roll = L**3 / (48 * E * hss.Ix), L / (4 * G * hss.J), Lr / (3 * E * 53.8)
    M = -(P * f / Lr) / (twisting + roll + 2 * f / Lr**2)
    assert drop(path, "Twist", CLADDING, 180) == pytest.approx(-M * twisting * 9, rel=2e-3)
    assert drop(path, "Beam deflection", CLADDING, 180) == pytest.approx((P + M / Lr) * f, rel=1e-3)


def test_a_floor_beam_that_sags_loads_its_joint_with_a_closed_spandrel():
    hss, Lr = sections.shape("HSS20X8X3/8"), 120
    floor = {**FLOOR_BEAMS, "spacing": "15 ft"}
    path = followed(beam={"shape": hss.name}, detail={"restraint": floor}, facade=NO_WALL)
    p, EI, EIr = 0.05 / 144, E * hss.Ix, E * 301
    f, V = L**3 / (48 * EI), p * 60 * 180
    chord = (V * f + 5 * p * 9 * L**4 / (384 * EI)) / Lr
    slope = p * 180 * Lr**3 / (24 * EIr)
    M = (slope - chord) / (L / (4 * G * hss.J) + Lr / (3 * EIr) + 2 * f / Lr**2)
    far = [r.down for r in path.deflected.reactions() if (r.case, r.source) == (LIVE, "Neighbour")]
    assert far == pytest.approx([-M / Lr], rel=2e-3)


def test_studs_in_a_hogging_length_do_not_count():
    beam = {"composite": {}, "loads": [point("L", "15 ft", down="40 kip")]}
    moments = [{"case": "L", "start": "60 kip-ft", "end": "60 kip-ft"}]
    simple, fixed = (checks(run(beam={**beam, "end_moments": m}))["Flexure"] for m in ([], moments))
    assert simple.location == fixed.location == 180
    assert fixed.capacity < 0.99 * simple.capacity


def test_a_channel_does_not_twist_under_load_through_its_shear_centre():
    shape = sections.shape("MC18X58")
    load = point("D cladding", "12 ft", down="5 kip", offset=f"{shape.eo + shape.tw / 2} in")
    path = followed(beam={"shape": shape.name, "loads": [load]}, facade=NO_WALL)
    assert drop(path, "Twist", CLADDING, 144) == pytest.approx(0, abs=1e-9)


def test_the_shear_centre_of_a_box_between_its_limits():
    shape = sections.shape("W27X84")
    assert box_centre(shape, 1e-6) == pytest.approx(0, abs=1e-3)
    assert -shape.bf / 2 < box_centre(shape, 0.75) < box_centre(shape, 0.375) < -1


def test_composite_stiffness_goes_by_stage_and_creep_comes_after_sealing():
    plain, composite = followed(), followed(beam={"composite": {}})
    inertia = run(beam={"composite": {}})["composite_inertia"]
    for case, ratio in ((FRAME, 1), (CLADDING, 984 / inertia), (LIVE, 984 / inertia)):
        before = drop(plain, "Beam deflection", case, 180)
        assert drop(composite, "Beam deflection", case, 180) == pytest.approx(ratio * before)
    assert drop(composite, "Creep", CLADDING, 180) == 0
    crept = drop(composite, "Creep", SUPERIMPOSED, 180) + drop(
        composite, "Beam deflection", CLADDING, 180
    )
    assert (
        drop(composite, "Beam deflection", CLADDING, 180)
        < crept
        < drop(plain, "Beam deflection", CLADDING, 180)
    )


def test_slip_belongs_to_the_case_that_first_causes_it():
    path = followed(detail={"restraint": SNUG})
    assert drop(path, "Bolt slip", FRAME, 120) == drop(path, "Bolt slip", LIVE, 120) == 0
    assert drop(path, "Bolt slip", CLADDING, 120) == pytest.approx(12 / 16 / 3, rel=0.05)


def test_end_moments_lift_the_span_as_the_closed_form_says():
    moments = [{"case": "L", "start": "600 kip-in", "end": "600 kip-in"}]
    change = drop(followed(beam={"end_moments": moments}), "Beam deflection", LIVE, 180) - drop(
        followed(), "Beam deflection", LIVE, 180
    )
    assert change == pytest.approx(-600 * L**2 / (8 * E * 984))


def test_live_load_on_an_overhang_neither_helps_the_span_nor_is_helped_by_it():
    path = followed(beam={"overhangs": [{"end": "end", "length": "6 ft"}]})
    w, a, EI = 0.05 / 144 * 69, 72, E * 984
    assert drop(path, "Beam deflection", LIVE, 180) == pytest.approx(5 * w * L**4 / (384 * EI))
    tip = w * a**3 * (4 * L + 3 * a) / (24 * EI)
    assert drop(path, "Beam deflection", LIVE, L + a) == pytest.approx(tip)


def test_an_unbraced_beam_buckles_at_the_elastic_moment_lowered_for_top_loading():
    shape = sections.shape("W21X50")
    result = run(detail={"top_flange_held": False}, facade=NO_WALL)
    critical = (
        math.pi / L * math.sqrt(E * shape.Iy * (G * shape.J + math.pi**2 * E * shape.Cw / L**2))
    )
    assert checks(result)["Flexure"].capacity == pytest.approx(
        0.9 * 1.136 / 1.4 * critical, rel=0.01
    )
    assert checks(result)["Flexure"].status == "fail"


def test_nearness_to_buckling_amplifies_twist_and_sagging_under_a_deck_earns_nothing():
    free = {"beam": {"shape": "W24X104"}, "detail": {"top_flange_held": False}}
    result = run(**free)
    assert result["rotation_max"] > 1.1 * result["rotation_free"]
    assert run()["rotation_max"] == pytest.approx(run(level={"live": "150 psf"})["rotation_max"])


def test_holding_the_flange_lowers_twist_and_raises_warping_stress():
    result = run(facade={"wind_suction": "0 psf"})
    assert result["rotation_held"] < result["rotation_free"]
    assert result["warping_stress_held"] > result["warping_stress_free"]


def relinked(path, **changes):
    supported = path.facade._replace(**changes)
    deflected = spandrel.check(Sheet(Result()), path.path, supported, path.edge, path.on_steel)
    return path._replace(deflected=deflected)


def test_the_link_honours_what_the_facade_hands_it():
    plain = followed()
    θ = drop(plain, "Twist", CLADDING, 180) / 12  # the joint is at the wall
    row, own = plain.path.loading.index[CLADDING], np.ones(len(plain.path.loading.cases))
    hung = relinked(plain, point=(15.0, -40.0), joint_offset=0.0)
    assert drop(hung, "Twist", CLADDING, 180) == pytest.approx(15 * θ)
    assert hung.deflected.sway["Twist"][row].min() == pytest.approx(-40 * θ)

    # At a rigid brace the beam turns only with the floor that the brace rises to.
    braced = relinked(plain, braces=[(180.0, math.inf)])
    chord = drop(braced, "Beam deflection", CLADDING, 180) / 120
    assert drop(braced, "Twist", CLADDING, 180) == pytest.approx(12 * chord, rel=1e-3)

    standing = relinked(plain, on_columns=True, drop={"Panel": own / 100})
    assert list(standing.deflected.drop) == ["Panel"]
    assert drop(standing, "Panel", CLADDING, 180) == 0.01


def test_a_beam_under_masonry_is_held_to_span_over_600():
    brick = {
        "system": {"kind": "masonry"},
        "weight": "40 psf",
        "centroid": "4 in",
        "movement_limit": None,
    }
    check = checks(run(facade=brick, detail={"slab_edge": "11 in"}))[
        "Deflection: support of masonry"
    ]
    assert (check.capacity, check.status) == (pytest.approx(0.6), "fail")


def loaded(**forces):
    return {"loads": [point("D cladding", "10 ft", **forces)]}


UPLIFT = {
    "kind": "roof",
    "dead": "5 psf",
    "live": "0 psf",
    "uplift": "150 psf",
    "slab_thickness": "0 in",
}
TWISTED, WRENCHED = loaded(torque="25 kip-ft"), loaded(torque="120 kip-ft")
BAD = {
    "Flexure": {"level": UPLIFT, "beam": {"shape": "W18X35"}},
    "Normal stress": {"beam": loaded(torque="8 kip-ft")},
    "Web shear": {"beam": {"loads": [point("L", "1 ft", down="170 kip")]}},
    "Flange shear": {"beam": TWISTED},
    "Torsion": {"beam": {"shape": "HSS12X4X1/4", **WRENCHED}},
    "Biaxial bending": {
        "beam": {"shape": "HSS20X4X3/8", **loaded(out="15 kip")}, "detail": {"top_flange_held": False},
    },
    "Side plate welds: weld metal": {"beam": {"built_up": {"kind": "side plate"}, **WRENCHED}},
    "Added HSS: torsion": {"beam": {"built_up": {"kind": "HSS"}, **WRENCHED}},
    "Flexure during construction": {"beam": {"shape": "W10X12", "composite": {}}},
    "Roll beam: flexure": {"beam": WRENCHED, "detail": {"restraint": ROLL}},
    "Roll beam bolts: slip": {"beam": loaded(torque="4 kip-ft"), "detail": {"restraint": ROLL}},
    "Roll beam bolts: bearing and tearout": {"beam": TWISTED, "detail": {"restraint": SNUG}},
    "Roll beam plate: bending and shear": {"beam": TWISTED, "detail": {"restraint": ROLL}},
    "Roll beam connection fits": {"detail": {"restraint": {**ROLL, "connection": {"kind": "bolted", "rows": 5}}}},
    "Neighbouring beam: flexure from the restraints": {
        "beam": TWISTED, "detail": {"restraint": {**ROLL, "neighbour": "W10X12"}},
    },
    "Kicker: compression": {"beam": TWISTED, "detail": {"restraint": KICK}},
    "Kicker welds: weld metal": {"beam": WRENCHED, "detail": {"restraint": KICK}},
    "Stiffener: bending": {"beam": TWISTED},
    "Deck welds": {"beam": loaded(out="10 kip")},
    "Studs holding the top flange": {"beam": {"composite": {}, **loaded(out="20 kip")}},
    "End plate bolts: slip": {"beam": WRENCHED},
    "Single plate: shear and torsion": {"detail": {"column_connection": {"kind": "single plate"}}},
    "Edge HSS: bending": {"facade": {"weight": "100 psf"}, "detail": {"edge_hss": {}}},
    "Outrigger: bending": {
        "facade": {"weight": "60 psf"}, "detail": {"edge_hss": {}, "restraint": ROLL, "slab_edge": "30 in"},
    },
    "Web under a point load": {"facade": NO_WALL, "beam": loaded(down="150 kip"), "detail": {"stiffeners": None}},
    "Horizontal movement of the spandrel": {"beam": {"openings": OPENING}},
    "Deflection: total dead load": {"criteria": {"design_guide_3": True}},
    "Deflection: floor, live load": {"level": {"live": "300 psf"}},
}  # fmt: skip


@pytest.mark.parametrize("name", BAD)
def test_a_bad_design_fails(name):
    assert checks(run(**BAD[name]))[name].status == "fail"


@pytest.mark.parametrize(
    "changes",
    [
        {"beam": {"shape": "C15X50", "composite": {}}},
        {"beam": {"shape": "HSS20X8X3/8", "built_up": {"kind": "side plate"}}},
        {"beam": {"end_moments": [{"case": "no such case"}]}},
        {"beam": {"openings": [{"start": "20 ft", "end": "31 ft"}]}},
        {"detail": {"restraint": {**ROLL, "at": ["10 ft", "40 ft"]}}},
        {"detail": {"restraint": {**KICK, "work_point": "20 in"}}},
    ],
)
def test_what_cannot_be_built_is_refused(changes):
    with pytest.raises(InputError):
        run(**changes)
