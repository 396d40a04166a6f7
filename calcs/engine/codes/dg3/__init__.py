"""AISC Design Guide 3, 2nd edition: serviceability."""
