"""One module for each façade system, on shared mechanics."""
