"""DG22 Example 8.1: the reactions of a precast spandrel panel."""

from ..calculators.panels.reactions import EXAMPLE
from . import Example, Read, Run

# The example leaves wind out.
PANEL = {**EXAMPLE, "basis": "IBC 2006", "distribution": "guide", "wind_suction": "0 psf"}
_DEAD = [
    Read("panel_area", "area", "ft^2", 3.75),
    Read("panel_centroid_from_exterior_face", "centroid", "in", 3.8),
    Read("panel_weight", "panel_weight", "kip", 16.9),
    Read("dead_load_total", "dead_load", "kip", 18.7),
    Read("dead_load_eccentricity", "eccentricity", "in", 5.6),
    Read("vertical_reaction_each_A_C", "dead_vertical", "kip", 9.35),
    Read("out_of_plane_reaction_each_A_C_D_F", "dead_horizontal", "kip", 1.75),
]
_PAIR = "The printed force is the total for a pair of connections."
_SEISMIC = [
    Read("seismic_weight", "seismic_weight", "kip", 18.7),
    Read("Fp", "Fp", "kip", 1.84),
    Read("Fp_max", "Fp_max", "kip", 8.38),
    Read("Fp_min", "Fp_min", "kip", 1.57),
    Read("Fp_fasteners", "Fp_fasteners", "kip", None, 5.752, "The Guide gives only 313% of Fp."),
    Read("in_plane_shear_B", "in_plane_shear", "kip", 1.84),
    Read("in_plane_vertical_each_A_C", "in_plane_vertical", "kip", 0.0793),
    Read("in_plane_out_of_plane_each_A_C_D_F", "in_plane_horizontal", "kip", 0.0148),
    Read("out_of_plane_each_B_E", "seismic_between", "kip", 0.575),
    Read("out_of_plane_each_A_C_D_F", "seismic_at_corner", "kip", 0.345, 0.1726, _PAIR),
]

EXAMPLES = [
    Example(
        "dg22-8.1-dead",
        "AISC DG22 Example 8.1",
        "Precast spandrel panel: dead load reactions",
        [Run("panel-reactions", PANEL, _DEAD)],
    ),
    Example(
        "dg22-8.1-seismic",
        "AISC DG22 Example 8.1",
        "Precast spandrel panel: seismic reactions",
        [
            Run("panel-reactions", PANEL, _SEISMIC),
            Run(
                "panel-reactions",
                {**PANEL, "elevation": "50 ft"},
                [Read("Fp_at_roof", "Fp", "kip", 2.51)],
            ),
        ],
    ),
]
