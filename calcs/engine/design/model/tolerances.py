"""The adjustment that a detail provides."""

from ...calculators.joints.adjustment import Adjustment

__all__ = ["Adjustment"]
