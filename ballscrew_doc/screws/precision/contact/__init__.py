"""The contact of balls and tracks."""
