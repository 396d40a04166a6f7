"""A masonry cavity wall, and what supports its veneer."""

from typing import Literal

from ...inputs import Model


class Masonry(Model):
    kind: Literal["masonry"] = "masonry"
