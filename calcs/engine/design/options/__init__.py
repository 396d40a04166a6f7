"""What a change of façade, slab edge or joint would do to the steel."""

from .comparison import compare, comparison_sheet, resized
from .joints import JointStudy, joint_study, joint_study_sheet
from .option import Option

__all__ = [
    "JointStudy",
    "Option",
    "compare",
    "comparison_sheet",
    "joint_study",
    "joint_study_sheet",
    "resized",
]
