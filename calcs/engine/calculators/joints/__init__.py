"""Joints and tolerances: what the façade must take up, and whether it can."""
