"""Times Plumbline and its peer in one run: `python -m benchmarks [NAME …]`."""
