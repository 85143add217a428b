"""Choosing from a catalogue."""
