"""DG22's joints and tolerances: §2.2, Table 4-3 and Example 7.1."""

from . import Example, Read, Run

_PANEL_JOINT = {
    "system": "precast",
    "wall_height": "14 ft",
    "width": "3/4 in",
    "width_tolerance": "0 in",
    "movement_capacity": "33.333 %",
    "wall_movement": "1/8 in",
    "wall_load_ratio": 0,
    "live_load_fraction": 0.5,
}
SOFT_JOINT = {
    "wall_height": "14 ft",
    "width": "7/8 in",
    "width_tolerance": "1/8 in",
    "movement_capacity": "50 %",
    "temperature_rise": "100 degF",
    "thermal_coefficient": "4e-6 /degF",
    "moisture_expansion": 3e-4,
    "support_deflection": "1/16 in",
    "wall_load_ratio": 1,
}
# Storey, and the printed totals inward and outward.
_TABLE_4_3 = [(2, 1.20, 1.20), (5, 2.07, 1.38), (27, 2.81, 1.81), (40, 3.38, 2.38)]

EXAMPLES = [
    Example(
        "dg22-2.2",
        "AISC DG22 §2.2",
        "Spandrel deflection allowed by a sealant joint",
        [
            Run(
                "joint-deflection",
                {**_PANEL_JOINT, "span": "20 ft"},
                [
                    Read("joint_movement_capacity", "capacity", "in", 0.25),
                    Read("movement_left_for_structure", "structural_movement", "in", 0.125),
                    Read("full_live_load_deflection_limit", "deflection_limit", "in", 0.25),
                    Read("span_over_deflection_20ft", "span_ratio", "", 960),
                ],
            ),
            Run(
                "joint-deflection",
                {**_PANEL_JOINT, "span": "30 ft"},
                [Read("span_over_deflection_30ft", "span_ratio", "", 1440)],
            ),
        ],
    ),
    Example(
        "dg22-4.2",
        "AISC DG22 Table 4-3",
        "Frame tolerance at the middle of a spandrel",
        [
            Run(
                "frame-tolerance",
                {"story": storey, "story_height": "12 ft", "span": "30 ft"},
                [
                    Read(f"total_inward_story_{storey}", "inward", "in", inward),
                    Read(f"total_outward_story_{storey}", "outward", "in", outward),
                ],
            )
            for storey, inward, outward in _TABLE_4_3
        ],
    ),
    Example(
        "dg22-7.1",
        "AISC DG22 Example 7.1",
        "Spandrel deflection allowed by a brick soft joint",
        [
            Run(
                "joint-deflection",
                SOFT_JOINT,
                [
                    Read("brick_growth", "wall_growth", "in", 0.118),
                    Read("joint_movement_capacity", "capacity", "in", 0.375),
                    Read("structural_deflection_allowed", "structural_movement", "in", 0.257),
                    Read(
                        "superimposed_deflection_allowed", "deflection_after_sealing", "in", 0.151
                    ),
                    Read(
                        "span_above_which_joint_governs_over_L600",
                        "span_where_joint_governs",
                        "in",
                        154,
                    ),
                ],
            )
        ],
    ),
]
