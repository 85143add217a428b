"""Interval arithmetic: bounds that hold for all values in a box, and not only for those that were tried."""
