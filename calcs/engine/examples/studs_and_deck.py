"""ACI 349.2R's single studs, and the deck cantilevers of AISC's edge-form paper."""

from . import Example, Read, Run

_STUD = {"fc": "4000 psi", "diameter": "1/2 in", "member_width": "18 in"}
_DECK_VALUES = (
    ("length_dead_L_over_180", "length_dead_180", "ft"),
    ("length_dead_L_over_120", "length_dead_120", "ft"),
    ("length_dead_quarter_inch", "length_dead_quarter", "ft"),
    ("length_250lb_half_inch", "length_worker", "ft"),
    ("length_stress_dead_plus_150lb", "length_stress", "ft"),
    ("deflection_dead_plus_200lb_at_stress_length", "deflection_at_stress_length", "in"),
)
_PAPER = "AISC PMCLA 2002, deck cantilever tables"


def _deck(
    inertia: float, modulus: float, dead: float, *printed: float | tuple[float, float]
) -> Run:
    """The paper prints no section properties: these were solved back from its tables."""
    inputs = {
        "inertia": f"{inertia} in^4/ft",
        "section_modulus": f"{modulus} in^3/ft",
        "dead": f"{dead} psf",
        "allowable_stress": "22.8 ksi",
    }
    reads = [
        Read(*names, *value, "The paper's next column, and its other table, both imply this.")
        if isinstance(value, tuple)
        else Read(*names, value)
        for names, value in zip(_DECK_VALUES, printed, strict=True)
    ]
    return Run("deck-cantilever", inputs, reads)


# fmt: off
EXAMPLES = [
    Example("aci349-a1", "ACI 349.2R-07 Example A1", "Single stud in tension", [
        Run("edge-stud", {**_STUD, "embedment": "4.69 in", "slab_thickness": "24 in",
                          "corner_distance": "12 in", "head_area": "0.59 in^2"}, [
            Read("Nsa", "steel_tension", "kip", 12.763),
            Read("Ncb", "breakout_tension", "kip", 15.417),
            Read("Npn", "pullout", "kip", 18.88),
        ]),
    ]),
    Example("aci349-a2", "ACI 349.2R-07 Example A2", "Single stud in shear toward an edge", [
        Run("edge-stud", {**_STUD, "embedment": "3.06 in", "slab_thickness": "20 in",
                          "corner_distance": "18 in"}, [
            Read("Vsa", "steel_shear", "kip", 12.763),
            Read("Vcb", "breakout_shear", "kip", 16.254),
            Read("Vcp", "pryout", "kip", 16.25),
        ]),
    ]),
    Example("edge-form-deck-w3-20-lw", _PAPER, "3 in deck, 20 gage, lightweight fill", [
        _deck(0.895, 0.564, 48.8, 3.22, 3.69, 3.35, 2.84, 4.23, 1.96),
    ]),
    Example("edge-form-deck-b-16-nw", _PAPER, "1-1/2 in deck, 16 gage, normal-weight fill", [
        _deck(0.377, 0.418, 44.0, 2.50, 2.86, 2.76, 2.13, (3.45, 3.50), 2.40),
    ]),
]
# fmt: on
