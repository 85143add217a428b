"""Warnings for inputs that are possible, but look like slips."""
