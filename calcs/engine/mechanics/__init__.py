"""Solvers. They take and return plain arrays, and know no standard."""
