"""The beam solver against closed forms, an independent program, and its own invariants."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from Pynite import FEModel3D

from calcs.engine import registry, sections
from calcs.engine.errors import InputError
from calcs.engine.examples import dg22_appendix
from calcs.engine.mechanics.beam import Support, solve
from calcs.engine.mechanics.mesh import LineLoads, Mesh

E, G = 29_000, 11_200
shapes = st.sampled_from(sections.family("W"))
spans = st.floats(48, 720)
shares = st.floats(0, 1)
forces = st.integers(-50, 50).filter(bool)
point_loads = st.lists(st.tuples(shares, forces), min_size=1, max_size=6)
line_loads = st.lists(st.tuples(shares, shares, forces), max_size=3)
springs = st.dictionaries(
    st.integers(1, 19), st.sampled_from([math.inf, 50.0, 4e4, 1e7]), max_size=4
)


def twist(shape, span, held, **loads):
    inputs = {"shape": shape.name, "span": f"{span} in", "top_flange_held": held, **loads}
    result = registry.calculate("beam-torsion", inputs)
    ho = shape.d - shape.tf
    Cw = shape.Cw + held * shape.Iy * ho**2 / 4
    Wn = shape.bf * ho / 2 if held else shape.Wno
    GJ = G * shape.J
    # θ and θ″ come back times GJ, as the closed forms give them.
    return (
        result["rotation_max"] * GJ,
        result["warping_stress_max"] / (E * Wn) * GJ,
        math.sqrt(E * Cw / GJ),
    )


@given(shapes, spans, st.booleans())
def test_uniform_torque_on_pinned_ends(shape, L, held):
    θ, curvature, a = twist(shape, L, held, uniform_torque="1 kip-in/in")
    relief = 1 - 1 / math.cosh(L / (2 * a))
    assert (θ, curvature) == pytest.approx((L**2 / 8 - a**2 * relief, relief), rel=5e-3)


@given(shapes, spans, st.booleans())
def test_uniform_torque_on_fixed_ends(shape, L, held):
    θ, curvature, a = twist(shape, L, held, ends="fixed", uniform_torque="1 kip-in/in")
    λ = L / (2 * a)
    expected = L**2 / 8 - a * L / 2 * math.tanh(λ / 2), λ / math.tanh(λ) - 1
    assert (θ, curvature) == pytest.approx(expected, rel=5e-3)


@given(shapes, spans, st.booleans(), st.floats(0.02, 0.98))
def test_point_torque_anywhere(shape, L, held, share):
    torque = [{"at": f"{share * L} in", "torque": "1 kip-in"}]
    θ, curvature, a = twist(shape, L, held, point_torques=torque)
    x = np.linspace(0, L, 5001)
    near, far = np.minimum(x, share * L), L - np.maximum(x, share * L)
    warping = np.sinh(near / a) * np.sinh(far / a) / math.sinh(L / a)
    peak = math.sinh(share * L / a) * math.sinh((1 - share) * L / a) / math.sinh(L / a) / a
    assert (θ, curvature) == pytest.approx(((near * far / L - a * warping).max(), peak), rel=5e-3)


@given(shapes, spans)
def test_rigid_midspan_restraint_makes_each_half_a_propped_bay(shape, L):
    restraint = [{"at": f"{L / 2} in"}]
    _, curvature, a = twist(shape, L, False, uniform_torque="1 kip-in/in", restraints=restraint)
    λ = L / (2 * a)
    # The restraint's torque cancels the midspan twist of the unrestrained beam.
    relief = 1 - 1 / math.cosh(λ)
    reaction = (L**2 / 8 - a**2 * relief) / ((L / 2 - a * math.tanh(λ)) / 2)
    assert curvature == pytest.approx(reaction * math.tanh(λ) / (2 * a) - relief, rel=5e-3)


def beam(L, points, lines, restraints, fixed, S, mirrored=False, only=None):
    def place(share):
        return L * (1 - share if mirrored else share)

    supports = [Support(0, fixed=fixed), Support(L, fixed=fixed)]
    supports += [Support(place(n / 20), k) for n, k in restraints.items()]
    positions = [place(p[0]) for p in points] + [place(x) for line in lines for x in line[:2]]
    loads = LineLoads(Mesh([s.at for s in supports], positions), 1)
    for share, force in points if only != "lines" else ():
        loads.add(0, force, place(share))
    for start, end, force in lines if only != "points" else ():
        loads.add(0, force / L, *sorted((place(start), place(end))))
    return loads.mesh, supports, solve(loads, supports, 4e7, S)


beams = st.tuples(spans, point_loads, line_loads, springs, st.booleans(), st.sampled_from([0, 9e3]))


@given(beams)
def test_reactions_balance_the_loads(case):
    L, points, lines, _, fixed, _ = case
    _, supports, response = beam(*case)
    applied = [(x, P) for x, P in points] + [((a + b) / 2, w * abs(b - a)) for a, b, w in lines]
    assert response.reactions.sum() == pytest.approx(sum(P for _, P in applied), abs=2e-3)
    resisted = response.reactions[0] @ [s.at / L for s in supports]
    resisted -= fixed * (response.moment[0, 0] - response.moment[0, -1]) / L
    assert resisted == pytest.approx(sum(x * P for x, P in applied), abs=2e-3)


@given(beams)
def test_superposition(case):
    whole, points, lines = (beam(*case, only=only)[2] for only in (None, "points", "lines"))
    for both, first, second in zip(whole, points, lines, strict=True):
        np.testing.assert_allclose(both, first + second, atol=1e-6 * (1 + abs(first).max()))


@given(beams)
def test_mirror_symmetry(case):
    (mesh, _, forward), (other, _, backward) = beam(*case), beam(*case, mirrored=True)
    mirrored = np.interp(case[0] - mesh.nodes, other.stations, backward.deflection[0])
    deflection = np.append(forward.deflection[0, ::2], forward.deflection[0, -1])
    np.testing.assert_allclose(deflection, mirrored, atol=5e-3 * abs(deflection).max() + 1e-6)


@pytest.mark.parametrize("seed", range(8))
def test_bending_agrees_with_pynite(seed):
    random = np.random.default_rng(seed)
    L, I, fixed = 360.0, 612.0, seed % 2 == 1
    # An overhang, a rigid support and a spring.
    supports = [Support(0, fixed=fixed), Support(130, 80.0), Support(300)]
    points = [(x, random.uniform(-5, 15)) for x in random.integers(1, 360, 3).astype(float)]
    start, end = sorted(random.choice(360, 2, replace=False).astype(float))

    model = FEModel3D()
    for x in (0, 130, 300, 360):
        model.add_node(f"N{x}", x, 0, 0)
    model.add_material("steel", E, G, 0.3, 0)
    model.add_section("beam", 11.8, 19.1, I, 0.81)
    model.add_member("M", "N0", "N360", "steel", "beam")
    model.def_support("N0", True, True, True, True, False, fixed)
    model.def_support("N300", False, True, True)
    model.def_support_spring("N130", "DY", 80.0)
    for x, P in points:
        model.add_member_pt_load("M", "Fy", -P, x)
    model.add_member_dist_load("M", "Fy", -0.1, -0.1, start, end)
    model.analyze_linear()

    loads = LineLoads(Mesh([0, 130, 300, L], [start, end, *(x for x, _ in points)]), 1)
    for x, P in points:
        loads.add(0, P, x)
    loads.add(0, 0.1, start, end)
    ours, member, x = solve(loads, supports, E * I), model.members["M"], loads.mesh.stations[1:-1:7]
    theirs = [-member.deflection("dy", at) for at in x], [-member.moment("Mz", at) for at in x]
    np.testing.assert_allclose(ours.deflection[0, 1:-1:7], theirs[0], atol=1e-6)
    np.testing.assert_allclose(ours.moment[0, 1:-1:7], theirs[1], atol=1e-3)
    reactions = [model.nodes[f"N{s.at}"].RxnFY["Combo 1"] for s in supports]
    np.testing.assert_allclose(ours.reactions[0], reactions, atol=1e-5)


def test_supports_that_share_a_node_are_refused():
    loads = LineLoads(Mesh([0, 100, 100.001, 360]), 1)
    with pytest.raises(InputError, match="too close"):
        solve(loads, [Support(x) for x in (0, 100, 100.001, 360)], 1e6)


def test_agreement_with_the_shell_models_of_appendix_a():
    """The ranges that docs/theory.md states, with the entries that read low."""
    ratios = {}
    for table, shape, *_, shell in dg22_appendix.MODELS:
        ours = registry.calculate("beam-torsion", dg22_appendix.inputs(table, shape))[
            "rotation_max"
        ]
        ratios[table, shape] = math.degrees(ours) / shell
    short, long = ([r for (t, _), r in ratios.items() if t in pair] for pair in ((1, 2), (3, 4)))
    assert [round(f(r), 2) for r in (short, long) for f in (min, max)] == [1.07, 1.22, 0.93, 1.04]
    low = {key for key, ratio in ratios.items() if ratio < 1}
    assert low == {key for key in ratios if key[0] > 2 and key[1] != "W24x117"}
