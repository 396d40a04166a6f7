"""What a spandrel's place on the building means for its loads."""

from ...inputs import Model, flag


class Place(Model):
    at_corner: bool = flag("Ends at a corner of the building", False)
