"""Wind, earthquake, wall weight and serviceability criteria."""
