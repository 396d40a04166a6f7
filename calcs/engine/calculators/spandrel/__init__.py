"""Steel spandrel beams: bending, twist and what restrains it."""
