"""A masonry wall in the load path."""

import numpy as np
import pytest

from calcs.engine import loading as cases
from calcs.engine import registry
from calcs.engine.design import typical
from calcs.engine.design.load_path import follow
from calcs.engine.design.model.bay import Bay
from calcs.engine.schema import validate
from calcs.engine.sheet import Result, Sheet
from tests.support.printed import assert_lines_hold

PSF = 1e-3 / 144
SPAN, STOREY = 360, 156
SUPPORTS = {
    "pinned kicker": {},
    "rigid kicker": {"brace": {"kind": "kicker", "joint": "rigid"}, "drop": "60 in"},
    "kicker to an embed": {"kicker_embed": {}},
    "cantilever": {"brace": {"kind": "none"}},
    "within the beam's depth": {"brace": {"kind": "none"}, "drop": "20 in"},
    "girt": {"brace": {"kind": "girt"}, "drop": "60 in"},
    "bolted": {"fastening": {"kind": "bolted"}, "arching": True},
    "backed": {"backing": {}, "spacing": "10 ft", "shape": "HSS4X4X3/8"},
    "slab edge": {"kind": "slab edge"},
}


def bay(support=None, system=None, **changes):
    system = {"kind": "masonry", **(system or {})}
    if support:
        system["support"] = {"kind": "hangers", **support}
    return {
        "beam": {"shape": "W21X50", "span": "30 ft"},
        "level": {"elevation": "26 ft", "slab_thickness": "6.25 in", "dead": "50 psf"},
        "facade": {
            "build_up": "brick on steel studs",
            "wind_suction": "45 psf",
            "wind_pressure": "30 psf",
            "system": system,
        },
        "detail": {"slab_edge": "11 in"},
        "storey_above": "13 ft",
        "storey_below": "13 ft",
        "site": {"seismic": {"category": "D", "SDS": 0.8}},
        "building": {"roof_height": "52 ft"},
    } | changes


def followed(inputs):
    given = validate(Bay, inputs)
    s = Sheet(Result("", given.basis, given.method))
    return follow(s, given), s


def totals(loads, case):
    """Down, outward, along, torque about the top of the web, and moment about the beam's start."""
    total = np.zeros(5)
    for load in loads:
        if load.case == case:
            x = load.start if load.end is None else (load.start + load.end) / 2
            forces = load.down, load.out, load.along, load.torque_about(0), load.down * x
            total += np.array(forces) * load.length
    return total


def own_checks(s):
    return {c.name: c for c in s.result.checks if c.link in ("facade", "attachment")}


@pytest.mark.parametrize("name", SUPPORTS)
def test_the_loads_handed_on_balance_the_wall(name):
    links, s = followed(bay(SUPPORTS[name]))
    path, facade = links.path, links.facade
    wall, loads = path.wall, facade.on_edge + facade.on_beam + facade.elsewhere
    for case, weight, offset in (
        (cases.CLADDING, wall.cladding, wall.cladding_offset),
        (cases.BACKUP, wall.backup, wall.backup_offset),
    ):
        total = weight * STOREY * SPAN
        expected = [total, 0, 0, total * (11 + offset), total * SPAN / 2]
        assert totals(loads, case) == pytest.approx(expected, abs=1e-6)
    quake = wall.seismic(s) * (wall.cladding + wall.backup)
    # Half of the storey below bears on the hangers' feet; the rest enters at the top of the steel.
    lever = 0 if name == "slab edge" else facade.point[1] / 2
    for case, pressure in (
        (cases.SUCTION, 45 * PSF),
        (cases.PRESSURE, -30 * PSF),
        (cases.QUAKE_OUT, quake),
        (cases.QUAKE_IN, -quake),
    ):
        total = pressure * STOREY * SPAN
        assert totals(loads, case) == pytest.approx([0, total, 0, total * lever, 0], abs=1e-6)
    assert totals(loads, cases.QUAKE_ALONG)[2] == pytest.approx(quake * STOREY * SPAN)


@pytest.mark.parametrize("name", SUPPORTS)
def test_the_printed_working_holds_and_matches_an_unrecorded_run(name):
    inputs = bay(SUPPORTS[name], {"lintel": {"opening": "4 ft", "brick_height": "3 ft"}})
    recorded = registry.calculate("spandrel", inputs, record=True)
    assert assert_lines_hold(recorded)
    fast, full = registry.calculate("spandrel", inputs).as_json(), recorded.as_json()
    assert {key: full[key] for key in fast} == fast
    names = [c.name for c in recorded.checks if c.link in ("facade", "attachment")]
    assert len(names) == len(set(names))


