"""A façade's joints."""

from ... import units as u
from ...calculators.joints.seal import Seal
from ...calculators.joints.vertical import VerticalJoints
from ...calculators.joints.volume import Material
from ...inputs import flag, group, number, quantity


class Joint(Material, Seal):
    """The horizontal joint between the wall that a level carries and the wall under it."""

    live_load_fraction: float = number(
        "Part of the live load for the joint", 0.25, 1, 1, "DG22 and DG3 allow a half by judgment."
    )
    levelled_after_loading: bool = flag(
        "Levelled once its weight is on", False, "Then that deflection does not narrow the gap."
    )
    column_shortening: float | None = quantity(
        u.LENGTH, "Column shortening in a storey", "0 in", "2 in", None,
        "After sealing. By default, that from a stress of 10 ksi.",
    )  # fmt: skip
    wall_height: float | None = quantity(
        u.SPAN, "Height of wall between joints", "1 ft", "100 ft", None, "By default, one storey."
    )
    deflection_below: float | None = quantity(
        u.LENGTH, "Drop of a support below", "0 in", "6 in", None,
        "After sealing. Used only where the project has no spandrel below.",
    )  # fmt: skip
    vertical: VerticalJoints | None = group("Vertical joints", None)
