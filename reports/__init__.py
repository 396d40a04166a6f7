"""Calculation packages: layout, assembly, signing and verification."""
