"""From a project to the load path of each of its spandrels."""
