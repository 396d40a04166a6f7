"""DG22 Appendix A. It omits its loads: 2 kip-in/ft, or 10 kip-in at midspan, reproduce both hand
methods if its “rad” is read as degrees."""

from . import Example, Read, Run

# Table, shape; printed twist by the two hand methods; twist and warping stress about the held
# flange by closed form; printed twist of the shell model.
MODELS = [
    (1, "W14x30", 0.807, 0.477, 0.4482, 6.807, 0.417),
    (1, "W14x43", 0.349, 0.209, 0.1974, 3.496, 0.178),
    (1, "W18x40", 0.468, 0.291, 0.2662, 4.68, 0.242),
    (1, "W18x60", 0.175, 0.107, 0.09972, 2.218, 0.0879),
    (1, "W24x62", 0.158, 0.0923, 0.08722, 2.388, 0.0791),
    (1, "W24x117", 0.02, 0.0101, 0.01041, 0.5264, 0.00865),
    (2, "W14x30", 0.648, 0.382, 0.3592, 6.975, 0.333),
    (2, "W14x43", 0.281, 0.168, 0.1583, 3.604, 0.141),
    (2, "W18x40", 0.377, 0.233, 0.2135, 4.831, 0.193),
    (2, "W18x60", 0.14, 0.0858, 0.07998, 2.29, 0.0699),
    (2, "W24x62", 0.127, 0.0738, 0.06989, 2.439, 0.0629),
    (2, "W24x117", 0.016, 0.00811, 0.008332, 0.5314, 0.00684),
    (3, "W14x30", 25.4, 42.4, 19.42, 32.09, 20.1),
    (3, "W14x43", 9.83, 17.2, 7.767, 14.9, 8.37),
    (3, "W18x40", 12.9, 24.3, 10.26, 19.52, 10.7),
    (3, "W18x60", 4.81, 8.72, 3.836, 9.232, 3.9),
    (3, "W24x62", 5.27, 7.5, 4.012, 11.98, 4.11),
    (3, "W24x117", 0.961, 0.821, 0.6215, 3.463, 0.603),
    (4, "W14x30", 6.98, 10.4, 5.263, 12.99, 5.43),
    (4, "W14x43", 2.71, 4.53, 2.112, 6.285, 2.25),
    (4, "W18x40", 3.56, 6.29, 2.793, 8.31, 2.88),
    (4, "W18x60", 1.33, 2.32, 1.044, 3.934, 1.05),
    (4, "W24x62", 1.44, 1.99, 1.085, 4.737, 1.11),
    (4, "W24x117", 0.259, 0.219, 0.1668, 1.252, 0.161),
]
_CORRECTED: dict[tuple[int, str, str], float] = {
    (3, "W24x62", "rotation_free_axis"): 5.389,
    (4, "W24x62", "rotation_free_axis"): 1.475,
}


def inputs(table: int, shape: str) -> dict[str, object]:
    span = 10 if table <= 2 else 30
    midspan = {"point_torques": [{"at": f"{span / 2} ft", "torque": "10 kip-in"}]}
    load = {"uniform_torque": "2 kip-in/ft"} if table % 2 else midspan
    return {"shape": shape, "span": f"{span} ft", "top_flange_held": True, **load}


def _example(
    table: int, shape: str, free: float, analogy: float, held: float, stress: float, _shell: float
) -> Example:
    def by_hand(analysis: str, name: str, printed: float) -> Run:
        corrected = _CORRECTED.get((table, shape, name))
        why = "The closed form gives this; the printed entry is out of line." if corrected else ""
        read = Read(name, "rotation_max", "deg", printed, corrected, why)
        return Run("beam-torsion", {**inputs(table, shape), "analysis": analysis}, [read])

    closed = "Closed form about the held flange."
    exact = [
        Read("rotation_restrained_axis", "rotation_max", "deg", None, held, closed),
        Read("warping_stress_restrained_axis", "warping_stress_max", "ksi", None, stress, closed),
    ]
    return Example(
        f"dg22-A-{table}-{shape}",
        f"AISC DG22 Table A-{table}",
        f"{shape.upper()} with its top flange held",
        [
            by_hand("guide", "rotation_free_axis", free),
            by_hand("flexural analogy", "rotation_flexural_analogy", analogy),
            Run("beam-torsion", inputs(table, shape), exact),
        ],
    )


EXAMPLES = [_example(*model) for model in MODELS]
