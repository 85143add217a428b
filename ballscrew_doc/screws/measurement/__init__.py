"""A measured lead curve."""
