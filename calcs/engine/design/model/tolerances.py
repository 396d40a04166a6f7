"""The adjustment that a detail provides."""

from ... import units as u
from ...inputs import Model, quantity


class Adjustment(Model):
    outward: float = quantity(u.LENGTH, "Outward", "0 in", "12 in", "2 in")