@pytest.mark.parametrize("basis", ["IBC 2024", "IBC 2021", "IBC 2006"])
@pytest.mark.parametrize("method", ["LRFD", "ASD"])
@pytest.mark.parametrize("corner", [False, True])
def test_the_default_supports_carry_a_storey_of_brick(basis, method, corner):
    _, s = followed(bay(basis=basis, method=method, place={"at_corner": corner}))
    checks = own_checks(s)
    assert "Kicker: strength" in checks
    assert [name for name, check in checks.items() if check.status != "pass"] == []


def test_the_torque_goes_to_the_kickers_or_to_the_beam_but_not_to_both():
    braced, free = (followed(bay(SUPPORTS[n]))[0].facade for n in ("pinned kicker", "cantilever"))
    assert totals(braced.on_beam, cases.CLADDING)[3] == 0
    assert len(braced.braces) == 11
    assert totals(braced.on_beam, cases.CLADDING)[0] > totals(free.on_beam, cases.CLADDING)[0]
    assert not free.braces
    assert not free.elsewhere


def test_the_kickers_are_designed_for_other_torque_on_the_spandrel():
    twisting = {"kind": "line", "case": "D superimposed", "torque": "4 kip-ft/ft"}
    beam = {"shape": "W21X50", "span": "30 ft", "loads": [twisting]}
    assert own_checks(followed(bay(beam=beam))[1])["Kicker: strength"].ratio > 3 * (
        own_checks(followed(bay())[1])["Kicker: strength"].ratio
    )


def test_back_up_that_runs_past_the_slab_hangs():
    facade = followed(bay(system={"backup_support": "hangers"}))[0].facade
    assert totals(facade.on_edge, cases.BACKUP)[0] == 0


def test_an_angle_that_cantilevers_round_a_corner_droops():
    inputs = bay({"corner": "cantilever"}, place={"at_corner": True})
    assert own_checks(followed(inputs)[1])["Shelf angle: tip deflection"].status == "fail"


def test_long_hangers_need_bracing_for_earthquake_along_the_wall():
    def ratio(braced):
        _, s = followed(bay({"drop": "110 in", "braced_along": braced}))
        return own_checks(s)["Hanger: axial load and bending"].ratio

    assert ratio(True) < 1 < ratio(False)


def test_a_small_backing_tube_fails():
    checks = own_checks(followed(bay({"backing": {"shape": "HSS3X2X1/8"}, "spacing": "15 ft"}))[1])
    assert checks["Backing HSS: bending with torsion"].status == "fail"
    assert checks["Backing HSS: deflection"].status == "fail"


def test_the_top_angle_carries_the_wall_between_it_and_the_roof():
    inputs = bay({"drop": "48 in"}, storey_above="0 ft")
    facade = followed(inputs)[0].facade
    weight = totals(facade.on_beam + facade.elsewhere, cases.CLADDING)[0]
    assert weight == pytest.approx(40 * PSF * 48 * SPAN)


def test_the_tip_moves_with_the_angle_and_the_hanger():
    links, _ = followed(bay({"brace": {"kind": "none"}, "shape": "HSS4X4X1/4", "drop": "48 in"}))
    facade, wall, row = links.facade, links.path.wall, links.path.loading.index[cases.CLADDING]
    back = 11 + wall.cladding_offset - 3.625 / 2 - (6 - 2 / 3 * 3.625)
    assert facade.point == pytest.approx((back + 6, -41.75))
    weight, length = wall.cladding * STOREY * (15 + 33) ** 2 / 66, 21.485
    moment = weight * (11 + wall.cladding_offset - back + 2)
    rotation = moment * length / (29_000 * 7.8)
    stretch = weight * length / (29_000 * 3.37)
    assert facade.drop["Hanger"][row] == pytest.approx(rotation * 8 + stretch)
    assert facade.sway["Hanger"][row] == pytest.approx(-rotation * length / 2)
    assert 0.02 < facade.drop["Shelf angle"][row] < 1 / 16


def test_kickers_turn_with_the_floor():
    links, _ = followed(bay())
    sag = 5 * 40 * PSF * STOREY * SPAN**4 / (384 * 29_000 * 984)
    drop = links.facade.drop["Floor tilt"][links.path.loading.index[cases.CLADDING]]
    assert drop == pytest.approx(sag * links.facade.point[0] / 120)


