"""What the screw has to carry: the phases, a motion or moves, and their equivalent loads."""
