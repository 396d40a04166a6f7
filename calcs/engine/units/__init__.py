"""Quantities. Inside the engine every value is a float in kip, inch, second, °F and radian.

Calculators use `from calcs.engine import units as u`, then `u.LENGTH`, `u.FT`, `u.show(…)`.
"""

# ruff: noqa: F401, F403
from .formatting import feet_inches, fraction, number, ratio_text, show, unit_label
from .kinds import *
from .parsing import Quantity, parse, parse_number, read
from .table import DEG, FT, LB, MM, MPH, PCF, PSF, PSI, factor
