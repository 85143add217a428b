"""A calculation over the ranges of its inputs: the worst point of each check, and the extent of each result."""
