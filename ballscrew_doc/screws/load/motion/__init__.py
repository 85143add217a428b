"""The phases that follow from a motion."""
