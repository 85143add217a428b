"""A design's own values, steps, checks and claims."""
