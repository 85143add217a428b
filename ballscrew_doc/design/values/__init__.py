"""Typed numbers, units and keys."""