SLAB = {"fc": "4000 psi", "concrete_density": "115 pcf", "deck_direction": "perpendicular"}
STUDS = {"count": 3, "embedment": "8 in", "edge_bar": True, "supplementary_reinforcement": True}
STUDDED = {"kind": "bent plate with studs", "slab": SLAB | {"bar_spacing": "12 in"}, "studs": STUDS}


def on_slab_edge(edge, **changes):
    """Brick on studs at an office floor, with every link described."""
    wall = "Brick on steel studs"
    facade, detail = typical.facade(wall, ""), typical.detail(wall, "", roof=False)
    level = typical.level("", "26 ft", roof=False)
    del facade["name"], detail["name"], level["name"]
    facade["system"] |= {"support": {"kind": "slab edge"}, "shelf_angle": {"shape": "L8X4X1/2"}}
    facade["joint"]["deflection_below"] = "0.2 in"
    return bay(
        beam={"shape": "W24X76", "span": "30 ft"},
        level=level | changes,
        facade=facade | {"wind_suction": "30 psf"},
        detail=detail | {"edge": edge},
        site={"seismic": {"category": "B", "SDS": 0.2}},
    )


def test_an_ordinary_angle_on_the_slab_edge_passes_the_whole_path():
    assert registry.calculate("spandrel", on_slab_edge(STUDDED)).status == "pass"


@pytest.mark.parametrize(
    "edge",
    [
        *({"kind": kind} for kind in ("pour stop", "bent plate pour stop", "outriggers", "brackets")),
        {"kind": "simplest", "welded_to_edge": False},
    ],
)  # fmt: skip
def test_an_angle_cannot_be_welded_to_a_mere_form(edge):
    checks = own_checks(followed(on_slab_edge(edge))[1])
    assert checks["Shelf angle: the slab edge can carry it"].status == "fail"


def test_the_angle_bends_the_plate_above_its_studs():
    def plate(**edge):
        links, s = followed(on_slab_edge(STUDDED | edge, slab_thickness="10 in"))
        return links.path.wall, own_checks(s)["Shelf angle: bent plate above its studs"]

    # The heel is level with the studs, so the plate takes the whole moment.
    wall, thin = plate(thickness="3/16 in")
    moment = 1.4 * (wall.cladding * STOREY + 0.0196 / 12) * wall.cladding_offset
    assert thin.ratio == pytest.approx(moment / (0.9 * 36 * 0.1875**2 / 4), rel=1e-3)
    assert thin.status == "fail"
    assert plate(thickness="3/8 in")[1].status == "pass"


def twisted(torque, embed=(), **changes):
    load = {"kind": "line", "case": "D superimposed", "torque": f"{torque} kip-ft/ft"}
    brace = {"kind": "kicker", "angle": "60 deg"}
    return bay(
        {"brace": brace, "drop": "48 in", "kicker_embed": dict(embed)},
        beam={"shape": "W21X50", "span": "30 ft", "loads": [load]},
        **changes,
    )


def test_the_slab_takes_the_torque_that_the_kickers_hand_it():
    site = {"seismic": {"category": "A"}}
    (links, less), (_, more) = (followed(twisted(torque, site=site)) for torque in (8, 9))
    hanger = 11 + links.path.wall.cladding_offset - 3.625 / 2 - (6 - 2 / 3 * 3.625) - 1.13
    top = (48 - 6.25) * 3**0.5 - hanger
    moments = [own_checks(s)["Slab over the kickers: flexure"].demand for s in (less, more)]
    # A lift of T/a, at a from one end of a 10 ft span.
    assert moments[1] - moments[0] == pytest.approx(1.4 * (1 - top / 120), rel=1e-3)


@pytest.mark.parametrize(
    ("inputs", "failing"),
    [
        (twisted(0), None),
        (twisted(8), "Slab over the kickers: flexure"),
        (twisted(20), "Slab over the kickers: shear"),
        (twisted(-8), "Kicker embed: tension"),
        (twisted(0, {"count": 1, "deck_direction": "parallel"}), "Kicker embed: shear"),
        (twisted(0, level={"elevation": "26 ft", "dead": "5 psf"}), "Kicker embed: lies in the slab's back span"),
    ],
)  # fmt: skip
def test_the_top_of_a_kicker(inputs, failing):
    failed = [name for name, c in own_checks(followed(inputs)[1]).items() if c.status == "fail"]
    assert failing in failed if failing else not failed


BARE_DECK = {"elevation": "26 ft", "dead": "5 psf"}
AT_60 = {"brace": {"kind": "kicker", "angle": "60 deg"}, "drop": "48 in"}


