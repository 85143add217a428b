"""What the screw can bear: its preload, its speed and load limits, and its life."""
