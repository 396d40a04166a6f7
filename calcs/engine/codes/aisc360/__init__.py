"""AISC 360, Specification for Structural Steel Buildings."""
