"""Loads, derived from the site, the building and the wall."""