def unsupported(support, **changes):
    return any(
        "kickers' tops" in why for why in followed(bay(support, **changes))[1].result.incomplete
    )


def test_a_kicker_must_end_on_something():
    assert unsupported({})
    for top in ({"kicker_embed": {}}, {"kicker_beam": {}}, {"kicker_top_by_others": True}):
        assert not unsupported(top)


def lever_arms(links, rise):
    """From the web: the kicker's top, the veneer and the tip. All turns about the web's top."""
    veneer = 11 + links.path.wall.cladding_offset
    back = veneer - 3.625 / 2 - (6 - 2 / 3 * 3.625)
    return rise * 3**0.5 - (back - 1.13), veneer, back + 6


def test_the_slab_bends_under_the_kickers_and_creeps():
    links, _ = followed(bay(AT_60 | {"kicker_embed": {}}, site={"seismic": {"category": "A"}}))
    path, (a, veneer, tip) = links.path, lever_arms(links, 48 - 6.25)
    drop = dict(zip(path.loading.cases, links.facade.drop["Kicker's support"], strict=True))
    lift = path.wall.cladding * STOREY * veneer / a
    mean = 6.25 - path.bay.level.deck_height / 2
    # A slab of 50 psf is lightweight.
    stiffness = 33 * 115**1.5 * 3000**0.5 / 1000 * mean**3 / 12
    rise = lift * a**2 * (120 - a) ** 2 / (3 * stiffness * 120)
    assert drop[cases.CLADDING] == pytest.approx(rise * tip / a, rel=1e-3)
    assert drop[cases.SUPERIMPOSED] >= 1.9 * drop[cases.CLADDING]


def test_tubes_take_the_kickers_under_bare_deck():
    tubes = AT_60 | {"kicker_embed": {}, "kicker_beam": {}}
    links, s = followed(bay(tubes, level=BARE_DECK))
    path, (a, veneer, tip) = links.path, lever_arms(links, 48)
    lift = path.wall.cladding * STOREY * veneer / a
    # A line load on a 10 ft tube, and its reaction on a cross tube. HSS8X4X5/16 has I = 51 in⁴.
    rise = lift * (5 * 120**4 / 384 + 120 * a**2 * (120 - a) ** 2 / 360) / (29000 * 51)
    drop = links.facade.drop["Kicker's support"][path.loading.index[cases.CLADDING]]
    assert 1 < drop / (rise * tip / a) < 1.35  # one more kicker than fits is allowed for
    assert own_checks(s)["Kicker beam: bending"].status == "pass"

    light = AT_60 | {"kicker_beam": {"shape": "HSS2X2X1/8", "spacing": "20 ft"}}
    checks = own_checks(followed(bay(light, level=BARE_DECK))[1])
    failing = {name for name, check in checks.items() if check.status == "fail"}
    assert {
        "Kicker beam: bending",
        "Kicker beam: cross tube",
        "Kicker beam weld: base metal",
    } <= failing


def test_a_studded_plate_bends_above_its_studs():
    edge = {"kind": "bent plate with studs", "thickness": "1/4 in"}
    system = {"shelf_angle": {"shape": "L8X4X1/2", "load_line": "7 in"}}
    links, _ = followed(
        bay({"kind": "slab edge"}, system, detail={"slab_edge": "11 in", "edge": edge})
    )
    pull = (links.path.wall.cladding * STOREY + 19.6 / 12000) * 7 / 4
    overhang, back, stiffness = 6.25 / 2 - 1, 6.25 / 2, 29000 * 0.25**3 / 12
    outward = pull * overhang**3 / (3 * stiffness) + pull * overhang**2 * back / (3 * stiffness)
    assert links.facade.drop["Plate above its studs"].sum() == pytest.approx(outward * 8 / 4)


def test_a_column_bracket_is_checked():
    slight = SUPPORTS["backed"] | {"column_bracket": {"shape": "HSS2X2X1/8"}}
    # 10 ft of brick is 5 kip, over 16 in out; the tube's plastic moment is 27 kip-in.
    assert own_checks(followed(bay(slight))[1])["Column bracket: bending"].ratio > 5 * 16 / 27


def test_a_rigid_kicker_is_not_given_the_strength_of_e5():
    def cites_e5(joint):
        s = followed(bay({"brace": {"kind": "kicker", "joint": joint}, "drop": "60 in"}))[1]
        return any(citation.text.endswith("E5") for citation in s.result.citations)

    assert cites_e5("pinned")
    assert not cites_e5("rigid")
