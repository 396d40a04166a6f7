"""ACI 318, Building Code Requirements for Structural Concrete."""
