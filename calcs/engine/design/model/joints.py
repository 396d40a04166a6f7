"""A façade's joints."""

from ... import units as u
from ...inputs import Model, quantity


class Joint(Model):
    width: float = quantity(u.LENGTH, "Width", "1/8 in", "12 in", "3/4 in")
