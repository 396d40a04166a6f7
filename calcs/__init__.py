"""The engineering, and running it."""

__version__ = "1.0.0"
