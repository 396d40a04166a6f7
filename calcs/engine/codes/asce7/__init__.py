"""ASCE 7, Minimum Design Loads."""
