"""The preload and the two nut halves."""
