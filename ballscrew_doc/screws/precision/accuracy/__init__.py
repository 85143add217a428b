"""Travel tolerances, thermal growth and play."""
