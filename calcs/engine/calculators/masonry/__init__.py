"""Masonry veneer supports: shelf angles, hangers and lintels."""
