"""Hung panels: their reactions, and the connections that take them."""
