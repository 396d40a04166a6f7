"""The unstiffened forms of AISC's edge-form paper: its Example 1 and Table 1."""

from . import Example, Read, Run

_LOAD = "The paper states 96 psf, but works with 83."
_LIMIT = "The paper offers the form, though it exceeds the paper's own limit."
_ROUNDED = "The paper prints two decimals."
_FIRST = {
    "thickness": "0.0747 in", "overhang": "7 in", "slab_thickness": "6.25 in",
    "concrete_density": "145 pcf", "self_weight": False, "deflection_limit": "3/16 in",
    "overlap": "3 in", "web_thickness": "5/16 in",
}  # fmt: skip
# Thickness and overhang; the printed load, moment, stress and deflection; that deflection unrounded.
_TABLE = {
    "14ga": (0.0747, 7, 85.55, 175, 15_651, 0.18, 0.1770),
    "12ga": (0.1046, 10, 86.77, 362, 16_522, 0.27, 0.2723),
    "10ga": (0.1345, 12, 87.99, 528, 14_592, 0.27, 0.2694),
    "8ga": (0.1644, 14, 89.21, 729, 13_478, 0.28, 0.2771),
    "6ga": (0.1943, 16, 90.43, 965, 12_776, 0.29, 0.2902),
    "4ga": (0.2242, 17, 91.65, 1104, 10_978, 0.24, 0.2440),
    "quarter": (0.25, 19, 92.71, 1394, 11_156, 0.28, 0.2777),
}


def _row(key: str) -> Example:
    thickness, overhang, load, moment, stress, printed, deflection = _TABLE[key]
    inputs = {
        "thickness": f"{thickness} in",
        "overhang": f"{overhang} in",
        "slab_thickness": "6.25 in",
        "concrete_density": "120 pcf",
    }
    verdict = Read("deflection_check", "deflection_check", "", "pass")
    reads = [
        Read("total_load", "load", "psf", load),
        Read("M", "moment", "lbf*in/ft", moment),
        Read("fb", "stress", "psi", stress),
        Read("deflection", "deflection", "in", printed, deflection, _ROUNDED),
        verdict._replace(corrected="fail", why=_LIMIT) if printed > 0.25 else verdict,
    ]
    title, run = (
        f"Unstiffened edge form, {thickness} in",
        Run("edge-form-comparison", inputs, reads),
    )
    return Example(f"edge-form-t1-{key}", "AISC PMCLA 2002, Table 1", title, [run])


# fmt: off
EXAMPLES = [
    Example("edge-form-1", "AISC PMCLA 2002, Example 1", "Unstiffened 14 gage edge form", [
        Run("edge-form-comparison", _FIRST, [
            Read("total_load", "load", "psf", 96),
            Read("M", "moment", "kip*in/ft", 0.169, 0.195, _LOAD),
            Read("t_required", "thickness_required", "in", 0.0613, 0.0658, _LOAD),
            Read("deflection", "deflection", "in", 0.17, 0.1976, _LOAD),
            Read("deflection_check", "deflection_check", "", "pass", "fail", _LOAD),
            Read("weld_force", "weld_force", "kip/ft", 0.056, 0.065, _LOAD),
            Read("weld_length_required", "weld_per_length", "in/ft", 0.031, 0.0357, _LOAD),
            Read("web_moment", "web_moment", "kip*in/ft", 0.346, 0.398, _LOAD),
            Read("web_stress", "web_stress", "ksi", 1.77, 2.038, _LOAD),
        ]),
    ]),
    *map(_row, _TABLE),
]
# fmt: on
