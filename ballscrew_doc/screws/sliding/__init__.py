"""Sliding screws: trapezoidal, ACME and square."""
