"""Slab edges: pour stops, bent plates, overhangs and studs (AISC Design Guide 22, chapter 5)."""
