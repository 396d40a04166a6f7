"""What a spandrel's place on the building means for its loads."""

from ...inputs import Model, count, flag


class Place(Model):
    at_corner: bool = flag("Ends at a corner of the building", False)
    zone: int = count("Wall zone", 4, 5, 5, "4 is the field of the wall; 5 is near a corner.")
    roof_zone: int = count("Roof zone", 2, 3, 3, "2 is along an edge; 3 is near a corner.")
