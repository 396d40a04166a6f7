"""One calculator per design task, grouped by subject."""
