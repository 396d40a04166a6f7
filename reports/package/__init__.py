"""Builds a package: what it holds, how each part is rendered, and how they are joined."""
