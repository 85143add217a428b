"""The phases of a duty cycle, and how they are read."""
