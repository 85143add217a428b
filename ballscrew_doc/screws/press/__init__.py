"""Presses: a force over the stroke of a move, and a force that is held in its dwell."""
